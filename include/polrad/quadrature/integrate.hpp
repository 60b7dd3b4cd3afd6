#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <type_traits>
#include <vector>

#include <polrad/core/errors.hpp>
#include <polrad/core/outcome.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/quadrature/detail/line.hpp>

namespace polrad {

/// Integrates `f` from the first of `points` to the last, with a panel edge at each point between.
/// `tolerance` is relative to the integral. An `f` that is not finite is a `model_failure`.
template <quadrature_policy Quadrature, class Function>
requires std::is_invocable_r_v<double, const Function&, double> outcome<estimate> integrate(
    const Quadrature& quadrature, const Function& f, const std::vector<double>& points,
    double tolerance = 1e-8) {
  const detail::line_rule rule(quadrature);
  if (!(tolerance > 0)) throw argument_error("the tolerance must be positive");
  const bool finite =
      std::all_of(points.begin(), points.end(), [](double x) { return detail::is_finite(x); });
  if (points.size() < 2 || !finite || !std::is_sorted(points.begin(), points.end())) {
    throw argument_error("an integral needs at least two finite points in ascending order");
  }
  std::vector<detail::piece> pieces;
  for (std::size_t k = 1; k < points.size(); ++k) {
    if (points[k - 1] < points[k]) pieces.push_back({points[k - 1], points[k]});
  }

  const detail::goal<1> wanted{tolerance};
  const auto integrand = [&f](const batch& x, std::size_t) {
    batch values;
    for (std::size_t i = 0; i < batch::size; ++i) {
      values[i] = i > 0 && x[i] == x[i - 1] ? values[i - 1] : f(x[i]);
      if (!detail::is_finite(values[i])) {
        throw model_error("the integrand is not finite at " + detail::text(x[i]));
      }
    }
    return std::array{values};
  };
  return detail::guarded<estimate>([&]() -> outcome<estimate> {
    const estimate sum = detail::integrate_line(rule, pieces, wanted, integrand)[0];
    if (wanted.worst_miss({sum}) == 1) return {status::ok, {}, sum};
    return {status::not_converged,
            "not converged: the integral is " + detail::text(sum.value) + " with the error " +
                detail::text(sum.error, 2) + " and the tolerance is " + detail::text(tolerance),
            sum};
  });
}

}  // namespace polrad
