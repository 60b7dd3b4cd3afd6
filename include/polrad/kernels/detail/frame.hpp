#pragma once

#include <polrad/kinematics/kinematics.hpp>
#include <polrad/numerics/detail/math.hpp>
#include <polrad/targets/polarization.hpp>

namespace polrad::detail {

/// Everything that the kernels need of one point and one spin axis η, computed once.
///
/// The photon's direction is given by z = τ + x, not by τ. The momentum transfer to the target is
/// smallest near z = 0, and τ + x cannot be recovered there from a rounded τ.
template <real Real>
struct frame {
  frame(const basic_kinematics<Real>& point, const spin_direction& axis)
      : m2(point.lepton_mass() * point.lepton_mass()),
        mass(point.target_mass()),
        mass2(mass * mass),
        s(point.s()),
        s_final(point.s_final()),
        s_x(point.s_x()),
        s_p(point.s_p()),
        q2(point.q2()),
        x(point.x()),
        v_elastic(point.v_elastic()),
        lambda_s(point.lambda_s()),
        lambda_q(point.lambda_q()) {
    using namespace math;
    root_q = sqrt(lambda_q);
    root_t = sqrt(point.lambda_t());
    z_min = mass2 * square<Real>(point.tau_min()) / s_x;
    z_max = point.tau_max() + x;
    z_s = x * (1 - point.y());
    z_p = x / (1 - point.y());

    const Real root_s = sqrt(lambda_s);
    xi_k1_part = s / root_s;
    xi_p_part = 2 * m2 / root_s;
    xi_k2 = (s * q2 + 2 * m2 * s_x) / (2 * root_s);
    xi_p = root_s / 2;

    // The angle between q and the beam turns the axis into the frame of q.
    const Real cosine = (s * s_x + 2 * mass2 * q2) / (root_s * root_q);
    const Real sine = 2 * mass * root_t / (root_s * root_q);
    eta_along = axis.longitudinal * cosine - axis.transverse * sine;
    eta_across = axis.longitudinal * sine + axis.transverse * cosine;
    eta_normal = axis.normal;
    eta_k1 = -axis.longitudinal * root_s / (2 * mass);
    eta_q = -eta_along * root_q / (2 * mass);
    eta_k2 = eta_k1 - eta_q;
    xi_eta = xi_k1_part * eta_k1;
  }

  Real m2, mass, mass2;  ///< m², M, M²
  Real s, s_final, s_x, s_p, q2, x, v_elastic, lambda_s, lambda_q;
  Real root_q, root_t;  ///< √λ_Q and √λ_T

  Real z_min, z_max;  ///< the limits of z
  Real z_s, z_p;      ///< the photon along the incoming and along the scattered lepton

  /// ξ always stands multiplied by m: mξ = xi_k1_part k₁ − xi_p_part p, eq. (7).
  Real xi_k1_part, xi_p_part;
  Real xi_k2, xi_p, xi_eta;

  /// The components of η along q, across it on the side of the leptons, and normal to both.
  Real eta_along, eta_across, eta_normal;
  Real eta_k1, eta_k2, eta_q;
};

}  // namespace polrad::detail
