#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>
#include <string>
#include <vector>

#include <polrad/kinematics/beam.hpp>

#include "support/csv_table.hpp"
#include "support/shared_data.hpp"

namespace polrad::test {

/// |ours/NMC's − 1| of the correction factor at each point of target "p" or "d", ascending.
/// NMC, Nucl. Phys. B483 (1997) 3, gives the measured cross section and the Born F₂ and R.
inline std::vector<double> nmc_deviations(const std::string& target,
                                          const std::function<double(const kinematics&)>& factor) {
  const bool proton = target == "p";
  std::vector<double> misses;
  const csv_table table(
      file_text(shared_data("measured/nmc_" + target + "_measured_xsec_F2_R.csv")));
  for (const auto& row : table.rows) {
    const double x = row.number(proton ? "X" : "x");
    const double y = row.number(proton ? "Y" : "y");
    const double q2 = row.number("Q2");
    // x, y and Q² are separate bin means; this energy makes them consistent.
    const double energy = q2 / (2 * constants::nucleon_mass * x * y);
    const double recoil = q2 / (energy * energy);
    const double shape =
        1 - y - recoil / 4 +
        (1 - 2 * muon.mass * muon.mass / q2) * (y * y + recoil) / (2 * (1 + row.number("R")));
    const double born_in_barn = 4 * std::numbers::pi * constants::alpha * constants::alpha *
                                row.number(proton ? "F2" : "F2d") / (x * q2 * q2) * shape *
                                constants::nanobarn * 1e-9;
    const double measured = row.number(proton ? "sigma_p(b/GeV2) !!" : "sigma_d measured (b/GeV2)");
    misses.push_back(std::abs(
        factor(beam::fixed_target(muon, energy).at_xy(x, y)) * born_in_barn / measured - 1));
  }
  std::sort(misses.begin(), misses.end());
  return misses;
}

}  // namespace polrad::test
