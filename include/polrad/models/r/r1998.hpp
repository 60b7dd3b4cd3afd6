#pragma once

#include <array>

#include <polrad/models/model.hpp>
#include <polrad/models/r/r1990.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::models {

/// E143's fit of R = σ_L/σ_T, the mean of three forms. Below Q² = 0.35 GeV² it is proportional to
/// Q² at fixed x.
struct r1998 : detail::formula<r1998> {
  template <number T>
  static T evaluate(const T& x, const T& any_q2) {
    using namespace detail::math;
    const T q2 = max(any_q2, 0.35);
    const T q4 = q2 * q2;
    const T log_x = log(x);
    const T a = 0.5470 * horner(x, std::array{1.0, -0.3804, 0.5090}) * exp(-0.0285 * log_x) /
                sqrt(sqrt(q4 * q4 + power<4>(2.0621)));
    const T b = (0.6114 * (q4 + 0.09) - 0.3509 * q2) / (q2 * (q4 + 0.09)) *
                horner(x, std::array{1.0, -0.4611, 0.7172}) * exp(-0.0317 * log_x);
    const T peak = x * horner(x, std::array{12.3708, -43.1043, 41.7415});
    const T c = 0.4644 / sqrt(square<T>(q2 - peak) + square(1.8288));
    return 1.0 / 3 * min(any_q2 * (1 / 0.35), 1) *
           ((0.0485 + 0.0481 + 0.0577) * detail::slac_r_logarithm(x, q2) + a + b + c);
  }

  static model_info info() {
    return {.name = "r1998",
            .citation = "E143, hep-ex/9808028",
            .x_range = {0.005, 0.86},
            .q2_range = {0.5, 130},
            .q2_breaks = {0.35}};
  }
};

}  // namespace polrad::models
