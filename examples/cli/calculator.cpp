#include "calculator.hpp"

#include <variant>

#include "calculator_for.hpp"
#include "model_choice.hpp"
#include "target.hpp"

namespace polrad::cli {

std::unique_ptr<calculator> make_calculator(const compute_settings& settings,
                                            const oblique& polarization) {
  const any_target chosen = choose_target(settings.common.target);
  const runtime_models models = choose_models(chosen, settings.common.models);
  return std::visit(
      [&]<target_policy Target>(const Target& target) {
        return calculator_for<Target::spin>(target, polarization, models, settings);
      },
      chosen);
}

}  // namespace polrad::cli
