// The model of tests/reference/azimuthal_sidis.csv.
#pragma once

#include <array>
#include <cstddef>
#include <numbers>

#include <polrad/models/azimuthal/functions.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::test {

/// F = c x^(j/2) (pT/√b)ⁿ √x (1 − x)³ (1 − z)²/z × Q²/(Q² + 0.5) × exp(−pT²/b)/πb, with
/// b = 0.2 + 0.25z².
struct azimuthal_toy : detail::formula<azimuthal_toy> {
  template <number T>
  basic_azimuthal_functions<T> evaluate(const T& x, const T& z, const T& q2, const T& pt) const {
    using namespace detail::math;
    const T over_b = 1 / (0.2 + 0.25 * z * z);
    const T r = pt * sqrt(over_b);
    const T root = sqrt(x);
    const T a0 = std::numbers::inv_pi * root * power<3>(1 - x) * square(1 - z) * q2 /
                 (z * (q2 + 0.5)) * over_b * falling_exp<T>(r * r);
    const T a1 = a0 * r;
    const T a2 = a1 * r;
    const T b0 = a0 * root;
    const T b1 = b0 * r;
    const T b2 = b1 * r;
    return {a0,         0.3 * a0,   -0.25 * a1, 0.12 * a2, 0.09 * b1,  0.11 * b1,     -0.08 * b2,
            0.6 * b0,   -0.17 * b1, 0.14 * a1,  0.07 * a1, -0.13 * b1, 0.04 * b2 * r, 0.1 * b0,
            -0.06 * a2, 0.19 * b1,  -0.15 * b0, 0.05 * b2};
  }
};

}  // namespace polrad::test
