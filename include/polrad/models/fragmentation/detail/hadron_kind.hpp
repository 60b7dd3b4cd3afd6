#pragma once

namespace polrad {

/// What is detected together with the lepton.
enum class hadron {
  pi_plus,
  pi_minus,
  pi_zero,
  k_plus,
  k_minus,
  k_zero,
  k_zero_bar,
  proton,
  antiproton,
  pi_difference,  ///< the yield of π⁺ less that of π⁻
  h_plus,         ///< π⁺, K⁺ and p together, all taken to have the pion's mass
  h_minus,
};

}  // namespace polrad
