#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include <polrad/inclusive/detail/peak_map.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kernels/detail/emission.hpp>
#include <polrad/quadrature/detail/line.hpp>

namespace polrad::detail {

/// Gives the ℑᵢ of a narrow peak in the hadron's mass at a batch of t.
template <std::size_t Rank>
using peak_response = std::function<hadron_terms<batch, Rank>(const batch&)>;

/// The radiative tail of scattering without excitation on a target of the frame's mass, eqs. (18)
/// and (20), times `weight`. Only momentum transfers up to `t_max` count; `t_breaks` is ascending.
template <std::size_t Rank, quadrature_policy Quadrature>
estimates<Rank + 1> peak_tail(const frame<double>& f, double weight, double t_max,
                              std::span<const double> t_breaks, const peak_response<Rank>& response,
                              const Quadrature& quadrature, const goal<Rank + 1>& wanted) {
  constexpr double widest = 8;
  const peak_map map(f, 0);
  std::vector<piece> pieces;
  pieces.reserve(32);
  const auto keep = [&pieces](const piece& each) { pieces.push_back(each); };
  double z = f.z_min;
  for (const double t : t_breaks) {
    const double next = elastic_z(f, std::min(t, t_max));
    map.cover(z, next, widest, keep);
    z = next;
  }
  map.cover(z, elastic_z(f, t_max), widest, keep);

  const double factor = weight * emission_factor(f) * 2 * f.mass2 / f.v_elastic;
  return integrate_line(quadrature, pieces, wanted, [&](const batch& a, std::size_t side) {
    const peak_map::nodes at = map.at(a, side);
    const photon<batch, basis::monomial, 0> k = elastic_photon(f, at.z);
    const batch& t = k.t.c[0];
    std::array<batch, Rank + 1> values =
        contract<Rank>(emission_kernels<Rank>(f, at.z, k), response(t));
    const batch measure = factor * at.jacobian / (t * t);
    for (batch& value : values) value *= measure;
    return values;
  });
}

}  // namespace polrad::detail
