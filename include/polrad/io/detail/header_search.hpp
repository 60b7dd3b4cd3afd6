#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/cells.hpp>
#include <polrad/io/detail/line_reader.hpp>
#include <polrad/io/detail/row_parser.hpp>
#include <polrad/io/detail/table_header.hpp>

namespace polrad::detail {

/// Most lines of text, comments and blank lines aside, that may stand above a header.
inline constexpr std::size_t max_title_lines = 100;

/// Most lines that one row may span, through line breaks in quoted cells.
inline constexpr std::size_t max_lines_per_row = 20;

/// Appends the coming lines to `text` until its quotes pair up, without consuming them. Returns
/// how many that took, or 0 if they never do.
inline std::size_t join_quoted_lines(line_reader& lines, std::string& text) {
  for (std::size_t count = 1; count < max_lines_per_row; ++count) {
    const std::optional<std::string_view> line = lines.peek(count - 1);
    if (!line) break;
    text.append("\n").append(*line);
    if (std::count(line->begin(), line->end(), '"') % 2 == 1) return count;
  }
  return 0;
}

/// Between spaces nothing marks an empty cell. But if most rows are short by the same number of
/// cells, as in a run plan, it is the last columns that they leave out.
inline void find_filled_width(line_reader& lines, const table_schema& schema,
                              table_header& header) {
  if (header.between != separator::spaces || schema.spare.empty()) return;
  std::vector<std::size_t> counts(header.width);
  std::size_t rows = 0;
  std::vector<std::string_view> cells;
  for (std::size_t ahead = 0; ahead < max_title_lines; ++ahead) {
    const std::optional<std::string_view> line = lines.peek(ahead);
    if (!line) break;
    if (is_blank(*line) || comment_text(*line)) continue;
    if (!split_cells(without_trailing_comment(*line), header.between, cells)) continue;
    ++rows;
    const auto is_number = [](std::string_view cell) { return parse_number(cell).has_value(); };
    if (cells.size() < header.width && std::any_of(cells.begin(), cells.end(), is_number))
      ++counts[cells.size()];
  }
  const auto usual = std::max_element(counts.begin(), counts.end());
  const std::vector<std::string> filled(header.headings.begin(),
                                        header.headings.begin() + (usual - counts.begin()));
  if (2 * *usual > rows && match_headings(filled, schema)) header.filled_width = filled.size();
}

/// Whether the line just read is the table's header, rather than a title or comment that happens
/// to name the columns. It is, unless another header comes before the first intact row. One in a
/// comment, as NumPy and gnuplot write it, must also be followed directly by numbers.
inline bool heads_the_rows(line_reader& lines, const table_schema& schema, table_header header,
                           bool in_comment) {
  find_filled_width(lines, schema, header);
  row_parser parser(schema, header);
  table_row row;
  for (std::size_t ahead = 0; ahead < max_title_lines; ++ahead) {
    const std::optional<std::string_view> line = lines.peek(ahead);
    if (!line) break;
    if (is_blank(*line)) continue;
    if (const std::optional<std::string_view> comment = comment_text(*line)) {
      if (in_comment && parse_header(*comment, schema)) return false;
      continue;
    }
    if (parser.parse(*line, row)) return true;
    if (const std::optional<table_header> other = parse_header(*line, schema)) {
      return !in_comment && *other == parser.header();
    }
    if (in_comment && !apply_unit_row(*line, false, schema, header)) {
      if (std::none_of(row.values.begin(), row.values.end(),
                       [](auto v) { return v.has_value(); })) {
        return false;
      }
    }
  }
  return !in_comment;
}

/// Consumes a line of units under the header, if there is one.
inline void read_unit_row(line_reader& lines, const table_schema& schema, table_header& header) {
  for (std::size_t ahead = 0; ahead < max_title_lines; ++ahead) {
    const std::optional<std::string_view> line = lines.peek(ahead);
    if (!line) return;
    if (is_blank(*line)) continue;
    const std::optional<std::string_view> comment = comment_text(*line);
    if (apply_unit_row(comment.value_or(*line), comment.has_value(), schema, header)) {
      return lines.skip(ahead + 1);
    }
    if (!comment) return;
  }
}

/// Tells cheaply whether only comments and blank lines follow for as far as a header is looked
/// under.
class comment_run {
 public:
  bool all_ahead(line_reader& lines) {
    end_ = std::max(end_, lines.line_number());
    for (; end_ < lines.line_number() + max_title_lines; ++end_) {
      const std::optional<std::string_view> line = lines.peek(end_ - lines.line_number());
      if (!line || !(comment_text(*line) || is_blank(*line))) return false;
    }
    return true;
  }

 private:
  std::size_t end_ = 0;  ///< The last line that is known to be one.
};

/// What may help where `line` is no header.
inline std::string advice(const table_schema& schema, const std::string& line) {
  if (schema.spare.empty()) return "";
  const std::string names = lower_case(line);
  const auto holds = [&names](const char* word) { return names.find(word) != names.npos; };
  if ((holds("min") && holds("max")) || (holds("low") && holds("high")))
    return "; this version takes points, not the edges of bins";
  return "; --columns can name them";
}

/// Consumes everything above the first row and returns the header. Throws `file_error` if there is
/// none, or if it is ambiguous.
inline table_header find_header(line_reader& lines, const table_schema& schema) {
  std::size_t titles = 0;
  std::size_t likeliest_line = 0;  // the last line of text before the first of numbers
  std::string likeliest;
  bool numbers_seen = false;
  comment_run comments;
  while (titles <= max_title_lines) {
    const std::optional<std::string_view> line = lines.next();
    if (!line) break;
    if (is_blank(*line)) continue;
    const std::optional<std::string_view> comment = comment_text(*line);
    if (comment && comments.all_ahead(lines)) continue;
    const std::string text(comment.value_or(*line));
    const bool after_percent = comment && trim(*line).starts_with('%') && leading_space(text) == 0;

    std::optional<table_header> header = parse_header(text, schema);
    if (!comment && std::count(text.begin(), text.end(), '"') % 2 == 1) {
      std::string joined = text;
      const std::size_t extra = join_quoted_lines(lines, joined);
      if (auto wrapped = extra > 0 ? parse_header(joined, schema) : std::nullopt) {
        header = std::move(wrapped);
        lines.skip(extra);
      }
    }
    if (header && heads_the_rows(lines, schema, *header, comment.has_value())) {
      header->in_comment = comment.has_value();
      for (const column_place& place : header->places) {
        if (after_percent && place.cell == 0 && !place.unit_text.empty())
          header->problem =
              "the % may start a comment or the first column's name; move that column";
      }
      if (header->problem.empty()) read_unit_row(lines, schema, *header);
      find_filled_width(lines, schema, *header);
      if (!header->problem.empty()) throw lines.error_at(lines.line_number(), header->problem);
      return *header;
    }
    if (comment) continue;

    const std::string_view start = trim(text);
    numbers_seen = numbers_seen || parse_number(start.substr(0, start.find_first_of(" \t,;")));
    if (++titles == 1 || !numbers_seen) {
      likeliest = start;
      likeliest_line = lines.line_number();
    }
  }
  const std::string needed = "a header must name the columns " + schema.describe_layouts();
  if (titles == 0) throw file_error(lines.name() + ": the table is empty; " + needed);
  throw lines.error_at(likeliest_line,
                       needed + "; found " + excerpt(likeliest) + advice(schema, likeliest));
}

}  // namespace polrad::detail
