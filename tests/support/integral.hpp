#pragma once

#include <concepts>
#include <vector>

#include <polrad/quadrature/integrate.hpp>

namespace polrad::test {

/// A reference integral, converged or not: the test that compares with it decides.
template <quadrature_policy Quadrature, std::invocable<double> Function>
estimate integral(const Quadrature& quadrature, const Function& f,
                  const std::vector<double>& points, double tolerance = 1e-8) {
  return integrate(quadrature, f, points, tolerance).result.value();
}

}  // namespace polrad::test
