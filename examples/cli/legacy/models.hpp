// The models and the method that the switches stand for. A stand-in is announced by a warning.
#pragma once

#include "../settings.hpp"
#include "setup.hpp"

namespace polrad::cli::legacy {

/// The parton densities, and the helicity densities if the target has spin.
model_settings parton_models(const run_setup& setup);

compute_settings inclusive_settings(const run_setup& setup);

}  // namespace polrad::cli::legacy
