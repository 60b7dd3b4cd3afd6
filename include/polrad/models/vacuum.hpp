#pragma once

#include <array>
#include <cmath>
#include <numbers>

#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

/// One lepton loop's share of δ_vac^l.
template <number T>
T lepton_loop(const T& q2, double m2) {
  using namespace math;
  const T r = q2 / m2;
  const T beta = sqrt(1 + 4 / r);
  // The closed form cancels for Q² ≪ m². At the switch both are good to 1e-10.
  return if_less(
      r, 0.04, r * horner(r, std::array{2.0 / 15, -1.0 / 70, 2.0 / 945, -1.0 / 2772, 2.0 / 30030}),
      8 / (3 * r) - 10.0 / 9 + 2.0 / 3 * (1 - 2 / r) * beta * log(r * (1 + beta) * (1 + beta) / 4));
}

}  // namespace detail

namespace models {

/// δ_vac^l + δ_vac^h: the three lepton loops exactly, and the fit of the hadronic part that
/// POLRAD 2.0 uses, with that program's constants.
struct vacuum_burkhardt_pietrzyk : detail::formula<vacuum_burkhardt_pietrzyk> {
  template <number T>
  T evaluate(const T& q2) const {
    using namespace detail::math;
    T leptons = 0;
    for (const double m2 : {2.6110e-7, 0.0111637, 3.18301}) leptons += detail::lepton_loop(q2, m2);

    const auto by_range = [&q2](double low, double middle, double high) {
      return if_less(q2, 1, T(low), if_less(q2, 64, T(middle), T(high)));
    };
    const T hadrons =
        by_range(1.345e-9, 1.512e-3, 1.1344e-3) +
        by_range(2.302e-3, 2.822e-3, 3.0680e-3) * log1p(by_range(4.091, 1.218, 0.99992) * q2);
    return leptons + 2 * std::numbers::pi / 0.00729735 * hadrons;
  }

  static model_info info() {
    return {.name = "burkhardt-pietrzyk",
            .citation = "Burkhardt and Pietrzyk, Phys. Lett. B356 (1995) 398",
            .q2_breaks = {1, 64}};
  }
};

}  // namespace models
}  // namespace polrad
