// One step of the paper's first iteration formula, a = m − ΔA(last step), by the unfolding.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <polrad/kinematics/kinematics.hpp>

#include "inclusive.hpp"
#include "parse_iteration.hpp"
#include "setup.hpp"

namespace polrad::cli::legacy {

struct stepped_point {
  kinematics point;
  /// The rows of the one file, or of A₁ and A₂.
  std::vector<iteration_row> rows;
  std::string problem{};  ///< If there is one, the rows are as they were.
  std::vector<std::string> warnings{};
  double fitted_value = 0;  ///< The new value in the units of the fit.
};

struct step_fits {
  point_evaluator old_model;  ///< With the fit of the old values, from which the correction comes.
  std::function<double(double, double)> new_curve;  ///< The fit of the new values at (x, Q²).
};

/// Moves each point's values on by one step.
/// `anchor` is empty, or the x, value and error of a point for the fit alone. Throws
/// `argument_error` if the fit fails or no point has a result.
step_fits take_step(const run_setup& setup, const runtime::configuration& calculation,
                    const std::vector<double>& anchor, std::vector<stepped_point>& points);

}  // namespace polrad::cli::legacy
