// Models that are read from a file or an LHAPDF set, which is given as SET or SET:MEMBER. Damage
// throws `file_error` with the file, the line and the cause.
#pragma once

#include <optional>
#include <string>

#include "model_builder.hpp"

namespace polrad::cli {

/// Why `SET` or `SET:MEMBER` names no folder, or nothing if it does.
std::optional<std::string> lhapdf_absence(const std::string& set);

any_partons lhapdf_densities(const std::string& set);
any_partons lhapdf_helicities(const std::string& set);
any_function lhapdf_f2(const std::string& set);
any_function lhapdf_r(const std::string& set);
any_function lhapdf_g1(const std::string& set);
any_function lhapdf_g2(const std::string& set);

any_partons grsv96_helicities(const std::string& file);

any_function brasse_f2(const std::string& file);

struct proton_and_deuteron {
  any_function proton;
  any_function deuteron;
};
proton_and_deuteron composite_f2(const std::string& file);

/// Throws `argument_error` if the table has a function that the target lacks.
void put_table(model_builder& build);

}  // namespace polrad::cli
