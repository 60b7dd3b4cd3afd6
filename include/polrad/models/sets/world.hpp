#pragma once

#include <concepts>

#include <polrad/models/elastic/p_shell.hpp>
#include <polrad/models/elastic/rational.hpp>
#include <polrad/models/nuclear/scaling_response.hpp>
#include <polrad/models/nuclear/smeared.hpp>
#include <polrad/models/sets/modern.hpp>
#include <polrad/models/spin/nucleon.hpp>

/// The set `world`, which agrees with measured cross sections and asymmetries through the
/// resonances, the quasi-elastic peak and beyond x = 1. These functions promise only that it is a
/// `models_policy`.
namespace polrad {
namespace detail {

template <spin J, model_input Elastic, q2_model<nucleon_form_factors> Nucleons>
models_policy auto with_fermi_motion(const nucleus<J>& target, const Elastic& whole,
                                     const Nucleons& bound) {
  const models::f2_smeared inelastic(target);
  model_set set(f2(inelastic), r_ratio(models::r_smeared(inelastic)), whole, nucleons(bound),
                quasielastic_response(models::response_scaling(target)),
                vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
  if constexpr (J == spin::zero) {
    return set;
  } else {
    return set.with(a1(models::a1_smeared(inelastic)), g2_over_f1(models::g2_smeared(inelastic)));
  }
}

template <target_policy Target>
models_policy auto few_body_world(const Target& target) {
  return with_fermi_motion(target, inputs::get<slot::elastic>(modern(target)),
                           models::nucleons_kelly{});
}

template <target_policy Target>
models_policy auto nucleon_world(const Target& target) {
  const models::a1_nucleon asymmetry(target);
  return modern(target).with(a1(asymmetry), g2_over_f1(models::g2_nucleon(asymmetry)));
}

}  // namespace detail

template <std::derived_from<proton> Target>
POLRAD_COLD models_policy auto world(const Target& target) {
  return detail::nucleon_world(target);
}

template <std::derived_from<neutron> Target>
POLRAD_COLD models_policy auto world(const Target& target) {
  return detail::nucleon_world(target).with(f2(models::f2_world_neutron{}));
}

template <std::derived_from<deuteron> Target>
POLRAD_COLD models_policy auto world(const Target& target) {
  return detail::few_body_world(target).with(b1(models::b1_hermes{}));
}

template <target_policy Target>
requires std::derived_from<Target, helium3> || std::derived_from<Target, tritium>
    POLRAD_COLD models_policy auto world(const Target& target) {
  return detail::few_body_world(target);
}

/// Any unpolarized nucleus, and polarized ⁶Li, ⁷Li, ¹⁴N and ¹⁵N.
template <spin J>
POLRAD_COLD models_policy auto world(const nucleus<J>& target) {
  if constexpr (J == spin::zero) {
    return detail::with_fermi_motion(target,
                                     elastic(models::elastic_nuclear_charge(target.z, target.a)),
                                     models::nucleons_f1f220{});
  } else {
    return detail::with_fermi_motion(target, elastic(models::elastic_p_shell(target.z, target.a)),
                                     models::nucleons_f1f220{});
  }
}

}  // namespace polrad
