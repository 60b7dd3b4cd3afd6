#pragma once

#include <cmath>

#include <polrad/numerics/detail/inline.hpp>

// glibc's vector exp and log have half the latency of Eigen's, and come with libm. An interpreter
// may not find them.
#if defined(__GLIBC__) && defined(__x86_64__) && defined(__AVX2__) && !defined(__CLING__) && \
    !defined(POLRAD_NO_LIBMVEC)
#define POLRAD_USE_LIBMVEC
#include <immintrin.h>
#endif

/// One SIMD register of numbers.
namespace polrad::detail {

#if defined(__AVX512F__)
using packet [[gnu::vector_size(64)]] = double;
#elif defined(__AVX__)
using packet [[gnu::vector_size(32)]] = double;
#else
using packet [[gnu::vector_size(16)]] = double;
#endif

#if defined(POLRAD_USE_LIBMVEC) && defined(__AVX512F__)
[[gnu::const]] packet packet_exp(packet) noexcept __asm__("_ZGVeN8v_exp");
[[gnu::const]] packet packet_log(packet) noexcept __asm__("_ZGVeN8v_log");
POLRAD_INLINE packet packet_sqrt(packet a) { return _mm512_maskz_sqrt_pd(0xff, a); }
#elif defined(POLRAD_USE_LIBMVEC)
[[gnu::const]] packet packet_exp(packet) noexcept __asm__("_ZGVdN4v_exp");
[[gnu::const]] packet packet_log(packet) noexcept __asm__("_ZGVdN4v_log");
POLRAD_INLINE packet packet_sqrt(packet a) { return _mm256_sqrt_pd(a); }
#endif

}  // namespace polrad::detail
