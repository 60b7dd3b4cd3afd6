#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/io/detail/cells.hpp>
#include <polrad/io/detail/column.hpp>
#include <polrad/io/detail/number.hpp>
#include <polrad/io/detail/text.hpp>

namespace polrad::detail {

/// What a table must hold. Columns are referred to by their index in `columns`.
struct table_schema {
  std::vector<column> columns;
  /// Sets of columns, each of which is enough. The first that a table has is read.
  std::vector<std::vector<std::size_t>> layouts;
  /// Read as well where the table has them. Their cells may be empty.
  std::vector<std::size_t> optional = {};

  /// For messages: "x and y, or x and Q2".
  std::string describe_layouts() const {
    std::string text;
    for (const auto& layout : layouts) {
      if (!text.empty()) text += ", or ";
      for (std::size_t i = 0; i < layout.size(); ++i) {
        text += (i > 0 ? " and " : "") + columns[layout[i]].name;
      }
    }
    return text;
  }
};

/// Where a table keeps one of the schema's columns.
struct column_place {
  std::size_t column = 0;  ///< Index in the schema.
  std::size_t cell = 0;    ///< Index in a row.
  double factor = 1;       ///< Turns a value into the column's own unit.
  bool has_unit = false;   ///< Whether the heading states one.
  bool required = true;

  bool operator==(const column_place&) const = default;
};

/// A line that names the columns of one of the schema's layouts.
struct table_header {
  separator between = separator::comma;
  std::size_t width = 0;  ///< Cells up to the last that has a name.
  std::size_t layout = 0;
  bool in_comment = false;
  std::vector<column_place> places;
  std::string problem;  ///< Why the header cannot be used, if it cannot.

  bool operator==(const table_header&) const = default;
};

/// Splits a header into headings. Between spaces, a unit stays with its name: `Q2 (GeV^2)`.
inline std::vector<std::string> split_headings(std::string_view line, separator between) {
  std::vector<std::string_view> cells;
  if (!split_cells(line, between, cells)) return {};
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  // Several tabs between two names align the columns; they do not enclose empty ones.
  if (between == separator::tab && trim(line).find("\t\t") != line.npos &&
      trim(line).find(' ') == line.npos) {
    return {};
  }

  std::vector<std::string> headings;
  std::ptrdiff_t open_brackets = 0;
  for (const std::string_view cell : cells) {
    const std::optional<unit> given = find_unit(canonical(cell));
    const bool continues = open_brackets > 0 || cell.starts_with('(') || cell.starts_with('[') ||
                           cell.starts_with('/') || cell == "in" ||
                           (given && given->measures != dimension::none && canonical(cell) != "ev");
    if (between == separator::spaces && continues && !headings.empty()) {
      headings.back().append(" ").append(cell);
    } else {
      headings.emplace_back(cell);
    }
    for (const char c : cell) open_brackets += (c == '(' || c == '[') - (c == ')' || c == ']');
  }
  return headings;
}

inline std::string unit_problem(const column& wanted, std::string_view text) {
  return "cannot use the unit in " + excerpt(text) + ": " + wanted.name + " must be " +
         (wanted.measures == dimension::none ? "" : "in ") +
         std::string(accepted_units(wanted.measures));
}

/// Finds the schema's columns among `headings`. Faults count only in the columns that are read.
inline std::optional<table_header> match_headings(const std::vector<std::string>& headings,
                                                  const table_schema& schema) {
  struct finding {
    std::optional<column_place> place;
    bool usable = false;
    std::string problem;
  };
  std::vector<finding> found(schema.columns.size());
  for (std::size_t cell = 0; cell < headings.size(); ++cell) {
    const std::string heading = canonical(headings[cell]);
    for (std::size_t index = 0; index < found.size(); ++index) {
      const column& wanted = schema.columns[index];
      const std::optional<std::string> rest = match_heading(wanted, heading);
      if (!rest) continue;
      const std::optional<double> factor = unit_factor(wanted, *rest);
      finding& known = found[index];
      if (factor && known.usable) {
        known.problem = "columns " + std::to_string(known.place->cell + 1) + " (" +
                        excerpt(headings[known.place->cell]) + ") and " + std::to_string(cell + 1) +
                        " (" + excerpt(headings[cell]) + ") both stand for " + wanted.name +
                        "; rename one of them";
      } else if (!known.usable) {  // so `x (stat)` beside `x` is just another column
        known = {column_place{index, cell, factor.value_or(1), !rest->empty()}, factor.has_value(),
                 factor ? "" : unit_problem(wanted, headings[cell])};
      }
    }
  }

  const auto present = [&](std::size_t index) { return found[index].place.has_value(); };
  for (std::size_t layout = 0; layout < schema.layouts.size(); ++layout) {
    std::vector<std::size_t> read = schema.layouts[layout];
    if (!std::all_of(read.begin(), read.end(), present)) continue;
    read.insert(read.end(), schema.optional.begin(), schema.optional.end());

    table_header header;
    header.width = headings.size();
    header.layout = layout;
    for (const std::size_t index : read) {
      if (!present(index)) continue;
      header.places.push_back(*found[index].place);
      header.places.back().required = header.places.size() <= schema.layouts[layout].size();
      if (header.problem.empty()) header.problem = found[index].problem;
    }
    return header;
  }
  return std::nullopt;
}

/// Reads `line` as a header, with the separator that reveals most of the columns.
inline std::optional<table_header> parse_header(std::string_view line, const table_schema& schema) {
  std::optional<table_header> best;
  for (const separator between :
       {separator::tab, separator::semicolon, separator::comma, separator::spaces}) {
    if (between != separator::spaces && line.find(static_cast<char>(between)) == line.npos)
      continue;
    for (const std::string_view text : {without_trailing_comment(line), line}) {
      std::optional<table_header> header = match_headings(split_headings(text, between), schema);
      if (!header) continue;
      header->between = between;
      // A comment after the names must not add columns, but `run #` may be a name.
      if (!best || header->places.size() > best->places.size()) best = std::move(header);
      if (between == separator::spaces) break;
    }
  }
  return best;
}

/// If `line` gives the units under a header, applies them to it and returns true. A line in a
/// comment counts only if it holds nothing but units.
inline bool apply_unit_row(std::string_view line, bool in_comment, const table_schema& schema,
                           table_header& header) {
  std::vector<std::string_view> cells;
  if (!split_cells(line, header.between, cells)) return false;
  bool any_unit = false;
  bool any_conversion = false;
  for (const std::string_view cell : cells) {
    const std::optional<unit> given = find_unit(canonical(cell));
    if (!given && (in_comment || parse_number(cell))) return false;
    any_unit = any_unit || (given && given->measures != dimension::none);
    any_conversion = any_conversion || (given && given->factor != 1);
  }
  const bool only_dashes = line.find_first_not_of("-[]() \t,;\"") == line.npos;
  if (!any_unit) return only_dashes && !in_comment;

  if (cells.size() < header.width && (header.between == separator::spaces || in_comment)) {
    if (any_conversion) {
      header.problem =
          "cannot tell which columns the units under the header belong to; put each beside its "
          "name, as in E[MeV]";
    }
    return true;
  }
  for (column_place& place : header.places) {
    const std::string text = place.cell < cells.size() ? canonical(cells[place.cell]) : "";
    if (text.empty()) continue;
    const column& wanted = schema.columns[place.column];
    const std::optional<double> factor = unit_factor(wanted, text);
    if (!factor) {
      header.problem = unit_problem(wanted, cells[place.cell]);
    } else if (place.has_unit && *factor != place.factor) {
      header.problem = "the header and the line under it give different units for " + wanted.name;
    } else {
      place.factor = *factor;
    }
  }
  return true;
}

}  // namespace polrad::detail
