#include "compute.hpp"

#include <cstddef>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include <polrad/version.hpp>

#include "calculator.hpp"
#include "columns.hpp"
#include "csv.hpp"
#include "experiment.hpp"
#include "output_file.hpp"
#include "point_source.hpp"
#include "row_stream.hpp"
#include "scan_plot.hpp"
#include "shared_options.hpp"

namespace polrad::cli {
namespace {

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

void compute_row(const experiment& setup, const calculator& rc, const value_columns& layout,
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
  append_cell(row.text, point ? std::optional(point->w2()) : std::nullopt);
  layout.append(row.text, found.result);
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
  const value_columns layout(rc->part_names(), settings.order == "2");

  write_output(
      header_line("program", "polrad " + std::string(version) + " compute") +
      header_line("format", std::to_string(output_format_version)) +
      header_line("options", describe_options(settings, rc->panels())) +
      header_line("points", points->describe()) + rc->describe_models() +
      header_line(
          "units",
          std::string("GeV; d2sigma/dxdy in nb per nucleon; sigma = u + P_L P_N p + Q_N q") +
              (settings.electroweak ? " + P_L l + P_N t" : "")) +
      "x,y,Q2,W2," + layout.names() + "status\n");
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
