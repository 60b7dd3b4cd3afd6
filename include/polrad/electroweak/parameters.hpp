#pragma once

#include <array>
#include <cmath>

#include <polrad/core/constants.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad {

/// The masses of the Standard Model, in GeV. In the on-shell scheme they fix every coupling,
/// together with α at Q² = 0.
struct electroweak_parameters {
  double z_mass = 91.1880;
  double w_mass = 80.3692;
  double higgs_mass = 125.20;

  /// e, μ, τ
  std::array<double, 3> lepton_masses{constants::electron_mass, constants::muon_mass,
                                      constants::tau_mass};

  /// u, d, s, c, b, t. The light ones are effective values for the hadronic vacuum polarization.
  std::array<double, 6> quark_masses{0.062, 0.083, 0.215, 1.5, 4.5, 172.57};

  /// sin²θ_W = 1 − M_W²/M_Z²
  double sin2_theta() const { return 1 - w_mass * w_mass / (z_mass * z_mass); }
};

namespace detail {

inline const electroweak_parameters& checked(const electroweak_parameters& p) {
  const auto valid = [](double mass) { return mass > 0 && is_finite(mass); };
  bool all = valid(p.z_mass) && valid(p.w_mass) && valid(p.higgs_mass);
  for (const double mass : p.lepton_masses) all = all && valid(mass);
  for (const double mass : p.quark_masses) all = all && valid(mass);
  if (!all) throw argument_error("every electroweak mass must be positive and finite");
  if (!(p.w_mass < p.z_mass)) throw argument_error("the W mass must be below the Z mass");
  return p;
}

}  // namespace detail
}  // namespace polrad
