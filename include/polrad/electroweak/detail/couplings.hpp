#pragma once

#include <array>
#include <cmath>
#include <numbers>

#include <polrad/electroweak/parameters.hpp>

namespace polrad::detail {

/// The charge and the weak isospin of a left-handed fermion field.
struct fermion {
  double charge;
  double isospin;

  fermion partner() const { return {charge - 2 * isospin, -isospin}; }
};

inline constexpr fermion charged_lepton{-1, -0.5};
inline constexpr std::array<fermion, 2> quark_types{{{2.0 / 3, 0.5}, {-1.0 / 3, -0.5}}};

enum class chirality { left, right };
inline constexpr std::array chiralities{chirality::left, chirality::right};

/// The couplings of one chirality to the photon and to the Z, in units of e.
struct coupling {
  double photon;
  double z;
};

/// The mixing angle and the squared boson masses.
struct weak_mixing {
  explicit weak_mixing(const electroweak_parameters& p)
      : z2(p.z_mass * p.z_mass),
        w2(p.w_mass * p.w_mass),
        s2(p.sin2_theta()),
        c2(1 - s2),
        s(std::sqrt(s2)),
        c(std::sqrt(c2)) {}

  /// v ± a of eq. (A.8).
  coupling of(const fermion& f, chirality side) const {
    return {-f.charge, ((side == chirality::left ? f.isospin : 0) - s2 * f.charge) / (s * c)};
  }

  double z2, w2, s2, c2, s, c;
};

/// α/4π
inline constexpr double loop_factor = constants::alpha / (4 * std::numbers::pi);

}  // namespace polrad::detail
