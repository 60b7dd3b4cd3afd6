/// Models that are read from a file or an LHAPDF set. Damage throws `file_error` with the file, the
/// line and the cause.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include <polrad/io/structure_table.hpp>
#include <polrad/models/detail/parton_roles.hpp>
#include <polrad/runtime/detail/lhapdf_names.hpp>
#include <polrad/runtime/detail/model_builder.hpp>

namespace polrad::detail::by_name {

inline runtime_model<partons> lhapdf_helicities(const std::string& set) {
  runtime_model<partons> source = open_set(set).partons();
  if (holds_densities(source.info())) refuse_content(source.info(), "helicity densities");
  return source;
}

/// The structure-function grid of the current option, which must be the target's own.
inline lhapdf_set own_grid(const model_builder& build) {
  const std::optional<std::string> absence = lhapdf_absence(build.argument);
  if (absence && !std::holds_alternative<proton>(build.target)) {
    throw file_error(*absence + ". This target needs its own grid: the proton's serves p only");
  }
  return open_set(build.argument).for_target(build.content());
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
