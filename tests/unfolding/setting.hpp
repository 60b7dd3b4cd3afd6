// Points and pseudo-data for the tests of unfolding.
#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include <polrad/unfolding.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"

namespace polrad::test {

/// One type for every model of these tests, so that few sets are instantiated.
using curve = std::function<double(double, double)>;

/// From x = 0.023 at y = 0.85 to x = 0.7 at y = 0.3, with 27.6 GeV.
inline std::vector<kinematics> hermes_points(int count = 25) {
  std::vector<kinematics> points;
  for (int i = 0; i < count; ++i) {
    const double t = i / (count - 1.0);
    points.push_back(beam::fixed_target(positron, 27.6)
                         .at_xy(0.023 * std::pow(0.7 / 0.023, t), 0.85 - 0.55 * t));
  }
  return points;
}

/// A∥/D as the calculator predicts it.
template <spin Spin>
std::vector<measurement> radiated(const calculator<Spin>& rc, const std::vector<kinematics>& points,
                                  double error = 0.01) {
  std::vector<measurement> data;
  for (const kinematics& point : points) {
    const auto r = rc(point);
    data.push_back({point, {r.observed_asymmetry().value / r.depolarization, error}});
  }
  return data;
}

inline const unfolded_value& value_at(const unfolding_result& result, std::size_t i) {
  INFO(result.values.at(i).message);
  REQUIRE(result.values[i].ok());
  return result.values[i].result.value();
}

/// The largest |born − truth|/unit over the values from `first` on.
inline double largest_miss(const unfolding_result& result, const std::vector<measurement>& data,
                           const curve& truth, const curve& unit = {}, std::size_t first = 0) {
  double largest = 0;
  for (std::size_t i = 0; i < data.size(); ++i) {
    const double x = data[i].point.x();
    const double q2 = data[i].point.q2();
    largest = std::max(largest, std::abs(value_at(result, first + i).born.value - truth(x, q2)) /
                                    (unit ? unit(x, q2) : 1));
  }
  return largest;
}

template <spin Spin>
curve function_of(const calculator<Spin>& rc, double structure_functions::*member) {
  return [rc, member](double x, double q2) { return rc.structure_functions(x, q2).*member; };
}

}  // namespace polrad::test
