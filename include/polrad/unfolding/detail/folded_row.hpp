#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>

#include <polrad/thick_target/detail/correction.hpp>
#include <polrad/unfolding/detail/response_row.hpp>

namespace polrad::detail {

/// A row behind a material: the sum of the rows at the nodes of the fold. The nodes are those that
/// suit the calculator's own models, and every column gets that fold's relative error.
template <std::size_t Rank>
outcome<response_row> folded_row(const problem<Rank>& given, const surroundings& around,
                                 const kinematics& point, const expansion& sum) {
  const vertex_physics<Rank> vertex(given);
  const double tolerance = given.chosen.tolerance;
  const row_builder<Rank> at_point(vertex.with, point, sum, tolerance);
  if (around.material.empty() && around.potential == 0) return at_point.build();
  if (given.chosen.inelasticity_cut != no_cut)
    throw argument_error("a response through a material takes no inelasticity cut");

  const auto [own, nodes, peaks] = thick_correction<Rank>(vertex, around, point).as_linear_form();
  if (own.status == status::no_born || !own.result) return {own.status, own.message};
  response_row row = at_point.at_born_level(*own.result);
  for (std::size_t k = 0; k <= Rank; ++k) row.offset[k] = peaks[k];
  for (const fold_node& node : nodes) {
    const std::optional<kinematics> there = vertex.point_at(node.at, point.lepton_mass());
    if (!there) continue;
    // The point itself has most of the weight.
    const double allowed = std::abs(node.weight) > 0.2 ? tolerance : std::min(3 * tolerance, 0.1);
    const response_row one = row_builder<Rank>(vertex.with, *there, sum, allowed).of_continua();
    const auto weight = [&node](std::size_t kind) {
      return kind == 1 ? node.helicity_weight : node.weight;
    };
    for (std::size_t k = 0; k <= Rank; ++k) row.offset[k] += weight(k) * one.offset[k];
    Eigen::Index first = 0;
    for (const expansion::family& each : sum.families) {
      const Eigen::Index size = each.functions.size;
      row.observed.segment(first, size) += weight(each.part) * one.observed.segment(first, size);
      row.change.segment(first, size) += weight(each.part) * one.change.segment(first, size);
      row.bound.segment(first, size) +=
          std::abs(weight(each.part)) * one.bound.segment(first, size);
      first += size;
    }
  }
  const estimate total = own.result->observed[0];
  const double relative = total.error / std::abs(total.value);
  row.bound += relative * row.observed.cwiseAbs();
  for (estimate& each : row.offset) each.error += relative * std::abs(each.value);
  return {own.status, own.message, std::move(row)};
}

}  // namespace polrad::detail
