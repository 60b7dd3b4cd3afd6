#pragma once

#include <concepts>

#include <polrad/kinematics/kinematics.hpp>
#include <polrad/numerics/detail/math.hpp>
#include <polrad/targets/polarization.hpp>

namespace polrad::detail {

/// A point as plain numbers, or a batch of points. The redundant members keep their digits where
/// the differences would not.
template <number T>
struct invariants {
  T m2;         ///< m²
  T mass;       ///< M
  T s;          ///< S
  T s_final;    ///< X
  T s_x;        ///< S − X
  T q2;         ///< Q²
  T v_elastic;  ///< W² − M² = S_x − Q²
};

template <real_number Real>
invariants<Real> invariants_of(const basic_kinematics<Real>& point) {
  return {point.lepton_mass() * point.lepton_mass(),
          point.target_mass(),
          point.s(),
          point.s_final(),
          point.s_x(),
          point.q2(),
          point.v_elastic()};
}

/// The same scattering on a target of `ratio` times the mass, at the same velocity.
template <number T>
invariants<T> heavier(const invariants<T>& p, const T& ratio) {
  return {p.m2,
          ratio * p.mass,
          ratio * p.s,
          ratio * p.s_final,
          ratio * p.s_x,
          p.q2,
          p.v_elastic + (ratio - 1) * p.s_x};
}

/// What the Born kernels need of a point and a spin axis η.
template <number T>
struct born_frame : invariants<T> {
  born_frame(const invariants<T>& p, const spin_direction& axis) : invariants<T>(p) {
    using namespace math;
    mass2 = p.mass * p.mass;
    s_p = p.s + p.s_final;
    lambda_s = p.s * p.s - 4 * p.m2 * mass2;
    lambda_q = p.s_x * p.s_x + 4 * mass2 * p.q2;
    root_q = sqrt(lambda_q);
    root_t = sqrt(max(T(p.q2 * (p.s * p.s_final - mass2 * p.q2) - p.m2 * lambda_q), T(0)));

    root_s = sqrt(lambda_s);
    const T over_s = 1 / root_s;
    xi_k1_part = p.s * over_s;
    xi_p_part = 2 * p.m2 * over_s;
    xi_k2 = (0.5 * p.s * p.q2 + p.m2 * p.s_x) * over_s;
    xi_p = 0.5 * root_s;

    const T over_both = over_s / root_q;
    cosine = (p.s * p.s_x + 2 * mass2 * p.q2) * over_both;
    sine = 2 * p.mass * root_t * over_both;
    half_over_mass = 0.5 / p.mass;
    turn(axis);
  }

  /// Takes another spin axis.
  void turn(const spin_direction& axis) {
    eta_along = axis.longitudinal * cosine - axis.transverse * sine;
    eta_across = axis.longitudinal * sine + axis.transverse * cosine;
    eta_normal = axis.normal;
    eta_k1 = -axis.longitudinal * root_s * half_over_mass;
    eta_q = -eta_along * root_q * half_over_mass;
    eta_k2 = eta_k1 - eta_q;
    xi_eta = xi_k1_part * eta_k1;
  }

  T mass2, half_over_mass, s_p, lambda_s, lambda_q;
  T cosine, sine;  ///< of the angle between q and the beam
  T root_s;        ///< √λ_S
  T root_q;        ///< √λ_Q
  T root_t;        ///< √λ_Q times the lepton momentum across q

  /// ξ always stands multiplied by m: mξ = xi_k1_part k₁ − xi_p_part p, eq. (7).
  T xi_k1_part, xi_p_part;
  T xi_k2, xi_p, xi_eta;

  /// The components of η along q, across it on the side of the leptons, and normal to both.
  T eta_along, eta_across, eta_normal;
  T eta_k1, eta_k2, eta_q;
};

/// What the emission kernels need as well.
///
/// The photon's direction is given by z = τ + x, not by τ. The momentum transfer to the target is
/// smallest near z = 0, and τ + x cannot be recovered there from a rounded τ.
template <number Real>
struct frame : born_frame<Real> {
  frame(const invariants<Real>& p, const spin_direction& axis)
      : born_frame<Real>(p, axis),
        x(p.q2 / p.s_x),
        z_s(x * p.s_final / p.s),
        z_p(x * p.s / p.s_final) {
    const Real sum = p.s_x + this->root_q;
    z_min = this->mass2 * math::square<Real>(2 * p.q2 / sum) / p.s_x;
    z_max = sum / (2 * this->mass2) + x;
  }
  template <std::same_as<Real> Single>
  frame(const basic_kinematics<Single>& point, const spin_direction& axis)
      : frame(invariants_of(point), axis) {}

  Real x;
  Real z_s, z_p;      ///< the photon along the incoming and along the scattered lepton
  Real z_min, z_max;  ///< the limits of z
};

}  // namespace polrad::detail
