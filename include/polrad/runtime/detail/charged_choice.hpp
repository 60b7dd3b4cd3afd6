/// From the option `charged-current` to the library's calculator.
#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <polrad/electroweak/charged_current.hpp>
#include <polrad/runtime/detail/experiment.hpp>
#include <polrad/runtime/detail/inclusive_values.hpp>
#include <polrad/runtime/detail/quadrature_choice.hpp>
#include <polrad/runtime/detail/units.hpp>

namespace polrad::detail::by_name {

inline outcome<point_values> to_values(outcome<charged_current_result> found, bool polarized) {
  if (!found.result) return {found.status, std::move(found.message)};
  charged_current_result& r = *found.result;
  point_values values;
  for (std::size_t k = 0; k < r.born.size(); k += polarized ? 1 : 2) {
    values.parts[static_cast<std::size_t>(r.born.kinds[k])] = {
        .born = r.born[k].value,
        .inelastic = r.inelastic[k].value,
        .observed = r.observed[k],
        .virtual_and_soft = r.virtual_and_soft[k].value};
  }
  values.warnings = std::move(r.warnings);
  if (r.born[0].value > 0) {
    values.rc_factor = r.rc_factor();
    values.beam_asymmetry = {ratio(r.born.beam_spin(), r.born[0]),
                             ratio(r.observed.beam_spin(), r.observed[0])};
  }
  if (r.born[0].value > 0 && polarized) {
    values.born_asymmetry = asymmetry_of(r.born);
    values.observed_asymmetry = asymmetry_of(r.observed);
    values.target_asymmetry = {r.born_target_asymmetry(), r.observed_target_asymmetry()};
  }
  return {found.status, std::move(found.message), std::move(values)};
}

/// Appends the models and the variables to `notes`.
POLRAD_COLD inline inclusive_function charged_function(const any_target& target,
                                                       const runtime::configuration& options,
                                                       std::vector<runtime::note>& notes) {
  for (const model_option& each : replacing_options) {
    if (each.functions == flavour_names || !options.given(each.name)) continue;
    throw argument_error(
        "--" + std::string(each.name) +
        " has no bearing on --charged-current; it takes --partons and --helicities");
  }
  const bool polarized = spin_of(target) != spin::zero;
  const bool by_hadrons = options.text("variables") == "hadrons";
  const runtime_model_set set = choose_models(target, options);
  const charged_current rc =
      (polarized ? charged_current(content_of(target), chosen_axis(options), set)
                 : charged_current(content_of(target), unpolarized{}, set))
          .with({options.number("tolerance"), !options.flag("no-exponentiation"),
                 by_hadrons ? charged_variables::hadrons : charged_variables::neutrino,
                 options.number("beam-hole"), options.number("w-mass"),
                 options.number("fermi-constant")});
  for_each_input<slot::densities, slot::helicities>(
      set, [&notes](const char* quantity, const model_info& info) {
        notes.push_back(model_note(quantity, info));
      });
  notes.push_back({"variables", by_hadrons ? "x, y and Q2 of the hadrons, by Jacquet and Blondel"
                                           : "x, y and Q2 of the neutrino"});
  return [polarized, own = with_quadrature(options, inclusive_panels,
                                           [&rc]<quadrature_policy Rule>(const Rule& rule) {
                                             return rc.with(rule);
                                           })](const kinematics& point) {
    return to_values(own.evaluate(point), polarized);
  };
}

}  // namespace polrad::detail::by_name
