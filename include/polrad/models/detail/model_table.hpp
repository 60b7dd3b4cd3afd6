#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <limits>
#include <memory>
#include <utility>
#include <vector>

#include <polrad/core/constants.hpp>
#include <polrad/core/detail/lazy_array.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/bivariate.hpp>

namespace polrad::detail {

/// A function of (x, Q²) as polynomial patches in W² − M² and Q², in which thresholds and
/// resonances lie along one axis.
///
/// The plane is divided into octaves of both, which the bits of a `double` give without a
/// logarithm. Each square is tabulated when it is first needed, split at the declared breaks and
/// then halved until it is accurate. Where that fails the function itself is called.
class model_table {
 public:
  using function = std::function<batch(const batch& x, const batch& q2)>;

  POLRAD_COLD model_table(function f, const model_info& info, double tolerance)
      : f_(std::move(f)), breaks_{info.w2_breaks, info.q2_breaks}, tolerance_(tolerance) {
    breaks_[0].push_back(constants::pion_threshold);
    for (double& each : breaks_[0]) each -= mass2;
  }

  batch operator()(const batch& x, const batch& q2) const {
    const std::array<batch, 2> point{q2 * (1 - x) / x, q2};
    const std::array<batch, 2> octave{point[0] * (1 / unit[0]), q2 * (1 / unit[1])};
    std::array<const bivariate::grid*, batch::size> powers;
    std::array<batch, 2> local;
    std::array<const node*, batch::size> found;
    bool complete = true;
    for (std::size_t i = 0; i < batch::size; ++i) {
      const node* n = start_at(place_of(octave[0][i]), place_of(octave[1][i]));
      while (n->halves) [[unlikely]] n = &(*n->halves)[point[n->axis][i] >= n->edge ? 1 : 0];
      for (std::size_t k = 0; k < 2; ++k) local[k][i] = (point[k][i] - n->middle[k]) * n->scale[k];
      found[i] = n;
      powers[i] = &n->powers;
      complete = complete && n->accurate;
    }
    batch values = bivariate::evaluate(powers, local[0], local[1]);
    if (complete) return values;

    const batch direct = f_(x, q2);
    for (std::size_t i = 0; i < batch::size; ++i) {
      if (!found[i]->accurate) values[i] = direct[i];
    }
    return values;
  }

 private:
  static constexpr double mass2 = constants::nucleon_mass * constants::nucleon_mass;

  /// The lowest corner in GeV², chosen so that no round number lies on an edge, and the octaves
  /// above it.
  static constexpr std::array<double, 2> unit{0.2617, 1.0137e-20};
  static constexpr std::array<std::size_t, 2> octaves{28, 94};

  /// A kink that was not declared ends the halving.
  static constexpr int most_halvings = 7;

  /// Two halves, or a patch.
  struct node {
    std::unique_ptr<std::array<node, 2>> halves;
    double edge = 0;
    std::array<double, 2> middle{};
    std::array<double, 2> scale{};
    std::size_t axis = 0;
    bool accurate = false;
    bivariate::grid powers{};
  };

  using box = std::array<interval, 2>;

  /// A square's tree is entered through a grid of `steps`² cells, which spares most of the search.
  static constexpr int step_bits = 3;
  static constexpr std::size_t steps = 1U << step_bits;

  struct square {
    std::unique_ptr<const node> root;
    std::array<const node*, steps * steps> entries;
  };

  /// The octave times `steps`, plus the cell in it. Huge for a number that is below 1 or not
  /// finite.
  static std::size_t place_of(double value) {
    return (std::bit_cast<std::uint64_t>(value) >> (52 - step_bits)) - 1023 * steps;
  }

  static double edge_at(std::size_t axis, std::size_t place) {
    return std::ldexp(unit[axis] * (1 + static_cast<double>(place % steps) / steps),
                      static_cast<int>(place / steps));
  }

  const node* start_at(std::size_t a, std::size_t b) const {
    if (a >= octaves[0] * steps || b >= octaves[1] * steps) return &outside_;
    const square& found = squares_.at(b / steps * octaves[0] + a / steps, [=, this] {
      return build_square(a - a % steps, b - b % steps);
    });
    return found.entries[b % steps * steps + a % steps];
  }

  POLRAD_COLD square build_square(std::size_t a, std::size_t b) const {
    const auto box_at = [](std::size_t i, std::size_t j, std::size_t size) -> box {
      return {{{edge_at(0, i), edge_at(0, i + size)}, {edge_at(1, j), edge_at(1, j + size)}}};
    };
    square made{std::make_unique<const node>(build(box_at(a, b, steps), 0)), {}};
    for (std::size_t k = 0; k < made.entries.size(); ++k) {
      const box cell = box_at(a + k % steps, b + k / steps, 1);
      const node* n = made.root.get();
      while (n->halves && (cell[n->axis].high <= n->edge || cell[n->axis].low >= n->edge)) {
        n = &(*n->halves)[cell[n->axis].low >= n->edge ? 1 : 0];
      }
      made.entries[k] = n;
    }
    return made;
  }

  /// The edge of a cell if there is one near the middle.
  static double halfway(std::size_t axis, const interval& range) {
    const double middle = (range.low + range.high) / 2;
    const std::size_t place = place_of(middle / unit[axis]);
    const double below = edge_at(axis, place);
    const double above = edge_at(axis, place + 1);
    const double nearest = middle - below < above - middle ? below : above;
    return std::abs(nearest - middle) < (range.high - range.low) / 4 ? nearest : middle;
  }

  node split(const box& whole, std::size_t axis, double edge, int halvings) const {
    std::array<box, 2> sides{whole, whole};
    sides[0][axis].high = sides[1][axis].low = edge;
    node n{std::make_unique<std::array<node, 2>>(), edge};
    n.axis = axis;
    for (std::size_t k = 0; k < 2; ++k) (*n.halves)[k] = build(sides[k], halvings);
    return n;
  }

  node build(const box& range, int halvings) const {
    node n;
    if (range[0].high <= constants::pion_threshold - mass2) return n;
    for (std::size_t k = 0; k < 2; ++k) {
      for (const double edge : breaks_[k]) {
        if (range[k].low < edge && edge < range[k].high) return split(range, k, edge, halvings);
      }
      n.middle[k] = (range[k].low + range[k].high) / 2;
      n.scale[k] = 2 / (range[k].high - range[k].low);
    }

    bivariate::grid values;
    if (!sample(n, values)) return n;
    const bivariate::grid series = bivariate::transformed(values, basis_.series);
    const std::array<double, 2> errors = bivariate::errors_of(series);
    if (errors[0] + errors[1] <= tolerance_ * size_of(values)) {
      n.powers = bivariate::transformed(series, basis_.powers);
      n.accurate = true;
    } else if (halvings < most_halvings) {
      const std::size_t worse = errors[1] > errors[0] ? 1 : 0;
      return split(range, worse, halfway(worse, range[worse]), halvings + 1);
    }
    return n;
  }

  /// The model may fail at a node that no integral needs. Its patch is then left to the model,
  /// which reports the failure if it matters.
  bool sample(const node& n, bivariate::grid& values) const {
    double sum = 0;
    try {
      for (std::size_t i = 0; i < bivariate::order; ++i) {
        const double excess = n.middle[0] + bivariate::at(basis_.nodes, i) / n.scale[0];
        for (std::size_t b = 0; b < values[i].size(); ++b) {
          const batch q2 = n.middle[1] + basis_.nodes[b] / n.scale[1];
          values[i][b] = f_(q2 / (q2 + excess), q2);
          sum += math::sum_of(values[i][b]);
        }
      }
    } catch (const std::exception&) {
      return false;
    }
    return std::isfinite(sum);
  }

  /// What the tolerance is relative to: the smallest value, unless the sign changes.
  static double size_of(const bivariate::grid& values) {
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (const bivariate::row& each : values) {
      for (const batch& some : each) {
        low = std::min(low, math::smallest(some));
        high = std::max(high, math::largest(some));
      }
    }
    return low < 0 && high > 0 ? std::max(high, -low) : std::min(std::abs(low), std::abs(high));
  }

  function f_;
  std::array<std::vector<double>, 2> breaks_;
  double tolerance_;
  bivariate::chebyshev basis_;
  node outside_;
  lazy_array<square> squares_{octaves[0] * octaves[1]};
};

}  // namespace polrad::detail
