#pragma once

#include <limits>
#include <type_traits>

#include <polrad/core/constants.hpp>
#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kinematics/kinematics.hpp>
#include <polrad/numerics/detail/dilogarithm.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad {

/// The value of an inelasticity cut that cuts nothing.
inline constexpr double no_cut = detail::infinite;

namespace detail {

inline void check_cut(double cut) {
  if (!(cut > 0)) {
    throw argument_error("the inelasticity cut must be positive; not " + text(cut));
  }
}

/// The largest inelasticity v = W² − W′² of the inelastic tail.
template <real_number Real>
Real largest_inelasticity(const basic_kinematics<Real>& point, double cut) {
  check_cut(cut);
  const Real v = point.w2() - constants::pion_threshold;
  if (!(v > 0)) {
    throw kinematics_error("W2 = " + text(static_cast<double>(point.w2())) +
                           " is not above the pion threshold " + text(constants::pion_threshold));
  }
  return v < cut ? v : Real(cut);
}

template <real_number Real>
Real soft_strength(const basic_kinematics<Real>& point) {
  return soft_strength<Real>(point.q2(), point.lepton_mass() * point.lepton_mass());
}

/// A lepton in the rest frame of the final hadrons, from A = 2WE.
template <number Real>
struct soft_lepton {
  soft_lepton(const Real& a, const Real& m, const Real& w) : energy(a / (2 * w)) {
    using namespace math;
    const Real momentum2 = (energy - m) * (energy + m);
    momentum = sqrt(if_positive<Real>(momentum2, momentum2, 0));
    plus = energy + momentum;
    minus = m * m / plus;
    rapidity = log(plus / m);
  }

  /// (1/2β) ln[(1 + β)/(1 − β)], which is 1 at rest.
  Real self_term() const {
    return math::if_positive<Real>(momentum, energy * rapidity / momentum, 1);
  }

  /// One end of the interference integral of 't Hooft and Veltman, Nucl. Phys. B153 (1979) 365.
  Real interference_term(const Real& scale) const {
    return rapidity * rapidity + dilogarithm<Real>(1 - plus * scale) +
           dilogarithm<Real>(1 - minus * scale);
  }

  Real energy, momentum, plus, minus, rapidity;
};

/// `delta_soft_vertex` for soft emission up to the inelasticity `v_max`.
template <number Real>
Real soft_and_vertex(const invariants<Real>& p, const Real& v_max) {
  using namespace math;
  const Real m = sqrt(p.m2);
  const Real& q2 = p.q2;
  const Real w = sqrt(p.mass * p.mass + p.v_elastic);
  const Real q2_m = q2 + 2 * m * m;
  const Real root_m = sqrt(q2 * (q2 + 4 * m * m));
  const Real l_m = mass_logarithm<Real>(q2, m * m);

  // S_Φ in closed form. `stretch` × k₁ − k₂ is light-like.
  const soft_lepton<Real> in(p.s - q2, m, w);
  const soft_lepton<Real> out(p.s_final + q2, m, w);
  const Real stretch = (q2_m + root_m) / (2 * m * m);
  const Real scale = 2 * (in.energy - out.energy / stretch) / root_m;
  const Real s_phi =
      q2_m / root_m * (in.interference_term(stretch * scale) - out.interference_term(scale));

  const Real soft =
      2 * (q2_m * l_m - 1) * log(v_max / (m * w)) + in.self_term() + out.self_term() + s_phi;
  const Real vertex =
      (3 * q2 / 2 + 4 * m * m) * l_m - 2 -
      q2_m / root_m *
          (square<Real>(root_m * l_m) / 2 + 2 * dilogarithm<Real>(2 * root_m / (q2 + root_m)) -
           square(pi<Real>()) / 2);
  return soft + vertex;
}

template <real_number Real>
Real soft_and_vertex(const basic_kinematics<Real>& point, const Real& v_max) {
  return soft_and_vertex(invariants_of(point), v_max);
}

}  // namespace detail

/// δ_R^IR + δ_vert of eq. (12), exact in the lepton mass: soft emission and the Dirac form factor.
/// `cut` is the largest inelasticity kept, in GeV². With vacuum polarization it makes δ_v.
template <real_number Real>
Real delta_soft_vertex(const basic_kinematics<Real>& point, double cut = no_cut) {
  return detail::soft_and_vertex(point, detail::largest_inelasticity(point, cut));
}

/// δ_inf, eq. (16): the share of δ_v that soft photons exponentiate. The paper's l_m − 1 is
/// replaced by its exact form, which matters for muons at low Q².
template <real_number Real>
Real delta_inf(const basic_kinematics<Real>& point, double cut = no_cut) {
  using namespace detail::math;
  const Real v_max = detail::largest_inelasticity(point, cut);
  return detail::soft_strength(point) *
         log(v_max * v_max / ((point.s_final() + point.q2()) * (point.s() - point.q2())));
}

/// δ_v of eq. (12). `vacuum` is a model of δ_vac^l + δ_vac^h as a function of Q², such as
/// `models::vacuum_burkhardt_pietrzyk`.
template <real_number Real, std::invocable<double> Vacuum>
Real delta_v(const basic_kinematics<Real>& point, const Vacuum& vacuum, double cut = no_cut) {
  const double polarization = vacuum(static_cast<double>(point.q2()));
  if (!detail::is_finite(polarization)) {
    throw model_error("the vacuum polarization is not finite at Q2 = " +
                      detail::text(static_cast<double>(point.q2())));
  }
  return delta_soft_vertex(point, cut) + polarization;
}

}  // namespace polrad
