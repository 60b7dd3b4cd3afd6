/// The process `integrate`: the columns of `compute`, summed over a bin.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include <polrad/bins/integrate.hpp>
#include <polrad/runtime/detail/inclusive_engine.hpp>
#include <polrad/runtime/detail/redundancy.hpp>
#include <polrad/runtime/detail/region_choice.hpp>

namespace polrad::detail::by_name {

class bin_engine final : public engine {
 public:
  POLRAD_COLD bin_engine(const runtime::configuration& options, std::optional<spin> shown)
      : options_(options),
        points_(for_points(options), shown, {}),
        point_names_(
            std::make_shared<const std::vector<std::string>>(with_point_columns(points_.columns))),
        units_(options),
        per_(options.text("per") == "nucleus" ? points_.nucleons : 1) {
    takes_settings = true;
    panels = points_.panels;
    for (const limit_column& each : limit_columns) add_column(each.name);
    for (std::size_t k = point_columns; k < point_names_->size(); ++k) {
      const std::string& name = (*point_names_)[k];
      if (name == "W2") continue;
      add_column(name);
      const bool summed =
          std::count(points_.cross_sections.begin(), points_.cross_sections.end(), k) > 0;
      sources_.push_back({k, summed});
    }
    for (const char* name : {"area", "centre_factor", "centre_factor_error"}) add_column(name);
    names_ = with_point_columns(columns);
    notes = points_.notes;
    std::string& units = notes.back().text;
    units = "GeV; sigma in nb per " + options.text("per") + "; area in " +
            options.text("cross-section") + units.substr(units.rfind(';'));
  }

  void evaluate(const runtime::point& given, const kinematics* /*lepton*/,
                runtime::result& into) const override {
    const runtime::point limited = with_limits(given, options_);
    for (std::size_t k = 0; k < limit_columns.size(); ++k)
      into.cells[point_columns + k] = limited.*limit_columns[k].member;
  }

  void evaluate_setting(const runtime::point& given, const beam& own_beams,
                        runtime::result& into) const override {
    const region limits = region_of(with_limits(given, options_));
    const beam beams = reaching(own_beams, points_.moving_mass());
    const point_source source{*this, given};
    sums all(point_names_->size());
    const outcome<bin_result<all_parts>> found =
        integrate_bin(source, beams, limits,
                      std::max((1 - point_share) * options_.number("tolerance").value(), 1e-10),
                      [&](const point_result& one, double weight) { add(one, weight, all); });
    into.status = found.status;
    into.message = found.message;
    if (!found.result) return;
    const bin_result<all_parts>& bin = *found.result;
    add_new(into.warnings, bin.warnings);
    for (std::size_t k = 0; k < sources_.size(); ++k) {
      const auto [place, summed] = sources_[k];
      if (all[place] && (summed || bin.born[0].value > 0))
        into.cells[point_columns + limit_columns.size() + k] =
            *all[place] * (summed ? per_ : 1 / bin.born[0].value);
    }
    for (std::size_t k = 0; k < all_parts::size(); ++k)
      replace(into, std::string("error_") + "upqlt"[k], per_ * bin.observed[k].error);
    cell(into, "area") = bin.area(units_.form());
    if (!(bin.born[0].value > 0)) return;
    add_ratios(bin, into);
    add_centre(bin, source, centre_of(given, beams, limits, bin, into.warnings), into);
  }

 private:
  using all_parts = parts<estimate, part::unpolarized, part::vector, part::tensor, part::beam_spin,
                          part::target_spin>;
  using sums = std::vector<std::optional<double>>;

  /// The points' share of the tolerance.
  static constexpr double point_share = 0.6;

  struct point_result {
    all_parts born, observed;
    std::vector<warning> warnings;
    runtime::result row;
  };

  struct point_source {
    const bin_engine& owner;
    const runtime::point& given;

    std::vector<double> w2_breaks() const { return owner.points_.w2_breaks(); }

    outcome<point_result> evaluate(const kinematics& point) const {
      point_result one{{}, {}, {}, runtime::result(owner.point_names_)};
      owner.points_.evaluate(given, &point, one.row);
      for (std::size_t k = 0; k < all_parts::size(); ++k) {
        const std::string suffix{'_', "upqlt"[k]};
        const std::optional<double> born = one.row.find("born" + suffix);
        if (!born && k == 0) return {one.row.status, one.row.message};
        if (!born) continue;
        one.born[k] = {*born, 1e-12 * std::abs(*born)};
        one.observed[k] = {*one.row.find("observed" + suffix), *one.row.find("error" + suffix)};
      }
      one.warnings = std::move(one.row.warnings);
      return {one.row.status, one.row.message, std::move(one)};
    }
  };

  static runtime::configuration for_points(runtime::configuration options) {
    return options.set("tolerance",
                       std::clamp(point_share * options.number("tolerance").value(), 1e-10, 0.1));
  }

  /// Cross sections add up. Any other column is averaged over the Born cross section, or as the
  /// `dilution` over the observed one.
  void add(const point_result& one, double weight, sums& all) const {
    for (const auto [place, summed] : sources_) {
      const std::optional<double>& value = one.row.cells[place];
      const bool by_observed = !summed && (*point_names_)[place] == "dilution";
      if (value)
        all[place] =
            all[place].value_or(0) +
            weight * *value * (summed ? 1 : (by_observed ? one.observed : one.born)[0].value);
    }
  }

  std::optional<double>& cell(runtime::result& into, const std::string& name) const {
    return into.cells[static_cast<std::size_t>(std::find(names_.begin(), names_.end(), name) -
                                               names_.begin())];
  }

  /// Only where the points have filled that column.
  void replace(runtime::result& into, const std::string& name, double value) const {
    if (std::count(names_.begin(), names_.end(), name) > 0 && cell(into, name))
      cell(into, name) = value;
  }

  void add_ratios(const bin_result<all_parts>& bin, runtime::result& into) const {
    const auto put = [&](const std::string& name, const estimate& value) {
      replace(into, name, value.value);
      replace(into, name + "_error", value.error);
    };
    put("rc_factor", bin.rc_factor());
    for (const auto& [name, k, sign] :
         {std::tuple("asym_", 1, -1.0), std::tuple("asym_beam_", 3, 1.0),
          std::tuple("asym_target_", 4, 1.0)}) {
      put(name + std::string("born"), sign * ratio(bin.born[k], bin.born[0]));
      put(name + std::string("observed"), sign * ratio(bin.observed[k], bin.observed[0]));
    }
    if (const std::optional<double> mean = into.find("dilution")) {
      replace(into, "dilution", *mean / bin.rc_factor().value);
      replace(into, "dilution_error",
              into.find("dilution_error").value() +
                  *mean * bin.observed[0].error / bin.observed[0].value);
    }
  }

  /// The row's own point; or else the middle of its limits in two of x, Q² and y, if that lies in
  /// the bin; or else the means.
  static located_point centre_of(const runtime::point& given, const beam& beams,
                                 const region& limits, const bin_result<all_parts>& bin,
                                 std::vector<warning>& warnings) {
    const region_map map(beams, limits);
    if (first_pair(given) != nullptr) {
      const kinematics own = checked_point(beams, {given}, warnings);
      if (!map.contains(own.q2(), own.s_x(), 1e-9))
        warnings.push_back({warning_kind::doubtful_input, "the row's point lies outside its bin"});
      return {beams, own};
    }
    const auto middle = [](const interval& range) { return (range.low + range.high) / 2; };
    const double x = middle(limits.x);
    const double q2 = middle(limits.q2);
    const double s_x = middle(limits.y) * beams.s();
    for (const auto [own_q2, own_s_x] :
         {std::array{q2, q2 / x}, std::array{x * s_x, s_x}, std::array{q2, s_x}}) {
      if (is_finite(own_q2 + own_s_x) && map.contains(own_q2, own_s_x))
        return {beams, beams.at_xy(own_q2 / own_s_x, own_s_x / beams.s())};
    }
    return {beams, beams.at_xy(bin.mean_q2 / (bin.mean_y * beams.s()), bin.mean_y)};
  }

  void add_centre(const bin_result<all_parts>& bin, const point_source& source,
                  const located_point& centre, runtime::result& into) const {
    into.cells[0] = centre.point.x();
    into.cells[1] = centre.point.y();
    into.cells[2] = centre.point.q2();
    const outcome<point_result> there = source.evaluate(centre.point);
    if (!there.result) raise(status::unphysical, "at the bin's centre: " + there.message);
    const estimate factor = bin.centre_factor(
        cross_section_factor(centre.beams, centre.point, units_.form()) * there.result->born[0],
        units_.form());
    cell(into, "centre_factor") = factor.value;
    cell(into, "centre_factor_error") = factor.error;
  }

  struct source_column {
    std::size_t place;  ///< among those of a point
    bool summed;
  };

  runtime::configuration options_;
  inclusive_engine points_;
  runtime::result::column_names point_names_;
  std::vector<std::string> names_;
  cross_section_units units_;
  double per_;
  std::vector<source_column> sources_;
};

}  // namespace polrad::detail::by_name
