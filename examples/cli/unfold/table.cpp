#include "table.hpp"

#include <cmath>
#include <memory>

#include <polrad/core/errors.hpp>

#include "../csv.hpp"

namespace polrad::cli {
namespace {

/// The covariance grows with its square.
constexpr std::size_t most_values = 5000;

/// `columns` are a value and its error, once or twice, and then the flag. Returns what is wrong.
std::string take_values(unfold_row& row, const std::vector<extra_column>& columns) {
  if (!row.given.problem.empty()) return row.given.problem;
  const auto& cells = row.given.extras;
  for (std::size_t k = 0; k < columns.size() / 2; ++k) {
    row.read[k] = {*cells[2 * k], *cells[2 * k + 1]};

    if (row.read[k].error <= 0)
      return columns[2 * k + 1].name + " must be positive; not " + exact_text(row.read[k].error);
    // Outside these limits the weights and their products leave the range of a double.
    if (row.read[k].error < 1e-60 || row.read[k].error > 1e60)
      return columns[2 * k + 1].name + " is not between 1e-60 and 1e60";
    if (std::abs(row.read[k].value) > 1e60) return columns[2 * k].name + " is beyond 1e60";
  }
  const double flag = cells.back().value_or(1);
  if (flag != 0 && flag != 1)
    return columns.back().name + " must be 0 or 1; not " + exact_text(flag);
  row.in_fit = flag == 1;
  return "";
}

}  // namespace

unfold_table read_measurements(const unfold_settings& settings, const experiment& setup) {
  const std::size_t count = choose_quantity(settings).count();
  std::vector<extra_column> columns;
  for (std::size_t k = 0; k < count; ++k) {
    columns.push_back({settings.value_columns[k]});
    columns.push_back({.name = settings.error_columns[k], .is_error = true});
  }
  const bool named = !settings.fit_column.empty();
  columns.push_back({named ? settings.fit_column : "in_fit", named});
  const std::unique_ptr<point_source> points =
      open_points(settings.calculation.points, settings.calculation.common.beam, columns);

  unfold_table table;
  table.source = points->describe();
  for (input_point given; points->next(given);) {
    if (table.rows.size() == most_values / count) {
      throw file_error("too many rows: an unfolding takes at most " +
                       std::to_string(most_values / count));
    }
    unfold_row& row = table.rows.emplace_back();
    row.given = given;
    try {
      if (given.problem.empty()) row.point = setup.locate(given);
      const std::string fault = take_values(row, columns);
      if (!fault.empty()) row.problem = "line " + std::to_string(given.line) + ": " + fault;
    } catch (const kinematics_error& cause) {
      row.problem = cause.what();
    }
  }
  if (table.rows.empty()) throw file_error("too few points: the table has no rows");
  return table;
}

}  // namespace polrad::cli
