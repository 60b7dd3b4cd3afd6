#include "iteration_step.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

#include "../experiment.hpp"
#include "../unfold/library.hpp"

namespace polrad::cli::legacy {
namespace {

/// A_zz over the paper's A_q.
constexpr double tensor_ratio = -2.0 / 3;

/// Stands for errors that are all 0: the original's spline does not read them.
constexpr double equal_error = 0.01;

/// GeV². So little radiation that the asymmetry stays as it is, which leaves only the fit.
constexpr double no_radiation = 1e-6;

unfold_settings one_step(const switches& on, const compute_settings& calculation) {
  unfold_settings settings;
  settings.calculation = calculation;
  settings.calculation.common.spin = "long";
  settings.iteration = "subtract";
  settings.steps = 1;
  if (on.has("iter_pr_g2")) {
    settings.quantity = "g1g2";
  } else if (on.has("qua_asym")) {
    settings.quantity = "b1";
  } else if (on.has("targ_he3")) {
    settings.quantity = "a1n";
    settings.measured = "uncorrected";
  }
  if (on.has("minuit"))
    settings.fit = on.has("targ_h") ? "smc-proton" : on.has("targ_d") ? "smc-deuteron" : "schaefer";
  return settings;
}

/// Unfolds the last step's values as if they had been measured.
unfold_table unfold_last(const unfold_settings& settings,
                         const std::vector<stepped_point>& points) {
  const double ratio = settings.quantity == "b1" ? tensor_ratio : 1;
  const bool weighted = std::any_of(points.begin(), points.end(), [](const stepped_point& each) {
    return each.rows[0].error > 0;
  });
  unfold_table table;
  for (const stepped_point& each : points) {
    unfold_row& row = table.rows.emplace_back();
    row.point = each.point;
    row.problem = each.problem;
    for (std::size_t k = 0; k < each.rows.size(); ++k) {
      const iteration_row& given = each.rows[k];
      const double error = weighted ? given.error : equal_error;
      if (error == 0) row.problem = "its error is 0 while others are not";
      row.read.at(k) = {ratio * given.last, std::abs(ratio) * error};
      row.in_fit = row.in_fit && given.in_fit;
    }
  }
  const experiment beams(settings.calculation.common);
  make_unfolder(settings, beams.polarization()).solve(table);
  if (table.fits.empty()) {
    const auto fitted = std::find_if(table.rows.begin(), table.rows.end(), [&](const auto& row) {
      return row.in_fit && row.read[0].error > 0;
    });
    throw argument_error("the step failed, so no file is changed: " +
                         (fitted == table.rows.end() ? table.rows.front() : *fitted).problem);
  }
  return table;
}

/// −ΔA of each asymmetry in the files. The unfolding answers in b₁, or in g₁ and g₂, which are
/// linear in the asymmetries; F₁ follows from how it converted their errors.
std::array<double, 2> asymmetry_shifts(const unfold_settings& settings, const unfold_row& row) {
  const corrected_value& first = row.values[0].value();
  const double shift = first.born.value - first.measured.value;
  if (settings.quantity != "g1g2") {
    const double ratio = settings.quantity == "b1" ? std::abs(tensor_ratio) : 1;
    return {shift * row.read[0].error / ratio / first.measured.error, 0};
  }
  const corrected_value& second = row.values[1].value();
  const double g2_shift = second.born.value - second.measured.value;
  const kinematics& point = row.point.value();
  const double gamma = 2 * point.target_mass() * point.x() / std::sqrt(point.q2());
  const double f1 = first.measured.error * (1 + gamma * gamma) /
                    std::hypot(row.read[0].error, gamma * row.read[1].error);
  return {(shift - gamma * gamma * g2_shift) / f1, gamma * (shift + g2_shift) / f1};
}

void advance(const switches& on, const unfold_settings& settings, const unfold_row& found,
             stepped_point& point) {
  const std::array<double, 2> shifts = asymmetry_shifts(settings, found);
  for (std::size_t k = 0; k < point.rows.size(); ++k) {
    iteration_row& row = point.rows[k];
    const corrected_value& value = found.values.at(k).value();
    row.previous = row.last;
    row.last = row.measured + shifts.at(k);
    row.error_factor.reset();
    if (on.has("err_prop")) row.error_factor = value.paper_error / value.measured.error;
  }
  point.warnings = found.warnings;
  // One step per run is the procedure, not a doubt.
  std::erase_if(point.warnings, [](const std::string& text) { return text.ends_with("--steps"); });
}

}  // namespace

std::function<double(double, double)> take_step(const run_setup& setup,
                                                const compute_settings& calculation,
                                                const std::vector<double>& anchor,
                                                std::vector<stepped_point>& points) {
  unfold_settings settings = one_step(setup.on, calculation);
  settings.anchor = anchor;
  const unfold_table stepped = unfold_last(settings, points);
  for (std::size_t i = 0; i < points.size(); ++i) {
    points[i].problem = stepped.rows[i].problem;
    if (points[i].problem.empty()) advance(setup.on, settings, stepped.rows[i], points[i]);
  }

  settings.calculation.method = "exact";
  settings.calculation.order = "1";
  settings.calculation.only_inelastic = true;
  settings.calculation.inelasticity_cut = no_radiation;
  const unfold_table fitted = unfold_last(settings, points);
  const std::size_t shown = fitted.fits.size() - 1;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!points[i].problem.empty()) continue;
    const std::optional<corrected_value>& value = fitted.rows[i].values.at(shown);
    if (!value)
      throw argument_error("the fit failed, so no file is changed: " + fitted.rows[i].problem);
    points[i].fitted_value = (value->born.value - value->offset) / value->scale;
  }
  return fitted.fits[shown].at;
}

}  // namespace polrad::cli::legacy
