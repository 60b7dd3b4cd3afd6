// The command's output format.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/result.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::cli {

/// Raised when a column changes its name or meaning, but not when one is added.
inline constexpr int output_format_version = 1;

/// Appends a cell with 12 significant digits, and its comma. The cell stays empty for a value that
/// does not exist or is not finite.
void append_cell(std::string& row, std::optional<double> value);

/// Commas, quotes, `#` and line breaks are replaced, so that the simplest CSV reader gets it right.
std::string status_cell(const runtime::result& found);

/// The names of the columns, and a result's cells. Each has the user's own columns before the
/// status, and ends the line. A name that is already taken gets `input_` in front.
std::string header_row(std::vector<std::string> columns, const std::vector<std::string>& kept);
void append_row(std::string& text, const runtime::result& found,
                const std::vector<std::string>& kept);

/// "# key: text" for each, as one line of UTF-8 whatever the text holds.
std::string note_lines(const std::vector<runtime::note>& notes);

/// The `#` lines with which every file starts.
std::string opening_lines(const std::string& format, const runtime::configuration& options,
                          const runtime::table_description& points);

/// Says on standard error how a table is read.
void report_reading(const runtime::table_description& points);

/// Writes to standard output and flushes it. Throws `file_error` if that fails.
void write_output(std::string_view text);

}  // namespace polrad::cli
