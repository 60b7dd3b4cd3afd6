#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <polrad/core/constants.hpp>
#include <polrad/inclusive/detail/inelasticity_map.hpp>
#include <polrad/inclusive/detail/kernel_moments.hpp>
#include <polrad/inclusive/detail/problem.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/quadrature/detail/refine.hpp>

namespace polrad::detail {

/// σ_F^in of eq. (13), as a sum over rectangular cells in the photon's direction and in v.
///
/// In a cell the models are evaluated on the product of the rule's nodes. Along the direction they
/// are expanded in Legendre polynomials, which the kernels' moments integrate; along v the rule is
/// applied as it is. Each axis has its own error estimate, and the worse one is halved.
template <std::size_t Rank, quadrature_policy Quadrature>
class inelastic_tail {
 public:
  static constexpr std::size_t part_count = Rank + 1;

  /// `at_born` holds the structure functions at the point itself.
  inelastic_tail(const frame<double>& f, double v_max, const structure_functions& at_born,
                 const inelastic_response& response, double tolerance)
      : f_(f),
        response_(response),
        at_born_(inelastic_terms<Rank>(at_born, 2 * f.mass2 / f.s_x)),
        factor_(emission_factor(f)),
        v_map_(f, v_max),
        // With this shift, s is close to ln t at the largest v, where t varies most.
        directions_(f, f.q2 * (f.v_elastic - v_max) / f.v_elastic, tolerance, response.has_g2) {}

  estimates<part_count> integrate(const model_breaks& breaks, const line_rule& rule,
                                  const goal<part_count>& wanted) {
    constexpr double widest_in_v = 4;
    kinks_ = breaks.q2;
    add_first_panels(rule.panels);
    const std::vector<piece> pieces = v_map_.pieces(breaks, widest_in_v);
    cells_.clear();
    cells_.reserve(directions_.size() * pieces.size() * static_cast<std::size_t>(rule.panels) + 64);
    for (const piece& whole : pieces) {
      for (int k = 0; k < rule.panels; ++k) {
        for (std::size_t p = 0; p < directions_.size(); ++p) {
          cells_.push_back(measure(p, whole.share(k, rule.panels)));
        }
      }
    }
    return refine(cells_, wanted, rule.max_splits,
                  [this](const cell& whole, std::size_t k) { return split(whole, k); });
  }

  /// After `integrate`, hands out its mesh as a rule for other structure functions, with each cell
  /// quartered if `finer`. `visit(x, t, weights)` gets batches of nodes with the weight of each ℑᵢ.
  /// Returns the weights of the ℑᵢ at the Born point, which are the infrared subtraction.
  template <std::invocable<const batch&, const batch&, const hadron_terms<batch, Rank>&> Visit>
  hadron_terms<double, Rank> visit_nodes(bool finer, const Visit& visit) {
    hadron_terms<double, Rank> at_born{};
    const int shares = finer ? 2 : 1;
    for (const cell& each : cells_) {
      const std::size_t first = finer ? directions_.halve(each.direction) : each.direction;
      for (int k = 0; k < shares * shares; ++k) {
        visit_cell(directions_[first + static_cast<std::size_t>(k / shares)],
                   each.v_range.share(k % shares, shares), at_born, visit);
      }
    }
    return at_born;
  }

 private:
  using table = rule_table<Quadrature>;
  using panel = typename kernel_moments<Rank, Quadrature>::panel;

  static constexpr std::size_t sheet_size = std::min(table::nodes, sheet<batch>::most);
  static constexpr std::size_t g2_term = 3;  ///< the one that is zero without g₂

  struct cell {
    std::size_t direction;
    piece v_range;
    estimates<part_count> sums;
    std::array<bool, part_count> direction_is_worse;
  };

  /// What one part needs of a cell, at each node in v.
  struct profile {
    typename table::row value;
    /// The four highest Legendre coefficients along the direction, weighted with the whole kernel.
    std::array<typename table::row, 4> tail;
    /// The two highest, weighted with each of the two highest moments.
    std::array<typename table::row, 4> last_terms;
  };

  /// One panel about the two peaks, or one for each if they are far apart, and the two flanks.
  void add_first_panels(int shares) {
    constexpr double margin = 0.15;
    constexpr double narrowest = 0.7;
    constexpr double widest = 4;
    const double low = directions_.variable(f_.z_min);
    const double high = directions_.variable(f_.z_max);
    const double first = directions_.variable(f_.z_s) - margin;
    const double last = directions_.variable(f_.z_p) + margin;
    const double from = first > low + narrowest ? first : low;
    const double to = last < high - narrowest ? last : high;

    double z = f_.z_min;
    for (const piece& whole : {piece{low, from}, piece{from, to}, piece{to, high}}) {
      const int count = shares * static_cast<int>(std::ceil(whole.width() / widest));
      for (int k = 0; k < count; ++k) {
        const double edge = whole.share(k, count).high;
        const double next = edge < high ? directions_.z_at(edge) : f_.z_max;
        directions_.add(z, next);
        z = next;
      }
    }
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
    const double low = math::smallest(f_.q2 * v.rest + table::at(p.t_elastic, 0) * v.fraction);
    const double high =
        math::largest(f_.q2 * v.rest + table::at(p.t_elastic, table::nodes - 1) * v.fraction);
    return std::any_of(kinks_.begin(), kinks_.end(), [=](double t) { return low < t && t < high; });
  }

  bool has_peak(const panel& p) const {
    return (p.z_low <= f_.z_s && f_.z_s <= p.z_high) || (p.z_low <= f_.z_p && f_.z_p <= p.z_high);
  }

  cell measure(std::size_t direction, const piece& v_range) {
    const table& rule = table::get();
    const panel& p = directions_[direction];

    // The infrared subtraction: the integrand at v = 0.
    std::array<double, part_count> soft{};
    for (std::size_t n = 0; n < term_count<Rank>; ++n) {
      soft[terms[n].part] += p.moment(first_power[terms[n].structure], 0) * at_born_[n];
    }
    for (double& each : soft) each /= f_.q2 * f_.q2;

    std::array<profile, part_count> profiles;
    typename table::row measure;
    typename table::row weights;
    bool kinked = false;
    for (std::size_t b = 0; b < table::batches; ++b) {
      // The integrand is 0/0 at v = 0, where a closed rule has a node.
      const batch xi = v_range.low + v_range.width() * rule.positions()[b];
      const inelasticity_map::nodes v = v_map_.at(max(xi, 1e-8 * v_range.width()));
      measure[b] = factor_ * v_range.width() * v.jacobian;
      weights[b] = rule.weights()[b] * measure[b];
      fill(profiles, b, p, v);
      kinked = kinked || (has_peak(p) && has_kink(p, v));
    }

    cell result{direction, v_range, {}, {}};
    for (std::size_t k = 0; k < part_count; ++k) {
      profile& along_v = profiles[k];
      for (std::size_t b = 0; b < table::batches; ++b) {
        along_v.value[b] = (along_v.value[b] - soft[k]) * measure[b];
      }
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
                           rounding(soft[k] * table::dot(rule.weights(), measure));
      result.sums[k] = {value, v_error + direction_error + floor};
      result.direction_is_worse[k] = direction_error > v_error;
    }
    return result;
  }

  /// Integrates over the panel's directions at one batch of v.
  void fill(std::array<profile, part_count>& profiles, std::size_t b, const panel& p,
            const inelasticity_map::nodes& v) {
    std::array<hadron_terms<batch, Rank>, table::nodes> at_node;  // ℑᵢ/t²
    for (std::size_t first = 0; first < table::nodes; first += sheet_size) {
      const std::size_t count = std::min(sheet_size, table::nodes - first);
      std::array<batch, sheet_size> x, t, over_t, over_two_pq;
      for (std::size_t k = 0; k < count; ++k) {
        t[k] = f_.q2 * v.rest + table::at(p.t_elastic, first + k) * v.fraction;
        const batch two_pq = t[k] + f_.v_elastic * v.rest;
        const batch inverse = 1 / (t[k] * two_pq);
        over_t[k] = two_pq * inverse;
        over_two_pq[k] = t[k] * inverse;
        x[k] = t[k] * over_two_pq[k];
      }
      response_.fill({{x.data(), count}, {t.data(), count}}, functions_.data());
      for (std::size_t k = 0; k < count; ++k) {
        at_node[first + k] = inelastic_terms<Rank>(functions_[k], 2 * f_.mass2 * over_two_pq[k]);
        for (batch& each : at_node[first + k]) each *= math::square(over_t[k]);
      }
    }

    for (profile& each : profiles) {
      each.value[b] = 0;
      for (std::size_t n = 0; n < 4; ++n) each.tail[n][b] = each.last_terms[n][b] = 0;
    }
    [&]<std::size_t... N>(std::index_sequence<N...>) {
      ((N != g2_term || response_.has_g2 ? add_term<N>(profiles[terms[N].part], b, p, v, at_node)
                                         : void()),
       ...);
    }
    (std::make_index_sequence<term_count<Rank>>{});
  }

  template <std::size_t Term>
  static void add_term(profile& sums, std::size_t b, const panel& p,
                       const inelasticity_map::nodes& v,
                       const std::array<hadron_terms<batch, Rank>, table::nodes>& at_node) {
    constexpr std::size_t first = first_power[terms[Term].structure];
    constexpr std::size_t powers = powers_of_r[terms[Term].structure];
    std::array<batch, powers> bernstein;
    bernstein[0] = 1;
#pragma GCC unroll 8
    for (std::size_t j = 1; j < powers; ++j) {
      bernstein[j] = bernstein[j - 1] * v.fraction;
#pragma GCC unroll 8
      for (std::size_t i = 0; i < j; ++i) bernstein[i] *= v.rest;
    }

    const table& rule = table::get();
    std::array<batch, table::terms> coefficient;
    std::array<batch, table::terms> moment;
    batch value = 0;
    for (std::size_t n = 0; n < table::terms; ++n) {
      batch c = 0;
#pragma GCC unroll 8
      for (std::size_t k = 0; k < table::nodes; ++k) {
        c += table::at(rule.coefficient(n), k) * at_node[k][Term];
      }
      batch m = 0;
#pragma GCC unroll 8
      for (std::size_t j = 0; j < powers; ++j) m += p.moment(first + j, n) * bernstein[j];
      value += c * m;
      coefficient[n] = c;
      moment[n] = m;
    }
    sums.value[b] += value;
    for (std::size_t n = 0; n < 4; ++n) {
      constexpr std::size_t end = table::terms;
      sums.tail[n][b] += coefficient[end - 4 + n] * moment[0];
      sums.last_terms[n][b] += coefficient[end - 1 - n / 2] * moment[end - 1 - n % 2];
    }
  }

  /// The sums of `measure` and `fill` in the other order, with the models left for last.
  template <class Visit>
  void visit_cell(const panel& p, const piece& v_range, hadron_terms<double, Rank>& at_born,
                  const Visit& visit) const {
    const table& rule = table::get();
    for (std::size_t b = 0; b < table::batches; ++b) {
      const batch xi = v_range.low + v_range.width() * rule.positions()[b];
      const inelasticity_map::nodes v = v_map_.at(max(xi, 1e-8 * v_range.width()));
      const batch weight = rule.weights()[b] * factor_ * v_range.width() * v.jacobian;

      std::array<hadron_terms<batch, Rank>, table::terms> moments;
      for (std::size_t i = 0; i < term_count<Rank>; ++i) {
        const std::size_t first = first_power[terms[i].structure];
        at_born[i] -= math::sum_of(weight) * p.moment(first, 0) / (f_.q2 * f_.q2);
        for (std::size_t n = 0; n < table::terms; ++n) {
          batch sum = p.moment(first, n);
          batch power = 1;
          for (std::size_t j = 1; j < powers_of_r[terms[i].structure]; ++j) {
            power *= v.fraction;
            sum = sum * v.rest + p.moment(first + j, n) * power;
          }
          moments[n][i] = sum;
        }
      }
      for (std::size_t k = 0; k < table::nodes; ++k) {
        const batch t = f_.q2 * v.rest + table::at(p.t_elastic, k) * v.fraction;
        const batch scale = weight / (t * t);
        hadron_terms<batch, Rank> weights;
        for (std::size_t i = 0; i < term_count<Rank>; ++i) {
          batch sum = 0;
          for (std::size_t n = 0; n < table::terms; ++n)
            sum += table::at(rule.coefficient(n), k) * moments[n][i];
          weights[i] = scale * sum;
        }
        visit(t / (t + f_.v_elastic * v.rest), t, weights);
      }
    }
  }

  frame<double> f_;
  const inelastic_response& response_;
  hadron_terms<double, Rank> at_born_;
  double factor_;
  inelasticity_map v_map_;
  kernel_moments<Rank, Quadrature> directions_;
  std::span<const double> kinks_;  // the Q² at which a model is not smooth
  std::vector<cell> cells_;
  std::array<basic_structure_functions<batch>, sheet_size> functions_;
};

}  // namespace polrad::detail
