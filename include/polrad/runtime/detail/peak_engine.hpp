/// The process `elastic`.
#pragma once

#include <cmath>
#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include <polrad/runtime/detail/material_choice.hpp>
#include <polrad/runtime/detail/redundancy.hpp>
#include <polrad/runtime/detail/units.hpp>

namespace polrad::detail::by_name {

class peak_engine final : public engine {
 public:
  /// It has the columns of a target of spin `shown`, whatever its own.
  POLRAD_COLD peak_engine(const runtime::configuration& options, std::optional<spin> shown)
      : target_(for_set(choose_target(options.text("target")), options.text("models"))),
        shown_(static_cast<std::size_t>(shown.value_or(spin_of(target_)))),
        w2_cut_(options.number("w2-cut")),
        material_(options) {
    for (const runtime::option& each : options.process().options) {
      if (each.group.empty() && options.given(each.name))
        throw argument_error("the elastic peak of a target at rest takes no --" + each.name);
    }

    const runtime_model_set set = choose_models(target_, options);
    compute_ = std::visit(
        [&]<target_policy Target>(const Target& target) {
          return by_spin<Target::spin>::peak(target, set, options);
        },
        target_);

    takes_settings = true;
    for (const char* name : {"E", "theta", "W2_cut"}) add_column(name);
    visit(nullptr, [this](const std::string& name, std::optional<double>) { add_column(name); });
    for (const model_description& each : set.describe()) {
      if (each.quantity.starts_with("elastic") || each.quantity.starts_with("vacuum"))
        notes.push_back(model_note(each.quantity, each.info));
    }
    material_.describe(notes);
    notes.push_back({"units",
                     "GeV; degrees; dsigma/dOmega in nb/sr per nucleus; sigma = u + P_L P_N p + "
                     "Q_N q"});
  }

  void evaluate(const runtime::point& given, const kinematics* /*lepton*/,
                runtime::result& into) const override {
    into.cells[2] = given.q2;
    into.cells[point_columns] = given.beam;
    into.cells[point_columns + 1] = given.theta;
    into.cells[point_columns + 2] = given.w2_cut ? given.w2_cut : w2_cut_;
  }

  void evaluate_setting(const runtime::point& given, const beam& beams,
                        runtime::result& into) const override {
    into.cells[point_columns] = beams.energy();
    const double mass = content_of(target_).mass;
    const elastic_peak_point point{beams,
                                   angle_of(given, beams, mass, into.warnings),
                                   needed("W2_cut", given.w2_cut ? given.w2_cut : w2_cut_),
                                   {},
                                   {},
                                   material_.cell_for(given)};
    add_new(into.warnings, material_.warnings());
    into.cells[point_columns + 1] = given.theta.value_or(point.theta / radians_per_degree);

    outcome<peak_values> found = compute_(point);
    into.status = found.status;
    into.message = std::move(found.message);
    if (!found.result) return;
    into.cells[0] = mass / constants::nucleon_mass;
    into.cells[1] = found.result->q2 / (2 * mass * beams.energy());
    into.cells[2] = found.result->q2;
    std::size_t next = point_columns + 3;
    visit(&*found.result,
          [&](const std::string&, std::optional<double> value) { into.cells[next++] = value; });
    add_new(into.warnings, found.result->warnings);
  }

 private:
  /// θ if it is given, and then Q² is checked.
  static double angle_of(const runtime::point& given, const beam& beams, double mass,
                         std::vector<warning>& warnings) {
    if (given.x || given.y || given.w || given.w2 || given.nu || given.eprime)
      throw argument_error("a point on the elastic peak takes theta or Q2 and no other variable");
    if (!given.theta) return elastic_angle(beams, mass, needed("theta or Q2", given.q2));
    const double theta = *given.theta * radians_per_degree;
    if (!given.q2) return theta;
    const double own = elastic_q2(beams, mass, theta);
    const double miss = std::abs(std::log(*given.q2 / own));
    if (!(miss <= std::log1p(largest_mismatch))) {
      throw argument_error("Q2 is " + text(*given.q2, 4) + " but theta gives " + text(own, 4) +
                           " at this beam and target");
    }
    if (miss > std::log1p(usual_mismatch)) {
      warnings.push_back({warning_kind::doubtful_input,
                          "Q2 differs by more than 8 % from what theta gives; theta is used"});
    }
    return theta;
  }

  /// Calls `column(name, value)` in the order of the output. `found` is null for the names alone.
  template <std::invocable<const std::string&, std::optional<double>> Visitor>
  void visit(const peak_values* found, const Visitor& column) const {
    const peak_values none;
    const peak_values& r = found != nullptr ? *found : none;
    const auto rank = static_cast<std::size_t>(spin_of(target_));
    const auto cell = [&](const std::string& name, bool exists, double value) {
      column(name, exists ? std::optional(value) : std::nullopt);
    };
    column("Eprime", r.e_prime);
    for (std::size_t k = 0; k <= shown_; ++k) {
      const std::string suffix{'_', "upq"[k]};
      cell("born" + suffix, k <= rank, r.born[k].value);
      cell("observed" + suffix, k <= rank, r.observed[k].value);
      cell("error" + suffix, k <= rank, r.observed[k].error);
    }

    const double born = r.born[0].value;
    const bool has_born = born > 0;
    const bool has_spin = has_born && rank > 0 && r.observed[0].value != 0;
    const estimate factor = has_born ? r.rc_factor() : estimate{};
    const estimate asymmetry = has_spin ? r.observed_asymmetry() : estimate{};
    cell("rc_factor", has_born, factor.value);
    cell("rc_factor_error", has_born, factor.error);
    if (shown_ > 0) {
      cell("asym_born", has_spin, has_spin ? r.born_asymmetry().value : 0);
      cell("asym_observed", has_spin, asymmetry.value);
      cell("asym_observed_error", has_spin, asymmetry.error);
    }
    column("delta_soft", r.soft.total());
    column("delta_vacuum", r.vacuum);
    cell("delta_hard", has_born, has_born ? r.hard_photons[0].value / born : 0);
    if (!material_.given()) return;
    cell("external_factor", has_born, has_born ? r.folded[0].value / born : 0);
    column("ionisation_factor", r.ionisation);
  }

  any_target target_;
  std::size_t shown_;
  std::optional<double> w2_cut_;
  material_choice material_;
  peak_function compute_;
};

}  // namespace polrad::detail::by_name
