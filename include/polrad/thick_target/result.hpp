#pragma once

#include <polrad/inclusive/result.hpp>

namespace polrad {

/// `observed` and `channels` are what the detector sees behind the material, and each tail includes
/// what the material and the Coulomb field add to its channel. `born` has neither.
template <class Parts>
struct thick_target_result : inclusive_result<Parts> {
  /// `observed` without them.
  Parts internal{};

  /// The unpolarized Born cross section in the Coulomb field over that without it.
  double coulomb_factor = 1;
};

}  // namespace polrad
