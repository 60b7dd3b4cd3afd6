#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/io/detail/cells.hpp>
#include <polrad/io/detail/number.hpp>
#include <polrad/io/detail/table_header.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad::detail {

struct table_row {
  std::size_t line = 0;
  /// By the schema's column index, in GeV, GeV² and degrees. An intact row has a value in every
  /// column of the layout; a damaged row has those that can be trusted.
  std::vector<std::optional<double>> values;
  /// What is wrong with the row; empty if it is intact.
  std::string problem;
  /// The row ends before the header does.
  bool is_short = false;
  /// By the schema's column index, if it has columns of words.
  std::vector<std::string> words = {};
  /// All cells as text, if the schema asks for them.
  std::vector<std::string> cells = {};
};

/// What stands in a cell for no value.
inline bool is_placeholder(std::string_view cell) {
  const std::string word = lower_case(cell);
  return word.find_first_not_of("-.*") == word.npos || word == "nan" || word == "na" ||
         word == "n/a";
}

inline bool fills_a_layout(const table_schema& schema, const table_row& row) {
  return std::any_of(schema.layouts.begin(), schema.layouts.end(), [&](const auto& layout) {
    return std::all_of(layout.begin(), layout.end(),
                       [&](std::size_t k) { return row.values[k].has_value(); });
  });
}

/// Turns the lines under a header into numbers.
class row_parser {
 public:
  row_parser(table_schema schema, table_header header)
      : schema_(std::move(schema)),
        header_(std::move(header)),
        usual_mark_(header_.between == separator::comma ? '.' : 0) {}

  const table_header& header() const { return header_; }

  /// Fills all of `row` but its line number. Returns whether the row is intact.
  bool parse(std::string_view line, table_row& row) {
    if (parse_cells(line, row)) return true;
    const std::string_view uncommented = without_trailing_comment(line);
    return uncommented.size() < line.size() && parse_cells(uncommented, row);
  }

  /// Whether `line` ends inside a quoted cell.
  bool has_open_quote(std::string_view line) { return !split_cells(line, header_.between, cells_); }

 private:
  bool parse_cells(std::string_view line, table_row& row) {
    row.values.assign(schema_.columns.size(), std::nullopt);
    row.problem.clear();
    row.is_short = false;
    row.words.clear();
    row.cells.clear();
    if (!split(line, row)) return false;
    if (schema_.keeps_cells) row.cells.assign(cells_.begin(), cells_.end());

    std::string unfilled;  // a problem unless the row fills another layout
    for (const column_place& place : header_.places) read_cell(place, row, unfilled);
    for (const column_place& place : header_.places) {
      if (!row.values[place.column] || !is_ambiguous(cell_at(place))) continue;
      row.values[place.column].reset();
      if (place.is == column_place::need::spare) continue;
      row.problem = schema_.columns[place.column].name + " is ambiguous: the mark in " +
                    excerpt(cell_at(place)) +
                    " may group thousands; use one decimal mark and no grouping";
    }
    if (!unfilled.empty() && !fills_a_layout(schema_, row)) row.problem = unfilled;
    return row.problem.empty();
  }

  void read_cell(const column_place& place, table_row& row, std::string& unfilled) {
    const std::string_view cell = cell_at(place);
    const column& wanted = schema_.columns[place.column];
    if (wanted.measures == dimension::word) {
      row.words.resize(schema_.columns.size());
      row.words[place.column] = cell;
      return;
    }
    if (cell.empty() && place.is != column_place::need::required) return;
    const std::optional<double> number = parse_number(cell);
    const char mark = decimal_mark(cell);
    if (number && mark != 0 && !may_group_thousands(cell)) usual_mark_ = mark;
    if (number && is_finite(*number * place.factor)) {
      row.values[place.column] = *number * place.factor;
      return;
    }
    if (place.is == column_place::need::spare || !row.problem.empty()) return;
    std::string& fault =
        schema_.is_spare(place.column) && is_placeholder(cell) ? unfilled : row.problem;
    if (fault.empty())
      fault = wanted.name +
              (cell.empty() ? " is missing" : " is not a finite number: " + excerpt(cell));
  }

  bool split(std::string_view line, table_row& row) {
    if (has_open_quote(line)) {
      row.problem = "a quote is not closed";
      return false;
    }
    if (header_.between == separator::tab && cells_.size() != header_.width) {
      // Tabs and spaces that only align the columns.
      if (split_cells(line, separator::spaces, spaced_) && spaced_.size() == header_.width) {
        cells_.swap(spaced_);
      }
    }
    while (cells_.size() > header_.width && cells_.back().empty()) cells_.pop_back();

    // Between spaces nothing marks an empty cell, so any column may be the one that is missing.
    row.is_short = cells_.size() < header_.width && header_.between != separator::spaces;
    if (cells_.size() == header_.width || row.is_short) return true;
    if (header_.filled_width > 0 && cells_.size() == header_.filled_width) return true;
    row.problem = "the row has " + std::to_string(cells_.size()) +
                  (cells_.size() == 1 ? " cell" : " cells") + " but the header has " +
                  std::to_string(header_.width);
    return false;
  }

  std::string_view cell_at(const column_place& place) const {
    return place.cell < cells_.size() ? cells_[place.cell] : std::string_view();
  }

  /// 1,234 is a decimal only where the table's other numbers show that its mark is the decimal one.
  bool is_ambiguous(std::string_view cell) const {
    if (!may_group_thousands(cell)) return false;
    if (usual_mark_ != 0) return decimal_mark(cell) != usual_mark_;
    return decimal_mark(cell) == ',' && header_.between != separator::semicolon;
  }

  table_schema schema_;
  table_header header_;
  char usual_mark_;  ///< Of the latest number that left no doubt; 0 before the first.
  std::vector<std::string_view> cells_;
  std::vector<std::string_view> spaced_;
};

}  // namespace polrad::detail
