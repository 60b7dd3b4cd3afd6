#pragma once

#include <polrad/models/partons/grsv96_fit.hpp>
#include <polrad/models/partons/grv94.hpp>
#include <polrad/models/sets/from_partons.hpp>
#include <polrad/models/sets/polrad20.hpp>

namespace polrad {

/// The set `grv94`: F₂ from GRV94, g₁ from `helicities_grsv96_fit`, and all else from `polrad20`.
/// It has partons, and needs no data file.
template <target_policy Target>
requires requires(const Target& target) { polrad20(target); }
models_policy auto grv94(const Target& target) {
  if constexpr (Target::spin == spin::zero) {
    return from_partons(polrad20(target), target, models::densities_grv94{});
  } else {
    return from_partons(polrad20(target), target, models::densities_grv94{},
                        models::helicities_grsv96_fit{});
  }
}

}  // namespace polrad
