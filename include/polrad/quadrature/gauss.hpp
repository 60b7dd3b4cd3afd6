#pragma once

#include <array>
#include <boost/math/quadrature/gauss.hpp>
#include <cstddef>

namespace polrad {

/// The Gauss–Legendre rule with `Points` nodes on equal panels.
template <std::size_t Points>
struct gauss {
  static_assert(Points >= 5, "A Gauss rule needs at least five nodes to estimate its error.");

  static constexpr int degree = 2 * Points - 1;
  int panels = 1;

  static std::array<double, Points> nodes() { return mirrored(tables::abscissa(), -1); }
  static std::array<double, Points> weights() { return mirrored(tables::weights(), 1); }

 private:
  using tables = boost::math::quadrature::gauss<double, Points>;

  /// Boost keeps only the half with x ≥ 0.
  template <class Half>
  static std::array<double, Points> mirrored(const Half& half, double sign) {
    std::array<double, Points> whole{};
    for (std::size_t k = 0; k < half.size(); ++k) {
      whole[(Points - 1) / 2 - k] = sign * half[k];
      whole[Points / 2 + k] = half[k];
    }
    return whole;
  }
};

}  // namespace polrad
