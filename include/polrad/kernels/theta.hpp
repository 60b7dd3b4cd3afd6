#pragma once

#include <array>
#include <cstddef>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/kernels/detail/emission.hpp>
#include <polrad/kinematics/kinematics.hpp>
#include <polrad/targets/polarization.hpp>

namespace polrad {

/// The kernels θᵢⱼ(τ) of Appendix B at one τ, for lepton helicity +1, in powers of GeV.
template <real_number Real>
class theta_values {
 public:
  /// Counted from 1 as in the paper: i up to 8, j up to 5. Those with j > kᵢ are zero.
  Real operator()(int i, int j) const {
    if (i < 1 || i > 8 || j < 1 || j > 5) {
      throw argument_error("theta(i; j) needs i from 1 to 8 and j from 1 to 5");
    }
    const auto structure = static_cast<std::size_t>(i - 1);
    const auto power = static_cast<std::size_t>(j - 1);
    if (power >= detail::powers_of_r[structure]) return 0;
    return values_[detail::first_power[structure] + power];
  }

 private:
  template <real_number R, oriented_polarization Polarization>
  friend theta_values<R> theta(const basic_kinematics<R>&, const Polarization&,
                               const std::type_identity_t<R>&);

  std::array<Real, detail::first_power.back()> values_;
};

/// All θᵢⱼ at τ = kq/kp, exact in the lepton mass. Throws `kinematics_error` outside τ's limits.
template <real_number Real, oriented_polarization Polarization>
theta_values<Real> theta(const basic_kinematics<Real>& point, const Polarization& polarization,
                         const std::type_identity_t<Real>& tau) {
  if (!(tau >= point.tau_min() && tau <= point.tau_max())) {
    throw kinematics_error("tau = " + detail::text(static_cast<double>(tau)) +
                           " is outside its limits " +
                           detail::text(static_cast<double>(point.tau_min())) + " to " +
                           detail::text(static_cast<double>(point.tau_max())));
  }
  const detail::frame<Real> f(point, detail::axis_of(polarization));
  const detail::photon<Real, detail::basis::monomial, 1> in_powers_of_r{
      {{Real(0), Real(1)}}, {{f.q2, tau}}, {{Real(f.s_x / 2), Real(-0.5)}}};
  theta_values<Real> result;
  result.values_ = detail::emission_kernels<2>(f, Real(tau + f.x), in_powers_of_r);
  return result;
}

}  // namespace polrad
