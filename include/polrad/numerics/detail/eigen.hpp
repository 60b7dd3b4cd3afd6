#pragma once

#include <polrad/core/detail/cpp20.hpp>

/// Eigen's core. The library includes it only through this header.

// GCC 12 takes the placeholder operands of its own AVX-512 intrinsics for uninitialised variables,
// wherever Eigen calls them. Only a pragma around the text of one of the two silences that, so it
// cannot help a file that has included Eigen before.
#pragma GCC diagnostic push
#if defined(__AVX512F__) && !defined(__clang__) && __GNUC__ < 13
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <Eigen/Core>
#pragma GCC diagnostic pop
