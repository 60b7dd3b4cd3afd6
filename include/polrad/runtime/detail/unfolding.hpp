/// The process `unfold`.
#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include <polrad/runtime/detail/correlated_errors.hpp>
#include <polrad/runtime/detail/cross_section_units.hpp>
#include <polrad/runtime/detail/experiment.hpp>
#include <polrad/runtime/detail/fitted_calculation.hpp>
#include <polrad/runtime/detail/material_choice.hpp>
#include <polrad/runtime/detail/source_choice.hpp>
#include <polrad/runtime/detail/unfolding_choices.hpp>
#include <polrad/runtime/detail/units.hpp>
#include <polrad/runtime/detail/variation_choice.hpp>
#include <polrad/runtime/unfolded_table.hpp>
#include <polrad/unfolding/unfold.hpp>

namespace polrad::detail::by_name {

class unfolding {
 public:
  POLRAD_COLD explicit unfolding(runtime::configuration given)
      : options(with_usual_fit(with_target_of_cell(std::move(given)))),
        beams_(options),
        material_(options),
        quantity_(chosen_quantity(options)),
        details_(options.flag("details")),
        units_(options),
        target_(find_target_choice(options.text("target"))),
        correlated_(options, quantity_.count()) {
    if (options.text("quadrature") != "adaptive" || options.given("panels")) {
      throw argument_error("unfold has only --quadrature adaptive, which takes no --panels");
    }
    chosen_ = chosen_unfolding(options);
    const any_target target = for_set(target_.target, options.text("models"));
    const runtime_model_set set = choose_models(target, options);
    std::visit(
        [&]<target_policy Target>(const Target& each) { prepare<Target::spin>(each, target, set); },
        target);

    std::vector<std::string> names;
    for (std::size_t k = 0; k < quantity_.count(); ++k) {
      notes.push_back({numbered("quantity", k), std::string(quantity_.meanings[k])});
      for (std::size_t n = 0; n < width(); ++n) names.push_back(numbered(cell_names[n], k));
    }
    for (std::size_t k = 0; k < quantity_.count() && !variations_.empty(); ++k) {
      names.push_back(numbered("model_error", k));
      for (const model_variation& each : variations_)
        names.push_back(numbered("shift", k) + '_' + each.name);
    }
    for (runtime::note& each : model_notes(set.describe())) notes.push_back(std::move(each));
    material_.describe(notes);
    columns = std::make_shared<const std::vector<std::string>>(with_point_columns(names));
  }

  /// The covariance grows with the square of the number of values.
  template <std::derived_from<error> Error>
  void check_size(std::size_t rows) const {
    const std::size_t most = most_unfolded_values / quantity_.count();
    if (rows > most)
      throw Error("too many rows: an unfolding takes at most " + std::to_string(most));
  }

  POLRAD_COLD runtime::unfolded_table solve(const std::vector<runtime::row>& rows,
                                            const std::vector<double>& covariance,
                                            const runtime::progress& watch) const {
    runtime::unfolded_table table;
    std::vector<measurement> data;
    std::vector<std::size_t> used;
    for (const runtime::row& given : rows) {
      runtime::result& found = table.results.emplace_back(columns);
      const std::optional<located_point> point = beams_.locate(given, found);
      const runtime::measured_values& m = given.measured;
      if (quantity_.is_asymmetry()) found.cells[point_columns] = m.value;
      if (!point) continue;
      try {
        data.push_back(measurement_of(given, *point));
      } catch (const argument_error& cause) {
        experiment::refuse(given, cause.what(), found);
        continue;
      }
      if (const std::optional<warning> doubt = doubt_about_measured(options, data.back()))
        found.warnings.push_back(*doubt);
      add_new(found.warnings, material_.warnings());
      used.push_back(table.results.size() - 1);
    }

    const auto fail = [&](status state, const error& cause) {
      table.functions.clear();
      for (const std::size_t i : used) {
        table.results[i].status = state;
        table.results[i].message = cause.what();
      }
    };
    unfolding_options how = chosen_;
    const std::vector<warning> doubts =
        covariance.empty() ? correlated_.apply(rows, used, data, how)
                           : correlated_.with(covariance).apply(rows, used, data, how);
    try {
      unfolding_result solved = unfolder(watched(source_, data.size(), watch), data, how).solve();
      add_new(solved.warnings, doubts);
      enter(std::move(solved), data, used, table);
      write_cells(table);
    } catch (const argument_error&) {
      throw;
    } catch (const convergence_error& cause) {
      fail(status::not_converged, cause);
    } catch (const error& cause) {
      fail(status::model_failure, cause);
    }
    return table;
  }

  runtime::configuration options;
  runtime::result::column_names columns;
  std::vector<runtime::note> notes;

 private:
  static constexpr std::array cell_names{"measured",       "born",        "error",
                                         "measured_error", "paper_error", "curve"};

  static std::string numbered(const std::string& name, std::size_t k) {
    return k == 0 ? name : name + '2';
  }

  /// The cells of one function.
  std::size_t width() const { return details_ ? cell_names.size() : 3; }

  template <spin J>
  POLRAD_COLD void prepare(const nucleus<J>& own, const any_target& target,
                           const runtime_model_set& set) {
    const auto rc = thick_calculator(own, set, options);
    source_ = chosen_source(rc, material_, options);
    if (!options.flag("uncertainty")) return;
    variations_ = chosen_variations(rc, target, options);
    add_variations(source_, rc, variations_);
  }

  /// Throws `argument_error` for a row that cannot be used.
  measurement measurement_of(const runtime::row& given, const located_point& point) const {
    const runtime::measured_values& m = given.measured;
    if (const std::string fault = fault_of(m); !fault.empty()) throw argument_error(fault);
    if (!given.at.target.empty() && find_target_choice(given.at.target).name != target_.name) {
      throw argument_error("this row's target is " + given.at.target +
                           " but an unfolding has one target: " + target_.name);
    }
    const double unit = units_.with(m.cross_section, m.per).factor(point, target_.nucleons);
    return {point.point,
            {*m.value / unit, *m.error / unit},
            m.in_fit,
            {m.value2.value_or(0), m.error2.value_or(0)},
            material_.given() ? std::optional(material_.cell_for(given.at)) : std::nullopt};
  }

  /// Empty if there is none.
  std::string fault_of(const runtime::measured_values& m) const {
    for (std::size_t k = 0; k < quantity_.count(); ++k) {
      const std::optional<double>& value = k == 0 ? m.value : m.value2;
      const std::optional<double>& spread = k == 0 ? m.error : m.error2;
      const auto name = [&](const char* option) {
        return options.text(numbered(option, k) + "-column");
      };
      if (!value) return name("value") + " is missing";
      if (!spread) return name("error") + " is missing";
      if (*spread <= 0) return name("error") + " must be positive; not " + exact_text(*spread);
      // Outside these limits the weights and their products leave the range of a double.
      if (!(*spread >= 1e-60 && *spread <= 1e60))
        return name("error") + " is not between 1e-60 and 1e60";
      if (!(std::abs(*value) <= 1e60)) return name("value") + " is beyond 1e60";
    }
    return "";
  }

  /// An asymmetry that was `read` is linear in the g₁/F₁ that the library extracts, and rises with
  /// it, so the ratio of the two errors is the slope.
  runtime::corrected_value in_terms_of_quantity(const unfolded_value& found, double curve,
                                                const measured_value& read) const {
    const measured_value measured = quantity_.is_asymmetry() ? read : found.uncorrected;
    const double scale = measured.error / found.uncorrected.error;
    const double offset = measured.value - scale * found.uncorrected.value;
    return {measured,
            {offset + scale * found.born.value, scale * found.born.error},
            scale * found.paper_error,
            offset + scale * curve,
            scale,
            offset};
  }

  /// `used` lists the rows that `data` comes from.
  void enter(unfolding_result solved, const std::vector<measurement>& data,
             const std::vector<std::size_t>& used, runtime::unfolded_table& table) const {
    const std::size_t rows = table.results.size();
    for (const fitted_curve& fit : solved.fits) {
      table.functions.push_back({std::vector<std::optional<runtime::corrected_value>>(rows), fit.at,
                                 fit.parameters, fit.chi2, fit.degrees_of_freedom});
    }
    if (!solved.converged) {
      solved.warnings.push_back(
          {warning_kind::outside_approximation, "the iteration has not converged within --steps"});
    }
    std::vector<Eigen::Index> places(solved.fits.size() * rows, -1);
    std::vector<double> scales(places.size());
    for (std::size_t i = 0; i < solved.values.size(); ++i) {
      const std::size_t k = i / used.size();
      const std::size_t number = used[i % used.size()];
      const measurement& at = data[i % used.size()];
      const outcome<unfolded_value>& found = solved.values[i];
      runtime::result& into = table.results[number];
      if (!found.ok()) {
        into.status = found.status;
        into.message = found.message;
      }
      if (!found.result) continue;
      const runtime::corrected_value value = in_terms_of_quantity(
          *found.result, solved.fits[k].at(at.point.x(), at.point.q2()), at.value);
      table.functions[k].values[number] = value;
      places[k * rows + number] = static_cast<Eigen::Index>(i);
      scales[k * rows + number] = value.scale;
      std::size_t cell = point_columns + quantity_.count() * width() + k * (variations_.size() + 1);
      if (!variations_.empty()) into.cells[cell] = value.scale * found.result->model_error;
      for (const unfolded_shift& each : solved.model_shifts)
        into.cells[++cell] = value.scale * each.values[static_cast<Eigen::Index>(i)];
      if (k > 0) continue;
      if (quantity_.which == quantity_choice::kind::unpolarized &&
          value.born.value < -far_in_errors * value.born.error) {
        into.warnings.push_back({warning_kind::doubtful_input,
                                 "the unfolded F2 is far below zero: check the values' unit and "
                                 "--cross-section and --measured"});
      }
      add_new(into.warnings, found.result->warnings);
      add_new(into.warnings, solved.warnings);
    }
    table.steps = solved.steps;
    const fitted_calculation fitted(options.text("target"), chosen_.quantity,
                                    solved.fitted_functions);
    table.compute = fitted;
    table.calculator = [fitted](const runtime::configuration& own) {
      return fitted.calculator_for(own);
    };
    const auto by_rows = [&](const std::function<double(Eigen::Index, Eigen::Index)>& element) {
      return [places, scales, element](std::size_t i, std::size_t j) -> std::optional<double> {
        if (places.at(i) < 0 || places.at(j) < 0) return std::nullopt;
        return scales[i] * scales[j] * element(places[i], places[j]);
      };
    };
    const auto kept = std::make_shared<const unfolding_result>(std::move(solved));
    table.covariance =
        by_rows([kept](Eigen::Index i, Eigen::Index j) { return kept->covariance(i, j); });
    if (variations_.empty()) return;
    table.model_covariance =
        by_rows([kept](Eigen::Index i, Eigen::Index j) { return kept->model_covariance(i, j); });
  }

  void write_cells(runtime::unfolded_table& table) const {
    if (table.functions.empty()) return;
    table.notes.push_back(
        {"solution", table.steps == 0 ? "direct" : "steps " + std::to_string(table.steps)});
    for (std::size_t k = 0; k < table.functions.size(); ++k) {
      const runtime::unfolded_function& fit = table.functions[k];
      std::string summary = "chi2 " + exact_text(fit.chi2) + "; degrees of freedom " +
                            std::to_string(fit.degrees_of_freedom) + "; parameters";
      for (const double parameter : fit.parameters)
        summary.append(" ").append(exact_text(parameter));
      table.notes.push_back({numbered("fit", k), summary});

      for (std::size_t i = 0; i < fit.values.size(); ++i) {
        if (!fit.values[i]) continue;
        const runtime::corrected_value& v = *fit.values[i];
        const std::array cells{v.measured.value, v.born.value,  v.born.error,
                               v.measured.error, v.paper_error, v.curve};
        for (std::size_t n = 0; n < width(); ++n)
          table.results[i].cells[point_columns + k * width() + n] = cells[n];
      }
    }
  }

  experiment beams_;
  material_choice material_;
  quantity_choice quantity_;
  bool details_;
  cross_section_units units_;
  target_choice target_;
  correlated_errors correlated_;
  unfolding_options chosen_;
  response_source source_;
  std::vector<model_variation> variations_;
};

}  // namespace polrad::detail::by_name
