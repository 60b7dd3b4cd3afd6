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
#include <span>
#include <utility>
#include <vector>

#include <polrad/core/constants.hpp>
#include <polrad/core/detail/lazy_array.hpp>
#include <polrad/models/detail/call.hpp>
#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/bivariate.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::detail {

/// A function of (x, Q²) as polynomial patches in W² − M² and ln Q², in which thresholds and
/// resonances lie along one axis.
///
/// The plane is divided into squares, which along W² − M² are octaves, as the bits of a `double`
/// give them. Each square is tabulated when it is first needed, split at the declared breaks and
/// then halved until it is accurate. Where that fails the function itself is called.
class model_table {
 public:
  /// Fills one value for each of any number of batches.
  using function =
      std::function<void(std::span<const batch> x, std::span<const batch> q2, batch* values)>;

  /// Where a call of `f` is `costly` whatever its length, a square starts with 16 patches, and the
  /// table goes on below the pion threshold as far as it can.
  POLRAD_COLD model_table(function f, const model_info& info, double tolerance, bool costly = false)
      : f_(std::move(f)),
        breaks_{info.w2_breaks, info.q2_breaks},
        tolerance_(tolerance),
        costly_(costly) {
    breaks_[0].push_back(constants::pion_threshold);
    for (double& each : breaks_[0]) each = (each - nucleon_mass2) / first_excess;
    for (double& each : breaks_[1]) each = (std::log(each) - first_log_q2) / log_width;
  }

  void fill(const sheet<batch>& points, batch* values) const {
    if (!look_up(points, values)) fill_gaps(points, values);
  }

  /// Leaves NaN where the table has no value, and then returns false. Each step is done for the
  /// whole sheet, so that the loads of its patches overlap.
  bool look_up(const sheet<batch>& points, batch* values) const {
    std::array<place, sheet<batch>::most> places;
    for (std::size_t k = 0; k < points.size(); ++k) {
      const batch& x = points.x[k];
      const batch& q2 = points.q2[k];
      places[k] = {q2 * (1 - x) / (first_excess * x), (log(q2) - first_log_q2) * (1 / log_width)};
    }

    const patches found = find({places.data(), points.size()});
    std::array<std::array<const bivariate::grid*, batch::size>, sheet<batch>::most> powers;
    for (std::size_t k = 0; k < points.size(); ++k) {
      for (std::size_t i = 0; i < batch::size; ++i) {
        const node& n = *found[k * batch::size + i];
        powers[k][i] = &n.powers;
        for (std::size_t axis = 0; axis < 2; ++axis)
          places[k][axis][i] = (places[k][axis][i] - n.middle[axis]) * n.scale[axis];
      }
    }

    batch sum = 0;
    for (std::size_t k = 0; k < points.size(); ++k)
      sum += values[k] = bivariate::evaluate(powers[k], places[k][0], places[k][1]);
    return math::all_finite(sum);
  }

 private:
  /// W² − M² in units of `first_excess`, and ln Q² in squares from `first_log_q2`. These are chosen
  /// so that no round number lies on an edge.
  using place = std::array<batch, 2>;
  static constexpr double first_excess = 0.2617;
  static constexpr double first_log_q2 = -46.013;
  static constexpr double log_width = 2.1;
  static constexpr std::size_t squares_per_axis = 32;

  /// A kink that was not declared ends the halving. One along Q² counts twice, so that a
  /// threshold can be approached closely and a diagonal kink cannot.
  static constexpr int most_halvings = 13;

  /// Two halves, or a patch. A patch that is left to the function gives NaN.
  struct node {
    std::unique_ptr<std::array<node, 2>> halves;
    double edge = 0;
    std::array<double, 2> middle{};
    std::array<double, 2> scale{not_a_number(), 0};
    std::size_t axis = 0;
    bivariate::grid powers{};
  };

  /// One for each lane of a sheet.
  using patches = std::array<const node*, sheet<batch>::most * batch::size>;

  using box = std::array<interval, 2>;

  /// A square's tree is entered through a grid of cells, which spares most of the search.
  static constexpr std::array<std::size_t, 2> steps{32, 8};

  struct square {
    std::unique_ptr<const node> root;
    std::array<const node*, steps[0] * steps[1]> entries;
  };

  /// A patch that is still to be sampled.
  struct draft {
    node* patch;
    box range;
    int halvings;
  };

  /// Asks the function where the table has no value.
  void fill_gaps(const sheet<batch>& points, batch* values) const {
    std::array<batch, sheet<batch>::most> x, q2, direct;
    std::size_t count = 0;
    for (std::size_t k = 0; k < points.size(); ++k) {
      if (math::all_finite(values[k])) continue;
      x[count] = points.x[k];
      q2[count++] = points.q2[k];
    }
    if (count > 0) f_({x.data(), count}, {q2.data(), count}, direct.data());
    for (std::size_t k = 0, next = 0; k < points.size(); ++k) {
      if (math::all_finite(values[k])) continue;
      for (std::size_t i = 0; i < batch::size; ++i) {
        if (!is_finite(values[k][i])) values[k][i] = direct[next][i];
      }
      ++next;
    }
  }

  /// The square times `steps`, plus the cell in it. Huge for a number that is outside or not
  /// finite.
  static std::size_t bits_of(double value, std::size_t axis) {
    constexpr int mantissa = 52;
    const int kept = std::countr_zero(axis == 0 ? steps[0] : steps[1] * squares_per_axis);
    const std::uint64_t origin = std::bit_cast<std::uint64_t>(axis == 0 ? 1.0 : squares_per_axis);
    return (std::bit_cast<std::uint64_t>(value) - origin) >> (mantissa - kept);
  }

  static double edge_at(std::size_t axis, std::size_t cell) {
    const auto count = static_cast<double>(steps[axis]);
    if (axis == 1) return static_cast<double>(cell) / count;
    return std::ldexp(1 + static_cast<double>(cell % steps[0]) / count,
                      static_cast<int>(cell / steps[0]));
  }

  const node* start_at(std::size_t a, std::size_t b) const {
    if (a >= squares_per_axis * steps[0] || b >= squares_per_axis * steps[1]) return &outside_;
    const square& found = squares_.at(b / steps[1] * squares_per_axis + a / steps[0], [=, this] {
      return build_square(a - a % steps[0], b - b % steps[1]);
    });
    return found.entries[a % steps[0] * steps[1] + b % steps[1]];
  }

  /// All searches go down one level at a time, without a branch that the processor must guess.
  patches find(std::span<const place> places) const {
    patches found;
    std::array<std::size_t, std::tuple_size_v<patches>> unfinished;
    std::size_t count = 0;
    const auto reach = [&](std::size_t j, const node* n) {
      found[j] = n;
      unfinished[count] = j;
      count += n->halves ? 1 : 0;
    };
    for (std::size_t k = 0; k < places.size(); ++k) {
      // The sum has the square and the cell along Q² in its leading bits, like an octave.
      const batch shifted = places[k][1] + squares_per_axis;
      for (std::size_t i = 0; i < batch::size; ++i)
        reach(k * batch::size + i, start_at(bits_of(places[k][0][i], 0), bits_of(shifted[i], 1)));
    }
    while (count > 0) {
      for (const std::size_t j : std::span(unfinished.data(), std::exchange(count, 0))) {
        const node& n = *found[j];
        reach(j, &(*n.halves)[places[j / batch::size][n.axis][j % batch::size] >= n.edge ? 1 : 0]);
      }
    }
    return found;
  }

  POLRAD_COLD square build_square(std::size_t a, std::size_t b) const {
    const auto box_at = [](std::size_t i, std::size_t j, std::array<std::size_t, 2> size) -> box {
      return {{{edge_at(0, i), edge_at(0, i + size[0])}, {edge_at(1, j), edge_at(1, j + size[1])}}};
    };
    square made{build(box_at(a, b, steps)), {}};
    for (std::size_t k = 0; k < made.entries.size(); ++k) {
      const box cell = box_at(a + k / steps[1], b + k % steps[1], {1, 1});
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
    const std::size_t cell = bits_of(axis == 0 ? middle : middle + squares_per_axis, axis);
    const double below = edge_at(axis, cell);
    const double above = edge_at(axis, cell + 1);
    const double nearest = middle - below < above - middle ? below : above;
    return std::abs(nearest - middle) < (range.high - range.low) / 4 ? nearest : middle;
  }

  void split(const draft& whole, std::size_t axis, double edge, int halvings,
             std::vector<draft>& drafts) const {
    std::array<box, 2> sides{whole.range, whole.range};
    sides[0][axis].high = sides[1][axis].low = edge;
    *whole.patch = {std::make_unique<std::array<node, 2>>(), edge};
    whole.patch->axis = axis;
    for (std::size_t k = 0; k < 2; ++k)
      lay_out({&(*whole.patch->halves)[k], sides[k], halvings}, drafts);
  }

  void halve(const draft& whole, std::size_t axis, std::vector<draft>& drafts) const {
    split(whole, axis, halfway(axis, whole.range[axis]),
          whole.halvings + 1 + static_cast<int>(axis), drafts);
  }

  /// Adds the pieces between the breaks.
  void lay_out(const draft& whole, std::vector<draft>& drafts) const {
    const box& range = whole.range;
    if (!costly_ && range[0].high <= (constants::pion_threshold - nucleon_mass2) / first_excess)
      return;
    for (std::size_t k = 0; k < 2; ++k) {
      for (const double edge : breaks_[k]) {
        if (range[k].low < edge && edge < range[k].high)
          return split(whole, k, edge, whole.halvings, drafts);
      }
      whole.patch->middle[k] = (range[k].low + range[k].high) / 2;
      whole.patch->scale[k] = 2 / (range[k].high - range[k].low);
    }
    drafts.push_back(whole);
  }

  /// Level by level, with one call of the function for each.
  std::unique_ptr<const node> build(const box& range) const {
    auto root = std::make_unique<node>();
    std::vector<draft> drafts;
    lay_out({root.get(), range, 0}, drafts);
    for (std::size_t step = 0; costly_ && drafts.size() < 16; ++step) {
      for (const draft& each : std::exchange(drafts, {})) halve(each, step % 2, drafts);
    }
    while (!drafts.empty()) {
      const std::vector<draft> level = std::exchange(drafts, {});
      const std::vector<batch> values = sample(level);
      for (std::size_t k = 0; k < level.size(); ++k)
        settle(level[k], &values[k * per_patch], drafts);
    }
    return root;
  }

  static constexpr std::size_t per_row = std::tuple_size_v<bivariate::row>;
  static constexpr std::size_t per_patch = bivariate::order * per_row;

  /// The model may fail at a node that no integral needs. Its patch is then left to the model,
  /// which reports the failure if it matters.
  std::vector<batch> sample(std::span<const draft> level) const {
    std::vector<batch> x, q2;
    for (const draft& each : level) {
      const node& n = *each.patch;
      for (std::size_t k = 0; k < per_patch; ++k) {
        const double excess =
            first_excess * (n.middle[0] + bivariate::at(basis_.nodes, k / per_row) / n.scale[0]);
        q2.push_back(
            exp(first_log_q2 + log_width * (n.middle[1] + basis_.nodes[k % per_row] / n.scale[1])));
        x.push_back(q2.back() / (q2.back() + excess));
      }
    }
    std::vector<batch> values(x.size());
    try {
      f_(x, q2, values.data());
    } catch (const std::exception&) {
      values.assign(x.size(), not_a_number());
      for (std::size_t k = 0; level.size() > 1 && k < level.size(); ++k)
        std::copy_n(sample(level.subspan(k, 1)).begin(), per_patch, &values[k * per_patch]);
    }
    return values;
  }

  /// Keeps a patch, halves it, or leaves it to the function.
  void settle(const draft& tried, const batch* samples, std::vector<draft>& drafts) const {
    bivariate::grid values;
    double sum = 0;
    for (std::size_t k = 0; k < per_patch; ++k)
      sum += math::sum_of(values[k / per_row][k % per_row] = samples[k]);
    const bivariate::grid series = bivariate::transformed(values, basis_.series);
    const std::array<double, 2> errors = bivariate::errors_of(series);
    if (is_finite(sum) && errors[0] + errors[1] <= tolerance_ * size_of(values)) {
      tried.patch->powers = bivariate::transformed(series, basis_.powers);
    } else if (is_finite(sum) && tried.halvings < most_halvings) {
      halve(tried, errors[1] > errors[0] ? 1 : 0, drafts);
    } else {
      *tried.patch = {};
    }
  }

  /// What the tolerance is relative to: the smallest value, unless the sign changes.
  static double size_of(const bivariate::grid& values) {
    double low = std::numeric_limits<double>::max();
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
  bool costly_;
  bivariate::chebyshev basis_;
  node outside_;
  lazy_array<square> squares_{squares_per_axis * squares_per_axis};
};

}  // namespace polrad::detail
