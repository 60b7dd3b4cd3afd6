#pragma once

#include <array>
#include <cmath>
#include <numbers>
#include <random>
#include <vector>

#include <polrad/azimuthal/calculator.hpp>
#include <polrad/kinematics/beam.hpp>

#include "support/azimuthal_toy.hpp"

namespace polrad::test {

inline constexpr double one_degree = std::numbers::pi / 180;

/// First order, without vacuum polarization.
template <azimuthal_model Model = azimuthal_toy>
azimuthal plain_azimuthal(const Model& functions = {}) {
  return azimuthal(proton{}, hadron::pi_plus, functions)
      .with(vacuum_polarization([](double) { return 0.0; }))
      .with({.exponentiate = false});
}

inline azimuthal_point jlab_hadron(double phi = 50 * one_degree,
                                   double lepton_mass = constants::electron_mass) {
  return {{lepton_mass, constants::nucleon_mass, 19.9, 0.2, 0.6}, 0.4, 0.35, phi};
}

/// Physical points for pions from JLab to HERA. Every fourth variable is at an edge of its range.
inline std::vector<azimuthal_point> random_hadrons(std::size_t count, unsigned seed) {
  std::mt19937 engine(seed);
  const auto flat = [&engine] { return (static_cast<double>(engine()) + 0.5) / 4294967296.0; };
  const auto share = [&] {
    const double kind = flat();
    const double edge = std::pow(10, -1 - 2 * flat());
    return kind < 0.125 ? edge : kind < 0.25 ? 1 - edge : flat();
  };
  constexpr std::array<double, 7> all_s{11.3, 19.9, 51.6, 300, 4000, 19800, 101200};
  std::vector<azimuthal_point> points;
  while (points.size() < count) {
    const double s = all_s[engine() % all_s.size()];
    const double y = 0.01 + 0.98 * share();
    const double x = 0.9 * std::pow(0.5 / (0.9 * s * y), share());
    const double z = 0.05 + 0.93 * share();
    const double pt = flat() < 0.05 ? 0 : (flat() < 0.2 ? 2.5 : 1.2) * share();
    const double phi = flat() < 0.1 ? std::numbers::pi * static_cast<double>(engine() % 2)
                                    : 2 * std::numbers::pi * flat();
    const double mass = s == 300 ? constants::muon_mass : constants::electron_mass;
    try {
      const azimuthal_point point{{mass, constants::nucleon_mass, s, x, y}, z, pt, phi};
      if (detail::tmd::event(point, 0.13957).missing_mass2 > constants::pion_threshold)
        points.push_back(point);
    } catch (const kinematics_error&) {
    }
  }
  return points;
}

}  // namespace polrad::test
