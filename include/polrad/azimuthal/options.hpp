#pragma once

#include <optional>

#include <polrad/semi_inclusive/options.hpp>

namespace polrad {

/// The run-time choices of `azimuthal`. One that is not given has its default, or in `with` stays
/// as it is.
struct azimuthal_options {
  /// The error allowed in each part, relative to |born| + |tails| of the unpolarized one. From
  /// 1e-10 to 0.1; by default 1e-4.
  std::optional<double> tolerance{};
  /// Sum soft photons to all orders in the observed cross section; on by default.
  std::optional<bool> exponentiate{};
  /// The accepted angles between the hadron and the lepton beam, in radians and in the target's
  /// rest frame; by default all.
  std::optional<double> min_angle{};
  std::optional<double> max_angle{};
  /// Keep only events with W² − W′² up to this many GeV²; by default all.
  std::optional<double> inelasticity_cut{};
  /// Keep only events whose missing mass without the photon is at least this many GeV. A cut on the
  /// measured one only selects points, and needs no option.
  std::optional<double> true_missing_mass_min{};
};

namespace detail {

/// The options with every value settled.
struct azimuthal_settings {
  semi_inclusive_settings shared{};
  double inelasticity_cut = no_cut;
  double true_missing_mass_min = 0;

  azimuthal_settings with(const azimuthal_options& given) const {
    const azimuthal_settings next{
        shared.with({given.tolerance, given.exponentiate, given.min_angle, given.max_angle}),
        given.inelasticity_cut.value_or(inelasticity_cut),
        given.true_missing_mass_min.value_or(true_missing_mass_min)};
    check_cut(next.inelasticity_cut);
    if (!(next.true_missing_mass_min >= 0 && is_finite(next.true_missing_mass_min)))
      throw argument_error("the cut on the true missing mass must be finite and not negative");
    return next;
  }

  azimuthal_options all() const {
    return {shared.tolerance, shared.exponentiate, shared.min_angle,
            shared.max_angle, inelasticity_cut,    true_missing_mass_min};
  }
};

}  // namespace detail
}  // namespace polrad
