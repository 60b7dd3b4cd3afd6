#pragma once

#include <array>
#include <cstddef>

#include <polrad/inclusive/detail/nuclear_continuum.hpp>
#include <polrad/inclusive/detail/second_order/elastic.hpp>
#include <polrad/inclusive/detail/second_order/inelastic.hpp>
#include <polrad/inclusive/result.hpp>

namespace polrad::detail {

/// The second order of a peak's tail, by the problem's method.
template <std::size_t Lower, std::size_t Rank>
estimates<Rank + 1> second_order_of(const site<Rank>& at, const narrow_peak<Lower>& peak,
                                    const goal<Rank + 1>& wanted) {
  const peak_view<Lower> view = at.view_of(peak);
  if (view.t_max == 0) return {};
  const second_order_peak<Lower> second(at.point_for(peak), at.with.axis, view, at.with.rule);
  return with_rank<Lower>(wanted, [&](const goal<Lower + 1>& allowed) {
    return at.with.scheme.approximate ? second.approximate(at.with.vacuum, allowed)
                                      : second.exact(at.with.vacuum, allowed);
  });
}

/// The second order of a channel with a Born term.
template <std::size_t Rank>
inelastic_second_order<Rank + 1> second_order_of(const site<Rank>& at, continuum_kind kind,
                                                 const goal<Rank + 1>& wanted) {
  if (!at.has(kind)) return {};
  const problem<Rank>& with = at.with;
  const auto folded = [&](const invariants<double>& point, double v_max, const model_breaks& breaks,
                          cross_section<Rank + 1> born) {
    inelastic_second_order<Rank + 1> found =
        second_order_inelastic(collinear_range(point, v_max, breaks), breaks, born, with.vacuum,
                               helicity_parts<Rank>(), with.rule, wanted);
    if (!at.chosen.singlet_pairs) found.singlet_pairs = {};
    return found;
  };
  if (!at.is_nuclear(kind)) {
    return folded(at.f, at.v_max, with.declared.breaks(),
                  [&with](const invariants<batch>& p) { return continuum_born(with, p); });
  }

  const nuclear_continuum<Rank> continuum(with, kind);
  const invariants<double> whole = at.point_for(with.elastic);
  const double ratio = whole.mass / at.f.mass;
  model_breaks breaks;
  for (const double side : {-1, 1}) {
    const double excess = continuum.centre() + side * continuum.width(whole.q2);
    breaks.w2.push_back(whole.mass * whole.mass + ratio * excess + (ratio - 1) * whole.q2);
  }
  return folded(whole, (1 - 1e-5) * whole.v_elastic, breaks, [&](const invariants<batch>& p) {
    const born_frame<batch> f(p, with.axis);
    std::array<batch, Rank + 1> sigma = contract<Rank>(born_kernels<Rank>(f), continuum.at(p));
    for (batch& each : sigma) each *= born_factor(f);
    return sigma;
  });
}

template <std::size_t Rank>
second_order_terms<parts_up_to<estimate, Rank>> all_second_order(const site<Rank>& at,
                                                                 bool with_peaks,
                                                                 const goal<Rank + 1>& wanted) {
  const problem<Rank>& with = at.with;
  const inelastic_second_order<Rank + 1> inelastic = second_order_of(
      at, continuum_kind::inelastic, wanted.scaled(at.chosen.only_inelastic ? 1 : 0.4));

  second_order_terms<parts_up_to<estimate, Rank>> second{
      as_parts(inelastic.two_photons), as_parts(inelastic.vacuum),
      as_parts(inelastic.singlet_pairs), as_parts(inelastic.nonsinglet_pairs)};
  if (with_peaks) second.elastic = as_parts(second_order_of(at, with.elastic, wanted.scaled(0.3)));
  if (at.has(continuum_kind::quasielastic)) {
    const auto peak = second_order_of(at, continuum_kind::quasielastic, wanted.scaled(0.3));
    second.quasielastic =
        as_parts(peak.two_photons + peak.vacuum + peak.singlet_pairs + peak.nonsinglet_pairs);
  } else if (with_peaks && with.quasielastic && at.f.v_elastic > 0) {
    second.quasielastic = as_parts(second_order_of(at, *with.quasielastic, wanted.scaled(0.3)));
  }
  return second;
}

}  // namespace polrad::detail
