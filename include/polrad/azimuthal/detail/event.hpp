/// The observed particles in the target's rest frame. Z is along q, and X along the leptons'
/// momentum across q.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>

#include <polrad/azimuthal/point.hpp>
#include <polrad/core/constants.hpp>

namespace polrad::detail::tmd {

/// Angles are tiny at a collider, so 1 − cos is kept beside the cosine.
struct polar_angle {
  polar_angle() = default;
  explicit polar_angle(double radians)
      : angle(radians),
        sine(std::sin(radians)),
        versine(2 * math::square(std::sin(radians / 2))),
        cosine(1 - versine) {}

  double angle = 0, sine = 0, versine = 0, cosine = 1;
};

struct lepton_leg {
  lepton_leg(double e, double m2, double across, double z)
      : energy(e),
        momentum(std::sqrt(e * e - m2)),
        lag(m2 / (e + momentum)),
        along(z),
        to_q(std::atan2(across, z)) {}

  double energy, momentum;
  double lag;  ///< E − |k|
  double along;
  polar_angle to_q;
};

struct event {
  /// Throws `kinematics_error` if the hadron's energy is too small for its pT.
  event(const azimuthal_point& point, double hadron_mass)
      : m2(math::square(point.lepton.lepton_mass())),
        mass(point.lepton.target_mass()),
        s(point.lepton.s()),
        s_final(point.lepton.s_final()),
        q2(point.lepton.q2()),
        x(point.lepton.x()),
        root_s(std::sqrt(point.lepton.lambda_s())),
        nu(point.lepton.s_x() / (2 * mass)),
        q(std::sqrt(nu * nu + q2)),
        across(std::sqrt(q2 * (s * s_final - mass * mass * q2) / point.lepton.lambda_q() - m2)),
        leptons{leg(s, q2 / 2), leg(s_final, -q2 / 2)},
        z(point.z),
        pt(point.pt),
        cos_phi(std::cos(point.phi)),
        sin_phi(std::sin(point.phi)),
        energy(z * nu) {
    if (!(z > 0 && z < 1)) throw kinematics_error("z = " + text(z) + " is outside 0 < z < 1");
    if (!is_finite(point.phi)) throw kinematics_error("the hadron's azimuth is not finite");
    const double transverse_mass2 = hadron_mass * hadron_mass + pt * pt;
    if (!(energy > hadron_mass))
      throw kinematics_error("z = " + text(z) + " is not above " + text(hadron_mass / nu) +
                             " where the hadron is at rest");
    if (!(pt >= 0 && energy * energy > transverse_mass2)) {
      throw kinematics_error("pT = " + text(pt) + " is outside 0 <= pT < " +
                             text(std::sqrt(energy * energy - hadron_mass * hadron_mass)) +
                             " which is the hadron's momentum");
    }
    along = std::sqrt(energy * energy - transverse_mass2);
    rest_along = q - along;
    rest_lag = mass - q2 / (nu + q) - transverse_mass2 / (energy + along);
    missing_mass2 = rest_lag * (rest_lag + 2 * rest_along) - pt * pt;
    factor = math::square(constants::alpha * s / root_s) * point.lepton.y() / 2 * nu / along *
             constants::nanobarn;
  }

  /// 2kP_X of a lepton and the unseen rest: S′ or X′.
  double with_rest(std::size_t lepton) const {
    const lepton_leg& k = leptons[lepton];
    return 2 * (k.lag * (rest_lag + rest_along) +
                k.momentum * (rest_lag + rest_along * k.to_q.versine) + across * pt * cos_phi);
  }

  /// The hadron's, in radians.
  double angle_to_beam() const {
    const polar_angle& beam = leptons[0].to_q;
    return std::atan2(std::hypot(pt * cos_phi * beam.cosine - along * beam.sine, pt * sin_phi),
                      pt * cos_phi * beam.sine + along * beam.cosine);
  }

  double m2, mass, s, s_final, q2, x;
  double root_s;  ///< √λ_S
  double nu, q;   ///< the energy and the momentum transferred
  double across;  ///< the leptons' momentum across q
  std::array<lepton_leg, 2> leptons;
  double z, pt, cos_phi, sin_phi;
  double energy, along = 0;  ///< of the hadron
  double rest_along = 0;     ///< of P_X = p + q − p_h
  double rest_lag = 0;       ///< its energy less that
  double missing_mass2 = 0;
  double factor = 0;  ///< C, in nb GeV²

 private:
  /// From 2kp and −kq.
  lepton_leg leg(double with_target, double with_q) const {
    const double e = with_target / (2 * mass);
    return {e, m2, across, (e * nu + with_q) / q};
  }
};

}  // namespace polrad::detail::tmd
