#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include <polrad/inclusive/detail/peak_map.hpp>
#include <polrad/inclusive/detail/problem.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kernels/detail/emission.hpp>
#include <polrad/numerics/detail/root.hpp>
#include <polrad/quadrature/detail/nested.hpp>

namespace polrad::detail {

/// The double integral of eq. (19), with the photon's direction outside and ν′ inside.
///
/// At large x the peak reaches the measured point itself, where eq. (19) has an infrared
/// divergence. That is subtracted up to the inelasticity `v_soft`, as in eq. (13); the caller adds
/// the non-radiative term with its δ_v. Only inelasticities up to `cut` count.
template <std::size_t Rank>
estimates<Rank + 1> response_tail(const frame<double>& f, const broad_peak<Rank>& peak,
                                  double v_soft, double cut, const line_rule& rule,
                                  const goal<Rank + 1>& wanted) {
  const peak_map map(f, 0);
  std::vector<piece> directions;
  map.cover(f.z_min, f.z_max, 8, [&](const piece& each) { directions.push_back(each); });

  const double nu = f.s_x / (2 * f.mass);
  const hadron_terms<batch, Rank> at_born = peak.terms(nu, f.q2);
  const bool reaches_born = at_born[1][0] != 0;

  const auto along_photon = [&](double a, std::size_t side, const goal<Rank + 1>& allowed) {
    const peak_map::nodes at = map.at(a, side);
    const double z = at.z[0];
    const double tau = z - f.x;
    // Each form is a sum of positive terms on its side.
    const auto t_at = [&]<class T>(const T& energy) -> T {
      return tau > 0 ? f.q2 + tau * (f.s_x - 2 * f.mass * energy)
                     : f.s_x * z - 2 * f.mass * tau * energy;
    };
    const auto energy_at = [&](double v) { return nu - v / (2 * f.mass * (z + (1 - f.x))); };

    std::array<double, 4> edges;
    for (std::size_t k = 0; k < 3; ++k) {
      edges[k] =
          rising_root([&](double energy) { return energy - peak.edges(t_at(energy))[k]; }, 0, nu);
    }
    edges[3] = reaches_born ? energy_at(v_soft) : edges[0];
    std::sort(edges.begin(), edges.end());
    std::vector<piece> pieces;
    for (std::size_t k = 1; k < edges.size(); ++k) {
      const double low = std::max(edges[k - 1], energy_at(cut));
      const bool subtracted = reaches_born && low >= energy_at(v_soft);
      if (low < edges[k]) pieces.push_back({low, edges[k], subtracted ? 1U : 0U});
    }

    std::array<batch, Rank + 1> soft{};
    if (reaches_born) {
      const photon<batch, basis::monomial, 0> none{{{0}}, {{f.q2}}, {{f.s_x / 2}}};
      soft = contract<Rank>(emission_kernels<Rank>(f, at.z, none), at_born);
    }
    const batch factor = emission_factor(f) * 2 * f.mass * at.jacobian;
    return integrate_line(rule, pieces, allowed, [&](const batch& node, std::size_t subtracted) {
      // The integrand is 0/0 at R = 0, where a closed rule has a node.
      const batch energy = min(node, nu - 1e-8 * (nu - energy_at(v_soft)));
      const batch r = f.s_x - 2 * f.mass * energy;
      const batch t = t_at(energy);
      const photon<batch, basis::monomial, 0> k{{{r}}, {{t}}, {{f.mass * energy}}};
      std::array<batch, Rank + 1> values =
          contract<Rank>(emission_kernels<Rank>(f, at.z, k), peak.terms(energy, t));
      for (std::size_t n = 0; n <= Rank; ++n) {
        values[n] /= t * t;
        if (subtracted != 0) values[n] -= soft[n] / (f.q2 * f.q2);
        values[n] *= factor / r;
      }
      return values;
    });
  };
  return integrate_nested(rule, directions, wanted, along_photon);
}

}  // namespace polrad::detail
