// The plot of `polrad unfold`, after figure 8 of the paper.
#include <algorithm>
#include <cmath>

#include "../captions.hpp"
#include "../plot/text.hpp"
#include "report.hpp"

namespace polrad::cli {
namespace {

using plot::marker;
using plot::stroke;

constexpr std::size_t born_style = 0;
constexpr std::size_t measured_style = 1;
constexpr std::size_t fit_style = plot::style_count - 1;

/// Ascending in x.
using row_list = std::vector<const unfold_row*>;

/// Whether the points follow one track through x and Q², so that the fit can be drawn as a line.
bool is_one_track(const row_list& rows) {
  int turns = 0;
  double last_rise = 0;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    const kinematics& before = *rows[i - 1]->point;
    const kinematics& point = *rows[i]->point;
    if (point.x() == before.x() || rows[i]->given.beam != rows[0]->given.beam) return false;
    const double rise = std::log(point.q2() / before.q2());
    if (std::abs(rise) < 0.02) continue;
    if (rise * last_rise < 0) ++turns;
    last_rise = rise;
  }
  return rows.size() > 1 && turns <= 2;
}

plot::series fit_series(const row_list& rows, std::size_t k, const fit_summary& fit,
                        const std::string& label) {
  if (!is_one_track(rows)) {
    plot::series dashes{label + " at each point", fit_style, stroke::none, marker::dash};
    for (const unfold_row* row : rows)
      dashes.points.push_back({row->point->x(), row->values[k]->curve});
    return dashes;
  }
  plot::series line{.label = label, .style = fit_style, .line = stroke::solid, .sets_range = false};
  const int steps = 1 + static_cast<int>(200 / rows.size());
  for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
    const unfold_row& a = *rows[i];
    const unfold_row& b = *rows[i + 1];
    for (int step = i == 0 ? 0 : 1; step <= steps; ++step) {
      const double t = static_cast<double>(step) / steps;
      const double x = a.point->x() * std::pow(b.point->x() / a.point->x(), t);
      const double q2 = a.point->q2() * std::pow(b.point->q2() / a.point->q2(), t);
      line.points.push_back(
          {x, std::lerp(a.values[k]->offset, b.values[k]->offset, t) +
                  std::lerp(a.values[k]->scale, b.values[k]->scale, t) * fit.at(x, q2)});
    }
  }
  return line;
}

void add_panels(plot::figure& figure, const row_list& rows, std::size_t k,
                const std::string& symbol, const plot::series& fit) {
  plot::series measured{.label = "measured (drawn to the left)",
                        .style = measured_style,
                        .mark = marker::open,
                        .shift = -6};
  plot::series born{"Born", born_style, stroke::none, marker::filled};
  plot::series kept_out{"Born, not in the fit", 2, stroke::none, marker::filled};
  plot::series shift{"", born_style, stroke::none, marker::filled};
  plot::series shift_kept_out{"", kept_out.style, stroke::none, marker::filled};
  for (const unfold_row* row : rows) {
    const corrected_value& found = *row->values[k];
    const double x = row->point->x();
    measured.points.push_back({x, found.measured.value, found.measured.error});
    (row->in_fit ? born : kept_out).points.push_back({x, found.born.value, found.born.error});
    (row->in_fit ? shift : shift_kept_out)
        .points.push_back({x, found.born.value - found.measured.value});
  }
  figure.panels.push_back({symbol, {fit, measured, born, kept_out}, 0});
  figure.panels.push_back({"Born − measured", {shift, shift_kept_out}, 0});
}

}  // namespace

plot::figure unfolding_figure(const unfold_settings& settings, const unfold_table& table) {
  row_list rows;
  for (const unfold_row& row : table.rows) {
    if (row.problem.empty()) rows.push_back(&row);
  }
  std::stable_sort(rows.begin(), rows.end(), [](const unfold_row* a, const unfold_row* b) {
    return a->point->x() < b->point->x();
  });
  std::optional<double> beam = rows.empty() ? std::nullopt : rows.front()->given.beam;
  for (const unfold_row* row : rows) {
    if (row->given.beam != beam) beam.reset();
  }

  const quantity_choice& quantity = choose_quantity(settings);
  std::string title = "Unfolding of " + std::string(quantity.symbols[0]);
  if (quantity.count() == 2) title += " and " + std::string(quantity.symbols[1]);
  plot::figure figure{title + ": " + reaction_caption(settings.calculation.common, beam),
                      settings_caption(settings.calculation), "*x*", 8};
  figure.left_share = 0.6;
  if (rows.size() < table.rows.size()) {
    figure.subtitle +=
        " · rows not ok and left out: " + std::to_string(table.rows.size() - rows.size());
  }
  const std::string label = "fit (" + plot::verbatim(settings.fit) + ")";
  for (std::size_t k = 0; k < quantity.count(); ++k) {
    add_panels(figure, rows, k, std::string(quantity.symbols[k]),
               fit_series(rows, k, table.fits[k], label));
  }
  return figure;
}

}  // namespace polrad::cli
