#pragma once

#include <array>
#include <cstddef>

#include <polrad/kernels/detail/azimuth.hpp>
#include <polrad/kernels/detail/frame.hpp>
#include <polrad/kernels/detail/structures.hpp>
#include <polrad/numerics/detail/polynomial.hpp>

/// The one-photon kernels Θᵢ = Σⱼ θᵢⱼ(τ) Rʲ⁻¹.
///
/// They equal Appendix B, but are arranged differently: appendix_b.hpp is the one to hold beside
/// the paper, and a test compares the two. The paper expands in the photon's momentum k. Where
/// little momentum q′ = q − k reaches the target, the powers of R then cancel, by 16 digits and
/// more in the tensor terms at a collider. Here the lepton tensor is written in k₁, k₂ and q′, so
/// the small quantities t = −q′², pq′ and ηq′ stand as factors and nothing cancels. docs/method.md
/// has the formulas.
namespace polrad::detail {

/// The quantities that are linear in R at fixed τ. As polynomials of degree 1 they expand the
/// kernels in R; with degree 0 they evaluate them.
template <number T, basis Basis, std::size_t Degree>
struct photon {
  polynomial<T, Basis, Degree> r;   ///< R = 2pk
  polynomial<T, Basis, Degree> t;   ///< −q′² = Q² + Rτ
  polynomial<T, Basis, Degree> pq;  ///< pq′ = (S_x − R)/2
};

/// The photon of an elastic event, eq. (17).
template <number T, number Real>
POLRAD_INLINE photon<T, basis::monomial, 0> elastic_photon(const frame<Real>& f, const T& z) {
  const T over = 1 / (z + Real(1 - f.x));
  const T t = f.s_x * z * over;
  return {{{f.v_elastic * over}}, {{t}}, {{0.5 * t}}};
}

/// All photons from none to the elastic one, in the fraction R/R_el = v/v_el.
template <number T, real_number Real>
POLRAD_INLINE photon<T, basis::bernstein, 1> any_photon(const frame<Real>& f, const T& z) {
  const photon<T, basis::monomial, 0> end = elastic_photon(f, z);
  return {{{T(0), end.r.c[0]}}, {{T(f.q2), end.t.c[0]}}, {{T(f.s_x / 2), end.pq.c[0]}}};
}

/// The number of coefficients of all kernels of a rank.
template <std::size_t Rank, std::size_t Degree>
inline constexpr std::size_t kernel_size =
    Degree == 0 ? structure_count<Rank> : first_power[structure_count<Rank>];

/// The scalar products of a vector with k₁, k₂, q and mξ.
template <number T>
struct products {
  T k1, k2, q, xi;
};

/// The lepton tensor with one photon, times R²/2, averaged over φ with a weight (ηq′)ⁿ.
/// `Power` is the degree in R of that weight.
template <number T, basis Basis, std::size_t Degree, std::size_t Power>
class lepton_tensor {
  template <std::size_t N>
  using in_r = polynomial<T, Basis, Degree*(N + Power)>;

 public:
  template <number Real>
  POLRAD_INLINE lepton_tensor(const frame<Real>& f, const T& tau, const photon<T, Basis, Degree>& k,
                              const propagators<in_r<0>>& average)
      : m2_(f.m2),
        xi_k1_part_(f.xi_k1_part),
        xi_p_part_(f.xi_p_part),
        xi_k2_(f.xi_k2),
        tau_(tau),
        k_(k),
        a_(average),
        mass_term_(m2_ * (a_.first2 + a_.second2 - T(2) * a_.both)),
        infrared_(mass_term_ - T(f.q2) * a_.both),
        hard_((k.r * k.r) * (T(2) * a_.none + T(tau * tau) * a_.both)) {}

  /// L^μ_μ
  POLRAD_INLINE in_r<2> trace() const {
    return T(4) * (k_.t * infrared_) - T(8 * m2_) * infrared_ - T(2) * hard_;
  }

  /// The symmetric part is
  ///   L(u, v) = leptons(u, v) + (vq′) mixed(u) + (uq′) mixed(v) + (uq′)(vq′) along() + (uv)
  ///   metric().
  POLRAD_INLINE in_r<1> leptons(const products<T>& u, const products<T>& v) const {
    return T(4 * (u.k1 * v.k1 + u.k2 * v.k2)) * (k_.t * a_.both) -
           T(8 * m2_) * (T(u.k1 * v.k1) * a_.second2 + T(u.k2 * v.k2) * a_.first2 -
                         T(u.k1 * v.k2 + u.k2 * v.k1) * a_.both);
  }
  POLRAD_INLINE in_r<1> mixed(const products<T>& u) const {
    return T(4 * m2_) * (u.k1 * a_.second2 - u.k2 * a_.first2 + u.q * a_.both) -
           T(2 * u.q) * (k_.t * a_.both) -
           k_.r * (T(2 * u.k1) * a_.first + T(2 * u.k2) * a_.second);
  }
  POLRAD_INLINE in_r<0> along() const { return T(-8 * m2_) * a_.both; }
  POLRAD_INLINE in_r<2> metric() const { return T(2) * (k_.t * infrared_) - hard_; }

  /// L(p, p)/M²
  POLRAD_INLINE in_r<2> at_rest(const products<T>& p, const T& over_mass2) const {
    return over_mass2 * (leptons(p, p) + k_.pq * (T(2) * mixed(p) + k_.pq * along())) + metric();
  }

  /// The helicity part, contracted with iε^{μναβ} q′_α u_β, is
  /// 2[helicity(u) + (uq′) helicity_along()].
  POLRAD_INLINE in_r<2> helicity(const products<T>& u) const {
    return k_.t * (T(4 * u.q * xi_k2_) * a_.both + T(4 * u.xi) * infrared_ +
                   k_.r * (T(2 * u.k2) * xi_k_first2() - T(2 * u.k1) * xi_k_both()));
  }
  POLRAD_INLINE in_r<2> helicity_along() const {
    const in_r<0> xi_k_mass =
        T(xi_k1_part_ * m2_ * tau_) * (a_.second2 - a_.both) - xi_p_part_ * mass_term_;
    return k_.r * (k_.t * (T(3) * xi_k_both() + xi_k_first2()) -
                   T(2 * tau_) * (k_.r * xi_k_both() + xi_k2_ * a_.both) - T(2) * xi_k_mass) -
           T(4 * xi_k2_) * mass_term_;
  }

 private:
  // 2mξk/R = xi_k1_part z₁ − xi_p_part, averaged with 1/(z₁z₂) and with 1/z₁².
  POLRAD_INLINE in_r<0> xi_k_both() const { return xi_k1_part_ * a_.second - xi_p_part_ * a_.both; }
  POLRAD_INLINE in_r<0> xi_k_first2() const {
    return xi_k1_part_ * a_.first - xi_p_part_ * a_.first2;
  }

  T m2_, xi_k1_part_, xi_p_part_, xi_k2_, tau_;
  photon<T, Basis, Degree> k_;
  propagators<in_r<0>> a_;
  in_r<0> mass_term_;  // m²(1/z₁ − 1/z₂)²
  in_r<0> infrared_;   // F_IR
  in_r<2> hard_;       // R²(2F + τ²F_d)
};

/// A weight's averages from its Fourier coefficient and that harmonic's averages.
template <number T, basis Basis, std::size_t N>
POLRAD_INLINE propagators<polynomial<T, Basis, N>> weighted(const polynomial<T, Basis, N>& w,
                                                            const propagators<T>& a) {
  return {a.none * w, a.first * w, a.second * w, a.first2 * w, a.second2 * w, a.both * w};
}

template <class Value>
POLRAD_INLINE propagators<Value> operator+(const propagators<Value>& a,
                                           const propagators<Value>& b) {
  return {a.none + b.none,     a.first + b.first,     a.second + b.second,
          a.first2 + b.first2, a.second2 + b.second2, a.both + b.both};
}

/// Puts the kernel of structure `I` (counted from 0) into the flat list.
template <std::size_t I, std::size_t Degree, number T, std::size_t Size, basis Basis, std::size_t N>
POLRAD_INLINE void store(std::array<T, Size>& kernels, const polynomial<T, Basis, N>& theta) {
  static_assert(N == Degree * (powers_of_r[I] - 1));
#pragma GCC unroll 8
  for (std::size_t j = 0; j <= N; ++j) kernels[(Degree == 0 ? I : first_power[I]) + j] = theta.c[j];
}

/// The coefficients of all Θᵢ up to `Rank` at z = τ + x.
template <std::size_t Rank, real_number Real, number T, basis Basis, std::size_t Degree>
std::array<T, kernel_size<Rank, Degree>> emission_kernels(const frame<Real>& f, const T& z,
                                                          const photon<T, Basis, Degree>& k) {
  const azimuth<T> phi(f, z);
  const polynomial<T, Basis, 0> one{{T(1)}};
  const T over_m = Real(1 / f.mass);
  const T over_m2 = Real(1 / f.mass2);
  std::array<T, kernel_size<Rank, Degree>> kernels;

  // l0, l1 and l2 carry the weights 1, ηq′ and (ηq′)².
  const lepton_tensor<T, Basis, Degree, 0> l0(f, phi.tau, k, weighted(one, phi.plain));
  const products<T> p{T(f.s / 2), T(f.s_final / 2), T(f.s_x / 2), T(f.xi_p)};
  const auto theta1 = l0.trace();
  const auto theta2 = T(-1) * l0.at_rest(p, over_m2);
  store<0, Degree>(kernels, theta1);
  store<1, Degree>(kernels, theta2);

  if constexpr (Rank >= 1) {
    // ηq′ = level + in_plane cos φ + off_plane sin φ
    const auto q_along =
        T(f.s_x / (f.mass * f.root_q)) * k.pq + T(f.mass / f.root_q) * (k.t + T(f.q2) * one);
    const auto q_across = T(phi.sigma() * Real(1 / f.root_q)) * k.r;
    const auto level = T(-f.eta_along) * q_along;
    const auto in_plane = T(f.eta_across) * q_across;
    const std::array<propagators<T>, 2> cosine = phi.harmonics(f);

    const lepton_tensor<T, Basis, Degree, 1> l1(
        f, phi.tau, k, weighted(level, phi.plain) + weighted(in_plane, cosine[0]));
    const products<T> eta{T(f.eta_k1), T(f.eta_k2), T(f.eta_q), T(f.xi_eta)};
    const auto along = l1.helicity_along();
    store<2, Degree>(kernels, T(2 * over_m) * (l0.helicity(eta) + along));
    store<3, Degree>(kernels, T(-2 * over_m * over_m2) * (l1.helicity(p) + k.pq * along));

    if constexpr (Rank == 2) {
      const auto across2 = q_across * q_across;
      const Real in2 = f.eta_across * f.eta_across / 2;
      const Real off2 = f.eta_normal * f.eta_normal / 2;
      const lepton_tensor<T, Basis, Degree, 2> l2(
          f, phi.tau, k,
          weighted(level * level + T(in2 + off2) * across2, phi.plain) +
              weighted(T(2) * (level * in_plane), cosine[0]) +
              weighted(T(in2 - off2) * across2, cosine[1]));
      const auto eta_eta = l0.leptons(eta, eta) + T(2) * l1.mixed(eta) + l2.along() - l0.metric();
      const auto p_eta = l1.leptons(p, eta) + l2.mixed(p) + k.pq * (l1.mixed(eta) + l2.along());
      store<4, Degree>(kernels, over_m2 * (k.t * theta1 - T(3) * l2.trace()));
      store<5, Degree>(kernels, over_m2 * (k.t * theta2 + T(3) * l2.at_rest(p, over_m2)));
      store<6, Degree>(kernels, theta1 + T(3) * eta_eta);
      store<7, Degree>(kernels, T(3 * over_m2) * p_eta);
    }
  }
  return kernels;
}

}  // namespace polrad::detail
