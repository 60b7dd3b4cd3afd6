#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include <polrad/numerics/batch.hpp>
#include <polrad/numerics/detail/finite.hpp>

/// Functions for formulas that serve every `number`. After `using namespace detail::math` an
/// unqualified call finds the version for `double` here and the others by their argument.
namespace polrad::detail::math {

using std::abs;
using std::asinh;
using std::atan;
using std::cos;
using std::exp;
using std::expm1;
using std::log;
using std::log1p;
using std::max;
using std::min;
using std::pow;
using std::sin;
using std::sqrt;

/// For arguments of mixed types, such as max(x, 0).
inline double min(double a, double b) { return b < a ? b : a; }
inline double max(double a, double b) { return a < b ? b : a; }

/// π to the precision of `T`.
template <number T>
T pi() {
  if constexpr (real_number<T>) {
    return 4 * atan(T(1));
  } else {
    return pi<double>();
  }
}

template <number T>
POLRAD_INLINE T square(const T& a) {
  return a * a;
}

/// a to a small positive integer power.
template <int N, number T>
POLRAD_INLINE T power(const T& a) {
  if constexpr (N == 1) {
    return a;
  } else if constexpr (N % 2 == 0) {
    return square(power<N / 2>(a));
  } else {
    return a * power<N - 1>(a);
  }
}

/// c[0] + c[1] x + c[2] x² + …
template <number T, std::size_t N>
POLRAD_INLINE T horner(const T& x, const std::array<double, N>& c) {
  T sum = c[N - 1];
#pragma GCC unroll 16
  for (std::size_t k = 2; k <= N; ++k) sum = sum * x + c[N - k];
  return sum;
}

/// exp(a) − 1, accurate also for small a. Eigen's own is not vectorised for `double`.
inline batch expm1(const batch& a) {
  constexpr std::array taylor{1.0, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040};
  return if_less(abs(a), 0.02, a * horner(a, taylor), exp(a) - 1);
}

/// ln(1 + a), accurate also for small a.
inline batch log1p(const batch& a) {
  constexpr std::array taylor{1.0, -1.0 / 2, 1.0 / 3, -1.0 / 4, 1.0 / 5};
  return if_less(abs(a), 1e-3, a * horner(a, taylor), log(1 + a));
}

inline batch asinh(const batch& a) {
  const batch size = log1p(abs(a) + a * a / (1 + sqrt(1 + a * a)));
  return if_less(a, 0, -size, size);
}

/// `value > 0 ? then : otherwise`. The alternative that is not taken may be NaN.
template <number T>
T if_positive(const T& value, const T& then, const T& otherwise) {
  if constexpr (real_number<T>) {
    return value > 0 ? then : otherwise;
  } else {
    return if_less(0, value, then, otherwise);
  }
}

/// exp(−a), cut to zero below 1e-100: subnormal numbers in later products would be very slow.
template <number T>
POLRAD_INLINE T falling_exp(const T& a) {
  return if_less(230, a, 0, exp(-min(a, 230)));
}

inline bool all_finite(double a) { return is_finite(a); }
inline bool all_finite(const batch& a) { return is_finite(sum_of(a)); }

}  // namespace polrad::detail::math
