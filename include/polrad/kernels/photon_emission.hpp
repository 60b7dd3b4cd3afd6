#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <type_traits>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/core/parts.hpp>
#include <polrad/kernels/detail/one_photon.hpp>

namespace polrad {

/// A real photon k at a point.
template <real_number Real>
struct basic_photon_variables {
  Real v;    ///< the inelasticity W² − W′² in GeV², from 0 to W² − M²
  Real tau;  ///< kq/kp
  Real phi;  ///< its azimuth about q in radians, from the leptons' side towards the normal
};

using photon_variables = basic_photon_variables<double>;

/// The emission of one photon by a lepton of helicity +1, with nothing integrated over. It is exact
/// in the lepton mass.
template <real_number Real>
class photon_emission {
 public:
  /// Throws `kinematics_error` outside the limits of v and τ.
  template <oriented_polarization Polarization>
  photon_emission(const basic_kinematics<Real>& point, const Polarization& polarization,
                  const basic_photon_variables<std::type_identity_t<Real>>& k) {
    using namespace detail::math;
    if (!(k.v > 0 && k.v <= point.v_elastic() && k.tau >= point.tau_min() &&
          k.tau <= point.tau_max() && detail::is_finite(static_cast<double>(k.phi)))) {
      throw kinematics_error("a photon needs a finite phi, 0 < v <= " + show(point.v_elastic()) +
                             " and " + show(point.tau_min()) +
                             " <= tau <= " + show(point.tau_max()));
    }
    const detail::frame<Real> f(point, detail::axis_of(polarization));
    const Real z = k.tau + f.x;
    const auto energy =
        detail::photon_with<Real>(f, z, k.v / f.v_elastic, (f.v_elastic - k.v) / f.v_elastic);
    theta_ =
        detail::one_photon<Real>(f, {f, z}, energy, 2 * square<Real>(sin(k.phi / 2)), sin(k.phi))
            .template kernels<2>(f);
    t_ = energy.t.c[0];
    two_pq_ = 2 * energy.pq.c[0];
    epsilon_ = 2 * f.mass2 / two_pq_;
    factor_ = detail::five_fold_factor(f, t_);
  }

  /// Where the structure functions are needed: the Q² and the x of q′ = q − k.
  Real true_q2() const { return t_; }
  Real true_x() const { return t_ / two_pq_; }

  /// Θᵢ for i from 1 to 8. Its average over φ, divided by √λ_Q, is Σⱼ θᵢⱼ(τ) Rʲ⁻¹ with R = v/(1 +
  /// τ).
  Real kernel(int i) const {
    if (i < 1 || i > 8) throw argument_error("kernel(i) needs i from 1 to 8");
    return theta_[static_cast<std::size_t>(i - 1)];
  }

  /// dσ/(dx dy d ln v dτ dφ) in nb, from the structure functions at `true_x` and `true_q2`.
  parts<Real, part::unpolarized, part::vector, part::tensor> cross_section(
      const basic_structure_functions<Real>& values) const {
    std::array<Real, 3> sums =
        detail::contract<2>(theta_, detail::inelastic_terms<2>(values, epsilon_));
    for (Real& each : sums) each *= factor_;
    return detail::as_parts(sums);
  }

 private:
  static std::string show(const Real& value) { return detail::text(static_cast<double>(value)); }

  std::array<Real, 8> theta_;
  Real t_, two_pq_, epsilon_, factor_;
};

}  // namespace polrad
