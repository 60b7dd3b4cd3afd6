#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <limits>
#include <numbers>
#include <string>

#include <polrad/core/constants.hpp>
#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/kinematics/kinematics.hpp>
#include <polrad/kinematics/lepton.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad {
namespace detail {

/// Q² and S_x of a lepton of squared mass `m2` that scatters through `theta` on a target head on.
inline std::array<double, 2> momentum_transfer(double m2, double energy, double e_prime,
                                               double theta, double target_energy,
                                               double target_momentum) {
  const double m = std::sqrt(m2);
  const double k1 = std::sqrt((energy - m) * (energy + m));
  const double k2 = std::sqrt((e_prime - m) * (e_prime + m));
  const double loss = energy - e_prime;
  const double versine = 2 * std::pow(std::sin(theta / 2), 2);
  // EE′ − k₁k₂ − m² and k₁ − k₂ are written so that nothing cancels at small angles.
  const double q2 =
      2 * m2 * loss * loss / (energy * e_prime + k1 * k2 - m2) + 2 * k1 * k2 * versine;
  const double q_z = loss * (energy + e_prime) / (k1 + k2) + k2 * versine;
  return {q2, 2 * (loss * target_energy + q_z * target_momentum)};
}

inline void check_scattering_angle(double theta) {
  if (!(theta > 0 && theta < std::numbers::pi)) {
    throw kinematics_error("the scattering angle " + text(theta * 180 / std::numbers::pi) +
                           " degrees is outside 0 < theta < 180");
  }
}

}  // namespace detail

/// A lepton beam and the motion of the target. It makes the points of an experiment, in the
/// variables of one nucleon. Everything throws `kinematics_error` with the limit that is broken.
class beam {
 public:
  /// Leptons of `energy` GeV on a target at rest.
  static beam fixed_target(const lepton& particle, double energy) { return {particle, energy, 0}; }

  /// Leptons of `energy` GeV, head on against `target_momentum` GeV per nucleon.
  static beam collider(const lepton& particle, double energy, double target_momentum) {
    return {particle, energy, target_momentum};
  }

  /// The same beam for the whole spectrum of a target: below the pion threshold, and beyond x = 1
  /// up to the elastic peak of a nucleus.
  template <class Target>
  requires requires(const Target& target) {
    { target.mass } -> std::convertible_to<double>;
  }
  beam on(const Target& target) const {
    beam whole = *this;
    whole.whole_mass_ = target.mass;
    return whole;
  }

  const lepton& particle() const { return particle_; }
  double energy() const { return energy_; }
  double target_momentum() const { return target_momentum_; }

  /// The mass of the target that `on` was given, or 0.
  double whole_mass() const { return whole_mass_; }

  /// S = 2k₁p in GeV².
  double s() const {
    return 2 * (energy_ * target_energy() + target_momentum_ * momentum(energy_));
  }

  kinematics at_xy(double x, double y) const {
    return {particle_.mass,
            constants::nucleon_mass,
            s(),
            x,
            y,
            particle_.charge,
            {whole_mass_, target_momentum_ > 0}};
  }

  kinematics at_xq2(double x, double q2) const {
    if (!(q2 > 0)) throw kinematics_error("Q2 = " + detail::text(q2) + " is not above 0");
    const double limit = x * s() * at_xy(x, std::numeric_limits<double>::min()).y_max();
    if (!(q2 < limit)) {
      throw kinematics_error("Q2 = " + detail::text(q2) + " is not below its limit " +
                             detail::text(limit) + " at x = " + detail::text(x) +
                             " and this beam energy");
    }
    return at_xy(x, q2 / (x * s()));
  }

  /// From the scattered lepton's energy in GeV and its angle to the lepton beam in radians.
  kinematics at_scattered(double e_prime, double theta) const {
    require_above_mass("the scattered energy", e_prime);
    detail::check_scattering_angle(theta);
    const auto [q2, s_x] =
        detail::momentum_transfer(particle_.mass * particle_.mass, energy_, e_prime, theta,
                                  target_energy(), target_momentum_);
    if (!(s_x > 0)) {
      throw kinematics_error("the scattered energy " + detail::text(e_prime) +
                             " GeV leaves no energy for the target (y is not above 0)");
    }
    return at_xy(q2 / s_x, s_x / s());
  }

 private:
  beam(const lepton& particle, double energy, double target_momentum)
      : particle_(particle), energy_(energy), target_momentum_(target_momentum) {
    require_above_mass("the beam energy", energy);
    if (!(target_momentum >= 0 && detail::is_finite(target_momentum))) {
      throw kinematics_error("the target momentum " + detail::text(target_momentum) +
                             " GeV must be finite and not negative");
    }
  }

  void require_above_mass(const std::string& name, double energy) const {
    if (!(energy > particle_.mass && detail::is_finite(energy))) {
      throw kinematics_error(name + " " + detail::text(energy) +
                             " GeV must be finite and above the lepton mass " +
                             detail::text(particle_.mass));
    }
  }

  double momentum(double energy) const {
    return std::sqrt((energy - particle_.mass) * (energy + particle_.mass));
  }
  double target_energy() const { return std::hypot(target_momentum_, constants::nucleon_mass); }

  lepton particle_;
  double energy_;
  double target_momentum_;
  double whole_mass_ = 0;
};

}  // namespace polrad
