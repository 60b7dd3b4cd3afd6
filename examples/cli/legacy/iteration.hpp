#pragma once

#include "../exit_status.hpp"
#include "setup.hpp"

namespace polrad::cli::legacy {

/// A run of the switches polrad and iter_pr: one step, which is entered in the iteration files.
/// Throws if the step fails, and then changes no file.
exit_status run_iteration(const run_setup& setup);

}  // namespace polrad::cli::legacy
