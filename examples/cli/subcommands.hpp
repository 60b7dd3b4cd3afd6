// Each is defined in the file of its name.
#pragma once

#include <memory>
#include <string>

#include <polrad/runtime/option.hpp>

#include "subcommand.hpp"

namespace polrad::cli {

/// Any process that gives a row for each point, such as `compute` and `sidis`.
std::unique_ptr<subcommand> table_command(const runtime::process& process);

std::unique_ptr<subcommand> unfold_command();

/// `program` is the name by which the command was called.
std::unique_ptr<subcommand> generate_command(const std::string& program);

std::unique_ptr<subcommand> legacy_command();
std::unique_ptr<subcommand> models_command();

}  // namespace polrad::cli
