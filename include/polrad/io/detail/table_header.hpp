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
#include <polrad/io/detail/scale.hpp>
#include <polrad/io/detail/table_schema.hpp>
#include <polrad/io/detail/text.hpp>

namespace polrad::detail {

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
    if (cell == "<" || (cell == ">" && open_brackets > 0)) open_brackets += cell == "<" ? 1 : -1;
  }
  return headings;
}

/// The best heading so far for one column.
struct column_finding {
  std::optional<column_place> place;
  std::string problem;
  bool usable = false;

  bool is_sure() const { return place && !place->by_loose_name; }

  /// A sure name wins over a loose one, and a usable unit over another: `x (stat)` beside `x` is
  /// just another column.
  void consider(const column& wanted, column_place other, bool other_usable,
                const std::vector<std::string>& headings) {
    if (other.by_loose_name && (!other_usable || (is_sure() && usable))) return;
    if (!other_usable && usable) return;
    if (usable && place->by_loose_name == other.by_loose_name) {
      problem = "columns " + std::to_string(place->cell + 1) + " (" +
                excerpt(headings[place->cell]) + ") and " + std::to_string(other.cell + 1) + " (" +
                excerpt(headings[other.cell]) + ") both stand for " + wanted.name +
                "; rename one of them";
      return;
    }
    problem = other_usable ? "" : unit_problem(wanted, headings[other.cell]);
    usable = other_usable;
    place = std::move(other);
  }
};

inline std::vector<column_finding> find_columns(const std::vector<std::string>& headings,
                                                const table_schema& schema) {
  std::vector<column_finding> found(schema.columns.size());
  for (std::size_t cell = 0; cell < headings.size(); ++cell) {
    const std::string sure = canonical(headings[cell]);
    const std::string loose = undecorated(sure);
    for (std::size_t index = 0; index < found.size(); ++index) {
      const column& wanted = schema.columns[index];
      column_place place{index, cell};
      std::optional<std::string> rest = match_heading(wanted, sure);
      if (wanted.measures == dimension::measured) {
        place.unit_text = headings[cell];
        place.by_loose_name = rest != "";
        const bool named =
            rest == "" ||
            match_heading(wanted, undecorated(canonical(read_scale(headings[cell]).name))) == "";
        if (!named) place.by_loose_name = false;
        if (named || rest) found[index].consider(wanted, place, named, headings);
        continue;
      }
      if (!rest || !unit_factor(wanted, *rest)) {
        const std::optional<std::string> other = match_heading(wanted, loose, true);
        place.by_loose_name = other && unit_factor(wanted, *other);
        if (place.by_loose_name) rest = other;
      }
      if (!rest) continue;
      const std::optional<double> factor = unit_factor(wanted, *rest);
      place.factor = factor.value_or(1);
      place.has_unit = !rest->empty();
      found[index].consider(wanted, place, factor.has_value(), headings);
    }
  }
  return found;
}

/// Finds the schema's columns among `headings`. Faults count only in the columns that are needed.
inline std::optional<table_header> match_headings(const std::vector<std::string>& headings,
                                                  const table_schema& schema) {
  if (headings.size() < 2) return std::nullopt;
  const std::vector<column_finding> found = find_columns(headings, schema);
  const auto first_layout = [&](std::size_t count, const auto& serves) {
    std::size_t k = 0;
    while (k < count && !std::all_of(schema.layouts[k].begin(), schema.layouts[k].end(), serves))
      ++k;
    return k < count ? k : schema.layouts.size();
  };
  std::size_t layout = first_layout(schema.foremost_layouts, [&](std::size_t index) {
    return schema.is_spare(index) ? found[index].is_sure() : found[index].place.has_value();
  });
  if (layout == schema.layouts.size())
    layout =
        first_layout(layout, [&](std::size_t index) { return found[index].place.has_value(); });
  if (layout == schema.layouts.size()) return std::nullopt;

  table_header header;
  header.width = headings.size();
  header.layout = layout;
  header.headings = headings;
  using need = column_place::need;
  const auto add = [&](const std::vector<std::size_t>& indices, need is) {
    for (const std::size_t index : indices) {
      const column_finding& own = found[index];
      if (!own.place || header.place_of(index) != nullptr) continue;
      const bool dispensable = is == need::spare || (is == need::optional && !own.is_sure());
      const bool taken =
          std::any_of(header.places.begin(), header.places.end(),
                      [&](const column_place& each) { return each.cell == own.place->cell; });
      if (dispensable && (taken || !own.problem.empty())) continue;
      header.places.push_back(*own.place);
      header.places.back().is = is;
      if (header.problem.empty()) header.problem = own.problem;
    }
  };
  add(schema.layouts[layout], need::required);
  add(schema.optional, need::optional);
  add(schema.spare, need::spare);
  return header;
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
    if (!given && parse_number(cell)) return false;
    const stated_scale scale = given ? stated_scale{} : read_scale(cell);
    const bool is_scale = !scale.is_plain() && scale.name.empty();
    if (!given && !is_scale && in_comment) return false;
    any_unit = any_unit || is_scale || (given && given->measures != dimension::none);
    any_conversion = any_conversion || is_scale || (given && given->factor != 1);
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
    if (wanted.measures == dimension::word) continue;
    const std::optional<double> factor = unit_factor(wanted, text);
    if (wanted.measures == dimension::measured &&
        (!read_scale(cells[place.cell]).is_plain() || factor)) {
      if (read_scale(place.unit_text).is_plain())
        place.unit_text.append(" [").append(cells[place.cell]) += ']';
    } else if (!factor && place.is == column_place::need::spare) {
      place.factor = 0;  // it is not read
    } else if (!factor) {
      header.problem = unit_problem(wanted, cells[place.cell]);
    } else if (place.has_unit && *factor != place.factor) {
      header.problem = "the header and the line under it give different units for " + wanted.name;
    } else {
      place.factor = *factor;
    }
  }
  std::erase_if(header.places, [](const column_place& each) { return each.factor == 0; });
  return true;
}

}  // namespace polrad::detail
