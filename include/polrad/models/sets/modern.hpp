#pragma once

#include <concepts>

#include <polrad/models/combine.hpp>
#include <polrad/models/elastic/abbott.hpp>
#include <polrad/models/elastic/amroun.hpp>
#include <polrad/models/elastic/neutron.hpp>
#include <polrad/models/elastic/nuclear_charge.hpp>
#include <polrad/models/elastic/ye.hpp>
#include <polrad/models/f2/modern.hpp>
#include <polrad/models/model_set.hpp>
#include <polrad/models/nuclear/fermi_momentum.hpp>
#include <polrad/models/nuclear/smirnov_ratio.hpp>
#include <polrad/models/nuclear/suppression.hpp>
#include <polrad/models/r/modern.hpp>
#include <polrad/models/spin/a1_fits.hpp>
#include <polrad/models/spin/a1_nuclear.hpp>
#include <polrad/models/spin/b1_hermes.hpp>
#include <polrad/models/spin/wandzura_wilczek.hpp>
#include <polrad/models/vacuum.hpp>
#include <polrad/targets/target.hpp>

/// The set `modern`, for every Q² from zero and every W from the pion threshold. As with
/// `polrad20`, these functions promise only that the set is a `models_policy`.
namespace polrad {

POLRAD_COLD inline models_policy auto modern(const proton& /*target*/) {
  return model_set(f2(models::f2_modern_proton{}), r_ratio(models::r_modern{}), a1(models::a1_p1{}),
                   g2(models::g2_wandzura_wilczek{}), elastic(models::elastic_ye{}),
                   vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

POLRAD_COLD inline models_policy auto modern(const deuteron& /*target*/) {
  return model_set(f2(models::f2_modern_deuteron{}), r_ratio(models::r_modern{}),
                   a1(models::a1_d1{}), g2(models::g2_wandzura_wilczek{}), b1(models::b1_hermes{}),
                   elastic(models::elastic_abbott2{}), nucleons(models::nucleons_ye{}),
                   suppression(models::suppression_stein{}),
                   vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

POLRAD_COLD inline models_policy auto modern(const helium3& target) {
  return model_set(f2(detail::modern_f2_mixture(1 - detail::proton_share(target))),
                   r_ratio(models::r_modern{}), a1(models::a1_nuclear(target)),
                   g2(models::g2_wandzura_wilczek{}), elastic(models::elastic_amroun{}),
                   nucleons(models::nucleons_ye{}),
                   suppression(models::suppression_fermi_gas(models::fermi_momentum(target.a))),
                   vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

template <std::derived_from<neutron> Target>
POLRAD_COLD models_policy auto modern(const Target& /*target*/) {
  return model_set(f2(models::f2_modern_neutron{}), r_ratio(models::r_modern{}),
                   a1(models::a1_neutron{}), g2(models::g2_wandzura_wilczek{}),
                   elastic(models::elastic_neutron<models::nucleons_ye>{}),
                   vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

template <std::derived_from<tritium> Target>
POLRAD_COLD models_policy auto modern(const Target& target) {
  return modern(helium3{}).with(f2(detail::modern_f2_mixture(1 - detail::proton_share(target))),
                                a1(models::a1_nuclear(target)),
                                elastic(models::elastic_amroun_tritium{}));
}

/// F₂ is that of the nucleus's own Z protons and N neutrons, times the nuclear ratio.
POLRAD_COLD inline models_policy auto modern(const nucleus<spin::zero>& target) {
  return model_set(f2(models::product(detail::modern_f2_mixture(1 - detail::proton_share(target)),
                                      models::f2_ratio_smirnov(target.a))),
                   r_ratio(models::r_modern{}),
                   elastic(models::elastic_nuclear_charge(target.z, target.a)),
                   nucleons(models::nucleons_ye{}),
                   suppression(models::suppression_fermi_gas(models::fermi_momentum(target.a))),
                   vacuum_polarization(models::vacuum_burkhardt_pietrzyk{}));
}

}  // namespace polrad
