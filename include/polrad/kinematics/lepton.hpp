#pragma once

#include <polrad/core/constants.hpp>

namespace polrad {

/// The beam particle.
struct lepton {
  double mass;  ///< GeV
  int charge;   ///< −1 or +1; photon exchange does not depend on it
};

inline constexpr lepton electron{constants::electron_mass, -1};
inline constexpr lepton positron{constants::electron_mass, +1};
inline constexpr lepton muon{constants::muon_mass, -1};
inline constexpr lepton antimuon{constants::muon_mass, +1};

}  // namespace polrad
