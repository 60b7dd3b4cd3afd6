#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>

#include <polrad/kernels/detail/frame.hpp>
#include <polrad/numerics/detail/math.hpp>
#include <polrad/quadrature/detail/line.hpp>

namespace polrad::detail {

/// A variable for the photon's direction in which the kernels are smooth.
///
/// About each collinear peak it is a, with (z + shift)/(z_peak + shift) = (1 + ω sinh|a|)^±1 and ω
/// the peak's relative width. It is linear inside the peak, flattens the 1/|z − z_peak| on its
/// sides, and turns into ln(z + shift) far away, which resolves the peak at small t near z = 0.
class peak_map {
 public:
  struct nodes {
    batch z;
    batch jacobian;  ///< dz/da
  };

  peak_map(const frame<double>& f, double shift)
      : shift_(shift), peaks_{peak_at(f, f.z_s, f.s), peak_at(f, f.z_p, f.s_final)} {}

  /// Covers [z_low, z_high] with pieces in a that are no wider than `widest`.
  template <std::invocable<const piece&> Visit>
  void cover(double z_low, double z_high, double widest, const Visit& visit) const {
    const double low = z_low + shift_;
    const double high = z_high + shift_;
    const std::array edges{0.0, peaks_[0].centre, std::sqrt(peaks_[0].centre * peaks_[1].centre),
                           peaks_[1].centre, high};
    for (std::size_t side = 0; side < 4; ++side) {
      const double from = std::max(low, edges[side]);
      const double to = std::min(high, edges[side + 1]);
      if (!(from < to)) continue;
      const peak& near = peaks_[side / 2];
      const piece whole{near.variable(from), near.variable(to), side};
      const int count = static_cast<int>(std::ceil(whole.width() / widest));
      for (int k = 0; k < count; ++k) visit(whole.share(k, count));
    }
  }

  nodes at(const batch& a, std::size_t side) const {
    using namespace math;
    const peak& near = peaks_[side / 2];
    const batch rise = expm1(abs(a));
    const batch fall = 1 / (1 + rise);
    const batch ratio = 1 + 0.5 * near.width * rise * (1 + fall);
    const batch slope = 0.5 * near.width * (1 + rise + fall);
    if (side % 2 == 1) return {near.centre * ratio - shift_, near.centre * slope};
    const batch inverse = 1 / ratio;
    return {near.centre * inverse - shift_, near.centre * slope * inverse * inverse};
  }

 private:
  struct peak {
    double centre;  // z_peak + shift
    double width;   // ω

    double variable(double shifted_z) const {
      return std::asinh((shifted_z - centre) / (width * std::min(shifted_z, centre)));
    }
  };

  /// The width is the distance to the complex zeros of C₁ or C₂, eq. (B.13).
  peak peak_at(const frame<double>& f, double z, double two_kp) const {
    const double sigma2 = std::max(f.mass2 * (z - f.z_min) * (f.z_max - z), f.m2 * z * z);
    const double width = 2 * std::sqrt(f.m2 * sigma2) / two_kp;
    return {z + shift_, std::min(width / (z + shift_), 1.0)};
  }

  double shift_;
  std::array<peak, 2> peaks_;
};

/// The momentum transfer t of an elastic event whose photon has the direction z, and its inverse.
template <number T>
T elastic_t(const frame<double>& f, const T& z) {
  return f.s_x * z / (z + (1 - f.x));
}

inline double elastic_z(const frame<double>& f, double t) {
  return t < f.s_x ? std::clamp(t * (1 - f.x) / (f.s_x - t), f.z_min, f.z_max) : f.z_max;
}

}  // namespace polrad::detail
