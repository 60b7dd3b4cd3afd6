#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "settings.hpp"

namespace polrad::cli {

/// One row of input. Without a `problem`, it has all three numbers.
struct input_point {
  point_form form = point_form::x_y;
  std::optional<double> first;   ///< x, or E′ in GeV.
  std::optional<double> second;  ///< y, Q² in GeV², or θ in degrees.
  std::optional<double> beam;    ///< GeV.
  std::size_t line = 0;          ///< In the file; 0 in a scan.
  std::string problem;
  std::string warning;
  std::vector<std::optional<double>> extras;  ///< One for each `extra_column`.
};

/// A column of plain numbers that is read beside the point.
struct extra_column {
  std::string name;
  bool required = true;   ///< If not, it may be absent and its cells empty.
  bool is_error = false;  ///< Of the column before it; in HEPData, `name` is the error's label.
};

/// Gives the points of a table or a scan one by one.
class point_source {
 public:
  virtual ~point_source() = default;

  /// Returns false after the last point. Throws `file_error` if the rest cannot be read.
  virtual bool next(input_point& point) = 0;

  /// The share of the points already given, where their end is known.
  virtual std::optional<double> fraction_done() const = 0;

  /// Where the points and the beam energy come from, in one line.
  virtual std::string describe() const = 0;
};

/// `beam` serves the rows that have no energy of their own. Only a table has `extras`. Throws
/// `file_error` or `argument_error` if there is nothing to compute from.
std::unique_ptr<point_source> open_points(const point_settings& settings,
                                          std::optional<double> beam,
                                          const std::vector<extra_column>& extras = {});

}  // namespace polrad::cli
