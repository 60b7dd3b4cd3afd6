#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>

#include <polrad/electroweak/detail/couplings.hpp>
#include <polrad/semi_inclusive/detail/problem.hpp>

namespace polrad::detail::sidis {

/// 2πα²/(Sxy) of eq. (72), in nb.
inline double born_factor(const variables& v) {
  return 2 * std::numbers::pi * math::square(constants::alpha) * constants::nanobarn / v.q2();
}

/// The parts u and p of photon exchange, eqs. (72) and (73), in nb.
inline std::array<batch, 2> photon_exchange(const variables& v, const quark_yields& quarks) {
  const auto [plus, minus] = quarks.charge_weighted();
  return {born_factor(v) * (2 * v.r2 / v.y + v.y) * plus, born_factor(v) * (v.y - 2) * minus};
}

/// The γZ and ZZ terms of the parts u, p, beam spin and target spin, for a massless target. The
/// couplings are those of eq. (A.8).
inline std::array<batch, 4> z_exchange(const variables& v, const quark_yields& quarks,
                                       const weak_mixing& mix, bool antilepton) {
  const auto helicity = [](chirality side, bool anti) {
    return (side == chirality::right) != anti ? 1.0 : -1.0;
  };
  const double chi = v.q2() / (v.q2() + mix.z2);
  std::array<batch, 4> sigma{};
  for (std::size_t n = 0; n < quarks.of.size(); ++n) {
    for (const chirality lepton_side : chiralities) {
      for (const chirality quark_side : chiralities) {
        const coupling l = mix.of(charged_lepton, lepton_side);
        const coupling q = mix.of(quark_types[n / 2], quark_side);
        const double z = chi * l.z * q.z;
        const double beam = helicity(lepton_side, antilepton);
        const double quark = helicity(quark_side, n % 2 == 1);
        const double weight = born_factor(v) / (2 * v.y) * z * (2 * l.photon * q.photon + z) *
                              (beam == quark ? 1 : math::square(1 - v.y));
        // A target with its spin along the lepton beam has negative helicity.
        const batch plain = weight * quarks.of[n][0];
        const batch polarized = -quark * weight * quarks.of[n][1];
        sigma[0] += plain;
        sigma[1] += beam * polarized;
        sigma[2] += beam * plain;
        sigma[3] += polarized;
      }
    }
  }
  return sigma;
}

/// Both together: two parts of photon exchange, then four of Z exchange.
inline std::array<batch, 6> born_terms(const problem& task, const variables& v, const batch& z,
                                       bool antilepton) {
  const quark_yields quarks = task.yields(v.x, z, v.q2());
  const auto [u, p] = photon_exchange(v, quarks);
  if (!task.chosen.z_exchange) return {u, p, 0, 0, 0, 0};
  const auto weak = z_exchange(v, quarks, weak_mixing(task.chosen.parameters), antilepton);
  return {u, p, weak[0], weak[1], weak[2], weak[3]};
}

}  // namespace polrad::detail::sidis
