#pragma once

#include <optional>
#include <string>
#include <vector>

#include "../settings.hpp"

namespace polrad::cli {

/// What the user asked of `polrad sidis`.
struct sidis_settings {
  common_settings common;
  point_settings points;
  std::string hadron = "pi+";
  std::string ratio_to;  ///< A second hadron, or empty.
  std::string fragmentation = "kretzer-fit";
  std::vector<double> z;  ///< In place of a column.
  std::optional<double> z_min;
  std::optional<double> y_max;
  std::vector<double> angles;  ///< None, or the least and the greatest, in degrees.
  bool exponentiate = true;
  bool z_exchange = false;
};

}  // namespace polrad::cli
