/// The inclusive calculators of a target of one spin.
#pragma once

#include <optional>

#include <polrad/elastic_peak/calculator.hpp>
#include <polrad/electroweak/calculator.hpp>
#include <polrad/inclusive/methods.hpp>
#include <polrad/runtime/detail/experiment.hpp>
#include <polrad/runtime/detail/quadrature_choice.hpp>
#include <polrad/runtime/detail/units.hpp>

namespace polrad::detail::by_name {

POLRAD_COLD inline electroweak_options chosen_electroweak(const runtime::configuration& options) {
  electroweak_parameters masses;
  masses.w_mass = options.number("w-mass").value();
  masses.z_mass = options.number("z-mass").value();
  masses.higgs_mass = options.number("higgs-mass").value();
  masses.quark_masses.back() = options.number("top-mass").value();
  return {masses, options.flag("only-qed"), options.flag("only-lepton"),
          chosen("quark-line", options.text("quark-line"), quark_lines)};
}

template <spin J>
typename by_spin<J>::with_adaptive_rule by_spin<J>::adaptive_calculator(
    const nucleus<J>& target, const runtime_model_set& set, const runtime::configuration& options) {
  with_adaptive_rule rc(
      target, chosen_axis(options), set, {},
      {.tolerance = options.number("tolerance"),
       .exponentiate = !options.flag("no-exponentiation"),
       .only_inelastic = options.flag("only-inelastic"),
       .inelasticity_cut = options.number("inelasticity-cut"),
       .resum = options.flag("resum"),
       .true_w_min = options.has("true-w-min") ? options.number("true-w-min") : std::nullopt,
       .singlet_pairs = !options.flag("no-singlet-pairs")});
  if (options.text("method") == "approx") rc = rc.with(ultrarelativistic{});
  if (options.text("order") == "2") rc = rc.with(polrad::second_order{});
  return rc;
}

template <spin J>
inclusive_function by_spin<J>::function(const nucleus<J>& target, const runtime_model_set& set,
                                        const runtime::configuration& options) {
  const auto with =
      [&]<quadrature_policy Quadrature>(const Quadrature& rule) -> inclusive_function {
    const auto rc = adaptive_calculator(target, set, options).with(rule);
    if (!options.flag("electroweak"))
      return [rc](const kinematics& point) { return to_values<J>(rc.evaluate(point)); };
    return [weak = polrad::electroweak(rc, chosen_electroweak(options))](const kinematics& point) {
      return to_values<J>(weak.evaluate(point));
    };
  };
  return with_quadrature(options, inclusive_panels, with);
}

template <spin J>
peak_function by_spin<J>::peak(const nucleus<J>& target, const runtime_model_set& set,
                               const runtime::configuration& options) {
  const with_adaptive_rule physics(target, chosen_axis(options), set, {},
                                   {.tolerance = options.number("tolerance"),
                                    .exponentiate = !options.flag("no-exponentiation")});
  const elastic_peak rc(physics,
                        {chosen("soft-photons", options.text("soft-photons"), soft_photon_schemes),
                         options.flag("ionisation")});
  return [rc](const elastic_peak_point& point) { return to_values(rc.evaluate(point)); };
}

}  // namespace polrad::detail::by_name
