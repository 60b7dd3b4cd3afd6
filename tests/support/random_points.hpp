#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

#include <polrad/kinematics/beam.hpp>
#include <polrad/targets/polarization.hpp>

namespace polrad::test {

/// Seeded points from 1 GeV on a fixed target to colliders, crowded towards every edge.
class random_points {
 public:
  explicit random_points(std::uint64_t seed) : engine_(seed) {}

  kinematics next() {
    for (;;) {
      const lepton particle = uniform() < 0.4 ? muon : electron;
      const bool collider = uniform() < 0.25;
      const double energy = collider ? logarithmic(5, 30) : logarithmic(1, 300);
      const beam source = beam::collider(particle, energy, collider ? logarithmic(5, 1000) : 0);
      const double x = uniform() < 0.3 ? 0.001 + 0.989 * uniform() : logarithmic(1e-6, 0.99);
      const double edge = uniform();
      const double share = edge < 0.5    ? uniform()
                           : edge < 0.75 ? logarithmic(1e-4, 1)
                                         : 1 - logarithmic(1e-4, 1);
      const kinematics point = source.at_xy(x, share * source.at_xy(x, 1e-30).y_max());
      // The proton's F₂ of polrad20 is zero up to W = 1.08 GeV.
      if (point.w2() > 1.167) return point;
    }
  }

  oblique axis() {
    const double choice = uniform();
    if (choice < 0.25) return oblique(longitudinal{});
    if (choice < 0.5) return oblique(transverse{});
    if (choice < 0.75) return oblique(normal{});
    const double polar = std::numbers::pi * uniform();
    return {polar, 2 * std::numbers::pi * uniform()};
  }

  /// In (0, 1), and the same with every standard library.
  double uniform() { return (static_cast<double>(engine_() >> 12) + 0.5) * 0x1p-52; }

 private:
  double logarithmic(double low, double high) { return low * std::pow(high / low, uniform()); }

  std::mt19937_64 engine_;
};

}  // namespace polrad::test
