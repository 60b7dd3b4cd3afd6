#pragma once

#include <array>
#include <cstddef>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

/// Nucleon form factors that are rational functions of τ = Q²/4M².
namespace polrad {
namespace detail {

/// (1 + a₁τ + a₂τ² + …)/(1 + b₁τ + b₂τ² + …).
template <number T, std::size_t A, std::size_t B>
T rational_in_tau(const T& q2, const std::array<double, A>& a, const std::array<double, B>& b) {
  const T tau = q2 * (1 / (4 * nucleon_mass2));
  return (1 + tau * math::horner(tau, a)) / (1 + tau * math::horner(tau, b));
}

template <number T>
basic_form_factors<T> kelly_neutron(const T& q2) {
  const T tau = q2 * (1 / (4 * nucleon_mass2));
  return {1.70 * tau / ((1 + 3.30 * tau) * math::square<T>(1 + q2 * (1 / 0.71))),
          neutron_moment * rational_in_tau(q2, std::array{2.33}, std::array{14.72, 24.20, 84.1})};
}

}  // namespace detail

namespace models {

/// Kelly's form factors of the proton.
struct elastic_kelly : detail::formula<elastic_kelly> {
  template <number T>
  static basic_form_factors<T> evaluate(const T& q2) {
    using detail::rational_in_tau;
    return {rational_in_tau(q2, std::array{-0.24}, std::array{10.98, 12.82, 21.97}),
            detail::proton_moment *
                rational_in_tau(q2, std::array{0.12}, std::array{10.97, 18.86, 6.55})};
  }

  static model_info info() {
    return {.name = "kelly", .citation = "Kelly, Phys. Rev. C70 (2004) 068202", .z = 1, .a = 1};
  }
};

/// Kelly's proton and neutron.
struct nucleons_kelly : detail::formula<nucleons_kelly> {
  template <number T>
  static basic_nucleon_form_factors<T> evaluate(const T& q2) {
    return {elastic_kelly::evaluate(q2), detail::kelly_neutron(q2)};
  }

  static model_info info() { return elastic_kelly::info(); }
};

/// The proton's form factors from data corrected for two-photon exchange.
struct elastic_amt : detail::formula<elastic_amt> {
  template <number T>
  static basic_form_factors<T> evaluate(const T& q2) {
    using detail::rational_in_tau;
    return {rational_in_tau(q2, std::array{3.439, -1.602, 0.068},
                            std::array{15.055, 48.061, 99.304, 0.012, 8.650}),
            detail::proton_moment * rational_in_tau(q2, std::array{-1.465, 1.260, 0.262},
                                                    std::array{9.627, 0.0, 0.0, 11.179, 13.245})};
  }

  static model_info info() {
    return {.name = "amt",
            .citation = "Arrington, Melnitchouk and Tjon, as coded in GitHub cepgen/cepgen",
            .z = 1,
            .a = 1};
  }
};

/// That proton with Kelly's neutron.
struct nucleons_amt : detail::formula<nucleons_amt> {
  template <number T>
  static basic_nucleon_form_factors<T> evaluate(const T& q2) {
    return {elastic_amt::evaluate(q2), detail::kelly_neutron(q2)};
  }

  static model_info info() {
    return {.name = "amt",
            .citation = elastic_amt::info().citation + "; " + elastic_kelly::info().citation};
  }
};

/// The form factors with which F1F220's quasi-elastic peak was fitted, from A = 4 up.
struct nucleons_f1f220 : detail::formula<nucleons_f1f220> {
  template <number T>
  static basic_nucleon_form_factors<T> evaluate(const T& q2) {
    using detail::rational_in_tau;
    const T tau = q2 * (1 / (4 * detail::nucleon_mass2));
    return {
        {rational_in_tau(q2, std::array{0.0, 0.24482}, std::array{11.715, 11.964, 27.407}),
         2.792782 * rational_in_tau(q2, std::array{0.099481}, std::array{11.089, 19.374, 5.7798})},
        {1.5972 * tau / ((1 + 0.19655 * tau) * detail::math::square<T>(1 + q2 * (1 / 0.71))),
         detail::neutron_moment *
             rational_in_tau(q2, std::array{1.2417e-5}, std::array{11.404, 17.014, 31.219})}};
  }

  static model_info info() {
    return {.name = "f1f220", .citation = "Christy, Gautam and Bodek, F1F220 version 0.995"};
  }
};

}  // namespace models
}  // namespace polrad
