#include "model_files.hpp"

#include <variant>

#include <polrad/io.hpp>
#include <polrad/models/f2/composite.hpp>

namespace polrad::cli {
namespace {

struct lhapdf_member {
  std::string set;
  int number = 0;
};

lhapdf_member split_member(const std::string& text) {
  const std::size_t colon = text.rfind(':');
  if (colon == std::string::npos || text.find('/', colon) != std::string::npos) return {text};
  const std::string number = text.substr(colon + 1);
  if (number.empty() || number.size() > 6 ||
      number.find_first_not_of("0123456789") != std::string::npos) {
    throw argument_error("the member of an LHAPDF set is a number from 0 up; not " +
                         detail::excerpt(number));
  }
  return {text.substr(0, colon), std::stoi(number)};
}

lhapdf_set open_set(const std::string& text) {
  const lhapdf_member member = split_member(text);
  return read_lhapdf(member.set, member.number);
}

/// Densities, helicity densities and fragmentation functions share their column numbers. In the
/// valence region, d − d̄ tells the first two from each other and from a pion's fragmentation.
double down_valence(const any_partons& source) {
  const partons p = source(0.3, 10);
  return p.d - p.dbar;
}

}  // namespace

std::optional<std::string> lhapdf_absence(const std::string& set) {
  try {
    detail::lhapdf::find_folder(split_member(set).set);
    return std::nullopt;
  } catch (const error& cause) {
    return cause.what();
  }
}

any_partons lhapdf_densities(const std::string& set) {
  any_partons source = any_partons::of(open_set(set).partons());
  if (down_valence(source) < 0) {
    throw argument_error(
        "the set does not hold a proton's unpolarized densities: d - dbar is negative at x = 0.3 "
        "and Q2 = 10");
  }
  return source;
}

any_partons lhapdf_helicities(const std::string& set) {
  any_partons source = any_partons::of(open_set(set).partons());
  if (down_valence(source) > 0) {
    throw argument_error(
        "the set does not hold a proton's helicity densities: d - dbar is positive at x = 0.3 and "
        "Q2 = 10");
  }
  return source;
}

any_function lhapdf_f2(const std::string& set) { return any_function::of(open_set(set).f2()); }
any_function lhapdf_r(const std::string& set) { return any_function::of(open_set(set).r_ratio()); }
any_function lhapdf_g1(const std::string& set) { return any_function::of(open_set(set).g1()); }
any_function lhapdf_g2(const std::string& set) { return any_function::of(open_set(set).g2()); }

any_partons grsv96_helicities(const std::string& file) {
  return any_partons::of(read_grsv96(file));
}

any_function brasse_f2(const std::string& file) { return any_function::of(read_brasse(file)); }

proton_and_deuteron composite_f2(const std::string& file) {
  const models::f2_brasse resonances = read_brasse(file);
  return {any_function::of(models::f2_composite_proton(resonances)),
          any_function::of(models::f2_composite_deuteron(resonances))};
}

void put_table(model_builder& build) {
  const structure_table table = read_structure_table(build.argument);
  const spin own = std::visit([](const auto& target) { return target.spin; }, build.target);
  for (const std::string column : {"g1", "A1", "g2", "b1", "b2", "b3", "b4"}) {
    const bool tensor = column.front() == 'b';
    if (table.has(column) && own < (tensor ? spin::one : spin::half)) {
      throw argument_error("the column " + column + " needs a polarized target" +
                           (tensor ? " of spin 1" : ""));
    }
  }
  build.models = table.apply_to(build.models);
}

}  // namespace polrad::cli
