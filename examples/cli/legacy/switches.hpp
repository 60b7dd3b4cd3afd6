// The original's switches: which there are, and which of them go together.
#pragma once

#include <istream>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace polrad::cli::legacy {

/// What the command line says, which overrides the file. Commas or spaces part the names in a text.
struct switch_overrides {
  std::vector<std::string> on;  ///< Each also displaces its alternatives in the file.
  std::vector<std::string> off;
};

/// Whether every name in such a text is that of a switch.
bool are_switches(std::string_view text);

/// A consistent choice, with its defaults filled in.
class switches {
 public:
  /// `file` holds a cradle, and `name` stands for it in messages. Throws `file_error` or
  /// `argument_error` for a switch that is unknown, contradicts another or is missing.
  switches(std::istream& file, const std::string& name, const switch_overrides& overrides);

  /// In the spelling of the original's output.
  bool has(std::string_view name) const;

  /// In the order of the original's output.
  std::vector<std::string> names() const;

  /// Those that are on and belong to the other of the two programs, polrad and sirad.
  std::vector<std::string> idle() const;

 private:
  void complete();
  void check_companions() const;

  std::set<std::string> on_;
};

}  // namespace polrad::cli::legacy
