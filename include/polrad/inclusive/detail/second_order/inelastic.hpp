#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>

#include <polrad/inclusive/detail/fold.hpp>

/// The leading logarithms of order α² in the inelastic channel, eqs. (45) to (53). The paper writes
/// out subtractions for one shape of the region. Here they are convolutions with distributions,
/// which also holds at a threshold or a cut.
namespace polrad::detail {

template <std::size_t N>
struct inelastic_second_order {
  estimates<N> two_photons, vacuum, singlet_pairs, nonsinglet_pairs;
};

/// The kernel of l → γ → l, eq. (52), with 1/z for the paper's z. The incoming lepton passes its
/// helicity on through the polarized splitting functions.
inline batch singlet_kernel(const collinear_shift<batch>& at, bool keeps_helicity) {
  const batch common = 2 * (1 + at.z) * log(at.z);
  return common +
         at.lost * (keeps_helicity ? batch(5) : 1 + 4.0 / 3 * (1 + at.z + at.z * at.z) / at.z);
}

/// The non-singlet pairs on one leg, eq. (53), with their soft and virtual partner, from P ⊗ σ and
/// σ.
inline estimate nonsinglet_pairs(const collinear_range& range, leg side, const estimate& folded,
                                 double sigma0) {
  const invariants<double>& p = range.point();
  estimate sum;
  for (const double mass : {constants::electron_mass, constants::muon_mass, constants::tau_mass}) {
    if (mass * mass >= p.q2) continue;
    // Where no real pair fits in, the virtual ones are left.
    const double threshold = 4 * mass * p.mass / p.s;
    const estimate term = threshold < range.end(side).lost
                              ? folded
                              : estimate{std::min(2 * std::log(threshold) + 1.5, 0.0) * sigma0, 0};
    sum += math::square(alpha_over_pi() * std::log(p.q2 / (mass * mass))) / 12 * term;
  }
  return sum;
}

/// `helicity[k]` says whether part k is proportional to the beam's helicity.
template <std::size_t N>
inelastic_second_order<N> second_order_inelastic(const collinear_range& range,
                                                 const model_breaks& breaks,
                                                 std::type_identity_t<cross_section<N>> born,
                                                 function_ref<double(double)> vacuum,
                                                 const std::array<bool, N>& helicity,
                                                 const line_rule& rule, const goal<N>& wanted) {
  const invariants<double>& p = range.point();
  const double a = alpha_over_pi() / 2 * leading_logarithm(p);
  const std::array<double, N> sigma0 = lane_of(born(spread(p)), 0);
  const double screening = alpha_over_pi() * vacuum(p.q2);

  // Four terms on each leg alone: P ⊗ σ, two photons, one photon with vacuum polarization, and
  // singlet pairs.
  goal<4 * N> each_term{wanted.relative / 20};
  for (std::size_t k = 0; k < N; ++k) {
    // The first is subtracted under the double integral below; the pairs multiply it by less.
    each_term.absolute[k] = wanted.absolute[k] / (400 * std::max(a * a, 1e-5));
    for (std::size_t n = 1; n < 4; ++n) each_term.absolute[n * N + k] = wanted.absolute[k] / 16;
  }

  inelastic_second_order<N> result{};
  estimates<N> outgoing{};
  for (const leg side : legs) {
    const estimates<4 * N> sums =
        integrate_line(rule, range.pieces(), each_term, [&](const batch& xi, std::size_t) {
          const auto [at, measure] = range.at(side, xi);
          const std::array<batch, N> sigma = born(at.point);
          const batch once = 1 + at.z * at.z;
          const batch twice = twice_split(at);
          const batch twice_soft = 8 * log(at.lost) + 6;
          const batch screened = once * alpha_over_pi() * call(vacuum, at.point.q2);
          std::array<batch, 4 * N> values;
          for (std::size_t k = 0; k < N; ++k) {
            const batch shifted = at.weight * sigma[k];
            values[k] = (once * shifted - 2 * sigma0[k]) * measure;
            values[N + k] = a * a / 2 * (twice * shifted - twice_soft * sigma0[k]) * measure;
            values[2 * N + k] = a * (screened * shifted - 2 * screening * sigma0[k]) * measure;
            values[3 * N + k] = a * a / 2 *
                                singlet_kernel(at, helicity[k] && side == leg::incoming) * at.lost *
                                shifted * measure;
          }
          return values;
        });

    const double soft = range.soft_term(side);
    const double twice_soft = soft * soft - 2 * std::numbers::pi * std::numbers::pi / 3;
    for (std::size_t k = 0; k < N; ++k) {
      const estimate folded = sums[k] + estimate{soft * sigma0[k], 0};
      if (side == leg::outgoing) outgoing[k] = folded;
      result.two_photons[k] += sums[N + k] + estimate{a * a / 2 * twice_soft * sigma0[k], 0};
      result.vacuum[k] +=
          sums[2 * N + k] + estimate{(a * soft + 0.375 * screening) * screening * sigma0[k], 0};
      result.singlet_pairs[k] += sums[3 * N + k];
      result.nonsinglet_pairs[k] += nonsinglet_pairs(range, side, folded, sigma0[k]);
    }
  }
  if (a == 0) return result;

  // One photon on each leg, eq. (49).
  const double rest = p.v_elastic - range.v_max();
  const auto after_first = [&](const invariants<double>& shifted, const goal<N>& allowed) {
    const double room = std::max(shifted.v_elastic - rest, 1e-12 * range.v_max());
    return fold(collinear_range(shifted, room, breaks), leg::outgoing, born, rule, allowed);
  };
  goal<N> both_legs = wanted.scaled(0.5 / (a * a));
  both_legs.relative /= 4;
  result.two_photons =
      result.two_photons +
      a * a * fold_nested(range, leg::incoming, after_first, outgoing, rule, both_legs);
  return result;
}

}  // namespace polrad::detail
