#include "scan_plot.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "captions.hpp"
#include "plot/text.hpp"

namespace polrad::cli {
namespace {

constexpr std::size_t sample_size = 1000;
constexpr std::size_t most_marked = 12;  // points of a curve; longer ones are plain lines

constexpr std::array<const char*, 5> symbols{"*x*", "*y*", "*Q*^{2}", "*E*′", "*θ*"};
constexpr std::array<const char*, 5> units{"", "", " GeV^{2}", " GeV", "°"};
constexpr std::array<const char*, 3> tails{"inelastic", "elastic", "quasi-elastic"};

bool same(double a, double b) { return std::abs(a - b) <= 1e-9 * std::abs(a); }

/// `tail` indexes the shares; without one, it is the correction factor.
plot::series make_series(const std::vector<scan_row>& rows, scan_row::variable along, bool joined,
                         std::optional<std::size_t> tail, const std::string& label,
                         std::size_t style) {
  plot::series data{
      label, style, joined ? plot::stroke::solid : plot::stroke::none,
      joined && rows.size() > most_marked ? plot::marker::none : plot::marker::filled};
  for (const scan_row& row : rows) {
    data.points.push_back({row.at[along], tail ? 100 * row.shares[*tail] : row.factor});
  }
  return data;
}

}  // namespace

std::optional<scan_row> to_scan_row(const runtime::configuration& options,
                                    const runtime::point& given, const runtime::result& found) {
  if (!found.ok()) return std::nullopt;
  const double observed = found["observed_u"];
  return scan_row{
      given.q2 && !given.y,
      given.eprime && given.theta && !given.x,
      {found["x"], found["y"], found["Q2"], given.eprime.value_or(0), given.theta.value_or(0)},
      given.beam ? *given.beam : options.number("beam").value(),
      found["rc_factor"],
      {found["inelastic_u"] / observed, found["elastic_u"] / observed,
       found["quasielastic_u"] / observed}};
}

void scan_plot::sample::add(const scan_row& row, std::mt19937_64& random) {
  for (std::size_t i = 0; i < lowest.size(); ++i) {
    if (count == 0 || row.at[i] < lowest[i].at[i]) lowest[i] = row;
    if (count == 0 || row.at[i] > highest[i].at[i]) highest[i] = row;
  }
  if (++count <= sample_size) return kept.push_back(row);
  const std::uint64_t place = random() % count;
  if (place < sample_size) kept[place] = row;
}

bool scan_plot::sample::varies(scan_row::variable which) const {
  return !same(lowest[which].at[which], highest[which].at[which]);
}

std::vector<scan_row> scan_plot::sample::sorted_by(scan_row::variable which) const {
  std::vector<scan_row> rows = kept;
  if (count > kept.size()) rows.insert(rows.end(), {lowest[which], highest[which]});
  std::sort(rows.begin(), rows.end(),
            [which](const scan_row& a, const scan_row& b) { return a.at[which] < b.at[which]; });
  return rows;
}

void scan_plot::add(const std::optional<scan_row>& row) {
  if (!row) {
    ++failed_;
    return;
  }
  if (!empty() && row->beam != all_.kept.front().beam) one_beam_ = false;
  all_.add(*row, random_);
  for (std::size_t k = 0; k < tails.size(); ++k) has_tail_[k] = has_tail_[k] || row->shares[k] != 0;

  const std::size_t known = row->by_angle ? 5 : 3;
  for (std::size_t which = 0; which < known; ++which) {
    auto& [curves, too_many] = families_[which];
    if (too_many) continue;
    const auto curve = std::find_if(curves.begin(), curves.end(), [&](const sample& each) {
      return each.kept.front().beam == row->beam &&
             same(each.kept.front().at[which], row->at[which]);
    });
    if (curve != curves.end()) {
      curve->add(*row, random_);
    } else if (curves.size() < plot::style_count) {
      curves.emplace_back().add(*row, random_);
    } else {
      curves.clear();
      too_many = true;
    }
  }
}

std::optional<scan_row::variable> scan_plot::fixed_variable() const {
  std::optional<scan_row::variable> best;
  for (const auto which :
       {scan_row::theta, scan_row::eprime, scan_row::y, scan_row::q2, scan_row::x}) {
    const std::vector<sample>& curves = families_[which].curves;
    const auto is_curve = [&](const sample& each) { return each.varies(scanned_variable(which)); };
    const auto true_curves =
        static_cast<std::size_t>(std::count_if(curves.begin(), curves.end(), is_curve));
    if (2 * true_curves <= curves.size()) continue;
    if (!best || curves.size() < families_[*best].curves.size()) best = which;
  }
  return best;
}

scan_row::variable scan_plot::scanned_variable(std::optional<scan_row::variable> fixed) const {
  if (fixed == scan_row::eprime) return scan_row::q2;
  if (fixed != scan_row::x &&
      (all_.varies(scan_row::x) || !(all_.varies(scan_row::q2) || all_.varies(scan_row::y))))
    return scan_row::x;
  const bool by_q2 = all_.kept.front().by_q2 && all_.varies(scan_row::q2);
  return by_q2 || !all_.varies(scan_row::y) ? scan_row::q2 : scan_row::y;
}

plot::figure scan_plot::draw(const runtime::configuration& options,
                             const runtime::table_description& points) const {
  const std::optional<scan_row::variable> fixed = fixed_variable();
  const scan_row::variable along = scanned_variable(fixed);
  std::vector<sample> curves = fixed ? families_[*fixed].curves : std::vector{all_};
  const auto key = [&](const sample& curve) {
    return std::pair(curve.kept.front().beam, curve.kept.front().at[fixed.value_or(along)]);
  };
  std::sort(curves.begin(), curves.end(),
            [&](const sample& a, const sample& b) { return key(a) < key(b); });
  const auto name = [&](const sample& curve) {
    const auto [beam, value] = key(curve);
    return symbols[*fixed] + (" = " + plot::number_text(value)) + units[*fixed] +
           (one_beam_ ? "" : ", *E* = " + plot::number_text(beam) + " GeV");
  };

  const std::optional<double> beam =
      one_beam_ ? std::optional(all_.kept.front().beam) : std::nullopt;
  plot::figure figure{"Radiative correction: " + reaction_caption(options, points, beam),
                      settings_caption(options),
                      along == scan_row::q2 ? "*Q*^{2} (GeV^{2})" : symbols[along],
                      along == scan_row::y ? 50.0 : 15.0};
  if (fixed && curves.size() == 1) figure.title += " at " + name(curves.front());
  figure.panels.push_back({.y_label = "*σ*_{obs} / *σ*_{Born}", .baseline = 1, .log_above = 20});

  // One curve: the tails share a panel. Several: colours tell the curves apart, and panels the
  // tails.
  const bool single = curves.size() == 1;
  std::size_t drawn = 0;
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const std::vector<scan_row> rows = curves[i].sorted_by(along);
    const std::string label = single ? "correction factor" : name(curves[i]);
    drawn += curves[i].kept.size();
    figure.panels[0].content.push_back(make_series(rows, along, fixed.has_value(), std::nullopt,
                                                   label, single ? plot::style_count - 1 : i));
    std::size_t place = 0;
    for (std::size_t k = 0; k < tails.size(); ++k) {
      if (!has_tail_[k]) continue;
      const std::string tail = tails[k] + std::string(" tail");
      place = single ? 1 : place + 1;
      if (place == figure.panels.size()) {
        figure.panels.push_back(
            {.y_label = (single ? "tail" : tail) + " / *σ*_{obs} (%)", .baseline = 0});
      }
      figure.panels[place].content.push_back(
          make_series(rows, along, fixed.has_value(), k, single ? tail : label, single ? k : i));
    }
  }
  if (drawn < all_.count)
    figure.subtitle += " · a sample of " + std::to_string(all_.count) + " rows";
  if (failed_ > 0) figure.subtitle += " · rows not ok and left out: " + std::to_string(failed_);
  return figure;
}

}  // namespace polrad::cli
