#pragma once

#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

/// The logarithmic term that the SLAC fits of R share.
template <number T>
POLRAD_INLINE T slac_r_logarithm(const T& x, const T& q2) {
  using namespace math;
  constexpr double width2 = 0.125 * 0.125;
  const T denominator = (1 + q2) * (width2 + x * x);
  return (denominator + 12 * width2 * q2) / (denominator * log(25 * q2));
}

}  // namespace detail

namespace models {

/// Whitlow's fit of R = σ_L/σ_T, the mean of three forms. Below Q² = 0.35 GeV² it is frozen.
struct r1990 : detail::formula<r1990> {
  template <number T>
  static T evaluate(const T& x, const T& any_q2) {
    using namespace detail::math;
    const T q2 = max(any_q2, 0.35);
    const T q4 = q2 * q2;
    const T a = sqrt(sqrt(q4 * q4 + power<4>(1.8979)));
    const T b = q2 * (q4 + 0.09);
    const T c = sqrt(square<T>(q2 - 5 * power<5>(T(1 - x))) + square(2.1081));
    const T powers =
        ((0.4671 * c + 0.5088 * a) * b + (0.5747 * (q4 + 0.09) - 0.3534 * q2) * a * c) /
        (a * b * c);
    return 1.0 / 3 * ((0.0672 + 0.0635 + 0.0599) * detail::slac_r_logarithm(x, q2) + powers);
  }

  static model_info info() {
    return {.name = "r1990",
            .citation = "Whitlow et al., Phys. Lett. B250 (1990) 193",
            .q2_breaks = {0.35}};
  }
};

}  // namespace models
}  // namespace polrad
