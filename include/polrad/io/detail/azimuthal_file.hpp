/// Parses a user's table of the structure functions in x, z, Q² and pT.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include <polrad/io/detail/structure_file.hpp>
#include <polrad/models/azimuthal/functions.hpp>

namespace polrad::detail {

class azimuthal_file {
 public:
  using place = std::array<double, 4>;

  explicit azimuthal_file(const std::filesystem::path& path)
      : in_(open_model_file(path)), table_(in_, path.string(), schema()) {
    structure_file::check_version(path);
    for (std::size_t k = 0; k < azimuthal_function_names.size(); ++k) {
      if (table_.has(names.size() + k)) functions.push_back(k);
    }
    check_headings();
    for (table_row row; table_.next(row);) add(row);
    for (std::size_t axis = 0; axis < names.size(); ++axis) set_knots(axis);
    set_values();
  }

  std::vector<std::size_t> functions;  ///< the place of each column among the 18
  std::array<std::vector<double>, 4> knots;
  std::vector<double> values;  ///< the column varies fastest, then pT

 private:
  static constexpr std::array names{"x", "z", "Q2", "pT"};

  struct node {
    std::size_t line;
    std::vector<double> values;
  };

  static table_schema schema() {
    table_schema wanted{{{"x", dimension::none, {"xB", "xBj"}},
                         {"z", dimension::none, {"zh"}},
                         {"Q2", dimension::energy_squared, {"Qsq"}},
                         {"pT", dimension::energy, {"PhT"}}},
                        {{0, 1, 2, 3}}};
    for (const std::string_view name : azimuthal_function_names) {
      wanted.optional.push_back(wanted.columns.size());
      wanted.columns.emplace_back(std::string(name));
    }
    return wanted;
  }

  static std::string in_words(const place& at) {
    std::string words;
    for (std::size_t k = 0; k < at.size(); ++k)
      words.append(k == 0 ? "" : "; ").append(names[k]).append(" = ").append(text(at[k], 15));
    return words;
  }

  /// A misspelt function would otherwise be zero.
  void check_headings() const {
    std::string known;
    for (const std::string_view name : azimuthal_function_names) known.append(" ").append(name);
    const table_header& header = table_.header();
    for (std::size_t cell = 0; cell < header.headings.size(); ++cell) {
      const auto reads = [cell](const column_place& each) { return each.cell == cell; };
      if (header.headings[cell].empty() || std::ranges::any_of(header.places, reads)) continue;
      throw file_error(table_.lines().name() + ": the column " + excerpt(header.headings[cell]) +
                       " is none of the functions" + known);
    }
    if (functions.empty())
      throw file_error(table_.lines().name() + ": the table has none of the functions" + known);
  }

  void add(const table_row& row) {
    const line_reader& lines = table_.lines();
    if (!row.problem.empty()) throw lines.error_at(row.line, row.problem);
    if (nodes_.size() == structure_file::max_rows)
      throw lines.error_at(row.line, "the table has over a million rows");
    place at{};
    for (std::size_t k = 0; k < at.size(); ++k) at[k] = row.values[k].value_or(-1);
    if (!(at[0] > 0 && at[0] <= 1 && at[1] > 0 && at[1] <= 1 && at[2] > 0 && at[3] >= 0)) {
      throw lines.error_at(
          row.line, "a node needs 0 < x <= 1; 0 < z <= 1; Q2 > 0 and pT >= 0; not " + in_words(at));
    }
    node own{row.line, {}};
    for (const std::size_t k : functions) {
      const std::optional<double>& value = row.values[names.size() + k];
      if (!value)
        throw lines.error_at(row.line,
                             "the row has no value of " + std::string(azimuthal_function_names[k]));
      own.values.push_back(*value);
    }
    const auto [known, is_new] = nodes_.emplace(at, std::move(own));
    if (!is_new) {
      throw lines.error_at(row.line, "the node " + in_words(at) + " repeats line " +
                                         std::to_string(known->second.line));
    }
  }

  void set_knots(std::size_t axis) {
    std::vector<double>& all = knots[axis];
    for (const auto& each : nodes_) all.push_back(each.first[axis]);
    std::sort(all.begin(), all.end());
    all.erase(std::unique(all.begin(), all.end()), all.end());
    const std::string start = table_.lines().name() + ": ";
    if (all.size() < 2)
      throw file_error(start + "a table needs at least two values of " + names[axis]);
    const auto close = std::adjacent_find(all.begin(), all.end(),
                                          [](double a, double b) { return b <= a * (1 + 1e-12); });
    if (close == all.end()) return;
    throw file_error(start + "two values of " + names[axis] + " near " + text(*close) +
                     " differ only by rounding; write them alike");
  }

  /// The nodes are in order, so the first that is out of step shows a gap.
  void set_values() {
    auto next = nodes_.begin();
    for (std::array<std::size_t, 4> index{}; index[0] < knots[0].size(); ++next) {
      place at{};
      for (std::size_t k = 0; k < at.size(); ++k) at[k] = knots[k][index[k]];
      if (next == nodes_.end() || next->first != at) {
        throw file_error(table_.lines().name() + ": the node " + in_words(at) +
                         " is missing; the table needs every combination");
      }
      values.insert(values.end(), next->second.values.begin(), next->second.values.end());
      for (std::size_t k = 3; ++index[k] == knots[k].size() && k > 0; --k) index[k] = 0;
    }
  }

  std::ifstream in_;
  table_reader table_;
  std::map<place, node> nodes_;
};

}  // namespace polrad::detail
