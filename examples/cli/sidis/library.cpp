#include "library.hpp"

#include <numbers>
#include <variant>

#include <polrad/semi_inclusive/calculator.hpp>

#include "../choice.hpp"
#include "../model_choice.hpp"
#include "../quadrature_choice.hpp"
#include "fragmentation.hpp"

namespace polrad::cli {
namespace {

hadron choose_hadron(const char* option, const std::string& name) {
  return choose<hadron>(option, name,
                        {{"pi+", hadron::pi_plus},
                         {"pi-", hadron::pi_minus},
                         {"pi0", hadron::pi_zero},
                         {"k+", hadron::k_plus},
                         {"k-", hadron::k_minus},
                         {"k0", hadron::k_zero},
                         {"k0bar", hadron::k_zero_bar},
                         {"p", hadron::proton},
                         {"pbar", hadron::antiproton},
                         {"pi-diff", hadron::pi_difference}});
}

semi_inclusive_options library_options(const sidis_settings& settings) {
  semi_inclusive_options chosen{.tolerance = settings.common.tolerance,
                                .exponentiate = settings.exponentiate};
  chosen.z_exchange = settings.z_exchange;
  if (settings.angles.empty()) return chosen;
  const double low = settings.angles.at(0);
  const double high = settings.angles.at(1);
  if (!(0 <= low && low < high && high <= 180)) {
    throw argument_error("--hadron-angles needs 0 <= least < greatest <= 180 degrees");
  }
  if (settings.common.target_beam > 0) {
    throw argument_error("--hadron-angles needs a target at rest; leave out --target-beam");
  }
  chosen.min_angle = low / 180 * std::numbers::pi;
  chosen.max_angle = high / 180 * std::numbers::pi;
  return chosen;
}

runtime_model_set parton_models(const any_target& target, const model_settings& settings) {
  const auto refuse = [](const std::string& option) {
    throw argument_error(option + " has no bearing on sidis; it takes --partons and --helicities");
  };
  for (const auto& [option, value] : settings.replacements) {
    if (option != "--partons" && option != "--helicities") refuse(option);
  }
  if (settings.fermi_momentum) refuse("--fermi-momentum");
  return choose_models(target, settings);
}

}  // namespace

hadron_calculator make_hadron_calculator(const sidis_settings& settings,
                                         const oblique& polarization, bool second) {
  const hadron first = choose_hadron("--hadron", settings.hadron);
  const hadron detected = second ? choose_hadron("--ratio-to", settings.ratio_to) : first;
  if (settings.fragmentation != sidis_settings{}.fragmentation &&
      detail::data_of(first).family != detail::data_of(detected).family) {
    throw argument_error("--ratio-to: a fragmentation file serves one family of hadrons only");
  }
  const any_fragmentation fragmentation = choose_fragmentation(settings.fragmentation, detected);
  const any_target chosen = choose_target(settings.common.target);
  runtime_model_set set = parton_models(chosen, settings.common.models);

  hadron_calculator made;
  made.polarized = !std::holds_alternative<nucleus<spin::zero>>(chosen);
  const auto describe = [&made](const char* quantity, const model_info& info) {
    made.models += model_line(quantity, info);
  };
  detail::for_each_input<detail::slot::densities, detail::slot::helicities, detail::slot::vacuum>(
      set, describe);
  describe("fragmentation", fragmentation.info());

  // The parton model sees only a target's nucleons, so one type of calculator serves every spin.
  const auto target = std::visit(
      [](const auto& any) {
        return nucleus<spin::half>{any.z, any.a, any.mass, any.proton_polarization,
                                   any.neutron_polarization};
      },
      chosen);
  if (!made.polarized) {
    set = set.with(helicities([](double, double) { return partons{}; }));
  }
  const oblique axis = made.polarized ? polarization : oblique(longitudinal{});
  const auto with = [&]<quadrature_policy Quadrature>(const Quadrature& rule) {
    const semi_inclusive rc(target, axis, detected, set, fragmentation, rule,
                            library_options(settings));
    made.evaluate = [rc](const semi_inclusive_point& point) { return rc.evaluate(point); };
    if (detail::max_splits_of(rule) == 0) made.panels = rule.panels;
    return made;
  };

  // The integrals are nested up to fourfold, so the rules have fewer panels than in `compute`.
  return with_quadrature(settings.common, {.gauss = 2, .simpson = 8, .newton_cotes = 2}, with);
}

}  // namespace polrad::cli
