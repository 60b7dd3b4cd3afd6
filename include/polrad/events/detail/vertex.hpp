#pragma once

#include <array>
#include <cstddef>
#include <numbers>

#include <polrad/kernels/delta.hpp>
#include <polrad/kernels/detail/one_photon.hpp>

namespace polrad::detail {

/// What happens at a vertex, for a batch of tries. Momenta are in the target's frame, along the
/// axes of `spin_direction`.
struct vertex_lanes {
  batch density = 0;  ///< in nb per nucleon, and per unit of x, y and the photon's coordinates

  /// The polarized parts over it: p for each axis, and q as in `spin_weights`.
  std::array<batch, 3> vector{};
  std::array<batch, 6> tensor{};

  /// The photon's products with the nucleon and the incoming lepton, and its momentum across both.
  batch with_target = 0;
  batch with_beam = 0;
  batch transverse = 0;
  batch normal = 0;

  batch t = 0;       ///< −q′²
  batch v = 0;       ///< W² − W′²
  batch excess = 0;  ///< W′² − M²
};

/// Fills `density`, and the spin weights up to `rank`, from `kernels<Rank>(frame)` at the frame's
/// spin axis. A density below zero by no more than rounding becomes zero.
template <class Kernels>
void contract_with(vertex_lanes& into, born_frame<batch> f, const Kernels& kernels,
                   const hadron_terms<batch, 2>& hadron, const batch& factor, std::size_t rank) {
  const structure_kernels<batch, 0> plain = kernels.template operator()<0>(f);
  const batch sum = plain[0] * hadron[0] + plain[1] * hadron[1];
  const batch size = abs(plain[0] * hadron[0]) + abs(plain[1] * hadron[1]);
  into.density =
      if_less(factor * sum, -1e-6 * abs(factor) * size, factor * sum, max(factor * sum, 0));
  if (rank == 0) return;

  const batch over = if_less(0, abs(sum), 1 / sum, 0);
  constexpr double half = std::numbers::sqrt2 / 2;
  constexpr std::array<spin_direction, 6> axes{
      {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {half, half, 0}, {half, 0, half}, {0, half, half}}};
  if (rank == 1) {
    for (std::size_t k = 0; k < 3; ++k) {
      f.turn(axes[k]);
      const structure_kernels<batch, 1> theta = kernels.template operator()<1>(f);
      into.vector[k] = over * (theta[2] * hadron[2] + theta[3] * hadron[3]);
    }
    return;
  }
  for (std::size_t k = 0; k < axes.size(); ++k) {
    f.turn(axes[k]);
    const std::array<batch, 3> sums = contract<2>(kernels.template operator()<2>(f), hadron);
    if (k < 3) into.vector[k] = over * sums[1];
    into.tensor[k] = over * sums[2];
  }
  into.tensor[3] -= 0.5 * (into.tensor[0] + into.tensor[1]);
  into.tensor[4] -= 0.5 * (into.tensor[0] + into.tensor[2]);
  into.tensor[5] -= 0.5 * (into.tensor[1] + into.tensor[2]);
}

/// `soft_photon_sum` for a batch of points.
struct soft_photon_lanes {
  soft_photon_lanes(const invariants<batch>& p, const batch& vacuum)
      : beta(2 * alpha_over_pi() * soft_strength(p.q2, p.m2)),
        log_scale(0.5 * log((p.s_final + p.q2) * (p.s - p.q2))),
        finite(alpha_over_pi() * (soft_and_vertex(p, batch(1)) + vacuum) + beta * log_scale) {}

  /// E(v), or 1 + (α/π) δ_v for this limit of v.
  batch factor(const batch& v, bool exponentiate) const {
    const batch exponent = beta * (log(v) - log_scale);
    return exponentiate ? (1 + finite) * exp(exponent) : 1 + finite + exponent;
  }

  batch beta, log_scale;
  batch finite;  ///< δ′
};

/// Gives the lanes whose `room` is not positive the point of another, so that no model is asked
/// outside its range. Returns 1 for the others and 0 for these.
inline batch keep_open(invariants<batch>& p, const batch& room) {
  const batch open = if_less(0, room, 1, 0);
  if (math::smallest(open) == 1 || math::largest(open) == 0) return open;
  std::size_t good = 0;
  while (open[good] == 0) ++good;
  for (batch* each : {&p.m2, &p.s, &p.s_final, &p.s_x, &p.q2, &p.v_elastic})
    *each = if_less(0, open, *each, (*each)[good]);
  return open;
}

}  // namespace polrad::detail
