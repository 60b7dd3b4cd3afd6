#pragma once

#include <concepts>
#include <cstddef>
#include <iterator>

#include <polrad/core/constants.hpp>
#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/kinematics/detail/four_momentum.hpp>
#include <polrad/kinematics/detail/on_shell.hpp>
#include <polrad/kinematics/kinematics.hpp>
#include <polrad/kinematics/lepton.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad {

namespace detail {

template <class V>
concept has_capital_accessors = requires(const V& v) {
  { v.E() + v.Px() + v.Py() + v.Pz() } -> std::floating_point;
};

template <class V>
concept has_small_accessors = requires(const V& v) {
  { v.e() + v.px() + v.py() + v.pz() } -> std::floating_point;
};

template <class V>
concept has_small_members = requires(const V& v) {
  { v.e + v.px + v.py + v.pz } -> std::floating_point;
};

template <class V>
concept has_capital_energy = requires(const V& v) {
  { v.E + v.px + v.py + v.pz } -> std::floating_point;
};

template <class V>
concept list_of_components = requires(const V& v) {
  std::size(v);
  { +v[0] } -> std::floating_point;
};

}  // namespace detail

/// A four-vector in GeV, in one of these forms:
/// - `E()`, `Px()`, `Py()` and `Pz()`, as in ROOT;
/// - `e()`, `px()`, `py()` and `pz()`, as in HepMC and Pythia;
/// - members `e` or `E`, `px`, `py` and `pz`, in any order;
/// - an array or a container of E, px, py and pz, in that order.
template <class V>
concept four_momentum_like = detail::has_capital_accessors<V> || detail::has_small_accessors<V> ||
    detail::has_small_members<V> || detail::has_capital_energy<V> || detail::list_of_components<V>;

namespace detail {

template <four_momentum_like V>
components components_of(const V& v) {
  const auto list = [](auto... each) { return components{static_cast<double>(each)...}; };
  if constexpr (has_capital_accessors<V>) {
    return list(v.E(), v.Px(), v.Py(), v.Pz());
  } else if constexpr (has_small_accessors<V>) {
    return list(v.e(), v.px(), v.py(), v.pz());
  } else if constexpr (has_small_members<V>) {
    return list(v.e, v.px, v.py, v.pz);
  } else if constexpr (has_capital_energy<V>) {
    return list(v.E, v.px, v.py, v.pz);
  } else {
    if (std::size(v) != 4) {
      throw kinematics_error("a four-vector has the 4 components E, px, py and pz; not " +
                             text(static_cast<double>(std::size(v))));
    }
    return list(v[0], v[1], v[2], v[3]);
  }
}

inline kinematics point_of_vectors(const lepton& particle, const components& incoming,
                                   const components& scattered, const components& target,
                                   double target_mass, double whole_mass = 0) {
  if (!(is_finite(particle.mass) && particle.mass > 0)) {
    throw kinematics_error("the lepton mass must be positive and finite");
  }
  if (!(is_finite(target_mass) && target_mass > 0.9 && target_mass < 300)) {
    throw kinematics_error("the target's mass " + text(target_mass) +
                           " GeV is not that of a nucleon or a nucleus");
  }
  const on_shell k1("the incoming lepton", incoming, particle.mass);
  const on_shell k2("the scattered lepton", scattered, particle.mass);
  const on_shell p("the target", target, target_mass,
                   "; a nucleus needs the four-vector and the mass of the whole nucleus");

  // The nucleon moves with the target, so only the target's velocity counts.
  const double unit = 2 * particle.mass * constants::nucleon_mass;
  const double before = k1.gamma_minus_one(p);
  const double s = unit * (1 + before);
  const double s_x = unit * (before - k2.gamma_minus_one(p));
  const double q2 = 2 * particle.mass * particle.mass * k1.gamma_minus_one(k2);

  // Rounding hides a fast target's mass, but in MeV every collider lies beyond √S = 10 TeV.
  if (s > 1e8 && !p.shows_mass()) {
    throw kinematics_error("the four-vectors give S = " + text(s) +
                           " GeV2 and do not show the target's mass: they must be in GeV, not MeV");
  }
  if (!(s_x > 0)) {
    throw kinematics_error(
        "the scattered lepton has no less energy than the incoming one in the target's rest frame "
        "(y is not above 0): the order is incoming, scattered, target, all in one frame");
  }
  if (!(q2 < s_x) && whole_mass == 0) {
    throw kinematics_error("the four-vectors give x = " + text(q2 / s_x) +
                           " per nucleon, which is not below 1: they must be of one event and in "
                           "one frame");
  }
  return {particle.mass, constants::nucleon_mass, s,           q2 / s_x,
          s_x / s,       particle.charge,         {whole_mass}};
}

}  // namespace detail

/// The point of one event, in the variables of one nucleon, from four-vectors in any one frame.
/// For a nucleus, give the four-vector and the mass in GeV of the whole nucleus.
///
/// The point follows from the three-momenta and the masses. The energies only have to agree with
/// them, to six digits. Throws `kinematics_error` if they do not, or if the point is unphysical.
template <four_momentum_like Incoming = four_momentum, four_momentum_like Scattered = four_momentum,
          four_momentum_like Target = four_momentum>
kinematics from_four_momenta(const lepton& particle, const Incoming& incoming,
                             const Scattered& scattered, const Target& target,
                             double target_mass = constants::nucleon_mass) {
  return detail::point_of_vectors(particle, detail::components_of(incoming),
                                  detail::components_of(scattered), detail::components_of(target),
                                  target_mass);
}

}  // namespace polrad
