#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

#include <polrad/numerics/detail/math.hpp>

namespace polrad::detail {

/// A surface of cubic B-splines that follows values on a uniform grid to fourth order. It has two
/// continuous derivatives and no cells that fail, so a model can be defined as this surface.
/// Boost.Math's splines have one dimension and take no batches.
class spline_grid {
 public:
  /// The outermost nodes only give the others their slopes.
  static constexpr std::size_t margin = 2;

  /// `values` holds one row after the other.
  spline_grid(std::vector<double> values, std::size_t columns)
      : columns_(columns), rows_(values.size() / columns), c_(std::move(values)) {
    for (const std::size_t step : {std::size_t{1}, columns}) {
      const std::vector<double> f = c_;
      for (std::size_t k = step; k + step < f.size(); ++k)
        c_[k] = (8 * f[k] - f[k - step] - f[k + step]) / 6;
    }
  }

  /// At a place in units of the steps. It is held inside the margins.
  batch operator()(const batch& column, const batch& row) const {
    batch u = inside(column, columns_);
    batch v = inside(row, rows_);
    std::array<const double*, batch::size> corners{};
    for (std::size_t i = 0; i < batch::size; ++i) {
      const int left = static_cast<int>(u[i]);
      const int below = static_cast<int>(v[i]);
      corners[i] = &c_[static_cast<std::size_t>(below - 1) * columns_] + (left - 1);
      u[i] -= left;
      v[i] -= below;
    }
    const std::array<batch, 4> along = weights(u);
    const std::array<batch, 4> across = weights(v);
    std::array<batch, 4> sums;
    for (std::size_t i = 0; i < batch::size; ++i) {
      std::array<double, 4> sum{};
      for (std::size_t n = 0; n < 4; ++n) {
        for (std::size_t m = 0; m < 4; ++m) sum[m] += across[n][i] * corners[i][n * columns_ + m];
      }
      for (std::size_t m = 0; m < 4; ++m) sums[m][i] = sum[m];
    }
    return along[0] * sums[0] + along[1] * sums[1] + along[2] * sums[2] + along[3] * sums[3];
  }

 private:
  /// NaN goes to the lower end.
  static batch inside(const batch& place, std::size_t count) {
    const auto last = static_cast<double>(count - 1 - margin);
    return if_less(margin, place, min(place, last), margin);
  }

  static std::array<batch, 4> weights(const batch& u) {
    const batch v = 1 - u;
    const batch u3 = u * u * u * (1.0 / 6);
    const batch v3 = v * v * v * (1.0 / 6);
    return {v3, 2.0 / 3 - u * u + 3 * u3, 2.0 / 3 - v * v + 3 * v3, u3};
  }

  std::size_t columns_;
  std::size_t rows_;
  std::vector<double> c_;
};

}  // namespace polrad::detail
