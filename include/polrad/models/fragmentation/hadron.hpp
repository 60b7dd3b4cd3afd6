#pragma once

#include <array>
#include <cstddef>
#include <utility>

#include <polrad/core/constants.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/fragmentation/detail/hadron_kind.hpp>
#include <polrad/models/model.hpp>

namespace polrad {

/// A function of (z, Q²) that gives z times each parton's fragmentation function into the positive
/// member of a family: π⁺, K⁺, p or h⁺. The others follow by charge conjugation and isospin.
template <class F>
concept fragmentation_model = x_q2_model<F, partons>;

namespace detail {

enum class hadron_family { pion, kaon, nucleon, charged };

template <fragmentation_model Model>
struct fragmentation_input {
  Model source;
};

/// A hadron's mass, and its fragmentation functions in terms of those of its family.
struct hadron_data {
  hadron_family family;
  double mass;            ///< GeV
  double same;            ///< the weight of the same quark
  double conjugate;       ///< the weight of its antiquark
  bool mirrored = false;  ///< u ↔ d

  /// For the quark or antiquark at this place of `flavours`.
  template <number T>
  T from(std::size_t flavour, const basic_partons<T>& positive) const {
    const std::size_t f = mirrored && flavour < 4 ? flavour ^ 2U : flavour;
    return same * (positive.*flavours<T>[f]) + conjugate * (positive.*flavours<T>[f ^ 1U]);
  }
};

inline hadron_data data_of(hadron kind) {
  constexpr std::array<hadron_data, 12> all{{
      {hadron_family::pion, 0.13957, 1, 0},
      {hadron_family::pion, 0.13957, 0, 1},
      {hadron_family::pion, 0.134977, 0.5, 0.5},
      {hadron_family::kaon, 0.493677, 1, 0},
      {hadron_family::kaon, 0.493677, 0, 1},
      {hadron_family::kaon, 0.497611, 1, 0, true},
      {hadron_family::kaon, 0.497611, 0, 1, true},
      {hadron_family::nucleon, constants::nucleon_mass, 1, 0},
      {hadron_family::nucleon, constants::nucleon_mass, 0, 1},
      {hadron_family::pion, 0.13957, 1, -1},
      {hadron_family::charged, 0.13957, 1, 0},
      {hadron_family::charged, 0.13957, 0, 1},
  }};
  const auto index = static_cast<std::size_t>(kind);
  if (index >= all.size()) throw argument_error("there is no such hadron");
  return all[index];
}

}  // namespace detail

/// Names a model's role for `with` of a `semi_inclusive` calculator, as `g1(model)` does.
template <fragmentation_model Model>
detail::fragmentation_input<Model> fragmentation(Model source) {
  return {std::move(source)};
}

}  // namespace polrad
