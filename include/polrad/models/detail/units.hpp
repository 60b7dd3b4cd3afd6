#pragma once

#include <polrad/core/constants.hpp>
#include <polrad/numerics/batch.hpp>

namespace polrad::detail {

/// The constants with which POLRAD 2.0 evaluates its models.
inline constexpr double hbar_c = 0.197328;  ///< GeV fm
inline constexpr double proton_moment = 2.7928456;
inline constexpr double neutron_moment = -1.913148;

inline constexpr double nucleon_mass2 = constants::nucleon_mass * constants::nucleon_mass;

/// W² of a nucleon at (x, Q²).
template <number T>
T w2_at(const T& x, const T& q2, double mass2 = nucleon_mass2) {
  return mass2 + q2 * (1 - x) / x;
}

}  // namespace polrad::detail
