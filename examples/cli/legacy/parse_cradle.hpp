// polrad20.cra, the file of PATCHY control lines that holds the switches.
#pragma once

#include <functional>
#include <istream>
#include <set>
#include <string>
#include <vector>

#include "parse_control_line.hpp"

namespace polrad::cli::legacy {

/// What a file comes to.
struct cradle {
  std::set<std::string> on;  ///< The switches at the last `+pam`, or else at the end.
  std::vector<std::string> warnings;
};

/// Changes the switches by a `+use` line that applies. Throws `argument_error` to refuse it.
using use_rule = std::function<void(const control_line&, std::set<std::string>&)>;

/// Follows the lines, starting from the switches `on`. `name` stands for the stream in messages.
/// Throws `file_error` with the line and the cause.
cradle read_cradle(std::istream& in, const std::string& name, std::set<std::string> on,
                   const use_rule& use);

}  // namespace polrad::cli::legacy
