// One line of PATCHY's language.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace polrad::cli::legacy {

enum class control {
  text,  ///< No control line.
  use,
  begin_if,
  begin_if_not,
  otherwise,
  end_if,
  pam,
  quit,
  kill,
  idle,     ///< It only steers PATCHY's own input and output.
  edit,     ///< It changes the FORTRAN if its conditions hold.
  section,  ///< It changes the meaning of the lines after it.
};

/// Names are in lower case.
struct control_line {
  control kind = control::text;
  std::string word{};  ///< Such as "+use".
  std::vector<std::string> names{};
  /// One for each `if=`. All must hold, and each does if one of its names is on, or is off and has
  /// a minus in front.
  std::vector<std::vector<std::string>> conditions{};
  bool inhibit = false;  ///< `t=inhibit` switches the names off for good.
  std::string doubt{};   ///< Where the line may not mean what its writer thought.

  bool applies(const std::set<std::string>& on) const;
};

/// The paper's list has output_a where its example has outfun_a.
std::string respelled(std::string name);

/// Throws `argument_error` with the cause.
control_line read_control_line(std::string_view written);

}  // namespace polrad::cli::legacy
