#pragma once

#include <array>

#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::models {

/// F₂ⁿ/F₂ᵖ, without Q² dependence. The deuteron's F₂ per nucleon is F₂ᵖ(1 + ratio)/2.
struct f2_ratio_nmc : detail::formula<f2_ratio_nmc> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    return detail::math::horner(x, std::array{0.976, -1.34, 1.319, -2.133, 1.533});
  }

  static model_info info() {
    return {.name = "nmc-ratio", .citation = "NMC's F2n/F2p, as coded in GitHub Monkey0720/PEPSI"};
  }
};

}  // namespace polrad::models
