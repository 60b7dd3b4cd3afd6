#pragma once

#include <string>
#include <vector>

#include <polrad/core/parts.hpp>

namespace polrad {

/// What one variation does at one point. Its sign correlates the points.
struct model_shift {
  std::string name;
  std::string family;

  double rc_factor = 0;  ///< the change of observed/born

  /// The change of the Born asymmetry that an analysis extracts from a fixed measured one:
  /// Δborn − Δobserved/f, with f = 1 − (elastic + quasielastic)/observed.
  double asymmetry = 0;

  /// The changes of the cross sections, in nb per nucleon.
  detail::parts_up_to<double, 2> born{};
  detail::parts_up_to<double, 2> observed{};
};

/// The largest shift of each family, and the families in quadrature.
struct uncertainty_result {
  double rc_factor_error = 0;
  double asymmetry_error = 0;
  std::vector<model_shift> shifts{};
};

}  // namespace polrad
