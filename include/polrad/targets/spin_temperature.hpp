#pragma once

#include <array>
#include <cmath>

#include <polrad/targets/target.hpp>

namespace polrad {
namespace detail {

/// The vector polarization of a nucleus at the given μ_N B/kT.
inline double thermal_polarization(int z, int a, double field) {
  struct magnet {
    int z, a, twice_spin;
    double moment;  ///< in nuclear magnetons
  };
  constexpr std::array<magnet, 6> known{{{1, 1, 1, 2.792847},
                                         {1, 2, 2, 0.857438},
                                         {3, 6, 2, 0.822047},
                                         {3, 7, 3, 3.256427},
                                         {7, 14, 2, 0.403761},
                                         {7, 15, 1, -0.283189}}};
  for (const magnet& each : known) {
    if (each.z != z || each.a != a) continue;
    double sum = 0;
    double aligned = 0;
    for (int twice_m = -each.twice_spin; twice_m <= each.twice_spin; twice_m += 2) {
      const double along = 1.0 * twice_m / each.twice_spin;
      const double population = std::exp(along * each.moment * field);
      sum += population;
      aligned += along * population;
    }
    return aligned / sum;
  }
  throw argument_error("a spin temperature is known for p, d, 6Li, 7Li, 14N and 15N; not for " +
                       nucleus_name(z, a));
}

}  // namespace detail

/// The vector polarization of `other` where `known` has `polarization` and both have one spin
/// temperature, as in a dynamically polarized solid. Throws `argument_error`.
template <target_policy Known, target_policy Other>
double equal_spin_temperature(const Known& known, double polarization, const Other& other) {
  if (!(std::abs(polarization) < 1))
    throw argument_error("a polarization lies between -1 and 1; not " + detail::text(polarization));
  const double sign = detail::thermal_polarization(known.z, known.a, 1) > 0 ? 1 : -1;
  double field = 0;
  for (int halving = 0; halving < 60; ++halving) {
    const double step = sign * std::ldexp(100.0, -halving);
    field += detail::thermal_polarization(known.z, known.a, field) < polarization ? step : -step;
  }
  return detail::thermal_polarization(other.z, other.a, field);
}

}  // namespace polrad
