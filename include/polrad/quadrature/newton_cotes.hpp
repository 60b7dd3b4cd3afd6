#pragma once

#include <array>

namespace polrad {

/// Simpson's rule on equal panels. A panel holds two steps, so that it can estimate its error.
struct simpson {
  static constexpr int degree = 3;
  int panels = 1;

  static constexpr std::array<double, 5> nodes() { return {-1, -0.5, 0, 0.5, 1}; }
  static constexpr std::array<double, 5> weights() {
    return {1.0 / 6, 4.0 / 6, 2.0 / 6, 4.0 / 6, 1.0 / 6};
  }
};

/// The closed Newton–Cotes rule of 8th order (nine nodes) on equal panels.
struct newton_cotes8 {
  static constexpr int degree = 9;
  int panels = 1;

  static constexpr std::array<double, 9> nodes() {
    return {-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1};
  }
  static constexpr std::array<double, 9> weights() {
    std::array<double, 9> weights{989, 5888, -928, 10496, -4540, 10496, -928, 5888, 989};
    for (double& weight : weights) weight /= 14175;
    return weights;
  }
};

}  // namespace polrad
