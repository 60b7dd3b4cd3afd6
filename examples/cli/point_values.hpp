// From the library's results, whose type depends on the target, to the command's one type.
#pragma once

#include <concepts>
#include <cstddef>
#include <utility>

#include <polrad/electroweak/result.hpp>

#include "calculator.hpp"

namespace polrad::cli {

template <class Result>
concept library_result = std::derived_from<Result, inclusive_result<decltype(Result::born)>>;

template <class Result>
concept weak_result = std::same_as<Result, electroweak_result<decltype(Result::born)>>;

template <library_result Result>
part_values part_of(const Result& r, std::size_t k) {
  part_values part{r.born[k].value,         r.inelastic[k].value, r.elastic[k].value,
                   r.quasielastic[k].value, r.observed[k],        r.virtual_and_soft[k].value};
  if (const auto& second = r.second_order) {
    part.second_order = {second->inelastic()[k].value, second->elastic[k].value,
                         second->quasielastic[k].value};
  }
  if constexpr (weak_result<Result>) {
    part.weak = {r.z_exchange[k].value,   r.self_energy[k].value, r.lepton_vertex[k].value,
                 r.quark_vertex[k].value, r.weak_boxes[k].value,  r.interference[k].value,
                 r.quark_line[k].value};
  }
  return part;
}

template <spin J, library_result Result>
void add_ratios(const Result& r, point_values& values) {
  values.rc_factor = r.rc_factor();
  if constexpr (J != spin::zero) {
    values.depolarization = r.depolarization;
    values.born_asymmetry = r.born_asymmetry();
    values.observed_asymmetry = r.observed_asymmetry();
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
    values.parts[k] = part_of(*found.result, k);
  values.warnings = std::move(found.result->warnings);
  try {
    if (found.status != status::no_born) add_ratios<J>(*found.result, values);
  } catch (const model_error& cause) {
    return {status::model_failure, cause.what(), std::move(values)};
  }
  return {found.status, std::move(found.message), std::move(values)};
}

}  // namespace polrad::cli
