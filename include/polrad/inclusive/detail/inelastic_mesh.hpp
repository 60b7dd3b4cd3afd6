#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <polrad/inclusive/detail/inelastic_tail.hpp>
#include <polrad/quadrature/detail/refine.hpp>

namespace polrad::detail {

/// Integrates `inelastic_tail` over rectangular cells in the photon's direction and in v. Each axis
/// of a cell has its own error estimate, and the worse one is halved.
template <std::size_t Rank, quadrature_policy Quadrature>
class inelastic_mesh {
 public:
  static constexpr std::size_t part_count = Rank + 1;

  /// `at_born` holds the structure functions at the point itself. `photons` may be null.
  inelastic_mesh(const frame<double>& f, double v_max, const structure_functions& at_born,
                 const inelastic_response& response, double tolerance,
                 const soft_photon_sum* photons)
      : integrand_(f, v_max, at_born, response),
        // With this shift, s is close to ln t at the largest v, where t varies most.
        directions_(f, f.q2 * (f.v_elastic - v_max) / f.v_elastic, tolerance, response.has_g2) {
    if (photons != nullptr) resummed_.emplace(*photons);
  }

  resummed_tail<part_count> integrate(const model_breaks& breaks, const line_rule& rule,
                                      const goal<part_count>& wanted) {
    kinks_ = breaks.q2;
    directions_.add_first_panels(rule.panels);
    const std::vector<piece> pieces = integrand_.v_map().pieces(breaks, widest_in_v);
    cells_.clear();
    cells_.reserve(directions_.size() * pieces.size() * static_cast<std::size_t>(rule.panels) + 64);
    for (const piece& whole : pieces) {
      for (int k = 0; k < rule.panels; ++k) {
        for (std::size_t p = 0; p < directions_.size(); ++p) {
          cells_.push_back(measure(p, whole.share(k, rule.panels)));
        }
      }
    }
    return with_resummed(
        refine(cells_, wanted, rule.max_splits,
               [this](const cell& whole, std::size_t k) { return split(whole, k); }),
        cells_);
  }

  /// In place of `integrate`: the first mesh, without a look at the models.
  void lay_out(const model_breaks& breaks) {
    directions_.add_first_panels(1);
    for (const piece& range : integrand_.v_map().pieces(breaks, widest_in_v)) {
      for (std::size_t p = 0; p < directions_.size(); ++p) cells_.push_back({p, range, {}, {}});
    }
  }

  /// After `integrate`, hands out its mesh as a rule for other structure functions, with each cell
  /// quartered if `finer`. `visit(x, t, weights)` gets batches of nodes with the weight of each ℑᵢ.
  /// Returns the weights of the ℑᵢ at the Born point, which are the infrared subtraction.
  template <node_visitor<Rank> Visit>
  hadron_terms<double, Rank> visit_nodes(bool finer, const Visit& visit) {
    hadron_terms<double, Rank> at_born{};
    for (const cell& each : cells_) {
      directions_.visit_parts(
          each.direction, each.v_range, finer, [&](const panel& p, const piece& v_range) {
            const auto weights = [&](std::size_t b, const inelasticity_map::nodes& v) {
              return weights_at(b, v, v_range);
            };
            integrand_.visit_cell(p, v_range, weights, at_born, visit);
          });
    }
    return at_born;
  }

 private:
  using table = rule_table<Quadrature>;
  using panel = typename kernel_moments<Rank, Quadrature>::panel;
  using integrand = inelastic_tail<Rank, Quadrature>;
  static constexpr double widest_in_v = 4;

  struct cell {
    std::size_t direction;
    piece v_range;
    estimates<part_count> sums;
    std::array<bool, part_count> direction_is_worse;
    std::array<double, part_count> resummed{};
  };

  batch weights_at(std::size_t b, const inelasticity_map::nodes& v, const piece& v_range) const {
    if (!resummed_) return table::get().weights()[b];
    return resummed_->weights(b, log(integrand_.point().v_elastic * v.fraction), v_range.low == 0);
  }

  std::array<cell, 2> split(const cell& whole, std::size_t k) {
    if (whole.direction_is_worse[k]) {
      const std::size_t first = directions_.halve(whole.direction);
      return {measure(first, whole.v_range), measure(first + 1, whole.v_range)};
    }
    return {measure(whole.direction, whole.v_range.share(0, 2)),
            measure(whole.direction, whole.v_range.share(1, 2))};
  }

  /// Whether a declared kink in Q² runs between the nodes of a panel at a batch of v.
  bool has_kink(const panel& p, const inelasticity_map::nodes& v) const {
    if (kinks_.empty()) return false;
    const double low = math::smallest(integrand_.transfer(p, 0, v));
    const double high = math::largest(integrand_.transfer(p, table::nodes - 1, v));
    return std::any_of(kinks_.begin(), kinks_.end(), [=](double t) { return low < t && t < high; });
  }

  bool has_peak(const panel& p) const {
    const frame<double>& f = integrand_.point();
    return (p.z_low <= f.z_s && f.z_s <= p.z_high) || (p.z_low <= f.z_p && f.z_p <= p.z_high);
  }

  /// A cell's integral and its error.
  cell measure(std::size_t direction, const piece& v_range) {
    const table& rule = table::get();
    const panel& p = directions_[direction];
    const typename integrand::samples at = integrand_.sample(p, v_range);

    typename table::row weights;
    bool kinked = false;
    for (std::size_t b = 0; b < table::batches; ++b) {
      weights[b] = rule.weights()[b] * at.measure[b];
      kinked = kinked || (has_peak(p) && has_kink(p, at.v[b]));
    }

    cell result{direction, v_range, {}, {}};
    for (std::size_t k = 0; k < part_count; ++k) {
      const typename integrand::profile& along_v = at.profiles[k];
      series_tail tail;
      double last_terms = 0;
      for (std::size_t n = 0; n < 4; ++n) {
        tail.c[n] = table::dot(weights, along_v.tail[n]);
        last_terms += math::square(table::dot(weights, along_v.last_terms[n]));
      }
      const double value = table::dot(rule.weights(), along_v.value);
      const double v_error = table::error_from(rule.tail_of(along_v.value));
      // Aliasing spoils the coefficients that are kept, and the series of moments is cut off. Under
      // a peak a kink counts in full, and the decay of the coefficients is only that of the rest.
      const double direction_error =
          kinked ? tail.size() + 2 * std::sqrt(last_terms)
                 : table::error_from(tail) + 2 * std::sqrt(last_terms * tail.decay());
      const double floor = directions_.error() * std::abs(value) +
                           rounding(at.soft[k] * table::dot(rule.weights(), at.measure));
      result.sums[k] = {value, v_error + direction_error + floor};
      result.direction_is_worse[k] = direction_error > v_error;
    }
    for (std::size_t b = 0; resummed_ && b < table::batches; ++b) {
      const batch with_photons = weights_at(b, at.v[b], v_range);
      for (std::size_t k = 0; k < part_count; ++k)
        result.resummed[k] += math::sum_of(with_photons * at.profiles[k].value[b]);
    }
    return result;
  }

  integrand integrand_;
  kernel_moments<Rank, Quadrature> directions_;
  std::optional<resummed_rule<Quadrature>> resummed_;
  std::span<const double> kinks_;  // the Q² at which a model is not smooth
  std::vector<cell> cells_;
};

}  // namespace polrad::detail
