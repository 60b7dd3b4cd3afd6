#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <polrad/core/detail/function_ref.hpp>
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

  /// Appends the fewest equal parts that are no wider than `widest`.
  void append_to(std::vector<piece>& pieces, double widest) const {
    const int count = static_cast<int>(std::ceil(width() / widest));
    for (int k = 0; k < count; ++k) pieces.push_back(share(k, count));
  }
};

/// A quadrature policy as plain data, so that the code of an integral serves every policy.
struct line_rule {
  template <class Quadrature>
  requires(!std::same_as<Quadrature, line_rule> &&
           quadrature_policy<Quadrature>) explicit line_rule(const Quadrature& quadrature)
      : positions(rule_table<Quadrature>::get().positions()),
        weights(rule_table<Quadrature>::get().weights()),
        error_from(&rule_table<Quadrature>::error_from),
        panels(quadrature.panels),
        max_splits(max_splits_of(quadrature)) {
    using table = rule_table<Quadrature>;
    check_quadrature(quadrature);
    for (std::size_t n = 0; n < 4; ++n) tail[n] = table::get().coefficient(table::terms - 4 + n);
  }

  std::span<const batch> positions;
  std::span<const batch> weights;
  std::array<std::span<const batch>, 4> tail;
  double (*error_from)(const series_tail&);
  int panels;
  int max_splits;
};

/// Gives `N` components at a batch of positions in the piece with the given tag.
template <std::size_t N>
using line_integrand = function_ref<std::array<batch, N>(const batch&, std::size_t)>;

template <std::size_t N>
struct line_panel {
  line_panel(const line_rule& rule, const piece& where, const line_integrand<N>& integrand)
      : range(where) {
    std::array<std::array<batch, 5>, N> totals{};  // the tail, then the integral
    for (std::size_t b = 0; b < rule.positions.size(); ++b) {
      const std::array<batch, N> f =
          integrand(range.low + range.width() * rule.positions[b], range.tag);
      for (std::size_t k = 0; k < N; ++k) {
        for (std::size_t n = 0; n < 4; ++n) totals[k][n] += rule.tail[n][b] * f[k];
        totals[k][4] += rule.weights[b] * f[k];
      }
    }
    for (std::size_t k = 0; k < N; ++k) {
      series_tail tail;
      for (std::size_t n = 0; n < 4; ++n) tail.c[n] = range.width() * math::sum_of(totals[k][n]);
      const double value = range.width() * math::sum_of(totals[k][4]);
      sums[k] = {value, rule.error_from(tail) + rounding(value)};
    }
  }

  piece range;
  estimates<N> sums;
};

/// Integrates all components of `integrand` together over the pieces.
template <std::size_t N>
estimates<N> integrate_line(const line_rule& rule, std::span<const piece> pieces,
                            const goal<N>& wanted,
                            std::type_identity_t<line_integrand<N>> integrand,
                            smoothness kind = smoothness::unknown) {
  using panel = line_panel<N>;
  std::vector<panel> panels;
  panels.reserve(pieces.size() * static_cast<std::size_t>(rule.panels) + 8);
  for (const piece& each : pieces) {
    for (int k = 0; k < rule.panels; ++k)
      panels.emplace_back(rule, each.share(k, rule.panels), integrand);
  }
  return refine(
      panels, wanted, rule.max_splits,
      [&](const panel& whole, std::size_t) {
        return std::array{panel(rule, whole.range.share(0, 2), integrand),
                          panel(rule, whole.range.share(1, 2), integrand)};
      },
      kind);
}

}  // namespace polrad::detail
