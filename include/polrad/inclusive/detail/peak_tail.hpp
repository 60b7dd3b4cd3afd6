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
/// peak's mass.
template <std::size_t Rank>
estimates<Rank + 1> peak_tail(const frame<double>& f, const peak_view<Rank>& peak,
                              const line_rule& rule, const goal<Rank + 1>& wanted) {
  constexpr double widest = 10;
  const peak_map map(f, 0);
  std::vector<piece> pieces;
  pieces.reserve(32);
  const auto keep = [&pieces](const piece& each) { pieces.push_back(each); };
  double z = f.z_min;
  for (const double t : peak.t_breaks) {
    const double next = elastic_z(f, std::min(t, peak.t_max));
    map.cover(z, next, widest, keep);
    z = next;
  }
  map.cover(z, elastic_z(f, peak.t_max), widest, keep);

  const double factor = peak.weight * emission_factor(f) * 2 * f.mass2 / f.v_elastic;
  const auto integrand = [&](const batch& a, std::size_t side) {
    const peak_map::nodes at = map.at(a, side);
    const photon<batch, basis::monomial, 0> k = elastic_photon(f, at.z);
    const batch& t = k.t.c[0];
    const hadron_terms<batch, Rank> hadron = peak.terms(t);
    std::array<batch, Rank + 1> values{};
    // A nucleus's form factor ends early, and ℑ₂ holds the squares of all form factors.
    if (math::largest(hadron[1]) == 0 && math::smallest(hadron[1]) == 0) return values;
    values = contract<Rank>(emission_kernels<Rank>(f, at.z, k), hadron);
    const batch measure = factor * at.jacobian / (t * t);
    for (batch& value : values) value *= measure;
    return values;
  };
  return integrate_line(rule, pieces, wanted, integrand, smoothness::high);
}

}  // namespace polrad::detail
