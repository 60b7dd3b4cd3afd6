#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <vector>

#include <polrad/kernels/delta.hpp>
#include <polrad/quadrature/detail/refine.hpp>
#include <polrad/quadrature/detail/rule_table.hpp>

namespace polrad::detail {

/// A tail at the lowest order, and with each inelasticity weighted by `soft_photon_sum`.
template <std::size_t N>
struct resummed_tail {
  estimates<N> lowest{};
  estimates<N> resummed{};
};

/// From the cells of a mesh, each with a member `resummed`. E is smooth and close to 1 at most, so
/// the two sums share their error.
template <std::size_t N, mesh_cell<N> Cell>
resummed_tail<N> with_resummed(const estimates<N>& lowest, const std::vector<Cell>& cells) {
  resummed_tail<N> tail{lowest};
  for (std::size_t k = 0; k < N; ++k) {
    tail.resummed[k].error = lowest[k].error;
    for (const Cell& each : cells) tail.resummed[k].value += each.resummed[k];
  }
  return tail;
}

/// The factor E(v) = (1 + δ′) exp L(v) of an event with the inelasticity v, in which
/// L(v) = (α/π) δ_inf with v for its limit, and δ′ = (α/π)(δ_v − δ_inf) has no limit in it.
class soft_photon_sum {
 public:
  /// The point is in the variables of the mass that defines v. If `matched`, the second order is
  /// computed elsewhere, and E loses its own terms of that order.
  soft_photon_sum(const kinematics& point, double vacuum, bool matched)
      : beta_(2 * alpha_over_pi() * soft_strength(point)),
        log_scale_(std::log((point.s_final() + point.q2()) * (point.s() - point.q2())) / 2),
        finite_(alpha_over_pi() * (soft_and_vertex(point, 1.0) + vacuum) + beta_ * log_scale_),
        matched_(matched ? 1 : 0) {}

  double beta() const { return beta_; }
  double finite() const { return finite_; }

  /// (α/π) δ_v for this limit of v.
  double lowest_order(double v_max) const { return finite_ + exponent(std::log(v_max)); }

  /// What multiplies the Born cross section beside a tail that is subtracted up to `v_max`.
  double born_factor(double v_max) const { return (1 + finite_) + rise(exponent(std::log(v_max))); }

  /// ∫ E d ln v between two logarithms.
  batch integral(const batch& log_low, double log_high) const {
    const batch low = exponent(log_low);
    const double high = exponent(log_high);
    return (rise(high) - rise(low)) * (1 / beta_);
  }

  /// A rule's weight times E. Where the rule has weights of its own for uᵝ and ln u on a panel that
  /// starts at v = 0, `log_v` is ln(v/u).
  template <number T>
  T weight(const T& log_v, const T& plain, const T& of_power, const T& of_log) const {
    using namespace math;
    const T l = exponent(log_v);
    return (1 + finite_) * exp(l) * of_power - matched_ * ((finite_ + l) * plain + beta_ * of_log);
  }

 private:
  template <number T>
  T exponent(const T& log_v) const {
    return beta_ * (log_v - log_scale_);
  }

  /// ∫ E dL from 0.
  template <number T>
  T rise(const T& l) const {
    using namespace math;
    return (1 + finite_) * expm1(l) - matched_ * l * (finite_ + 0.5 * l);
  }

  double beta_;
  double log_scale_;
  double finite_;  // δ′
  double matched_;
};

/// A rule's weights for E(v) times a smooth function, on any panel.
template <quadrature_policy Quadrature>
class resummed_rule {
  using table = rule_table<Quadrature>;

 public:
  explicit resummed_rule(const soft_photon_sum& photons)
      : photons_(photons), of_power_(table::get().weights_for_power(photons.beta())) {
    for (std::size_t b = 0; b < table::batches; ++b)
      log_position_[b] = log(max(table::get().positions()[b], 1e-8));
  }

  /// For one batch of nodes.
  batch weights(std::size_t b, const batch& log_v, bool from_zero) const {
    const batch& plain = table::get().weights()[b];
    if (!from_zero) return photons_.weight<batch>(log_v, plain, plain, 0);
    return photons_.weight<batch>(log_v - log_position_[b], plain, of_power_[b], of_log_[b]);
  }

  /// For one node, whose v differs from lane to lane.
  batch weight(std::size_t node, const batch& log_v, bool from_zero) const {
    const batch plain = table::at(table::get().weights(), node);
    if (!from_zero) return photons_.weight<batch>(log_v, plain, plain, 0);
    return photons_.weight<batch>(log_v - table::at(log_position_, node), plain,
                                  table::at(of_power_, node), table::at(of_log_, node));
  }

  const soft_photon_sum& photons() const { return photons_; }

 private:
  soft_photon_sum photons_;
  typename table::row of_power_;
  typename table::row of_log_ = table::get().weights_for_log();
  typename table::row log_position_;
};

}  // namespace polrad::detail
