// The inputs of reference/heracles_bins.csv.
#pragma once

#include <cmath>
#include <string>

#include <polrad/bins.hpp>
#include <polrad/electroweak/parameters.hpp>

#include "support/csv_table.hpp"

namespace polrad::test {

inline partons heracles_partons(double x, double q2, bool helicities) {
  const double damping = q2 / (q2 + 0.5) * (helicities ? std::pow(x, 0.2) : 1);
  const double sea =
      damping * (helicities ? 0.3 : 1) * 0.15 * std::pow(x, -0.2) * std::pow(1 - x, 7);
  const double up = damping * (helicities ? 0.8 : 1) * 2 * std::sqrt(x) * std::pow(1 - x, 3);
  const double down = damping * (helicities ? -0.4 : 1) * 1.2 * std::sqrt(x) * std::pow(1 - x, 4);
  return {up + sea, sea, down + 1.2 * sea, 1.2 * sea, 0.5 * sea, 0.5 * sea};
}

/// Leading order down to Q² = 0, a dipole, and no vacuum polarization.
inline runtime_model_set heracles_models() {
  const auto sum = [](double x, double q2, bool polarized) {
    const partons f = heracles_partons(x, q2, polarized);
    return (4 * (f.u + f.ubar) + f.d + f.dbar + f.s + f.sbar) / 9;
  };
  const auto dipole = [](double q2) {
    const double g = std::pow(1 + q2 / 0.71, -2);
    return form_factors{g, 2.7927 * g};
  };
  return model_set(f2([=](double x, double q2) { return sum(x, q2, false); }),
                   f1([=](double x, double q2) { return sum(x, q2, false) / (2 * x); }),
                   g1([=](double x, double q2) { return sum(x, q2, true) / (2 * x); }),
                   elastic(dipole), vacuum_polarization([](double) { return 0.0; }),
                   densities([](double x, double q2) { return heracles_partons(x, q2, false); }),
                   helicities([](double x, double q2) { return heracles_partons(x, q2, true); }));
}

inline electroweak_parameters heracles_parameters() {
  electroweak_parameters masses;
  masses.z_mass = 91.188;
  masses.w_mass = 80.3692;
  return masses;
}

struct heracles_bin {
  explicit heracles_bin(const csv_table::row& row)
      : beams(beam::collider(
            row.at("lepton") == "e-" ? electron : positron, row.number("E_lepton"),
            std::sqrt(std::pow(row.number("E_proton"), 2) - std::pow(constants::nucleon_mass, 2)))),
        limits{range(row, "x"), range(row, "y"), range(row, "Q2")},
        spins{row.number("P_L"), row.number("P_N")} {}

  static interval range(const csv_table::row& row, const std::string& name) {
    interval found;
    if (!row.at(name + "_min").empty()) found.low = row.number(name + "_min");
    if (!row.at(name + "_max").empty()) found.high = row.number(name + "_max");
    return found;
  }

  beam beams;
  region limits;
  degrees_of_polarization spins;
};

}  // namespace polrad::test
