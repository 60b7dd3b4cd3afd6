/// The process `compute`: its columns, and the choice of its calculator.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include <polrad/models/tabulated.hpp>
#include <polrad/runtime/detail/cross_section_units.hpp>
#include <polrad/runtime/detail/quadrature_choice.hpp>
#include <polrad/runtime/detail/units.hpp>

namespace polrad::detail::by_name {

class inclusive_engine final : public engine {
 public:
  /// It has the columns of a target of spin `shown`, whatever its own.
  POLRAD_COLD inclusive_engine(const runtime::configuration& options, spin shown,
                               const model_change& change)
      : weak_(options.flag("electroweak")),
        second_order_(options.text("order") == "2"),
        details_(weak_ || options.flag("details")),
        rank_(static_cast<std::size_t>(shown)) {
    const any_target chosen_target = choose_target(options.text("target"));
    runtime_model_set set = choose_models(chosen_target, options);
    if (wants_tables(options))
      set = tabulate(set, std::clamp(options.number("tolerance").value() / 20, 1e-11, 1e-5));
    if (change) set = change(set);
    compute_ = std::visit(
        [&]<target_policy Target>(const Target& target) {
          return by_spin<Target::spin>::function(target, set, options);
        },
        chosen_target);

    panels = inclusive_panels.for_rule(options);
    add_column("W2");
    visit({}, [this](const std::string& name, char part, std::optional<double>) {
      add_column(part == '\0' ? name : name + '_' + part, part != '\0');
    });
    notes = model_notes(set.describe());
    notes.push_back({"units", "GeV; " + cross_section_units(options).in_words("d2sigma/", "") +
                                  "; sigma = u + P_L P_N p + Q_N q" +
                                  (weak_ ? " + P_L l + P_N t" : "")});
  }

  void evaluate(const runtime::point& /*given*/, const kinematics* lepton,
                runtime::result& into) const override {
    if (lepton == nullptr) return;
    std::size_t next = point_columns;
    into.cells[next++] = lepton->w2();
    outcome<point_values> found = compute_(*lepton);
    into.status = found.status;
    into.message = std::move(found.message);
    if (!found.result) return;
    visit(*found.result,
          [&](const char*, char, std::optional<double> value) { into.cells[next++] = value; });
    for (warning& each : found.result->warnings) into.warnings.push_back(std::move(each));
  }

 private:
  /// The choice depends on the options alone, so that a row's digits do not depend on other rows.
  static bool wants_tables(const runtime::configuration& options) {
    if (options.text("tabulate") != "auto") return options.text("tabulate") == "yes";
    return (options.text("models") == "grv94" || options.given("partons")) &&
           options.number("tolerance").value() >= 1e-5 && options.text("quadrature") == "adaptive";
  }

  bool has(part kind) const {
    if (kind == part::beam_spin) return weak_;
    if (kind == part::target_spin) return weak_ && rank_ > 0;
    return static_cast<std::size_t>(kind) <= rank_;
  }

  /// Calls `column(name, part's letter or 0, value)` in the order of the output.
  template <std::invocable<const char*, char, std::optional<double>> Visitor>
  void visit(const point_values& values, const Visitor& column) const {
    for (std::size_t k = 0; k < values.parts.size(); ++k) {
      if (!has(static_cast<part>(k))) continue;
      const part_values own = values.parts[k].value_or(part_values{});
      const auto term = [&](const char* name, double value) {
        column(name, "upqlt"[k], values.parts[k] ? std::optional(value) : std::nullopt);
      };
      term("born", own.born);
      term("inelastic", own.inelastic);
      term("elastic", own.elastic);
      term("quasielastic", own.quasielastic);
      term("observed", own.observed.value);
      term("error", own.observed.error);
      if (second_order_) {
        term("inelastic2", own.second_order[0]);
        term("elastic2", own.second_order[1]);
        term("quasielastic2", own.second_order[2]);
      }
      if (details_) term("virtual_and_soft", own.virtual_and_soft);
      for (std::size_t n = 0; weak_ && n < weak_term_names.size(); ++n)
        term(weak_term_names[n], own.weak[n]);
    }

    const auto ratio = [&](const char* name, const std::optional<estimate>& found,
                           double estimate::*member = &estimate::value) {
      column(name, '\0', found ? std::optional((*found).*member) : std::nullopt);
    };
    ratio("rc_factor", values.rc_factor);
    if (has(part::vector)) {
      ratio("asym_born", values.born_asymmetry);
      ratio("asym_observed", values.observed_asymmetry);
      column("depolarization", '\0', values.depolarization);
    }
    ratio("rc_factor_error", values.rc_factor, &estimate::error);
    if (has(part::vector))
      ratio("asym_observed_error", values.observed_asymmetry, &estimate::error);
    if (has(part::beam_spin)) {
      ratio("asym_beam_born", values.beam_asymmetry.born);
      ratio("asym_beam_observed", values.beam_asymmetry.observed);
      ratio("asym_beam_observed_error", values.beam_asymmetry.observed, &estimate::error);
    }
    if (has(part::target_spin)) {
      ratio("asym_target_born", values.target_asymmetry.born);
      ratio("asym_target_observed", values.target_asymmetry.observed);
      ratio("asym_target_observed_error", values.target_asymmetry.observed, &estimate::error);
    }
  }

  bool weak_;
  bool second_order_;
  bool details_;
  std::size_t rank_;
  inclusive_function compute_;
};

}  // namespace polrad::detail::by_name
