#pragma once

#include <vector>

#include <polrad/models/elastic/abbott.hpp>
#include <polrad/models/elastic/amroun.hpp>
#include <polrad/models/elastic/mccarthy.hpp>
#include <polrad/models/elastic/neutron.hpp>
#include <polrad/models/elastic/rational.hpp>
#include <polrad/models/elastic/ye.hpp>
#include <polrad/models/f2/allm.hpp>
#include <polrad/models/f2/detail/regions.hpp>
#include <polrad/models/r/r1998.hpp>
#include <polrad/uncertainty/variation.hpp>

namespace polrad::detail {

/// Multiplies F₁, and so g₁ and g₂ at fixed asymmetries.
inline void scale_transverse(basic_structure_functions<batch>& sf, const batch& factor) {
  sf.f1 *= factor;
  sf.g1 *= factor;
  sf.g2 *= factor;
}

/// `factor(x, q2)` multiplies all structure functions.
template <std::invocable<batch, batch> Factor>
model_variation f2_variation(const char* name, const char* family, Factor factor) {
  return {
      .name = name,
      .family = family,
      .change = [factor](const batch& x, const batch& q2, basic_structure_functions<batch>& sf) {
        const batch value = factor(x, q2);
        sf.f2 *= value;
        scale_transverse(sf, value);
      }};
}

/// `other(x, q2, r)` takes the place of R at fixed F₂.
template <std::invocable<batch, batch, batch> Other>
model_variation r_variation(const char* name, Other other) {
  return {.name = name,
          .family = "r",
          .change = [other](const batch& x, const batch& q2, basic_structure_functions<batch>& sf) {
            const batch one_plus_r = if_less(
                0, sf.f1, sf.f2 * (q2 + 4 * nucleon_mass2 * x * x) / (2 * x * q2 * sf.f1), 1);
            scale_transverse(sf, one_plus_r / (1 + other(x, q2, one_plus_r - 1)));
          }};
}

POLRAD_COLD inline std::vector<model_variation> continuum_variations() {
  static constexpr interval above_resonances{3.5, 5};
  return {f2_variation("f2_norm", "f2", [](const batch&, const batch&) { return batch(1.03); }),
          f2_variation("f2_resonances", "f2",
                       [](const batch& x, const batch& q2) {
                         return 1.03 - 0.03 * joining_weight(w2_at(x, q2), above_resonances);
                       }),
          f2_variation("f2_allm97", "f2",
                       [](const batch& x, const batch& q2) {
                         return joined(
                             w2_at(x, q2), above_resonances, [] { return batch(1); },
                             [&] {
                               // Both vanish at x = 1, which a nucleus passes.
                               const batch held = min(x, 0.75);
                               return models::f2_allm97::evaluate(held, q2) /
                                      models::f2_gd11p::evaluate(held, q2);
                             });
                       }),
          r_variation("r_raised", [](const batch&, const batch& q2,
                                     const batch& r) { return 1.1 * r + 0.02 * q2 / (q2 + 0.1); }),
          r_variation("r_1998", [](const batch& x, const batch& q2, const batch&) {
            return models::r1998::evaluate(min(x, 0.999), q2);
          })};
}

/// The first of two fits that the set does not hold.
template <slot Slot, class Role, class First, class Second>
runtime_model_set other_fit(const runtime_model_set& set, const Role& role, const First& first,
                            const Second& second) {
  if (holds<Slot>(set) && inputs::get<Slot>(set).info->name == info_of(first).name)
    return model_set(role(second));
  return model_set(role(first));
}

POLRAD_COLD inline runtime_model_set other_form_factors(const nucleus<spin::half>& target,
                                                        const runtime_model_set& set) {
  using namespace models;
  if (target.a == 1 && target.z == 1)
    return other_fit<slot::elastic>(set, elastic, elastic_kelly{}, elastic_ye{});
  if (target.a == 1)
    return other_fit<slot::elastic>(set, elastic, elastic_neutron<nucleons_kelly>{},
                                    elastic_neutron<nucleons_ye>{});
  if (target.a == 2)
    return other_fit<slot::elastic>(set, elastic, elastic_abbott1{}, elastic_abbott2{});
  if (target.a == 3 && target.z == 2)
    return other_fit<slot::elastic>(set, elastic, elastic_mccarthy{}, elastic_amroun{});
  if (!holds<slot::elastic>(set)) return model_set<>();
  // Where there is one fit only, its radius grows by 2 %.
  const auto& own = inputs::get<slot::elastic>(set);
  model_info info = *own.info;
  for (double& each : info.q2_breaks) each /= 1.04;
  return model_set(elastic(vectorized([source = own.source]<number T>(const T& q2) {
                             return call<basic_form_factors>(source, T(1.04 * q2));
                           }),
                           info));
}

POLRAD_COLD inline std::vector<model_variation> peak_variations(const nucleus<spin::half>& target,
                                                                const runtime_model_set& set) {
  std::vector<model_variation> all{{.name = "elastic", .models = other_form_factors(target, set)},
                                   {"nucleons"},
                                   {"peak_norm", "peak"},
                                   {"peak_suppression", "peak"}};
  if (target.a == 1) return all;
  all[1].models =
      other_fit<slot::nucleons>(set, nucleons, models::nucleons_kelly{}, models::nucleons_ye{});
  all[2].quasielastic_factor = [](const batch&) { return batch(1.05); };
  all[3].quasielastic_factor = [](const batch& q2) {
    return 1 + 0.3 * math::falling_exp<batch>(20 * q2);
  };
  return all;
}

}  // namespace polrad::detail
