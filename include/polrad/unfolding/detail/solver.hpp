#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>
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
#include <polrad/unfolding/detail/spread.hpp>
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
    if (fits_.front().adapts()) choose_smoothness();
    if (chosen_.shape.is_linear() && !chosen_.iterate && chosen_.steps == 0) {
      solve_directly();
    } else {
      iterate();
    }
    report();
    if (!physics_.variations().empty()) add_model_shifts();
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
    noise_ = matrix(size(), physics_.amplitudes());
    for (index k = 0; k < physics_.amplitudes(); ++k) {
      std::vector<curve_fit::sample> samples;
      for (index i = 0; i < points(); ++i) {
        const point_equation& e = equations_[i];
        const index row = k * points() + i;
        measured_[row] = e.uncorrected[k];
        gain_[row] = chosen_.iteration == iteration_formula::rescale ? e.dilution : 1;
        errors_[row] = e.noise.row(k).norm();
        noise_.row(row) = e.noise.row(k);
        const measurement& given = data_[used_[i]];
        if (given.in_fit)
          samples.push_back({i, given.point.x(), given.point.q2(), gain_[row] * errors_[row]});
      }
      fits_.emplace_back(chosen_.shape, points(), samples,
                         k == 0 ? chosen_.anchors : std::vector<fit_anchor>{});
    }
  }

  bool integrates_each_step() const {
    return !chosen_.shape.is_linear() || physics_.has_rough_slopes();
  }

  /// First from the values that a fit of zero corrects, then from those that this choice gives.
  void choose_smoothness() {
    fit(vector::Zero(size()));
    born_ = constant_;
    for (const bool again : {true, false}) {
      for (index k = 0; k < physics_.amplitudes(); ++k)
        fits_[k].adapt(born_.segment(k * points(), points()));
      if (again) solve_directly();
    }
  }

  /// Fits the amplitudes, and builds the matrices where the functions are new.
  void fit(const vector& amplitudes, bool may_integrate = true) {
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
    physics_.set_coefficients(coefficients_);
    if (response_.size() == 0 || (may_integrate && integrates_each_step())) respond();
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

  /// a = r + feedback × jacobian × a has the solution r + this × jacobian × r. It comes from a
  /// system of the fit's size.
  matrix closed_loop() const {
    matrix loop = -times(jacobian_, feedback_);
    loop.diagonal().array() += 1;
    const std::optional<matrix> inverse = left_inverse(loop);
    if (!inverse)
      throw fit_error(
          "the fit is singular: the measured values do not depend on one of its parameters");
    return times(feedback_, *inverse);
  }

  matrix amplified_noise() const { return gain_.asDiagonal() * noise_; }

  error_spread limiting_spread() const {
    return {amplified_noise(), closed_loop(), error_spread{amplified_noise()}.after(jacobian_)};
  }

  /// The largest step to `next`, in units of the errors.
  double move_to(const vector& next) const {
    if (!all_finite(next)) throw convergence_error("no convergence: the iteration runs away");
    double move = 0;
    for (index row = 0; row < size(); ++row) {
      // Tails that are integrated anew in each step cannot settle below their error.
      const double floor =
          integrates_each_step() ? integration_error(row) : 1e-13 * std::abs(next[row]);
      move = std::max(move, (std::abs(next[row] - born_[row]) - floor) / errors_[row]);
    }
    return move;
  }

  /// With rough slopes this is Newton's method, which takes two or three steps.
  void solve_directly() {
    fit(born_ = vector::Zero(size()));
    for (int step = 1;; ++step) {
      spread_ = limiting_spread();
      const vector miss = constant_ + feedback_ * coefficients_ - born_;
      const vector next = born_ + miss + spread_.left * vector(jacobian_ * miss);
      const double move = physics_.has_rough_slopes() ? move_to(next) : 0;
      fit(born_ = next, move > 1e-3);
      if (move <= 1e-3) return;
      if (step >= chosen_.max_steps) refuse_after(step, move);
    }
  }

  [[noreturn]] static void refuse_after(int steps, double move) {
    throw convergence_error("no convergence: after " + text(steps) +
                            " steps a value still moves by " + text(move, 2) + " of its error");
  }

  void iterate() {
    born_ = measured_;
    for (index row = 0; row < size() && !chosen_.start.empty(); ++row)
      born_[row] = chosen_.start[place_of(row)] / equation_of(row).unit - reference(row);
    history_ = {born_};
    spread_ = {noise_};
    const bool fixed = chosen_.steps > 0;
    double move = 0;
    do {
      fit(born_);
      const vector next = constant_ + feedback_ * coefficients_;
      move = move_to(next);
      if (fixed) spread_ = {amplified_noise(), feedback_, spread_.after(jacobian_)};
      history_.push_back(born_ = next);
      result_.converged = move <= chosen_.convergence;
    } while (++result_.steps < (fixed ? chosen_.steps : chosen_.max_steps) &&
             (fixed || !result_.converged));

    if (!fixed && !result_.converged) refuse_after(result_.steps, move);
    fit(born_);
    if (!fixed) spread_ = limiting_spread();
  }

  double reference(index row) const { return equation_of(row).reference[row / points()]; }

  result_layout layout() const {
    result_layout made{{}, vector(size()), std::ssize(result_.values)};
    for (index row = 0; row < size(); ++row) {
      made.places.push_back(static_cast<index>(place_of(row)));
      made.units[row] = equation_of(row).unit;
    }
    return made;
  }

  /// Of the Born values, with the correlated errors of the options.
  matrix covariance() const {
    const result_layout where = layout();
    vector given(size());
    for (index row = 0; row < size(); ++row) {
      const measurement& at = data_[used_[row % points()]];
      given[row] = (row < points() ? at.value : at.value2).error;
    }
    const index correlated = chosen_.covariance.size() == 0 ? 0 : size();
    matrix correlation(correlated, correlated);
    matrix systematics(size(), std::ssize(chosen_.systematic_shifts));
    for (index b = 0; b < size(); ++b) {
      for (index a = 0; a < correlated; ++a)
        correlation(a, b) =
            chosen_.covariance(where.places[a], where.places[b]) / (given[a] * given[b]);
      for (index k = 0; k < systematics.cols(); ++k)
        systematics(b, k) = chosen_.systematic_shifts[k][where.places[b]] / given[b];
    }
    return covariance_of(spread_, correlation, systematics, where);
  }

  /// A variation moves the Born values, and the observed ones as the opposite move of the data
  /// would.
  void add_model_shifts() {
    matrix of_born(size(), std::ssize(physics_.variations()));
    matrix of_data = of_born;
    parallel_for(used_.size(), chosen_.threads, [&](std::size_t i) {
      const auto [born, observed] = physics_.shifts(data_[used_[i]], equations_[i]);
      const matrix in_errors = times(left_inverse(equations_[i].noise).value(), observed);
      for (index k = 0; k < physics_.amplitudes(); ++k) {
        of_born.row(k * points() + static_cast<index>(i)) = born.row(k);
        of_data.row(k * points() + static_cast<index>(i)) = in_errors.row(k);
      }
    });
    const matrix shifts = of_born - spread_.of(of_data);
    if (!all_finite(shifts)) throw model_error("a variation gives no finite value");
    const matrix placed = layout().placed(shifts);
    std::map<std::string, std::pair<double, index>> largest;
    for (index v = 0; v < shifts.cols(); ++v) {
      const response_source::variation& each = physics_.variations()[v];
      result_.model_shifts.push_back({each.name, each.family, placed.col(v)});
      largest[each.family] =
          std::max(largest[each.family], {shifts.col(v).cwiseQuotient(errors_).norm(), v});
    }
    for (const auto& [family, most] : largest) {
      result_.model_shifts[most.second].counts = true;
      for (index row = 0; row < size(); ++row) {
        double& sum = result_.values[place_of(row)].result.value().model_error;
        sum = std::hypot(sum, placed(static_cast<index>(place_of(row)), most.second));
      }
    }
  }

  double integration_error(index row) const {
    const point_equation& e = equation_of(row);
    const index k = row / points();
    return gain_[row] * (e.offset_error[k] + std::abs(e.change.row(k).dot(coefficients_)) +
                         e.bound.row(k).dot(coefficients_.cwiseAbs()));
  }

  void report() {
    const vector one_step =
        error_spread{noise_, shapes_ - response_, error_spread{noise_}.after(jacobian_)}
            .variances();
    result_.covariance = covariance();
    if (!all_finite(vector(result_.covariance.diagonal())) || !all_finite(born_))
      throw argument_error("the values or their errors are beyond the range of a double");
    if (result_.covariance.diagonal().minCoeff() < 0)
      throw argument_error("the covariance of the measured values is not positive");
    for (index row = 0; row < size(); ++row) {
      const point_equation& e = equation_of(row);
      const double unit = std::abs(e.unit);
      const auto place = static_cast<index>(place_of(row));
      const double error = std::sqrt(result_.covariance(place, place));
      const auto quantity = [&](double amplitude) { return e.unit * (amplitude + reference(row)); };
      outcome<unfolded_value>& value = result_.values[place_of(row)];
      value.result = {{quantity(measured_[row]), unit * errors_[row]},
                      {quantity(born_[row]), error},
                      unit * std::sqrt(std::max(one_step[row], 0.0)),
                      {},
                      e.warnings};
      for (const vector& step : history_) value.result->history.push_back(quantity(step[row]));
      const double scale =
          std::abs(born_[row] + reference(row)) + gain_[row] * std::abs(e.offset[row / points()]);
      if (value.ok() &&
          unit * (integration_error(row) - physics_.tolerance() * scale) > 0.05 * error) {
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
      curve.at = [shape = curve.at, unit = physics_.unit(),
                  own = physics_.reference(shapes.size() - 1)](double x, double q2) {
        const double factor = unit(x, q2);
        return factor * (shape(x, q2) + own(x, q2));
      };
      if (const std::optional<warning> doubt = doubt_about(curve, chosen_))
        add_new(result_.warnings, {*doubt});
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
  matrix noise_;  // the `own` of the spread of m

  vector coefficients_, constant_;
  matrix jacobian_, shapes_, response_, feedback_;

  vector born_;
  error_spread spread_;  // of the Born values
  std::vector<vector> history_;
  unfolding_result result_;
};

}  // namespace polrad::detail
