#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>

#include <polrad/inclusive/detail/approximate/remainder.hpp>
#include <polrad/inclusive/detail/fold.hpp>
#include <polrad/numerics/detail/dilogarithm.hpp>

/// The inelastic tail for m², M² ≪ S, X, Q², eq. (24).
namespace polrad::detail {

/// At high energy the tensor part is the longitudinal one times this, eq. (43).
inline double tensor_alignment(const spin_direction& axis) {
  return 1.5 * axis.longitudinal * axis.longitudinal - 0.5;
}

/// The s and p peaks, eq. (28), and the share of eq. (25) that δ_v does not hold. With the
/// remainder this makes the σ_F^in of the exact method. The parts marked in `helicity` are
/// proportional to the beam's helicity, which the s peak can flip; that is the paper's T^x, eq.
/// (33).
template <std::size_t N>
estimates<N> inelastic_peaks(const collinear_range& range,
                             std::type_identity_t<cross_section<N>> born,
                             const std::array<bool, N>& helicity, const line_rule& rule,
                             const goal<N>& wanted) {
  const invariants<double>& p = range.point();
  const double l_m = std::log(p.q2 / p.m2);
  const double coupling = alpha_over_pi() / 2;
  const std::array<double, N> sigma0 = lane_of(born(spread(p)), 0);
  estimates<N> sums =
      integrate_line(rule, range.pieces(), wanted, [&](const batch& xi, std::size_t) {
        std::array<batch, N> values{};
        for (const leg side : legs) {
          const auto [at, measure] = range.at(side, xi);
          const std::array<batch, N> sigma = born(at.point);
          const batch kernel = ((1 + at.z * at.z) * l_m - 2 * at.z) * at.weight;
          const batch flipped =
              side == leg::incoming ? kernel - 2 * at.lost * at.lost * at.weight : kernel;
          for (std::size_t k = 0; k < N; ++k) {
            values[k] += coupling * measure *
                         ((helicity[k] ? flipped : kernel) * sigma[k] - 2 * (l_m - 1) * sigma0[k]);
          }
        }
        return values;
      });

  const double s_prime = p.s_final + p.q2;
  const double x_prime = p.s_final + p.v_elastic;
  const double factorized =
      (l_m - 1) * std::log(range.end(leg::outgoing).z) +
      (math::square(std::log(x_prime / s_prime)) - math::square(std::log(p.s_final / p.s))) / 2 -
      dilogarithm((p.s * p.s_final - p.q2 * p.mass * p.mass) / (s_prime * x_prime)) +
      std::numbers::pi * std::numbers::pi / 6;
  for (std::size_t k = 0; k < N; ++k) sums[k].value += alpha_over_pi() * factorized * sigma0[k];
  return sums;
}

/// σ_r^in, eqs. (31) to (33). The tensor part has the sign of the Born formulas, not the paper's.
template <std::size_t Rank>
estimates<Rank + 1> inelastic_remainder(const problem<Rank>& with, const invariants<double>& p,
                                        double v_max, const goal<Rank + 1>& wanted) {
  constexpr std::size_t count = 2 * (Rank + 1);
  const auto functions = [&with](const batch& xi, const batch& t) {
    const basic_structure_functions<batch> sf = with.continuum(xi, t);
    const std::array all{sf.f1, sf.f2, sf.g1, sf.g2, sf.b1, sf.b2};
    std::array<batch, count> used;
    std::copy_n(all.begin(), count, used.begin());
    return used;
  };
  const auto combine = [&](const hadron_line& h, function_ref<l_values(std::size_t)> l_of) {
    const auto scalar = [&](std::size_t k) -> batch {
      return l_of(k).first() + l_of(k + 1).second() / (h.xi * h.q2_xi * h.q2_xi);
    };
    std::array<batch, Rank + 1> values{scalar(0)};
    if constexpr (Rank >= 1) {
      const l_values g1 = l_of(2);
      values[1] = -with.axis.longitudinal / h.q2_xi * g1.third();
      if (with.axis.transverse != 0) {
        values[1] += with.axis.transverse * h.xi * p.mass / std::sqrt(h.s * h.s_final * h.q2) *
                     (g1.fourth() + 2 / h.q2_xi * l_of(3).fifth());
      }
    }
    if constexpr (Rank == 2) {
      if (with.has_tensor_continuum) values[2] = -tensor_alignment(with.axis) / 3 * scalar(4);
    }
    return values;
  };
  return remainder_integral<count, Rank + 1>(p, v_max, with.declared.breaks(), functions, combine)
      .integrate(with.rule, wanted);
}

template <std::size_t Rank>
estimates<Rank + 1> approximate_inelastic(const site<Rank>& at,
                                          const structure_functions& /*at_born*/,
                                          const goal<Rank + 1>& wanted) {
  const auto born = [&at](const invariants<batch>& p) { return continuum_born(at.with, p); };
  const collinear_range range(at.f, at.v_max, at.with.declared.breaks());
  // The two terms may cancel, so each gets only a small share of its own size.
  goal<Rank + 1> share = wanted.scaled(0.2);
  share.relative /= 50;
  const estimates<Rank + 1> peaks =
      inelastic_peaks(range, born, helicity_parts<Rank>(), at.with.rule, share);
  return peaks + inelastic_remainder(at.with, at.f, at.v_max, share.scaled(3.5));
}

}  // namespace polrad::detail
