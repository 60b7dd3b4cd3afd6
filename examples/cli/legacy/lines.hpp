// The lines of one of the original's input files.
#pragma once

#include <algorithm>
#include <cstddef>
#include <istream>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/core/errors.hpp>
#include <polrad/io/text.hpp>

namespace polrad::cli::legacy {

inline constexpr std::size_t max_file_size = std::size_t{4} << 20;

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// `index` counts from 0.
inline file_error error_in(const std::string& name, std::size_t index, const std::string& cause) {
  return file_error(name + ": line " + std::to_string(index + 1) + ": " + cause);
}

struct text_lines {
  std::vector<std::string> lines;  ///< Without their ends, and otherwise as they were.
  std::string ending = "\n";       ///< That of the first line.
};

/// `name` stands for the stream in messages. Throws `file_error` unless it is text of at most
/// `max_file_size` bytes.
inline text_lines read_lines(std::istream& in, const std::string& name) {
  const std::string text = io::read_text(in, name, max_file_size >> 20);
  text_lines found;
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
    const std::string_view ending = rest.substr(end, rest.substr(end).starts_with("\r\n") ? 2 : 1);
    if (found.lines.empty() && !ending.empty()) found.ending = ending;
    found.lines.emplace_back(rest.substr(0, end));
    rest.remove_prefix(end + ending.size());
  }
  return found;
}

/// Takes the next word off `text`; it is empty at the end. Spaces and any of `separators` part
/// the words.
inline std::string_view take_word(std::string_view& text, std::string_view separators = {}) {
  const auto gap = [&](std::size_t at) -> std::size_t {
    if (separators.find(text[at]) != std::string_view::npos) return 1;
    return io::leading_space(text.substr(at));
  };
  while (!text.empty() && gap(0) > 0) text.remove_prefix(gap(0));
  std::size_t size = 0;
  while (size < text.size() && gap(size) == 0) ++size;
  const std::string_view word = text.substr(0, size);
  text.remove_prefix(size);
  return word;
}

}  // namespace polrad::cli::legacy
