#include "calculator.hpp"

#include "calculator_for.hpp"
#include "choice.hpp"

namespace polrad::cli {
namespace {

template <target_policy Target>
std::unique_ptr<calculator> for_target(const compute_settings& settings,
                                       const oblique& polarization) {
  const Target target;
  if (settings.common.models != "polrad20") {
    refuse_choice("--models", settings.common.models, "polrad20");
  }
  return calculator_for<Target::spin>(target, polarization, to_runtime(polrad20(target)), settings);
}

}  // namespace

std::unique_ptr<calculator> make_calculator(const compute_settings& settings,
                                            const oblique& polarization) {
  if (settings.method != "exact") refuse_choice("--method", settings.method, "exact");
  if (settings.order != "1") refuse_choice("--order", settings.order, "1");
  const auto make = choose<decltype(&make_calculator)>("--target", settings.common.target,
                                                       {{"p", for_target<proton>},
                                                        {"d", for_target<deuteron>},
                                                        {"he3", for_target<helium3>},
                                                        {"c", for_target<carbon>},
                                                        {"o", for_target<oxygen>}});
  return make(settings, polarization);
}

}  // namespace polrad::cli
