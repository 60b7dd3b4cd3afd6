#pragma once

#include <memory>
#include <span>

#include "subcommand.hpp"

namespace polrad::cli {

/// Runs the subcommand that the arguments name, or answers `--help` or `--version`. Throws
/// `argument_error` for bad options, and whatever the subcommand throws.
exit_status run_command_line(int argc, const char* const* argv,
                             std::span<const std::unique_ptr<subcommand>> subcommands);

}  // namespace polrad::cli
