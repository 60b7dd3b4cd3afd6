#pragma once

#include <array>

#include <polrad/numerics/detail/math.hpp>

/// The functional forms that the parametrizations of Glück, Reya and Vogt share.
namespace polrad::detail::grv {

/// c₀ + c₁s + c₂s² + …
template <number S, class... Coefficients>
POLRAD_INLINE S series(const S& s, Coefficients... c) {
  return math::horner(s, std::array{static_cast<double>(c)...});
}

/// The evolution variable s = ln[ln(Q²/Λ²)/ln(μ²/Λ²)], with Λ in GeV and μ² in GeV².
template <number S>
S evolution(const S& q2, double lambda, double mu2) {
  using namespace math;
  return log(log(q2 * (1 / (lambda * lambda))) * (1 / std::log(mu2 / (lambda * lambda))));
}

/// The functions of x that every form needs. x is held just below 1, where all densities vanish.
template <number T>
struct fraction {
  explicit fraction(const T& any_x) {
    using namespace math;
    x = min(any_x, 1 - 1e-12);
    root = sqrt(x);
    l = -log(x);
    log_l = log(l);
    log_rest = log(1 - x);
  }

  T x;
  T root;
  T l;  ///< ln(1/x)
  T log_l;
  T log_rest;  ///< ln(1 − x)
};

/// xᵃ(1 − x)ᵈ
template <number T>
T envelope(const fraction<T>& f, const T& a, const T& d) {
  using namespace math;
  return exp(d * f.log_rest - a * f.l);
}

/// The parameters of sᵅ exp(−E + √(F sᵝ ln(1/x))) (1 − x)ᴰ, the rise at small x.
template <number S>
struct rise {
  double alpha, beta;
  S d, e, f;

  /// The logarithm of that term without sᵅ.
  template <number T>
  T exponent(const fraction<T>& at, const S& log_s) const {
    using namespace math;
    return d * at.log_rest - e + sqrt(f * exp(beta * log_s) * at.l);
  }
};

/// xᵃ lnᵇ(1/x) (1 − x)ᴰ times a polynomial in x, plus the rise: light antiquarks and the gluon.
template <number T, number S>
T sea(const fraction<T>& at, const S& log_s, const S& a, const S& b, const std::array<S, 3>& c,
      const rise<S>& r) {
  using namespace math;
  return (c[0] + at.x * (c[1] + at.x * c[2])) * exp(b * at.log_l - a * at.l + r.d * at.log_rest) +
         exp(r.alpha * log_s + r.exponent(at, log_s));
}

/// (1 + c₀√x + c₁x) ln⁻ᵃ(1/x) times the rise, with s − s₀ for s in sᵅ: quarks that start from zero.
template <number T, number S>
T heavy(const fraction<T>& at, const S& log_s, const S& log_excess, const S& a,
        const std::array<S, 2>& c, const rise<S>& r) {
  using namespace math;
  return (1 + c[0] * at.root + c[1] * at.x) *
         exp(r.alpha * log_excess - a * at.log_l + r.exponent(at, log_s));
}

}  // namespace polrad::detail::grv
