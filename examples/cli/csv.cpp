#include "csv.hpp"

#include <algorithm>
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

std::string plain_cell(std::string text) {
  for (char& c : text)
    c = c == ',' ? ';' : c == '"' ? '\'' : c == '#' ? '?' : is_control(c) ? ' ' : c;
  return text;
}

/// A number stays one. Other text that a spreadsheet would execute gets an apostrophe in front.
std::string users_cell(std::string text) {
  if (io::parse_number(text)) {
    std::replace(text.begin(), text.end(), ',', '.');
    return text;
  }
  text = io::without_formulas(plain_cell(valid_utf8(text)));
  const std::string_view start = io::trim(text).substr(0, 1);
  return start.find_first_of("=+-@") == 0 ? '\'' + text : text;
}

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
  return found.ok() ? "ok" : plain_cell(found.message);
}

std::string header_row(std::vector<std::string> columns, const std::vector<std::string>& kept) {
  for (const std::string& each : kept) {
    std::string name = users_cell(each);
    while (name == "status" || std::count(columns.begin(), columns.end(), name) > 0)
      name.insert(0, "input_");
    columns.push_back(name);
  }
  std::string text;
  for (const std::string& name : columns) text.append(name).append(",");
  return text + "status\n";
}

void append_row(std::string& text, const runtime::result& found,
                const std::vector<std::string>& kept) {
  for (const std::optional<double>& cell : found.cells) append_cell(text, cell);
  for (const std::string& cell : kept) text.append(users_cell(cell)).append(",");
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
                          const runtime::table_description& points) {
  std::vector<std::string> left_to_rows;
  for (const runtime::stated_option& each : points.stated) {
    if (each.row_by_row && !options.given(each.name)) left_to_rows.push_back(each.name);
  }
  return note_lines({{"program", "polrad " + std::string(version) + ' ' + options.process().name},
                     {"format", format},
                     {"options", options.typed(left_to_rows)},
                     {"points", points.source}});
}

void report_reading(const runtime::table_description& points) {
  if (!points.reading.empty())
    std::fprintf(stderr, "polrad: columns: %s\n", points.reading.c_str());
  for (const std::string& each : points.warnings)
    std::fprintf(stderr, "polrad: warning: %s\n", each.c_str());
}

void write_output(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw file_error("cannot write to standard output: " + std::generic_category().message(errno));
  }
}

}  // namespace polrad::cli
