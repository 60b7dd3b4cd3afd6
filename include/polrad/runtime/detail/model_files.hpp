/// Models that are read from a file or an LHAPDF set. Damage throws `file_error` with the file, the
/// line and the cause.
#pragma once

#include <string>

#include <polrad/io/structure_table.hpp>
#include <polrad/runtime/detail/lhapdf_names.hpp>
#include <polrad/runtime/detail/model_builder.hpp>

namespace polrad::detail::by_name {

/// Densities, helicity densities and fragmentation functions share their column numbers. In the
/// valence region, d − d̄ tells the first two from each other and from a pion's fragmentation.
inline double down_valence(const runtime_model<partons>& source) {
  const partons p = source(0.3, 10);
  return p.d - p.dbar;
}

inline runtime_model<partons> lhapdf_densities(const std::string& set) {
  runtime_model<partons> source = open_set(set).partons();
  if (down_valence(source) < 0) {
    throw argument_error(
        "the set does not hold a proton's unpolarized densities: d - dbar is negative at x = 0.3 "
        "and Q2 = 10");
  }
  return source;
}

inline runtime_model<partons> lhapdf_helicities(const std::string& set) {
  runtime_model<partons> source = open_set(set).partons();
  if (down_valence(source) > 0) {
    throw argument_error(
        "the set does not hold a proton's helicity densities: d - dbar is positive at x = 0.3 and "
        "Q2 = 10");
  }
  return source;
}

/// Throws `argument_error` if the table has a function that the target lacks.
inline void put_table(model_builder& build) {
  const structure_table table = read_structure_table(build.argument);
  const spin own = spin_of(build.target);
  for (const std::string column : {"g1", "A1", "g2", "b1", "b2", "b3", "b4"}) {
    const bool tensor = column.front() == 'b';
    if (table.has(column) && own < (tensor ? spin::one : spin::half)) {
      throw argument_error("the column " + column + " needs a polarized target" +
                           (tensor ? " of spin 1" : ""));
    }
  }
  build.models = table.apply_to(build.models);
}

}  // namespace polrad::detail::by_name
