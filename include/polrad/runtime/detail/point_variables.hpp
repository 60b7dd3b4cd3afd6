/// The variables of a point by name, and the pairs in the order in which they are taken.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <numbers>
#include <optional>
#include <string_view>
#include <vector>

#include <polrad/kinematics/variables.hpp>
#include <polrad/runtime/point.hpp>

namespace polrad::detail::by_name {

inline constexpr double radians_per_degree = std::numbers::pi / 180;

struct named_variable {
  point_variable variable;
  std::string_view option;
  std::optional<double> runtime::point::*member;
};

inline constexpr std::array<named_variable, 8> named_variables{
    {{point_variable::x, "x", &runtime::point::x},
     {point_variable::y, "y", &runtime::point::y},
     {point_variable::q2, "q2", &runtime::point::q2},
     {point_variable::w, "w", &runtime::point::w},
     {point_variable::w2, "w2", &runtime::point::w2},
     {point_variable::nu, "nu", &runtime::point::nu},
     {point_variable::eprime, "eprime", &runtime::point::eprime},
     {point_variable::theta, "theta", &runtime::point::theta}}};

constexpr const named_variable& named(point_variable variable) {
  return named_variables[static_cast<std::size_t>(variable)];
}

using variable_pair = std::array<point_variable, 2>;

/// x and y, x and Q², E′ and θ.
inline constexpr std::size_t usual_pairs = 3;

/// The usual ones, then those with Q², with θ, and the rest. Last come y or ν with E′, which fix a
/// point only at a collider.
inline const std::vector<variable_pair>& variable_pairs() {
  static const std::vector<variable_pair> pairs = [] {
    using enum point_variable;
    std::vector<variable_pair> all{{x, y}, {x, q2}, {eprime, theta}};
    for (const point_variable a : {q2, theta, x, w2, w, y, nu}) {
      for (const point_variable b : {w2, w, y, nu, eprime, theta, x}) {
        const variable_pair pair{std::min(a, b), std::max(a, b)};
        if (fix_a_point(a, b, false) && std::count(all.begin(), all.end(), pair) == 0)
          all.push_back(pair);
      }
    }
    return all;
  }();
  return pairs;
}

/// The first that `at` has; null if there is none.
inline const variable_pair* first_pair(const runtime::point& at) {
  for (const variable_pair& pair : variable_pairs()) {
    if (at.*named(pair[0]).member && at.*named(pair[1]).member) return &pair;
  }
  return nullptr;
}

struct located_point {
  beam beams;
  kinematics point;
};

}  // namespace polrad::detail::by_name
