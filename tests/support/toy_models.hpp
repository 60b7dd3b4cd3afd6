#pragma once

#include <algorithm>
#include <cmath>

#include <polrad/core/constants.hpp>
#include <polrad/models/runtime.hpp>
#include <polrad/models/vacuum.hpp>

namespace polrad::test {

/// The eight structure functions behind reference/tails_toy.csv.
inline structure_functions toy_values(double x, double q2) {
  constexpr double mass2 = constants::nucleon_mass * constants::nucleon_mass;
  const double z = 1 - x;
  const double open = std::max(0.0, 1 - constants::pion_threshold / (mass2 + q2 * z / x));
  const double h = open * open * q2 / (q2 + 0.5);
  const double f2 = std::pow(x, -0.08) * z * z * z * h * (0.3 + 0.05 * z * std::log1p(q2));
  const double f1 = f2 * (1 + 4 * mass2 * x * x / q2) / (2.4 * x);
  const double b1 = 0.1 * f1 * (0.3 - x);
  return {f1, f2,           f1 * std::pow(x, 0.7), 0.3 * f1 * x * (0.4 - x),
          b1, 2.2 * x * b1, 0.02 * x * f2,         -0.03 * x * z * f2};
}

/// Those as plain callables, with no elastic models.
inline runtime_model_set toy_models() {
  const auto one = [](double structure_functions::*which) {
    return [which](double x, double q2) { return toy_values(x, q2).*which; };
  };
  using sf = structure_functions;
  return to_runtime(model_set(f1(one(&sf::f1)), f2(one(&sf::f2)), g1(one(&sf::g1)),
                              g2(one(&sf::g2)), b1(one(&sf::b1)), b2(one(&sf::b2)),
                              b3(one(&sf::b3)), b4(one(&sf::b4)),
                              vacuum_polarization(models::vacuum_burkhardt_pietrzyk{})));
}

}  // namespace polrad::test
