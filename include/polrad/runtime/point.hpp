/// What the run-time layer computes from. Valid C++17.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace polrad::runtime {

/// Fill in one pair of variables: x and y, x and Q², or E′ and θ. What else is given here takes the
/// place of the option of that name.
struct point {
  std::optional<double> x{};
  std::optional<double> y{};
  std::optional<double> q2{};      ///< GeV²
  std::optional<double> eprime{};  ///< the scattered lepton's energy in GeV
  std::optional<double> theta{};   ///< its angle to the lepton beam in degrees

  std::optional<double> beam{};  ///< GeV
  std::optional<double> z{};     ///< for `sidis`; with the option `z-min`, the lower limit
};

/// For `unfold`: what was measured at a point, with its standard deviation.
struct measured_values {
  std::optional<double> value{};
  std::optional<double> error{};
  std::optional<double> value2{};  ///< only for the quantity `g1g2`
  std::optional<double> error2{};
  bool in_fit = true;  ///< if not, the point is corrected but kept out of the fit
};

/// One row of a table.
struct row {
  point at{};
  measured_values measured{};

  std::size_t line = 0;   ///< in the file; 0 if there is none
  std::string problem{};  ///< why the row cannot be used; `at` then has what could be read
  std::vector<std::string> warnings{};
};

}  // namespace polrad::runtime
