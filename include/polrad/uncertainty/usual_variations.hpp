#pragma once

#include <cmath>
#include <vector>

#include <polrad/thick_target/calculator.hpp>
#include <polrad/uncertainty/detail/spin_variations.hpp>
#include <polrad/uncertainty/detail/unpolarized_variations.hpp>

namespace polrad {
namespace detail {

POLRAD_COLD inline std::vector<model_variation> usual_variations_of(
    const nucleus<spin::half>& target, const runtime_model_set& set) {
  std::vector<model_variation> all = spin_variations(target, set);
  for (const std::vector<model_variation>& more :
       {continuum_variations(), peak_variations(target, set)})
    all.insert(all.end(), more.begin(), more.end());
  all.push_back({.name = "thickness", .thickness = 0.05});
  all.push_back({.name = "order", .other_order = true});
  return all;
}

}  // namespace detail

/// The variations of docs/uncertainty.md for a calculator's target and models. The names are the
/// same for every target, and one that does not apply changes nothing.
template <linear_calculator Calculator>
std::vector<model_variation> usual_variations(const Calculator& calculator) {
  const auto& physics = detail::physics_of(calculator);
  const auto& target = physics.target();
  const double polarized = Calculator::parts_type::size() > 1 ? 1 : 0;
  return detail::usual_variations_of(
      {target.z, target.a, target.mass, polarized * target.proton_polarization,
       polarized * target.neutron_polarization},
      physics.models());
}

}  // namespace polrad
