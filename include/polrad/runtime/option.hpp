/// The description of the processes and their options, from which the command and any binding
/// follow. Valid C++17.
#pragma once

#include <string>
#include <vector>

namespace polrad::runtime {

enum class option_kind {
  flag,
  number,
  count,    ///< a whole number from `least` to `most`
  numbers,  ///< a list of exactly `most` numbers, or if that is 0 of any length, with ranges
  text,
  texts,  ///< up to `most` names, such as those of files
};

/// When `configuration::typed` shows an option.
enum class recorded { always, if_changed, never };

struct option {
  std::string name;  ///< as on the command line, without the dashes
  option_kind kind = option_kind::flag;
  std::string placeholder{};  ///< what stands for the value in a help text, such as GEV
  std::string help{};
  std::string default_value{};        ///< as it would be typed; empty if there is none
  std::vector<std::string> values{};  ///< all that it takes, if that is a fixed list
  int least = 0;
  int most = 0;

  std::string group{};                  ///< its heading in a help text; empty if it is not shown
  std::vector<std::string> excludes{};  ///< options that cannot be given with it
  std::string needs{};  ///< a flag, or an option and its value, without which it means nothing
  recorded record = recorded::always;
  bool commas_only = false;  ///< a list that a space ends, so that a file's name may follow

  /// The keys of an `array_model` that can be its value.
  std::vector<std::string> functions{};
};

/// What can be computed; a subcommand of the command.
struct process {
  std::string name;
  std::string summary;      ///< one line
  std::string description;  ///< what it reads and gives, in lines of up to 80 characters
  std::vector<option> options;
};

}  // namespace polrad::runtime
