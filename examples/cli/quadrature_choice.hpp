// From --quadrature and --panels to the library's policy.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <type_traits>

#include <polrad/quadrature/adaptive.hpp>
#include <polrad/quadrature/newton_cotes.hpp>

#include "choice.hpp"
#include "settings.hpp"

namespace polrad::cli {

/// The panels of each fixed rule when `--panels` is not given.
struct default_panels {
  int gauss;
  int simpson;
  int newton_cotes;
};

/// Calls `use` with the chosen policy. Throws `argument_error` if the options make no sense.
template <std::invocable<const adaptive<>&> Use>
std::invoke_result_t<const Use&, const adaptive<>&> with_quadrature(const common_settings& settings,
                                                                    const default_panels& usual,
                                                                    const Use& use) {
  const std::string& rule = settings.quadrature;
  const std::optional<int> panels = settings.panels;
  // gauss<8> by another name, which spares an instantiation.
  if (rule == "gauss")
    return use(adaptive<>{.max_splits = 0, .panels = panels.value_or(usual.gauss)});
  if (rule == "simpson") return use(simpson{panels.value_or(usual.simpson)});
  if (rule == "newton-cotes") return use(newton_cotes8{panels.value_or(usual.newton_cotes)});
  if (rule != "adaptive")
    refuse_choice("--quadrature", rule, "adaptive, gauss, simpson, newton-cotes");
  if (panels) throw argument_error("--panels needs --quadrature gauss, simpson or newton-cotes");
  return use(adaptive<>{});
}

}  // namespace polrad::cli
