// A run of the switch polrad.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <polrad/core/outcome.hpp>
#include <polrad/kinematics/kinematics.hpp>
#include <polrad/runtime/result.hpp>

#include "../exit_status.hpp"
#include "inclusive_files.hpp"
#include "setup.hpp"

namespace polrad::cli::legacy {

struct computed_point {
  std::optional<kinematics> point;
  outcome<point_terms> terms;
  std::vector<std::string> warnings;
};

/// The results of `compute` with these options.
using point_evaluator = std::function<std::vector<runtime::result>(
    const runtime::configuration&, const std::vector<runtime::point>&)>;

/// With the models that the options name.
std::vector<runtime::result> evaluate_models(const runtime::configuration& settings,
                                             const std::vector<runtime::point>& points);

/// One for each point. Throws `argument_error` if the settings make no sense.
std::vector<computed_point> compute_points(const run_setup& setup,
                                           const runtime::configuration& settings,
                                           const std::vector<runtime::point>& points,
                                           const point_evaluator& evaluate = evaluate_models);

/// Without iter_pr. Throws if nothing can be computed, and then changes no file.
exit_status run_inclusive(const run_setup& setup);

}  // namespace polrad::cli::legacy
