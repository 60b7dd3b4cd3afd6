/// From the cells of a table, plain or of HEPData, to rows.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/detail/column_report.hpp>
#include <polrad/runtime/detail/measured_columns.hpp>
#include <polrad/runtime/detail/point_schema.hpp>
#include <polrad/runtime/detail/stated_names.hpp>

namespace polrad::detail::by_name {

class row_maker {
 public:
  /// `name` stands for the table in messages. Throws `argument_error` if it cannot be used.
  row_maker(const runtime::configuration& options, const point_schema& schema,
            const table_header& header, const std::string& name)
      : beam_(options.number("beam")),
        target_beam_(options.given("target-beam") ? options.number("target-beam") : std::nullopt),
        hadron_variables_(hadron_variables_of(options).size()),
        charged_(options.has("charged-current") && options.flag("charged-current")),
        on_peak_(options.has("w2-cut")),
        in_bins_(options.has("x-range")),
        pair_(variable_pairs()[in_bins_ ? 0 : header.layout]),
        fit_flag_(schema.columns.back().name) {
    const bool has_beam = header.place_of(column_of::beam_energy) != nullptr;
    if (!beam_ && !has_beam)
      throw argument_error("no beam energy: give --beam, or add a column E to " + name);
    const column_report report(schema, header);
    for (const column& each : schema.columns) names_.push_back(each.name);
    for (const setting_column& each : setting_columns(options))
      settings_.emplace_back(each, options.number(each.option));
    description = {(in_bins_    ? "bins"
                    : !on_peak_ ? std::string(name_of(pair_[0])) + " and " + name_of(pair_[1])
                                : schema.columns[schema.layouts[header.layout][0]].name) +
                       (has_beam ? " with the beam energy E" : "") + " from " +
                       without_formulas(name),
                   report.reading(), report.warnings(options)};

    const auto heading_of = [&](point_variable variable) {
      const column_place* const place = header.place_of(static_cast<std::size_t>(variable));
      return place == nullptr ? "" : report.name_of_cell(place->cell);
    };
    w_may_be_weight_ = heading_of(point_variable::w) == "w";
    eprime_may_be_target_ =
        undecorated(canonical(heading_of(point_variable::eprime))).starts_with("ep") &&
        header.place_of(static_cast<std::size_t>(point_variable::eprime))->by_loose_name &&
        heading_of(point_variable::theta).empty();

    particles_ = {
        {column_of::lepton_name, {options, "lepton", stated_lepton, &runtime::point::lepton}},
        {column_of::target_name, {options, "target", stated_target, &runtime::point::target}}};
    if (hadron_variables_ > 0)
      particles_.push_back(
          {column_of::first_extra, {options, "hadron", stated_hadron, &runtime::point::hadron}});
    try {
      for (const std::size_t k : schema.errors)
        measured_.emplace_back(options, measured_.size(), header.place_of(k - 1)->unit_text,
                               header.place_of(k)->unit_text, description.warnings);
      for (const std::size_t k : schema.systematics) {
        std::vector<std::string> warnings;
        systematics_.emplace_back(
            k, measured_columns(options, 0, header.place_of(schema.errors[0] - 1)->unit_text,
                                header.place_of(k)->unit_text, warnings));
      }
    } catch (const argument_error& cause) {
      throw file_error(name + ": " + cause.what());
    }
    if (schema.keeps_cells) choose_kept(report);
  }

  /// Call once, with the first row. `varies(column)` says whether that column of words may change.
  template <std::predicate<std::size_t> Varies>
  void announce(const table_row& first, const Varies& varies) {
    const runtime::row made = to_row(first);
    for (auto& [column, particle, shown] : particles_) {
      shown = particle.is_open() && varies(column);
      if (shown) description.kept_columns.push_back(particle.option());
      if (shown || !particle.value_in(made).empty())
        description.stated.push_back({particle.option(), particle.value_in(made), shown});
    }
  }

  runtime::row to_row(const table_row& read) {
    runtime::row made;
    made.line = read.line;
    made.problem = read.problem;
    in_bins_   ? add_bin(read.values, made)
    : on_peak_ ? add_peak_point(read.values, made)
               : add_point(read.values, made);
    add_settings(read.values, made);
    for (std::size_t k = 0; k < hadron_variables_; ++k)
      made.at.*hadron_variables[k].member = read.values[column_of::first_extra + 1 + k];
    if (!measured_.empty()) add_measured(read, made);
    if (made.problem.empty() && read.is_short)
      made.warnings.emplace_back(
          "fewer cells than the header names; the last columns count as empty");

    for (const std::size_t cell : kept_)
      made.kept.push_back(cell < read.cells.size() ? with_single_quotes(read.cells[cell]) : "");
    for (auto& [column, particle, shown] : particles_) {
      if (!read.words.empty()) particle.apply(read.words[column], made);
      if (!shown) continue;
      made.kept.push_back(particle.value_in(made));
      // A spreadsheet's blank often means "as above".
      if (made.problem.empty() && particle.value_in(made).empty())
        made.warnings.push_back("the row's " + particle.option() +
                                " is blank; the default is used");
    }
    if (!read.words.empty() && made.problem.empty() &&
        lower_case(read.words[column_of::current_name]) == (charged_ ? "nc" : "cc")) {
      made.problem =
          charged_
              ? "the row is of the neutral current and --charged-current is given"
              : "the row is of the charged current; compute and integrate have --charged-current";
    }
    return made;
  }

  runtime::table_description description;

 private:
  /// All but those that the output has anyway.
  void choose_kept(const column_report& report) {
    for (std::size_t cell = 0; cell < report.cells(); ++cell) {
      const column_place* const place = report.place_at(cell);
      const auto is = [place](auto column) {
        return place != nullptr && place->column == static_cast<std::size_t>(column);
      };
      const bool is_particle = std::any_of(
          particles_.begin(), particles_.end(),
          [&](const named_particle& each) { return is(each.column) && each.particle.is_open(); });
      if (is(point_variable::x) || is(point_variable::y) || is(point_variable::q2) || is_particle ||
          (hadron_variables_ > 0 && place != nullptr && place->column > column_of::first_extra) ||
          (in_bins_ && place != nullptr && place->column >= column_of::first_extra) ||
          (on_peak_ &&
           (is(point_variable::theta) || is(column_of::beam_energy) || is(column_of::first_extra))))
        continue;
      kept_.push_back(cell);
      description.kept_columns.push_back(report.name_of_cell(cell));
    }
  }

  void add_point(const std::vector<std::optional<double>>& values, runtime::row& made) const {
    // No variable of a point is zero, so that is a placeholder.
    const auto filled = [&](std::size_t k) { return values[k] == 0 ? std::nullopt : values[k]; };
    runtime::point all;
    for (std::size_t k = 0; k < named_variables.size(); ++k)
      all.*named_variables[k].member = filled(k);
    add_beams(values, all, made);

    const auto has = [&](point_variable variable) {
      return (all.*named(variable).member).has_value();
    };
    const variable_pair* const other = has(pair_[0]) && has(pair_[1]) ? nullptr : first_pair(all);
    const variable_pair& pair = other != nullptr ? *other : pair_;
    for (std::size_t k = 0; k < named_variables.size(); ++k) {
      const named_variable& each = named_variables[k];
      if (each.variable == pair[0] || each.variable == pair[1]) {
        made.at.*each.member = values[k];
      } else if (has(each.variable) && !(each.variable == point_variable::w && w_may_be_weight_)) {
        made.redundant.emplace_back(name_of(each.variable), *values[k]);
      }
    }
    if (filled(column_of::root_s))
      made.redundant.emplace_back(root_s_name, *values[column_of::root_s]);
  }

  void add_peak_point(const std::vector<std::optional<double>>& values, runtime::row& made) const {
    made.at.theta = values[static_cast<std::size_t>(point_variable::theta)];
    made.at.q2 = values[static_cast<std::size_t>(point_variable::q2)];
    runtime::point none;
    add_beams(values, none, made);
  }

  void add_bin(const std::vector<std::optional<double>>& values, runtime::row& made) const {
    for (std::size_t k = 0; k < 3; ++k) made.at.*named_variables[k].member = values[k];
    for (std::size_t k = 0; k < limit_columns.size(); ++k)
      made.at.*limit_columns[k].member = values[column_of::first_extra + k];
    runtime::point none;
    add_beams(values, none, made);
  }

  void add_settings(const std::vector<std::optional<double>>& values, runtime::row& made) const {
    for (const auto& [each, option] : settings_) {
      const std::optional<double>& own = made.at.*each.member = values[each.column];
      if (own && option && *own != *option)
        made.warnings.push_back("the column " + names_[each.column] + " overrides --" +
                                each.option);
    }
  }

  /// Only a collider's target can have more energy than the lepton that it meets. So that tells
  /// which `Ep` and `Eh` are.
  void add_beams(const std::vector<std::optional<double>>& values, runtime::point& all,
                 runtime::row& made) const {
    runtime::point& at = made.at;
    at.beam = values[column_of::beam_energy];
    if (at.beam == 0 && beam_) {
      at.beam.reset();
      made.warnings.emplace_back("E is 0, so --beam is used");
    } else if (at.beam && beam_ && *at.beam != *beam_) {
      made.warnings.emplace_back("unless --columns switches it off, the column E overrides --beam");
    }

    at.target_beam = values[column_of::target_beam];
    const std::optional<double> energy = at.beam ? at.beam : beam_;
    if (!at.target_beam && energy && values[column_of::hadron_energy] > energy) {
      at.target_beam = values[column_of::hadron_energy];
    } else if (!at.target_beam && energy && eprime_may_be_target_ && all.eprime > energy &&
               pair_[1] != point_variable::eprime) {
      at.target_beam = std::exchange(all.eprime, std::nullopt);
      made.warnings.emplace_back(
          "Ep is above the beam energy, so it is taken for the target's momentum");
    } else if (values[column_of::hadron_energy]) {
      made.warnings.emplace_back(
          "Eh is not above the beam energy, so it is no target's momentum and is ignored");
    }
    if (at.target_beam && target_beam_ && *at.target_beam != *target_beam_)
      made.warnings.emplace_back("the table's momentum of the target overrides --target-beam");
  }

  void add_measured(const table_row& read, runtime::row& made) const {
    runtime::measured_values& m = made.measured;
    for (std::size_t k = 0; k < measured_.size(); ++k) {
      std::optional<double>& value = k == 0 ? m.value : m.value2;
      std::optional<double>& spread = k == 0 ? m.error : m.error2;
      value = read.values[column_of::first_extra + 2 * k];
      spread = read.values[column_of::first_extra + 2 * k + 1];
      measured_[k].apply(value, spread, m);
    }
    for (const auto& [place, units] : systematics_) {
      std::optional<double> value = read.values[column_of::first_extra];
      std::optional<double> shift = read.values[place];
      units.apply(value, shift, m);
      m.systematic.push_back(shift.value_or(0));
    }
    if (!read.words.empty()) {
      const std::string doubt =
          measured_[0].doubt_about_row(read.words[column_of::first_extra + 2 * measured_.size()]);
      if (!doubt.empty()) made.warnings.push_back(doubt);
    }
    const double flag = read.values.back().value_or(1);
    m.in_fit = flag == 1;
    if (made.problem.empty() && flag != 0 && flag != 1)
      made.problem = fit_flag_ + " must be 0 or 1; not " + exact_text(flag);
  }

  struct named_particle {
    std::size_t column;
    stated_particle particle;
    bool shown = false;  ///< among the kept columns
  };

  std::optional<double> beam_;
  std::optional<double> target_beam_;
  std::size_t hadron_variables_;  ///< how many are read
  bool charged_;
  bool on_peak_;
  bool in_bins_;
  variable_pair pair_;
  std::string fit_flag_;
  bool w_may_be_weight_;
  bool eprime_may_be_target_;
  std::vector<named_particle> particles_;
  std::vector<measured_columns> measured_;
  std::vector<std::pair<std::size_t, measured_columns>> systematics_;       ///< with their columns
  std::vector<std::pair<setting_column, std::optional<double>>> settings_;  ///< with the option
  std::vector<std::string> names_;  ///< of the schema's columns
  std::vector<std::size_t> kept_;
};

}  // namespace polrad::detail::by_name
