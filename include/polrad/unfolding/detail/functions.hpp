#pragma once

#include <boost/math/special_functions/lambert_w.hpp>
#include <cmath>
#include <functional>
#include <vector>

#include <polrad/numerics/detail/eigen.hpp>

namespace polrad::detail {

/// The value of one function of a list.
struct function_value {
  Eigen::Index index;
  double value;
};

/// Functions of (x, Q²) that are evaluated together.
struct function_list {
  Eigen::Index size = 0;
  /// Appends those that are not zero at (x, Q²).
  std::function<void(double, double, std::vector<function_value>&)> append{};

  /// Σ coefficient × function. `values` is working space.
  double sum(const double* coefficients, double x, double q2,
             std::vector<function_value>& values) const {
    values.clear();
    append(x, q2, values);
    double total = 0;
    for (const function_value& each : values) total += coefficients[each.index] * each.value;
    return total;
  }

  Eigen::VectorXd at(double x, double q2) const {
    std::vector<function_value> values;
    append(x, q2, values);
    Eigen::VectorXd all = Eigen::VectorXd::Zero(size);
    for (const function_value& each : values) all[each.index] += each.value;
    return all;
  }
};

/// The variable of all splines in x: logarithmic at small x and nearly linear at large x.
inline double stretched(double x) { return std::log(x) + 4 * x; }

/// Its inverse: 4x exp(4x) = 4 exp(u).
inline double unstretched(double u) { return boost::math::lambert_w0(4 * std::exp(u)) / 4; }

}  // namespace polrad::detail
