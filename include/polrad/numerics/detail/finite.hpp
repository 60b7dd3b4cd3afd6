#pragma once

#include <bit>
#include <cstdint>

#include <polrad/numerics/detail/inline.hpp>

#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#define POLRAD_DETAIL_FINITE_MATH
#endif

// A message, unlike #warning, does not stop a build with -Werror.
#if defined(POLRAD_DETAIL_FINITE_MATH) && !defined(POLRAD_ALLOW_FAST_MATH)
#pragma message(                                                                              \
    "polrad: -ffast-math reorders formulas that were arranged to keep their digits, and the " \
    "compiler may hide a model's NaN. Add -fno-fast-math, or define POLRAD_ALLOW_FAST_MATH.")
#endif

/// Tests for NaN and infinity that hold under -ffast-math, where `std::isfinite` is always true.
namespace polrad::detail {

/// The same bits, of which the optimiser knows nothing. It would else turn a test of them back into
/// a test of the number, and remove that.
POLRAD_INLINE std::uint64_t opaque(std::uint64_t bits) {
  __asm__("" : "+r"(bits));
  return bits;
}

/// The bits without the sign. Infinity has `infinite_magnitude`, and a NaN more.
POLRAD_INLINE std::uint64_t magnitude_bits(double value) {
  return opaque(std::bit_cast<std::uint64_t>(value)) << 1U;
}
inline constexpr std::uint64_t infinite_magnitude = std::uint64_t{0x7ff} << 53U;

POLRAD_INLINE bool is_finite(double value) { return magnitude_bits(value) < infinite_magnitude; }

/// Under -ffast-math, clang++ treats what `std::numeric_limits` gives for these two as undefined.
inline constexpr double infinite = std::bit_cast<double>(infinite_magnitude >> 1U);
POLRAD_INLINE double not_a_number() {
  return std::bit_cast<double>(opaque(std::uint64_t{0x7ff8} << 48U));
}

}  // namespace polrad::detail
