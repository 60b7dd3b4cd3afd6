#pragma once

#include <array>

#include <polrad/kernels/detail/frame.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::detail {

/// Averages of some weight over the photon's azimuth φ about q, divided by √λ_Q and by each product
/// of the lepton propagators z₁ = k₁k/pk and z₂ = k₂k/pk. With weight 1 they are the functions of
/// eq. (B.12): F = none, F_d = both, F₁₊ = first + second, F₂± = second2 ± first2.
template <class Value>
struct propagators {
  Value none;     ///< 1
  Value first;    ///< 1/z₁
  Value second;   ///< 1/z₂
  Value first2;   ///< 1/z₁²
  Value second2;  ///< 1/z₂²
  Value both;     ///< 1/(z₁z₂)
};

/// The averages at one z = τ + x.
template <number T>
struct azimuth {
  template <real_number Real>
  POLRAD_INLINE azimuth(const frame<Real>& f, const T& z) : tau(z - f.x) {
    using namespace math;
    // z₁,₂ = b₁,₂ − c cos φ, and d = √(b² − c²) = √(C/λ_Q).
    const T sigma2 = max(T(f.mass2 * (z - f.z_min) * (f.z_max - z)), T(0));
    const T root_c1 = sqrt(square<T>(f.s * (z - f.z_s)) + Real(4 * f.m2) * sigma2);
    const T root_c2 = sqrt(square<T>(f.s_final * (z - f.z_p)) + Real(4 * f.m2) * sigma2);
    const Real over_q = 1 / f.root_q;
    const Real offset = f.s_p * f.q2 / f.lambda_q;
    const T b1 = Real((f.s * f.s_x + 2 * f.mass2 * f.q2) / f.lambda_q) * tau + offset;
    const T b2 = Real((f.s_final * f.s_x - 2 * f.mass2 * f.q2) / f.lambda_q) * tau + offset;

    const T inverse = 1 / (root_c1 * root_c2 * (root_c1 + root_c2));
    const T g1 = inverse * root_c2 * (root_c1 + root_c2);
    const T g2 = inverse * root_c1 * (root_c1 + root_c2);
    plain = {T(over_q),
             g1,
             g2,
             f.lambda_q * b1 * power<3>(g1),
             f.lambda_q * b2 * power<3>(g2),
             f.s_p * (f.s_x * z + f.q2) * inverse};  // eq. (B.14), regular at τ = 0

    sigma2_ = sigma2;
    sum1_ = b1 + over_q * root_c1;
    sum2_ = b2 + over_q * root_c2;
    over_d_sum_ = f.root_q * inverse * root_c1 * root_c2;
  }

  /// σ = √(Q² + τS_x − τ²M²); the photon's momentum across q is Rσ/√λ_Q.
  POLRAD_INLINE T sigma() const {
    using namespace math;
    return sqrt(sigma2_);
  }

  /// The averages with the weights cos φ and cos 2φ. With ρ = c/(b + d),
  /// ⟨cos nφ/z⟩ = ρⁿ/d and ⟨cos nφ/z²⟩ = ρⁿ(b + nd)/d³. Every term is positive.
  template <real_number Real>
  POLRAD_INLINE std::array<propagators<T>, 2> harmonics(const frame<Real>& f) const {
    const T scaled_c = Real(2 * f.root_t / f.lambda_q) * sigma() / (sum1_ * sum2_);
    const T rho1 = scaled_c * sum2_;
    const T rho2 = scaled_c * sum1_;
    const T step1 = f.root_q * plain.first * plain.first;
    const T step2 = f.root_q * plain.second * plain.second;
    // (ρ₂ − ρ₁)/τ = (ρ₁ + ρ₂)/(d₁ + d₂)
    const T gap = plain.first * (rho1 + rho2) * over_d_sum_;
    return {{{T(0), rho1 * plain.first, rho2 * plain.second, rho1 * (plain.first2 + step1),
              rho2 * (plain.second2 + step2), rho2 * plain.both + gap},
             {T(0), rho1 * rho1 * plain.first, rho2 * rho2 * plain.second,
              rho1 * rho1 * (plain.first2 + 2 * step1), rho2 * rho2 * (plain.second2 + 2 * step2),
              rho2 * rho2 * plain.both + (rho1 + rho2) * gap}}};
  }

  T tau;
  propagators<T> plain;

 private:
  T sigma2_;
  T sum1_, sum2_;  // b + d
  T over_d_sum_;   // 1/(d₁ + d₂)
};

}  // namespace polrad::detail
