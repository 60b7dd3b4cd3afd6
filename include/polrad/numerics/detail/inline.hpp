#pragma once

#include <polrad/core/detail/cpp20.hpp>

/// Marks the small functions of which formulas are made. Compilers stop inlining in a large
/// translation unit, and a call costs many times the one SIMD instruction behind it.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define POLRAD_INLINE __attribute__((always_inline)) inline
/// Marks set-up code, whose inlining would only cost compile time.
#define POLRAD_COLD __attribute__((cold, noinline))
#else
#define POLRAD_COLD
#define POLRAD_INLINE inline
#endif
