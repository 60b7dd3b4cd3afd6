#pragma once

#include <cstddef>

#include <polrad/models/detail/evaluate.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::detail {

/// The partons in the given slot of a set, per nucleon of a target with these shares of protons and
/// neutrons. The neutron follows from the proton by isospin.
template <slot Slot, models_policy Set>
basic_partons<batch> nucleon_partons(const Set& set, double protons, double neutrons,
                                     const batch& x, const batch& q2) {
  const auto& in = inputs::get<Slot>(set);
  const basic_partons<batch> p = call<basic_partons>(in.source, x, q2);
  basic_partons<batch> mixed;
  batch sum = 0;
  for (std::size_t f = 0; f < flavours<batch>.size(); ++f) {
    const std::size_t mirror = f < 4 ? f ^ 2U : f;  // u ↔ d
    mixed.*flavours<batch>[f] =
        protons * (p.*flavours<batch>[f]) + neutrons * (p.*flavours<batch>[mirror]);
    sum += p.*flavours<batch>[f];
  }
  if (!math::all_finite(sum)) refuse(in, sum, &x, q2);
  return mixed;
}

/// x times the target's densities, per nucleon.
template <target_policy Target, models_policy Set>
basic_partons<batch> target_densities(const Target& target, const Set& set, const batch& x,
                                      const batch& q2) {
  const double protons = static_cast<double>(target.z) / target.a;
  return nucleon_partons<slot::densities>(set, protons, 1 - protons, x, q2);
}

/// The same for the helicity densities, with the nucleons' effective polarizations.
template <target_policy Target, models_policy Set>
basic_partons<batch> target_helicities(const Target& target, const Set& set, const batch& x,
                                       const batch& q2) {
  const double protons = static_cast<double>(target.z) / target.a;
  return nucleon_partons<slot::helicities>(set, protons * target.proton_polarization,
                                           (1 - protons) * target.neutron_polarization, x, q2);
}

}  // namespace polrad::detail
