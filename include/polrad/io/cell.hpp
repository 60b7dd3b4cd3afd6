/// A target's geometry and materials from a file.
#pragma once

#include <cstddef>
#include <filesystem>
#include <fstream>
#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/io/detail/cell_file.hpp>
#include <polrad/io/detail/externals_target.hpp>
#include <polrad/io/detail/text_file.hpp>

namespace polrad {

/// Reads a cell file of ours, or a target file of rc-externals; docs/thick-targets.md has both.
/// `name` stands for the stream in messages. Throws `file_error`.
inline cell_description read_cell(std::istream& in, const std::string& name) {
  detail::line_reader lines(in, name);
  for (std::size_t k = 0; k < 1000; ++k) {
    const std::optional<std::string_view> line = lines.peek(k);
    if (!line) break;
    const std::vector<std::string> words = detail::words_of(*line);
    if (words.empty()) continue;
    if (words[0] == "polrad" || words[0] == "shape") return detail::cell_file_reader(lines).read();
    break;
  }
  return detail::externals_target_reader(lines).read();
}

inline cell_description read_cell(const std::filesystem::path& path) {
  std::ifstream in = detail::open_model_file(path);
  return read_cell(in, path.string());
}

}  // namespace polrad
