#pragma once

#include <cmath>
#include <concepts>

namespace polrad::detail {

/// Where a rising function passes through zero in [low, high], or the end nearest to that. This is
/// the Illinois variant of false position; a few steps suffice for the nearly linear uses here.
/// Boost.Math's `toms748_solve` would add a second to the compilation of every user's program.
template <std::invocable<double> Function>
double rising_root(const Function& f, double low, double high) {
  double at_low = f(low);
  double at_high = f(high);
  if (!(at_low < 0)) return low;
  if (!(at_high > 0)) return high;
  double root = low;
  int side = 0;
  for (int step = 0; step < 100; ++step) {
    const double before = root;
    root = low + (high - low) * at_low / (at_low - at_high);
    const double value = f(root);
    if (value == 0 || std::abs(root - before) <= 1e-14 * std::abs(root)) break;
    const int now = value < 0 ? -1 : 1;
    (now < 0 ? low : high) = root;
    (now < 0 ? at_low : at_high) = value;
    if (now == side) (now < 0 ? at_high : at_low) /= 2;
    side = now;
  }
  return root;
}

}  // namespace polrad::detail
