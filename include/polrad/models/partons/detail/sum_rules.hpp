#pragma once

#include <cmath>

#include <polrad/models/model.hpp>

namespace polrad::detail {

/// The Q² in GeV² at which a model's values are inspected to learn what it holds.
inline constexpr double probe_q2 = 10;

/// The integrals over x that the sum rules fix.
struct parton_sums {
  double up = 0;        ///< of u − ū
  double down = 0;      ///< of d − d̄
  double momentum = 0;  ///< of x times all partons

  /// 3 for the densities per nucleon of any target, less what lies below the range.
  double valence() const { return up + down; }

  /// Z/A, since u − d is 1 for a proton and −1 for a neutron.
  double proton_share() const { return 0.5 + 1.5 * (up - down) / valence(); }
};

/// By the midpoint rule in ln x, over a range with a positive lower end.
template <x_q2_model<partons> Partons>
parton_sums sums_of(const Partons& source, const interval& x_range) {
  constexpr int steps = 500;
  const double step = std::log(x_range.high / x_range.low) / steps;
  parton_sums sums;
  for (int i = 0; i < steps; ++i) {
    const double x = x_range.low * std::exp((i + 0.5) * step);
    const partons p = source(x, probe_q2);
    sums.up += step * (p.u - p.ubar);
    sums.down += step * (p.d - p.dbar);
    for (const auto flavour : flavours<double>) sums.momentum += step * x * (p.*flavour);
  }
  return sums;
}

}  // namespace polrad::detail
