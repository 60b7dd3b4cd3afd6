#pragma once

/// One SIMD register of numbers.
namespace polrad::detail {

#if defined(__AVX512F__)
using packet [[gnu::vector_size(64)]] = double;
#elif defined(__AVX__)
using packet [[gnu::vector_size(32)]] = double;
#else
using packet [[gnu::vector_size(16)]] = double;
#endif

}  // namespace polrad::detail
