#pragma once

#include <array>

#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

/// Fits of the spin asymmetry A₁ = g₁/F₁ from RADGEN, a descendant of POLRAD. None depends on Q².
namespace polrad {
namespace detail {

inline constexpr const char* radgen_citation = "RADGEN (GitHub JeffersonLab/inclusive-dis-rad)";

}  // namespace detail

namespace models {

struct a1_p1 : detail::formula<a1_p1> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    using namespace detail::math;
    return -1.1092 * pow(x, -0.13658) * expm1(-1.3258 * x);
  }

  static model_info info() { return {.name = "p1", .citation = detail::radgen_citation}; }
};

/// The deuteron form of eq. (104).
struct a1_d1 : detail::formula<a1_d1> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    using namespace detail::math;
    return expm1(-8.2885 * x) * (pow(0.0323589, 0.142777) - pow(x, 0.142777));
  }

  static model_info info() { return {.name = "d1", .citation = detail::radgen_citation}; }
};

/// ³He as a fully polarized neutron, diluted by two unpolarized protons.
struct a1_h1 : detail::formula<a1_h1> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    using namespace detail::math;
    const T log_x = log(x);
    const T root = sqrt(x);
    const T neutron = 0.00024 - 0.00463 * (exp(0.1 * log_x) + root) +
                      x * (1.59218 * root + horner(x, std::array{-3.48645, 8.59393, -5.74029}));
    const T zeta = 0.5 * log(1 + falling_exp<T>(1000 * x - 2));
    const T n_over_p = 0.67225 * pow(1 - x, 1.6254) - 0.15436 * exp(0.048301 * log_x) +
                       horner(zeta, std::array{0.41979, 0.047331, -0.17816});
    return neutron * n_over_p / (2 + n_over_p);
  }

  static model_info info() { return {.name = "h1", .citation = detail::radgen_citation}; }
};

}  // namespace models
}  // namespace polrad
