#pragma once

#include <array>
#include <cmath>
#include <initializer_list>
#include <vector>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/chebyshev.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

/// The part of NMC's 8-parameter F₂ that the proton and the deuteron share.
class nmc8_continuum {
 public:
  /// The fit's own squared nucleon mass.
  static constexpr double mass2 = 0.8803686078;

  struct parameters {
    double a, b, lambda2, s0;
    std::array<std::array<double, 2>, 4> n;  ///< the four exponents, linear in s
  };

  explicit nmc8_continuum(const parameters& p)
      : p_(p),
        inverse_beta_(
            [&p](double s) {
              const double n1 = math::horner(s, p.n[0]);
              const double n2 = math::horner(s, p.n[1]);
              return std::tgamma(n1 + n2 + 1) / (std::tgamma(n1) * std::tgamma(n2 + 1));
            },
            evolution(0.0), evolution(1e12)) {}

  template <number T>
  POLRAD_INLINE T operator()(const T& x, const T& q2) const {
    using namespace math;
    const T xi = x * (q2 + p_.b) / (q2 + p_.a * x);
    const T s = evolution(q2);
    const T log_rest = log(1 - xi);
    return 5.0 / 6 * inverse_beta_(s) *
               exp(horner(s, p_.n[0]) * log(xi) + horner(s, p_.n[1]) * log_rest) +
           1.0 / 3 * horner(s, p_.n[2]) * exp(horner(s, p_.n[3]) * log_rest);
  }

  /// 1 − D⁻⁴ with D = 1 + u, written so that it keeps its digits as Q² → 0.
  template <number T>
  static T inelastic_share(const T& u, const T& over_d) {
    return u * over_d * (1 + over_d) * (1 + over_d * over_d);
  }

  /// The squared momentum of a pion from a decay at W².
  template <number T>
  static T pion_momentum2(const T& w2) {
    return math::square<T>(w2 + 0.8608892416) / (4 * w2) - mass2;
  }

  /// The library's W² at the given values of the fit's W.
  static std::vector<double> breaks(std::initializer_list<double> masses) {
    std::vector<double> w2;
    for (const double w : masses) w2.push_back(w * w - mass2 + nucleon_mass2);
    return w2;
  }

 private:
  template <number T>
  POLRAD_INLINE T evolution(const T& q2) const {
    using namespace math;
    return log(log((q2 + p_.b) * (1 / p_.lambda2))) - p_.s0;
  }

  parameters p_;
  chebyshev<14> inverse_beta_;  // 1/B(n₁, n₂ + 1) as a function of s, to 1e-12
};

inline constexpr const char* nmc8_citation = "NMC, Nucl. Phys. B371 (1992) 3";

}  // namespace detail

namespace models {

/// NMC's 8-parameter F₂ of the proton with three resonances; POLRAD's `f2nmc_d8`.
/// It is zero below W = 1.08 GeV.
class f2_nmc8_proton : public detail::formula<f2_nmc8_proton> {
  using shared = detail::nmc8_continuum;

 public:
  template <number T>
  T evaluate(const T& x, const T& q2) const {
    using namespace detail::math;
    const T w2 = detail::w2_at(x, q2, shared::mass2);
    const T excess = sqrt(w2) - 1.08;
    const T u = q2 * (1 / 0.71);
    T sum = continuum_(x, q2);

    if (smallest(excess) <= 5) {
      const T log_d = log(1 + u);
      const T p2 = max(shared::pion_momentum2(w2), 0);
      const T p = sqrt(p2);
      const T fall = falling_exp<T>(2 * 1.99106611 * excess);
      const T background =
          (square(0.27921) * sqrt(p) + square(8.8228e-5) * p + square(6.2099e-5) * p2) *
          falling_exp<T>(0.5 * excess * excess + square(1.2582) * log_d);
      sum = if_less(5, excess, sum, sum * (1 - fall) / (1 + fall) + background);
      if (smallest(excess) <= 1) {
        sum += if_less(1, excess, 0, exp(-square(1.421) * log_d) * resonances(w2, q2, p));
      }
    }
    return if_less(0, excess, shared::inelastic_share<T>(u, 1 / (1 + u)) * sum, 0);
  }

  static model_info info() {
    return detail::of_proton({.name = "nmc8",
                              .citation = detail::nmc8_citation,
                              .w2_breaks = shared::breaks({1.08, 1.232, 1.42, 1.75, 2.08, 6.08})});
  }

 private:
  template <number T>
  static T resonances(const T& w2, const T& q2, const T& p) {
    using namespace detail::math;
    const auto photon_momentum2 = [&q2](const T& w) {
      return square<T>(w + shared::mass2 + q2) / (4 * w) - shared::mass2;
    };
    const double p2_delta = shared::pion_momentum2(1.518);
    const T r1 = (1 + 0.16 / p2_delta) / sqrt(p2_delta) * power<3>(p) / (p * p + 0.16);
    const T r2 = p * p * (1 / shared::pion_momentum2(2.310));
    const T r3 = power<3>(p * (1 / sqrt(shared::pion_momentum2(2.826))));
    const T kappa = (photon_momentum2(1.518) + 0.16) / (photon_momentum2(w2) + 0.16);
    return square(0.1179) * r1 * kappa / (square<T>(w2 - 1.518) + 0.02149 * r1 * r1) +
           square(0.044735) * r2 / (square<T>(w2 - 2.310) + 0.02127 * r2) +
           square(0.038445) * r3 / (square<T>(w2 - 2.826) + 0.03115 * r3);
  }

  static constexpr shared::parameters fit{
      1.642,
      0.376,
      0.0225,
      1.538942135,
      {{{0.886627, -0.11191}, {3.3951, 1.04064}, {1.02702, 1.40335}, {12.4577, -0.100622}}}};
  shared continuum_{fit};
};

/// The same fit for the deuteron, per nucleon, with a smeared Δ resonance.
class f2_nmc8_deuteron : public detail::formula<f2_nmc8_deuteron> {
  using shared = detail::nmc8_continuum;

 public:
  template <number T>
  T evaluate(const T& x, const T& q2) const {
    using namespace detail::math;
    const T w = sqrt(detail::w2_at(x, q2, shared::mass2));
    const T excess = w - 1.03;
    const T u = q2 * (1 / 0.71);
    const T over_d = 1 / (1 + u);
    T sum = continuum_(x, q2) * (1 - falling_exp<T>(4.177 * excess));

    if (smallest(w) <= 2.3) {
      const T delta = square(0.89456) * falling_exp<T>(1 / 0.0053 * square<T>(w - 1.232));
      const T background = square(0.16452) * falling_exp<T>(0.5 * excess * excess) *
                           sqrt(max(shared::pion_momentum2(square<T>(w + 0.05)), 0));
      sum += if_less(2.3, w, 0, (delta * over_d * over_d + background) * over_d);
    }
    return if_less(0, excess, shared::inelastic_share(u, over_d) * sum, 0);
  }

  static model_info info() {
    return detail::of_deuteron({.name = "nmc8",
                                .citation = detail::nmc8_citation,
                                .w2_breaks = shared::breaks({1.03, 1.232, 1.42, 2.3})});
  }

 private:
  static constexpr shared::parameters fit{
      1.512,
      0.351,
      0.04,
      1.404555751,
      {{{0.764053, -0.171774}, {3.48979, 0.611064}, {0.946086, 1.06818}, {13.8472, -2.40967}}}};
  shared continuum_{fit};
};

}  // namespace models
}  // namespace polrad
