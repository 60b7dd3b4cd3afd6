/// From the options `quadrature` and `panels` to the library's policy.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <type_traits>

#include <polrad/quadrature/adaptive.hpp>
#include <polrad/quadrature/newton_cotes.hpp>
#include <polrad/runtime/configuration.hpp>

namespace polrad::detail::by_name {

/// The panels of each fixed rule when `panels` is not given.
struct default_panels {
  int gauss;
  int simpson;
  int newton_cotes;

  /// Nothing for the adaptive rule. Throws `argument_error` if that is given panels.
  std::optional<int> for_rule(const runtime::configuration& options) const {
    const std::string rule = options.text("quadrature");
    const std::optional<double> given = options.number("panels");
    if (rule != "adaptive") {
      return given               ? static_cast<int>(*given)
             : rule == "gauss"   ? gauss
             : rule == "simpson" ? simpson
                                 : newton_cotes;
    }
    if (given) throw argument_error("--panels needs --quadrature gauss, simpson or newton-cotes");
    return std::nullopt;
  }
};

inline constexpr default_panels inclusive_panels{.gauss = 16, .simpson = 64, .newton_cotes = 16};

/// These integrals are nested up to fourfold.
inline constexpr default_panels hadron_panels{.gauss = 2, .simpson = 8, .newton_cotes = 2};

/// Calls `use` with the chosen policy.
template <std::invocable<const adaptive<>&> Use>
std::invoke_result_t<const Use&, const adaptive<>&> with_quadrature(
    const runtime::configuration& options, const default_panels& usual, const Use& use) {
  const std::optional<int> panels = usual.for_rule(options);
  if (!panels) return use(adaptive<>{});
  const std::string rule = options.text("quadrature");
  // gauss<8> by another name, which spares an instantiation.
  if (rule == "gauss") return use(adaptive<>{.max_splits = 0, .panels = *panels});
  return rule == "simpson" ? use(simpson{*panels}) : use(newton_cotes8{*panels});
}

}  // namespace polrad::detail::by_name
