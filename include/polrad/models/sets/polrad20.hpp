#pragma once

#include <concepts>

#include <polrad/models/combine.hpp>
#include <polrad/models/elastic/amroun.hpp>
#include <polrad/models/elastic/bilenkaya.hpp>
#include <polrad/models/elastic/kobushkin.hpp>
#include <polrad/models/elastic/mccarthy.hpp>
#include <polrad/models/elastic/neutron.hpp>
#include <polrad/models/elastic/nuclear_charge.hpp>
#include <polrad/models/f2/detail/from_pair.hpp>
#include <polrad/models/f2/nmc8.hpp>
#include <polrad/models/model_set.hpp>
#include <polrad/models/nuclear/fermi_momentum.hpp>
#include <polrad/models/nuclear/smirnov_ratio.hpp>
#include <polrad/models/nuclear/suppression.hpp>
#include <polrad/models/r/r1990.hpp>
#include <polrad/models/spin/a1_fits.hpp>
#include <polrad/models/spin/a1_nuclear.hpp>
#include <polrad/models/vacuum.hpp>
#include <polrad/targets/target.hpp>

/// The set `polrad20`: the default models of POLRAD 2.0, with g₂ = b₁…₄ = 0. A set's type spells
/// out all its models, so these functions promise only that it is a `models_policy`.
namespace polrad {

POLRAD_COLD inline models_policy auto polrad20(const proton& /*target*/) {
  return model_set(f2(models::f2_nmc8_proton{}), r_ratio(models::r1990{}), a1(models::a1_p1{}),
                   elastic(models::elastic_bilenkaya{}),
                   vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

POLRAD_COLD inline models_policy auto polrad20(const deuteron& /*target*/) {
  return model_set(f2(models::f2_nmc8_deuteron{}), r_ratio(models::r1990{}), a1(models::a1_d1{}),
                   elastic(models::elastic_kobushkin{}), nucleons(models::nucleons_bilenkaya{}),
                   suppression(models::suppression_stein{}),
                   vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

POLRAD_COLD inline models_policy auto polrad20(const helium3& /*target*/) {
  return model_set(f2(models::weighted_sum(1.0 / 3, models::f2_nmc8_proton{}, 2.0 / 3,
                                           models::f2_nmc8_deuteron{})),
                   r_ratio(models::r1990{}), a1(models::a1_h1{}),
                   elastic(models::elastic_mccarthy{}), nucleons(models::nucleons_bilenkaya{}),
                   suppression(models::suppression_fermi_gas(0.164)),
                   vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

/// POLRAD 2.0 has neither a neutron nor tritium, so these two are made of its other models. They
/// are templates, so that only a program that uses them compiles them.
template <std::derived_from<neutron> Target>
POLRAD_COLD models_policy auto polrad20(const Target& target) {
  return model_set(
      f2(detail::f2_from_pair(target, models::f2_nmc8_proton{}, models::f2_nmc8_deuteron{})),
      r_ratio(models::r1990{}), a1(models::a1_neutron{}),
      elastic(models::elastic_neutron<models::nucleons_bilenkaya>{}),
      vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

template <std::derived_from<tritium> Target>
POLRAD_COLD models_policy auto polrad20(const Target& target) {
  return model_set(
      f2(detail::f2_from_pair(target, models::f2_nmc8_proton{}, models::f2_nmc8_deuteron{})),
      r_ratio(models::r1990{}), a1(models::a1_nuclear(target)),
      elastic(models::elastic_amroun_tritium{}), nucleons(models::nucleons_bilenkaya{}),
      suppression(models::suppression_fermi_gas(0.164)),
      vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

POLRAD_COLD inline models_policy auto polrad20(const nucleus<spin::zero>& target) {
  return model_set(
      f2(models::product(models::f2_nmc8_deuteron{}, models::f2_ratio_smirnov(target.a))),
      r_ratio(models::r1990{}), elastic(models::elastic_nuclear_charge(target.z, target.a)),
      nucleons(models::nucleons_bilenkaya{}),
      suppression(models::suppression_fermi_gas(models::fermi_momentum(target.a))),
      vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

}  // namespace polrad
