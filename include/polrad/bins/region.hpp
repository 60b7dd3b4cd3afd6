#pragma once

#include <polrad/models/model.hpp>

namespace polrad {

/// Limits on the scattered lepton, which all apply together, as does the physical boundary. `x` or
/// `q2` must start above 0.
struct region {
  interval x{};
  interval y{};
  interval q2{};  ///< GeV²

  /// GeV. If it starts at 0, the region ends at the pion threshold; or for a beam `on` a nucleus,
  /// 2 MeV before its elastic peak. Only a beam `on` a target reaches below that threshold.
  interval w{};
};

}  // namespace polrad
