#pragma once

#include <array>
#include <cstddef>
#include <tuple>
#include <type_traits>

#include <polrad/numerics/batch.hpp>

namespace polrad {

/// The eight structure functions per nucleon at one (x, Q²), as defined by Hoodbhoy, Jaffe and
/// Manohar, Nucl. Phys. B312 (1989) 571.
template <number T>
struct basic_structure_functions {
  T f1 = 0;
  T f2 = 0;
  T g1 = 0;
  T g2 = 0;
  T b1 = 0;
  T b2 = 0;
  T b3 = 0;
  T b4 = 0;
};

template <number T>
struct basic_sachs_form_factors;

/// The elastic form factors of a whole target of mass M_A at one Q².
template <number T>
struct basic_form_factors {
  T charge = 0;      ///< Z at Q² = 0
  T magnetic = 0;    ///< μ M_A/M at Q² = 0, with μ in nuclear magnetons; spin ½ and 1
  T quadrupole = 0;  ///< Q M_A² at Q² = 0, with the quadrupole moment Q in GeV⁻²; spin 1

  constexpr operator basic_sachs_form_factors<T>() const { return {charge, magnetic}; }
};

/// G_E and G_M of one nucleon at one Q². It converts to and from `basic_form_factors` and reads
/// like them, but holds two numbers only, so that four in a row fill a proton and a neutron.
template <number T>
struct basic_sachs_form_factors {
  T charge = 0;    ///< G_E
  T magnetic = 0;  ///< G_M
  static constexpr double quadrupole = 0;

  constexpr operator basic_form_factors<T>() const { return {charge, magnetic}; }

  /// For `auto [charge, magnetic, quadrupole]`, as with `basic_form_factors`.
  template <std::size_t Index>
  constexpr std::tuple_element_t<Index, basic_sachs_form_factors>& get() {
    return std::get<Index>(std::tie(charge, magnetic, quadrupole));
  }
  template <std::size_t Index>
  constexpr const std::tuple_element_t<Index, basic_sachs_form_factors>& get() const {
    return std::get<Index>(std::tie(charge, magnetic, quadrupole));
  }
};

/// The Sachs form factors of the nucleons in a nucleus at one Q²: `{{GEp, GMp}, {GEn, GMn}}`, with
/// or without the inner braces.
template <number T>
struct basic_nucleon_form_factors {
  basic_sachs_form_factors<T> proton;
  basic_sachs_form_factors<T> neutron;
};

/// x times the density of each parton, or x times its helicity density.
template <number T>
struct basic_partons {
  T u = 0;
  T ubar = 0;
  T d = 0;
  T dbar = 0;
  T s = 0;
  T sbar = 0;
  T c = 0;
  T cbar = 0;
  T b = 0;
  T bbar = 0;
  T g = 0;
};

namespace detail {

/// The members of `basic_partons`: each quark followed by its antiquark, then the gluon.
template <number T>
inline constexpr std::array<T basic_partons<T>::*, 11> flavours{
    &basic_partons<T>::u, &basic_partons<T>::ubar, &basic_partons<T>::d, &basic_partons<T>::dbar,
    &basic_partons<T>::s, &basic_partons<T>::sbar, &basic_partons<T>::c, &basic_partons<T>::cbar,
    &basic_partons<T>::b, &basic_partons<T>::bbar, &basic_partons<T>::g};

}  // namespace detail

using partons = basic_partons<double>;
using structure_functions = basic_structure_functions<double>;
using form_factors = basic_form_factors<double>;
using sachs_form_factors = basic_sachs_form_factors<double>;
using nucleon_form_factors = basic_nucleon_form_factors<double>;

}  // namespace polrad

template <polrad::number T>
struct std::tuple_size<polrad::basic_sachs_form_factors<T>>
    : std::integral_constant<std::size_t, 3> {};

template <std::size_t Index, polrad::number T>
struct std::tuple_element<Index, polrad::basic_sachs_form_factors<T>>
    : std::conditional<(Index < 2), T, const double> {};
