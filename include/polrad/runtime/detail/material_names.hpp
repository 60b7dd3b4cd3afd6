/// Materials by name.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include <polrad/materials/material.hpp>
#include <polrad/runtime/detail/target_names.hpp>

namespace polrad::detail::by_name {

/// The atoms of a value of `target`.
inline material material_of_target(std::string_view name) {
  const target_choice found = find_target_choice(name);
  const nucleus<spin::half> core = content_of(found.target);
  if (core.z == 0) throw argument_error("neutrons are no material; name one with --material");
  // From helium on, the mass number is within 0.3 % of the molar mass.
  const double light = (core.mass + core.z * constants::electron_mass) / 0.9314941;
  return material::element(core.z, core.a <= 3 ? light : found.nucleons);
}

/// As a material, N is nitrogen and not the neutron.
inline material atoms_named(std::string_view name) {
  return lower_case(name) == "n" ? material::element(7, atomic_weights[6])
                                 : material_of_target(name);
}

/// Throws `argument_error` for an unknown name.
inline material choose_material(std::string_view name) {
  struct recipe {
    std::string_view name, heavy, light;
    double count;
  };
  constexpr std::array<recipe, 6> compounds{{{"nh3", "n", "p", 3},
                                             {"nd3", "n", "d", 3},
                                             {"lih", "li", "p", 1},
                                             {"lid", "li6", "d", 1},
                                             {"ch2", "c", "p", 2},
                                             {"h2o", "o", "p", 2}}};
  for (const recipe& each : compounds) {
    if (each.name != lower_case(name)) continue;
    return material::compound(
        {{atoms_named(each.heavy), 1}, {atoms_named(each.light), each.count}});
  }
  try {
    return atoms_named(name);
  } catch (const argument_error&) {
    refuse_choice("material", name,
                  "lh2, ld2, nh3, nd3, lih, lid, ch2, h2o, elements such as Al and nuclides such "
                  "as li6");
  }
}

}  // namespace polrad::detail::by_name
