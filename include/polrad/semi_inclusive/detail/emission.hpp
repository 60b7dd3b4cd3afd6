#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include <polrad/semi_inclusive/detail/variables.hpp>

namespace polrad::detail::sidis {

/// Δ^(−1/2) times the azimuthal means of 1, 1/z₁, 1/z₁², 1/z₂, 1/z₂² and 1/(z₁z₂), at t₂ = 1. They
/// are I⁰, I¹, I², Î¹ and Î² of eq. (82), which misprints I⁰ as Δ^(1/2), and Ĩ, which the paper
/// does not define.
template <number T>
struct averages {
  T i0, i1, i2, hat1, hat2, mixed;

  friend averages operator-(const averages& a, const averages& b) {
    return {a.i0 - b.i0,     a.i1 - b.i1,     a.i2 - b.i2,
            a.hat1 - b.hat1, a.hat2 - b.hat2, a.mixed - b.mixed};
  }

  /// The soft-photon factor G, eq. (81).
  T eikonal(const variables& v) const { return v.xy * mixed - v.mu * (i2 + hat2); }
};

/// The photons of one τ. In their azimuth φ about q, z₁,₂ = t₂(b₁,₂ − c cos φ)/Δ.
class photon_cone {
 public:
  /// Eqs. (82) to (84) at t₁ = (1 + τ)t₂. τ must not be zero.
  photon_cone(const variables& v, double tau) : tau_(tau), delta_(v.delta) {
    const double inside = std::max(0.0, v.mu_n * (v.tau_max - tau) * (tau - v.tau_min));
    b1_ = v.y * (tau * (1 + 2 * v.mu_n * v.x) + v.x * (2 - v.y));
    b2_ = b1_ - tau * v.delta;
    c_ = 2 * std::sqrt(v.delta3 * inside);
    const double i1 = 1 / std::sqrt(math::square(tau + v.xy) + 4 * v.mu * inside);
    const double hat1 = 1 / std::sqrt(math::square((1 - v.y) * tau - v.xy) + 4 * v.mu * inside);
    whole_ = {1 / std::sqrt(v.delta),
              i1,
              b1_ * math::power<3>(i1),
              hat1,
              b2_ * math::power<3>(hat1),
              v.y * (2 - v.y) * (tau + 2 * v.x) * math::square(i1 * hat1) / (i1 + hat1)};
  }

  const averages<double>& whole() const { return whole_; }

  /// The least and the greatest z₁/t₂.
  std::array<double, 2> z1_range() const {
    return {1 / (math::square(whole_.i1) * (b1_ + c_)), (b1_ + c_) / delta_};
  }

  /// The share of the averages that comes from z₁/t₂ below `limit`.
  averages<double> below(double limit) const {
    const auto [least, greatest] = z1_range();
    if (limit <= least) return {};
    if (limit >= greatest) return whole_;

    // tan(φ/2) = rise/run. With tan(ψ/2) = √[(b + c)/(b − c)] tan(φ/2) the integrals are
    // elementary.
    const double rise = std::sqrt(limit - least);
    const double run = std::sqrt(greatest - limit);
    const auto pole = [&](double b, double first) {
      const double stretched = rise * (b + c_) * first * whole_.i0;
      const double psi = 2 * std::atan2(stretched, run);
      const double sine = 2 * stretched * run / (stretched * stretched + run * run);
      return std::array{first * psi / std::numbers::pi,
                        math::power<3>(first) * (b * psi + c_ * sine) / std::numbers::pi};
    };
    const auto [i1, i2] = pole(b1_, whole_.i1);
    const auto [hat1, hat2] = pole(b2_, whole_.hat1);
    return {whole_.i0 * 2 * std::atan2(rise, run) / std::numbers::pi,
            i1,
            i2,
            hat1,
            hat2,
            (hat1 - i1) / tau_};
  }

 private:
  double tau_, delta_;
  double b1_, b2_, c_;
  averages<double> whole_{};
};

/// t₂² times F_R^u and F_R^p, eqs. (79) and (80), with the variables of eq. (81). The paper
/// misprints the first factor of F_R^u as x_t/y_t, and lacks the last term of F_R^p.
template <number T, number A>
std::array<T, 2> emission(const variables& v, double tau, const T& t2, const T& y_t,
                          const averages<A>& a) {
  const double r5 = 1 - v.y;
  const T x_t = v.xy + tau * t2;
  const T i0 = a.i0 * t2 * t2;
  const T i1 = a.i1 * t2;
  const T hat1 = a.hat1 * t2;
  const T shared = y_t * y_t / 2 - v.mu_n * x_t;
  const T braces = (v.xy * a.mixed - 2 * v.mu * a.i2 - i1) * (r5 * (1 - t2) + shared) +
                   (v.xy * a.mixed - 2 * v.mu * a.hat2 + hat1) * (r5 + t2 + shared) -
                   (1 + v.mu_n * v.xy) * i1 + (r5 * r5 + v.mu_n * v.xy) * hat1 - 2 * v.mu_n * i0;
  const T unpolarized = x_t / (y_t * y_t) * braces + v.xy / 2 * (i1 - hat1) + i0;

  const T shift = tau * t2;
  const T y_plus = v.y + t2;
  const T polarized = a.eikonal(v) * (v.xy * y_t - 2 * x_t) - v.mu * a.hat2 * y_t * shift +
                      v.xy * v.xy * a.mixed * t2 +
                      (v.xy * (v.y + y_t - 1) + shift * (y_t / 2 - 1)) * hat1 -
                      (v.xy * (y_plus - 1) + shift * (y_plus / 2 - 1)) * i1 -
                      v.mu * v.xy * a.i2 * t2 * (1 - t2) * (2 - y_plus);
  return {unpolarized, polarized / y_t};
}

}  // namespace polrad::detail::sidis
