// Made-up LHAPDF sets, whose columns follow from formulas.
#pragma once

#include <cmath>
#include <filesystem>
#include <functional>
#include <sstream>
#include <string>
#include <vector>

#include "support/scratch_folder.hpp"

namespace polrad::test::made_up {

using row_at = std::function<std::vector<double>(double x)>;

/// Returns its folder. The values do not depend on Q², and x = 0.01, 0.1, 0.3 and 0.5 are knots.
inline std::filesystem::path write_set(const scratch_folder& folder, const std::string& name,
                                       const std::string& particle, const std::string& ids,
                                       const row_at& row) {
  const std::vector<double> xs{1e-6, 1e-5, 1e-4, 1e-3, 0.003, 0.01, 0.03, 0.06,
                               0.1,  0.2,  0.3,  0.4,  0.5,   0.7,  1};
  std::ostringstream out;
  out.precision(17);
  out << "Format: lhagrid1\n---\n";
  for (const double x : xs) out << x << ' ';
  out << "\n1 10 300\n" << ids << '\n';
  for (const double x : xs) {
    for (int q = 0; q < 3; ++q) {
      for (const double value : row(x)) out << value << ' ';
      out << '\n';
    }
  }
  const std::string stem = name + "/" + name;
  folder.write(stem + ".info", particle.empty() ? "NumMembers: 1\n" : "Particle: " + particle);
  return folder.write(stem + "_0000.dat", out.str() + "---\n").parent_path();
}

/// x times a proton's densities, with two u quarks and one d quark.
inline double up(double x) { return 35.0 / 16 * std::sqrt(x) * std::pow(1 - x, 3); }
inline double down(double x) { return 315.0 / 256 * std::sqrt(x) * std::pow(1 - x, 4); }
inline double sea(double x) { return 0.15 * std::pow(1 - x, 7); }

inline constexpr const char* quark_ids = "2 1 -2 -1";

/// Densities with this share of protons, for `nucleons` of them.
inline row_at densities_of(double protons, double nucleons = 1) {
  return [=](double x) {
    const double u = protons * up(x) + (1 - protons) * down(x) + sea(x);
    const double d = protons * down(x) + (1 - protons) * up(x) + sea(x);
    return std::vector{nucleons * u, nucleons * d, nucleons * sea(x), nucleons * sea(x)};
  };
}

/// Helicity densities with these weights of a proton and a neutron.
inline row_at helicities_of(double proton, double neutron) {
  return [=](double x) {
    const double u = std::sqrt(x) * up(x);
    const double d = -0.6 * std::sqrt(x) * down(x);
    return std::vector{proton * u + neutron * d, proton * d + neutron * u, 0.0, 0.0};
  };
}

/// Fragmentation functions, with these factors for u, d, ū, d̄, s and s̄.
inline std::filesystem::path write_fragmentation(const scratch_folder& folder,
                                                 const std::string& name,
                                                 const std::string& particle,
                                                 const std::vector<double>& factors) {
  return write_set(folder, name, particle, "2 1 -2 -1 3 -3", [&factors](double z) {
    std::vector<double> row = factors;
    for (double& value : row) value *= 0.3 * (1 - z);
    return row;
  });
}

/// Close to the measured F₂ per nucleon at Q² = 10 GeV², for this share of protons.
inline double measured_f2(double x, double protons = 1) {
  const double proton = 0.27 * std::pow(x, -0.15) * (1 - x * x * x) * (1 - x * x);
  return proton * (1 - (1 - protons) * x);
}

}  // namespace polrad::test::made_up
