#pragma once

#include <doctest/doctest.h>

#include <cmath>
#include <string>

#include <polrad/kernels/theta.hpp>

#include "support/csv_table.hpp"

namespace polrad::test {

/// Compares θᵢⱼ with the tables from explicit Dirac traces. `parse` reads a decimal exactly.
template <real_number Real, class Parse>
void check_theta_tables(const Parse& parse, double tolerance) {
  std::size_t count = 0;
  for (const char* name : {"theta.csv", "theta_normal.csv"}) {
    for (const auto& row : reference_table(name).rows) {
      const auto value = [&](const char* column) { return Real(parse(row.at(column))); };
      const std::string& axis = row.at("polarization");
      const basic_kinematics<Real> point(value("lepton_mass"), value("target_mass"), value("S"),
                                         value("x"), value("y"));
      const oblique polarization = axis == "L"   ? oblique(longitudinal{})
                                   : axis == "T" ? oblique(transverse{})
                                                 : oblique(normal{});
      const Real found =
          theta(point, polarization, value("tau"))(std::stoi(row.at("i")), std::stoi(row.at("j")));
      const Real expected = value("theta");
      const Real miss = expected == 0 ? found : Real(found / expected - 1);
      INFO("S = ", row.at("S"), " ", axis, " tau = ", row.at("tau"), " theta", row.at("i"),
           row.at("j"));
      CHECK(std::abs(static_cast<double>(miss)) < tolerance);
      ++count;
    }
  }
  CHECK(count == 1536);
}

}  // namespace polrad::test
