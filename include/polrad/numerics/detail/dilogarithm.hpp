#pragma once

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

}  // namespace polrad::detail
