// Calculators with run-time models, so that the tests instantiate the library only a few times.
#pragma once

#include <string>

#include <polrad/polrad.hpp>

#include "support/csv_table.hpp"

namespace polrad::test {

template <spin Spin>
using calculator = inclusive<nucleus<Spin>, oblique, runtime_model_set>;

template <target_policy Target, oriented_polarization Polarization = longitudinal>
calculator<Target::spin> calculator_for(const Target& target, const runtime_model_set& set,
                                        const Polarization& axis = {},
                                        const inclusive_options& chosen = {}) {
  return {target, oblique(axis), set, {}, chosen};
}

template <target_policy Target, oriented_polarization Polarization = longitudinal>
calculator<Target::spin> standard(const Target& target, const Polarization& axis = {},
                                  const inclusive_options& chosen = {}) {
  return calculator_for(target, to_runtime(polrad20(target)), axis, chosen);
}

/// The columns that the reference tables share.
inline kinematics point_of(const csv_table::row& row) {
  return beam::collider(row.at("lepton") == "e" ? electron : muon, row.number("beam"),
                        row.number("target_beam"))
      .at_xy(row.number("x"), row.number("y"));
}
inline oblique axis_of(const csv_table::row& row) {
  return row.at("spin") == "L" ? oblique(longitudinal{}) : oblique(transverse{});
}
inline std::size_t part_of(const csv_table::row& row) {
  return std::string("upq").find(row.at("part"));
}

/// |born| + Σ|tails| of one part.
template <class Result>
double scale_of(const Result& r, std::size_t k) {
  return std::abs(r.born[k].value) + std::abs(r.inelastic[k].value) + std::abs(r.elastic[k].value) +
         std::abs(r.quasielastic[k].value);
}

}  // namespace polrad::test
