#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include <polrad/inclusive/detail/peak_map.hpp>
#include <polrad/inclusive/detail/problem.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kernels/detail/emission.hpp>
#include <polrad/quadrature/detail/line.hpp>

namespace polrad::detail {

/// The radiative tail of a narrow peak, per nucleon, eqs. (18) and (20). The frame is that of the
/// peak's mass. Only momentum transfers up to `t_max` count.
template <std::size_t Rank>
estimates<Rank + 1> peak_tail(const frame<double>& f, const narrow_peak<Rank>& peak, double t_max,
                              const line_rule& rule, const goal<Rank + 1>& wanted) {
  constexpr double widest = 8;
  const peak_map map(f, 0);
  std::vector<piece> pieces;
  pieces.reserve(32);
  const auto keep = [&pieces](const piece& each) { pieces.push_back(each); };
  double z = f.z_min;
  for (const double t : peak.declared.breaks().q2) {
    const double next = elastic_z(f, std::min(t, t_max));
    map.cover(z, next, widest, keep);
    z = next;
  }
  map.cover(z, elastic_z(f, t_max), widest, keep);

  const double factor = peak.weight * emission_factor(f) * 2 * f.mass2 / f.v_elastic;
  return integrate_line(rule, pieces, wanted, [&](const batch& a, std::size_t side) {
    const peak_map::nodes at = map.at(a, side);
    const photon<batch, basis::monomial, 0> k = elastic_photon(f, at.z);
    const batch& t = k.t.c[0];
    std::array<batch, Rank + 1> values =
        contract<Rank>(emission_kernels<Rank>(f, at.z, k), peak.terms(t));
    const batch measure = factor * at.jacobian / (t * t);
    for (batch& value : values) value *= measure;
    return values;
  });
}

}  // namespace polrad::detail
