#pragma once

#include <polrad/core/detail/cpp20.hpp>

namespace polrad {

/// Whose virtual and soft-photon correction. They differ mostly in how much of the exchange of two
/// photons they hold.
enum class soft_photons {
  maximon_tjon,  ///< Phys. Rev. C62 (2000) 054320, eq. (5.2)
  mo_tsai,       ///< Rev. Mod. Phys. 41 (1969) 205, eq. (II.6)
};

struct elastic_peak_options {
  polrad::soft_photons soft_photons = polrad::soft_photons::maximon_tjon;

  /// Also lose the events that ionisation in the material carries beyond the cut. The energies and
  /// the cut are then those after the most probable loss has been corrected.
  bool ionisation = false;
};

}  // namespace polrad
