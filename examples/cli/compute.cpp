#include "compute.hpp"

#include <cstddef>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include <polrad/version.hpp>

#include "calculator.hpp"
#include "csv.hpp"
#include "experiment.hpp"
#include "output_file.hpp"
#include "point_source.hpp"
#include "row_stream.hpp"
#include "scan_plot.hpp"
#include "shared_options.hpp"

namespace polrad::cli {
namespace {

/// The columns that a run has beyond those of every run.
struct column_layout {
  std::size_t part_count;
  bool second_order;
};

std::string column_names(const column_layout& layout) {
  const std::size_t part_count = layout.part_count;
  std::string names = "x,y,Q2,W2,";
  for (std::size_t k = 0; k < part_count; ++k) {
    for (const char* term : {"born", "inelastic", "elastic", "quasielastic", "observed", "error"}) {
      names += std::string(term) + '_' + "upq"[k] + ',';
    }
    if (!layout.second_order) continue;
    for (const char* term : {"inelastic2", "elastic2", "quasielastic2"}) {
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
                   const column_layout& layout) {
  const std::size_t part_count = layout.part_count;
  const point_values none;
  const point_values& values = found ? *found : none;
  for (std::size_t k = 0; k < part_count; ++k) {
    const part_values& part = values.parts[k];
    for (const double value : {part.born, part.inelastic, part.elastic, part.quasielastic,
                               part.observed.value, part.observed.error}) {
      append_cell(row, found ? std::optional(value) : std::nullopt);
    }
    if (!layout.second_order) continue;
    for (const double value : part.second_order)
      append_cell(row, found ? std::optional(value) : std::nullopt);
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

scan_row to_scan_row(const input_point& given, const kinematics& point,
                     const point_values& values) {
  const part_values& u = values.parts[0];
  const double observed = u.observed.value;
  return {given.form,
          {point.x(), point.y(), point.q2(), *given.first, *given.second},
          *given.beam,
          observed / u.born,
          {u.inelastic / observed, u.elastic / observed, u.quasielastic / observed}};
}

void compute_row(const experiment& setup, const calculator& rc, const column_layout& layout,
                 const input_point& given, output_row& row) {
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
  append_values(row.text, found.result, layout);
  append_status(row.text, row.ok ? std::string_view("ok") : found.message);
  if (!found.result) return;
  if (row.ok) row.plotted = to_scan_row(given, *point, *found.result);
  for (warning& each : found.result->warnings) row.warnings.push_back(std::move(each.message));
}

}  // namespace

exit_status run_compute(const compute_settings& settings, const std::string& plot_file) {
  std::optional<output_file> picture;
  if (!plot_file.empty()) picture = svg_file(plot_file, settings);
  const experiment setup(settings.common);
  const std::unique_ptr<calculator> rc = make_calculator(settings, setup.polarization());
  const std::unique_ptr<point_source> points = open_points(settings.points, settings.common.beam);
  const column_layout layout{rc->part_count(), settings.order == "2"};

  write_output(
      header_line("program", "polrad " + std::string(version) + " compute") +
      header_line("format", std::to_string(output_format_version)) +
      header_line("options", describe_options(settings, rc->panels())) +
      header_line("points", points->describe()) + rc->describe_models() +
      header_line("units", "GeV; d2sigma/dxdy in nb per nucleon; sigma = u + P_L P_N p + Q_N q") +
      column_names(layout));
  scan_plot scanned;
  const exit_status status = stream_rows(
      *points, settings.common.threads,
      [&](const input_point& given, output_row& row) {
        compute_row(setup, *rc, layout, given, row);
      },
      [&](const output_row& row) {
        if (picture) scanned.add(row.plotted);
      });
  if (picture && scanned.empty()) {
    std::fputs("polrad: warning: no plot is written because no row is ok\n", stderr);
  } else if (picture) {
    picture->write(plot::to_svg(scanned.draw(settings)));
  }
  return status;
}

}  // namespace polrad::cli
