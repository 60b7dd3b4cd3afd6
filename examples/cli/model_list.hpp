#pragma once

#include <string>

namespace polrad::cli {

/// The text of `polrad models`, 80 columns wide.
std::string list_models();

}  // namespace polrad::cli
