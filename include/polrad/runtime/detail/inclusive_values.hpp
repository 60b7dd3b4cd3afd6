/// From the library's inclusive results, whose type depends on the target, to one type.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include <polrad/core/outcome.hpp>
#include <polrad/electroweak/result.hpp>
#include <polrad/kinematics/kinematics.hpp>
#include <polrad/targets/target.hpp>
#include <polrad/thick_target/mixture.hpp>

namespace polrad::detail::by_name {

inline constexpr std::array weak_term_names{"z_exchange",   "self_energy", "lepton_vertex",
                                            "quark_vertex", "weak_boxes",  "interference",
                                            "quark_line"};

/// l/u or t/u.
struct single_spin_asymmetry {
  std::optional<estimate> born;
  std::optional<estimate> observed;
};

/// One part of d²σ/dxdy, in nb per nucleon.
struct part_values {
  double born = 0;
  double inelastic = 0;
  double elastic = 0;
  double quasielastic = 0;
  estimate observed;
  double virtual_and_soft = 0;
  std::array<double, 3> second_order{};  ///< of the same three tails
  std::array<double, weak_term_names.size()> weak{};
  double born_quasielastic = 0;
  std::array<double, 3> channels{};  ///< inelastic, quasi-elastic and elastic
  double internal = 0;
  double singlet_pairs = 0;  ///< within the first of `second_order`
};

struct point_values {
  std::array<std::optional<part_values>, 5> parts;  ///< by `part`
  std::optional<estimate> rc_factor;
  std::optional<estimate> born_asymmetry;
  std::optional<estimate> observed_asymmetry;
  std::optional<double> depolarization;
  single_spin_asymmetry beam_asymmetry;
  single_spin_asymmetry target_asymmetry;
  std::optional<double> coulomb_factor;
  std::optional<estimate> dilution;
  std::optional<estimate> born_dilution;
  std::vector<warning> warnings;
};

/// Threads may call this at once.
using inclusive_function = std::function<outcome<point_values>(const kinematics&)>;

template <class Result>
concept library_result = std::derived_from<Result, inclusive_result<decltype(Result::born)>>;

template <class Result>
concept weak_result = std::same_as<Result, electroweak_result<decltype(Result::born)>>;

template <library_result Result>
part_values part_of(const Result& r, std::size_t k) {
  part_values made{r.born[k].value,         r.inelastic[k].value, r.elastic[k].value,
                   r.quasielastic[k].value, r.observed[k],        r.virtual_and_soft[k].value};
  made.born_quasielastic = r.born_quasielastic[k].value;
  made.channels = {r.channels.inelastic[k].value, r.channels.quasielastic[k].value,
                   r.channels.elastic[k].value};
  if constexpr (std::same_as<Result, mixture_result>) made.internal = r.internal[k].value;
  if (const auto& second = r.second_order) {
    made.second_order = {second->inelastic()[k].value, second->elastic[k].value,
                         second->quasielastic[k].value};
    made.singlet_pairs = second->singlet_pairs[k].value;
  }
  if constexpr (weak_result<Result>) {
    made.weak = {r.z_exchange[k].value,   r.self_energy[k].value, r.lepton_vertex[k].value,
                 r.quark_vertex[k].value, r.weak_boxes[k].value,  r.interference[k].value,
                 r.quark_line[k].value};
  }
  return made;
}

template <spin J, library_result Result>
void add_ratios(const Result& r, point_values& values) {
  values.rc_factor = r.rc_factor();
  if constexpr (J != spin::zero) {
    values.depolarization = r.depolarization;
    values.born_asymmetry = r.born_asymmetry();
    values.observed_asymmetry = r.observed_asymmetry();
  }
  if constexpr (std::same_as<Result, mixture_result>) {
    values.coulomb_factor = r.coulomb_factor;
    values.dilution = r.dilution();
    values.born_dilution = r.born_dilution();
  }
  if constexpr (weak_result<Result>) {
    values.beam_asymmetry = {r.born_beam_asymmetry(), r.observed_beam_asymmetry()};
    if constexpr (J != spin::zero)
      values.target_asymmetry = {r.born_target_asymmetry(), r.observed_target_asymmetry()};
  }
}

template <spin J, library_result Result>
outcome<point_values> to_values(outcome<Result> found) {
  if (!found.result) return {found.status, std::move(found.message)};
  point_values values;
  for (std::size_t k = 0; k < found.result->born.size(); ++k)
    values.parts[static_cast<std::size_t>(found.result->born.kinds[k])] = part_of(*found.result, k);
  values.warnings = std::move(found.result->warnings);
  try {
    if (found.status != status::no_born) add_ratios<J>(*found.result, values);
  } catch (const model_error& cause) {
    return {status::model_failure, cause.what(), std::move(values)};
  }
  return {found.status, std::move(found.message), std::move(values)};
}

}  // namespace polrad::detail::by_name
