#pragma once

#include <vector>

#include <polrad/inclusive/result.hpp>

namespace polrad {

/// The terms of δ by the power of the target's charge, with that charge and α/π.
struct soft_photon_terms {
  double lepton = 0;  ///< with the electron loop of the vacuum polarization
  double interference = 0;
  double target = 0;

  double total() const { return lepton + interference + target; }
};

/// dσ/dΩ of the elastic peak within a cut, in nb/sr per nucleus. `Parts` is a `parts<estimate, …>`.
///
///   observed = exp(soft.total() + vacuum) × ionisation × (folded + kept × hard_photons)
template <class Parts>
struct elastic_peak_result {
  double e_prime = 0;     ///< the scattered energy on the peak, in GeV
  double q2 = 0;          ///< GeV²
  double energy_cut = 0;  ///< how far below `e_prime` the cut lies, in GeV

  Parts born;
  soft_photon_terms soft;
  double vacuum = 0;   ///< the vacuum polarization beyond the electron loop
  Parts hard_photons;  ///< the lepton's exact radiation within the cut, less its soft limit

  Parts folded;           ///< `born` after bremsstrahlung in the material
  double kept = 1;        ///< the share of the events that this leaves within the cut
  double ionisation = 1;  ///< the share that ionisation leaves there

  Parts observed;
  std::vector<warning> warnings;

  /// observed/born of the unpolarized part.
  estimate rc_factor() const { return detail::ratio(observed.unpolarized(), born.unpolarized()); }

  /// −p/u: positive where antiparallel spins scatter more.
  estimate born_asymmetry() const { return detail::asymmetry_of(born); }
  estimate observed_asymmetry() const { return detail::asymmetry_of(observed); }
};

}  // namespace polrad
