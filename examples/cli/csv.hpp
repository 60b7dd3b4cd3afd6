// The command's output format.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace polrad::cli {

/// Raised when a column changes its name or meaning, but not when one is added.
inline constexpr int output_format_version = 1;

/// Appends a cell with 12 significant digits, and its comma. The cell stays empty for a value that
/// does not exist or is not finite.
void append_cell(std::string& row, std::optional<double> value);

/// Appends the last cell and ends the row. Commas, quotes, `#` and line breaks are replaced, so
/// that the simplest CSV reader gets it right.
void append_status(std::string& row, std::string_view status);

/// "# key: text" as one line, whatever the text holds.
std::string header_line(std::string_view key, std::string_view text);

/// The shortest text that reads back as the same number.
std::string exact_text(double value);

/// Writes to standard output and flushes it. Throws `file_error` if that fails.
void write_output(std::string_view text);

}  // namespace polrad::cli
