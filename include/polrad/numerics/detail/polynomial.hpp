#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include <polrad/numerics/batch.hpp>

namespace polrad::detail {

enum class basis {
  /// Coefficient j multiplies fʲ.
  monomial,
  /// Coefficient j multiplies fʲ (1 − f)ⁿ⁻ʲ. The first and the last coefficient are the values
  /// at f = 0 and f = 1, and a small value at either end is kept without cancellation.
  bernstein,
};

/// A polynomial in one variable f whose degree follows the arithmetic at compile time. Running a
/// formula on polynomials expands it in f; degree 0 just evaluates it.
template <number T, basis Basis, std::size_t Degree>
struct polynomial {
  std::array<T, Degree + 1> c;

  /// The same function, written with a higher degree.
  template <std::size_t Higher>
  POLRAD_INLINE polynomial<T, Basis, Higher> raised() const {
    if constexpr (Higher == Degree) {
      return *this;
    } else {
      polynomial<T, Basis, Degree + 1> next;
      next.c[0] = c[0];
#pragma GCC unroll 8
      for (std::size_t j = 1; j < Degree + 1; ++j) {
        next.c[j] = Basis == basis::monomial ? c[j] : T(c[j] + c[j - 1]);
      }
      next.c[Degree + 1] = Basis == basis::monomial ? T(0) : c[Degree];
      return next.template raised<Higher>();
    }
  }

  POLRAD_INLINE friend polynomial operator*(const T& factor, const polynomial& a) {
    polynomial product;
#pragma GCC unroll 8
    for (std::size_t j = 0; j <= Degree; ++j) product.c[j] = factor * a.c[j];
    return product;
  }
};

template <number T, basis B, std::size_t M, std::size_t N>
POLRAD_INLINE polynomial<T, B, std::max(M, N)> operator+(const polynomial<T, B, M>& a,
                                                         const polynomial<T, B, N>& b) {
  constexpr std::size_t degree = std::max(M, N);
  polynomial<T, B, degree> sum = a.template raised<degree>();
  const polynomial<T, B, degree> other = b.template raised<degree>();
#pragma GCC unroll 8
  for (std::size_t j = 0; j <= degree; ++j) sum.c[j] += other.c[j];
  return sum;
}

template <number T, basis B, std::size_t M, std::size_t N>
POLRAD_INLINE polynomial<T, B, std::max(M, N)> operator-(const polynomial<T, B, M>& a,
                                                         const polynomial<T, B, N>& b) {
  return a + T(-1) * b;
}

template <number T, basis B, std::size_t M, std::size_t N>
POLRAD_INLINE polynomial<T, B, M + N> operator*(const polynomial<T, B, M>& a,
                                                const polynomial<T, B, N>& b) {
  polynomial<T, B, M + N> product;
#pragma GCC unroll 8
  for (std::size_t i = 0; i <= M; ++i) {
#pragma GCC unroll 8
    for (std::size_t j = 0; j <= N; ++j) {
      if (i == 0 || j == N) {
        product.c[i + j] = a.c[i] * b.c[j];
      } else {
        product.c[i + j] += a.c[i] * b.c[j];
      }
    }
  }
  return product;
}

}  // namespace polrad::detail
