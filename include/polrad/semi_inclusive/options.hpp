#pragma once

#include <numbers>
#include <optional>

#include <polrad/electroweak/parameters.hpp>
#include <polrad/inclusive/options.hpp>

namespace polrad {

/// The run-time choices of a semi-inclusive calculation. One that is not given has its default, or
/// in `with` stays as it is.
struct semi_inclusive_options {
  /// The error allowed in each part, relative to |born| + |inelastic|, with the Born term taken
  /// before any cut. From 1e-10 to 0.1; by default 1e-4.
  std::optional<double> tolerance{};
  /// Sum soft photons to all orders in the observed cross section; on by default.
  std::optional<bool> exponentiate{};
  /// The accepted angles between the hadron and the lepton beam, in radians and in the target's
  /// rest frame; by default all. The hadron moves along the momentum that the target receives.
  std::optional<double> min_angle{};
  std::optional<double> max_angle{};
  /// Add Z exchange at Born level, with the masses of `parameters`.
  std::optional<bool> z_exchange{};
  std::optional<electroweak_parameters> parameters{};
};

namespace detail {

/// The options with every value settled.
struct semi_inclusive_settings {
  double tolerance = 1e-4;
  bool exponentiate = true;
  double min_angle = 0;
  double max_angle = std::numbers::pi;
  bool z_exchange = false;
  electroweak_parameters parameters{};

  semi_inclusive_settings with(const semi_inclusive_options& given) const {
    const semi_inclusive_settings next{
        given.tolerance.value_or(tolerance),   given.exponentiate.value_or(exponentiate),
        given.min_angle.value_or(min_angle),   given.max_angle.value_or(max_angle),
        given.z_exchange.value_or(z_exchange), checked(given.parameters.value_or(parameters))};
    check_tolerance(next.tolerance);
    if (!(0 <= next.min_angle && next.min_angle < next.max_angle &&
          next.max_angle <= std::numbers::pi)) {
      throw argument_error("the hadron's angles need 0 <= min < max <= pi; not " +
                           text(next.min_angle) + " and " + text(next.max_angle) + " rad");
    }
    return next;
  }

  semi_inclusive_options all() const {
    return {tolerance, exponentiate, min_angle, max_angle, z_exchange, parameters};
  }
};

}  // namespace detail
}  // namespace polrad
