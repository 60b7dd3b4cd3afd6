#pragma once

#include <cmath>
#include <concepts>
#include <cstddef>
#include <string>

#include <polrad/models/detail/evaluate.hpp>
#include <polrad/models/detail/parton_roles.hpp>
#include <polrad/targets/polarization.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::detail {

/// Whether a polarization policy may turn out to lie along the beam.
template <class Polarization>
inline constexpr bool may_be_longitudinal =
    !std::same_as<Polarization, transverse> && !std::same_as<Polarization, normal>;

/// Whether a type of set has places for the partons that a calculation needs.
template <models_policy Set, bool Polarized>
inline constexpr bool has_parton_slots = has_slot<Set, slot::densities> &&
                                         (!Polarized || has_slot<Set, slot::helicities>);

/// Refuses what the parton model of a `process` cannot serve.
template <target_policy Target, models_policy Set>
void check_parton_model(const std::string& process, const Target& target, const Set& set,
                        bool polarized, const spin_direction& axis) {
  if (polarized && std::hypot(axis.transverse, axis.normal) > 1e-9) {
    throw argument_error(
        "the " + process +
        " correction needs a longitudinal target: the parton model has no transverse spin");
  }
  if (!holds<slot::densities>(set) || (polarized && !holds<slot::helicities>(set))) {
    throw argument_error("the " + process + " correction needs parton densities" +
                         (polarized ? " and helicity densities" : "") + "; the set grv94 has them");
  }
  if constexpr (has_slot<Set, slot::densities>) {
    const auto& in = inputs::get<slot::densities>(set);
    check_partons(in.source, *in.info, false, target.z, target.a);
  }
  if constexpr (has_slot<Set, slot::helicities>) {
    const auto& in = inputs::get<slot::helicities>(set);
    if (polarized) check_partons(in.source, *in.info, true, target.z, target.a);
  }
}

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

/// x times the target's densities, per nucleon. A model of the target itself is taken as it is.
template <target_policy Target, models_policy Set>
basic_partons<batch> target_densities(const Target& target, const Set& set, const batch& x,
                                      const batch& q2) {
  const bool whole = is_whole_target(*inputs::get<slot::densities>(set).info);
  const double protons = whole ? 1 : static_cast<double>(target.z) / target.a;
  return nucleon_partons<slot::densities>(set, protons, 1 - protons, x, q2);
}

/// The same for the helicity densities, with the nucleons' effective polarizations. `along` is the
/// spin's component along the lepton beam.
template <target_policy Target, models_policy Set>
basic_partons<batch> target_helicities(const Target& target, const Set& set, double along,
                                       const batch& x, const batch& q2) {
  if (is_whole_target(*inputs::get<slot::helicities>(set).info)) {
    return nucleon_partons<slot::helicities>(set, along, 0, x, q2);
  }
  const double protons = static_cast<double>(target.z) / target.a;
  return nucleon_partons<slot::helicities>(set, along * protons * target.proton_polarization,
                                           along * (1 - protons) * target.neutron_polarization, x,
                                           q2);
}

}  // namespace polrad::detail
