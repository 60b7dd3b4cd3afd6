#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/numerics/detail/math.hpp>
#include <polrad/quadrature/concept.hpp>

namespace polrad::detail {

/// The Legendre polynomials P₀(x) … P_{N−1}(x). Boost.Math's take no batches.
template <std::size_t N, number T>
POLRAD_INLINE std::array<T, N> legendre(const T& x) {
  std::array<T, N> p;
  p[0] = 1;
  p[1] = x;
#pragma GCC unroll 16
  for (std::size_t n = 2; n < N; ++n) {
    const double ratio = static_cast<double>(n - 1) / static_cast<double>(n);
    p[n] = (1 + ratio) * x * p[n - 1] - ratio * p[n - 2];
  }
  return p;
}

/// The four highest Legendre coefficients of a panel's integrand, lowest first. Their size and
/// decay tell how well the panel is resolved. Pairs are compared, since a single coefficient can
/// vanish by symmetry or by chance.
struct series_tail {
  std::array<double, 4> c{};

  double size() const { return std::sqrt(c[2] * c[2] + c[3] * c[3]); }

  /// The factor by which the coefficients fall over two orders, at most 1.
  double decay() const {
    const double before = std::sqrt(c[0] * c[0] + c[1] * c[1]);
    return size() < before ? size() / before : 1;
  }

  /// size() × decay(), with one root.
  double next() const {
    const double last = c[2] * c[2] + c[3] * c[3];
    return last > 0 ? last / std::sqrt(std::max(last, c[0] * c[0] + c[1] * c[1])) : last;
  }
};

/// A policy's rule on [0, 1], laid out in batches, with the matrix that turns values at the nodes
/// into Legendre coefficients.
template <quadrature_policy Quadrature>
class rule_table {
 public:
  static constexpr std::size_t nodes = node_count<Quadrature>;
  static constexpr std::size_t batches = (nodes + batch::size - 1) / batch::size;
  /// The number of Legendre coefficients that are fitted.
  static constexpr std::size_t terms = std::min<std::size_t>(nodes, Quadrature::degree + 2);

  /// One value per node. Spare lanes repeat the last node, with no weight.
  using row = std::array<batch, batches>;

  static const rule_table& get() {
    static const rule_table table;
    return table;
  }

  static double at(const row& values, std::size_t node) {
    return values[node / batch::size][node % batch::size];
  }

  static double dot(const row& a, const row& b) {
    batch sum = a[0] * b[0];
    for (std::size_t k = 1; k < batches; ++k) sum += a[k] * b[k];
    return math::sum_of(sum);
  }

  const row& positions() const { return positions_; }
  const row& weights() const { return weights_; }
  const row& coefficient(std::size_t n) const { return fit_[n]; }

  /// The weights that integrate a smooth function times uᵖ, or times ln u, over 0 < u < 1.
  row weights_for_power(double p) const {
    double moment = 1 / (1 + p);  // ∫ uᵖ Pₙ(2u − 1) du
    row sum{};
    for (std::size_t n = 0; n < terms; ++n) {
      for (std::size_t b = 0; b < batches; ++b) sum[b] += moment * fit_[n][b];
      moment *= (p - static_cast<double>(n)) / (p + static_cast<double>(n + 2));
    }
    return sum;
  }
  row weights_for_log() const {
    row sum{};
    for (std::size_t n = 0; n < terms; ++n) {
      const double size = n == 0 ? 1 : 1 / static_cast<double>(n * (n + 1));
      for (std::size_t b = 0; b < batches; ++b) sum[b] += (n % 2 == 0 ? -size : size) * fit_[n][b];
    }
    return sum;
  }

  series_tail tail_of(const row& values) const {
    series_tail tail;
    for (std::size_t n = 0; n < 4; ++n) tail.c[n] = dot(fit_[terms - 4 + n], values);
    return tail;
  }

  /// The rule's error on a panel of unit width. It comes from the first coefficient that the rule
  /// misses, but the decay is trusted for two orders at most: a kink can hide below the last
  /// coefficients of a smooth function.
  static double error_from(const series_tail& tail) {
    constexpr std::size_t gap = Quadrature::degree + 2 - terms;
    // With no gap that coefficient is measured. Simpson's rule is off by 0.04 times it.
    constexpr double factor = gap == 0 ? 0.25 : 1;
    return factor * (gap >= 4 ? tail.next() : tail.size() * std::sqrt(tail.decay()));
  }

 private:
  POLRAD_COLD rule_table() {
    const std::array<double, nodes> x = Quadrature::nodes();
    const std::array<double, nodes> w = Quadrature::weights();
    check(x, w);
    const matrix fit = least_squares(x, w);
    for (std::size_t lane = 0; lane < batches * batch::size; ++lane) {
      const std::size_t k = std::min(lane, nodes - 1);
      const std::size_t b = lane / batch::size;
      const std::size_t i = lane % batch::size;
      const double used = lane < nodes ? 1 : 0;
      // The ends of a closed rule move just inside: the integrand may jump there.
      positions_[b][i] = std::clamp((1 + x[k]) / 2, 1e-13, 1 - 1e-13);
      weights_[b][i] = used * w[k] / 2;
      for (std::size_t n = 0; n < terms; ++n) fit_[n][b][i] = used * fit[n][k];
    }
  }

  using matrix = std::array<std::array<double, nodes>, terms>;

  /// A wrong digit in a user's rule would otherwise give a wrong integral with a small error.
  static void check(const std::array<double, nodes>& x, const std::array<double, nodes>& w) {
    for (int n = 0; n <= Quadrature::degree; ++n) {
      double sum = 0;
      for (std::size_t k = 0; k < nodes; ++k) sum += w[k] * std::pow(x[k], n);
      const double exact = n % 2 == 0 ? 2.0 / (n + 1) : 0.0;
      if (!(std::abs(sum - exact) < 1e-12)) {
        throw argument_error("the quadrature rule claims degree " + text(Quadrature::degree) +
                             " on [-1; 1] but misses the integral of x^" + text(n) + " by " +
                             text(sum - exact, 2));
      }
    }
  }

  /// Solves the normal equations, weighted with |w|, by Gauss–Jordan elimination. They are positive
  /// definite and close to diagonal, so no pivoting is needed.
  static matrix least_squares(const std::array<double, nodes>& x,
                              const std::array<double, nodes>& w) {
    std::array<std::array<double, terms>, terms> gram{};
    matrix fit{};
    for (std::size_t k = 0; k < nodes; ++k) {
      const std::array<double, terms> p = legendre<terms>(x[k]);
      for (std::size_t n = 0; n < terms; ++n) {
        fit[n][k] = std::abs(w[k]) * p[n];
        for (std::size_t m = 0; m < terms; ++m) gram[n][m] += fit[n][k] * p[m];
      }
    }
    for (std::size_t n = 0; n < terms; ++n) {
      const double pivot = gram[n][n];
      if (!(pivot > 1e-12)) throw argument_error("the quadrature rule has too few distinct nodes");
      for (std::size_t m = 0; m < terms; ++m) {
        const double factor = m == n ? 0 : gram[m][n] / pivot;
        for (std::size_t j = 0; j < terms; ++j) gram[m][j] -= factor * gram[n][j];
        for (std::size_t k = 0; k < nodes; ++k) fit[m][k] -= factor * fit[n][k];
      }
    }
    for (std::size_t n = 0; n < terms; ++n) {
      for (double& entry : fit[n]) entry /= gram[n][n];
    }
    return fit;
  }

  row positions_;
  row weights_;
  std::array<row, terms> fit_;
};

}  // namespace polrad::detail
