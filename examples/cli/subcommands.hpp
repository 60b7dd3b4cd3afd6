// Each is defined, with its options, in the file of its name.
#pragma once

#include <memory>

#include "subcommand.hpp"

namespace polrad::cli {

std::unique_ptr<subcommand> compute_command();
std::unique_ptr<subcommand> unfold_command();
std::unique_ptr<subcommand> sidis_command();
std::unique_ptr<subcommand> legacy_command();
std::unique_ptr<subcommand> models_command();

}  // namespace polrad::cli
