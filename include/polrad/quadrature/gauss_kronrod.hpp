#pragma once

/// Not part of <polrad/polrad.hpp>: Boost's header takes about three seconds to compile.

#include <array>
#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <cstddef>

namespace polrad {

/// The Gauss–Kronrod rule with `Points` nodes on equal panels, as in `adaptive<gauss_kronrod<15>>`.
///
/// Boost.Math has tables for 15, 21, 31, 41, 51 and 61 nodes, and computes the others. Its own
/// `integrate` is not used, since it takes no batches and, in Boost 1.74, does not scale its error
/// with the interval. The error is estimated as for every policy, from all nodes.
template <std::size_t Points>
struct gauss_kronrod {
  static_assert(Points >= 5 && Points % 2 == 1,
                "A Gauss-Kronrod rule has an odd number of nodes, at least five.");

  /// 3n + 1 for an embedded Gauss rule of n nodes, and one more if n is odd.
  static constexpr int degree = 3 * (Points / 2) + 1 + Points / 2 % 2;
  int panels = 1;

  static std::array<double, Points> nodes() { return mirrored(boost_rule::abscissa().data(), -1); }
  static std::array<double, Points> weights() { return mirrored(boost_rule::weights().data(), 1); }

 private:
  using boost_rule = boost::math::quadrature::gauss_kronrod<double, Points>;

  /// Boost lists the middle node and those above it.
  static std::array<double, Points> mirrored(const double* upper_half, double parity) {
    constexpr std::size_t middle = Points / 2;
    std::array<double, Points> values{};
    for (std::size_t k = 0; k <= middle; ++k) {
      values[middle - k] = parity * upper_half[k];
      values[middle + k] = upper_half[k];
    }
    return values;
  }
};

}  // namespace polrad
