#pragma once

/// Marks the small functions of which formulas are made. Compilers stop inlining in a large
/// translation unit, and a call costs many times the one SIMD instruction behind it.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define POLRAD_INLINE __attribute__((always_inline)) inline
#else
#define POLRAD_INLINE inline
#endif
