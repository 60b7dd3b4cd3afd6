// What a subcommand needs from the parser. Only command_line.cpp sees CLI11, which is slow to
// compile, and it knows no subcommand.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "exit_status.hpp"

namespace polrad::cli {

/// Takes an option's value as typed. Throws `argument_error` to refuse it.
using value_sink = std::function<void(const std::string&)>;
using word_sink = std::function<void(const std::vector<std::string>&)>;

/// How an option appears in the help.
struct option_text {
  std::string name;  ///< With its dashes; a name without them is a positional argument.
  std::string type;  ///< What stands for the value, such as FILE.
  std::string help;
};

/// The options of one subcommand.
class option_list {
 public:
  virtual ~option_list() = default;

  /// The heading of the options that follow. Those under an empty one are hidden.
  virtual void group(const std::string& heading) = 0;
  virtual void footer(const std::string& text) = 0;

  virtual void flag(const std::string& name, const std::string& help,
                    std::function<void()> set) = 0;
  virtual void value(const option_text& text, value_sink store) = 0;

  /// Any number of words, each as it is.
  virtual void names(const option_text& text,
                     std::function<void(const std::vector<std::string>&)> store) = 0;

  /// Values separated by commas or spaces: exactly `count`, or any number if that is 0.
  /// With `before_file` they are any number, but a space ends them. `store` gets all, with commas.
  static constexpr int before_file = -1;
  virtual void values(const option_text& text, int count, value_sink store) = 0;

  /// All arguments up to the next option, each as it was typed.
  virtual void words(const option_text& text, word_sink store) = 0;
};

class subcommand {
 public:
  virtual ~subcommand() = default;

  virtual std::string name() const = 0;
  virtual std::string summary() const = 0;

  /// The options store their values in this object.
  virtual void add_options(option_list& options) = 0;

  /// Throws if the options or a file cannot be used, or writing fails.
  virtual exit_status run() const = 0;
};

}  // namespace polrad::cli
