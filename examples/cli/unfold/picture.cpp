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

/// A row that is ok.
struct drawn_row {
  std::size_t index;
  double x, q2, beam;
  bool in_fit;
};

/// Ascending in x.
using row_list = std::vector<drawn_row>;

/// In the plot's markup, for each function of a quantity.
std::vector<std::string> symbols_of(const std::string& quantity) {
  if (quantity == "apar") return {"*A*_{||}"};
  if (quantity == "g1/f1") return {"*g*_{1} / *F*_{1}"};
  if (quantity == "a1n") return {"*g*_{1} / *F*_{1} of the neutron"};
  if (quantity == "g1g2") return {"*g*_{1}", "*g*_{2}"};
  const std::string letter = quantity == "a1"   ? "A"
                             : quantity == "f2" ? "F"
                                                : quantity.substr(0, 1);
  return {"*" + letter + "*_{" + quantity.substr(1) + "}"};
}

/// Whether the points follow one track through x and Q², so that the fit can be drawn as a line.
bool is_one_track(const row_list& rows) {
  int turns = 0;
  double last_rise = 0;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    const drawn_row& before = rows[i - 1];
    const drawn_row& point = rows[i];
    if (point.x == before.x || point.beam != before.beam) return false;
    const double rise = std::log(point.q2 / before.q2);
    if (std::abs(rise) < 0.02) continue;
    if (rise * last_rise < 0) ++turns;
    last_rise = rise;
  }
  return rows.size() > 1 && turns <= 2;
}

plot::series fit_series(const row_list& rows, const runtime::unfolded_function& fit,
                        const std::string& label) {
  if (!is_one_track(rows)) {
    plot::series dashes{label + " at each point", fit_style, stroke::none, marker::dash};
    for (const drawn_row& row : rows)
      dashes.points.push_back({row.x, fit.values[row.index]->curve});
    return dashes;
  }
  plot::series line{.label = label, .style = fit_style, .line = stroke::solid, .sets_range = false};
  const int steps = 1 + static_cast<int>(200 / rows.size());
  for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
    const drawn_row& a = rows[i];
    const drawn_row& b = rows[i + 1];
    const runtime::corrected_value& from = *fit.values[a.index];
    const runtime::corrected_value& to = *fit.values[b.index];
    for (int step = i == 0 ? 0 : 1; step <= steps; ++step) {
      const double t = static_cast<double>(step) / steps;
      const double x = a.x * std::pow(b.x / a.x, t);
      const double q2 = a.q2 * std::pow(b.q2 / a.q2, t);
      line.points.push_back({x, std::lerp(from.offset, to.offset, t) +
                                    std::lerp(from.scale, to.scale, t) * fit.at(x, q2)});
    }
  }
  return line;
}

void add_panels(plot::figure& figure, const row_list& rows,
                const runtime::unfolded_function& function, const std::string& symbol,
                const plot::series& fit) {
  plot::series measured{.label = "measured (drawn to the left)",
                        .style = measured_style,
                        .mark = marker::open,
                        .shift = -6};
  plot::series born{"Born", born_style, stroke::none, marker::filled};
  plot::series kept_out{"Born, not in the fit", 2, stroke::none, marker::filled};
  plot::series shift{"", born_style, stroke::none, marker::filled};
  plot::series shift_kept_out{"", kept_out.style, stroke::none, marker::filled};
  for (const drawn_row& row : rows) {
    const runtime::corrected_value& found = *function.values[row.index];
    const double x = row.x;
    measured.points.push_back({x, found.measured.value, found.measured.error});
    (row.in_fit ? born : kept_out).points.push_back({x, found.born.value, found.born.error});
    (row.in_fit ? shift : shift_kept_out)
        .points.push_back({x, found.born.value - found.measured.value});
  }
  figure.panels.push_back({symbol, {fit, measured, born, kept_out}, 0});
  figure.panels.push_back({"Born − measured", {shift, shift_kept_out}, 0});
}

}  // namespace

plot::figure unfolding_figure(const unfolding_run& run) {
  const runtime::configuration& options = run.method.options();
  row_list rows;
  for (std::size_t i = 0; i < run.rows.size(); ++i) {
    const runtime::result& found = run.table.results[i];
    const std::optional<double>& own_beam = run.rows[i].at.beam;
    if (!found.ok()) continue;
    rows.push_back({i, found["x"], found["Q2"],
                    own_beam ? *own_beam : options.number("beam").value(),
                    run.rows[i].measured.in_fit});
  }
  std::stable_sort(rows.begin(), rows.end(),
                   [](const drawn_row& a, const drawn_row& b) { return a.x < b.x; });
  std::optional<double> beam = rows.empty() ? std::nullopt : std::optional(rows.front().beam);
  for (const drawn_row& row : rows) {
    if (row.beam != beam) beam.reset();
  }

  const std::vector<std::string> names = symbols_of(options.text("quantity"));
  std::string title = "Unfolding of " + names[0];
  if (names.size() == 2) title += " and " + names[1];
  plot::figure figure{title + ": " + reaction_caption(options, run.source, beam),
                      settings_caption(options), "*x*", 8};
  figure.left_share = 0.6;
  if (rows.size() < run.rows.size())
    figure.subtitle +=
        " · rows not ok and left out: " + std::to_string(run.rows.size() - rows.size());
  const std::string label = "fit (" + plot::verbatim(options.text("fit")) + ")";
  for (std::size_t k = 0; k < names.size(); ++k) {
    const runtime::unfolded_function& function = run.table.functions[k];
    add_panels(figure, rows, function, names[k], fit_series(rows, function, label));
  }
  return figure;
}

}  // namespace polrad::cli
