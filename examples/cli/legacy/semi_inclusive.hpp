// A run of the switch sirad.
#pragma once

#include <optional>
#include <vector>

#include "../exit_status.hpp"
#include "setup.hpp"

namespace polrad::cli::legacy {

/// Limits that no input file of the original holds. A stand-in for one is announced by a warning.
struct hadron_limits {
  std::optional<double> z;      ///< Without kin_own.
  std::optional<double> y_max;  ///< For intdy.
  std::vector<double> angles;   ///< For cuts: none, or the least and the greatest, in degrees.
};

/// Throws `argument_error` if a limit is given that the switches do not use.
void check_limits(const switches& on, const hadron_limits& limits);

/// Writes asm.dat. Throws if nothing can be computed, and then changes no file.
exit_status run_semi_inclusive(const run_setup& setup, const hadron_limits& limits);

}  // namespace polrad::cli::legacy
