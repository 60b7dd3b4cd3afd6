/// From the options and a row to a region.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include <polrad/bins/region.hpp>
#include <polrad/kinematics/beam.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/limit_columns.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::detail::by_name {

/// The options' limits, narrowed by the row's own, which go into `at` where they are the tighter.
inline runtime::point with_limits(runtime::point at, const runtime::configuration& options) {
  std::array<std::optional<double>, limit_columns.size()> of_options;
  for (std::size_t k = 0; const char* name : {"x-range", "y-range", "q2-range"}) {
    const std::vector<double> range = options.numbers(name);
    for (std::size_t n = 0; n < range.size(); ++n) of_options[k + n] = range[n];
    k += 2;
  }
  of_options[6] = std::max(options.number("w-min"), options.number("true-w-min"));
  of_options[7] = options.number("w-max");
  for (std::size_t k = 0; k < limit_columns.size(); ++k) {
    std::optional<double>& own = at.*limit_columns[k].member;
    if (of_options[k] && (!own || (k % 2 == 0 ? *own < *of_options[k] : *own > *of_options[k])))
      own = of_options[k];
  }
  return at;
}

inline region region_of(const runtime::point& at) {
  const auto range = [](const std::optional<double>& low, const std::optional<double>& high) {
    return interval{low.value_or(0), high.value_or(infinite)};
  };
  return {range(at.x_min, at.x_max), range(at.y_min, at.y_max), range(at.q2_min, at.q2_max),
          range(at.w_min, at.w_max)};
}

/// How far a region may reach: with moving nucleons of one kind to the nucleus's elastic peak, and
/// else to the nucleon's.
inline beam reaching(const beam& beams, std::optional<double> moving_mass) {
  return beams.on(nucleus<spin::zero>{.mass = moving_mass.value_or(constants::nucleon_mass)});
}

}  // namespace polrad::detail::by_name
