#pragma once

#include <array>
#include <cstddef>

#include <polrad/models/values.hpp>
#include <polrad/numerics/detail/math.hpp>

/// The hadron tensor, eq. (A.1), is Σ wᵢ ℑᵢ with eight structures wᵢ. `Rank` says how much spin a
/// calculation has: 0 (unpolarized, structures 1–2), 1 (vector, 1–4) or 2 (tensor, 1–8).
namespace polrad::detail {

template <std::size_t Rank>
inline constexpr std::size_t structure_count = std::size_t{2} << Rank;

/// kᵢ of eq. (B.2): the number of powers of R in structure i's kernel.
inline constexpr std::array<std::size_t, 8> powers_of_r{3, 3, 4, 5, 5, 5, 3, 4};

/// Where structure i starts in a flat list of all (i, j); the last entry is the total.
inline constexpr std::array<std::size_t, 9> first_power{0, 3, 6, 10, 15, 20, 25, 28, 32};

/// ℑ₁ and ℑ₂ feed both the unpolarized and the tensor part, so there are ten terms.
struct term {
  std::size_t structure;
  std::size_t part;
};
inline constexpr std::array<term, 10> terms{
    {{0, 0}, {1, 0}, {2, 1}, {3, 1}, {0, 2}, {1, 2}, {4, 2}, {5, 2}, {6, 2}, {7, 2}}};

template <std::size_t Rank>
inline constexpr std::size_t term_count = Rank == 2 ? terms.size() : structure_count<Rank>;

/// The ℑᵢ in the order of `terms`, without the degrees of polarization:
///
///   ℑ₁ = h[0] + Q_N h[4]    ℑ₃ = P_N h[2]    ℑ₅ = Q_N h[6]    ℑ₇ = Q_N h[8]
///   ℑ₂ = h[1] + Q_N h[5]    ℑ₄ = P_N h[3]    ℑ₆ = Q_N h[7]    ℑ₈ = Q_N h[9]
template <number T, std::size_t Rank>
using hadron_terms = std::array<T, term_count<Rank>>;

/// Σᵢ kernelᵢ ℑᵢ for each part.
template <std::size_t Rank, number T, std::size_t Structures>
POLRAD_INLINE std::array<T, Rank + 1> contract(const std::array<T, Structures>& kernel,
                                               const hadron_terms<T, Rank>& hadron) {
  std::array<T, Rank + 1> sums;
  sums.fill(T(0));
#pragma GCC unroll 10
  for (std::size_t n = 0; n < term_count<Rank>; ++n) {
    sums[terms[n].part] += kernel[terms[n].structure] * hadron[n];
  }
  return sums;
}

/// Eq. (A.3), with ε = M²/pq.
template <std::size_t Rank, number T>
POLRAD_INLINE hadron_terms<T, Rank> inelastic_terms(const basic_structure_functions<T>& sf,
                                                    const T& epsilon) {
  hadron_terms<T, Rank> h;
  h[0] = sf.f1;            // ℑ₁
  h[1] = epsilon * sf.f2;  // ℑ₂
  if constexpr (Rank >= 1) {
    h[2] = epsilon * (sf.g1 + sf.g2);  // ℑ₃
    h[3] = epsilon * epsilon * sf.g2;  // ℑ₄
  }
  if constexpr (Rank == 2) {
    const T sixth = T(1) / 6;
    const T third_b2 = 2 * sixth * sf.b2;
    h[4] = sixth * sf.b1;                                                     // ℑ₁, tensor
    h[5] = sixth * epsilon * sf.b2;                                           // ℑ₂, tensor
    h[6] = sixth * epsilon * epsilon * sf.b1;                                 // ℑ₅
    h[7] = sixth * epsilon * epsilon * epsilon * (third_b2 + sf.b3 + sf.b4);  // ℑ₆
    h[8] = sixth * epsilon * (third_b2 - sf.b3);                              // ℑ₇
    h[9] = sixth * epsilon * epsilon * (third_b2 - sf.b4);                    // ℑ₈
  }
  return h;
}

/// Spin ½, eq. (A.5), with η = t/4M².
template <std::size_t Rank, number T>
POLRAD_INLINE hadron_terms<T, Rank> spin_half_terms(const basic_form_factors<T>& g, const T& eta) {
  const T over = 1 / (1 + eta);
  hadron_terms<T, Rank> h;
  h[0] = eta * g.magnetic * g.magnetic;        // ℑ₁
  h[1] = (g.charge * g.charge + h[0]) * over;  // ℑ₂
  if constexpr (Rank >= 1) {
    h[2] = 0.5 * g.magnetic * g.charge;                         // ℑ₃
    h[3] = 0.25 * g.magnetic * (g.charge - g.magnetic) * over;  // ℑ₄
  }
  return h;
}

/// Spin 1, eq. (A.4). ℑ₃ and ℑ₄ have the sign opposite to the paper's, with which a target of
/// J_z = +1 would absorb a photon of J_z = +1 and stay of spin 1.
template <std::size_t Rank, number T>
POLRAD_INLINE hadron_terms<T, Rank> spin_one_terms(const basic_form_factors<T>& g, const T& eta) {
  const T third = T(1) / 3;
  const T magnetic2 = g.magnetic * g.magnetic;
  const T eta_quadrupole = third * eta * g.quadrupole;
  const T electric = g.charge + eta_quadrupole;
  hadron_terms<T, Rank> h;
  h[0] = 2 * third * eta * (1 + eta) * magnetic2;             // ℑ₁
  h[1] = g.charge * g.charge + 2 * third * eta * magnetic2 +  // ℑ₂
         8 * eta_quadrupole * eta_quadrupole;
  if constexpr (Rank >= 1) {
    h[2] = 0.5 * (1 + eta) * g.magnetic * electric;            // ℑ₃
    h[3] = 0.25 * g.magnetic * (electric - 0.5 * g.magnetic);  // ℑ₄
  }
  if constexpr (Rank == 2) {
    const T sixth = 0.5 * third;
    const T quadrupole = 4 * g.quadrupole / (1 + eta);
    h[4] = sixth * eta * eta * magnetic2;  // ℑ₁, tensor
    h[5] = sixth * eta * (magnetic2 + eta * quadrupole * (electric - g.magnetic));  // ℑ₂, tensor
    h[6] = 0.25 * sixth * magnetic2;                                                // ℑ₅
    h[7] = 0.25 * sixth * (magnetic2 + quadrupole * (electric + eta * g.magnetic));  // ℑ₆
    h[8] = sixth * eta * (1 + eta) * magnetic2;                                      // ℑ₇
    h[9] = -sixth * eta * g.magnetic * (g.magnetic + 2 * g.quadrupole);              // ℑ₈
  }
  return h;
}

}  // namespace polrad::detail
