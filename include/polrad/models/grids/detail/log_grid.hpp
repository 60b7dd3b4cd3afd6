#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <polrad/models/grids/detail/continuation.hpp>

namespace polrad::detail {

/// The weights with which up to four consecutive knots give the value at one point of an axis.
struct knot_weights {
  std::size_t first = 0;
  std::size_t count = 0;
  std::array<double, 4> weight{};
};

/// At least two ascending knots, between which one interpolates in their logarithm, unless
/// `logarithmic` is false.
class log_axis {
 public:
  explicit log_axis(std::vector<double> knots, bool logarithmic = true)
      : knots_(std::move(knots)), logarithmic_(logarithmic) {
    for (const double knot : knots_) places_.push_back(place_of(knot));
  }

  std::size_t size() const { return knots_.size(); }
  interval range() const { return {knots_.front(), knots_.back()}; }

  /// A straight line, or the cubic whose slope at a knot is the mean of the secants beside it.
  /// Beyond the ends the value is that of the last knot.
  knot_weights weights(double value, bool cubic) const {
    const double u = std::clamp(place_of(value), places_.front(), places_.back());
    const auto i = static_cast<std::size_t>(
        std::upper_bound(places_.begin() + 1, places_.end() - 1, u) - places_.begin() - 1);
    const double width = places_[i + 1] - places_[i];
    const double t = (u - places_[i]) / width;
    knot_weights w{i, 2, {1 - t, t}};
    if (!cubic) return w;

    // Each neighbouring cell bends the line by the difference of its secant from this one's.
    if (i + 2 < size()) {
      const double bend = -0.5 * t * t * (1 - t);
      const double outer = bend * width / (places_[i + 2] - places_[i + 1]);
      w = {i, 3, {1 - t + bend, t - bend - outer, outer}};
    }
    if (i > 0) {
      const double bend = 0.5 * t * (1 - t) * (1 - t);
      const double outer = bend * width / (places_[i] - places_[i - 1]);
      w = {i - 1,
           w.count + 1,
           {-outer, w.weight[0] + bend + outer, w.weight[1] - bend, w.weight[2]}};
    }
    return w;
  }

 private:
  double place_of(double value) const { return logarithmic_ ? std::log(value) : value; }

  std::vector<double> knots_;
  bool logarithmic_;
  std::vector<double> places_;
};

/// One rectangle of nodes. In `values` the column varies fastest, then Q², then x.
struct grid_block {
  log_axis x;
  log_axis q2;  ///< GeV²
  std::vector<double> values;
  bool cubic = true;
};

/// Columns of numbers in (x, Q²), in blocks of which each starts at the last Q² of the one before.
class log_grid {
 public:
  /// The nodes around one point and their weights, which serve every column.
  class stencil {
   public:
    stencil(const grid_block& block, std::size_t columns, double x, double q2)
        : x_(block.x.weights(x, block.cubic)),
          q2_(block.q2.weights(q2, block.cubic)),
          q2_stride_(columns),
          x_stride_(columns * block.q2.size()),
          corner_(block.values.data() + x_.first * x_stride_ + q2_.first * q2_stride_) {}

    double operator[](std::size_t column) const {
      double sum = 0;
      for (std::size_t i = 0; i < x_.count; ++i) {
        const double* const nodes = corner_ + i * x_stride_ + column;
        double along_q2 = 0;
        for (std::size_t j = 0; j < q2_.count; ++j)
          along_q2 += q2_.weight[j] * nodes[j * q2_stride_];
        sum += x_.weight[i] * along_q2;
      }
      return sum;
    }

   private:
    knot_weights x_;
    knot_weights q2_;
    std::size_t q2_stride_;
    std::size_t x_stride_;
    const double* corner_;
  };

  log_grid(std::vector<grid_block> blocks, std::size_t columns)
      : blocks_(std::move(blocks)), columns_(columns) {}

  /// A Q² that two blocks share belongs to the upper one.
  stencil at(double x, double q2) const {
    std::size_t k = blocks_.size() - 1;
    while (k > 0 && q2 < blocks_[k].q2.range().low) --k;
    return {blocks_[k], columns_, x, q2};
  }

  /// The rectangle that the blocks cover.
  known_region region() const {
    known_region known{.q2 = {blocks_.front().q2.range().low, blocks_.back().q2.range().high}};
    for (const grid_block& block : blocks_) {
      known.x = {std::max(known.x.low, block.x.range().low),
                 std::min(known.x.high, block.x.range().high)};
    }
    return known;
  }

  /// `info` with that range, and with the Q² at which blocks meet as breaks.
  model_info declare(model_info info) const {
    const known_region known = region();
    info.x_range = known.x;
    info.q2_range = known.q2;
    for (std::size_t k = 1; k < blocks_.size(); ++k) {
      info.q2_breaks.push_back(blocks_[k].q2.range().low);
    }
    return info;
  }

 private:
  std::vector<grid_block> blocks_;
  std::size_t columns_;
};

}  // namespace polrad::detail
