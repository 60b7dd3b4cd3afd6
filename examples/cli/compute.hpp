#pragma once

#include <string>

#include "settings.hpp"

namespace polrad::cli {

/// `polrad compute`, with a plot unless `plot_file` is empty. Throws if the options or the table
/// cannot be used, or writing fails.
exit_status run_compute(const compute_settings& settings, const std::string& plot_file);

}  // namespace polrad::cli
