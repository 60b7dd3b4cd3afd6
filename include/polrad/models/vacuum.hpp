#pragma once

#include <array>
#include <cmath>
#include <numbers>

#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

/// One lepton loop's share of δ_vac^l.
inline double lepton_loop(double q2, double m2) {
  const double r = q2 / m2;
  // The closed form cancels for Q² ≪ m². At the switch both are good to 1e-10.
  if (r < 0.04) {
    return r *
           math::horner(r, std::array{2.0 / 15, -1.0 / 70, 2.0 / 945, -1.0 / 2772, 2.0 / 30030});
  }
  const double beta = std::sqrt(1 + 4 / r);
  return 8 / (3 * r) - 10.0 / 9 +
         2.0 / 3 * (1 - 2 / r) * beta * std::log(r * (1 + beta) * (1 + beta) / 4);
}

}  // namespace detail

namespace models {

/// δ_vac^l + δ_vac^h: the three lepton loops exactly, and the fit of the hadronic part that
/// POLRAD 2.0 uses, with that program's constants.
struct vacuum_burkhardt_pietrzyk {
  double operator()(double q2) const {
    double leptons = 0;
    for (const double m2 : {2.6110e-7, 0.0111637, 3.18301}) leptons += detail::lepton_loop(q2, m2);

    const auto fit = [q2](double a, double b, double c) { return a + b * std::log1p(c * q2); };
    const double hadrons = q2 < 1    ? fit(1.345e-9, 2.302e-3, 4.091)
                           : q2 < 64 ? fit(1.512e-3, 2.822e-3, 1.218)
                                     : fit(1.1344e-3, 3.0680e-3, 0.99992);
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
