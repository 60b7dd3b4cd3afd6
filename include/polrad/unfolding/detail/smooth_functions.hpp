#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/f2/detail/regions.hpp>
#include <polrad/unfolding/detail/functions.hpp>
#include <polrad/unfolding/detail/spline_axis.hpp>

namespace polrad::detail {

/// The functions of the shapes `smooth` and `surface`: up to three sets of B-splines, which add up.
class smooth_functions {
 public:
  struct term {
    spline_axis along;   ///< in `stretched` x, or in W
    spline_axis across;  ///< in ln(Q² + 0.1 GeV²), if any
    bool in_w;
    double usual_length;  ///< of the correlation along the first axis, in knots

    Eigen::Index size() const { return along.size() * across.size(); }
  };

  smooth_functions(const Eigen::VectorXd& x, const Eigen::VectorXd& q2, bool in_q2) {
    const double low = stretched(x.minCoeff()) - 0.5;
    terms_.push_back({axis(low, stretched(1), 0.3, 40), {}, false, 5});
    if (!in_q2) return;
    const auto q2_axis = [](double highest, int most) {
      return axis(of_q2(0), of_q2(1.5 * highest), 0.8, most);
    };
    terms_.push_back({axis(low, stretched(1), 0.7, 14), q2_axis(q2.maxCoeff(), 9), false, 3});
    double highest = 0;
    for (Eigen::Index i = 0; i < x.size(); ++i) {
      if (std::sqrt(w2_at(x[i], q2[i])) < fade.low) highest = std::max(highest, q2[i]);
    }
    if (highest > 0)
      terms_.push_back({axis(1.07, fade.high, 0.04, 40), q2_axis(highest, 7), true, 1.5});
  }

  const std::vector<term>& terms() const { return terms_; }

  function_list list() const {
    Eigen::Index size = 0;
    for (const term& each : terms_) size += each.size();
    return {size, [all = terms_](double x, double q2, std::vector<function_value>& values) {
              const double u = stretched(x);
              const double v = all.size() > 1 ? of_q2(q2) : 0;
              Eigen::Index first = 0;
              for (const term& each : all) {
                const double w = each.in_w ? std::sqrt(w2_at(x, q2)) : 0;
                if (w >= fade.high) return;
                const double factor = 1 - joining_weight(w, fade);
                append_product(each.along, each.in_w ? w : u, each.across, v, factor, first,
                               values);
                first += each.size();
              }
            }};
  }

 private:
  /// The W in GeV over which the resonances end.
  static constexpr interval fade{2.1, 2.35};

  static double of_q2(double q2) { return std::log(q2 + 0.1); }

  static spline_axis axis(double low, double high, double step, int most) {
    return {low, high, std::clamp(static_cast<int>(std::ceil((high - low) / step)) + 3, 4, most)};
  }

  std::vector<term> terms_;
};

}  // namespace polrad::detail
