#pragma once

#include <string>
#include <variant>

#include "settings.hpp"

namespace polrad::cli {

/// The answer to `--help`, `--version` or `models`.
struct text_to_print {
  std::string text;
};

/// One alternative per subcommand.
using request = std::variant<text_to_print, compute_settings>;

/// Throws `argument_error` for bad options.
request parse_command_line(int argc, const char* const* argv);

}  // namespace polrad::cli
