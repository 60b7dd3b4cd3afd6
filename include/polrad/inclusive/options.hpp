#pragma once

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/kernels/delta.hpp>

namespace polrad {

/// The run-time choices of a calculation.
struct inclusive_options {
  /// The error allowed in each part, relative to that part's scale |born| + Σ|tails|.
  /// From 1e-10 to 0.1.
  double tolerance = 1e-4;

  /// Sum soft photons to all orders in the observed cross section, eq. (21).
  bool exponentiate = true;

  /// Leave out the elastic and quasi-elastic tails, as when hadrons are required in the event.
  bool only_inelastic = false;

  /// Keep only events with W² − W′² up to this many GeV². W′ is the mass of the hadrons after the
  /// radiation, both masses being those of a nucleon at rest plus the momentum transfer.
  double inelasticity_cut = no_cut;
};

namespace detail {

inline void check_options(const inclusive_options& chosen) {
  if (!(chosen.tolerance >= 1e-10 && chosen.tolerance <= 0.1)) {
    throw argument_error("the tolerance must lie between 1e-10 and 0.1; not " +
                         text(chosen.tolerance));
  }
  check_cut(chosen.inelasticity_cut);
}

}  // namespace detail
}  // namespace polrad
