/// The tails at every φ_h, from their values at a few.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <numbers>
#include <utility>
#include <vector>

#include <polrad/azimuthal/detail/correction.hpp>

namespace polrad::detail::tmd {

/// Under φ_h → −φ_h, for each component of a tail.
inline constexpr std::array<double, tail_size> parity{1, -1, -1, 1, -1, 1, 1, -1, 1};

/// A trigonometric interpolant through n + 1 equal steps from 0 to π. n is doubled until its last
/// two harmonics are within the tolerance.
class series {
 public:
  /// `least_scale` is as in `tails_at`.
  series(std::shared_ptr<const problem> task, const azimuthal_point& point, double least_scale = 0)
      : task_(std::move(task)), point_(point), inputs_(*task_, event_at(0)) {
    constexpr std::size_t most_steps = 128;
    const double tolerance = task_->chosen.shared.tolerance;
    for (std::size_t steps = 8;; steps *= 2) {
      std::vector<tails> finer(steps + 1);
      smallest_scale_ = infinite;
      for (std::size_t j = 0; j <= steps; ++j) {
        const event e = event_at(angle_of(j, steps));
        finer[j] = j % 2 == 0 && !nodes_.empty()
                       ? nodes_[j / 2]
                       : tails_at(*task_, e, inputs_, 0.4 * tolerance, least_scale);
        smallest_scale_ =
            std::min(smallest_scale_, finer[j].scale(inputs_.with(e, born_form(e))[0]));
      }
      nodes_ = std::move(finer);
      if (measure_truncation() <= 0.3 * tolerance * (smallest_scale_ + least_scale) ||
          steps == most_steps)
        break;
    }
  }

  const problem& task() const { return *task_; }
  const azimuthal_point& point() const { return point_; }
  std::size_t steps() const { return nodes_.size() - 1; }
  double smallest_scale() const { return smallest_scale_; }

  outcome<azimuthal_result> at(double phi) const {
    const event e = event_at(phi);
    outcome<azimuthal_result> found = judged(*task_, e, inputs_, tails_of(phi));
    if (found.status != status::not_converged) return found;
    return judged(*task_, e, inputs_, tails_at(*task_, e, inputs_, task_->chosen.shared.tolerance));
  }

  /// Without any cut in angle.
  azimuthal_result uncut_at(double phi) const {
    const event e = event_at(phi);
    return sum_up(*task_, e, inputs_, tails_of(phi));
  }

  /// Those of any φ_h.
  std::vector<warning> warnings() const {
    std::vector<warning> all;
    for (std::size_t j = 0; j < nodes_.size(); ++j) {
      const outcome<azimuthal_result> one =
          judged(*task_, event_at(angle_of(j, steps())), inputs_, nodes_[j]);
      add_new(all, one.result.value().warnings);
    }
    return all;
  }

  event event_at(double phi) const {
    return checked_event(*task_, {point_.lepton, point_.z, point_.pt, phi});
  }

 private:
  static double angle_of(std::size_t j, std::size_t steps) {
    return std::numbers::pi * static_cast<double>(j) / static_cast<double>(steps);
  }

  /// The two ends are each other's mirror images.
  double share_of(std::size_t j) const { return j == 0 || j == steps() ? 0.5 : 1; }

  /// Sets the errors from the harmonics that are left out, and gives the largest.
  double measure_truncation() {
    const std::size_t n = steps();
    double largest = 0;
    truncation_ = {};
    for (std::size_t k = 0; k < 8; ++k) {
      const std::size_t last = parity[k] > 0 ? n : n - 1;
      for (const std::size_t m : {last - 1, last}) {
        std::array<double, 2> sums{};
        for (std::size_t j = 0; j <= n; ++j) {
          const double angle = angle_of(j * m, n);
          const double wave = share_of(j) * (parity[k] > 0 ? std::cos(angle) : std::sin(angle));
          sums[0] += wave * nodes_[j].inelastic[k].value;
          sums[1] += wave * nodes_[j].exclusive[k].value;
        }
        // The last may be small by chance, so the one before counts with a modest decay.
        const double weight = (m == last ? 2 : 0.6) / static_cast<double>(n);
        truncation_.inelastic[k].error += weight * std::abs(sums[0]);
        truncation_.exclusive[k].error += weight * std::abs(sums[1]);
      }
      largest = std::max(largest, truncation_.inelastic[k].error + truncation_.exclusive[k].error);
    }
    return largest;
  }

  tails tails_of(double phi) const {
    const auto n = static_cast<double>(steps());
    const auto cardinal = [n](double angle) {
      const double distance = std::remainder(angle, 2 * std::numbers::pi);
      return std::abs(distance) < 1e-9 ? 1
                                       : std::sin(n * distance) / (2 * n * std::tan(distance / 2));
    };
    tails sum = truncation_;
    for (std::size_t j = 0; j < nodes_.size(); ++j) {
      const double own = cardinal(phi - angle_of(j, steps()));
      const double mirror = cardinal(phi + angle_of(j, steps()));
      for (std::size_t k = 0; k < tail_size; ++k) {
        const double weight = share_of(j) * (own + parity[k] * mirror);
        sum.inelastic[k] += weight * nodes_[j].inelastic[k];
        sum.exclusive[k] += weight * nodes_[j].exclusive[k];
      }
    }
    return sum;
  }

  std::shared_ptr<const problem> task_;
  azimuthal_point point_;
  born_inputs inputs_;
  std::vector<tails> nodes_;
  tails truncation_;
  double smallest_scale_ = 0;
};

}  // namespace polrad::detail::tmd
