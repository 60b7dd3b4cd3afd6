#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <utility>

#include <polrad/core/detail/cpp20.hpp>

namespace polrad {
namespace detail {

/// Node k of n on [−1, 1], by Newton's method on Pₙ. Boost.Math's are the same, as a test shows,
/// but would add three seconds to the compilation of every user's program.
struct gauss_node {
  gauss_node(std::size_t count, std::size_t k) {
    const auto n = static_cast<double>(count);
    position = -std::cos(std::numbers::pi * (static_cast<double>(k) + 0.75) / (n + 0.5));
    for (int step = 0; step < 6; ++step) {
      double before = 0;
      double p = 1;
      for (std::size_t order = 0; order < count; ++order) {
        const auto m = static_cast<double>(order);
        before = std::exchange(p, ((2 * m + 1) * position * p - m * before) / (m + 1));
      }
      const double slope = n * (before - position * p) / (1 - position * position);
      weight = 2 / ((1 - position * position) * slope * slope);
      position -= p / slope;
    }
  }

  double position = 0;
  double weight = 0;
};

}  // namespace detail

/// The Gauss–Legendre rule with `Points` nodes on equal panels.
template <std::size_t Points>
struct gauss {
  static_assert(Points >= 5, "A Gauss rule needs at least five nodes to estimate its error.");

  static constexpr int degree = 2 * Points - 1;
  int panels = 1;

  static std::array<double, Points> nodes() { return each(&detail::gauss_node::position); }
  static std::array<double, Points> weights() { return each(&detail::gauss_node::weight); }

 private:
  static std::array<double, Points> each(double detail::gauss_node::*member) {
    std::array<double, Points> values{};
    for (std::size_t k = 0; k < Points; ++k) values[k] = detail::gauss_node(Points, k).*member;
    return values;
  }
};

}  // namespace polrad
