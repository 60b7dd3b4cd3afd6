#pragma once

#include <array>
#include <cstddef>

#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kernels/detail/emission.hpp>

/// The kernels Θᵢ of docs/method.md before the average over the photon's azimuth.
namespace polrad::detail {

/// The lepton propagators z₁,₂ = b₁,₂ − c cos φ on the circle of one z = τ + x.
template <number T>
struct photon_circle {
  photon_circle(const frame<T>& f, const T& z) : tau(z - f.x) {
    using namespace math;
    const T sigma2 = if_positive<T>(z - f.z_min, f.mass2 * (z - f.z_min) * (f.z_max - z), 0);
    sigma = sqrt(if_positive<T>(sigma2, sigma2, 0));
    const T over = 1 / f.lambda_q;
    c = 2 * f.root_t * sigma * over;
    // b² − c² = C/λ_Q, eq. (B.13), so b − c needs no subtraction.
    const std::array<T, 2> distance{f.s * (z - f.z_s), f.s_final * (z - f.z_p)};
    for (std::size_t i = 0; i < 2; ++i) {
      const T d2 = (square(distance[i]) + 4 * f.m2 * sigma2) * over;
      least[i] = d2 / (sqrt(d2 + c * c) + c);
    }
  }

  /// z₁ or z₂ at 1 − cos φ.
  T propagator(std::size_t i, const T& versine) const { return least[i] + c * versine; }

  T tau;
  T sigma;  ///< the photon's momentum across q is Rσ/√λ_Q
  T c;
  std::array<T, 2> least;  ///< b − c
};

/// One photon. Its azimuth φ about q runs from the leptons' side towards the normal.
template <number T>
class one_photon {
  using value = polynomial<T, basis::monomial, 0>;

 public:
  using energy = photon<T, basis::monomial, 0>;

  /// `versine` is 1 − cos φ.
  one_photon(const frame<T>& f, const photon_circle<T>& circle, const energy& k, const T& versine,
             const T& sine)
      : z1(circle.propagator(0, versine)),
        z2(circle.propagator(1, versine)),
        along((f.s_x * k.pq.c[0] + f.mass2 * (k.t.c[0] + f.q2)) / (f.mass * f.root_q)),
        across(circle.sigma * k.r.c[0] / f.root_q),
        cos_phi(1 - versine),
        sin_phi(sine),
        k_(k),
        over_m_(2 * f.half_over_mass),
        p_{f.s / 2, f.s_final / 2, f.s_x / 2, f.xi_p},
        tensor_(f, circle.tau, k, propagators_of(1 / z1, 1 / z2)),
        trace_(tensor_.trace().c[0]),
        at_rest_(tensor_.at_rest(p_, over_m_ * over_m_).c[0]) {}

  /// For the spin axis that `f`, the same frame, has now.
  template <std::size_t Rank>
  POLRAD_INLINE structure_kernels<T, Rank> kernels(const born_frame<T>& f) const {
    structure_kernels<T, Rank> theta;
    theta[0] = trace_;
    theta[1] = -at_rest_;
    if constexpr (Rank >= 1) {
      const T& pq = k_.pq.c[0];
      const T over_m2 = over_m_ * over_m_;
      const products<T> eta{f.eta_k1, f.eta_k2, f.eta_q, f.xi_eta};
      const T eta_q =
          across * (f.eta_across * cos_phi + f.eta_normal * sin_phi) - f.eta_along * along;  // ηq′
      const T helicity_along = tensor_.helicity_along().c[0];
      theta[2] = 2 * over_m_ * (tensor_.helicity(eta).c[0] + eta_q * helicity_along);
      theta[3] = -2 * over_m_ * over_m2 * eta_q * (tensor_.helicity(p_).c[0] + pq * helicity_along);
      if constexpr (Rank == 2) {
        const T mixed = tensor_.mixed(eta).c[0];
        const T with_q = mixed + eta_q * tensor_.along().c[0];
        const T minus_k_n = over_m2 * (k_.t.c[0] - 3 * eta_q * eta_q);
        theta[4] = minus_k_n * theta[0];
        theta[5] = minus_k_n * theta[1];
        theta[6] = trace_ + 3 * (tensor_.leptons(eta, eta).c[0] + eta_q * (mixed + with_q) -
                                 tensor_.metric().c[0]);
        theta[7] = 3 * over_m2 * eta_q *
                   (tensor_.leptons(p_, eta).c[0] + eta_q * tensor_.mixed(p_).c[0] + pq * with_q);
      }
    }
    return theta;
  }

  T z1, z2;
  T along;   ///< the momentum of q′ along q, in the target's frame
  T across;  ///< the photon's momentum across q
  T cos_phi, sin_phi;

 private:
  static propagators<value> propagators_of(const T& first, const T& second) {
    return {{{T(1)}},
            {{first}},
            {{second}},
            {{T(first * first)}},
            {{T(second * second)}},
            {{T(first * second)}}};
  }

  energy k_;
  T over_m_;
  products<T> p_;
  lepton_tensor<T, basis::monomial, 0, 0> tensor_;
  T trace_, at_rest_;
};

/// The photon of the direction z that takes the `fraction` v/v_el; `rest` is 1 less that.
template <number T>
photon<T, basis::monomial, 0> photon_with(const frame<T>& f, const T& z, const T& fraction,
                                          const T& rest) {
  const T over = f.s_x / (z * f.s_x + f.v_elastic);
  const T t = fraction * f.s_x * z * over;
  return {{{T(fraction * f.v_elastic * over)}},
          {{T(rest * f.q2 + t)}},
          {{T(0.5 * (rest * f.s_x + t))}}};
}

/// Turns Σ Θᵢ ℑᵢ into dσ/(dx dy d ln v dτ dφ) in nb.
template <number T>
T five_fold_factor(const frame<T>& f, const T& t) {
  return emission_factor<T>(f) / (2 * math::pi<T>() * f.root_q * t * t);
}

}  // namespace polrad::detail
