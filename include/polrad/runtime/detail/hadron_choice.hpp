/// From the options of `sidis` to the library's semi-inclusive calculator.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <polrad/runtime/detail/experiment.hpp>
#include <polrad/runtime/detail/fragmentation.hpp>
#include <polrad/runtime/detail/quadrature_choice.hpp>
#include <polrad/runtime/detail/units.hpp>
#include <polrad/semi_inclusive/calculator.hpp>

namespace polrad::detail::by_name {

using hadron_result = semi_inclusive_result<parts<estimate, part::unpolarized, part::vector>>;

struct hadron_calculator {
  /// Threads may call this at once.
  std::function<outcome<hadron_result>(const semi_inclusive_point&)> evaluate;
  bool polarized = true;  ///< if not, the vector parts mean nothing
  std::vector<runtime::note> models;
};

inline semi_inclusive_options chosen_hadron_options(const runtime::configuration& options) {
  semi_inclusive_options made{.tolerance = options.number("tolerance"),
                              .exponentiate = !options.flag("no-exponentiation")};
  made.z_exchange = options.flag("z-exchange");
  const std::vector<double> angles = options.numbers("hadron-angles");
  if (angles.empty()) return made;
  if (!(0 <= angles[0] && angles[0] < angles[1] && angles[1] <= 180)) {
    throw argument_error("--hadron-angles needs 0 <= least < greatest <= 180 degrees");
  }
  if (options.number("target-beam").value() > 0) {
    throw argument_error("--hadron-angles needs a target at rest; leave out --target-beam");
  }
  made.min_angle = angles[0] / 180 * std::numbers::pi;
  made.max_angle = angles[1] / 180 * std::numbers::pi;
  return made;
}

inline runtime_model_set parton_models(const any_target& target,
                                       const runtime::configuration& options) {
  for (const runtime::option& each : options.process().options) {
    if (!each.group.empty() || !options.given(each.name)) continue;
    throw argument_error("--" + each.name +
                         " has no bearing on sidis; it takes --partons and --helicities");
  }
  return choose_models(target, options);
}

/// `which` is the option that names the hadron: `hadron` or `ratio-to`.
POLRAD_COLD inline hadron_calculator make_hadron_calculator(const runtime::configuration& options,
                                                            const char* which) {
  const hadron first = chosen("hadron", options.text("hadron"), hadrons);
  const hadron detected = chosen(which, options.text(which), hadrons);
  const std::string source = options.text("fragmentation");
  if (source != "kretzer-fit" && data_of(first).family != data_of(detected).family) {
    throw argument_error(
        "--ratio-to: a fragmentation file or function serves one family of hadrons only");
  }
  const any_fragmentation functions = choose_fragmentation(options, detected);
  const any_target target = choose_target(options.text("target"));
  runtime_model_set set = parton_models(target, options);

  hadron_calculator made;
  made.polarized = spin_of(target) != spin::zero;
  const auto describe = [&made](const char* quantity, const model_info& info) {
    made.models.push_back(model_note(quantity, info));
  };
  for_each_input<slot::densities, slot::helicities, slot::vacuum>(set, describe);
  describe("fragmentation", functions.info());

  // The parton model sees only a target's nucleons, so one type of calculator serves every spin.
  if (!made.polarized) set = set.with(helicities([](double, double) { return partons{}; }));
  const oblique axis = made.polarized ? chosen_axis(options) : oblique(longitudinal{});
  const auto with = [&]<quadrature_policy Quadrature>(const Quadrature& rule) {
    const polrad::semi_inclusive rc(content_of(target), axis, detected, set, functions, rule,
                                    chosen_hadron_options(options));
    made.evaluate = [rc](const semi_inclusive_point& point) { return rc.evaluate(point); };
  };
  with_quadrature(options, hadron_panels, with);
  return made;
}

}  // namespace polrad::detail::by_name
