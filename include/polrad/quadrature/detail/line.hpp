#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <type_traits>
#include <vector>

#include <polrad/quadrature/detail/refine.hpp>
#include <polrad/quadrature/detail/rule_table.hpp>

namespace polrad::detail {

/// An interval on which an integrand is smooth. `tag` tells the integrand which variable it is in.
struct piece {
  double low = 0;
  double high = 0;
  std::size_t tag = 0;

  double width() const { return high - low; }

  /// The k-th of n equal parts.
  piece share(int k, int n) const {
    return {low + width() * k / n, k + 1 == n ? high : low + width() * (k + 1) / n, tag};
  }
};

/// Gives `N` components at a batch of positions in the piece with the given tag.
template <class F, std::size_t N>
concept line_integrand =
    std::same_as<std::invoke_result_t<const F&, const batch&, std::size_t>, std::array<batch, N>>;

/// Integrates all components of `integrand` together over the pieces.
template <std::size_t N, quadrature_policy Quadrature, line_integrand<N> Integrand>
estimates<N> integrate_line(const Quadrature& quadrature, std::span<const piece> pieces,
                            const goal<N>& wanted, const Integrand& integrand) {
  using table = rule_table<Quadrature>;
  const table& rule = table::get();
  struct panel {
    piece range;
    estimates<N> sums;
  };

  const auto measure = [&](const piece& range) {
    std::array<typename table::row, N> values;
    for (std::size_t b = 0; b < table::batches; ++b) {
      const std::array<batch, N> f =
          integrand(range.low + range.width() * rule.positions()[b], range.tag);
      for (std::size_t k = 0; k < N; ++k) values[k][b] = range.width() * f[k];
    }
    panel result{range, {}};
    for (std::size_t k = 0; k < N; ++k) {
      const double value = table::dot(rule.weights(), values[k]);
      result.sums[k] = {value, table::error_from(rule.tail_of(values[k])) + rounding(value)};
    }
    return result;
  };

  std::vector<panel> panels;
  panels.reserve(pieces.size() * static_cast<std::size_t>(quadrature.panels) + 32);
  for (const piece& each : pieces) {
    for (int k = 0; k < quadrature.panels; ++k) {
      panels.push_back(measure(each.share(k, quadrature.panels)));
    }
  }
  return refine(panels, wanted, max_splits_of(quadrature), [&](const panel& whole, std::size_t) {
    return std::array{measure(whole.range.share(0, 2)), measure(whole.range.share(1, 2))};
  });
}

}  // namespace polrad::detail
