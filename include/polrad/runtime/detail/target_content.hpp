/// The nuclei that a value of `target` stands for.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include <polrad/runtime/detail/material_choice.hpp>
#include <polrad/targets/spin_temperature.hpp>

namespace polrad::detail::by_name {

struct target_component {
  target_choice nucleus;
  double nuclei;
  cell geometry;
  double polarization = 0;  ///< over that of the first
};

struct target_content {
  std::vector<target_component> components;  ///< first the one that is studied
  double nucleons = 0;                       ///< of a nucleus or molecule
};

inline target_content unpolarized_content(const runtime::configuration& options,
                                          const material_choice& material) {
  const std::string name = lower_case(options.text("target"));
  if (!is_compound_target(name)) {
    const target_choice one = find_target_choice(options.text("target"));
    return {{{one, 1, material.usual()}}, one.nucleons};
  }
  target_content content;
  if (name == "cell") {
    if (!material.file()) throw argument_error("--target cell needs --cell");
    if (options.text("per") == "nucleus")
      throw argument_error("--target cell has no one nucleus; it takes --per nucleon");
    for (const scatterer& each : material.file()->scatterers)
      content.components.push_back({target_of(each.z, each.nucleons), each.moles, each.geometry});
    return content;
  }
  std::vector<ingredient> atoms = substance_named(name).atoms;
  std::reverse(atoms.begin(), atoms.end());
  for (const ingredient& each : atoms) {
    content.components.push_back({target_of(each.z, each.nucleons), each.count, material.usual()});
    content.nucleons += each.count * content.components.back().nucleus.nucleons;
  }
  return content;
}

/// Beside hydrogen or deuterium, `world` polarizes the lithium or nitrogen of the same molecule.
inline target_content content_for(const runtime::configuration& options,
                                  const material_choice& material) {
  target_content content = unpolarized_content(options, material);
  any_target& studied = content.components.front().nucleus.target;
  studied = for_set(studied, options.text("models"));
  const nucleus<spin::half> first = content_of(studied);
  if (content.components.size() > 1 && first.z == 1 && first.a <= 2) {
    target_component& partner = content.components[1];
    const any_target polarized = for_set(partner.nucleus.target, options.text("models"));
    if (polarized.index() != partner.nucleus.target.index()) {
      const double degree =
          options.number("target-polarization").value_or(first.a == 1 ? 0.8 : 0.4);
      partner.nucleus.target = polarized;
      if (degree != 0)
        partner.polarization =
            equal_spin_temperature(first, degree, content_of(polarized)) / degree;
      return content;
    }
  }
  if (options.given("target-polarization"))
    throw argument_error(
        "--target-polarization needs --models world and a compound of hydrogen or deuterium with "
        "lithium or nitrogen");
  return content;
}

/// The options for a nucleus that is not the first: without the models that describe one nucleus.
inline runtime::configuration for_spectator(runtime::configuration options,
                                            const any_target& target) {
  for (const char* name : {"helicities", "table", "g1", "g2", "b1", "form-factors"})
    options.unset(name);
  if (content_of(target).a > 1) return options;
  for (const char* name : {"nucleon-form-factors", "quasielastic", "fermi-momentum"})
    options.unset(name);
  return options;
}

}  // namespace polrad::detail::by_name
