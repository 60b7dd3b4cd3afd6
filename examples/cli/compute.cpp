#include "compute.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include <polrad/version.hpp>

#include "calculator.hpp"
#include "csv.hpp"
#include "experiment.hpp"
#include "model_options.hpp"
#include "point_source.hpp"
#include "row_stream.hpp"

namespace polrad::cli {
namespace {

std::string describe_models(const model_settings& settings) {
  std::string text = " --models " + settings.set;
  for (const model_option& option : replacing_options) {
    const auto given = settings.replacements.find(std::string(option.name));
    if (given == settings.replacements.end()) continue;
    const char* quote = given->second.find(' ') == std::string::npos ? "" : "'";
    text += ' ' + given->first + ' ' + quote + given->second + quote;
  }
  if (settings.fermi_momentum) text += " --fermi-momentum " + exact_text(*settings.fermi_momentum);
  return text;
}

/// Every option that bears on the numbers, defaults included, as it would be typed.
std::string describe_options(const compute_settings& settings, std::optional<int> panels) {
  const common_settings& common = settings.common;
  std::string text = "--lepton " + common.lepton;
  if (common.beam) text += " --beam " + exact_text(*common.beam);
  text += " --target-beam " + exact_text(common.target_beam) + " --target " + common.target;
  text += common.spin_angles.empty() ? " --spin " + common.spin : " --spin-angles";
  for (const double angle : common.spin_angles) text.append(" ").append(exact_text(angle));
  text += describe_models(common.models) + " --method " + settings.method + " --order " +
          settings.order;
  if (!settings.exponentiate) text += " --no-exponentiation";
  if (settings.only_inelastic) text += " --only-inelastic";
  if (settings.inelasticity_cut)
    text += " --inelasticity-cut " + exact_text(*settings.inelasticity_cut);
  text += " --tolerance " + exact_text(common.tolerance) + " --quadrature " + common.quadrature;
  if (panels) text += " --panels " + std::to_string(*panels);
  return text;
}

std::string column_names(std::size_t part_count) {
  std::string names = "x,y,Q2,W2,";
  for (std::size_t k = 0; k < part_count; ++k) {
    for (const char* term : {"born", "inelastic", "elastic", "quasielastic", "observed", "error"}) {
      names += std::string(term) + '_' + "upq"[k] + ',';
    }
  }
  return names + (part_count == 1 ? "rc_factor,rc_factor_error,status\n"
                                  : "rc_factor,asym_born,asym_observed,depolarization,"
                                    "rc_factor_error,asym_observed_error,status\n");
}

/// A refused point keeps the variables that it was given in.
void append_point(std::string& row, const input_point& given,
                  const std::optional<kinematics>& point) {
  if (point) {
    for (const double value : {point->x(), point->y(), point->q2(), point->w2()})
      append_cell(row, value);
    return;
  }
  append_cell(row, given.form != point_form::eprime_theta ? given.first : std::nullopt);
  append_cell(row, given.form == point_form::x_y ? given.second : std::nullopt);
  append_cell(row, given.form == point_form::x_q2 ? given.second : std::nullopt);
  append_cell(row, std::nullopt);
}

void append_values(std::string& row, const std::optional<point_values>& found,
                   std::size_t part_count) {
  const point_values none;
  const point_values& values = found ? *found : none;
  for (std::size_t k = 0; k < part_count; ++k) {
    const part_values& part = values.parts[k];
    for (const double value : {part.born, part.inelastic, part.elastic, part.quasielastic,
                               part.observed.value, part.observed.error}) {
      append_cell(row, found ? std::optional(value) : std::nullopt);
    }
  }
  const auto append = [&row](const std::optional<estimate>& ratio, double estimate::*member) {
    append_cell(row, ratio ? std::optional((*ratio).*member) : std::nullopt);
  };
  append(values.rc_factor, &estimate::value);
  if (part_count > 1) {
    append(values.born_asymmetry, &estimate::value);
    append(values.observed_asymmetry, &estimate::value);
    append_cell(row, values.depolarization);
  }
  append(values.rc_factor, &estimate::error);
  if (part_count > 1) append(values.observed_asymmetry, &estimate::error);
}

void compute_row(const experiment& setup, const calculator& rc, const input_point& given,
                 output_row& row) {
  std::optional<kinematics> point;
  outcome<point_values> found;
  if (given.problem.empty()) {
    try {
      point = setup.locate(given);
      found = rc.evaluate(*point);
    } catch (const kinematics_error& cause) {
      found = {status::unphysical, cause.what()};
    }
    row.ok = found.ok();
  } else {
    found.message = "line " + std::to_string(given.line) + ": " + given.problem;
  }

  append_point(row.text, given, point);
  append_values(row.text, found.result, rc.part_count());
  append_status(row.text, row.ok ? std::string_view("ok") : found.message);
  if (!found.result) return;
  for (warning& each : found.result->warnings) row.warnings.push_back(std::move(each.message));
}

}  // namespace

exit_status run(const compute_settings& settings) {
  const experiment setup(settings.common);
  const std::unique_ptr<calculator> rc = make_calculator(settings, setup.polarization());
  const std::unique_ptr<point_source> points = open_points(settings.points, settings.common.beam);

  write_output(
      header_line("program", "polrad " + std::string(version) + " compute") +
      header_line("format", std::to_string(output_format_version)) +
      header_line("options", describe_options(settings, rc->panels())) +
      header_line("points", points->describe()) + rc->describe_models() +
      header_line("units", "GeV; d2sigma/dxdy in nb per nucleon; sigma = u + P_L P_N p + Q_N q") +
      column_names(rc->part_count()));
  return stream_rows(
      *points, settings.common.threads,
      [&](const input_point& given, output_row& row) { compute_row(setup, *rc, given, row); });
}

}  // namespace polrad::cli
