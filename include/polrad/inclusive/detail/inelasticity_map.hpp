#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <polrad/kernels/detail/frame.hpp>
#include <polrad/models/detail/declarations.hpp>
#include <polrad/quadrature/detail/line.hpp>

namespace polrad::detail {

/// A variable for the inelasticity v = R(1 + τ) = W² − W′².
///
/// With f = v/(W² − M²) it is ξ = ln[(1 + f/f₀)/(1 − f)]. Towards the resonances that is the
/// logarithm of W′² − M². At large y it also resolves the small f₀ at which a photon along the
/// scattered lepton doubles the momentum transfer.
class inelasticity_map {
 public:
  struct nodes {
    batch fraction;  ///< f
    batch rest;      ///< 1 − f
    batch jacobian;  ///< d ln v/dξ
  };

  /// `beyond` is added to W² − M² in the definition of f, so that `v_max` may reach the elastic
  /// peak.
  inelasticity_map(const invariants<double>& p, double v_max, double beyond = 0)
      : p_(p),
        total_(p.v_elastic + beyond),
        scale_((p.s_final + p.q2) / (p.s + beyond)),
        v_max_(v_max) {}

  nodes at(const batch& xi) const {
    const batch rise = math::expm1(xi);
    const batch denominator = 1 + scale_ * (1 + rise);
    const batch inverse = 1 / (denominator * rise);
    const batch rest = (1 + scale_) * rise * inverse;
    return {scale_ * rise * rise * inverse, rest, (1 + scale_) * (1 + rise) * inverse};
  }

  /// The range of ξ, cut where the models break and into pieces no wider than `widest`.
  std::vector<piece> pieces(const model_breaks& breaks, double widest) const {
    std::vector<double> edges;
    edges.reserve(2 + breaks.w2.size() + 2 * breaks.q2.size());
    const auto add = [&](double v) {
      if (v > 1e-9 * v_max_ && v < v_max_) edges.push_back(variable(v));
    };
    const double born_w2 = p_.v_elastic + p_.mass * p_.mass;
    for (const double w2 : breaks.w2) add(born_w2 - w2);
    // A model that declares nothing still gets a piece to itself for its resonances.
    if (breaks.w2.empty() && v_max_ < p_.v_elastic) add(born_w2 - 4);
    // A kink in Q² is smeared over the photon's direction, except in the two peaks.
    for (const double t : breaks.q2) {
      add(std::abs(t / p_.q2 - 1) * (p_.s_final + (t < p_.q2 ? p_.v_elastic : p_.q2)));
    }
    edges.push_back(variable(v_max_));
    std::sort(edges.begin(), edges.end());

    std::vector<piece> result;
    result.reserve(edges.size() + 8);
    double low = 0;
    for (const double high : edges) {
      piece{low, high}.append_to(result, widest);
      low = high;
    }
    return result;
  }

 private:
  double variable(double v) const { return std::log1p(v * (1 + 1 / scale_) / (total_ - v)); }

  invariants<double> p_;
  double total_;
  double scale_;  // f₀
  double v_max_;
};

}  // namespace polrad::detail
