#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <numbers>
#include <utility>

#include <polrad/numerics/detail/math.hpp>

namespace polrad::detail {

/// The Chebyshev interpolant of a smooth function, which unlike the function takes batches. It is
/// summed in powers, which keeps its digits only if the series falls quickly.
/// Boost.Math's `chebyshev_transform` needs FFTW, and takes no batches.
template <std::size_t Terms>
class chebyshev {
 public:
  template <std::invocable<double> Function>
  chebyshev(const Function& f, double low, double high)
      : middle_((low + high) / 2), scale_(2 / (high - low)) {
    std::array<double, Terms> series{};
    for (std::size_t k = 0; k < Terms; ++k) {
      const double u = std::cos(std::numbers::pi * (static_cast<double>(k) + 0.5) / Terms);
      const double value = f(middle_ + u / scale_) * 2 / Terms;
      double before = u;  // T₋₁ = T₁
      double current = 1;
      for (double& coefficient : series) {
        coefficient += value * current;
        before = std::exchange(current, 2 * u * current - before);
      }
    }
    series[0] /= 2;

    std::array<double, Terms> before{0, 1};
    std::array<double, Terms> current{1};
    for (const double coefficient : series) {
      for (std::size_t k = 0; k < Terms; ++k) {
        powers_[k % 2][k / 2] += coefficient * current[k];
        before[k] = (k > 0 ? 2 * current[k - 1] : 0) - before[k];
      }
      std::swap(before, current);
    }
  }

  template <number T>
  POLRAD_INLINE T operator()(const T& x) const {
    const T u = (x - middle_) * scale_;
    const T u2 = u * u;
    return math::horner(u2, powers_[0]) + u * math::horner(u2, powers_[1]);
  }

 private:
  double middle_;
  double scale_;
  std::array<std::array<double, (Terms + 1) / 2>, 2> powers_{};  // the even and the odd ones
};

}  // namespace polrad::detail
