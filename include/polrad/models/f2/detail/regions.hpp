#pragma once

#include <concepts>

#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

/// Rules that carry a fit beyond its region, or join it to the fit of the next one.
namespace polrad::detail {

/// Rises from 0 to 1 across the interval, with no kink at either end.
template <number T>
T joining_weight(const T& value, const interval& across) {
  using namespace math;
  const T u = min(max((value - across.low) * (1 / (across.high - across.low)), 0), 1);
  return u * u * (3 - 2 * u);
}

/// `below()` turning into `above()` as `value` crosses the interval. Each is called only if a lane
/// needs it, and may be NaN in the lanes that do not.
template <number T, std::invocable Below, std::invocable Above>
T joined(const T& value, const interval& across, const Below& below, const Above& above) {
  using namespace math;
  if (smallest(value) >= across.high) return above();
  const T low = below();
  if (largest(value) <= across.low) return low;
  const T high = above();
  const T between = low + joining_weight(value, across) * (high - low);
  return if_less(across.low, value, if_less(value, across.high, between, high), low);
}

/// The x that has the same W at `other_q2`.
template <number T>
T x_at_same_w(const T& x, const T& q2, const T& other_q2) {
  return other_q2 * x / (other_q2 * x + q2 * (1 - x));
}

/// `fit(x, Q²)` from `floor` up. Below, its value at the same W and Q² = `floor` is scaled as
/// Q²/(Q² + m²), with m² = 0.5 GeV² as in GD11-P, so that it vanishes like F₂ at the photon point.
template <number T, std::invocable<T, T> Fit>
T continued_to_photon_point(const T& x, const T& q2, double floor, const Fit& fit) {
  using namespace math;
  if (smallest(q2) >= floor) return fit(x, q2);
  constexpr double mass2 = 0.5;
  const T held = max(q2, floor);
  return fit(x_at_same_w(x, q2, held), held) * q2 * (held + mass2) / (held * (q2 + mass2));
}

/// Fits of the resonances run wild at large Q². Above this one, in GeV², they are held at it and
/// scaled as Q⁻⁶, which is how F₂ ∝ (1 − x)³ falls at fixed W.
inline constexpr double resonance_q2_ceiling = 10;

}  // namespace polrad::detail
