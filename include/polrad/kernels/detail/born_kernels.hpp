#pragma once

#include <array>
#include <cstddef>

#include <polrad/core/constants.hpp>
#include <polrad/kernels/detail/frame.hpp>
#include <polrad/kernels/detail/structures.hpp>

namespace polrad::detail {

template <number T, std::size_t Rank>
using structure_kernels = std::array<T, structure_count<Rank>>;

/// α/π
template <number Real = double>
Real alpha_over_pi() {
  return constants::alpha / math::pi<Real>();
}

/// L_m = ln[(√λ_m + Q²)/(√λ_m − Q²)]/√λ_m, with λ_m = Q⁴ + 4m²Q².
template <number Real>
Real mass_logarithm(const Real& q2, const Real& m2) {
  using namespace math;
  return 2 * asinh(sqrt(q2 / (4 * m2))) / sqrt(q2 * (q2 + 4 * m2));
}

/// Q_m² L_m − 1, the strength of soft radiation. It tends to ln(Q²/m²) − 1, and unlike that limit
/// stays positive for Q² < m².
template <number Real>
Real soft_strength(const Real& q2, const Real& m2) {
  return (q2 + 2 * m2) * mass_logarithm(q2, m2) - 1;
}

/// Turns Σ θᵢ ℑᵢ into d²σ/dxdy in nb, eq. (3).
template <number T>
T born_factor(const born_frame<T>& f) {
  return 4 * math::pi<T>() * constants::alpha * constants::alpha * constants::nanobarn * f.s *
         f.s_x / (f.lambda_s * f.q2 * f.q2);
}

/// Turns ∫ Σ Θᵢ ℑᵢ/t² dτ dR/R into d²σ/dxdy in nb. Eq. (13) has y for S S_x/λ_s, which would not
/// match the flux of eq. (3).
template <number T>
T emission_factor(const born_frame<T>& f) {
  return -math::power<3>(constants::alpha) * constants::nanobarn * f.s * f.s_x / f.lambda_s;
}

/// Structures 5 and 6 are structures 1 and 2 times −k_n.
template <number T>
void add_scalar_tensor_terms(const born_frame<T>& f, structure_kernels<T, 2>& theta) {
  const T minus_k_n = (f.q2 - 3 * f.eta_q * f.eta_q) / f.mass2;
  theta[4] = minus_k_n * theta[0];
  theta[5] = minus_k_n * theta[1];
}

/// The factors of ℑᵢ in eq. (3).
template <std::size_t Rank, number T>
structure_kernels<T, Rank> born_kernels(const born_frame<T>& f) {
  structure_kernels<T, Rank> theta;
  theta[0] = f.q2 - 2 * f.m2;
  theta[1] = (f.s * f.s_final - f.mass2 * f.q2) / (2 * f.mass2);
  if constexpr (Rank >= 1) {
    theta[2] = 2 * (f.q2 * f.xi_eta - f.eta_q * f.xi_k2) / f.mass;
    theta[3] = (f.s_x * f.xi_k2 - 2 * f.xi_p * f.q2) * f.eta_q / (f.mass * f.mass2);
  }
  if constexpr (Rank == 2) {
    add_scalar_tensor_terms(f, theta);
    theta[6] = -(f.q2 + 4 * f.m2 + 12 * f.eta_k1 * f.eta_k2) / 2;
    theta[7] = -3 * (f.s_final * f.eta_k1 + f.s * f.eta_k2) * f.eta_q / (2 * f.mass2);
  }
  return theta;
}

/// What the lepton's anomalous magnetic moment adds to those factors; the paper leaves it out.
template <std::size_t Rank, number Real>
structure_kernels<Real, Rank> anomalous_kernels(const born_frame<Real>& f, const Real& l_m) {
  structure_kernels<Real, Rank> theta;
  theta[0] = 3 * f.q2;
  theta[1] = -f.lambda_q / (4 * f.mass2);
  if constexpr (Rank >= 1) {
    // m D(v) from the products of v with mξ, 𝒦 = k₁ + k₂ and q.
    const Real k2 = f.q2 + 4 * f.m2;
    const auto d = [&](const Real& xi, const Real& k, const Real& q) -> Real {
      return f.q2 * k2 * xi - f.xi_k2 * (f.q2 * k + k2 * q);
    };
    const structure_kernels<Real, 1> born = born_kernels<1>(f);
    theta[2] = 2 * born[2] - d(f.xi_eta, f.eta_k1 + f.eta_k2, f.eta_q) / (2 * f.m2 * f.mass);
    theta[3] =
        2 * born[3] + f.eta_q * d(f.xi_p, f.s_p / 2, f.s_x / 2) / (2 * f.m2 * f.mass * f.mass2);
  }
  if constexpr (Rank == 2) {
    add_scalar_tensor_terms(f, theta);
    theta[6] = 3 * f.eta_q * f.eta_q;
    theta[7] = theta[6] * f.s_x / (2 * f.mass2);
  }
  const Real strength = alpha_over_pi<Real>() * f.m2 * l_m;
  for (Real& each : theta) each *= strength;
  return theta;
}

template <std::size_t Rank, number T>
structure_kernels<T, Rank> anomalous_kernels(const born_frame<T>& f) {
  return anomalous_kernels<Rank>(f, mass_logarithm(f.q2, f.m2));
}

/// The cross section in nb of each part, from kernels at the Born point.
template <std::size_t Rank, number T>
std::array<T, Rank + 1> born_level(const born_frame<T>& f,
                                   const structure_kernels<T, Rank>& kernels,
                                   const basic_structure_functions<T>& sf) {
  std::array<T, Rank + 1> sums =
      contract<Rank>(kernels, inelastic_terms<Rank>(sf, T(2 * f.mass2 / f.s_x)));
  const T factor = born_factor(f);
  for (T& each : sums) each *= factor;
  return sums;
}

}  // namespace polrad::detail
