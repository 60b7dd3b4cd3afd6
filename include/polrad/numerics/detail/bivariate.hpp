#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <utility>

#include <polrad/numerics/batch.hpp>

/// Polynomials of degree 7 in each of u and v, on [−1, 1]².
namespace polrad::detail::bivariate {

inline constexpr std::size_t order = 8;

/// One number for each node, degree or power in v.
using row = std::array<batch, order / batch::size>;

/// One row for each node, degree or power in u.
using grid = std::array<row, order>;

inline double& at(row& values, std::size_t k) { return values[k / batch::size][k % batch::size]; }
inline double at(const row& values, std::size_t k) {
  return values[k / batch::size][k % batch::size];
}

/// Chebyshev's nodes, and the matrices from the values there to his series, and on to powers.
struct chebyshev {
  row nodes{};
  grid series{};
  grid powers{};

  chebyshev() {
    for (std::size_t k = 0; k < order; ++k) {
      const double angle = std::numbers::pi * (static_cast<double>(k) + 0.5) / order;
      at(nodes, k) = std::cos(angle);
      for (std::size_t n = 0; n < order; ++n) {
        at(series[k], n) = (n == 0 ? 1.0 : 2.0) / order * std::cos(static_cast<double>(n) * angle);
      }
    }
    at(powers[0], 0) = at(powers[1], 1) = 1;
    for (std::size_t n = 2; n < order; ++n) {
      for (std::size_t k = 0; k < order; ++k) {
        at(powers[n], k) = (k > 0 ? 2 * at(powers[n - 1], k - 1) : 0) - at(powers[n - 2], k);
      }
    }
  }
};

/// Mᵀ G M, which applies a change of basis along both axes.
inline grid transformed(const grid& g, const grid& m) {
  grid result{};
  for (std::size_t i = 0; i < order; ++i) {
    for (std::size_t b = 0; b < m[0].size(); ++b) {
      batch along_v = 0;
      for (std::size_t k = 0; k < order; ++k) along_v += at(g[i], k) * m[k][b];
      for (std::size_t n = 0; n < order; ++n) result[n][b] += at(m[i], n) * along_v;
    }
  }
  return result;
}

/// What a Chebyshev series misses along u and along v, from its two last terms. The earlier one
/// counts for a function that is even or odd.
inline std::array<double, 2> errors_of(const grid& series) {
  std::array<double, 2> errors{};
  for (std::size_t k = 0; k < order; ++k) {
    errors[0] += std::abs(at(series[order - 1], k)) + std::abs(at(series[order - 2], k)) / 16;
    errors[1] += std::abs(at(series[k], order - 1)) + std::abs(at(series[k], order - 2)) / 16;
  }
  return errors;
}

/// One step of Estrin's scheme. `low` and `high` hold polynomials of `Length` coefficients, those
/// of lane `First` and the following; the result holds them with half as many.
template <std::size_t Length, std::size_t First, std::size_t... Lane>
POLRAD_INLINE batch paired(const batch& low, const batch& high, const batch& power,
                           std::index_sequence<Lane...> /*lanes*/) {
  return lanes::pick<(2 * Lane)...>(low, high) +
         lanes::pick<(First + 2 * Lane / Length)...>(power, power) *
             lanes::pick<(2 * Lane + 1)...>(low, high);
}

/// The value of each lane's polynomial, from their coefficients one after the other.
template <std::size_t Length>
POLRAD_INLINE batch estrin(const std::array<batch, Length>& c, const batch& v) {
  if constexpr (Length == 1) {
    return c[0];
  } else {
    return [&]<std::size_t... K>(std::index_sequence<K...>) {
      return estrin<Length / 2>(
          {paired<Length, 2 * K * batch::size / Length>(
              c[2 * K], c[2 * K + 1], v, std::make_index_sequence<batch::size>{})...},
          v * v);
    }
    (std::make_index_sequence<Length / 2>{});
  }
}

/// Each lane has its own polynomial, in powers.
POLRAD_INLINE batch evaluate(const std::array<const grid*, batch::size>& c, const batch& u,
                             const batch& v) {
  constexpr std::size_t width = order / batch::size;
  std::array<batch, order> in_v;
#pragma GCC unroll 8
  for (std::size_t k = 0; k < order; ++k) {
    const grid& own = *c[k / width];
    const batch factor = u[k / width];
    batch sum = own[order - 1][k % width];
#pragma GCC unroll 8
    for (std::size_t n = 2; n <= order; ++n) sum = sum * factor + own[order - n][k % width];
    in_v[k] = sum;
  }
  return estrin(in_v, v);
}

}  // namespace polrad::detail::bivariate
