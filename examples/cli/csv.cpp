#include "csv.hpp"

#include <array>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <system_error>

#include <polrad/core/errors.hpp>
#include <polrad/io/text.hpp>
#include <polrad/version.hpp>

#include "utf8.hpp"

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

std::string status_cell(const runtime::result& found) {
  std::string cell = found.ok() ? "ok" : found.message;
  for (char& c : cell)
    c = c == ',' ? ';' : c == '"' ? '\'' : c == '#' ? '?' : is_control(c) ? ' ' : c;
  return cell;
}

std::string header_row(const std::vector<std::string>& columns) {
  std::string text;
  for (const std::string& name : columns) text.append(name).append(",");
  return text + "status\n";
}

void append_row(std::string& text, const runtime::result& found) {
  for (const std::optional<double>& cell : found.cells) append_cell(text, cell);
  text.append(status_cell(found)).append("\n");
}

std::string note_lines(const std::vector<runtime::note>& notes) {
  std::string lines;
  for (const auto& [key, text] : notes) {
    std::string line = "# " + key + ": ";
    for (const char c : text) line += c == '"' ? '\'' : is_control(c) ? ' ' : c;
    lines += io::without_formulas(valid_utf8(line)) + '\n';
  }
  return lines;
}

std::string opening_lines(const std::string& format, const runtime::configuration& options,
                          const std::string& source) {
  return note_lines({{"program", "polrad " + std::string(version) + ' ' + options.process().name},
                     {"format", format},
                     {"options", options.text()},
                     {"points", source}});
}

void write_output(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw file_error("cannot write to standard output: " + std::generic_category().message(errno));
  }
}

}  // namespace polrad::cli
