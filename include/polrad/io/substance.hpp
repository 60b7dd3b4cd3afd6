/// Materials by name.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/io/detail/nuclide_names.hpp>
#include <polrad/io/detail/number.hpp>
#include <polrad/materials/material.hpp>

namespace polrad {

/// One kind of atom in a molecule.
struct ingredient {
  int z = 0;
  double nucleons = 0;  ///< the mass number, or the atomic weight of a natural element
  double count = 1;

  /// From helium on, the mass number is within 0.3 % of the molar mass.
  material matter() const {
    constexpr std::array light{1.00783, 2.01410, 3.01604};
    return material::element(z, nucleons >= 1 && nucleons < 3.5
                                    ? light[static_cast<std::size_t>(nucleons - 0.5)]
                                    : nucleons);
  }
};

/// What a material consists of.
struct substance {
  std::vector<ingredient> atoms;

  material matter() const {
    if (atoms.size() == 1) return atoms[0].matter();
    material::shares by_number;
    for (const ingredient& each : atoms) by_number.emplace_back(each.matter(), each.count);
    return material::compound(by_number);
  }

  double molar_mass() const {
    return atoms.size() == 1 ? atoms[0].count * matter().molar_mass() : matter().molar_mass();
  }
};

namespace detail {

/// A term such as `n15` or `3*d`.
inline std::optional<ingredient> ingredient_named(std::string_view term) {
  std::optional<double> count = 1;
  if (const std::size_t star = term.find('*'); star != std::string_view::npos) {
    count = read_decimal(term.substr(0, star));
    term.remove_prefix(star + 1);
  }
  if (!count || !(*count > 0 && *count < 1e6)) return std::nullopt;
  if (term == "p" || term == "h" || term == "lh2") return ingredient{1, 1, *count};
  if (term == "d" || term == "d2" || term == "ld2") return ingredient{1, 2, *count};
  if (term == "t") return ingredient{1, 3, *count};
  if (term == "h2") throw argument_error("the material H2 may mean two things; write lh2 or ld2");
  const nuclide_name name = split_nuclide(term);
  const int z = atomic_number(name.symbol);
  const double nucleons = nucleons_in(name);
  // This also keeps N2 or O2 from passing as nuclides.
  if (!(nucleons >= (z == 1 ? 1 : 1.5 * z) && nucleons <= 4 * z)) return std::nullopt;
  return ingredient{z, nucleons, *count};
}

}  // namespace detail

/// An element (`Al`), a nuclide (`li6`), `p`, `d`, `lh2` or `ld2`, a compound by name, or a sum
/// such as `n15+3*d`, in either case of letters. `N` is nitrogen. Throws `argument_error`.
inline substance substance_named(std::string_view name) {
  using recipe = std::pair<std::string_view, std::string_view>;
  constexpr std::array<recipe, 13> compounds{{{"nh3", "n+3*p"},
                                              {"nd3", "n+3*d"},
                                              {"lih", "li+p"},
                                              {"lid", "li6+d"},
                                              {"6lid", "li6+d"},
                                              {"6lih", "li6+p"},
                                              {"7lih", "li7+p"},
                                              {"ch2", "c+2*p"},
                                              {"h2o", "o+2*p"},
                                              {"kapton", "22*c+2*n+5*o+10*p"},
                                              {"mylar", "10*c+4*o+8*p"},
                                              {"pctfe", "cl+3*f+2*c"},
                                              {"air", "0.0047*ar+0.2107*o+0.7846*n"}}};
  std::string terms = detail::lower_case(name);
  for (const auto& [known, formula] : compounds) {
    if (terms == known) terms = formula;
  }
  substance found;
  for (std::size_t start = 0; start <= terms.size();) {
    const std::size_t end = std::min(terms.find('+', start), terms.size());
    const std::optional<ingredient> atom =
        detail::ingredient_named(std::string_view(terms).substr(start, end - start));
    if (!atom) {
      throw argument_error(
          "there is no material " + detail::excerpt(name) +
          "; this version has lh2, ld2, nh3, nd3, lih, lid, ch2, h2o, kapton, mylar, pctfe, air, "
          "elements such as Al, nuclides such as li6 and sums such as n15+3*d");
    }
    found.atoms.push_back(*atom);
    start = end + 1;
  }
  return found;
}

}  // namespace polrad
