// Other programs, timed as whole processes.
#pragma once

#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

#include "points.hpp"
#include "support/scratch_folder.hpp"

namespace polrad::bench {

using test::scratch_folder;

/// Runs a program in a folder, with its output in the file `printed`, and returns the seconds
/// taken.
inline double run_in(const scratch_folder& folder, std::vector<std::string> words) {
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  return seconds_for([&] {
    const pid_t child = fork();
    if (child == 0) {
      if (chdir(folder.path().c_str()) == 0 && dup2(creat("printed", 0600), STDOUT_FILENO) >= 0 &&
          dup2(STDOUT_FILENO, STDERR_FILENO) >= 0) {
        execv(arguments[0], arguments.data());
      }
      _exit(127);
    }
    int status = -1;
    if (child < 0 || waitpid(child, &status, 0) < 0 || status != 0) {
      throw std::runtime_error(words[0] + " did not run to its end");
    }
  });
}

/// Registers a benchmark that runs the program at `path`. A failure skips it with the cause.
inline void register_with(const char* name,
                          void (*measure)(benchmark::State&, const std::filesystem::path&),
                          const std::filesystem::path& path, int iterations) {
  const auto guarded = [measure,
                        program = std::filesystem::absolute(path)](benchmark::State& state) {
    try {
      measure(state, program);
    } catch (const std::exception& cause) {
      state.SkipWithError(cause.what());
    }
  };
  benchmark::RegisterBenchmark(name, guarded)->Iterations(iterations)->Unit(benchmark::kSecond);
}

}  // namespace polrad::bench
