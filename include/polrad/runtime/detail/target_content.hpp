/// The nuclei that a value of `target` stands for.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include <polrad/runtime/detail/material_choice.hpp>

namespace polrad::detail::by_name {

struct target_component {
  target_choice nucleus;
  double nuclei;
  cell geometry;
};

struct target_content {
  std::vector<target_component> components;  ///< first the one that is studied
  double nucleons = 0;                       ///< of a nucleus or molecule
};

inline target_content content_for(const runtime::configuration& options,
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
