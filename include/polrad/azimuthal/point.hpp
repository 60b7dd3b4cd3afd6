#pragma once

#include <polrad/kinematics/kinematics.hpp>

namespace polrad {

/// A lepton and a hadron, in the target's rest frame. The calculator checks it, since the limits
/// depend on the hadron.
struct azimuthal_point {
  kinematics lepton;
  double z;        ///< E_h/ν
  double pt;       ///< the hadron's momentum across q, in GeV
  double phi = 0;  ///< φ_h in radians: about q, from the leptons' side towards k₁ × k₂
};

}  // namespace polrad
