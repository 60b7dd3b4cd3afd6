#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/unfolding/detail/all_finite.hpp>
#include <polrad/unfolding/detail/least_squares.hpp>
#include <polrad/unfolding/fit_shape.hpp>

// After eigen.hpp, which must be the first to include Eigen's core.
#include <unsupported/Eigen/NonLinearOptimization>

namespace polrad::detail {

/// A formula at given parameters, with its derivatives by them.
struct formula_at {
  fit_shape::function f;
  Eigen::VectorXd p;

  double operator()(double x) const { return f(x, {p.data(), static_cast<std::size_t>(p.size())}); }

  double step(Eigen::Index k) const { return 1e-4 * std::max(std::abs(p[k]), 1e-2); }

  formula_at moved(Eigen::Index k, double steps) const {
    formula_at other = *this;
    other.p[k] += steps * step(k);
    return other;
  }

  /// ∂f/∂p, with a row for each x.
  Eigen::MatrixXd gradients(const Eigen::VectorXd& x) const {
    Eigen::MatrixXd result(x.size(), p.size());
    for (Eigen::Index k = 0; k < p.size(); ++k) {
      const formula_at up = moved(k, 1);
      const formula_at down = moved(k, -1);
      for (Eigen::Index i = 0; i < x.size(); ++i)
        result(i, k) = (up(x[i]) - down(x[i])) / (2 * step(k));
    }
    return result;
  }
};

/// The weighted least-squares fit of a formula, in the form that Eigen's minimizer takes.
struct formula_fit {
  const fit_shape::function& f;
  const Eigen::VectorXd& x;
  const Eigen::VectorXd& y;
  const Eigen::VectorXd& weight;  ///< 1/error

  Eigen::Index values() const { return x.size(); }

  int operator()(const Eigen::VectorXd& p, Eigen::VectorXd& residuals) const {
    const formula_at curve{f, p};
    for (Eigen::Index i = 0; i < x.size(); ++i) {
      // A step to where the formula fails is a bad step, and is taken back.
      const double miss = all_finite(p) ? weight[i] * (curve(x[i]) - y[i]) : 1e100;
      residuals[i] = is_finite(miss) ? std::clamp(miss, -1e100, 1e100) : 1e100;
    }
    return 0;
  }

  int df(const Eigen::VectorXd& p, Eigen::MatrixXd& jacobian) const {
    jacobian = formula_at{f, p}.gradients(x);
    for (Eigen::Index i = 0; i < x.size(); ++i) jacobian.row(i) *= weight[i];
    if (!all_finite(jacobian))
      throw model_error("the fit's function is not finite at its parameters");
    return 0;
  }

  void minimize(Eigen::VectorXd& p) {
    Eigen::LevenbergMarquardt<formula_fit> minimizer(*this);
    minimizer.parameters.maxfev = 5000;
    minimizer.parameters.ftol = 1e-12;
    minimizer.parameters.factor = 1;
    if (minimizer.minimize(p) == Eigen::LevenbergMarquardtSpace::TooManyFunctionEvaluation) {
      throw convergence_error(
          "the fit does not converge: these points drive its parameters on without end; choose "
          "another shape");
    }
  }

  /// ∂p/∂y at the minimum, with the second derivatives of the formula as in the paper's §2.4.
  std::optional<Eigen::MatrixXd> sensitivity(const Eigen::VectorXd& p) const {
    Eigen::MatrixXd jacobian;
    df(p, jacobian);
    const std::optional<Eigen::MatrixXd> linear = left_inverse(jacobian);
    if (!linear) return std::nullopt;

    Eigen::VectorXd residuals(x.size());
    (*this)(p, residuals);
    const formula_at curve{f, p};
    Eigen::MatrixXd bend(p.size(), p.size());
    for (Eigen::Index k = 0; k < p.size(); ++k) {
      const Eigen::MatrixXd change =
          curve.moved(k, 1).gradients(x) - curve.moved(k, -1).gradients(x);
      for (Eigen::Index n = 0; n < p.size(); ++n)
        bend(n, k) = change.col(n).dot(residuals.cwiseProduct(weight)) / (2 * curve.step(k));
    }
    // (JᵀJ + bend)⁻¹Jᵀ without forming JᵀJ, which would square its condition number.
    Eigen::MatrixXd factor = times(times(*linear, linear->transpose()), bend);
    factor.diagonal().array() += 1;
    const std::optional<Eigen::MatrixXd> inverse = left_inverse(factor);
    if (!inverse) return std::nullopt;
    Eigen::MatrixXd result = times(*inverse, *linear);
    for (Eigen::Index i = 0; i < x.size(); ++i) result.col(i) *= weight[i];
    return result;
  }
};

}  // namespace polrad::detail
