// The library's description of an option, as an option of the command line.
#pragma once

#include <string>

#include <polrad/runtime/configuration.hpp>

#include "subcommand.hpp"

namespace polrad::cli {

/// Adds the option of this name under the present heading. Its value goes into `values`. `help`
/// replaces the library's unless it is empty.
void add_option(option_list& options, runtime::configuration& values, const std::string& name,
                const std::string& help = "");

/// Adds every option of the process under its own heading; the table is the positional argument.
void add_process_options(option_list& options, runtime::configuration& values);

/// The name of a file or a folder, which cannot be empty.
void add_path(option_list& options, const option_text& text, std::string& value);

/// The end of a subcommand's help.
std::string process_footer(const runtime::process& process, const std::string& examples);

}  // namespace polrad::cli
