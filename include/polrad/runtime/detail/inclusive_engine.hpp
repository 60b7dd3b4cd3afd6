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

#include <polrad/runtime/detail/charged_choice.hpp>
#include <polrad/runtime/detail/cross_section_units.hpp>
#include <polrad/runtime/detail/quadrature_choice.hpp>
#include <polrad/runtime/detail/target_content.hpp>
#include <polrad/runtime/detail/uncertainty_columns.hpp>
#include <polrad/runtime/detail/units.hpp>
#include <polrad/runtime/detail/variation_choice.hpp>

namespace polrad::detail::by_name {

class inclusive_engine final : public engine {
 public:
  /// It has the columns of a target of spin `shown`, whatever its own.
  POLRAD_COLD inclusive_engine(const runtime::configuration& options, std::optional<spin> shown,
                               const model_change& change)
      : weak_(options.flag("electroweak")),
        charged_(options.flag("charged-current")),
        second_order_(options.text("order") == "2"),
        details_(weak_ || options.flag("details")),
        coulomb_(options.flag("coulomb")),
        compound_(is_compound_target(options.text("target"))),
        material_(options),
        channels_(options.flag("channels") || material_.given()),
        born_peak_(
            channels_ || options.text("models") == "world" ||
            options.text("quasielastic") == "scaling" ||
            (options.text("quasielastic") == "fermi-gas" && (coulomb_ || options.flag("resum")))) {
    if (charged_) {
      make_charged(options);
    } else if (compound_ || coulomb_ || material_.given()) {
      make_thick(options, change);
    } else {
      const target_choice one = content_for(options, material_).components.front().nucleus;
      const runtime_model_set set = models_of(one.target, options, change);
      thin_ = std::visit(
          [&]<target_policy Target>(const Target& target) {
            if (options.flag("uncertainty")) {
              const auto rc = thick_calculator<Target::spin>(target, set, options);
              doubt_.emplace(rc, chosen_variations(rc, one.target, options));
            }
            return by_spin<Target::spin>::function(target, set, options);
          },
          one.target);
      own_rank_ = static_cast<std::size_t>(spin_of(one.target));
      nucleons = one.nucleons;
      if (!weak_) whole_mass = content_of(one.target).mass;
      notes = model_notes(set.describe());
    }
    rank_ = shown ? static_cast<std::size_t>(*shown) : own_rank_;

    panels = inclusive_panels.for_rule(options);
    add_column("W2");
    visit({}, [this](const std::string& name, char part, std::optional<double>) {
      add_column(part == '\0' ? name : name + '_' + part, part != '\0');
    });
    if (doubt_) {
      for (std::string& name : uncertainty_columns(*doubt_, has(part::vector)))
        add_column(std::move(name));
    }
    material_.describe(notes);
    notes.push_back({"units", "GeV; " + cross_section_units(options).in_words("d2sigma/", "") +
                                  "; sigma = u + P_L P_N p" + (charged_ ? "" : " + Q_N q") +
                                  (has(part::beam_spin) ? " + P_L l + P_N t" : "")});
  }

  void evaluate(const runtime::point& given, const kinematics* lepton,
                runtime::result& into) const override {
    if (lepton == nullptr) return;
    std::size_t next = point_columns;
    into.cells[next++] = lepton->w2();
    outcome<point_values> found = thin_ ? thin_(*lepton) : thick(given, *lepton);
    add_new(into.warnings, material_.warnings());
    into.status = found.status;
    into.message = std::move(found.message);
    if (!found.result) return;
    visit(*found.result,
          [&](const char*, char, std::optional<double> value) { into.cells[next++] = value; });
    if (doubt_ && found.result->rc_factor) {
      std::optional<model_uncertainty> own;
      if (!thin_ && material_.depends_on(given)) own = doubt_->with(material_.cell_for(given));
      add_uncertainty(own ? *own : *doubt_, *lepton, *found.result, has(part::vector), next, into);
    }
    for (warning& each : found.result->warnings) into.warnings.push_back(std::move(each));
  }

  /// That of the target, if it is one nucleus whose Born term reaches below the pion threshold.
  std::optional<double> moving_mass() const {
    return moving_ && !compound_ ? whole_mass : std::nullopt;
  }

  const std::vector<double>& w2_breaks() const { return declared_.breaks().w2; }

 private:
  runtime_model_set models_of(const any_target& target, const runtime::configuration& options,
                              const model_change& change) {
    const runtime_model_set set = tabulated_if_wanted(choose_models(target, options), options);
    moving_ =
        has_fermi_motion(set) || (holds<slot::response>(set) && !options.flag("only-inelastic"));
    declared_.add<slot::f2, slot::f1, slot::g1, slot::g2>(set);
    return change ? change(set, options) : set;
  }

  void make_charged(const runtime::configuration& options) {
    if (compound_) throw argument_error("--charged-current takes no compound target");
    const target_choice one = content_for(options, material_).components.front().nucleus;
    thin_ = charged_function(one.target, options, notes);
    own_rank_ = static_cast<std::size_t>(spin_of(one.target));
    nucleons = one.nucleons;
    born_peak_ = false;
  }

  /// One nucleus in a material is a mixture too.
  void make_thick(const runtime::configuration& options, const model_change& change) {
    if (weak_ || options.text("quadrature") != "adaptive") {
      throw argument_error(std::string(weak_ ? "--electroweak" : "a fixed --quadrature") +
                           " takes no material, Coulomb field or compound target");
    }
    const target_content content = content_for(options, material_);
    nucleons = content.nucleons;
    if (options.flag("uncertainty")) doubt_.emplace();
    for (const target_component& each : content.components) {
      const bool first = &each == content.components.data();
      const runtime::configuration own =
          first ? options : for_spectator(options, each.nucleus.target);
      const runtime_model_set set = models_of(each.nucleus.target, own, change);
      std::visit(
          [&]<target_policy Target>(const Target& target) {
            const auto rc = thick_calculator<Target::spin>(target, set, own).with(each.geometry);
            const double nuclei = each.nuclei * each.nucleus.nucleons / target.a;
            mixture_.add(rc, nuclei, each.polarization);
            if (doubt_)
              doubt_->add(rc, chosen_variations(rc, each.nucleus.target, own, first), nuclei,
                          each.polarization);
          },
          each.nucleus.target);
      if (each.polarization != 0)
        notes.push_back(
            {"polarization of " + each.nucleus.name, text(each.polarization, 4) + " of that of " +
                                                         content.components.front().nucleus.name});
      for (runtime::note& line : model_notes(set.describe())) {
        if (compound_) line.key += " of " + each.nucleus.name;
        if (std::none_of(notes.begin(), notes.end(),
                         [&](const runtime::note& known) { return known.key == line.key; }))
          notes.push_back(std::move(line));
      }
    }
    own_rank_ = static_cast<std::size_t>(spin_of(content.components.front().nucleus.target));
    whole_mass = mixture_.heaviest().mass;
  }

  outcome<point_values> thick(const runtime::point& given, const kinematics& point) const {
    std::optional<target_mixture> own;
    try {
      if (material_.depends_on(given)) own = mixture_.with(material_.cell_for(given));
    } catch (const argument_error& cause) {
      return {status::bad_input, cause.what()};
    }
    const target_mixture& all = own ? *own : mixture_;
    outcome<mixture_result> found =
        given.in_spectrum ? all.evaluate_in_spectrum(point) : all.evaluate(point);
    outcome<point_values> values = own_rank_ == 0 ? to_values<spin::zero>(std::move(found))
                                                  : to_values<spin::one>(std::move(found));
    for (std::size_t k = own_rank_ + 1; values.result && k < 3; ++k)
      values.result->parts[k].reset();
    return values;
  }

  bool has(part kind) const {
    if (kind == part::beam_spin) return weak_ || charged_;
    if (kind == part::target_spin) return (weak_ || charged_) && rank_ > 0;
    if (kind == part::tensor && charged_) return false;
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
      if (!charged_) {
        term("elastic", own.elastic);
        term("quasielastic", own.quasielastic);
      }
      term("observed", own.observed.value);
      term("error", own.observed.error);
      if (second_order_) {
        term("inelastic2", own.second_order[0]);
        term("elastic2", own.second_order[1]);
        term("quasielastic2", own.second_order[2]);
      }
      if (born_peak_) term("born_quasielastic", own.born_quasielastic);
      if (channels_) {
        term("observed_inelastic", own.channels[0]);
        term("observed_quasielastic", own.channels[1]);
        term("observed_elastic", own.channels[2]);
      }
      if (coulomb_ || material_.given()) term("internal", own.internal);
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
      if (!charged_) column("depolarization", '\0', values.depolarization);
    }
    ratio("rc_factor_error", values.rc_factor, &estimate::error);
    if (has(part::vector))
      ratio("asym_observed_error", values.observed_asymmetry, &estimate::error);
    if (coulomb_) column("coulomb_factor", '\0', values.coulomb_factor);
    if (compound_) {
      ratio("dilution", values.dilution);
      ratio("dilution_error", values.dilution, &estimate::error);
      ratio("dilution_born", values.born_dilution);
    }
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
    for (std::size_t k = 0; second_order_ && k < values.parts.size(); ++k) {
      const std::optional<part_values>& own = values.parts[k];
      if (has(static_cast<part>(k)))
        column("singlet_pairs", "upqlt"[k], own ? std::optional(own->singlet_pairs) : std::nullopt);
    }
  }

  bool weak_;
  bool charged_;
  bool second_order_;
  bool details_;
  bool coulomb_;
  bool compound_;
  material_choice material_;
  bool channels_;
  bool born_peak_;  ///< whether the Born cross section may hold a quasi-elastic peak
  bool moving_ = false;
  declarations declared_;
  std::size_t own_rank_ = 0;
  std::size_t rank_ = 0;  ///< of the columns

  /// One of the two is in use.
  inclusive_function thin_;
  target_mixture mixture_;

  std::optional<model_uncertainty> doubt_;
};

}  // namespace polrad::detail::by_name
