#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/unfolding/detail/functions.hpp>
#include <polrad/unfolding/detail/least_squares.hpp>

/// The functions of the shapes that are linear in their parameters. Places are in `stretched` x.
namespace polrad::detail {

/// Some of the ascending `places`, with both ends, and no closer than `gap`.
inline std::vector<double> thinned(const std::vector<double>& places, double gap) {
  std::vector<double> kept{places.front()};
  for (const double u : places) {
    if (u - kept.back() >= gap) kept.push_back(u);
  }
  if (kept.size() > 1) {
    kept.back() = places.back();
  } else if (places.back() - places.front() >= gap / 2) {
    kept.push_back(places.back());
  }
  return kept;
}

/// Appends the values of `size` functions at a place within their range.
using inner_functions = std::function<void(double, std::vector<function_value>&)>;

/// Beyond their range the functions leave along the tangent and level off.
inline function_list levelled(Eigen::Index size, double low, double high,
                              const inner_functions& inner) {
  const function_list within{
      size, [inner](double u, double, std::vector<function_value>& values) { inner(u, values); }};
  const double step = 1e-6 * std::min(high - low, 1.0);
  const auto slope = [&](double from) -> Eigen::VectorXd {
    if (size == 1) return Eigen::VectorXd::Zero(1);
    return (within.at(from + step, 0) - within.at(from, 0)) / step;
  };
  return {size, [=, below = slope(low), above = slope(high - step)](
                    double x, double /*q2*/, std::vector<function_value>& values) {
            constexpr double reach = 1.5;
            const double u = stretched(x);
            const double end = std::clamp(u, low, high);
            inner(end, values);
            if (u == end) return;
            const double distance = reach * std::tanh((u - end) / reach);
            for (Eigen::Index k = 0; k < size; ++k)
              values.push_back({k, distance * (u < low ? below : above)[k]});
          }};
}

/// The index of the knot that begins the interval of `u`.
inline Eigen::Index interval_of(const std::vector<double>& knots, double u) {
  return std::upper_bound(knots.begin() + 1, knots.end() - 1, u) - knots.begin() - 1;
}

/// Chebyshev polynomials in x.
inline function_list polynomials(int degree, double low, double high) {
  const double x_low = unstretched(low);
  const double width = std::max(unstretched(high) - x_low, 1e-300);
  const auto at_x = [=](double x, std::vector<function_value>& values) {
    const double t = 2 * (x - x_low) / width - 1;
    double before = t;
    double now = 1;
    for (int n = 0; n <= degree; ++n) {
      values.push_back({n, now});
      before = std::exchange(now, 2 * t * now - before);
    }
  };
  const function_list beyond = levelled(
      degree + 1, low, high,
      [at_x](double u, std::vector<function_value>& values) { at_x(unstretched(u), values); });
  return {degree + 1, [=](double x, double q2, std::vector<function_value>& values) {
            if (x >= x_low && x <= x_low + width) {
              at_x(x, values);
            } else {
              beyond.append(x, q2, values);
            }
          }};
}

/// The cubic splines that are 1 at one knot and 0 at the others. They are parabolas in the first
/// and the last interval: a natural spline, straight at its ends, would miss the slope there.
inline function_list cubic_splines(const std::vector<double>& knots) {
  const auto n = static_cast<Eigen::Index>(knots.size());
  if (n == 1) return polynomials(0, knots[0], knots[0]);
  // The second derivatives at the knots follow from a continuous slope.
  Eigen::MatrixXd left = Eigen::MatrixXd::Identity(n, n);
  Eigen::MatrixXd right = Eigen::MatrixXd::Zero(n, n);
  for (Eigen::Index i = 1; i + 1 < n; ++i) {
    const double before = knots[i] - knots[i - 1];
    const double after = knots[i + 1] - knots[i];
    left(i, i - 1) = before / 6;
    left(i, i) = (before + after) / 3;
    left(i, i + 1) = after / 6;
    right(i, i - 1) = 1 / before;
    right(i, i) = -1 / before - 1 / after;
    right(i, i + 1) = 1 / after;
  }
  if (n > 2) left(0, 1) = left(n - 1, n - 2) = -1;
  const Eigen::MatrixXd curvature = times(left_inverse(left).value(), right);
  return levelled(
      n, knots.front(), knots.back(), [=](double u, std::vector<function_value>& values) {
        const Eigen::Index i = interval_of(knots, u);
        const double width = knots[i + 1] - knots[i];
        const double b = (u - knots[i]) / width;
        const double a = 1 - b;
        const double bend = -a * b * width * width / 6;
        values.push_back({i, a});
        values.push_back({i + 1, b});
        for (Eigen::Index k = 0; k < n; ++k)
          values.push_back({k, bend * ((1 + a) * curvature(i, k) + (1 + b) * curvature(i + 1, k))});
      });
}

/// Newton's interpolating polynomial through the nearest knots, in Lagrange's form, which gives the
/// weight of each knot.
inline function_list interpolants(int degree, const std::vector<double>& knots) {
  const auto n = static_cast<Eigen::Index>(knots.size());
  return levelled(
      n, knots.front(), knots.back(), [=](double u, std::vector<function_value>& values) {
        const Eigen::Index first =
            std::clamp<Eigen::Index>(interval_of(knots, u) - (degree - 1) / 2, 0, n - 1 - degree);
        for (Eigen::Index k = first; k <= first + degree; ++k) {
          double weight = 1;
          for (Eigen::Index j = first; j <= first + degree; ++j) {
            if (j != k) weight *= (u - knots[j]) / (knots[k] - knots[j]);
          }
          values.push_back({k, weight});
        }
      });
}

}  // namespace polrad::detail
