// What `polrad unfold` writes.
#pragma once

#include <string>

#include "../plot/figure.hpp"
#include "settings.hpp"
#include "table.hpp"

namespace polrad::cli {

/// Writes the result to standard output, and sums up failures and warnings on standard error.
/// `models` are the `#` lines that name them.
exit_status write_result(const unfold_settings& settings, const std::string& models,
                         const unfold_table& table);

/// These two need a table that has its fits.
std::string covariance_text(const unfold_settings& settings, const unfold_table& table);
plot::figure unfolding_figure(const unfold_settings& settings, const unfold_table& table);

}  // namespace polrad::cli
