// The options that several subcommands have: how they are read, and how the output records them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "settings.hpp"
#include "subcommand.hpp"

namespace polrad::cli {

/// These refuse nan and inf. A comma only ever separates values.
void add_number(option_list& options, const option_text& text, double& value);
void add_number(option_list& options, const option_text& text, std::optional<double>& value);
void add_list(option_list& options, const option_text& text, std::vector<double>& values,
              int count = 0);

/// A whole number from `least` to `most`.
void add_count(option_list& options, const std::string& name, const std::string& help, int least,
               int most, std::function<void(int)> store);

/// --threads, with all cores as its default.
void add_threads_option(option_list& options, common_settings& settings);

/// The help shows the present value as the default. It is checked where it is used.
void add_name(option_list& options, const std::string& name, const std::string& help,
              std::string& value);

/// The name of a file or a column, which cannot be empty.
void add_text(option_list& options, const option_text& text, std::string& value);

/// `--column`, for `point_settings::column`.
void add_column_option(option_list& options, std::string& column);

/// The options that give the points.
class point_options {
 public:
  void add_to(option_list& options);

  /// Throws `argument_error` unless they are given in exactly one way.
  point_settings settings() const;

 private:
  std::string file_, column_;
  std::vector<double> x_, y_, q2_, eprime_, theta_;
};

/// Beam, target, models and integration.
void add_common_options(option_list& options, common_settings& settings);

/// Method, order, exponentiation and cuts.
void add_correction_options(option_list& options, compute_settings& settings);

/// Every such option that bears on the numbers, defaults included, as it would be typed.
std::string describe_options(const compute_settings& settings, std::optional<int> panels);

}  // namespace polrad::cli
