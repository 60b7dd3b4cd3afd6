#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/unfolding/detail/functions.hpp>
#include <polrad/unfolding/detail/spline_axis.hpp>

namespace polrad {

/// Functions of (x, Q²) in which a structure function is expanded.
class function_basis {
 public:
  /// Any model; Q² is in GeV². It is called from several threads at once.
  using function = std::function<double(double x, double q2)>;

  /// Your own functions.
  explicit function_basis(std::vector<function> functions) {
    if (functions.empty() || !std::all_of(functions.begin(), functions.end(),
                                          [](const function& each) { return bool(each); })) {
      throw argument_error("a basis needs at least one function and no empty one");
    }
    list_.size = static_cast<Eigen::Index>(functions.size());
    list_.append = [all = std::move(functions)](double x, double q2,
                                                std::vector<detail::function_value>& values) {
      Eigen::Index index = 0;
      for (const function& each : all) values.push_back({index++, each(x, q2)});
    };
  }

  /// `count` cubic splines from `x_min` to 1, evenly spaced in ln x + 4x, times `reference` if one
  /// is given. They hold a model whose ratio to the reference depends on x alone.
  static function_basis splines(double x_min, int count, function reference = {}) {
    return function_basis(grid{x_axis(x_min, count), {}, x_min, std::move(reference)});
  }

  /// The same times `q2_count` splines in ln Q², which are constant outside the range `q2`.
  static function_basis splines(double x_min, int count, const interval& q2, int q2_count,
                                function reference = {}) {
    if (!(q2.low > 0 && q2.low < q2.high && detail::is_finite(q2.high))) {
      throw argument_error("splines in Q2 need a finite range above 0; not " +
                           detail::text(q2.low) + " to " + detail::text(q2.high));
    }
    return function_basis(grid{x_axis(x_min, count),
                               {std::log(q2.low), std::log(q2.high), checked(q2_count)},
                               x_min,
                               std::move(reference)});
  }

  Eigen::Index size() const { return list_.size; }

  /// The smallest x that the basis covers. The tails of a point need no x below its own.
  double x_min() const { return grid_ ? grid_->x_min : 0; }

  /// The coefficients of the splines that interpolate a model. Splines in x alone refuse one
  /// whose ratio to the reference depends on Q².
  Eigen::VectorXd coefficients(const function& source) const {
    if (!grid_)
      throw argument_error("only a basis of splines can find the coefficients of a model");
    const grid& g = *grid_;
    Eigen::MatrixXd ratios(g.x.size(), g.q2.size());
    for (Eigen::Index j = 0; j < ratios.cols(); ++j) {
      const double scale = ratios.cols() == 1 ? usual_q2 : std::exp(g.q2.samples()[j]);
      for (Eigen::Index i = 0; i < ratios.rows(); ++i) {
        const double x = g.x_samples[i];
        const double unit = g.reference ? g.reference(x, scale) : 1;
        // Beyond a threshold the reference vanishes, and the ratio keeps its last value.
        ratios(i, j) = unit != 0 ? source(x, scale) / unit : i > 0 ? ratios(i - 1, j) : 0;
        if (!detail::is_finite(ratios(i, j))) {
          throw model_error(
              "the model or the reference of the basis gives no finite value at x = " +
              detail::text(x) + " and Q2 = " + detail::text(scale));
        }
      }
    }
    if (ratios.cols() == 1) check_scaling(source, ratios);
    Eigen::MatrixXd result = detail::times(g.x.interpolation(), ratios);
    if (ratios.cols() > 1) result = detail::times(result, g.q2.interpolation().transpose());
    return Eigen::Map<const Eigen::VectorXd>(result.data(), result.size());
  }

  /// The function that the coefficients stand for, to be compared with the model that gave them.
  double operator()(const Eigen::VectorXd& coefficients, double x, double q2) const {
    if (coefficients.size() != size())
      throw argument_error("the basis needs one coefficient for each function");
    if (!(x > 0 && x <= 1 && q2 > 0)) throw kinematics_error("a basis needs 0 < x <= 1 and Q2 > 0");
    std::vector<detail::function_value> values;
    return list_.sum(coefficients.data(), x, q2, values);
  }

 private:
  friend class response_matrix;

  struct grid {
    detail::spline_axis x;
    detail::spline_axis q2;
    double x_min;
    function reference;
    std::vector<double> x_samples{};
  };

  explicit function_basis(grid axes) {
    // Many models are 0/0 at x = 1.
    for (const double u : axes.x.samples())
      axes.x_samples.push_back(std::min(detail::unstretched(u), 1 - 1e-9));
    grid_ = std::make_shared<const grid>(std::move(axes));
    list_.size = grid_->x.size() * grid_->q2.size();
    list_.append = [g = grid_](double x, double q2, std::vector<detail::function_value>& values) {
      const double unit = g->reference ? g->reference(x, q2) : 1;
      detail::append_product(g->x, detail::stretched(x), g->q2, g->q2.size() > 1 ? std::log(q2) : 0,
                             unit, 0, values);
    };
  }

  static constexpr double usual_q2 = 5;  // GeV²

  /// Tries a low and a high Q² at a few x, except where a threshold has been passed.
  void check_scaling(const function& source, const Eigen::MatrixXd& ratios) const {
    const double allowed = 1e-3 * ratios.cwiseAbs().maxCoeff();
    for (Eigen::Index i = 0; i < ratios.rows(); i += (ratios.rows() + 2) / 3) {
      const double x = grid_->x_samples[i];
      const auto unit = [&](double q2) { return grid_->reference ? grid_->reference(x, q2) : 1; };
      for (const double q2 : {usual_q2 / 10, usual_q2 * 10}) {
        const double own = unit(q2);
        if (own == 0 || std::abs(source(x, q2) / own - ratios(i, 0)) <= allowed ||
            unit(usual_q2) == 0)
          continue;
        throw argument_error(
            "splines in x alone cannot hold a model that depends on Q2: give the basis a reference "
            "with that dependence or splines in Q2");
      }
    }
  }

  static Eigen::Index checked(int count) {
    if (count < 4 || count > 500)
      throw argument_error("a basis takes 4 to 500 splines on an axis; not " + detail::text(count));
    return count;
  }

  static detail::spline_axis x_axis(double x_min, int count) {
    if (!(x_min > 0 && x_min < 0.999))
      throw argument_error("splines need 0 < x_min < 0.999; not " + detail::text(x_min));
    return {detail::stretched(x_min), detail::stretched(1), checked(count)};
  }

  detail::function_list list_;
  std::shared_ptr<const grid> grid_;
};

}  // namespace polrad
