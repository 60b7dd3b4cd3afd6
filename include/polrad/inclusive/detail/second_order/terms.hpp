#pragma once

#include <array>
#include <cstddef>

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

template <std::size_t Rank>
second_order_terms<parts_up_to<estimate, Rank>> all_second_order(const site<Rank>& at,
                                                                 const goal<Rank + 1>& wanted) {
  const problem<Rank>& with = at.with;
  const auto born = [&with](const invariants<batch>& p) { return continuum_born(with, p); };
  const model_breaks& breaks = with.declared.breaks();
  const bool peaks = !with.chosen.only_inelastic;
  const inelastic_second_order<Rank + 1> inelastic =
      second_order_inelastic(collinear_range(at.f, at.v_max, breaks), breaks, born, with.vacuum,
                             helicity_parts<Rank>(), with.rule, wanted.scaled(peaks ? 0.4 : 1));

  second_order_terms<parts_up_to<estimate, Rank>> second{
      as_parts(inelastic.two_photons), as_parts(inelastic.vacuum),
      as_parts(inelastic.singlet_pairs), as_parts(inelastic.nonsinglet_pairs)};
  if (peaks) second.elastic = as_parts(second_order_of(at, with.elastic, wanted.scaled(0.3)));
  if (peaks && with.quasielastic)
    second.quasielastic = as_parts(second_order_of(at, *with.quasielastic, wanted.scaled(0.3)));
  return second;
}

}  // namespace polrad::detail
