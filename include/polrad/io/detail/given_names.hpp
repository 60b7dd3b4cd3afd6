/// A table whose columns the user names, with or without a header.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/io/detail/header_search.hpp>

namespace polrad::detail {

/// A name that the user replaces may still state the column's unit.
inline void inherit_unit(const column& wanted, const std::string& old_name, column_place& place,
                         std::string& problem) {
  if (wanted.measures == dimension::word || place.has_unit) return;
  if (wanted.measures == dimension::measured) {
    if (read_scale(place.unit_text).is_plain()) place.unit_text = old_name;
    return;
  }
  const std::string name = canonical(old_name);
  for (std::size_t start = 0; start < name.size(); ++start) {
    const std::optional<unit> given = find_unit(name.substr(start));
    // The letters ev end many a word.
    if (!given || given->measures == dimension::none || name.substr(start) == "ev") continue;
    if (given->measures != wanted.measures) problem = unit_problem(wanted, old_name);
    place.factor = given->factor;
    place.has_unit = true;
    return;
  }
  if (!read_scale(old_name).is_plain()) problem = unit_problem(wanted, old_name);
}

/// Finds the separator and the width from the first row that is intact, or else from the first.
inline void shape_from_rows(line_reader& lines, const table_schema& schema, table_header& header) {
  std::vector<std::string_view> cells;
  table_row row;
  for (std::size_t ahead = 0; ahead < 3 * max_title_lines; ++ahead) {
    const std::optional<std::string_view> line = lines.peek(ahead);
    if (!line) return;
    if (is_blank(*line) || comment_text(*line)) continue;
    for (const separator between :
         {separator::semicolon, separator::tab, separator::spaces, separator::comma}) {
      if (!split_cells(without_trailing_comment(*line), between, cells)) continue;
      while (!cells.empty() && cells.back().empty()) cells.pop_back();
      if (cells.size() < 2) continue;
      // Between commas and spaces, it is the commas that separate.
      if (between == separator::spaces && !cells.empty() && cells.front().ends_with(',')) continue;
      table_header tried = header;
      tried.between = between;
      tried.width = std::max(header.width, cells.size());
      if (between == separator::spaces)
        tried.filled_width = cells.size() < tried.width ? cells.size() : 0;
      if (!row_parser(schema, tried).parse(*line, row)) continue;
      header = tried;
      return;
    }
  }
}

/// Consumes everything above the first row, and returns the last lines of text there.
inline std::vector<std::string> skip_to_rows(line_reader& lines, const table_schema& schema,
                                             const table_header& header) {
  row_parser parser(schema, header);
  table_row row;
  std::vector<std::string> above;
  std::size_t titles = 0;
  while (const std::optional<std::string_view> line = lines.peek(0)) {
    const std::optional<std::string_view> comment = comment_text(*line);
    if (!comment && !is_blank(*line)) {
      const std::string_view start = trim(*line);
      if (parser.parse(*line, row) || parse_number(start.substr(0, start.find_first_of(" \t,;"))))
        break;
      if (++titles > max_title_lines)
        throw lines.error_at(lines.line_number() + 1,
                             "no row so far has numbers in the columns of --columns");
    }
    if (!is_blank(comment.value_or(*line))) above.emplace_back(comment.value_or(*line));
    if (above.size() > 2) above.erase(above.begin());
    lines.skip(1);
  }
  if (titles > 1 && !lines.peek(0))
    throw file_error(lines.name() + ": no row has numbers in the columns of --columns");
  return above;
}

/// As `find_header`, with the schema's `given_names`. Throws `argument_error` if they are not
/// enough.
inline table_header header_by_given_names(line_reader& lines, const table_schema& schema) {
  std::optional<table_header> found = match_headings(schema.given_names, schema);
  if (!found) throw argument_error("--columns must name " + schema.describe_layouts());
  if (!found->problem.empty()) throw argument_error("--columns: " + found->problem);
  table_header& header = *found;
  for (comment_run comments; comments.all_ahead(lines);) lines.skip(1);
  shape_from_rows(lines, schema, header);
  std::vector<std::string> above = skip_to_rows(lines, schema, header);

  std::string units;
  if (table_header tried = header;
      !above.empty() && apply_unit_row(above.back(), true, schema, tried)) {
    units = above.back();
    above.pop_back();
  }
  header.headings =
      above.empty() ? std::vector<std::string>() : split_headings(above.back(), header.between);
  const std::size_t cells = header.filled_width > 0 ? header.filled_width : header.width;
  if (header.headings.size() < cells && !above.empty() && header.between == separator::tab)
    header.headings = split_headings(above.back(), separator::spaces);
  if (header.headings.size() < cells) header.headings.clear();  // a title
  for (column_place& place : header.places) {
    if (place.cell < header.headings.size())
      inherit_unit(schema.columns[place.column], header.headings[place.cell], place,
                   header.problem);
  }
  if (!units.empty()) apply_unit_row(units, true, schema, header);
  if (!header.problem.empty()) throw lines.error_at(lines.line_number(), header.problem);
  return header;
}

}  // namespace polrad::detail
