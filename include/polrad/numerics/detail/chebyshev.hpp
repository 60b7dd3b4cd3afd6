#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <numbers>
#include <utility>

#include <polrad/numerics/batch.hpp>

namespace polrad::detail {

/// The Chebyshev interpolant of a smooth function, which unlike the function takes batches.
template <std::size_t Terms>
class chebyshev {
 public:
  template <std::invocable<double> Function>
  chebyshev(const Function& f, double low, double high)
      : middle_((low + high) / 2), scale_(2 / (high - low)) {
    for (std::size_t k = 0; k < Terms; ++k) {
      const double u = std::cos(std::numbers::pi * (static_cast<double>(k) + 0.5) / Terms);
      const double value = f(middle_ + u / scale_) * 2 / Terms;
      double before = u;  // T₋₁ = T₁
      double current = 1;
      for (double& coefficient : c_) {
        coefficient += value * current;
        before = std::exchange(current, 2 * u * current - before);
      }
    }
  }

  template <number T>
  T operator()(const T& x) const {
    const T u = (x - middle_) * scale_;
    T next = 0;
    T current = 0;
#pragma GCC unroll 16
    for (std::size_t n = Terms - 1; n > 0; --n) {
      const T previous = 2 * u * current + (c_[n] - next);
      next = current;
      current = previous;
    }
    return u * current - next + c_[0] / 2;
  }

 private:
  double middle_;
  double scale_;
  std::array<double, Terms> c_{};
};

}  // namespace polrad::detail
