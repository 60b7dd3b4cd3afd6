#pragma once

#include <string>
#include <string_view>

#include "setup.hpp"

namespace polrad::cli::legacy {

/// The opening of asm.dat, all.dat or tails.dat, with the original's lines in the original's
/// places, since scripts skip them by number. `subject` is two lines that say what the file holds.
std::string title(const run_setup& setup, std::string_view subject);

}  // namespace polrad::cli::legacy
