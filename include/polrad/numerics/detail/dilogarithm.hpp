#pragma once

#include <array>
#include <concepts>
#include <limits>

#include <polrad/numerics/detail/math.hpp>

namespace polrad::detail {

/// Re Li₂(x) for any real x, to the precision of `Real`. Boost.Math has no dilogarithm.
template <real_number Real>
Real dilogarithm(const Real& x) {
  using namespace math;
  Real zeta2 = square(pi<Real>()) / 6;
  if (x == 1) return zeta2;
  // The inversion, reflection and Landen identities bring the argument into [0, 1/2].
  if (x > 1) return 2 * zeta2 - square<Real>(log(x)) / 2 - dilogarithm<Real>(1 / x);
  if (x > 0.5) return zeta2 - log(x) * log(1 - x) - dilogarithm<Real>(1 - x);
  if (x < -1) return -zeta2 - square<Real>(log(-x)) / 2 - dilogarithm<Real>(1 / x);
  if (x < -0.5) return -square<Real>(log(1 - x)) / 2 - dilogarithm<Real>(x / (x - 1));

  const Real negligible = abs(x) * std::numeric_limits<Real>::epsilon();
  Real sum = x;
  Real x_to_n = x;
  for (int n = 2; abs(x_to_n) > negligible * n * n; ++n) {
    x_to_n *= x;
    sum += x_to_n / (n * n);
  }
  return sum;
}

/// By the series in u = −ln(1 − x) with Bernoulli's numbers.
template <std::same_as<batch> T>
T dilogarithm(const T& x) {
  using namespace math;
  const double zeta2 = square(pi<double>()) / 6;
  const batch rest = max(abs(1 - x), 1e-300);
  const batch log_rest = log(rest);
  const batch log_size = log(max(abs(x), 0.5));
  // Reflection from 1/2 to 2, and inversion beyond 2 and −1, keep |u| up to ln 2.
  const batch outside = abs(x - 0.5) - 1.5;
  const batch u = if_less(0, outside, log_size - log_rest, if_less(0.5, x, -log_size, -log_rest));
  constexpr std::array odd{1.0,
                           1.0 / 36,
                           -1.0 / 3600,
                           1.0 / 211680,
                           -1.0 / 10886400,
                           1.0 / 526901760,
                           -4.064761645144226e-11,
                           8.921691020456453e-13};
  const batch series = u * horner(u * u, odd) - 0.25 * u * u;
  return if_less(0, outside, if_less(0, x, 2 * zeta2, -zeta2) - 0.5 * log_size * log_size - series,
                 if_less(0.5, x, zeta2 - log_size * log_rest - series, series));
}

}  // namespace polrad::detail
