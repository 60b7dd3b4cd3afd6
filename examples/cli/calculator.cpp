#include "calculator.hpp"

#include <algorithm>
#include <variant>

#include <polrad/models/tabulated.hpp>

#include "calculator_for.hpp"
#include "model_choice.hpp"
#include "target.hpp"

namespace polrad::cli {
namespace {

/// The choice depends on the options alone, so that a row's digits do not depend on the other rows.
bool wants_tables(const compute_settings& settings) {
  const model_settings& models = settings.common.models;
  const bool from_partons = models.set == "grv94" || models.replacements.contains("--partons");
  const bool pays =
      from_partons && settings.common.tolerance >= 1e-5 && settings.common.quadrature == "adaptive";
  return choose<bool>("--tabulate", settings.tabulate,
                      {{"auto", pays}, {"yes", true}, {"no", false}});
}

}  // namespace

std::unique_ptr<calculator> make_calculator(const compute_settings& settings,
                                            const oblique& polarization) {
  const any_target chosen = choose_target(settings.common.target);
  runtime_model_set models = choose_models(chosen, settings.common.models);
  if (wants_tables(settings))
    models = tabulate(models, std::clamp(settings.common.tolerance / 20, 1e-11, 1e-5));
  return std::visit(
      [&]<target_policy Target>(const Target& target) {
        return calculator_for<Target::spin>(target, polarization, models, settings);
      },
      chosen);
}

}  // namespace polrad::cli
