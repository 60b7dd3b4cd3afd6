#pragma once

#include <cmath>

#include <polrad/electroweak/detail/couplings.hpp>
#include <polrad/numerics/detail/dilogarithm.hpp>

/// The weak vertex corrections of massless fermions, after Böhm, Hollik and Spiesberger, Fortschr.
/// Phys. 34 (1986) 687. The closed forms cancel like (M²/Q²)³, hence `long double` and the limits.
namespace polrad::detail {

/// The abelian vertex, with r = M²/Q².
inline double lambda2(long double r) {
  if (r > 3e4L) return static_cast<double>(-(2 * std::log(r) / 3 + 11.0L / 9) / r);
  // Li₂(1 − 1/r) − π²/6, by the reflection formula where the two terms would cancel.
  const long double bracket = r > 2 ? std::log(r) * std::log1p(-1 / r) - dilogarithm(1 / r)
                                    : dilogarithm(1 - 1 / r) - dilogarithm(1.0L);
  return static_cast<double>(-3.5L + 2 * r - (3 - 2 * r) * std::log(r) +
                             2 * (1 - r) * (1 - r) * bracket);
}

/// The vertex with two W bosons.
inline double lambda3(long double r) {
  if (r > 3e4L) return static_cast<double>(5 / (27 * r));
  const long double l = 2 * std::asinh(1 / (2 * std::sqrt(r)));
  return static_cast<double>(5.0L / 6 + 2 * r / 3 + (1 - 2 * r) * std::sqrt(1 + 4 * r) * l / 3 -
                             2 * r * (2 - r) * l * l / 3);
}

class weak_vertices {
 public:
  weak_vertices(const weak_mixing& mix, double q2)
      : mix_(mix),
        z_(lambda2(mix.z2 / q2)),
        w_(lambda2(mix.w2 / q2)),
        two_w_(lambda3(mix.w2 / q2)) {}

  /// What the loops add to the couplings. The top mass in the b quark's vertex is neglected.
  coupling operator()(const fermion& f, chirality side) const {
    const coupling g = mix_.of(f, side);
    coupling delta{g.photon * g.z * g.z * z_, g.z * g.z * g.z * z_};
    if (side == chirality::left) {
      const coupling other = mix_.of(f.partner(), side);
      delta.photon += (other.photon * w_ / 2 - 3 * f.isospin * two_w_) / mix_.s2;
      delta.z += (other.z * w_ / 2 + 3 * f.isospin * mix_.c / mix_.s * two_w_) / mix_.s2;
    }
    return {loop_factor * delta.photon, loop_factor * delta.z};
  }

 private:
  weak_mixing mix_;
  double z_, w_, two_w_;
};

}  // namespace polrad::detail
