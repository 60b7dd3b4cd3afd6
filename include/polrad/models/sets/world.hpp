#pragma once

#include <concepts>

#include <polrad/models/elastic/rational.hpp>
#include <polrad/models/nuclear/scaling_response.hpp>
#include <polrad/models/nuclear/smeared.hpp>
#include <polrad/models/sets/modern.hpp>

/// The set `world`, which agrees with measured cross sections through the resonances, the
/// quasi-elastic peak and beyond x = 1. These functions promise only that it is a `models_policy`.
namespace polrad {
namespace detail {

/// `modern` for a nucleus, with moving nucleons.
template <target_policy Target, q2_model<nucleon_form_factors> Nucleons>
models_policy auto with_fermi_motion(const Target& target, const Nucleons& bound) {
  const models::f2_smeared inelastic(target);
  return model_set(f2(inelastic), r_ratio(models::r_smeared(inelastic)),
                   inputs::get<slot::elastic>(modern(target)), nucleons(bound),
                   quasielastic_response(models::response_scaling(target)),
                   vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

template <target_policy Target>
models_policy auto few_body_world(const Target& target) {
  return with_fermi_motion(target, models::nucleons_kelly{})
      .with(inputs::get<slot::g1>(modern(target)), g2(models::g2_wandzura_wilczek{}));
}

}  // namespace detail

template <target_policy Target>
requires std::derived_from<Target, proton> || std::derived_from<Target, neutron>
    POLRAD_COLD models_policy auto world(const Target& target) {
  return modern(target);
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

template <std::derived_from<nucleus<spin::zero>> Target>
POLRAD_COLD models_policy auto world(const Target& target) {
  return detail::with_fermi_motion(nucleus<spin::zero>(target), models::nucleons_f1f220{});
}

}  // namespace polrad
