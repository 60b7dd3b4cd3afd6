#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <polrad/core/detail/parallel.hpp>
#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/unfolding/detail/all_finite.hpp>
#include <polrad/unfolding/detail/checks.hpp>
#include <polrad/unfolding/detail/curve_fit.hpp>
#include <polrad/unfolding/detail/extraction.hpp>
#include <polrad/unfolding/result.hpp>

namespace polrad::detail {

/// One unfolding. With the uncorrected amplitudes m, the coefficients c of the fit, its values Φc
/// and its prediction o + Kc for m, a step of either formula is
///
///     a = Φc + G(m − o − Kc) = `constant` + `feedback` c,
///
/// where G is 1 or the dilution. Vectors hold the first amplitude at all usable points, then the
/// second.
class unfolder {
  using matrix = Eigen::MatrixXd;
  using vector = Eigen::VectorXd;
  using index = Eigen::Index;

 public:
  unfolder(response_source source, std::span<const measurement> data,
           const unfolding_options& chosen)
      : data_(data), chosen_(chosen), physics_(std::move(source), chosen) {
    check_unfolding(data, chosen);
    select_points();
    prepare_fits();
  }

  unfolding_result solve() {
    if (chosen_.shape.is_linear() && !chosen_.iterate && chosen_.steps == 0) {
      solve_directly();
    } else {
      iterate();
    }
    report();
    return std::move(result_);
  }

 private:
  index points() const { return static_cast<index>(used_.size()); }
  index size() const { return points() * physics_.amplitudes(); }
  const point_equation& equation_of(index row) const { return equations_[row % points()]; }
  std::size_t place_of(index row) const {
    return static_cast<std::size_t>(row / points()) * data_.size() + used_[row % points()];
  }

  /// Gives every point its status, and keeps those that have a result.
  void select_points() {
    std::vector<outcome<point_equation>> all(data_.size());
    parallel_for(all.size(), chosen_.threads,
                 [&](std::size_t i) { all[i] = physics_.equation(data_[i]); });
    for (index k = 0; k < physics_.amplitudes(); ++k) {
      for (const outcome<point_equation>& each : all)
        result_.values.push_back({each.status, each.message});
    }
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (!all[i].result) continue;
      used_.push_back(i);
      equations_.push_back(std::move(*all[i].result));
    }
    if (used_.empty()) {
      throw fit_error(all.empty()
                          ? "too few points: there are none"
                          : "too few points: none can be computed; the first fails because " +
                                all[0].message);
    }
  }

  void prepare_fits() {
    measured_ = gain_ = errors_ = vector(size());
    noise_ = matrix::Zero(size(), size());
    for (index k = 0; k < physics_.amplitudes(); ++k) {
      std::vector<curve_fit::sample> samples;
      for (index i = 0; i < points(); ++i) {
        const point_equation& e = equations_[i];
        const index row = k * points() + i;
        measured_[row] = e.uncorrected[k];
        gain_[row] = chosen_.iteration == iteration_formula::rescale ? e.dilution : 1;
        errors_[row] = e.noise.row(k).norm();
        for (index j = 0; j < physics_.amplitudes(); ++j)
          noise_(row, j * points() + i) = e.noise(k, j);
        const measurement& given = data_[used_[i]];
        if (given.in_fit) samples.push_back({i, given.point.x(), gain_[row] * errors_[row]});
      }
      fits_.emplace_back(chosen_.shape, points(), samples,
                         k == 0 ? chosen_.anchors : std::vector<fit_anchor>{});
    }
  }

  /// Fits the amplitudes, and builds the matrices where the functions are new.
  void fit(const vector& amplitudes) {
    index columns = 0;
    for (std::size_t k = 0; k < fits_.size(); ++k) {
      fits_[k].fit(amplitudes.segment(static_cast<index>(k) * points(), points()));
      physics_.set_functions(k, fits_[k].functions());
      columns += fits_[k].functions().size;
    }
    coefficients_ = vector(columns);
    jacobian_ = matrix::Zero(columns, size());
    shapes_ = matrix::Zero(size(), columns);
    index column = 0;
    index row = 0;
    for (const curve_fit& each : fits_) {
      const index count = each.functions().size;
      coefficients_.segment(column, count) = each.coefficients();
      jacobian_.block(column, row, count, points()) = each.jacobian();
      for (const std::size_t i : used_) {
        shapes_.row(row++).segment(column, count) =
            each.functions().at(data_[i].point.x(), data_[i].point.q2()).transpose();
      }
      column += count;
    }
    if (response_.size() == 0 || !chosen_.shape.is_linear()) respond();
  }

  void respond() {
    parallel_for(used_.size(), chosen_.threads, [&](std::size_t i) {
      outcome<point_equation> found = physics_.equation(data_[used_[i]]);
      if (!found.result)
        throw model_error("point " + std::to_string(used_[i] + 1) + ": " + found.message);
      equations_[i] = std::move(*found.result);
    });
    response_ = feedback_ = shapes_;
    constant_ = vector(size());
    for (index row = 0; row < size(); ++row) {
      const point_equation& e = equation_of(row);
      response_.row(row) = e.response.row(row / points());
      feedback_.row(row) -= gain_[row] * response_.row(row);
      constant_[row] = gain_[row] * (measured_[row] - e.offset[row / points()]);
    }
  }

  /// The solution of a = `right` + feedback × jacobian × a, through a system of the fit's size.
  matrix limit_of(const matrix& right) const {
    matrix loop = -times(jacobian_, feedback_);
    loop.diagonal().array() += 1;
    const std::optional<matrix> inverse = left_inverse(loop);
    if (!inverse)
      throw fit_error(
          "the fit is singular: the measured values do not depend on one of its parameters");
    return right + times(feedback_, times(*inverse, times(jacobian_, right)));
  }

  matrix amplified_noise() const { return gain_.asDiagonal() * noise_; }

  void solve_directly() {
    // What the fit gives for values of zero comes from the anchors.
    fit(vector::Zero(size()));
    born_ = limit_of(constant_ + feedback_ * coefficients_);
    spread_ = limit_of(amplified_noise());
    fit(born_);
  }

  void iterate() {
    born_ = measured_;
    for (index row = 0; row < size() && !chosen_.start.empty(); ++row)
      born_[row] = chosen_.start[place_of(row)] / equation_of(row).unit;
    history_ = {born_};
    spread_ = noise_;
    const bool fixed = chosen_.steps > 0;
    double move = 0;
    do {
      fit(born_);
      const vector next = constant_ + feedback_ * coefficients_;
      if (!all_finite(next)) throw convergence_error("no convergence: the iteration runs away");
      if (fixed) spread_ = amplified_noise() + times(feedback_, times(jacobian_, spread_));
      move = 0;
      for (index row = 0; row < size(); ++row) {
        // A formula's tails are integrated anew in each step, so it cannot settle below their
        // error.
        const double floor =
            chosen_.shape.is_linear() ? 1e-13 * std::abs(next[row]) : integration_error(row);
        move = std::max(move, (std::abs(next[row] - born_[row]) - floor) / errors_[row]);
      }
      history_.push_back(born_ = next);
      result_.converged = move <= chosen_.convergence;
    } while (++result_.steps < (fixed ? chosen_.steps : chosen_.max_steps) &&
             (fixed || !result_.converged));

    if (!fixed && !result_.converged) {
      throw convergence_error("no convergence: after " + text(result_.steps) +
                              " steps a value still moves by " + text(move, 2) + " of its error");
    }
    fit(born_);
    if (!fixed) spread_ = limit_of(amplified_noise());
  }

  double integration_error(index row) const {
    const point_equation& e = equation_of(row);
    const index k = row / points();
    return gain_[row] * (e.offset_error[k] + std::abs(e.change.row(k).dot(coefficients_)) +
                         e.bound.row(k).dot(coefficients_.cwiseAbs()));
  }

  void report() {
    const matrix covariance = times(spread_, spread_.transpose());
    const matrix one_step = noise_ + times(shapes_ - response_, times(jacobian_, noise_));
    if (!all_finite(covariance) || !all_finite(born_))
      throw argument_error("the values or their errors are beyond the range of a double");
    const auto count = static_cast<index>(result_.values.size());
    result_.covariance = matrix::Zero(count, count);
    for (index row = 0; row < size(); ++row) {
      const point_equation& e = equation_of(row);
      const double unit = std::abs(e.unit);
      const double error = std::sqrt(covariance(row, row));
      outcome<unfolded_value>& value = result_.values[place_of(row)];
      value.result = {{e.unit * measured_[row], unit * errors_[row]},
                      {e.unit * born_[row], unit * error},
                      unit * one_step.row(row).norm(),
                      {},
                      e.warnings};
      for (const vector& step : history_) value.result->history.push_back(e.unit * step[row]);
      for (index other = 0; other < size(); ++other) {
        result_.covariance(static_cast<index>(place_of(row)), static_cast<index>(place_of(other))) =
            e.unit * equation_of(other).unit * covariance(row, other);
      }
      const double scale = std::abs(born_[row]) + gain_[row] * std::abs(e.offset[row / points()]);
      if (value.ok() && integration_error(row) > physics_.tolerance() * scale + 0.05 * error) {
        value.status = status::not_converged;
        value.message = "not converged: the error of integration is " +
                        text(unit * integration_error(row), 2) +
                        "; choose a smoother shape or a tighter tolerance";
      }
    }
    std::vector<std::function<double(double, double)>> shapes;
    for (const curve_fit& each : fits_) {
      fitted_curve& curve = result_.fits.emplace_back(each.curve());
      shapes.push_back(curve.at);
      curve.at = [shape = curve.at, unit = physics_.unit()](double x, double q2) {
        const double factor = unit(x, q2);
        return factor * shape(x, q2);
      };
    }
    result_.fitted_functions = physics_.functions_for(std::move(shapes));
    if (physics_.freezes_g2()) result_.warnings.push_back(frozen_g2_warning());
  }

  std::span<const measurement> data_;
  const unfolding_options& chosen_;
  extraction physics_;
  std::vector<std::size_t> used_;
  std::vector<point_equation> equations_;
  std::vector<curve_fit> fits_;

  vector measured_, errors_, gain_;
  matrix noise_;  // ∂m by the measured values in units of their errors

  vector coefficients_, constant_;
  matrix jacobian_, shapes_, response_, feedback_;

  vector born_;
  matrix spread_;  // like `noise_`, for the Born values
  std::vector<vector> history_;
  unfolding_result result_;
};

}  // namespace polrad::detail
