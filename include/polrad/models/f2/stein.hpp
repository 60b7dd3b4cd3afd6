#pragma once

#include <array>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::models {

/// The proton's F₂ at low Q² above the resonances.
struct f2_stein : detail::formula<f2_stein> {
  template <number T>
  static T evaluate(const T& x, const T& q2) {
    using namespace detail::math;
    const T w2 = detail::w2_at(x, q2);
    const T u = w2 / (w2 + q2);
    const T tau = q2 * (1 / (4 * detail::nucleon_mass2));
    // 1/G = 1 + rise. The 1 is cancelled by hand, so that the digits survive as Q² → 0.
    const T rise =
        q2 * horner(q2, std::array{0.61 + 2.31 + 0.04, 0.61 * 2.31 + 0.04 * (0.61 + 2.31),
                                   0.61 * 2.31 * 0.04});
    const T inelastic_share =
        (rise * (2 + rise) * (1 + tau) - 6.7841 * tau) / (square<T>(1 + rise) * (1 + tau));
    return inelastic_share * power<3>(u) *
           horner(u, std::array{1.0621, -2.2594, 10.54, -15.8277, 6.7931});
  }

  static model_info info() {
    return detail::of_proton({.name = "stein",
                              .citation = "Stein et al., Phys. Rev. D12 (1975) 1884",
                              .q2_range = {0, 6},
                              .w2_range = {.low = 4}});
  }
};

}  // namespace polrad::models
