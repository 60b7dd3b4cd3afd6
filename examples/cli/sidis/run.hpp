#pragma once

#include "settings.hpp"

namespace polrad::cli {

/// Writes the table of `polrad sidis`. Throws if the settings or a file cannot be used.
exit_status run_sidis(const sidis_settings& settings);

}  // namespace polrad::cli
