/// Models of your own for the run-time layer, as functions of whole arrays. Valid C++17.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <limits>
#include <map>
#include <string>
#include <vector>

namespace polrad::runtime {

/// Fills `values` at `count` pairs of x and Q² in GeV²; a form factor ignores x. Threads call it at
/// once, and its values must never change. A `std::exception` becomes the status of the points that
/// need those values; anything else that it throws ends the calculation and reaches the caller.
using array_function =
    std::function<void(std::size_t count, const double* x, const double* q2, double* values)>;

/// Fills all functions of an option at `count` places. `variables` holds the `count` values of one
/// variable after those of the other, and `values`, which start as zeros, those of each function.
/// Otherwise it is like an `array_function`.
using joint_function =
    std::function<void(std::size_t count, const double* variables, double* values)>;

/// For a model whose call is slow whatever its length, such as one in an interpreter. It is called
/// on some thousand points at a time and interpolated, unless the option `tabulate` is `no`.
struct array_model {
  /// By the names in `option::functions`, such as `g1` or `a1`. A form factor or a flavour that is
  /// left out is zero.
  std::map<std::string, array_function> functions{};

  /// As in `model_info`.
  std::string name = "function";
  std::string citation{};
  std::array<double, 2> x_range{0, std::numeric_limits<double>::max()};
  std::array<double, 2> q2_range = x_range;
  std::array<double, 2> w2_range = x_range;
  std::vector<double> w2_breaks{};
  std::vector<double> q2_breaks{};

  /// In place of `functions`, for the options `structure-functions`, of x, z, Q² and pT, and
  /// `exclusive`, of W, Q² and θ* in radians. It is not interpolated.
  joint_function joint{};
};

}  // namespace polrad::runtime
