// A folder's switches and input.dat, in the command's own terms.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <polrad/kinematics/beam.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/point.hpp>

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
  runtime::configuration common;  ///< Of `compute`, with the default models.
  polrad::beam beams;
};

/// Reads polrad20.cra and input.dat. `common` holds the tolerance and the threads.
/// Throws `file_error` or `argument_error`.
run_setup read_setup(const std::string& path, const switch_overrides& overrides,
                     runtime::configuration common);

/// A negative `y` is −Q² in GeV².
runtime::point point_at(double x, double y);

/// Those of the kin_ switch.
std::vector<runtime::point> chosen_points(const run_setup& setup);

/// Such as "x = 0.1, y = 0.5".
std::string describe(const runtime::point& point);

/// Throws `kinematics_error`.
kinematics locate(const run_setup& setup, const runtime::point& point);

}  // namespace polrad::cli::legacy
