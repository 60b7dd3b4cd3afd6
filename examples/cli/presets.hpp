// Named sets of points: the original's grid, and the published bin centres of three experiments.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "settings.hpp"

namespace polrad::cli {

struct preset {
  std::string source;
  point_form form = point_form::x_y;
  std::vector<std::array<double, 2>> points;  ///< x with y, or with Q² in GeV².
};

/// An experiment's bins may depend on `target`, a value of `--target`. Throws `argument_error` for
/// an unknown name.
preset choose_preset(std::string_view name, std::string_view target);

}  // namespace polrad::cli
