#include "iteration.hpp"

#include <algorithm>
#include <cstddef>
#include <fstream>
#include <limits>
#include <string>
#include <vector>

#include "fields.hpp"
#include "inclusive.hpp"
#include "iteration_step.hpp"
#include "models.hpp"
#include "remarks.hpp"

namespace polrad::cli::legacy {
namespace {

constexpr std::size_t most_rows = 2500;

iteration_file read_file(const folder& files, const std::string& name, const std::string& purpose) {
  const std::string path = files.require(name, purpose);
  std::ifstream in = io::open_input(path);
  iteration_file file = read_iteration(in, path);
  if (file.rows.size() > most_rows)
    throw file_error(path + ": it has more than " + std::to_string(most_rows) + " points");

  // A file that has seen no step may leave that column at 0.
  std::vector<iteration_row>& rows = file.rows;
  if (std::all_of(rows.begin(), rows.end(),
                  [](const auto& r) { return r.last == 0 || r.y == 0; })) {
    for (iteration_row& row : rows) row.last = row.measured;
  }
  return file;
}

std::vector<std::string> file_names(const switches& on) {
  if (on.has("qua_asym")) return {"itquad.dat"};
  const std::string a1 = on.has("targ_h")   ? "itdat1.dat"
                         : on.has("targ_d") ? "itdat2.dat"
                                            : "itdat3.dat";
  if (on.has("iter_pr_g2")) return {a1, "itasm2.dat"};
  return {a1};
}

void check_same_points(const iteration_file& first, const iteration_file& second) {
  const auto [own, other] =
      std::mismatch(first.rows.begin(), first.rows.end(), second.rows.begin(), second.rows.end(),
                    [](const auto& a, const auto& b) { return a.x == b.x && a.y == b.y; });
  if (other != second.rows.end())
    throw error_in(second.name, other->index, "this is not the next point of " + first.name);
  if (own != first.rows.end())
    throw error_in(first.name, own->index, "this point is missing from " + second.name);
}

/// A row with y = 0 is no measurement, but a value for the fit alone.
std::vector<double> anchor_of(const iteration_file& file) {
  double least_error = std::numeric_limits<double>::infinity();
  for (const iteration_row& row : file.rows) {
    if (row.error > 0) least_error = std::min(least_error, row.error);
  }
  std::vector<double> anchor;
  for (const iteration_row& row : file.rows) {
    if (row.y != 0 || !row.in_fit) continue;
    if (row.x == 0) {
      warn(error_in(file.name, row.index, "x = 0 lies outside the fit and is not used").what());
    } else if (anchor.empty()) {
      anchor = {row.x, row.measured, row.error > 0 ? row.error : std::min(least_error, 0.01)};
    } else {
      throw error_in(file.name, row.index, "only one row with y = 0 and x > 0 can anchor the fit");
    }
  }
  return anchor;
}

std::string place_of(const iteration_file& file, const iteration_row& row) {
  return file.name + ": line " + std::to_string(row.index + 1);
}

std::vector<stepped_point> located_points(const run_setup& setup,
                                          const std::vector<iteration_file>& files,
                                          point_remarks& remarks) {
  std::vector<stepped_point> points;
  for (std::size_t i = 0; i < files[0].rows.size(); ++i) {
    const iteration_row& row = files[0].rows[i];
    if (row.y == 0) continue;
    try {
      points.push_back({locate(setup, point_at(row.x, row.y)), {}});
      for (const iteration_file& file : files) points.back().rows.push_back(file.rows[i]);
    } catch (const kinematics_error& cause) {
      remarks.fail(place_of(files[0], row), cause.what());
    }
  }
  if (points.empty()) throw argument_error("no point is physical, so no file is changed");
  return points;
}

std::string pair_line(double x, double value) {
  return ' ' + g_field(x, 11, 4) + g_field(value, 11, 4) + '\n';
}

/// 101 points across the measured range, with Q² linear in x between neighbouring points.
std::string curve_text(std::vector<stepped_point> points,
                       const std::function<double(double, double)>& fit) {
  std::stable_sort(points.begin(), points.end(),
                   [](const auto& a, const auto& b) { return a.point.x() < b.point.x(); });
  constexpr int steps = 100;
  std::string text;
  std::size_t next = 0;
  for (int i = 0; i <= steps; ++i) {
    const double x = std::lerp(points.front().point.x(), points.back().point.x(), 1.0 * i / steps);
    while (next + 1 < points.size() && points[next].point.x() < x) ++next;
    const kinematics& above = points[next].point;
    const kinematics& below = points[next == 0 ? 0 : next - 1].point;
    const double share = above.x() > below.x() ? (x - below.x()) / (above.x() - below.x()) : 0;
    text += pair_line(x, fit(x, std::lerp(below.q2(), above.q2(), share)));
  }
  return text;
}

/// The polarized terms are those of `fit`. The unpolarized ones do not depend on it, and come from
/// the models so that their last digits stay the same from step to step.
void add_sections(const run_setup& setup, const runtime::configuration& settings,
                  const point_evaluator& fit, const std::vector<stepped_point>& points,
                  inclusive_files& files, point_remarks& remarks) {
  std::vector<runtime::point> given;
  given.reserve(points.size());
  for (const stepped_point& each : points)
    given.push_back(point_at(each.point.x(), each.point.y()));
  const std::vector<computed_point> done = compute_points(setup, settings, given);
  const std::vector<computed_point> fitted = compute_points(setup, settings, given, fit);
  for (std::size_t i = 0; i < points.size(); ++i) {
    const outcome<point_terms>& own = done[i].terms;
    if (!own.result) {
      files.skip(given[i], "failed: " + own.message);
      remarks.fail(describe(given[i]), own.message);
      continue;
    }
    if (!fitted[i].terms.result)
      warn(describe(given[i]) + ": no row in allp.dat and tails.dat: " + fitted[i].terms.message);
    point_terms terms = fitted[i].terms.result.value_or(point_terms{});
    terms.unpolarized = own.result->unpolarized;
    terms.delta = own.result->delta;
    const iteration_row& row = points[i].rows.back();
    files.add(points[i].point, terms, row.last, row.measured);
  }
}

}  // namespace

exit_status run_iteration(const run_setup& setup) {
  std::vector<iteration_file> files;
  std::vector<output_file> updates;
  for (const std::string& name : file_names(setup.on)) {
    files.push_back(read_file(setup.files, name, "the measured asymmetries"));
    updates.push_back(setup.files.output(name));
  }
  check_same_points(files.front(), files.back());
  inclusive_files sections(setup);
  const output_file data = setup.files.output("data.dat");
  const output_file curve = setup.files.output("fit.dat");

  point_remarks remarks;
  const runtime::configuration settings = inclusive_settings(setup);
  std::vector<stepped_point> points = located_points(setup, files, remarks);
  const step_fits fits = take_step(setup, settings, anchor_of(files[0]), points);

  std::string data_text;
  for (const stepped_point& each : points) {
    if (!each.problem.empty()) {
      remarks.fail(place_of(files[0], each.rows[0]), each.problem);
      continue;
    }
    for (const std::string& text : each.warnings) remarks.doubt(text);
    for (std::size_t k = 0; k < files.size(); ++k) files[k].rewrite(each.rows[k]);
    data_text += pair_line(each.point.x(), each.fitted_value);
  }
  std::erase_if(points, [](const stepped_point& each) { return !each.problem.empty(); });
  if (points.empty()) throw argument_error("no point has a result, so no file is changed");
  add_sections(setup, settings, fits.old_model, points, sections, remarks);

  output_batch all = sections.batch();
  all.add(curve, curve_text(points, fits.new_curve));
  all.add(data, data_text);
  // The user's data come last, so that not even a crash before them costs a step.
  for (std::size_t k = 0; k < files.size(); ++k) all.add(updates[k], files[k].content());
  all.write();
  return remarks.sum_up();
}

}  // namespace polrad::cli::legacy
