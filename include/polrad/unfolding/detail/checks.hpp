#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>

#include <polrad/numerics/detail/finite.hpp>
#include <polrad/unfolding/options.hpp>

namespace polrad::detail {

inline void check_measured(const measured_value& given, const std::string& where) {
  if (!is_finite(given.value)) throw argument_error(where + ": the value is not finite");
  if (!(given.error > 0 && is_finite(given.error))) {
    throw argument_error(where + ": the error must be positive and finite; not " +
                         text(given.error));
  }
}

inline void check_unfolding(std::span<const measurement> data, const unfolding_options& chosen) {
  // The covariance and a few more matrices of its size stay in memory.
  constexpr std::size_t most = 5000;
  const bool pairs = chosen.quantity == unfolded_quantity::g1_g2;
  const std::size_t count = data.size() * (pairs ? 2 : 1);
  if (count > most)
    throw argument_error("an unfolding takes at most " + std::to_string(most) + " values; not " +
                         std::to_string(count));
  for (std::size_t i = 0; i < data.size(); ++i) {
    const std::string where =
        "point " + std::to_string(i + 1) + " at x = " + text(data[i].point.x());
    check_measured(data[i].value, where);
    if (pairs) check_measured(data[i].value2, "the second asymmetry of " + where);
  }
  for (const fit_anchor& each : chosen.anchors) {
    if (!(each.x > 0 && each.x <= 1))
      throw argument_error("an anchor needs 0 < x <= 1; not " + text(each.x));
    check_measured(each.value, "the anchor at x = " + text(each.x));
  }
  if (chosen.steps < 0 || chosen.max_steps < 1 || !(chosen.convergence > 0)) {
    throw argument_error("max_steps and convergence must be positive and steps not negative");
  }
  const bool finite = std::all_of(chosen.start.begin(), chosen.start.end(),
                                  [](double each) { return is_finite(each); });
  if (!chosen.start.empty() && !(finite && chosen.start.size() == count)) {
    throw argument_error("the start needs " + std::to_string(count) + " finite values");
  }
}

}  // namespace polrad::detail
