#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <polrad/bins/region.hpp>
#include <polrad/kernels/detail/frame.hpp>
#include <polrad/kinematics/beam.hpp>
#include <polrad/models/detail/units.hpp>
#include <polrad/quadrature/detail/line.hpp>

namespace polrad::detail {

/// A region as a few rectangles.
///
/// In the plane of Q² and S_x every limit is a straight line and the physical boundary a conic, so
/// the region is convex. It is swept by the lines of constant x, Q² or W, whichever meet the fewest
/// corners. Resonances and thresholds lie along those of constant W.
class region_map {
 public:
  template <number T>
  struct place {
    T q2, s_x;
    T excess;    ///< W² − M²
    T jacobian;  ///< dx dy over the two coordinates
  };

  /// `w2_breaks` are those of the models. Throws `argument_error` for a region that is empty, or
  /// has no finite cross section.
  POLRAD_COLD region_map(const beam& beams, const region& limits,
                         std::vector<double> w2_breaks = {})
      : s_(beams.s()), m2_(math::square(beams.particle().mass)), w2_edges_(std::move(w2_breaks)) {
    add_limits(beams, limits);
    const std::vector<std::array<double, 2>> all = corners();
    if (w2_edges_.empty()) w2_edges_ = {1.52, 2.0, 2.6, 3.4};
    w2_edges_.insert(w2_edges_.end(), {nucleon_mass2, constants::pion_threshold});
    pieces_ = pieces_between(all);
    if (pieces_.empty())
      throw argument_error(
          "the region is empty: no scattering at this beam lies within its limits");
    const auto w2_at = [&](double across) { return line_at(across).first.s_x[0] + nucleon_mass2; };
    const interval w2{w2_at(pieces_.front().low + 1e-6), w2_at(pieces_.back().high - 1e-6)};
    const auto inside = [&](double edge) { return w2.contains(edge); };
    if (w2.low < 3.9 || std::any_of(w2_edges_.begin(), w2_edges_.end(), inside)) return;
    for (const sweep other : {sweep::q2, sweep::x}) {
      const sweep before = std::exchange(by_, other);
      std::vector<piece> fewer = pieces_between(all);
      if (!fewer.empty() && fewer.size() <= pieces_.size()) {
        pieces_ = std::move(fewer);
      } else {
        by_ = before;
      }
    }
  }

  /// The ranges of the first coordinate, between corners. The second runs from 0 to 1.
  const std::vector<piece>& pieces() const { return pieces_; }

  template <number T>
  place<T> at(const T& across, const T& along) const {
    using namespace math;
    const auto [path, slope] = line_at(across);
    const auto [low, high] = range_on(path);
    // Uniform in ln[s/(1 − κs)], which resolves both small Q² and y near 1.
    const T kappa = path.s_x[1] / (s_ - path.s_x[0]);
    const T first = low / (1 - kappa * low);
    const T length = log(max(T(high / ((1 - kappa * high) * first)), 1));
    const T stretched = first * exp(along * length);
    const T shrink = 1 / (1 + kappa * stretched);
    const T s = stretched * shrink;
    const T q2 = path.q2[0] + path.q2[1] * s;
    const T s_x = path.s_x[0] + path.s_x[1] * s;
    const T area = slope * (by_ == sweep::x ? s_x : T(1)) * length * s * shrink;  // dQ² dS_x
    return {q2, s_x, by_ == sweep::w ? path.s_x[0] : T(s_x - q2), area / (s_ * s_x)};
  }

  template <number T>
  invariants<T> invariants_at(const place<T>& where) const {
    return {m2_, constants::nucleon_mass, s_, s_ - where.s_x, where.s_x, where.q2, where.excess};
  }

  /// The length of the second coordinate's logarithm at this first one.
  double length_at(double across) const {
    const place<double> low = at(across, 0.0);
    const place<double> high = at(across, 1.0);
    return std::log(high.s_x * (s_ - low.s_x) / (low.s_x * (s_ - high.s_x)));
  }

  bool contains(double q2, double s_x, double margin = 0) const {
    const double inside = q2 * (s_ * (s_ - s_x) - nucleon_mass2 * (q2 + 4 * m2_)) - m2_ * s_x * s_x;
    return s_x > 0 && inside >= -margin * q2 * s_ * s_ &&
           std::all_of(limits_.begin(), limits_.end(), [&](const half_plane& h) {
             return h.q2 * q2 + h.s_x * s_x + h.offset >=
                    -margin * (std::abs(h.q2 * q2) + std::abs(h.s_x * s_x));
           });
  }

 private:
  enum class sweep { w, q2, x };

  /// q2 Q² + s_x S_x + offset ≥ 0.
  struct half_plane {
    double q2, s_x, offset;
  };

  /// Q² and S_x as c[0] + c[1] s.
  template <number T>
  struct line {
    std::array<T, 2> q2, s_x;
  };

  /// `variable` is that of the range, or `over_s_x` its numerator.
  void add(const char* name, const interval& range, half_plane variable, bool over_s_x = false) {
    if (!(range.low >= 0 && range.low < range.high)) {
      throw argument_error(std::string("the region is empty: ") + name + " runs from " +
                           text(range.low) + " to " + text(range.high) +
                           "; limits ascend from 0 or above");
    }
    for (const auto& [sign, level] : {std::pair(1.0, range.low), std::pair(-1.0, range.high)}) {
      if (level == 0 || !is_finite(level)) continue;
      limits_.push_back({sign * variable.q2, sign * (variable.s_x - (over_s_x ? level : 0)),
                         sign * (variable.offset - (over_s_x ? 0 : level))});
    }
  }

  void add_limits(const beam& beams, const region& limits) {
    add("x", limits.x, {1, 0, 0}, true);
    add("y", limits.y, {0, 1 / s_, 0});
    add("Q2", limits.q2, {1, 0, 0});
    if (!(limits.w.low >= 0 && limits.w.low < limits.w.high)) add("W", limits.w, {});
    const double ratio = beams.whole_mass() / constants::nucleon_mass;
    interval w2{math::square(limits.w.low), math::square(limits.w.high)};
    if (ratio > 1) {
      limits_.push_back({-1, ratio, -2 * beams.whole_mass() * 0.002});
    } else if (w2.low == 0 || (ratio == 0 && w2.low < constants::pion_threshold)) {
      w2.low = constants::pion_threshold;
    } else if (w2.low <= nucleon_mass2) {
      throw argument_error(
          "the region holds the elastic peak, whose tail is unbounded: let W "
          "start above the nucleon's mass");
    }
    if (!(w2.low < w2.high))
      throw argument_error("the region is empty: it lies below the pion threshold");
    add("W2", w2, {-1, 1, nucleon_mass2});
    if (limits.q2.low == 0 &&
        (limits.x.low == 0 || (ratio > 1 && limits.y.low == 0 && w2.low <= nucleon_mass2))) {
      throw argument_error(
          "the cross section is unbounded towards Q2 = 0: give the region a "
          "lower limit in Q2, or in x and W");
    }
  }

  /// The s at which a line meets the physical boundary, ascending. Not finite if it does not.
  template <number T>
  std::array<T, 2> on_boundary(const line<T>& path) const {
    using namespace math;
    const auto& [a0, a1] = path.q2;
    const auto& [b0, b1] = path.s_x;
    const T room = s_ * (s_ - b0) - nucleon_mass2 * (a0 + 4 * m2_);
    const T a = -(a1 * b1 * s_ + nucleon_mass2 * a1 * a1 + m2_ * b1 * b1);
    const T b = a1 * (room - nucleon_mass2 * a0) - b1 * (a0 * s_ + 2 * m2_ * b0);
    const T c = a0 * room - m2_ * b0 * b0;
    const T root = sqrt(max(T(b * b - 4 * a * c), 0));
    const T q = -0.5 * (b + if_less(b, 0, -root, root));
    return {min(T(q / a), T(c / q)), max(T(q / a), T(c / q))};
  }

  template <number T>
  std::array<T, 2> range_on(const line<T>& path) const {
    using namespace math;
    auto [low, high] = on_boundary(path);
    for (const half_plane& h : limits_) {
      const T rate = h.q2 * path.q2[1] + h.s_x * path.s_x[1];
      const T edge = -(h.q2 * path.q2[0] + h.s_x * path.s_x[0] + h.offset) / rate;
      const bool parallel = by_ == sweep::x   ? h.offset == 0
                            : by_ == sweep::w ? h.q2 == -h.s_x
                                              : h.s_x == 0;
      if (parallel) continue;
      low = if_less(0, rate, max(low, edge), low);
      high = if_less(rate, 0, min(high, edge), high);
    }
    return {low, high};
  }

  /// In GeV²: below it the coordinate of W is linear.
  static constexpr double soft_excess = 0.25;

  /// With the derivative of Q², of ln x or of W².
  template <number T>
  std::pair<line<T>, T> line_at(const T& across) const {
    using namespace math;
    const T rise = exp(across);
    if (by_ == sweep::q2) return {{{rise, T(0)}, {T(0), T(1)}}, rise};
    if (by_ == sweep::x) return {{{T(0), T(1)}, {T(0), T(1 / rise)}}, T(1)};
    const T stretched = 0.5 * soft_excess * (rise - 1 / rise);
    const T shrink = s_ / (s_ + max(stretched, 0));
    return {{{T(0), T(1)}, {T(stretched * shrink), T(1)}},
            0.5 * soft_excess * (rise + 1 / rise) * shrink * shrink};
  }

  double coordinate_of(double q2, double s_x) const {
    if (by_ != sweep::w) return std::log(by_ == sweep::x ? q2 / s_x : q2);
    const double excess = s_x - q2;
    return std::asinh(excess / (soft_excess * (1 - std::max(excess, 0.0) / s_)));
  }

  /// Their Q² and S_x.
  std::vector<std::array<double, 2>> corners() const {
    std::vector<std::array<double, 2>> all;
    const auto add_corner = [&](double q2, double s_x) {
      if (q2 > 0 && is_finite(q2 + s_x) && contains(q2, s_x, 1e-10)) all.push_back({q2, s_x});
    };
    for (const half_plane& h : limits_) {
      for (const half_plane* g = limits_.data(); g != &h; ++g) {
        const double determinant = h.q2 * g->s_x - h.s_x * g->q2;
        add_corner((h.s_x * g->offset - h.offset * g->s_x) / determinant,
                   (h.offset * g->q2 - h.q2 * g->offset) / determinant);
      }
      const line<double> path = h.s_x == 0
                                    ? line<double>{{-h.offset / h.q2, 0}, {0, 1}}
                                    : line<double>{{0, 1}, {-h.offset / h.s_x, -h.q2 / h.s_x}};
      for (const double s : on_boundary(path))
        add_corner(path.q2[0] + path.q2[1] * s, path.s_x[0] + path.s_x[1] * s);
    }
    // The greatest W, which leaves the lepton at rest in the centre of mass.
    const double total = std::sqrt(s_ + nucleon_mass2 + m2_);
    const double q2 = std::sqrt(m2_) * (s_ + 2 * m2_) / total - 2 * m2_;
    add_corner(q2, q2 + math::square(total - std::sqrt(m2_)) - nucleon_mass2);
    return all;
  }

  std::vector<piece> pieces_between(const std::vector<std::array<double, 2>>& all) const {
    std::vector<double> edges;
    edges.reserve(all.size() + w2_edges_.size());
    for (const auto& [q2, s_x] : all) edges.push_back(coordinate_of(q2, s_x));
    if (edges.empty()) return {};
    const auto [first, last] = std::minmax_element(edges.begin(), edges.end());
    const interval whole{*first, *last};
    for (const double w2 : w2_edges_) {
      const double edge = coordinate_of(1, 1 + w2 - nucleon_mass2);
      if (by_ == sweep::w && whole.contains(edge)) edges.push_back(edge);
    }
    std::sort(edges.begin(), edges.end());
    std::vector<piece> found;
    for (double low = edges.front(); const double high : edges) {
      if (high - low < 1e-9) continue;
      found.push_back({std::exchange(low, high), high});
    }
    return found;
  }

  double s_;
  double m2_;
  std::vector<double> w2_edges_;
  std::vector<half_plane> limits_;
  sweep by_ = sweep::w;
  std::vector<piece> pieces_;
};

}  // namespace polrad::detail
