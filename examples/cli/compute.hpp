#pragma once

#include "settings.hpp"

namespace polrad::cli {

/// `polrad compute`. Throws if the options or the table cannot be used, or writing fails.
exit_status run(const compute_settings& settings);

}  // namespace polrad::cli
