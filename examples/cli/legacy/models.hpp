// The models and the method that the switches stand for. A stand-in is announced by a warning.
#pragma once

#include "setup.hpp"

namespace polrad::cli::legacy {

/// Chooses the parton densities, and the helicity densities if the target has spin.
void choose_partons(const run_setup& setup, runtime::configuration& models);

runtime::configuration inclusive_settings(const run_setup& setup);

}  // namespace polrad::cli::legacy
