// Runs the built command as a user's script would.
#pragma once

#include <doctest/doctest.h>
#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <string>

#include "support/csv_table.hpp"
#include "support/scratch_folder.hpp"

namespace polrad::test {

inline std::string shell_word(const std::string& text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + "'";
}

inline bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

struct command_run {
  int status = -1;
  std::string out;
  std::string err;

  csv_table table() const { return csv_table(out); }
};

inline void check_refusal(const command_run& run, const std::string& cause) {
  CAPTURE(cause);
  CAPTURE(run.err);
  CHECK(run.status == 2);
  CHECK(run.out == "");
  CHECK(contains(run.err, cause));
}

/// Runs `polrad ARGUMENTS` through the shell in a new folder. `input` is its standard input, and
/// also the file `input.csv` there.
inline command_run run_polrad(const std::string& arguments, const std::string& input = "") {
  const scratch_folder folder;
  folder.write("input.csv", input);

  const std::string command = "cd " + shell_word(folder.path().string()) + " && cat input.csv | " +
                              shell_word(POLRAD_COMMAND) + " >out 2>err " + arguments;
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, file_text(folder.path() / "out"),
          file_text(folder.path() / "err")};
}

}  // namespace polrad::test
