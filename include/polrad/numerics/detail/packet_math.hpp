#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>

#include <polrad/numerics/detail/finite.hpp>
#include <polrad/numerics/detail/inline.hpp>
#include <polrad/numerics/detail/packet.hpp>

// glibc's vector functions are twice as fast as Eigen's, and come with libm: exp and log from 2.22
// on, atan from 2.35. An interpreter may not find them.
#if defined(__GLIBC__) && defined(__x86_64__) && defined(__AVX2__) && !defined(__CLING__) && \
    !defined(POLRAD_NO_LIBMVEC)
#if __GLIBC_PREREQ(2, 22)
#define POLRAD_DETAIL_LIBMVEC
#endif
#if __GLIBC_PREREQ(2, 35)
#define POLRAD_DETAIL_PACKET_ATAN
#endif
#endif

#if defined(__AVX512F__) || defined(POLRAD_DETAIL_LIBMVEC)
#define POLRAD_DETAIL_PACKET_MATH
#include <immintrin.h>
#endif

/// Elementary functions of a packet, where there are faster ones than Eigen's.
namespace polrad::detail {

/// A function's `value`, which is NaN where its `argument` is, or is negative if `OnlyPositive`.
/// That takes work only under -ffast-math, where a compiler may rewrite exp and log to lose a NaN.
template <bool OnlyPositive>
POLRAD_INLINE packet keep_nan([[maybe_unused]] packet argument, packet value) {
#ifdef POLRAD_DETAIL_FINITE_MATH
  using integers = decltype(argument < value);
  auto bits = std::bit_cast<integers>(argument);
  __asm__("" : "+m"(bits));  // as in `opaque`
  const integers magnitude = bits & std::numeric_limits<std::int64_t>::max();
  integers invalid = magnitude > static_cast<std::int64_t>(infinite_magnitude >> 1U);
  if constexpr (OnlyPositive) invalid |= (bits < 0) & (magnitude != 0);
  return std::bit_cast<packet>(std::bit_cast<integers>(value) | invalid);
#else
  return value;
#endif
}

#if defined(__AVX512F__)

// AVX-512 has instructions for the exponent, the mantissa and small tables, which also handle zero,
// infinity and NaN. With them exp and log are short enough to inline, and a model takes a third
// less time than with glibc's. The masked forms have no undefined operand for GCC to warn of.
namespace sixteenths {

inline constexpr __mmask8 all = 0xff;
inline constexpr long double ln2 = 0.693147180559945309417232121458176568L;

/// Added to a number, this rounds it to sixteenths and leaves their count in the lowest bits.
inline constexpr double shifter = 0x1.8p48;

using table = std::array<double, 16>;

template <class Entry>
constexpr table table_of(const Entry& entry) {
  table values{};
  for (std::size_t j = 0; j < values.size(); ++j) values[j] = static_cast<double>(entry(j));
  return values;
}

/// 2^(j/16)
alignas(64) inline constexpr table powers = table_of([](std::size_t j) {
  long double sum = 1;
  for (int n = 24; n > 0; --n) sum = 1 + sum * ln2 * j / 16 / n;
  return sum;
});

/// 1/c and ln c for the c from 3/4 to 3/2 that is j/16 or 1 + j/16.
alignas(64) inline constexpr table inverses = table_of([](std::size_t j) {
  return 16.0L / (j < 12 ? 16 + j : j);
});
alignas(64) inline constexpr table logarithms = table_of([](std::size_t j) {
  const long double s = (1.0L - inverses[j]) / (1.0L + inverses[j]);
  long double sum = 0;
  for (int n = 41; n > 0; n -= 2) sum = sum * s * s + 2.0L / n;
  return sum * s;
});

POLRAD_INLINE packet look_up(const table& values, packet a) {
  return _mm512_permutex2var_pd(_mm512_load_pd(values.data()), _mm512_castpd_si512(a + shifter),
                                _mm512_load_pd(&values[8]));
}

}  // namespace sixteenths

POLRAD_INLINE packet packet_sqrt(packet a) { return _mm512_maskz_sqrt_pd(sixteenths::all, a); }

POLRAD_INLINE packet packet_exp(packet any) {
  using namespace sixteenths;
  constexpr auto ln2_high = static_cast<double>(ln2);
  constexpr auto ln2_low = static_cast<double>(ln2 - ln2_high);
  const packet a = _mm512_maskz_min_pd(all, _mm512_set1_pd(800),
                                       _mm512_maskz_max_pd(all, _mm512_set1_pd(-800), any));
  const packet n = _mm512_maskz_roundscale_pd(all, a * (1 / ln2_high), 4 << 4);
  const packet r = _mm512_fnmadd_pd(n, _mm512_set1_pd(ln2_high), a) - n * ln2_low;
  const packet r2 = r * r;
  const packet series = (0.5 + r * (1.0 / 6)) +
                        r2 * ((1.0 / 24 + r * (1.0 / 120)) + r2 * (1.0 / 720 + r * (1.0 / 5040)));
  const packet power = look_up(powers, n);
  return _mm512_maskz_scalef_pd(all, power + power * (r + r2 * series), n);
}

POLRAD_INLINE packet packet_log(packet a) {
  using namespace sixteenths;
  const packet m = _mm512_maskz_getmant_pd(all, a, _MM_MANT_NORM_p75_1p5, _MM_MANT_SIGN_nan);
  const packet exponent = _mm512_maskz_getexp_pd(all, a) - _mm512_maskz_getexp_pd(all, m);
  const packet r = _mm512_fmsub_pd(m, look_up(inverses, m), _mm512_set1_pd(1));
  const packet r2 = r * r;
  const packet even = -0.5 - r2 * (0.25 + r2 * (1.0 / 6 + r2 * (0.125 + r2 * 0.1)));
  const packet odd = 1.0 / 3 + r2 * (0.2 + r2 * (1.0 / 7 + r2 * (1.0 / 9)));
  return (exponent * static_cast<double>(ln2) + look_up(logarithms, m)) +
         (r + r2 * (even + r * odd));
}

[[gnu::const]] packet packet_atan(packet) noexcept __asm__("_ZGVeN8v_atan");

#elif defined(POLRAD_DETAIL_LIBMVEC)

POLRAD_INLINE packet packet_sqrt(packet a) { return _mm256_sqrt_pd(a); }
[[gnu::const]] packet packet_exp(packet) noexcept __asm__("_ZGVdN4v_exp");
[[gnu::const]] packet packet_log(packet) noexcept __asm__("_ZGVdN4v_log");
[[gnu::const]] packet packet_atan(packet) noexcept __asm__("_ZGVdN4v_atan");

#endif

}  // namespace polrad::detail
