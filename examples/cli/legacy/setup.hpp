// A folder's switches and input.dat, in the command's own terms.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "../point_source.hpp"
#include "../settings.hpp"
#include "folder.hpp"
#include "parse_input.hpp"
#include "switches.hpp"

namespace polrad::cli::legacy {

struct target_choice {
  std::string_view switch_name;
  std::string_view option;  ///< The value of `--target`.
  std::string_view title;
  int nucleons;
  std::string_view a1_fit{};  ///< The value of `--g1` for g1asym; none without spin.
};

struct run_setup {
  folder files;
  switches on;
  run_input input;
  target_choice target;
  common_settings common;  ///< With the default models.
};

/// Reads polrad20.cra and input.dat. Of `common` only the integration and the threads are kept.
/// Throws `file_error` or `argument_error`.
run_setup read_setup(const std::string& path, const switch_overrides& overrides,
                     common_settings common);

/// A negative `y` is −Q² in GeV².
input_point point_at(const run_setup& setup, double x, double y);

/// Those of the kin_ switch.
std::vector<input_point> chosen_points(const run_setup& setup);

/// Such as "x = 0.1, y = 0.5".
std::string describe(const input_point& point);

/// S = 2k₁p per nucleon, in GeV².
double invariant_s(const run_setup& setup);

}  // namespace polrad::cli::legacy
