#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <utility>

#include <polrad/inclusive/detail/inelasticity_map.hpp>
#include <polrad/inclusive/detail/kernel_moments.hpp>
#include <polrad/inclusive/detail/problem.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>

namespace polrad::detail {

/// Takes batches of x and t, and the weight of each ℑᵢ there.
template <class Visit, std::size_t Rank>
concept node_visitor = std::invocable < const Visit&,
        const batch&, const batch&, const hadron_terms<batch, Rank>
& > ;

/// The integrand of σ_F^in, eq. (13), in one cell of the photon's direction and v = R(1 + τ):
///
///   σ_F^in = factor ∫ d ln v ∫ dτ Σᵢ [Θᵢ(τ, R) ℑᵢ(τ, R)/t² − θᵢ₁(τ) ℑᵢ(Born)/Q⁴].
///
/// The models are evaluated on the product of the rule's nodes. Along the direction they are
/// expanded in Legendre polynomials, which the kernels' moments integrate. `inelastic_mesh` chooses
/// the cells and sums over v.
template <std::size_t Rank, quadrature_policy Quadrature>
class inelastic_tail {
  using table = rule_table<Quadrature>;
  using panel = typename kernel_moments<Rank, Quadrature>::panel;

 public:
  static constexpr std::size_t part_count = Rank + 1;

  /// One part, integrated over a panel's directions, at each node in v.
  struct profile {
    typename table::row value;
    /// The four highest Legendre coefficients along the direction, weighted with the whole kernel.
    std::array<typename table::row, 4> tail;
    /// The two highest, weighted with each of the two highest moments.
    std::array<typename table::row, 4> last_terms;
  };
  using profiles_type = std::array<profile, part_count>;

  struct samples {
    profiles_type profiles;  ///< the values are subtracted, and multiplied by `measure`
    std::array<double, part_count> soft;  ///< the infrared subtraction: the integrand at v = 0
    typename table::row measure;          ///< factor × d ln v, for a cell of unit width
    std::array<inelasticity_map::nodes, table::batches> v;
  };

  /// `at_born` holds the structure functions at the point itself.
  inelastic_tail(const frame<double>& f, double v_max, const structure_functions& at_born,
                 const inelastic_response& response)
      : f_(f),
        response_(response),
        at_born_(inelastic_terms<Rank>(at_born, 2 * f.mass2 / f.s_x)),
        factor_(emission_factor(f)),
        v_map_(f, v_max) {}

  const frame<double>& point() const { return f_; }
  const inelasticity_map& v_map() const { return v_map_; }

  /// t = Q² + Rτ, which runs from Q² at v = 0 to the elastic t of a direction's node.
  POLRAD_INLINE batch transfer(const panel& p, std::size_t node,
                               const inelasticity_map::nodes& v) const {
    return f_.q2 * v.rest + table::at(p.t_elastic, node) * v.fraction;
  }

  /// The integrand at the rule's nodes in `v_range`, a range of the variable of `v_map()`.
  POLRAD_INLINE samples sample(const panel& p, const piece& v_range) {
    const table& rule = table::get();
    samples at;
    at.soft.fill(0);
    for (std::size_t n = 0; n < term_count<Rank>; ++n) {
      at.soft[terms[n].part] += p.moment(first_power[terms[n].structure], 0) * at_born_[n];
    }
    for (double& each : at.soft) each /= f_.q2 * f_.q2;

    for (std::size_t b = 0; b < table::batches; ++b) {
      at.v[b] = nodes_in(v_range, rule.positions()[b]);
      at.measure[b] = factor_ * v_range.width() * at.v[b].jacobian;
      fill(at.profiles, b, p, at.v[b]);
      for (std::size_t k = 0; k < part_count; ++k) {
        at.profiles[k].value[b] = (at.profiles[k].value[b] - at.soft[k]) * at.measure[b];
      }
    }
    return at;
  }

  /// The sums of `sample` in the other order, with the models left for last. `visit(x, t, weights)`
  /// gets batches of nodes with the weight of each ℑᵢ; those of the subtraction go to `at_born`.
  template <node_visitor<Rank> Visit>
  void visit_cell(const panel& p, const piece& v_range,
                  function_ref<batch(std::size_t, const inelasticity_map::nodes&)> weights_in_v,
                  hadron_terms<double, Rank>& at_born, const Visit& visit) const {
    const table& rule = table::get();
    for (std::size_t b = 0; b < table::batches; ++b) {
      const inelasticity_map::nodes v = nodes_in(v_range, rule.positions()[b]);
      const batch weight = weights_in_v(b, v) * factor_ * v_range.width() * v.jacobian;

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
        const batch t = transfer(p, k, v);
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

 private:
  static constexpr std::size_t sheet_size = std::min(table::nodes, sheet<batch>::most);
  static constexpr std::size_t g2_term = 3;  ///< the one that is zero without g₂

  /// The integrand is 0/0 at v = 0, where a closed rule has a node.
  POLRAD_INLINE inelasticity_map::nodes nodes_in(const piece& v_range,
                                                 const batch& position) const {
    const batch xi = v_range.low + v_range.width() * position;
    return v_map_.at(max(xi, 1e-8 * v_range.width()));
  }

  /// Integrates over the panel's directions at one batch of v.
  void fill(profiles_type& profiles, std::size_t b, const panel& p,
            const inelasticity_map::nodes& v) {
    std::array<hadron_terms<batch, Rank>, table::nodes> at_node;  // ℑᵢ/t²
    for (std::size_t first = 0; first < table::nodes; first += sheet_size) {
      const std::size_t count = std::min(sheet_size, table::nodes - first);
      std::array<batch, sheet_size> x, t, over_t, over_two_pq;
      for (std::size_t k = 0; k < count; ++k) {
        t[k] = transfer(p, first + k, v);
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

  /// ∫ Θᵢ ℑᵢ/t² dτ of one term. Θᵢ is a Bernstein polynomial in v/v_el.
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

  frame<double> f_;
  const inelastic_response& response_;
  hadron_terms<double, Rank> at_born_;
  double factor_;
  inelasticity_map v_map_;
  std::array<basic_structure_functions<batch>, sheet_size> functions_;
};

}  // namespace polrad::detail
