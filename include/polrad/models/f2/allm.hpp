#pragma once

#include <array>

#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

struct allm_fit {
  /// The pomeron or the reggeon. Each of a, b and c runs with Q² by three parameters.
  struct exchange {
    double mass2;
    std::array<double, 3> a, b, c;
  };

  const char* name;
  const char* citation;
  double mass2, q2_0, lambda2;
  exchange pomeron, reggeon;
};

/// The Regge form of Abramowicz, Levin, Levy and Maor.
template <const allm_fit& Fit>
struct allm : formula<allm<Fit>> {
  template <number T>
  static T evaluate(const T& x, const T& q2) {
    using namespace math;
    const T s =
        log_of_1_plus<T>(log_of_1_plus<T>(q2 * (1 / Fit.q2_0)) * (1 / log(Fit.q2_0 / Fit.lambda2)));
    const T log_s = log(max(s, 1e-60));
    const auto rising = [&log_s](const std::array<double, 3>& f) -> T {
      return f[0] + f[1] * exp(f[2] * log_s);
    };
    const auto falling = [&log_s](const std::array<double, 3>& f) -> T {
      return f[1] + (f[0] - f[1]) / (1 + exp(f[2] * log_s));
    };
    const T log_rest = log(max(1 - x, 1e-30));
    const auto shape = [&](const allm_fit::exchange& j, const T& a) -> T {
      return exp(a * log(x * (q2 + j.mass2) / (q2 + j.mass2 * x)) + rising(j.b) * log_rest);
    };
    return q2 / (q2 + Fit.mass2) *
           (falling(Fit.pomeron.c) * shape(Fit.pomeron, falling(Fit.pomeron.a)) +
            rising(Fit.reggeon.c) * shape(Fit.reggeon, rising(Fit.reggeon.a)));
  }

  static model_info info() { return of_proton({.name = Fit.name, .citation = Fit.citation}); }

 private:
  /// For u ≥ 0. Small powers of s need its digits as Q² → 0.
  template <number T>
  static T log_of_1_plus(const T& u) {
    using namespace math;
    return if_less(u, 1e-4, u * horner(u, std::array{1.0, -0.5, 1.0 / 3}), log(1 + u));
  }
};

inline constexpr allm_fit allm97_fit{"allm97",
                                     "Abramowicz and Levy, hep-ph/9712415",
                                     0.31985,
                                     0.52544,
                                     0.06527,
                                     {49.457,
                                      {-0.0808, -0.44812, 1.1709},
                                      {0.60243 * 0.60243, 1.3754 * 1.3754, 1.8439},
                                      {0.28067, 0.22291, 2.1979}},
                                     {0.15052,
                                      {0.58400, 0.37888, 2.6063},
                                      {0.10711 * 0.10711, 1.9386 * 1.9386, 0.49338},
                                      {0.80107, 0.97307, 3.4942}}};

inline constexpr allm_fit gd11p_fit{
    "gd11p",
    "HERMES, JHEP 05 (2011) 126",
    0.5063,
    1.374,
    0.06527,
    {34.75, {-0.11895, -0.4783, 1.353}, {1.0833, 2.656, 1.771}, {0.3638, 0.1211, 1.166}},
    {0.03190, {0.3425, 1.0603, 0.5164}, {-10.408, 14.857, 0.07739}, {1.3633, 2.256, 2.209}}};

}  // namespace detail

/// Fits of the proton's F₂ that hold down to Q² = 0. They have no resonances and no threshold.
namespace models {

struct f2_allm97 : detail::allm<detail::allm97_fit> {};
struct f2_gd11p : detail::allm<detail::gd11p_fit> {};

}  // namespace models
}  // namespace polrad
