#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include <polrad/events/detail/lab_frame.hpp>
#include <polrad/materials/cell.hpp>

namespace polrad::detail {

/// What an electron radiates in the material before a vertex, for a given scattered electron.
///
/// The share y₁ that it loses has the density y₁^(a−1) of `radiator`, and ends where the target is
/// left at its threshold. Towards that end a narrow peak's tail rises like v^(β−1). So of the
/// coordinate, the first eighth holds all losses too small to matter, the last eighth of a peak
/// everything below the soft cut, and the rest is logarithmic towards both ends.
class beam_loss {
 public:
  explicit beam_loss(const cell& material) : material_(material) {}

  /// The way in does not depend on the scattering angle.
  static constexpr double ahead = 1e-9;

  struct sample {
    invariants<double> vertex;
    double share = 0;      ///< y₁
    double factor = 0;     ///< per unit of the coordinate, for d²σ/dxdy at the vertex
    double helicity = 1;   ///< the share of it that is kept
    bool is_soft = false;  ///< the vertex stands for all below the soft cut, without a photon
  };

  /// `ratio` and `threshold` are those of the class. `soft_cut` is 0 unless it is a narrow peak.
  sample at(const invariants<double>& seen, double ratio, double threshold, double soft_cut,
            double depth, double u) const {
    // At a fixed angle Q² is proportional to the beam's energy, and W² of the class's mass linear.
    const double room = ratio * seen.s_x - seen.q2 - threshold;
    if (room <= 0) return {seen};
    const double rate = ratio * seen.s - seen.q2;
    const double greatest = room / rate;
    const radiator path = material_.at(depth, ahead).before;
    const double soft_rest = soft_cut > 0 ? std::min(soft_cut / room, 1e-3) : 1e-6;
    const double end = soft_cut > 0 ? 0.875 : 1;

    sample made{seen};
    double rest = 1;  // of the room
    if (u < 0.125) {
      made.share =
          path.strength() > 0 ? least * greatest * std::pow(8 * u, 1 / path.strength()) : 0;
      made.factor = 8 * path.probability_within(least * greatest);
      rest -= made.share / greatest;
    } else if (u < end) {
      const double length = std::log((1 - least) * (1 - soft_rest) / (least * soft_rest));
      const double odds = least / (1 - least) * std::exp(length * (u - 0.125) / (end - 0.125));
      rest = 1 / (1 + odds);
      made.share = greatest * odds * rest;
      made.factor = path.density(made.share) * made.share * rest * length / (end - 0.125);
    } else {
      rest = soft_rest;
      made.share = greatest * (1 - rest);
      made.is_soft = true;
      const double beta = 2 * alpha_over_pi() * soft_strength(seen.q2 * (1 - made.share), seen.m2);
      made.factor = 8 * path.density(made.share) * greatest * rest / beta;
    }
    invariants<double>& p = made.vertex;
    p.s = seen.s * (1 - made.share);
    p.q2 = seen.q2 * (1 - made.share);
    p.s_x = (p.q2 + threshold + room * rest) / ratio;
    p.v_elastic = ratio == 1 ? threshold + room * rest : p.s_x - p.q2;
    made.factor *= seen.s_x / p.s_x;
    made.helicity = path.kept_helicity(made.share);
    return made;
  }

 private:
  /// Of the greatest loss.
  static constexpr double least = 1e-5;

  cell material_;
};

}  // namespace polrad::detail
