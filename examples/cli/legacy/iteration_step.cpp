#include "iteration_step.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

#include <polrad/runtime/unfolder.hpp>

namespace polrad::cli::legacy {
namespace {

/// A_zz over the paper's A_q.
constexpr double tensor_ratio = -2.0 / 3;

/// Stands for errors that are all 0: the original's spline does not read them.
constexpr double equal_error = 0.01;

/// GeV². So little radiation that the asymmetry stays as it is, which leaves only the fit.
constexpr double no_radiation = 1e-6;

runtime::configuration one_step(const switches& on, const runtime::configuration& calculation) {
  runtime::configuration settings = calculation.for_process("unfold");
  settings.set("spin", "long").set("iteration", "subtract").set("steps", 1);
  if (on.has("iter_pr_g2")) {
    settings.set("quantity", "g1g2");
  } else if (on.has("qua_asym")) {
    settings.set("quantity", "b1");
  } else if (on.has("targ_he3")) {
    settings.set("quantity", "a1n").set("measured", "uncorrected");
  }
  if (on.has("minuit"))
    settings.set("fit", on.has("targ_h")   ? "smc-proton"
                        : on.has("targ_d") ? "smc-deuteron"
                                           : "schaefer");
  return settings;
}

/// The last step's values as if they had been measured.
std::vector<runtime::row> last_values(const runtime::configuration& settings,
                                      const std::vector<stepped_point>& points) {
  const double ratio = settings.text("quantity") == "b1" ? tensor_ratio : 1;
  const bool weighted = std::any_of(points.begin(), points.end(), [](const stepped_point& each) {
    return each.rows[0].error > 0;
  });
  std::vector<runtime::row> rows;
  for (const stepped_point& each : points) {
    runtime::row& row = rows.emplace_back(runtime::row{point_at(each.rows[0].x, each.rows[0].y)});
    row.problem = each.problem;
    for (std::size_t k = 0; k < each.rows.size(); ++k) {
      const iteration_row& given = each.rows[k];
      const double error = weighted ? given.error : equal_error;
      if (error == 0) row.problem = "its error is 0 while others are not";
      (k == 0 ? row.measured.value : row.measured.value2) = ratio * given.last;
      (k == 0 ? row.measured.error : row.measured.error2) = std::abs(ratio) * error;
      row.measured.in_fit = row.measured.in_fit && given.in_fit;
    }
  }
  return rows;
}

runtime::unfolded_table unfold_rows(const runtime::configuration& settings,
                                    const std::vector<runtime::row>& rows) {
  runtime::unfolded_table table = runtime::unfolder(settings)(rows);
  if (!table.functions.empty()) return table;
  const auto fitted = std::find_if(rows.begin(), rows.end(), [](const runtime::row& row) {
    return row.measured.in_fit && row.measured.error > 0;
  });
  throw argument_error("the step failed, so no file is changed: " +
                       table.results[fitted == rows.end() ? 0 : fitted - rows.begin()].message);
}

/// −ΔA of each asymmetry in the files. The unfolding answers in b₁, or in g₁ and g₂, which are
/// linear in the asymmetries; F₁ follows from how it converted their errors.
std::array<double, 2> asymmetry_shifts(const std::string& quantity, const kinematics& point,
                                       const runtime::measured_values& read,
                                       const std::vector<runtime::corrected_value>& found) {
  const runtime::corrected_value& first = found[0];
  const double shift = first.born.value - first.measured.value;
  if (quantity != "g1g2") {
    const double ratio = quantity == "b1" ? std::abs(tensor_ratio) : 1;
    return {shift * read.error.value() / ratio / first.measured.error, 0};
  }
  const double g2_shift = found[1].born.value - found[1].measured.value;
  const double gamma = 2 * point.target_mass() * point.x() / std::sqrt(point.q2());
  const double f1 = first.measured.error * (1 + gamma * gamma) /
                    std::hypot(read.error.value(), gamma * read.error2.value());
  return {(shift - gamma * gamma * g2_shift) / f1, gamma * (shift + g2_shift) / f1};
}

/// `i` is the point's row of `stepped`.
void advance(const switches& on, const std::string& quantity, const runtime::measured_values& read,
             const runtime::unfolded_table& stepped, std::size_t i, stepped_point& point) {
  std::vector<runtime::corrected_value> found;
  found.reserve(2);
  for (const runtime::unfolded_function& each : stepped.functions)
    found.push_back(each.values[i].value());
  const std::array<double, 2> shifts = asymmetry_shifts(quantity, point.point, read, found);
  for (std::size_t k = 0; k < point.rows.size(); ++k) {
    iteration_row& row = point.rows[k];
    row.previous = row.last;
    row.last = row.measured + shifts.at(k);
    row.error_factor.reset();
    if (on.has("err_prop")) row.error_factor = found[k].paper_error / found[k].measured.error;
  }
  for (const warning& each : stepped.results[i].warnings) point.warnings.push_back(each.message);
  // One step per run is the procedure, not a doubt.
  std::erase_if(point.warnings, [](const std::string& text) { return text.ends_with("--steps"); });
}

}  // namespace

step_fits take_step(const run_setup& setup, const runtime::configuration& calculation,
                    const std::vector<double>& anchor, std::vector<stepped_point>& points) {
  runtime::configuration settings = one_step(setup.on, calculation);
  if (!anchor.empty()) settings.set("anchor", anchor);
  std::vector<runtime::row> rows = last_values(settings, points);
  const runtime::unfolded_table stepped = unfold_rows(settings, rows);
  for (std::size_t i = 0; i < points.size(); ++i) {
    points[i].problem = stepped.results[i].message;
    if (!stepped.functions[0].values[i]) rows[i].problem = points[i].problem;
    if (stepped.results[i].ok())
      advance(setup.on, settings.text("quantity"), rows[i].measured, stepped, i, points[i]);
  }

  settings.set("method", "exact")
      .unset("order")
      .unset("no-singlet-pairs")
      .set("only-inelastic", true)
      .set("inelasticity-cut", no_radiation);
  const runtime::unfolded_table fitted = unfold_rows(settings, last_values(settings, points));
  const runtime::unfolded_function& shown = fitted.functions.back();
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!points[i].problem.empty()) continue;
    const std::optional<runtime::corrected_value>& value = shown.values[i];
    if (!value)
      throw argument_error("the fit failed, so no file is changed: " + fitted.results[i].message);
    points[i].fitted_value = (value->born.value - value->offset) / value->scale;
  }
  return {unfold_rows(settings, rows).compute, shown.at};
}

}  // namespace polrad::cli::legacy
