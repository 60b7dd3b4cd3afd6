#pragma once

#include <optional>

#include <polrad/electroweak/parameters.hpp>
#include <polrad/inclusive/options.hpp>

namespace polrad {

/// Whose momentum gives x, y and Q² of a charged-current event.
enum class charged_variables {
  neutrino,
  /// Jacquet and Blondel's, from the sums of E − p_z and of p_T over all that the detector sees.
  hadrons,
};

/// One that is not given has its default, or in `with` stays as it is.
struct charged_current_options {
  /// The error allowed in each part, relative to |born| + |inelastic| of the unpolarized one. From
  /// 1e-10 to 0.1; by default 1e-4.
  std::optional<double> tolerance{};
  /// Sum soft photons to all orders in the observed cross section; on by default.
  std::optional<bool> exponentiate{};
  /// By default the neutrino's.
  std::optional<charged_variables> variables{};
  /// For the hadrons' variables: the lepton beam's energy times the angle to it, in radians, below
  /// which a photon is lost. By default 1 GeV.
  std::optional<double> beam_hole{};
  std::optional<double> w_mass{};          ///< GeV; by default that of `electroweak_parameters`
  std::optional<double> fermi_constant{};  ///< G_μ; by default 1.1663788e-5 GeV⁻²
};

namespace detail {

/// The options with every value settled.
struct charged_settings {
  double tolerance = 1e-4;
  bool exponentiate = true;
  charged_variables variables = charged_variables::neutrino;
  double beam_hole = 1;
  double w_mass = electroweak_parameters{}.w_mass;
  double fermi_constant = 1.1663788e-5;

  charged_settings with(const charged_current_options& given) const {
    const charged_settings next{
        given.tolerance.value_or(tolerance), given.exponentiate.value_or(exponentiate),
        given.variables.value_or(variables), given.beam_hole.value_or(beam_hole),
        given.w_mass.value_or(w_mass),       given.fermi_constant.value_or(fermi_constant)};
    check_tolerance(next.tolerance);
    for (const double each : {next.beam_hole, next.w_mass, next.fermi_constant}) {
      if (each > 0 && is_finite(each)) continue;
      throw argument_error(
          "the beam hole, the W mass and Fermi's constant must be positive and finite; not " +
          text(each));
    }
    return next;
  }

  charged_current_options all() const {
    return {tolerance, exponentiate, variables, beam_hole, w_mass, fermi_constant};
  }
};

}  // namespace detail
}  // namespace polrad
