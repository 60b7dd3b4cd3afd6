// The rows of an unfolding, as they are read and then filled in.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <polrad/kinematics/kinematics.hpp>
#include <polrad/unfolding/measured_value.hpp>

#include "../experiment.hpp"
#include "../point_source.hpp"
#include "settings.hpp"

namespace polrad::cli {

/// One value at one point, all in terms of the chosen quantity.
struct corrected_value {
  measured_value measured;
  measured_value born;
  double paper_error = 0;
  double curve = 0;

  /// The quantity is `offset` + `scale` × what the library extracts.
  double scale = 1;
  double offset = 0;
};

struct unfold_row {
  input_point given;
  std::optional<kinematics> point;
  std::array<measured_value, 2> read{};
  bool in_fit = true;

  std::string problem;  ///< Empty while the row is ok.
  std::array<std::optional<corrected_value>, 2> values;
  std::vector<std::string> warnings;
};

struct fit_summary {
  std::function<double(double x, double q2)> at;  ///< Of what the library extracts.
  std::vector<double> parameters;
  double chi2 = 0;
  int degrees_of_freedom = 0;
};

struct unfold_table {
  std::string source;  ///< Where the rows come from, in one line.
  std::vector<unfold_row> rows;

  std::vector<fit_summary> fits;  ///< Empty if the fit or the iteration failed.
  int steps = 0;                  ///< 0 if solved directly.
  /// Of two Born values that exist, each numbered k × `rows.size()` + row for `values[k]`.
  std::function<double(std::size_t, std::size_t)> covariance;
};

/// A row that cannot be used gets its `problem`. Throws `file_error` or `argument_error` if the
/// table cannot.
unfold_table read_measurements(const unfold_settings& settings, const experiment& setup);

}  // namespace polrad::cli
