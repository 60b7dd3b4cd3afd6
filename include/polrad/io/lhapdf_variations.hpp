/// The members of an LHAPDF set as variations.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <polrad/io/lhapdf.hpp>
#include <polrad/uncertainty/variation.hpp>

namespace polrad {

/// One variation for each member after the central one, named `prefix` and its number. They are
/// scaled to add up to one standard deviation. `models(member)` gives what a member replaces.
/// Throws `file_error`.
inline std::vector<model_variation> member_variations(
    const lhapdf_set& central, const std::function<runtime_model_set(int member)>& models,
    const std::string& prefix = "member") {
  const lhapdf_set::error_members errors = central.errors();
  std::vector<model_variation> all;
  for (int member = 1; member <= errors.count; ++member)
    all.push_back(
        {.name = prefix + std::to_string(member), .models = models(member), .scale = errors.scale});
  return all;
}

}  // namespace polrad
