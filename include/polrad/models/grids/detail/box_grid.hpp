#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <polrad/models/grids/detail/log_grid.hpp>

namespace polrad::detail {

/// Columns of numbers on a grid of any dimension, interpolated by the cubics of `log_axis`.
template <std::size_t Dimension>
class box_grid {
 public:
  /// In `values` the column varies fastest, then the last axis.
  box_grid(std::array<log_axis, Dimension> axes, std::size_t columns, std::vector<double> values)
      : axes_(std::move(axes)), columns_(columns), values_(std::move(values)) {}

  interval range(std::size_t axis) const { return axes_[axis].range(); }

  /// Adds each column's value to `sums`. Beyond an axis it is that of the last knot.
  void add_at(const std::array<double, Dimension>& place, std::span<double> sums) const {
    std::array<knot_weights, Dimension> near;
    for (std::size_t k = 0; k < Dimension; ++k) near[k] = axes_[k].weights(place[k], true);
    add<0>(near, 0, 1, sums);
  }

 private:
  template <std::size_t Axis>
  void add(const std::array<knot_weights, Dimension>& near, std::size_t node, double weight,
           std::span<double> sums) const {
    if constexpr (Axis == Dimension) {
      for (std::size_t k = 0; k < columns_; ++k) sums[k] += weight * values_[node * columns_ + k];
    } else {
      for (std::size_t i = 0; i < near[Axis].count; ++i) {
        add<Axis + 1>(near, node * axes_[Axis].size() + near[Axis].first + i,
                      weight * near[Axis].weight[i], sums);
      }
    }
  }

  std::array<log_axis, Dimension> axes_;
  std::size_t columns_;
  std::vector<double> values_;
};

}  // namespace polrad::detail
