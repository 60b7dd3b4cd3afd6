// polrad20.cra, the file of PATCHY control lines that holds the switches.
#pragma once

#include <cstddef>
#include <istream>
#include <set>
#include <string>
#include <vector>

namespace polrad::cli::legacy {

/// One `+use` line. Names are in lower case.
struct use_line {
  std::size_t index = 0;  ///< Of the line in the file, from 0.
  std::vector<std::string> names;
  /// One for each `if=`. All must hold, and each does if one of its names is on, or is off and has
  /// a minus in front.
  std::vector<std::vector<std::string>> conditions;
  bool inhibit = false;  ///< `t=inhibit` switches the names off for good.

  bool applies(const std::set<std::string>& on) const;
  bool operator==(const use_line&) const = default;
};

struct cradle {
  std::vector<use_line> uses;
  std::vector<std::string> warnings;
};

/// `name` stands for the stream in messages. Throws `file_error` with the line and the cause.
cradle read_cradle(std::istream& in, const std::string& name);

}  // namespace polrad::cli::legacy
