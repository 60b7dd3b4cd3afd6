#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include <polrad/kernels/detail/frame.hpp>

namespace polrad::detail {

/// The lepton that radiates along its own direction: the s and the p peak.
enum class leg { incoming, outgoing };
inline constexpr std::array legs{leg::incoming, leg::outgoing};

/// The scattering that is left when a lepton keeps the fraction z of its momentum, eq. (29).
template <number T>
struct collinear_shift {
  invariants<T> point;
  T z;
  T lost;       ///< 1 − z
  T weight;     ///< turns the point's d²σ/dxdy into the measured one
  T per_log_v;  ///< dz/(1 − z) per d ln v
};

/// The shift that takes the inelasticity `v` and leaves `rest`; the two add up to W² − M².
///
/// A massive lepton cannot radiate exactly along its momentum, so the scaled invariants can leave
/// the physical region. There, where leading logarithms mean little, its mass is lowered to fit.
template <number T>
collinear_shift<T> shift(const invariants<T>& p, leg side, const T& v, const T& rest) {
  using namespace math;
  const T mass2 = p.mass * p.mass;
  const auto largest_m2 = [&mass2](const invariants<T>& at) -> T {
    return at.q2 * (at.s * at.s_final - mass2 * at.q2) / (at.s_x * at.s_x + 4 * mass2 * at.q2);
  };
  collinear_shift<T> moved{p, 1, 0, 1, 1};
  invariants<T>& to = moved.point;
  if (side == leg::incoming) {
    const T over = 1 / (p.s_final + p.v_elastic);
    moved.z = (p.s_final + rest) * over;
    moved.lost = v * over;
    to.s *= moved.z;
    to.q2 *= moved.z;
  } else {
    const T stretch = 1 + v / (p.s_final + p.q2);
    moved.z = moved.per_log_v = 1 / stretch;
    moved.lost = v / (p.s_final + p.q2 + v);
    moved.weight = stretch * stretch;
    to.s_final *= stretch;
    to.q2 *= stretch;
  }
  to.v_elastic = rest;
  to.s_x = rest + to.q2;
  to.m2 = min(p.m2, T(largest_m2(to) * max(T(p.m2 / largest_m2(p)), T(0.5))));
  moved.weight *= p.s_x / to.s_x;
  return moved;
}

inline invariants<batch> spread(const invariants<double>& p) {
  return {p.m2, p.mass, p.s, p.s_final, p.s_x, p.q2, p.v_elastic};
}

template <std::size_t N>
std::array<double, N> lane_of(const std::array<batch, N>& values, std::size_t lane) {
  std::array<double, N> result;
  for (std::size_t k = 0; k < N; ++k) result[k] = values[k][lane];
  return result;
}

/// l_m = ln(Q²/m²), or zero where there is no such logarithm.
inline double leading_logarithm(const invariants<double>& p) {
  return std::max(std::log(p.q2 / p.m2), 0.0);
}

/// The second-order splitting function P ⊗ P times 1 − z, with P = (1 + z²)/(1 − z).
template <number T>
T twice_split(const collinear_shift<T>& at) {
  using namespace math;
  const T log_z = log(at.z);
  return (1 + at.z * at.z) * (4 * log(at.lost) - 2 * log_z + 3) +
         at.lost * ((1 + at.z) * log_z - 2 * at.lost);
}

}  // namespace polrad::detail
