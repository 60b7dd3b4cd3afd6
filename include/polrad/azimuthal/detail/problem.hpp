#pragma once

#include <algorithm>
#include <functional>
#include <optional>

#include <polrad/azimuthal/detail/source.hpp>
#include <polrad/azimuthal/options.hpp>
#include <polrad/models/detail/declarations.hpp>
#include <polrad/models/fragmentation/hadron.hpp>
#include <polrad/quadrature/detail/line.hpp>

namespace polrad::detail::tmd {

/// What can be left beside a hadron, in GeV².
struct remainder {
  double continuum2;  ///< the lightest two particles
  double single2;     ///< the lightest one; 0 if there is none
};

/// For a target with or without protons and neutrons.
inline remainder remainder_of(hadron detected, bool protons, bool neutrons) {
  using math::square;
  constexpr double lambda = 1.115683;
  const double pion = data_of(hadron::pi_plus).mass;
  const auto nucleon = [](bool possible) {
    return remainder{constants::pion_threshold, possible ? square(constants::nucleon_mass) : 0};
  };
  switch (detected) {
    case hadron::pi_plus:
    case hadron::h_plus:
      return nucleon(protons);
    case hadron::pi_minus:
    case hadron::h_minus:
      return nucleon(neutrons);
    case hadron::k_plus:
    case hadron::k_zero:
      return {square(lambda + pion), square(lambda)};
    case hadron::k_minus:
    case hadron::k_zero_bar:
      return {square(constants::nucleon_mass + data_of(hadron::k_plus).mass), 0};
    case hadron::proton:
      return {square(2 * pion), square(protons ? data_of(hadron::pi_zero).mass : pion)};
    case hadron::antiproton:
      return {square(2 * constants::nucleon_mass), 0};
    default:
      return nucleon(true);
  }
}

/// A calculator's choices as plain data.
struct problem {
  azimuthal_settings chosen;
  line_rule rule;
  double hadron_mass = 0;
  remainder rest{};
  source continuum{};
  source exclusive{};
  double exclusive_share = 1;  ///< of the nucleons that its model describes
  std::function<double(double)> vacuum{};
  declarations declared{};  ///< by the partons of the built-in model, if that is used
  std::optional<model_info> fragmentation{};

  /// The soft boundary, as a share of the usual one. Only the exponentiated result depends on it.
  double soft_share = 1;

  /// The least true missing mass of the continuum, squared.
  double threshold() const {
    return std::max(rest.continuum2, math::square(chosen.true_missing_mass_min));
  }

  bool has_exclusive_tail() const {
    return rest.single2 > 0 && math::square(chosen.true_missing_mass_min) <= rest.single2;
  }

  bool cuts_angles() const {
    return chosen.shared.min_angle > 0 || chosen.shared.max_angle < math::pi<double>();
  }

  /// The greatest loss of missing mass squared that counts as soft. With an inelasticity cut it is
  /// the mean for photons along the two leptons.
  double soft_boundary(const event& e) const {
    const double cut = chosen.inelasticity_cut * std::sqrt(e.with_rest(0) * e.with_rest(1) /
                                                           ((e.s - e.q2) * (e.s_final + e.q2)));
    return soft_share * std::min(e.missing_mass2 - threshold(), cut);
  }
};

}  // namespace polrad::detail::tmd
