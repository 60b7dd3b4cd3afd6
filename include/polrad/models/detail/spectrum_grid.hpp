#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

#include <polrad/numerics/detail/spline_grid.hpp>

namespace polrad::detail {

/// Where the surfaces of a model of the resonances have their nodes: equidistant in
/// asinh[(W² − 1.5)/scale], and in ln(Q² + `q2_shift`) from Q² = 0.
struct spectrum_grid {
  double scale;
  double scale_slope;  ///< in Q²
  double first_column;
  double last_w2;
  double last_q2;

  batch at(const spline_grid& surface, const batch& w2, const batch& q2) const {
    const batch u = (w2 - 1.5) / (scale + scale_slope * q2);
    return surface((log(u + sqrt(1 + u * u)) - first_column) * (1 / column_step),
                   log(1 + q2 * (1 / q2_shift)) * (1 / row_step) + spline_grid::margin);
  }

  /// `row(w2s, q2)` gives a vector with an array of `N` batches for each batch of W².
  template <std::size_t N, std::invocable<const std::vector<batch>&, double> Row>
  std::vector<spline_grid> tabulate(const Row& row) const {
    constexpr std::size_t margin = spline_grid::margin;
    const auto count = [](double steps) { return static_cast<std::size_t>(steps) + 2 + margin; };
    const std::size_t batches =
        count((std::asinh((last_w2 - 1.5) / scale) - first_column) / column_step) / batch::size + 1;
    const std::size_t columns = batches * batch::size;
    const std::size_t rows = count(std::log1p(last_q2 / q2_shift) / row_step);

    std::array<std::vector<double>, N> values;
    values.fill(std::vector<double>((margin + rows) * columns));
    std::vector<batch> offsets(batches);
    for (std::size_t i = 0; i < columns; ++i)
      offsets[i / batch::size][i % batch::size] =
          std::sinh(first_column + column_step * static_cast<double>(i));
    for (std::size_t j = 0; j < rows; ++j) {
      const double q2 = std::max(q2_shift * std::expm1(row_step * static_cast<double>(j)), 1e-9);
      std::vector<batch> w2s = offsets;
      for (batch& each : w2s) each = 1.5 + (scale + scale_slope * q2) * each;
      std::size_t k = (margin + j) * columns;
      for (const std::array<batch, N>& found : row(w2s, q2)) {
        for (std::size_t i = 0; i < batch::size; ++i, ++k) {
          for (std::size_t n = 0; n < N; ++n) values[n][k] = found[n][i];
        }
      }
    }
    std::vector<spline_grid> surfaces;
    surfaces.reserve(N);
    for (std::vector<double>& each : values) {
      // The rows before Q² = 0 continue the first ones.
      for (std::size_t k = margin * columns; k-- > 0;)
        each[k] = 2 * each[k + columns] - each[k + 2 * columns];
      surfaces.emplace_back(std::move(each), columns);
    }
    return surfaces;
  }

  static constexpr double column_step = 0.025;
  static constexpr double q2_shift = 0.003;
  static constexpr double row_step = 0.2;
};

}  // namespace polrad::detail
