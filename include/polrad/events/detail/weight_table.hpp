#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>

#include <polrad/core/outcome.hpp>
#include <polrad/kernels/detail/frame.hpp>
#include <polrad/kinematics/beam.hpp>
#include <polrad/models/detail/declarations.hpp>
#include <polrad/models/detail/model_table.hpp>

namespace polrad::detail {

/// W² − M² and Q², each stretched to be positive, and infinite at the physical boundary. The first
/// does not depend on Q², so that thresholds and resonances keep to one axis.
class lepton_chart {
 public:
  lepton_chart(const beam& beams, bool moving_nucleons) : beams_(beams), moving_(moving_nucleons) {}

  template <number T>
  T stretched_excess(const T& excess) const {
    using namespace math;
    const T rise = excess - origin();
    const T open = rise / (1 - max(rise, 0) / (s() - origin()));
    if (!moving_) return origin() + open;
    const T sum = abs(open) + sqrt(open * open + width * width);
    return scale * if_less(open, 0, width * width / sum, sum);
  }

  batch stretched_q2(const batch& excess, const batch& q2) const {
    return q2 / (1 - q2 / greatest_q2(excess));
  }

  /// Nothing outside the physical region.
  std::optional<kinematics> point_at(double own_excess, double own_q2) const {
    const double sum = own_excess / scale;
    const double open = moving_ ? (sum - width * width / sum) / 2 : own_excess - origin();
    const double excess = origin() + open / (1 + std::max(open, 0.0) / (s() - origin()));
    const double q2 = own_q2 / (1 + own_q2 / greatest_q2(excess));
    try {
      return beams_.at_xy(q2 / (q2 + excess), (q2 + excess) / s());
    } catch (const kinematics_error&) {
      return std::nullopt;
    }
  }

  double s() const { return beams_.s(); }

 private:
  static constexpr double width = 0.3;  // GeV², of the quasi-elastic peak
  static constexpr double scale = 64;

  double origin() const { return moving_ ? 0 : constants::pion_threshold - nucleon_mass2; }

  template <number T>
  T greatest_q2(const T& excess) const {
    return (s() - excess) / (1 + nucleon_mass2 / s());
  }

  beam beams_;
  bool moving_;
};

/// The unpolarized observed/born of one beam. It fills as it is used, and threads may share it.
class weight_table {
 public:
  using calculation = std::function<outcome<estimate>(const kinematics&)>;

  /// Relative to the weight, with the calculator's own error.
  static constexpr double accuracy = 1e-3;

  weight_table(const lepton_chart& chart, const calculation& weight, const model_breaks& breaks)
      : table_(on_chart(chart, weight), stretched(chart, breaks), 0.4 * accuracy) {}

  /// At the variables of the chart. NaN where it has no value.
  batch operator()(const batch& stretched_excess, const batch& q2) const {
    const batch x = q2 / (q2 + stretched_excess);
    batch values;
    table_.look_up({{&x, 1}, {&q2, 1}}, &values);
    return values;
  }

 private:
  static model_info stretched(const lepton_chart& chart, const model_breaks& breaks) {
    model_info info;
    for (const double w2 : breaks.w2) {
      if (w2 < chart.s())
        info.w2_breaks.push_back(nucleon_mass2 + chart.stretched_excess(w2 - nucleon_mass2));
    }
    return info;
  }

  static model_table::function on_chart(const lepton_chart& chart, const calculation& weight) {
    return [chart, weight](std::span<const batch> x, std::span<const batch> q2, batch* values) {
      for (std::size_t n = 0; n < x.size() * batch::size; ++n) {
        const std::size_t k = n / batch::size;
        const std::size_t i = n % batch::size;
        const std::optional<kinematics> point =
            chart.point_at(q2[k][i] * (1 / x[k][i] - 1), q2[k][i]);
        const outcome<estimate> found =
            point ? weight(*point) : outcome<estimate>{status::unphysical};
        values[k][i] = found.ok() ? found.result->value : not_a_number();
      }
    };
  }

  model_table table_;
};

}  // namespace polrad::detail
