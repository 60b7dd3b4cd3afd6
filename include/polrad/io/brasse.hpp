#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <istream>
#include <string>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/io/detail/table_reader.hpp>
#include <polrad/models/f2/brasse.hpp>

namespace polrad {

namespace detail {

/// `name` stands for the stream in messages.
inline models::f2_brasse read_brasse(std::istream& in, const std::string& name) {
  // Far above every published coefficient, and far below one that has lost its decimal point.
  constexpr double largest_coefficient = 20;
  const table_schema schema{.columns = {{"W", dimension::energy},
                                        {"a_hi"},
                                        {"b_hi"},
                                        {"c_hi"},
                                        {"a_mid"},
                                        {"b_mid"},
                                        {"c_mid"},
                                        {"a_lo"},
                                        {"b_lo"},
                                        {"c_lo"}},
                            .layouts = {{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}}};
  table_reader reader(in, name, schema);

  brasse_table table;
  std::array<std::size_t, brasse_table::size> line_of{};
  for (table_row row; reader.next(row);) {
    const auto fault = [&](const std::string& cause) {
      return reader.lines().error_at(row.line, cause);
    };
    if (!row.problem.empty()) throw fault(row.problem);

    const double w = row.values[0].value();
    const auto index = static_cast<std::size_t>(std::lround(brasse_table::position(w)));
    if (!(std::abs(w - brasse_table::mass(index)) < 1e-6)) {
      throw fault("W = " + text(w) + " GeV is not in Brasse's table; the nearest is " +
                  text(brasse_table::mass(index)));
    }
    if (line_of[index] != 0) {
      throw fault("W = " + text(w) + " GeV is already in line " + std::to_string(line_of[index]));
    }
    line_of[index] = row.line;

    for (std::size_t k = 1; k < schema.columns.size(); ++k) {
      const double value = row.values[k].value();
      if (!(std::abs(value) <= largest_coefficient)) {
        throw fault(schema.columns[k].name + " = " + text(value) +
                    " is too large for a coefficient; the limit is " + text(largest_coefficient));
      }
      table.rows[index][k - 1] = value;
    }
  }

  for (std::size_t index = 0; index < brasse_table::size; ++index) {
    if (line_of[index] != 0) continue;
    throw reader.lines().error_at(
        reader.lines().line_number(),
        "the table ends without a row for W = " + text(brasse_table::mass(index)) + " GeV");
  }
  return models::f2_brasse(table);
}

}  // namespace detail

/// Reads Brasse's coefficients from a table with the columns W, a_hi, b_hi, c_hi, a_mid, b_mid,
/// c_mid, a_lo, b_lo and c_lo, and one row for each of the 56 published W from 1.11 to 1.99 GeV.
/// Throws `file_error` with the line and the cause.
inline models::f2_brasse read_brasse(const std::filesystem::path& path) {
  std::ifstream file = detail::open_input(path);
  return detail::read_brasse(file, path.string());
}

}  // namespace polrad
