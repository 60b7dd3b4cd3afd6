#pragma once

#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>

/// The two values of R = σ_L/σ_T that need no fit.
namespace polrad::models {

/// No longitudinal cross section.
struct r_zero : detail::formula<r_zero> {
  template <number T>
  static T evaluate(const T& /*x*/, const T& /*q2*/) {
    return 0;
  }

  static model_info info() { return {.name = "zero", .citation = "R = 0"}; }
};

/// R = 4M²x²/Q², which makes F₁ = F₂/2x.
struct r_callan_gross : detail::formula<r_callan_gross> {
  template <number T>
  static T evaluate(const T& x, const T& q2) {
    return 4 * detail::nucleon_mass2 * x * x / q2;
  }

  static model_info info() {
    return {.name = "callan-gross", .citation = "the Callan-Gross relation F1 = F2/2x"};
  }
};

}  // namespace polrad::models
