// The options of the electroweak correction.
#pragma once

#include <string>

#include <polrad/electroweak/options.hpp>

#include "settings.hpp"
#include "subcommand.hpp"

namespace polrad::cli {

class electroweak_choice {
 public:
  void add_to(option_list& options);

  /// Throws `argument_error` if one of its options is given without `--electroweak`.
  void apply_to(compute_settings& settings) const;

 private:
  bool wanted_ = false;
  electroweak_settings chosen_;
};

electroweak_options library_options(const electroweak_settings& settings);

/// As it would be typed.
std::string describe_electroweak(const electroweak_settings& settings);

}  // namespace polrad::cli
