/// The process `sidis`.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <polrad/runtime/detail/azimuthal_engine.hpp>
#include <polrad/runtime/detail/cross_section_units.hpp>
#include <polrad/runtime/detail/hadron_choice.hpp>

namespace polrad::detail::by_name {

class hadron_engine final : public engine {
 public:
  POLRAD_COLD explicit hadron_engine(const runtime::configuration& options)
      : rc_(make_hadron_calculator(options, "hadron")),
        other_name_(options.text("ratio-to")),
        above_z_(options.given("z-min")),
        y_max_(options.number("y-max")),
        z_max_(options.number("z-max")) {
    if (z_max_ && !above_z_) throw argument_error("--z-max needs --z-min");
    if (!other_name_.empty()) other_ = make_hadron_calculator(options, "ratio-to");
    const std::vector<double> z = hadron_variables.front().listed(options);
    if (z.size() == 1) z_ = z.front();

    using v = row_values;
    layout_ = {{"born_u", &v::born_u},
               {"observed_u", &v::observed_u},
               {"born_p", &v::born_p},
               {"observed_p", &v::observed_p},
               {"asym_born", &v::asym_born},
               {"asym_observed", &v::asym_observed},
               {"rc_factor", &v::rc_factor},
               {"error_u", &v::observed_u, &estimate::error},
               {"error_p", &v::observed_p, &estimate::error},
               {"asym_observed_error", &v::asym_observed, &estimate::error},
               {"rc_factor_error", &v::rc_factor, &estimate::error}};
    if (options.flag("z-exchange"))
      layout_.insert(layout_.end(), {{"born_l", &v::beam_spin}, {"born_t", &v::target_spin}});
    if (other_) {
      layout_.insert(layout_.end(),
                     {{"ratio_born", &v::ratio_born},
                      {"ratio_observed", &v::ratio_observed},
                      {"ratio_observed_error", &v::ratio_observed, &estimate::error}});
    }
    add_column("z");
    for (const column& each : layout_) {
      const std::string name = each.name;
      add_column(name, name[name.size() - 2] == '_');  // those of a part
    }
    panels = hadron_panels.for_rule(options);
    notes = rc_.models;
    notes.push_back({"units", units(options)});
  }

  void evaluate(const runtime::point& given, const kinematics* lepton,
                runtime::result& into) const override {
    std::size_t next = point_columns;
    const std::optional<double> z = given.z ? given.z : z_;
    into.cells[next++] = z;
    if (lepton == nullptr) return;
    if (!z) {
      into.status = status::bad_input;
      into.message = "z is missing: give the point its own or the options one value of z or z-min";
      return;
    }
    row_values values;
    try {
      fill({*lepton, *z, above_z_, y_max_, z_max_.value_or(1)}, values, into);
    } catch (const model_error& cause) {
      into.status = status::model_failure;
      into.message = cause.what();
    }
    for (const column& each : layout_) {
      const std::optional<estimate>& found = values.*each.source;
      into.cells[next++] = found ? std::optional((*found).*each.member) : std::nullopt;
    }
  }

 private:
  /// What a row has to say; whatever does not exist stays empty.
  struct row_values {
    std::optional<estimate> born_u, observed_u, born_p, observed_p;
    std::optional<estimate> asym_born, asym_observed, rc_factor;
    std::optional<estimate> beam_spin, target_spin;
    std::optional<estimate> ratio_born, ratio_observed;
  };

  struct column {
    const char* name;
    std::optional<estimate> row_values::*source;
    double estimate::*member = &estimate::value;
  };

  std::string units(const runtime::configuration& options) const {
    const cross_section_units chosen_units(options);
    if (y_max_ && options.text("cross-section") != "dxdy")
      throw argument_error("--y-max integrates over y, so it takes no --cross-section");
    const std::string sigma =
        y_max_ ? (above_z_ ? "dsigma/dx" : "d2sigma/dxdz") + (" in nb per " + options.text("per"))
               : chosen_units.in_words(above_z_ ? "d2sigma/" : "d3sigma/", above_z_ ? "" : "dz");
    return "GeV; " + sigma +
           (z_max_     ? " from z to --z-max"
            : above_z_ ? " above z"
                       : "") +
           (y_max_ ? " from y to --y-max" : "") + "; sigma = u + P_L P_N p";
  }

  void fill(const semi_inclusive_point& point, row_values& values, runtime::result& into) const {
    const auto [state, message, r] = rc_.evaluate(point);
    into.status = state;
    into.message = message;
    if (!r) return;
    into.warnings.insert(into.warnings.end(), r->warnings.begin(), r->warnings.end());
    values.born_u = r->born.unpolarized();
    values.observed_u = r->observed.unpolarized();
    values.beam_spin = r->z_exchange.beam_spin();
    if (rc_.polarized) {
      values.born_p = r->born.vector();
      values.observed_p = r->observed.vector();
      values.target_spin = r->z_exchange.target_spin();
    }
    if (!(r->born.unpolarized().value > 0)) return;
    values.rc_factor = r->rc_factor();
    if (rc_.polarized) {
      values.asym_born = r->born_asymmetry();
      values.asym_observed = r->observed_asymmetry();
    }
    if (!other_) return;

    const outcome<hadron_result> other = other_->evaluate(point);
    if (other.result && other.result->born.unpolarized().value > 0) {
      values.ratio_born = r->born_ratio_to(*other.result);
      values.ratio_observed = r->observed_ratio_to(*other.result);
    }
    if (other.ok() || state != status::ok) return;
    into.status = other.status;
    into.message = other_name_ + ": " + other.message;
  }

  hadron_calculator rc_;
  std::optional<hadron_calculator> other_;
  std::string other_name_;
  bool above_z_;
  std::optional<double> y_max_;
  std::optional<double> z_max_;
  std::optional<double> z_;
  std::vector<column> layout_;
};

POLRAD_RUNTIME_UNIT std::unique_ptr<engine> make_hadron_engine(
    const runtime::configuration& options) {
  if (options.flag("azimuthal")) return std::make_unique<azimuthal_engine>(options);
  return std::make_unique<hadron_engine>(options);
}

}  // namespace polrad::detail::by_name
