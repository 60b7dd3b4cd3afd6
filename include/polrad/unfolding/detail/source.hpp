#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <polrad/thick_target/calculator.hpp>
#include <polrad/unfolding/detail/folded_row.hpp>

namespace polrad::detail {

/// A calculator with even its rank erased, so that the code of unfolding is no template.
struct response_source {
  std::size_t rank = 0;
  spin_direction axis{};
  double tolerance = 0;
  std::function<outcome<response_row>(const kinematics&, const spin_direction&, const expansion&,
                                      const std::optional<cell>&)>
      row{};
  std::function<structure_functions(double, double)> own{};

  nucleus<spin::half> target{};  ///< whatever its spin
  bool is_exact = true;          ///< the exact method at first order
  bool has_b2 = false;
  bool has_wandzura_wilczek = false;
  bool has_fermi_motion = false;

  struct variation {
    std::string name, family;
    double scale;
  };

  /// What each changes at a point, with the spin along the beam (0) or across it (1).
  std::vector<variation> variations{};
  std::function<std::vector<part_changes>(const kinematics&, std::size_t,
                                          const std::optional<cell>&)>
      changes{};
};

template <std::size_t Rank>
response_source source_of(const std::shared_ptr<const problem<Rank>>& with) {
  const auto row = [with](const kinematics& point, const spin_direction& axis, const expansion& sum,
                          const std::optional<cell>& material) {
    if (material) throw argument_error("a measurement with a material needs a thick_target");
    problem<Rank> turned = *with;
    turned.axis = axis;
    return guarded<response_row>(
        [&] { return row_builder<Rank>(turned, point, sum, turned.chosen.tolerance).build(); });
  };
  return {Rank,
          with->axis,
          with->chosen.tolerance,
          row,
          with->continuum_at,
          {},
          with->scheme.is_exact_first_order()};
}

template <inclusive_calculator Calculator>
response_source source_of(const Calculator& calculator) {
  response_source source = source_of(calculator_access::problem_of(calculator));
  source.target = nucleon_content(calculator.target());
  source.has_fermi_motion = has_fermi_motion(calculator.models());
  source.has_b2 = holds<slot::b2>(calculator.models());
  if constexpr (has_slot<typename Calculator::models_type, slot::g2>) {
    source.has_wandzura_wilczek = inputs::get<slot::g2>(calculator.models()).indirect;
  }
  return source;
}

template <inclusive_calculator Calculator>
response_source source_of(const thick_target<Calculator>& calculator) {
  response_source source = source_of(calculator.physics());
  source.row = [with = calculator_access::problem_of(calculator.physics()),
                usual = thick_target_access::surroundings_of(calculator)](
                   const kinematics& point, const spin_direction& axis, const expansion& sum,
                   const std::optional<cell>& material) {
    auto turned = *with;
    turned.axis = axis;
    surroundings around = usual;
    if (material) around.material = *material;
    return guarded<response_row>([&] { return folded_row(turned, around, point, sum); });
  };
  return source;
}

/// For an expansion that varies g₁ and not g₂.
inline warning frozen_g2_warning() {
  return {warning_kind::outside_approximation,
          "the Wandzura-Wilczek g2 stays that of the calculator's own g1 and does not follow the "
          "new one"};
}

}  // namespace polrad::detail
