/// The two integrals over x that the Gaussian model takes of its partons.
#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <vector>

#include <polrad/numerics/detail/spline_grid.hpp>
#include <polrad/quadrature/detail/line.hpp>
#include <polrad/quadrature/gauss.hpp>

namespace polrad::detail {

/// The integrals from x to 1 over ln x of `N` functions of (x, Q²), as splines in ln[x/(1 − x)] and
/// ln Q². They are frozen below x = 1e-6, and outside 0.2 < Q² < 1e5 GeV².
template <std::size_t N>
class upper_integrals {
 public:
  template <std::invocable<const batch&, const batch&> Integrand>
  POLRAD_COLD explicit upper_integrals(const Integrand& integrand) {
    const line_rule rule(gauss<8>{});
    std::array<std::vector<double>, N> values;
    values.fill(std::vector<double>(rows * columns));
    for (std::size_t row = 0; row < rows; ++row) {
      const batch q2 = std::exp(first_q2 + q2_step * static_cast<double>(row));
      for (std::size_t column = columns - 1; column-- > 0;) {
        std::array<batch, N> sums{};
        for (std::size_t b = 0; b < rule.positions.size(); ++b) {
          const batch place = first_x + x_step * (static_cast<double>(column) + rule.positions[b]);
          const batch x = 1 / (1 + exp(-place));
          const std::array<batch, N> f = integrand(x, q2);
          for (std::size_t k = 0; k < N; ++k) sums[k] += x_step * rule.weights[b] * (1 - x) * f[k];
        }
        const std::size_t node = row * columns + column;
        for (std::size_t k = 0; k < N; ++k)
          values[k][node] = values[k][node + 1] + math::sum_of(sums[k]);
      }
    }
    for (std::vector<double>& each : values) splines_.emplace_back(std::move(each), columns);
  }

  std::array<batch, N> operator()(const batch& x, const batch& q2) const {
    const batch column = (log(x / (1 - x)) - first_x) * (1 / x_step);
    const batch row = (log(q2) - first_q2) * (1 / q2_step);
    std::array<batch, N> values;
    for (std::size_t k = 0; k < N; ++k) values[k] = splines_[k](column, row);
    return values;
  }

 private:
  static constexpr double first_x = -14.25;
  static constexpr double x_step = 0.2;
  static constexpr std::size_t columns = 106;
  static constexpr double first_q2 = -2.6;
  static constexpr double q2_step = 0.5;
  static constexpr std::size_t rows = 32;

  std::vector<spline_grid> splines_;
};

}  // namespace polrad::detail
