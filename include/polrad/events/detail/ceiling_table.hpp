#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include <polrad/core/detail/function_ref.hpp>
#include <polrad/core/detail/parallel.hpp>
#include <polrad/events/detail/random.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::detail {

/// The coordinates of an event. All but the first run from 0 to 1.
namespace event_axis {
enum : std::size_t { across, along, direction, inelasticity, azimuth, loss, depth, count };
}

template <number T>
using event_coordinates = std::array<T, event_axis::count>;

/// A box in those coordinates, for one class of events. An axis that it does not use has no width.
struct event_box {
  std::size_t kind = 0;
  event_coordinates<double> low{};
  event_coordinates<double> width{};
  double ceiling = 0;

  double volume() const {
    double product = 1;
    for (const double each : width) product *= each > 0 ? each : 1;
    return product;
  }
};

/// Cuts every box into `count` along an axis, which then runs from 0 to 1 if it was unused.
inline void divide(std::vector<event_box>& boxes, std::size_t axis, int count) {
  std::vector<event_box> parts;
  for (event_box each : boxes) {
    each.width[axis] = (each.width[axis] > 0 ? each.width[axis] : 1) / count;
    for (int k = 0; k < count; ++k, each.low[axis] += each.width[axis]) parts.push_back(each);
  }
  boxes = std::move(parts);
}

/// A density's upper bound, constant in each of some boxes, from which tries are drawn.
///
/// Each box is probed inside and near its corners. Those that waste most tries are halved, along
/// the axis on which the probes differ most. A ceiling may still be too low; whoever draws must
/// then keep the excess as a weight. None is zero, so that nothing is missed altogether.
class ceiling_table {
 public:
  using density = function_ref<batch(std::size_t kind, const event_coordinates<batch>&)>;

  /// Boxes are halved until the share `efficiency` of the tries would pass, or `most_boxes` exist.
  /// The first `fixed_axes` axes are never cut.
  struct effort {
    double efficiency;
    std::size_t most_boxes;
    double margin;
    std::size_t fixed_axes = 0;
    unsigned threads = 1;
  };

  ceiling_table(const std::vector<event_box>& first, density f, const effort& limit) {
    std::vector<probed> all;
    all.reserve(first.size());
    for (const event_box& each : first) all.push_back({each});
    std::vector<std::size_t> fresh(all.size());
    std::iota(fresh.begin(), fresh.end(), 0);
    for (std::uint64_t number = 0; !fresh.empty(); fresh = halve_worst(all, limit)) {
      parallel_for(fresh.size(), limit.threads,
                   [&](std::size_t i) { probe(all[fresh[i]], number + i, f, limit.fixed_axes); });
      number += fresh.size();
    }

    double sum = 0;
    for (const probed& each : all) sum += each.highest * each.box.volume();
    boxes.reserve(all.size());
    for (probed& each : all) {
      const double least = 1e-3 * sum / (static_cast<double>(all.size()) * each.box.volume());
      each.box.ceiling = std::max(limit.margin * each.highest, least);
      boxes.push_back(each.box);
    }
    add_up();
  }

  /// Call after a change of the ceilings.
  void add_up() {
    sums_.clear();
    for (const event_box& each : boxes) sums_.push_back(total() + each.ceiling * each.volume());
    starts_.assign(boxes.size() + 1, 0);
    for (std::size_t k = 0, box = 0; k < starts_.size(); ++k) {
      const double level = total() * static_cast<double>(k) / static_cast<double>(boxes.size());
      while (box + 1 < boxes.size() && sums_[box] < level * (1 - 1e-12)) ++box;
      starts_[k] = static_cast<std::uint32_t>(box);
    }
  }

  /// The integral of the ceilings.
  double total() const { return sums_.empty() ? 0 : sums_.back(); }

  /// The box of a number between 0 and 1.
  std::size_t pick(double u) const {
    std::size_t box = starts_[static_cast<std::size_t>(u * static_cast<double>(boxes.size()))];
    while (box + 1 < boxes.size() && sums_[box] < u * total()) ++box;
    return box;
  }

  std::vector<event_box> boxes;

 private:
  struct probed {
    event_box box;
    double highest = 0;
    event_coordinates<double> summit{};  ///< where that was found
    double mean = 0;
    std::size_t best_axis = 0;

    double waste() const { return (highest - mean) * box.volume(); }
  };

  static constexpr std::size_t probes = 48;

  /// The second half of the probes lies on faces, edges and corners.
  static void probe(probed& cell, std::uint64_t number, density f, std::size_t fixed_axes) {
    const event_box& box = cell.box;
    random_stream random(0, purpose::probe, number);
    std::array<std::array<double, 2>, event_axis::count> highest_in_half{};
    cell.mean = 0;
    for (std::size_t first = 0; first < probes; first += batch::size) {
      const bool inside = first < probes / 2;
      event_coordinates<batch> at;
      for (std::size_t axis = 0; axis < at.size(); ++axis) {
        batch u = 0;
        for (std::size_t i = 0; box.width[axis] > 0 && i < batch::size; ++i)
          u[i] = random.uniform();
        if (!inside && axis >= fixed_axes) u = min(max(4 * u - 1.5, 0.01), 0.99);
        at[axis] = box.low[axis] + box.width[axis] * u;
      }
      const batch values = f(box.kind, at);
      if (inside) cell.mean += math::sum_of(values) * 2 / probes;
      for (std::size_t i = 0; i < batch::size; ++i) {
        for (std::size_t axis = 0; axis < at.size(); ++axis) {
          double& half = highest_in_half[axis][is_above(box, axis, at[axis][i]) ? 1 : 0];
          half = std::max(half, values[i]);
          if (values[i] > cell.highest) cell.summit[axis] = at[axis][i];
        }
        cell.highest = std::max(cell.highest, values[i]);
      }
    }
    // Where the probes have no preference, the axes take turns.
    double largest_gain = -1;
    for (std::size_t k = 0; k < box.width.size(); ++k) {
      const std::size_t axis = (k + number) % box.width.size();
      const double gain = std::abs(highest_in_half[axis][0] - highest_in_half[axis][1]);
      if (axis < fixed_axes || box.width[axis] == 0 || gain <= largest_gain) continue;
      largest_gain = gain;
      cell.best_axis = axis;
    }
  }

  static bool is_above(const event_box& box, std::size_t axis, double place) {
    return place > box.low[axis] + box.width[axis] / 2;
  }

  /// Returns the places of the halves.
  static std::vector<std::size_t> halve_worst(std::vector<probed>& all, const effort& limit) {
    double mean = 0;
    double waste = 0;
    for (const probed& each : all) {
      mean += each.mean * each.box.volume();
      waste += each.waste();
    }
    if (mean >= limit.efficiency * (mean + waste) || all.size() >= limit.most_boxes) return {};
    std::vector<std::size_t> order(all.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return all[a].waste() > all[b].waste(); });
    std::vector<std::size_t> fresh;
    for (double taken = 0; const std::size_t k : order) {
      if (taken > 0.6 * waste || all.size() >= limit.most_boxes) break;
      taken += all[k].waste();
      const std::size_t axis = all[k].best_axis;
      const bool summit_above = is_above(all[k].box, axis, all[k].summit[axis]);
      all[k].box.width[axis] /= 2;
      all.push_back(all[k]);
      all.back().box.low[axis] += all[k].box.width[axis];
      // The other half may hold a part of the same narrow peak.
      (summit_above ? all[k] : all.back()).highest *= 0.01;
      fresh.insert(fresh.end(), {k, all.size() - 1});
    }
    return fresh;
  }

  std::vector<double> sums_;
  std::vector<std::uint32_t> starts_;  // the first box that each equal share of the total can be
};

}  // namespace polrad::detail
