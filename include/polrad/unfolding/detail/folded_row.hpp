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

  auto [own, nodes, peaks] = thick_correction<Rank>(vertex, around, point).as_linear_form();
  if (own.status == status::no_born || !own.result) return {own.status, own.message};
  response_row row = at_point.at_born_level(*own.result);
  for (std::size_t k = 0; k <= Rank; ++k)
    row.offset[k] = sum.keeps_own ? own.result->observed[k] : peaks[k];
  estimate total = own.result->observed[0];
  if (sum.keeps_own) {
    if (sum.size() == 0) return {own.status, own.message, std::move(row)};
    // A small correction can do with fewer nodes.
    problem<Rank> loose = given;
    loose.chosen.tolerance = std::min(20 * tolerance, 0.1);
    auto coarse =
        thick_correction<Rank>(vertex_physics<Rank>(loose), around, point).as_linear_form();
    nodes = std::move(coarse.nodes);
    total.error += std::abs(coarse.own.result.value().observed[0].value - total.value);
  }
  for (const fold_node& node : nodes) {
    const std::optional<kinematics> there = vertex.point_at(node.at, point.lepton_mass());
    if (!there) continue;
    // The point itself has most of the weight.
    const bool minor = std::abs(node.weight) < 0.2;
    const response_row one =
        row_builder<Rank>(vertex.with, *there, sum,
                          minor ? std::min(3 * tolerance, 0.1) : tolerance, minor)
            .of_continua();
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
  const double relative = total.error / std::abs(total.value);
  row.bound += relative * row.observed.cwiseAbs();
  for (estimate& each : row.offset)
    each.error += sum.keeps_own ? 0 : relative * std::abs(each.value);
  return {own.status, own.message, std::move(row)};
}

}  // namespace polrad::detail
