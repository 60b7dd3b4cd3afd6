#pragma once

#include <cmath>

#include <polrad/kernels/detail/frame.hpp>
#include <polrad/kinematics/beam.hpp>

namespace polrad::detail {

/// Scattering through a fixed angle on a target at rest, exact in the lepton's mass.
class fixed_angle {
 public:
  fixed_angle(double lepton_mass, double target_mass, double theta)
      : m2_(lepton_mass * lepton_mass),
        mass_(target_mass),
        theta_(theta),
        cosine_(std::cos(theta)),
        sine2_(math::square(std::sin(theta))) {}

  /// E − E′ on the elastic peak.
  template <number T>
  T recoil_energy(const T& energy) const {
    const double root = cosine_ * std::sqrt(mass_ * mass_ - m2_ * sine2_);
    // M − root, which would cancel at small angles.
    const double gap = cosine_ > 0
                           ? sine2_ * (mass_ * mass_ + m2_ * cosine_ * cosine_) / (mass_ + root)
                           : mass_ - root;
    const T p2 = energy * energy - m2_;
    return p2 * (gap + energy * sine2_) / (mass_ * (mass_ + 2 * energy) + m2_ + p2 * sine2_);
  }

  template <number T>
  invariants<T> on_peak(const T& energy) const {
    const T s = 2 * mass_ * energy;
    const T q2 = 2 * mass_ * recoil_energy(energy);
    return {T(m2_), T(mass_), s, s - q2, q2, q2, T(0)};
  }

  invariants<double> below_peak(double energy, double e_prime) const {
    const auto [q2, s_x] = momentum_transfer(m2_, energy, e_prime, theta_, mass_, 0);
    return {m2_, mass_, 2 * mass_ * energy, 2 * mass_ * e_prime, s_x, q2, s_x - q2};
  }

  /// η = −dW²/(2M dE′), which for a light lepton on the peak is E/E′.
  template <number T>
  T recoil_factor(const T& energy, const T& e_prime) const {
    return 1 + (energy - cosine_ * e_prime * momentum(energy) / momentum(e_prime)) / mass_;
  }

  /// dQ²/dΩ at a fixed E′.
  template <number T>
  T q2_per_solid_angle(const T& energy, const T& e_prime) const {
    return momentum(energy) * momentum(e_prime) / math::pi<double>();
  }

 private:
  template <number T>
  T momentum(const T& energy) const {
    using namespace math;
    return sqrt(T(energy * energy - m2_));
  }

  double m2_;
  double mass_;
  double theta_;
  double cosine_;
  double sine2_;
};

}  // namespace polrad::detail
