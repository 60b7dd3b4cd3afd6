#include "csv.hpp"

#include <array>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <system_error>
#include <utility>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/text.hpp>

namespace polrad::cli {
namespace {

constexpr int significant_digits = 12;

bool is_control(char c) { return static_cast<unsigned char>(c) < ' '; }

}  // namespace

void append_cell(std::string& row, std::optional<double> value) {
  if (value && std::isfinite(*value)) {
    std::array<char, 32> text;
    const double number = *value == 0 ? 0.0 : *value;  // never "-0"
    const auto written = std::to_chars(text.data(), text.data() + text.size(), number,
                                       std::chars_format::general, significant_digits);
    row.append(text.data(), written.ptr);
  }
  row += ',';
}

void append_status(std::string& row, std::string_view status) {
  for (const char c : status) {
    row += c == ',' ? ';' : c == '"' ? '\'' : c == '#' ? '?' : is_control(c) ? ' ' : c;
  }
  row += '\n';
}

std::string header_line(std::string_view key, std::string_view text) {
  std::string line = "# " + std::string(key) + ": ";
  for (const char c : text) line += c == '"' ? '\'' : is_control(c) ? ' ' : c;
  return detail::without_formulas(std::move(line)) + '\n';
}

std::string exact_text(double value) {
  std::array<char, 32> text;
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

void write_output(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw file_error("cannot write to standard output: " + std::generic_category().message(errno));
  }
}

}  // namespace polrad::cli
