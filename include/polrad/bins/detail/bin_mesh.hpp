#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <polrad/bins/detail/region_map.hpp>
#include <polrad/core/detail/function_ref.hpp>
#include <polrad/quadrature/gauss.hpp>

namespace polrad::detail {

/// Adaptive integration over a region, of cross sections that are slow to compute.
class bin_mesh {
  using table = rule_table<gauss<6>>;
  static constexpr std::size_t order = table::nodes;

 public:
  static constexpr std::size_t part_count = 5;

  /// Born by `part`, then observed.
  using values = std::array<double, 2 * part_count>;
  using sums = estimates<2 * part_count>;

  /// A point, numbered in the order of the integrand's calls, with its weight in dx dy.
  struct node {
    std::size_t number;
    double weight;
  };

  bin_mesh(const beam& beams, const region& limits, const std::vector<double>& w2_breaks)
      : beams_(beams), map_(beams, limits, w2_breaks) {}

  /// The errors are those of the rule alone. `tolerance` is relative to the integral of |born| +
  /// |observed − born| of each part.
  sums integrate(function_ref<values(const kinematics&)> integrand, double tolerance) {
    constexpr double widest = 3;
    for (const piece& whole : map_.pieces()) {
      std::vector<piece> strips;
      whole.append_to(strips, widest);
      for (const piece& across : strips) {
        const double length = map_.length_at((across.low + across.high) / 2);
        const int count = std::max(1, static_cast<int>(std::ceil(length / widest)));
        for (int k = 0; k < count; ++k)
          cells_.push_back(measure({across, piece{0, 1}.share(k, count)}, integrand));
      }
    }
    for (const cell& each : cells_) {
      for (std::size_t k = 0; k < part_count; ++k) scale[k] += each.scale[k];
    }
    for (std::size_t k = 0; k < wanted_.absolute.size(); ++k)
      wanted_.absolute[k] = tolerance * scale[k % part_count] + 1e-13 * scale[0];
    return refine(cells_, wanted_, 400, [&](const cell& whole, std::size_t k) {
      std::array<std::array<piece, 2>, 2> sides{whole.range, whole.range};
      const std::size_t axis = whole.worse_axis[k];
      for (int n = 0; n < 2; ++n) sides[n][axis] = whole.range[axis].share(n, 2);
      return std::array{measure(sides[0], integrand), measure(sides[1], integrand)};
    });
  }

  /// The part that misses the tolerance most, or `part_count`.
  std::size_t worst_miss(const sums& found) const {
    const std::size_t k = wanted_.worst_miss(found);
    return k == found.size() ? part_count : k % part_count;
  }

  /// After `integrate`: its rule, for whatever else the integrand has computed.
  std::vector<node> nodes() const {
    std::vector<node> all;
    for (const cell& each : cells_) {
      for (std::size_t k = 0; k < each.weights.size(); ++k)
        all.push_back({each.first + k, each.weights[k]});
    }
    return all;
  }

  std::array<double, part_count> scale{};

 private:
  struct cell {
    std::array<piece, 2> range;
    std::size_t first = 0;
    std::array<double, order * order> weights{};
    bin_mesh::sums sums{};
    std::array<double, part_count> scale{};
    std::array<std::size_t, 2 * part_count> worse_axis{};
  };

  cell measure(const std::array<piece, 2>& range,
               function_ref<values(const kinematics&)> integrand) {
    const table& rule = table::get();
    const auto position = [&](std::size_t axis, std::size_t k) {
      return range[axis].low + range[axis].width() * table::at(rule.positions(), k);
    };
    cell made{range, calls_};
    // The integral over one axis, at each node of the other.
    std::array<std::array<table::row, 2>, 2 * part_count> profiles{};
    for (std::size_t n = 0; n < order * order; ++n, ++calls_) {
      const std::array<std::size_t, 2> index{n / order, n % order};
      const region_map::place<double> at = map_.at(position(0, index[0]), position(1, index[1]));
      const values found = integrand(beams_.at_xy(at.q2 / at.s_x, at.s_x / beams_.s()));
      const double measure = at.jacobian * range[0].width() * range[1].width();
      const std::array weights{table::at(rule.weights(), index[0]),
                               table::at(rule.weights(), index[1])};
      made.weights[n] = measure * weights[0] * weights[1];
      for (std::size_t k = 0; k < found.size(); ++k) {
        for (std::size_t axis = 0; axis < 2; ++axis) {
          profiles[k][axis][index[axis] / batch::size][index[axis] % batch::size] +=
              measure * weights[1 - axis] * found[k];
        }
        made.scale[k % part_count] +=
            made.weights[n] * std::abs(found[k] - (k < part_count ? 0 : found[k - part_count]));
      }
    }
    for (std::size_t k = 0; k < profiles.size(); ++k) {
      const std::array errors{table::error_from(rule.tail_of(profiles[k][0])),
                              table::error_from(rule.tail_of(profiles[k][1]))};
      made.sums[k] = {table::dot(rule.weights(), profiles[k][0]), errors[0] + errors[1]};
      made.worse_axis[k] = errors[1] > errors[0] ? 1 : 0;
    }
    return made;
  }

  beam beams_;
  region_map map_;
  goal<2 * part_count> wanted_;
  std::vector<cell> cells_;
  std::size_t calls_ = 0;
};

}  // namespace polrad::detail
