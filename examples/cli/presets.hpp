// Named sets of points: the original's grid, and the published bin centres of three experiments.
#pragma once

#include <array>
#include <sstream>
#include <streambuf>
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

/// While this exists, standard input is the table of a preset's points.
class preset_input {
 public:
  explicit preset_input(const preset& chosen);
  preset_input(const preset_input&) = delete;
  preset_input& operator=(const preset_input&) = delete;
  ~preset_input();

 private:
  std::stringbuf table_;
  std::streambuf* replaced_;
};

}  // namespace polrad::cli
