#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>

#include <polrad/numerics/detail/finite.hpp>
#include <polrad/unfolding/detail/least_squares.hpp>
#include <polrad/unfolding/options.hpp>
#include <polrad/unfolding/result.hpp>

namespace polrad::detail {

/// Their covariance takes 1.8 GB.
inline constexpr std::size_t most_unfolded_values = 15000;

inline void check_measured(const measured_value& given, const std::string& where) {
  if (!is_finite(given.value)) throw argument_error(where + ": the value is not finite");
  if (!(given.error > 0 && is_finite(given.error))) {
    throw argument_error(where + ": the error must be positive and finite; not " +
                         text(given.error));
  }
}

inline void check_correlated_errors(const unfolding_options& chosen, Eigen::Index count) {
  for (const std::vector<double>& each : chosen.systematic_shifts) {
    if (std::ssize(each) != count ||
        !all_finite(Eigen::VectorXd(Eigen::Map<const Eigen::VectorXd>(each.data(), count))))
      throw argument_error("a systematic error needs " + std::to_string(count) + " finite shifts");
  }
  const Eigen::MatrixXd& c = chosen.covariance;
  if (c.size() == 0) return;
  if (c.rows() != count || c.cols() != count || !all_finite(c))
    throw argument_error("the covariance needs " + std::to_string(count) +
                         " finite rows and columns");
  for (Eigen::Index j = 0; j < count; ++j) {
    for (Eigen::Index i = j; i < count; ++i) {
      const double most = c(i, i) > 0 && c(j, j) > 0 ? std::sqrt(c(i, i) * c(j, j)) : -1;
      if (std::abs(c(i, j)) <= 1.001 * most && std::abs(c(i, j) - c(j, i)) <= 1e-3 * most) continue;
      throw argument_error("the covariance is not symmetric and positive in row " +
                           std::to_string(i + 1) + " and column " + std::to_string(j + 1));
    }
  }
  // A published matrix is rounded. For a larger one this would cost more than the unfolding.
  if (count > 3000) return;
  Eigen::MatrixXd loosened = c;
  loosened.diagonal() *= 1.01;
  if (cholesky(loosened).info() != Eigen::Success)
    throw argument_error(
        "the covariance is not positive: some combination of the values has a negative variance");
}

inline void check_unfolding(std::span<const measurement> data, const unfolding_options& chosen) {
  constexpr std::size_t most = most_unfolded_values;
  const bool pairs = chosen.quantity == unfolded_quantity::g1_g2;
  const std::size_t count = data.size() * (pairs ? 2 : 1);
  if (count > most)
    throw argument_error("an unfolding takes at most " + std::to_string(most) + " values; not " +
                         std::to_string(count));
  for (std::size_t i = 0; i < data.size(); ++i) {
    const std::string where =
        "point " + std::to_string(i + 1) + " at x = " + text(data[i].point.x());
    check_measured(data[i].value, where);
    if (pairs) check_measured(data[i].value2, "the second asymmetry of " + where);
  }
  check_correlated_errors(chosen, static_cast<Eigen::Index>(count));
  if (!chosen.anchors.empty() && (chosen.relative_to_model || chosen.shape.depends_on_q2()))
    throw argument_error(
        "an anchor has no Q2, so it suits neither a surface nor a fit relative to the model");
  for (const fit_anchor& each : chosen.anchors) {
    if (!(each.x > 0 && each.x <= 1))
      throw argument_error("an anchor needs 0 < x <= 1; not " + text(each.x));
    check_measured(each.value, "the anchor at x = " + text(each.x));
  }
  if (chosen.steps < 0 || chosen.max_steps < 1 || !(chosen.convergence > 0)) {
    throw argument_error("max_steps and convergence must be positive and steps not negative");
  }
  const bool finite = std::all_of(chosen.start.begin(), chosen.start.end(),
                                  [](double each) { return is_finite(each); });
  if (!chosen.start.empty() && !(finite && chosen.start.size() == count)) {
    throw argument_error("the start needs " + std::to_string(count) + " finite values");
  }
}

/// Errors are seldom exact, so a fit of many points may have a χ² of 1.5 for each.
inline std::optional<warning> doubt_about(const fitted_curve& fit,
                                          const unfolding_options& chosen) {
  const double expected = std::max(fit.degrees_of_freedom, 1);
  if (fit.chi2 <= std::max(1.5 * expected, expected + 4 * std::sqrt(2 * expected) + 4))
    return std::nullopt;
  const char* const remedy = chosen.relative_to_model && chosen.shape.depends_on_q2()
                                 ? "check the errors and the beam of each point"
                                 : "fit a surface in x and Q2 relative to the model (--fit surface "
                                   "--relative-to-model) with the set world";
  return warning{warning_kind::doubtful_input,
                 "the fit does not describe the data: chi2 is " + text(fit.chi2, 3) + " for " +
                     text(fit.degrees_of_freedom) + " degrees of freedom; " + remedy};
}

}  // namespace polrad::detail
