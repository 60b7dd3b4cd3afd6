#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/unfolding/detail/functions.hpp>
#include <polrad/unfolding/detail/least_squares.hpp>

namespace polrad::detail {

/// Cubic B-splines on evenly spaced knots, constant outside their range.
class spline_axis {
 public:
  /// The functions from `first` on that do not vanish somewhere.
  struct window {
    Eigen::Index first;
    Eigen::Index count;
    std::array<double, 4> values;
  };

  /// The single function 1.
  spline_axis() = default;

  /// `size` is at least 4.
  spline_axis(double low, double high, Eigen::Index size)
      : size_(size), low_(low), step_((high - low) / static_cast<double>(size - 3)) {
    // The knots, and two more places next to the ends. The functions of one interval get thirds.
    const double inside = size == 4 ? step_ / 3 : step_ / 2;
    samples_ = {low + inside, high - inside};
    for (Eigen::Index k = 0; k < size - 2; ++k)
      samples_.push_back(low + step_ * static_cast<double>(k));
    std::sort(samples_.begin(), samples_.end());
    Eigen::MatrixXd values = Eigen::MatrixXd::Zero(size, size);
    for (Eigen::Index i = 0; i < size; ++i) {
      const window here = at(samples_[i]);
      for (Eigen::Index k = 0; k < here.count; ++k) values(i, here.first + k) = here.values[k];
    }
    interpolation_ = left_inverse(values).value();
  }

  Eigen::Index size() const { return size_; }

  /// As many places as functions, ascending, and the matrix from values there to coefficients.
  const std::vector<double>& samples() const { return samples_; }
  const Eigen::MatrixXd& interpolation() const { return interpolation_; }

  window at(double u) const {
    if (size_ == 1) return {0, 1, {1}};
    const double place = std::clamp((u - low_) / step_, 0.0, static_cast<double>(size_ - 3));
    const Eigen::Index first = std::min(static_cast<Eigen::Index>(place), size_ - 4);
    const double t = place - static_cast<double>(first);
    const double s = 1 - t;
    constexpr double sixth = 1.0 / 6;
    return {first,
            4,
            {sixth * s * s * s, sixth * (4 - 3 * t * t * (1 + s)),
             sixth * (4 - 3 * s * s * (1 + t)), sixth * t * t * t}};
  }

 private:
  Eigen::Index size_ = 1;
  double low_ = 0;
  double step_ = 1;
  std::vector<double> samples_{0};
  Eigen::MatrixXd interpolation_ = Eigen::MatrixXd::Ones(1, 1);
};

/// Appends `factor` times the products of the functions of two axes, numbered from `first` on with
/// those of `along` changing fastest.
inline void append_product(const spline_axis& along, double u, const spline_axis& across, double v,
                           double factor, Eigen::Index first, std::vector<function_value>& values) {
  const spline_axis::window a = along.at(u);
  const spline_axis::window b = across.at(v);
  for (Eigen::Index j = 0; j < b.count; ++j) {
    for (Eigen::Index i = 0; i < a.count; ++i)
      values.push_back(
          {first + a.first + i + along.size() * (b.first + j), factor * a.values[i] * b.values[j]});
  }
}

}  // namespace polrad::detail
