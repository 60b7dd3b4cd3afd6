#pragma once

#include <array>
#include <cmath>
#include <vector>

#include <polrad/models/nuclear/smeared.hpp>
#include <polrad/models/spin/nucleon.hpp>
#include <polrad/models/spin/wandzura_wilczek.hpp>
#include <polrad/uncertainty/variation.hpp>

namespace polrad::detail {

/// Adds to F₁A₁ = g₁ − γ²g₂ at fixed A₂.
inline void add_to_f1_a1(const batch& x, const batch& q2, const batch& step,
                         basic_structure_functions<batch>& sf) {
  const batch share = step * over_one_plus_gamma2(x, q2);
  sf.g1 += share;
  sf.g2 -= share;
}

/// Puts in the g₁/F₁ and g₂/F₁ of the set `world`. Empty if the set has them.
POLRAD_COLD inline decltype(model_variation::change) with_spin_of_world(
    const nucleus<spin::half>& target, const runtime_model_set& set) {
  if (holds<slot::g1>(set) && inputs::get<slot::g1>(set).info->citation == nucleon_spin_citation)
    return {};
  const auto put = [](const auto& first, const auto& second) {
    return [=](const batch& x, const batch& q2, basic_structure_functions<batch>& sf) {
      sf.g1 = sf.f1 * first.evaluate(x, q2);
      sf.g2 = sf.f1 * second.evaluate(x, q2);
    };
  };
  if (target.a == 1) {
    const models::a1_nucleon first(target);
    return put(first, models::g2_nucleon(first));
  }
  const models::a1_smeared first(target);
  return put(first, models::g2_smeared(first));
}

/// Of the polarization of the nucleus's main polarized nucleons, relative to it.
inline double polarization_error(const nucleus<spin::half>& target) {
  return target.a == 2 ? 0.016 : target.z <= 3 ? 0.024 : 0.3;
}

POLRAD_COLD inline std::vector<model_variation> spin_variations(const nucleus<spin::half>& target,
                                                                const runtime_model_set& set) {
  using functions = basic_structure_functions<batch>;
  std::vector<model_variation> all{{"a1_resonances", "a1"}, {"a1_world", "a1"}, {"a1_smooth"},
                                   {"g2_zero", "g2"},       {"g2_ww", "g2"},    {"polarization"},
                                   {"polarization_pair"}};
  const smooth_spin smooth(target);
  if (!smooth.is_polarized()) return all;

  all[1].change = with_spin_of_world(target, set);
  all[0].change = [smooth, of_world = all[1].change](const batch& x, const batch& q2,
                                                     functions& sf) {
    const batch window = 1 - joining_weight(w2_at(x, q2), {5, 7});
    if (math::largest(window) == 0) return;
    functions with = sf;
    if (of_world) of_world(x, q2, with);
    const batch resonances =
        with.g1 - 4 * nucleon_mass2 * x * x / q2 * with.g2 - sf.f1 * smooth.asymmetries(x, q2).a1;
    add_to_f1_a1(x, q2, 0.2 * window * resonances, sf);
  };
  all[2].change = [step = 0.01 * (std::abs(smooth.shares()[0]) + std::abs(smooth.shares()[1]))](
                      const batch& x, const batch& q2, functions& sf) {
    add_to_f1_a1(x, q2, step * sf.f1, sf);
  };
  all[3].change = [](const batch&, const batch&, functions& sf) { sf.g2 = 0; };
  if (!inputs::get<slot::g2>(set).indirect)
    all[4].models = model_set(g2(models::g2_wandzura_wilczek{}));
  if (target.a == 1) return all;

  const double error = polarization_error(target);
  all[5].proton_polarization = error * target.proton_polarization;
  all[5].neutron_polarization = error * target.neutron_polarization;
  all[5].change = [error](const batch&, const batch&, functions& sf) {
    sf.g1 *= 1 + error;
    sf.g2 *= 1 + error;
  };
  if (target.a != 3) return all;

  // The two like nucleons of ³He and ³H.
  const nucleus<spin::half> pair{target.z, 3, target.mass, target.z == 2 ? 0.004 : 0,
                                 target.z == 2 ? 0 : 0.004};
  all[6].proton_polarization = pair.proton_polarization;
  all[6].neutron_polarization = pair.neutron_polarization;
  all[6].change = [added = smooth_spin(pair)](const batch& x, const batch& q2, functions& sf) {
    add_to_f1_a1(x, q2, sf.f1 * added.asymmetries(x, q2).a1, sf);
  };
  return all;
}

}  // namespace polrad::detail
