#pragma once

#include <functional>
#include <string>
#include <vector>

#include <polrad/core/outcome.hpp>
#include <polrad/core/warning.hpp>
#include <polrad/models/values.hpp>
#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/unfolding/measured_value.hpp>

namespace polrad {

/// The extracted quantity at one point.
struct unfolded_value {
  measured_value uncorrected;  ///< what the measurement gives without radiative corrections
  measured_value born;         ///< its error is from the diagonal of the covariance
  double paper_error =
      0;  ///< the paper's: the errors carried through one step of its first formula
  std::vector<double>
      history{};  ///< the start, then the value after each step; empty if solved directly
  std::vector<warning> warnings{};
  double model_error = 0;  ///< only with variations
};

/// What one `model_variation` does to the Born values, in their order.
struct unfolded_shift {
  std::string name;
  std::string family;
  Eigen::VectorXd values;
  bool counts = false;  ///< whether it is the largest of its family, in units of the errors
};

/// The shape, fitted to the final Born values.
struct fitted_curve {
  /// The quantity at (x, Q²), for 0 < x < 1.
  std::function<double(double x, double q2)> at{};
  /// Those of a formula; the values at the knots of a spline or an interpolation; or the
  /// coefficients of Chebyshev polynomials over the data's range of x; or the size and two lengths
  /// of each term of a `smooth` or a `surface`.
  std::vector<double> parameters{};
  double chi2 = 0;
  int degrees_of_freedom = 0;
};

struct unfolding_result {
  /// One for each measurement, in their order. For `g1_g2`, all g₁ and then all g₂.
  std::vector<outcome<unfolded_value>> values{};
  /// Of the Born values, in that order. A value without a result has a row and a column of zeros.
  Eigen::MatrixXd covariance{};
  /// One, or for `g1_g2` two.
  std::vector<fitted_curve> fits{};

  int steps = 0;          ///< 0 if solved directly
  bool converged = true;  ///< false only where the options fix the number of steps
  std::vector<warning> warnings{};

  /// The target's structure functions at (x, Q²), for 0 < x < 1: the calculator's own, with the
  /// fits in place of the quantity.
  std::function<structure_functions(double x, double q2)> fitted_functions{};

  /// One for each variation, if any were given.
  std::vector<unfolded_shift> model_shifts{};

  /// The covariance of two values from the models, which is not part of `covariance`.
  double model_covariance(Eigen::Index i, Eigen::Index j) const {
    double sum = 0;
    for (const unfolded_shift& each : model_shifts)
      sum += each.counts ? each.values[i] * each.values[j] : 0;
    return sum;
  }
};

}  // namespace polrad
