#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

#include <polrad/core/detail/lazy_array.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/quadrature/detail/line.hpp>
#include <polrad/quadrature/detail/rule_table.hpp>
#include <polrad/quadrature/gauss.hpp>

namespace polrad::detail {

/// The running integral ∫ f(a′, b) da′ from the start of the a axis, as polynomial patches.
///
/// The plane is divided into unit squares. Each is tabulated when it is first needed, split at the
/// given breaks and then halved until it is accurate. A square depends on nothing but f, so values
/// do not depend on the order of the calls, and threads may share the table.
class patch_table {
 public:
  using function = std::function<batch(const batch& a, const batch& b)>;

  struct axis {
    double start;
    std::size_t length;
    std::vector<double> breaks;  ///< ascending
  };

  patch_table(function f, axis a, axis b)
      : f_(std::move(f)), a_(std::move(a)), b_(std::move(b)), squares_(a_.length * b_.length) {}

  /// NaN outside the table.
  batch operator()(const batch& a, const batch& b) const {
    std::array<const patch*, batch::size> found;
    batch u;
    batch v;
    for (std::size_t i = 0; i < batch::size; ++i) {
      const bool same = i > 0 && found[i - 1] != nullptr && found[i - 1]->holds(a[i], b[i]);
      found[i] = same ? found[i - 1] : find(a[i], b[i]);
      if (found[i] == nullptr) return not_a_number();
      u[i] = found[i]->a.local(a[i]);
      v[i] = found[i]->b.local(b[i]);
    }
    const std::array<batch, order> along_a = legendre<order>(u);
    const std::array<batch, order> along_b = legendre<order>(v);
    batch values;
    for (std::size_t i = 0; i < batch::size; ++i) {
      row weights;
      for (std::size_t m = 0; m < order; ++m)
        weights[m / batch::size][m % batch::size] = along_b[m][i];
      row sum{};
#pragma GCC unroll 8
      for (std::size_t n = 0; n < order; ++n) add(sum, along_a[n][i], found[i]->c[n]);
      values[i] = table::dot(sum, weights);
    }
    return values;
  }

 private:
  static constexpr std::size_t order = 8;
  static constexpr double tolerance = 1e-7;
  /// A kink that was not declared stops the halving at these widths.
  static constexpr double narrowest_a = 1.0 / 32;
  static constexpr double narrowest_b = 1.0 / 4;

  using table = rule_table<gauss<order>>;
  using row = table::row;

  struct range {
    double low, high, scale;

    explicit range(const piece& p) : low(p.low), high(p.high), scale(2 / p.width()) {}
    double local(double x) const { return (x - low) * scale - 1; }
  };

  struct patch {
    range a, b;
    std::array<row, order> c;  ///< Legendre coefficients: the row along a, the lane along b

    bool holds(double x, double y) const {
      return a.low <= x && x < a.high && b.low <= y && y < b.high;
    }
  };

  /// The patches of one range of b, in the order of a; and the strips of a square, in the order of
  /// b.
  using strip = std::vector<patch>;
  using square = std::vector<strip>;

  POLRAD_INLINE static void add(row& sum, double factor, const row& term) {
    for (std::size_t k = 0; k < table::batches; ++k) sum[k] += factor * term[k];
  }

  static double largest(const row& values) {
    double most = 0;
    for (const batch& each : values) most = std::max(most, math::largest(abs(each)));
    return most;
  }

  const patch* find(double a, double b) const {
    const double column = std::floor(a - a_.start);
    const double line = std::floor(b - b_.start);
    const bool inside = column >= 0 && column < static_cast<double>(a_.length) && line >= 0 &&
                        line < static_cast<double>(b_.length);
    if (!inside) return nullptr;
    return find_in(square_at(static_cast<std::size_t>(column), static_cast<std::size_t>(line)), a,
                   b);
  }

  static const patch* find_in(const square& strips, double a, double b) {
    const strip* s = strips.data();
    while (s != &strips.back() && b >= s->front().b.high) ++s;
    const patch* p = s->data();
    while (p != &s->back() && a >= p->a.high) ++p;
    return p;
  }

  const square& square_at(std::size_t column, std::size_t line) const {
    return squares_.at(line * a_.length + column, [&] { return build(column, line); });
  }

  /// The k-th unit interval of an axis, split at its breaks, last piece first.
  static std::vector<piece> pieces_of(const axis& along, std::size_t k) {
    const double low = along.start + static_cast<double>(k);
    std::vector<piece> pieces{{low, low + 1}};
    for (const double edge : along.breaks) {
      if (edge <= pieces.back().low + 1e-9 || edge >= low + 1 - 1e-9) continue;
      pieces.back().high = edge;
      pieces.push_back({edge, low + 1});
    }
    std::reverse(pieces.begin(), pieces.end());
    return pieces;
  }

  static void halve(std::vector<piece>& pending, const piece& whole) {
    pending.push_back(whole.share(1, 2));
    pending.push_back(whole.share(0, 2));
  }

  POLRAD_COLD square build(std::size_t column, std::size_t line) const {
    const square* before = column > 0 ? &square_at(column - 1, line) : nullptr;
    square strips;
    for (std::vector<piece> pending = pieces_of(b_, line); !pending.empty();) {
      const piece b = pending.back();
      pending.pop_back();
      strip patches = build_strip(column, b, before);
      patches.empty() ? halve(pending, b) : strips.push_back(std::move(patches));
    }
    return strips;
  }

  /// Empty if the strip is too wide.
  strip build_strip(std::size_t column, const piece& b, const square* before) const {
    const table& rule = table::get();
    row nodes;
    for (std::size_t k = 0; k < table::batches; ++k)
      nodes[k] = b.low + b.width() * rule.positions()[k];
    row carried = before != nullptr ? right_edge(*before, nodes) : row{};

    strip patches;
    for (std::vector<piece> pending = pieces_of(a_, column); !pending.empty();) {
      const piece a = pending.back();
      pending.pop_back();

      // The series of f along a, at each node of b, times half the width.
      std::array<row, order> c{};
      for (std::size_t i = 0; i < order; ++i) {
        row values;
        for (std::size_t k = 0; k < table::batches; ++k) {
          values[k] = f_(a.low + a.width() * table::at(rule.positions(), i), nodes[k]);
        }
        for (std::size_t n = 0; n < order; ++n)
          add(c[n], table::at(rule.coefficient(n), i) * a.width() / 2, values);
      }
      const double allowed = tolerance * (largest(carried) + largest(c[0]) + largest(c[1]));
      if (largest(c[order - 2]) + largest(c[order - 1]) > 10 * allowed && a.width() > narrowest_a) {
        halve(pending, a);
        continue;
      }

      // ∫Pₙ = (Pₙ₊₁ − Pₙ₋₁)/(2n + 1), and ∫P₀ = P₁ + P₀.
      std::array<row, order> integral{carried};
      add(integral[0], 1, c[0]);
      for (std::size_t n = 0; n < order; ++n) {
        const double factor = 1 / static_cast<double>(2 * n + 1);
        if (n + 1 < order) add(integral[n + 1], factor, c[n]);
        if (n > 0) add(integral[n - 1], -factor, c[n]);
      }
      add(carried, 2, c[0]);
      if (rule.tail_of(carried).size() > 10 * allowed && b.width() > narrowest_b) return {};
      patches.push_back({range(a), range(b), along_b(integral)});
    }
    return patches;
  }

  static std::array<row, order> along_b(const std::array<row, order>& at_nodes) {
    std::array<row, order> c;
    for (std::size_t n = 0; n < order; ++n) {
      for (std::size_t m = 0; m < order; ++m) {
        c[n][m / batch::size][m % batch::size] =
            table::dot(table::get().coefficient(m), at_nodes[n]);
      }
    }
    return c;
  }

  /// The integral at the end of a square, where every Pₙ along a is 1.
  static row right_edge(const square& strips, const row& b) {
    row values{};
    for (std::size_t i = 0; i < order; ++i) {
      const patch& last = *find_in(strips, std::numeric_limits<double>::max(), table::at(b, i));
      const std::array<double, order> p = legendre<order>(last.b.local(table::at(b, i)));
      for (const row& c : last.c) {
        for (std::size_t m = 0; m < order; ++m)
          values[i / batch::size][i % batch::size] += table::at(c, m) * p[m];
      }
    }
    return values;
  }

  function f_;
  axis a_;
  axis b_;
  lazy_array<square> squares_;
};

}  // namespace polrad::detail
