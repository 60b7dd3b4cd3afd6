#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include <polrad/uncertainty/detail/variation_run.hpp>
#include <polrad/unfolding/detail/source.hpp>

namespace polrad::detail {

/// Tells a source what these variations change, for both directions of the spin.
template <linear_calculator Calculator>
void add_variations(response_source& source, const Calculator& calculator,
                    const std::vector<model_variation>& variations) {
  const auto& physics = physics_of(calculator);
  const auto run_for = [&](const spin_direction& axis) {
    auto turned = *calculator_access::problem_of(physics);
    turned.axis = axis;
    return std::make_shared<const variation_run<Calculator::parts_type::size() - 1>>(
        plain_nucleus(physics.target()), physics.models(), turned, variations);
  };
  source.changes =
      [runs = std::array{run_for(longitudinal::direction()), run_for(transverse::direction())},
       usual = thick_target_access::surroundings_of(calculator)](
          const kinematics& point, std::size_t axis, const std::optional<cell>& material) {
        surroundings around = usual;
        if (material) around.material = *material;
        return (*runs[axis])(point, around);
      };
  for (const model_variation& each : variations)
    source.variations.push_back({each.name, family_of(each), each.scale});
}

}  // namespace polrad::detail
