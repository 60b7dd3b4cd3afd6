#pragma once

#include <numbers>
#include <optional>

#include <polrad/electroweak/parameters.hpp>
#include <polrad/inclusive/options.hpp>

namespace polrad {

/// The run-time choices of a semi-inclusive calculation.
struct semi_inclusive_options {
  /// The error allowed in each part, relative to |born| + |inelastic|, with the Born term taken
  /// before any cut. From 1e-10 to 0.1.
  double tolerance = 1e-4;

  /// Sum soft photons to all orders in the observed cross section.
  bool exponentiate = true;

  /// The accepted angles between the hadron and the lepton beam, in radians and in the target's
  /// rest frame. The hadron moves along the momentum that the target receives.
  double min_angle = 0;
  double max_angle = std::numbers::pi;

  /// If given, Z exchange is added at Born level.
  std::optional<electroweak_parameters> z_exchange{};
};

namespace detail {

inline const semi_inclusive_options& checked(const semi_inclusive_options& chosen) {
  check_options({.tolerance = chosen.tolerance});
  if (!(0 <= chosen.min_angle && chosen.min_angle < chosen.max_angle &&
        chosen.max_angle <= std::numbers::pi)) {
    throw argument_error("the hadron's angles need 0 <= min < max <= pi; not " +
                         text(chosen.min_angle) + " and " + text(chosen.max_angle) + " rad");
  }
  if (chosen.z_exchange) checked(*chosen.z_exchange);
  return chosen;
}

}  // namespace detail
}  // namespace polrad
