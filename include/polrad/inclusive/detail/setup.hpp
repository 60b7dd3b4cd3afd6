#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>

#include <polrad/core/errors.hpp>
#include <polrad/inclusive/options.hpp>
#include <polrad/models/detail/declarations.hpp>
#include <polrad/models/spin/wandzura_wilczek.hpp>
#include <polrad/quadrature/detail/refine.hpp>
#include <polrad/quadrature/detail/rule_table.hpp>
#include <polrad/targets/polarization.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::detail {

/// 0, 1 or 2 for a calculation with the parts u, (u, p) or (u, p, q).
template <target_policy Target, polarization_policy Polarization>
inline constexpr std::size_t rank_of = oriented<Polarization>
                                           ? static_cast<std::size_t>(Target::spin)
                                           : 0;

template <target_policy Target>
void check_target(const Target& target) {
  if (target.z < 0 || target.a < 1 || target.z > target.a) {
    throw argument_error("a target needs 0 <= Z <= A and A >= 1; not Z = " + text(target.z) +
                         " and A = " + text(target.a));
  }
  // No nucleus is bound by more than 1 % of its mass; this catches a mass in MeV or per nucleon.
  if (!(std::abs(target.mass / (target.a * constants::nucleon_mass) - 1) < 0.05)) {
    throw argument_error("the target's mass " + text(target.mass) +
                         " GeV does not fit a nucleus of A = " + text(target.a));
  }
  if (!(std::abs(target.proton_polarization) <= 1 && std::abs(target.neutron_polarization) <= 1)) {
    throw argument_error("the polarizations of a target's nucleons must lie between -1 and 1");
  }
}

/// A calculator's choices, checked, with what follows from them for every point.
template <std::size_t Rank, spin Spin, models_policy Models, quadrature_policy Quadrature>
struct setup {
  static constexpr std::size_t rank = Rank;

  template <target_policy Target>
  POLRAD_COLD setup(const Target& nuclide, const spin_direction& direction, const Models& set,
                    const Quadrature& rule, const options& choices)
      : target{nuclide.z, nuclide.a, nuclide.mass, nuclide.proton_polarization,
               nuclide.neutron_polarization},
        axis(direction),
        models(with_g2_connected(set)),
        quadrature(rule),
        chosen(choices) {
    check_target(target);
    check_quadrature(quadrature);
    check_options(chosen);
    rule_table<Quadrature>::get();

    continuum.add<slot::f2, slot::f1>(models);
    if constexpr (Rank >= 1) continuum.add<slot::g1, slot::g2>(models);
    if constexpr (Rank == 2) continuum.add<slot::b1, slot::b2, slot::b3, slot::b4>(models);
    elastic_peak.add<slot::elastic>(models);
    quasielastic_peak.add<slot::nucleons, slot::suppression, slot::response>(models);
  }

  /// Throws unless the set holds the model. This waits until the model is needed, so that a
  /// calculator can be completed step by step, and a tail be computed from its own models alone.
  template <slot Slot>
  void require(const char* what) const {
    if (!holds<Slot>(models)) throw argument_error(std::string("the model set lacks ") + what);
  }

  template <number T>
  basic_structure_functions<T> structure_functions_at(const T& x, const T& q2) const {
    require<slot::f2>("F2");
    require<slot::f1>("F1 or R");
    if constexpr (Rank >= 1) require<slot::g1>("g1 or A1");
    return detail::structure_functions_at<Rank>(models, x, q2);
  }

  /// Whether any of b₁…b₄ is given.
  bool has_tensor_continuum() const {
    return holds<slot::b1>(models) || holds<slot::b2>(models) || holds<slot::b3>(models) ||
           holds<slot::b4>(models);
  }

  nucleus<Spin> target;
  spin_direction axis;
  Models models;
  Quadrature quadrature;
  options chosen;

  declarations continuum;
  declarations elastic_peak;
  declarations quasielastic_peak;
};

}  // namespace polrad::detail
