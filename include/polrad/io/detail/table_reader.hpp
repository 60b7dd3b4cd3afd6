#pragma once

#include <cstddef>
#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include <polrad/io/detail/cells.hpp>
#include <polrad/io/detail/given_names.hpp>
#include <polrad/io/detail/header_search.hpp>
#include <polrad/io/detail/line_reader.hpp>
#include <polrad/io/detail/row_parser.hpp>
#include <polrad/io/detail/table_header.hpp>

namespace polrad::detail {

/// Streams the named numeric columns of a text table, in bounded memory.
///
/// A fault that leaves the whole table in doubt throws `file_error`. A damaged row is delivered
/// with its `problem`; a caller that cannot do without it throws `lines().error_at(...)`.
class table_reader {
 public:
  /// Reads up to the first row. `name` stands for the stream in messages. The stream must outlive
  /// the reader.
  table_reader(std::istream& in, std::string name, table_schema schema)
      : table_reader(line_reader(in, std::move(name)), std::move(schema)) {}

  /// For a caller that has looked ahead at the lines.
  table_reader(line_reader lines, table_schema schema)
      : schema_(std::move(schema)),
        lines_(std::move(lines)),
        parser_(schema_, schema_.given_names.empty() ? find_header(lines_, schema_)
                                                     : header_by_given_names(lines_, schema_)) {}

  /// Index of the schema's layout that is read.
  std::size_t layout() const { return parser_.header().layout; }

  /// Whether the schema's column of this index is read.
  bool has(std::size_t index) const { return header().place_of(index) != nullptr; }

  const table_header& header() const { return parser_.header(); }

  /// Fills `row`, reusing its storage. Returns false after the last one.
  bool next(table_row& row) {
    while (const std::optional<std::string_view> line = lines_.next()) {
      if (is_blank(*line)) continue;
      if (const std::optional<std::string_view> comment = comment_text(*line)) {
        if (parser_.header().in_comment) repeats_header(*comment);
        continue;
      }
      row.line = lines_.line_number();
      const bool summary = is_summary(*line);
      first_is_summary_ = first_is_summary_.value_or(summary);
      if (parser_.parse(*line, row)) {
        if (summary && !*first_is_summary_ && only_summaries_follow()) {
          row.values.assign(row.values.size(), std::nullopt);
          row.problem = "the row is a total or an average and not a point";
        }
        return true;
      }
      if (parser_.has_open_quote(*line)) {
        continue_on_next_lines(std::string(*line), row);
        return true;
      }
      if (!repeats_header(*line)) return true;
    }
    return false;
  }

  const line_reader& lines() const { return lines_; }

 private:
  /// A spreadsheet's totals close the table. Elsewhere, or in the first row too, the word is a
  /// label.
  bool only_summaries_follow() {
    for (std::size_t ahead = 0; ahead < max_title_lines; ++ahead) {
      const std::optional<std::string_view> line = lines_.peek(ahead);
      if (!line) return true;
      if (!is_blank(*line) && !comment_text(*line) && !is_summary(*line)) return false;
    }
    return false;
  }

  /// A quoted cell may hold line breaks. A stray quote must not swallow the rows after it, so lines
  /// are joined only if no intact row lies between the quotes, and the second one ends a cell.
  void continue_on_next_lines(std::string text, table_row& row) {
    const std::size_t extra = join_quoted_lines(lines_, text);
    if (extra == 0) return;
    table_row joined;
    for (std::size_t i = 0; i + 1 < extra; ++i) {
      if (parser_.parse(*lines_.peek(i), joined)) return;
    }
    const std::string last = '"' + std::string(*lines_.peek(extra - 1)) + '\n';
    const char after_quote = last[closing_quote(last, 0) + 1];
    if (!is_space(after_quote) && after_quote != static_cast<char>(parser_.header().between))
      return;
    if (!parser_.parse(text, joined)) return;
    joined.line = row.line;
    row = std::move(joined);
    lines_.skip(extra);
  }

  /// Concatenated tables repeat their header. Under a different one, rows would be misread.
  bool repeats_header(std::string_view line) {
    if (!schema_.given_names.empty())
      return split_headings(line, header().between) == header().headings;
    std::optional<table_header> other = parse_header(line, schema_);
    if (!other) return false;
    const table_header& first = parser_.header();
    other->in_comment = first.in_comment;
    // Words of a footnote may name the columns too.
    if (other->between == separator::spaces && first.between != separator::spaces) return false;
    const std::size_t number = lines_.line_number();
    if (!heads_the_rows(lines_, schema_, *other, true)) return *other == first;
    read_unit_row(lines_, schema_, *other);
    if (*other == first) return true;
    throw lines_.error_at(number, "a second table with other columns starts here; split the file");
  }

  table_schema schema_;
  line_reader lines_;
  row_parser parser_;
  std::optional<bool> first_is_summary_;
};

}  // namespace polrad::detail
