#pragma once

#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::models {

/// The two-pole form factors of the proton.
struct elastic_bilenkaya : detail::formula<elastic_bilenkaya> {
  template <number T>
  static basic_form_factors<T> evaluate(const T& q2) {
    return {two_poles(q2, 1.2742, 0.6394, 1.582),
            detail::proton_moment * two_poles(q2, 1.3262, 0.6397, 1.3137)};
  }

  static model_info info() {
    return {.name = "bilenkaya",
            .citation = "Bilen'kaya et al., Pis'ma ZhETF 19 (1974) 613",
            .z = 1,
            .a = 1};
  }

 private:
  /// The residues are `first` and 1 − `first`.
  template <number T>
  static T two_poles(const T& q2, double first, double mass1, double mass2) {
    const T d1 = 1 + q2 * (1 / (mass1 * mass1));
    const T d2 = 1 + q2 * (1 / (mass2 * mass2));
    return (first * d2 + (1 - first) * d1) / (d1 * d2);
  }
};

/// POLRAD's nucleons in a nucleus: all follow the proton's G_E, and the neutron has no G_E.
struct nucleons_bilenkaya : detail::formula<nucleons_bilenkaya> {
  template <number T>
  static basic_nucleon_form_factors<T> evaluate(const T& q2) {
    const T shape = elastic_bilenkaya::evaluate(q2).charge;
    return {{shape, detail::proton_moment * shape}, {0, detail::neutron_moment * shape}};
  }

  static model_info info() { return elastic_bilenkaya::info(); }
};

}  // namespace polrad::models
