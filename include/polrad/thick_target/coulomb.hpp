#pragma once

#include <algorithm>
#include <cmath>

#include <polrad/core/constants.hpp>
#include <polrad/models/detail/units.hpp>

namespace polrad {

/// The energy in GeV that an electron gains inside a nucleus, and a positron loses: 0.775 of the
/// potential that the other protons make at the centre. Aste, von Arx and Trautmann, Eur. Phys. J.
/// A26 (2005) 167.
inline double coulomb_potential(int z, int a) {
  const double root = std::cbrt(a);
  return 0.775 * 1.5 * constants::alpha * detail::hbar_c * std::max(z - 1, 0) /
         (1.1 * root + 0.86 / root);
}

}  // namespace polrad
