#pragma once

#include <polrad/electroweak/parameters.hpp>

namespace polrad {

/// How much of the quark's own QED correction to include. Densities that were fitted to data
/// without that correction, as nearly all are, already contain it.
enum class quark_radiation { off, leading_log, full };

struct electroweak_options {
  electroweak_parameters parameters{};

  /// No Z and no W, which leaves the QED corrections of the quark; the original's `ew_onlyqed`.
  bool only_qed = false;

  /// Only the self energies and the corrections to the lepton current; the original's `ew_onlylep`.
  bool only_lepton = false;

  quark_radiation quark_line = quark_radiation::off;
};

}  // namespace polrad
