#pragma once

#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include <polrad/inclusive/detail/approximate/inelastic.hpp>
#include <polrad/inclusive/detail/approximate/t_peak.hpp>
#include <polrad/inclusive/detail/collinear_peaks.hpp>

/// The `tail_functions` of the ultrarelativistic method.
namespace polrad::detail {

template <std::size_t Lower, std::size_t Rank>
estimates<Rank + 1> approximate_peak(const site<Rank>& at, const narrow_peak<Lower>& peak,
                                     const goal<Rank + 1>& wanted) {
  return with_rank<Lower>(wanted, [&](const goal<Lower + 1>& allowed) {
    return t_peak_tail(at.point_for(peak), at.with.axis, at.view_of(peak), at.with.rule, allowed);
  });
}

/// Warns where the approximation may be off by more than 1 % of a part's scale.
template <std::size_t Rank>
void check_approximation(const site<Rank>& at, const estimates<Rank + 1>& scale,
                         std::vector<warning>& warnings) {
  const auto warn = [&warnings](const char* cause) {
    warnings.push_back(
        {warning_kind::outside_approximation,
         std::string("the ultrarelativistic approximation does not hold: ") + cause});
  };
  const frame<double>& f = at.f;
  const spin_direction& axis = at.with.axis;
  if (f.q2 < 50 * f.m2) warn("Q2 is not far above the squared lepton mass");
  if (f.mass2 > 0.05 * f.s_x || f.mass2 * f.q2 > 0.02 * f.s * f.s_final) {
    warn("the energies are not far above the nucleon mass");
  } else if ((Rank == 2 || (Rank == 1 && std::abs(axis.longitudinal) < 0.9)) &&
             f.mass2 > 1e-3 * f.s_final) {
    warn(
        "the transverse and tensor parts need a scattered lepton of some 500 GeV in the target's "
        "frame");
  }
  if (Rank == 2 && std::abs(axis.longitudinal * axis.transverse) > 0.01) {
    warn("the tensor part lacks the term that mixes the longitudinal and the transverse axis");
  }
  if (at.chosen.only_inelastic) return;

  std::array<double, Rank + 1> dropped{};
  const auto add = [&]<std::size_t Lower>(const narrow_peak<Lower>& peak) {
    for (const leg side : legs) {
      const auto sigma =
          collinear_peaks<Lower>(at.view_of(peak), axis).lowest_order(at.point_for(peak), side);
      for (std::size_t k = 0; k <= Lower; ++k) dropped[k] += std::abs(sigma[k]);
    }
  };
  add(at.with.elastic);
  if (at.with.quasielastic && f.v_elastic > 0) add(*at.with.quasielastic);
  for (std::size_t k = 0; k <= Rank; ++k) {
    if (dropped[k] <= 0.005 * scale[k].value) continue;
    warn("the elastic and quasi-elastic tails lack their s and p peaks");
    break;
  }
}

template <std::size_t Rank>
constexpr tail_functions<Rank> approximate_tails() {
  using sums = estimates<Rank + 1>;
  return {approximate_inelastic<Rank>,
          [](const site<Rank>& at, const goal<Rank + 1>& wanted) {
            return approximate_peak(at, at.with.elastic, wanted);
          },
          [](const site<Rank>& at, const goal<Rank + 1>& wanted) {
            return at.with.quasielastic ? approximate_peak(at, *at.with.quasielastic, wanted)
                                        : sums{};
          },
          check_approximation<Rank>};
}

}  // namespace polrad::detail
