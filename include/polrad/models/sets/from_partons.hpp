#pragma once

#include <polrad/models/model_set.hpp>
#include <polrad/models/partons/structure_functions.hpp>

namespace polrad {

/// `base` with these parton densities, and with the target's F₂ made from them.
template <models_policy Set, target_policy Target, x_q2_model<partons> Densities>
models_policy auto from_partons(const Set& base, const Target& target, const Densities& quarks) {
  return base.with(f2(models::f2_from_partons(target, quarks)), densities(quarks));
}

/// The same with helicity densities and g₁. A g₂ of `base` stays as it is.
template <models_policy Set, target_policy Target, x_q2_model<partons> Densities,
          x_q2_model<partons> Helicities>
models_policy auto from_partons(const Set& base, const Target& target, const Densities& quarks,
                                const Helicities& polarized) {
  return from_partons(base, target, quarks)
      .with(g1(models::g1_from_partons(target, polarized)), helicities(polarized));
}

}  // namespace polrad
