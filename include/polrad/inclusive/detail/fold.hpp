#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <polrad/inclusive/detail/inelasticity_map.hpp>
#include <polrad/inclusive/detail/problem.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kernels/detail/collinear.hpp>
#include <polrad/quadrature/detail/nested.hpp>

/// Convolutions of a cross section with radiation along the leptons.
namespace polrad::detail {

/// `N` parts of some d²σ/dxdy at a batch of points.
template <std::size_t N>
using cross_section = function_ref<std::array<batch, N>(const invariants<batch>&)>;

/// Which of the parts u, p and q are proportional to the beam's helicity.
template <std::size_t Rank>
constexpr std::array<bool, Rank + 1> helicity_parts() {
  std::array<bool, Rank + 1> marks{};
  if constexpr (Rank >= 1) marks[1] = true;
  return marks;
}

/// The inelastic Born cross section of a problem.
template <std::size_t Rank>
std::array<batch, Rank + 1> continuum_born(const problem<Rank>& with, const invariants<batch>& p) {
  const born_frame<batch> f(p, with.axis);
  return born_level<Rank>(f, born_kernels<Rank>(f), with.continuum(p.q2 / p.s_x, p.q2));
}

/// The range of collinear radiation from a point up to the inelasticity `v_max`, in the variable of
/// `inelasticity_map`. Where that range runs up to the elastic peak, `beyond` is the W′² − M² below
/// which the integrand is flat.
class collinear_range {
 public:
  template <number T>
  struct node {
    collinear_shift<T> at;
    T measure;  ///< dz/(1 − z) per unit of the variable
  };

  collinear_range(const invariants<double>& point, double v_max, const model_breaks& breaks = {},
                  double beyond = 0)
      : point_(point),
        v_max_(v_max),
        beyond_(beyond),
        map_(point, v_max, beyond),
        pieces_(map_.pieces(breaks, 6)) {}

  const invariants<double>& point() const { return point_; }
  double v_max() const { return v_max_; }
  const std::vector<piece>& pieces() const { return pieces_; }

  /// Subtracted integrands are 0/0 at the ends, where a closed rule has nodes. These move inside by
  /// the fraction `margin` of the range, which an integrand with noise makes larger.
  node<batch> at(leg side, const batch& xi, double margin = 1e-8) const {
    return node_at(spread(point_), side, xi, margin, [](const batch& all) { return all; });
  }
  node<double> at(leg side, double xi, double margin) const {
    return node_at(point_, side, xi, margin, [](const batch& all) { return all[0]; });
  }

  /// The shift at the end of the range.
  collinear_shift<double> end(leg side) const {
    return shift(point_, side, v_max_, point_.v_elastic - v_max_);
  }

  /// With this times σ at the point, ∫[(1 + z²)σ(z) − 2σ(1)] dz/(1 − z) makes the convolution with
  /// the splitting function P. The two legs add up to δ_sp, eq. (26).
  double soft_term(leg side) const { return 2 * std::log(end(side).lost) + 1.5; }

 private:
  template <number T, class Convert>
  node<T> node_at(const invariants<T>& from, leg side, const batch& xi, double margin,
                  const Convert& convert) const {
    const double length = pieces_.back().high;
    const double last = beyond_ > 0 ? (1 - margin) * length : length;
    const inelasticity_map::nodes v = map_.at(min(max(xi, margin * std::min(length, 1.0)), last));
    const double total = point_.v_elastic + beyond_;
    const collinear_shift<T> moved =
        shift<T>(from, side, convert(total * v.fraction), convert(total * v.rest - beyond_));
    return {moved, moved.per_log_v * convert(v.jacobian)};
  }

  invariants<double> point_;
  double v_max_;
  double beyond_;
  inelasticity_map map_;
  std::vector<piece> pieces_;
};

/// P ⊗ σ on one leg, with P the splitting function and its virtual partner.
template <std::size_t N>
estimates<N> fold(const collinear_range& range, leg side,
                  std::type_identity_t<cross_section<N>> sigma, const line_rule& rule,
                  const goal<N>& wanted) {
  const std::array<double, N> at_point = lane_of(sigma(spread(range.point())), 0);
  estimates<N> sums =
      integrate_line(rule, range.pieces(), wanted, [&](const batch& xi, std::size_t) {
        const auto [at, measure] = range.at(side, xi);
        std::array<batch, N> values = sigma(at.point);
        for (std::size_t k = 0; k < N; ++k) {
          values[k] = ((1 + at.z * at.z) * at.weight * values[k] - 2 * at_point[k]) * measure;
        }
        return values;
      });
  for (std::size_t k = 0; k < N; ++k) sums[k].value += range.soft_term(side) * at_point[k];
  return sums;
}

/// A cross section that is itself an integral, at one point and to a goal.
template <std::size_t N>
using integrated_cross_section =
    function_ref<estimates<N>(const invariants<double>&, const goal<N>&)>;

/// P ⊗ σ on one leg for such a cross section, whose value at the point itself is given. That
/// value's error is subtracted under the integral, so it must be far below the goal.
template <std::size_t N>
estimates<N> fold_nested(const collinear_range& range, leg side,
                         std::type_identity_t<integrated_cross_section<N>> sigma,
                         const estimates<N>& at_point, const line_rule& rule,
                         const goal<N>& wanted) {
  const double margin = 1e-3 / rule.panels;
  estimates<N> sums = integrate_nested(
      rule, range.pieces(), wanted, [&](double xi, std::size_t, const goal<N>& allowed) {
        const auto [at, measure] = range.at(side, xi, margin);
        const double factor = (1 + at.z * at.z) * at.weight * measure;
        estimates<N> values = sigma(at.point, allowed.scaled(1 / factor));
        for (std::size_t k = 0; k < N; ++k)
          values[k] = factor * values[k] - 2 * measure * at_point[k];
        return values;
      });
  for (std::size_t k = 0; k < N; ++k) sums[k] += range.soft_term(side) * at_point[k];
  return sums;
}

}  // namespace polrad::detail
