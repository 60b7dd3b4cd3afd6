#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include <polrad/materials/cell.hpp>
#include <polrad/quadrature/detail/line.hpp>
#include <polrad/quadrature/gauss.hpp>

namespace polrad::detail {

/// The vertices of a cell as a quadrature in depth, with the mean of what is not averaged exactly.
struct depth_rule {
  struct vertex {
    double weight;
    vertex_paths paths;
  };

  /// A range is halved until it gives the material to `accuracy`, in radiation lengths. Throws
  /// `kinematics_error` if the way out is too long.
  depth_rule(const cell& target, double theta, double accuracy) {
    try {
      const std::vector<double> edges = target.smooth_ranges(theta);
      for (std::size_t k = 1; k < edges.size(); ++k)
        add(target, theta, {edges[k - 1], edges[k]}, accuracy);
    } catch (const argument_error& cause) {
      throw kinematics_error(std::string("on the way out of the cell at this angle: ") +
                             cause.what());
    }
    for (const vertex& each : vertices) {
      mean.before = mean.before + each.weight * each.paths.before;
      mean.after = mean.after + each.weight * each.paths.after;
      add_new(warnings, each.paths.before.warnings());
      add_new(warnings, each.paths.after.warnings());
    }
  }

  std::vector<vertex> vertices;
  vertex_paths mean;
  double error = 0;  ///< relative to the cross section
  std::vector<warning> warnings;

 private:
  void add(const cell& target, double theta, const piece& range, double accuracy) {
    using table = rule_table<gauss<8>>;
    const table& rule = table::get();
    std::array<vertex, table::nodes> found;
    table::row strength{};
    for (std::size_t k = 0; k < table::nodes; ++k) {
      found[k] = {range.width() * table::at(rule.weights(), k),
                  target.at(range.low + range.width() * table::at(rule.positions(), k), theta)};
      strength[k / batch::size][k % batch::size] = found[k].paths.after.strength();
    }
    // The cross section changes with the strength by a logarithm of the energy that can be lost.
    const double missed = 10 * range.width() * table::error_from(rule.tail_of(strength));
    if (missed > accuracy * range.width() && range.width() > 1e-3) {
      for (const int half : {0, 1}) add(target, theta, range.share(half, 2), accuracy);
      return;
    }
    error += missed;
    vertices.insert(vertices.end(), found.begin(), found.end());
  }
};

}  // namespace polrad::detail
