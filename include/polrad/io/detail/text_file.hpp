#pragma once

#include <cstddef>
#include <filesystem>
#include <fstream>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/line_reader.hpp>
#include <polrad/io/detail/number.hpp>
#include <polrad/io/detail/text.hpp>

namespace polrad::detail {

inline std::ifstream open_model_file(const std::filesystem::path& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) {
    const bool exists = std::filesystem::exists(path, ignored);
    throw file_error(path.string() + (exists ? ": this is not a regular file" : ": no such file"));
  }
  std::ifstream in(path, std::ios::binary);
  if (!in) throw file_error(path.string() + ": the file cannot be opened");
  return in;
}

/// The lines of a model's file that are neither blank nor a comment.
class text_file {
 public:
  explicit text_file(const std::filesystem::path& path)
      : in_(open_model_file(path)), lines_(in_, path.string()) {}

  /// Without the spaces around it. The view lasts until the next call.
  std::optional<std::string_view> next() {
    while (const std::optional<std::string_view> line = lines_.next()) {
      const std::string_view content = trim(*line);
      if (content.empty() || content.front() == '#') continue;
      indentation_ = line->find_first_not_of(" \t");
      return content;
    }
    return std::nullopt;
  }

  /// That of the line that was read last.
  std::size_t indentation() const { return indentation_; }

  /// The exception for a fault in the line that was read last.
  file_error error(const std::string& cause) const {
    if (lines_.line_number() == 0) return file_error(lines_.name() + ": the file is empty");
    return lines_.error_at(lines_.line_number(), cause);
  }

  double number(std::string_view word) const {
    const std::optional<double> value = parse_number(word);
    if (!value) throw error(excerpt(word) + " is not a finite number");
    return *value;
  }

 private:
  std::ifstream in_;
  line_reader lines_;
  std::size_t indentation_ = 0;
};

}  // namespace polrad::detail
