#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include <polrad/core/detail/text.hpp>
#include <polrad/io/detail/table_reader.hpp>
#include <polrad/io/detail/text_file.hpp>
#include <polrad/models/grids/detail/log_grid.hpp>

/// Parses a user's table of structure functions.
namespace polrad::detail::structure_file {

inline constexpr int version = 1;
inline constexpr std::size_t max_rows = 1'000'000;

struct quantity {
  std::string_view name;
  photon_limit limit;

  /// What grows like 1/x is interpolated times x.
  constexpr bool times_x() const { return limit == photon_limit::like_f1; }
};

inline constexpr std::array<quantity, 11> quantities{{{"F2", photon_limit::like_f2},
                                                      {"F1", photon_limit::like_f1},
                                                      {"R", photon_limit::like_r},
                                                      {"FL", photon_limit::like_fl},
                                                      {"g1", photon_limit::like_f1},
                                                      {"A1", photon_limit::like_a1},
                                                      {"g2", photon_limit::like_f1},
                                                      {"b1", photon_limit::like_f1},
                                                      {"b2", photon_limit::like_f2},
                                                      {"b3", photon_limit::like_f2},
                                                      {"b4", photon_limit::like_f2}}};

/// Refuses a line `# polrad-table: N` of a later version, also after a spreadsheet has quoted it.
inline void check_version(const std::filesystem::path& path) {
  std::ifstream in = open_model_file(path);
  line_reader lines(in, path.string());
  constexpr std::string_view key = "polrad-table";
  while (const std::optional<std::string_view> line = lines.next()) {
    std::string_view rest = trim(*line);
    rest.remove_prefix(std::min(rest.find_first_not_of("\"# \t"), rest.size()));
    if (!rest.starts_with(key) || !(rest = trim(rest.substr(key.size()))).starts_with(':'))
      continue;
    rest = trim(rest.substr(1));
    rest = rest.substr(0, rest.find_first_of(",;\" \t"));
    if (parse_number(rest) != version) {
      throw lines.error_at(lines.line_number(), "the table is of version " + excerpt(rest) +
                                                    "; this polrad reads version " + text(version));
    }
  }
}

/// Reads the rows and puts them on their grid.
class reader {
 public:
  explicit reader(const std::filesystem::path& path)
      : in_(open_model_file(path)), table_(in_, path.string(), schema()) {
    for (std::size_t k = 0; k < quantities.size(); ++k) {
      if (!table_.has(k + 2)) continue;
      columns.push_back(quantities[k]);
      places_.push_back(k + 2);
    }
    if (columns.empty()) {
      throw table_.lines().error_at(
          table_.lines().line_number(),
          "the table has none of the columns F2 F1 R FL g1 A1 g2 b1 b2 b3 b4");
    }
    for (table_row row; table_.next(row);) add(row);
  }

  std::vector<quantity> columns;

  grid_block block() {
    std::sort(nodes_.begin(), nodes_.end(), [](const node& a, const node& b) {
      return std::tie(a.x, a.q2, a.line) < std::tie(b.x, b.q2, b.line);
    });
    for (std::size_t i = 1; i < nodes_.size(); ++i) {
      const node& first = nodes_[i - 1];
      if (nodes_[i].x != first.x || nodes_[i].q2 != first.q2) continue;
      throw table_.lines().error_at(
          nodes_[i].line,
          "the node " + place(first.x, first.q2) + " repeats line " + std::to_string(first.line));
    }

    const std::vector<double> xs = knots(&node::x, "x");
    const std::vector<double> q2s = knots(&node::q2, "Q2");
    std::vector<double> sorted;
    auto next = nodes_.begin();
    for (const double x : xs) {
      for (const double q2 : q2s) {
        if (next == nodes_.end() || next->x != x || next->q2 != q2) throw missing(x, q2);
        for (std::size_t k = 0; k < columns.size(); ++k) sorted.push_back(values_[next->start + k]);
        ++next;
      }
    }
    return {log_axis(xs), log_axis(q2s), std::move(sorted)};
  }

 private:
  struct node {
    double x, q2;
    std::size_t line;
    std::size_t start;  ///< in `values_`
  };

  static table_schema schema() {
    table_schema wanted{
        {{"x", dimension::none, {"xB", "xBj"}}, {"Q2", dimension::energy_squared, {"Qsq"}}},
        {{0, 1}}};
    for (const quantity& each : quantities) {
      wanted.optional.push_back(wanted.columns.size());
      wanted.columns.emplace_back(std::string(each.name));
    }
    return wanted;
  }

  static std::string place(double x, double q2) {
    return "x = " + text(x, 15) + " and Q2 = " + text(q2, 15);
  }

  void add(const table_row& row) {
    const auto fault = [&](const std::string& cause) {
      return table_.lines().error_at(row.line, cause);
    };
    if (!row.problem.empty()) throw fault(row.problem);
    if (nodes_.size() == max_rows) {
      throw fault("the table is too large; the limit is " + std::to_string(max_rows) + " rows");
    }
    const double x = row.values[0].value_or(0);
    const double q2 = row.values[1].value_or(0);
    if (!(x > 0 && x <= 1 && q2 > 0)) {
      throw fault("a node needs 0 < x <= 1 and Q2 > 0; not " + place(x, q2));
    }
    nodes_.push_back({x, q2, row.line, values_.size()});
    for (std::size_t k = 0; k < columns.size(); ++k) {
      const std::optional<double>& value = row.values[places_[k]];
      if (!value) throw fault("the row has no value of " + std::string(columns[k].name));
      if (columns[k].name == "R" && *value <= -1)
        throw fault("R must be above -1; not " + text(*value));
      values_.push_back(columns[k].times_x() ? x * *value : *value);
    }
  }

  std::vector<double> knots(double node::*axis, const std::string& name) const {
    std::vector<double> values;
    values.reserve(nodes_.size());
    for (const node& each : nodes_) values.push_back(each.*axis);
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    if (values.size() < 2) {
      throw file_error(table_.lines().name() + ": a table needs at least two values of " + name);
    }
    for (std::size_t i = 1; i < values.size(); ++i) {
      if (values[i] > values[i - 1] * (1 + 1e-12)) continue;
      throw table_.lines().error_at(line_with(axis, values[i]),
                                    name + " = " + text(values[i], 17) + " differs from " +
                                        text(values[i - 1], 17) +
                                        " only by rounding; write them alike");
    }
    return values;
  }

  std::size_t line_with(double node::*axis, double value) const {
    return std::find_if(nodes_.begin(), nodes_.end(),
                        [&](const node& each) { return each.*axis == value; })
        ->line;
  }

  file_error missing(double x, double q2) const {
    return file_error(table_.lines().name() + ": the node " + place(x, q2) +
                      " is missing; every x needs every Q2 (this x is in line " +
                      std::to_string(line_with(&node::x, x)) + " and this Q2 in line " +
                      std::to_string(line_with(&node::q2, q2)) + ")");
  }

  std::ifstream in_;
  table_reader table_;
  std::vector<std::size_t> places_;  ///< of `columns` in the schema
  std::vector<node> nodes_;
  std::vector<double> values_;
};

}  // namespace polrad::detail::structure_file
