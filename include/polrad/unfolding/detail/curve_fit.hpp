#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/unfolding/detail/formula_fit.hpp>
#include <polrad/unfolding/detail/linear_shapes.hpp>
#include <polrad/unfolding/detail/smooth_fit.hpp>
#include <polrad/unfolding/options.hpp>
#include <polrad/unfolding/result.hpp>

namespace polrad::detail {

/// A shape fitted to values at fixed points. Near its last fit it is linear: the curve is
/// Σ `coefficients` × `functions`, and `jacobian` says how the coefficients follow the values. The
/// functions of a formula are its derivatives and the formula itself.
class curve_fit {
 public:
  /// One of the values that enters the fit.
  struct sample {
    Eigen::Index index;
    double x;
    double q2;
    double error;
  };

  /// There are `count` values, of which only the samples count.
  curve_fit(fit_shape shape, Eigen::Index count, std::vector<sample> samples,
            const std::vector<fit_anchor>& anchors)
      : shape_(std::move(shape)), count_(count), samples_(std::move(samples)) {
    const auto rows = static_cast<Eigen::Index>(samples_.size() + anchors.size());
    x_ = y_ = weight_ = Eigen::VectorXd::Zero(rows);
    q2_ = Eigen::VectorXd::Ones(rows);
    Eigen::Index row = 0;
    for (const sample& each : samples_) {
      x_[row] = each.x;
      q2_[row] = each.q2;
      weight_[row++] = 1 / each.error;
    }
    for (const fit_anchor& each : anchors) {
      x_[row] = each.x;
      y_[row] = each.value.value;
      weight_[row++] = 1 / each.value.error;
    }
    if (samples_.empty()) throw fit_error("too few points: none is left for the fit");
    if (shape_.kind_ == fit_shape::kind::smooth || shape_.depends_on_q2()) {
      const smooth_functions splines(x_, q2_, shape_.depends_on_q2());
      functions_ = splines.list();
      smooth_.emplace(splines, design());
      jacobian_ = Eigen::MatrixXd::Zero(functions_.size, count_);
      sensitivity_ = Eigen::MatrixXd::Zero(functions_.size, rows);
    } else if (shape_.is_linear()) {
      prepare_linear();
    } else {
      require(shape_.start_.size(), thinned(places(), same_place).size());
      parameters_ = Eigen::Map<const Eigen::VectorXd>(
          shape_.start_.data(), static_cast<Eigen::Index>(shape_.start_.size()));
    }
  }

  const function_list& functions() const { return functions_; }
  const Eigen::VectorXd& coefficients() const { return coefficients_; }
  const Eigen::MatrixXd& jacobian() const { return jacobian_; }

  /// Whether it takes its smoothness from the values, in `adapt`. Until then it fits zero.
  bool adapts() const { return smooth_.has_value(); }

  void adapt(const Eigen::VectorXd& values) {
    take(values);
    const Eigen::VectorXd pulls = y_.cwiseProduct(weight_);
    const double error = std::sqrt(static_cast<double>(y_.size())) / weight_.norm();
    smooth_.value().adapt(pulls, pulls.norm() / weight_.norm(), error);
    const smooth_fit::solution found = smooth_.value().solve();
    effective_parameters_ = found.parameters;
    keep(found.sensitivity * weight_.asDiagonal());
  }

  void fit(const Eigen::VectorXd& values) {
    take(values);
    if (shape_.is_linear()) {
      coefficients_ = parameters_ = sensitivity_ * y_;
    } else {
      fit_formula();
    }
  }

  /// The last fit, in the units of the shape.
  fitted_curve curve() const {
    fitted_curve result;
    result.at = [list = functions_, c = coefficients_](double x, double q2) {
      std::vector<function_value> values;
      return list.sum(c.data(), x, q2, values);
    };
    result.parameters.assign(parameters_.begin(), parameters_.end());
    for (Eigen::Index i = 0; i < x_.size(); ++i)
      result.chi2 += math::square(weight_[i] * (result.at(x_[i], q2_[i]) - y_[i]));
    result.degrees_of_freedom = static_cast<int>(x_.size() - parameters_.size());
    if (smooth_) {
      result.parameters = smooth_->settings();
      result.degrees_of_freedom = static_cast<int>(x_.size() - std::lround(effective_parameters_));
    }
    return result;
  }

 private:
  /// Points closer than this in `stretched` x count as one x.
  static constexpr double same_place = 0.02;

  static void require(std::size_t needed, std::size_t distinct) {
    if (distinct >= needed) return;
    throw fit_error("too few points: the fit needs " + std::to_string(needed) +
                    " distinct x and has " + std::to_string(distinct));
  }

  /// Ascending, of the rows with at least this weight.
  std::vector<double> places(double least_weight = 0) const {
    std::vector<double> all;
    for (Eigen::Index i = 0; i < x_.size(); ++i) {
      if (weight_[i] >= least_weight) all.push_back(stretched(x_[i]));
    }
    std::sort(all.begin(), all.end());
    return all;
  }

  std::vector<double> spline_knots() const {
    if (shape_.order_ > 0) {
      const std::vector<double> distinct = thinned(places(), same_place);
      const std::size_t count = std::min(distinct.size(), static_cast<std::size_t>(shape_.order_));
      std::vector<double> knots;
      for (std::size_t k = 0; k < count; ++k)
        knots.push_back(distinct[count == 1 ? 0 : k * (distinct.size() - 1) / (count - 1)]);
      return knots;
    }
    // The spline would follow a point that has a knot to itself, however large its error.
    std::vector<double> weights(weight_.begin(),
                                weight_.begin() + static_cast<Eigen::Index>(samples_.size()));
    std::sort(weights.begin(), weights.end());
    const std::vector<double> good = places(weights[weights.size() / 2] / 20);
    return thinned(good, std::max(0.3, (good.back() - good.front()) / 24));
  }

  void take(const Eigen::VectorXd& values) {
    for (std::size_t k = 0; k < samples_.size(); ++k)
      y_[static_cast<Eigen::Index>(k)] = values[samples_[k].index];
  }

  Eigen::MatrixXd design() const {
    Eigen::MatrixXd rows(x_.size(), functions_.size);
    for (Eigen::Index i = 0; i < x_.size(); ++i)
      rows.row(i) = weight_[i] * functions_.at(x_[i], q2_[i]).transpose();
    return rows;
  }

  void prepare_linear() {
    const std::vector<double> all = places();
    const std::vector<double> distinct = thinned(all, same_place);
    if (shape_.kind_ == fit_shape::kind::spline) {
      require(shape_.order_ == 1 ? 1 : 2, distinct.size());
      functions_ = cubic_splines(spline_knots());
    } else {
      require(static_cast<std::size_t>(shape_.order_) + 1, distinct.size());
      functions_ = shape_.kind_ == fit_shape::kind::newton
                       ? interpolants(shape_.order_, distinct)
                       : polynomials(shape_.order_, all.front(), all.back());
    }
    std::optional<Eigen::MatrixXd> inverse = left_inverse(design());
    for (Eigen::Index i = 0; inverse && i < x_.size(); ++i) inverse->col(i) *= weight_[i];
    keep(std::move(inverse));
  }

  void fit_formula() {
    formula_fit problem{shape_.formula_, x_, y_, weight_};
    problem.minimize(parameters_);
    const formula_at curve{shape_.formula_, parameters_};
    const Eigen::Index size = parameters_.size();
    std::vector<formula_at> moved;
    for (Eigen::Index k = 0; k < size; ++k)
      moved.insert(moved.end(), {curve.moved(k, 1), curve.moved(k, -1)});
    functions_ = {
        size + 1, [=](double x, double /*q2*/, std::vector<function_value>& values) {
          for (Eigen::Index k = 0; k < size; ++k)
            values.push_back({k, (moved[2 * k](x) - moved[2 * k + 1](x)) / (2 * curve.step(k))});
          values.push_back({size, curve(x)});
        }};
    coefficients_ = Eigen::VectorXd::Unit(size + 1, size);
    keep(problem.sensitivity(parameters_));
  }

  void keep(std::optional<Eigen::MatrixXd> sensitivity) {
    if (!sensitivity)
      throw fit_error(
          "the fit is singular: these points do not determine all of its parameters; choose a "
          "shape with fewer");
    sensitivity_ = std::move(*sensitivity);
    jacobian_ = Eigen::MatrixXd::Zero(functions_.size, count_);
    for (std::size_t k = 0; k < samples_.size(); ++k) {
      jacobian_.col(samples_[k].index).head(sensitivity_.rows()) =
          sensitivity_.col(static_cast<Eigen::Index>(k));
    }
  }

  fit_shape shape_;
  Eigen::Index count_;
  std::vector<sample> samples_;
  Eigen::VectorXd x_, q2_, y_, weight_;  // the samples, then the anchors
  Eigen::VectorXd parameters_;
  Eigen::MatrixXd sensitivity_;  // ∂parameters/∂y
  function_list functions_;
  Eigen::VectorXd coefficients_;
  Eigen::MatrixXd jacobian_;
  std::optional<smooth_fit> smooth_;
  double effective_parameters_ = 0;
};

}  // namespace polrad::detail
