#pragma once

namespace polrad {

struct thick_target_options {
  /// Let the electron lose energy to the atoms' electrons too: the most probable loss, and Landau's
  /// tail. Leave it off if the energies of the points are already corrected for that.
  bool ionisation = false;

  /// The Coulomb field of the nucleus, by the effective momentum approximation.
  bool coulomb = false;
};

}  // namespace polrad
