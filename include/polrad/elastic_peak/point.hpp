#pragma once

#include <cmath>

#include <polrad/elastic_peak/detail/geometry.hpp>
#include <polrad/kinematics/beam.hpp>
#include <polrad/materials/cell.hpp>

namespace polrad {

/// A spectrometer's setting on the elastic peak of a target at rest.
struct elastic_peak_point {
  beam beams;
  double theta = 0;  ///< the scattering angle in radians

  /// Events count whose W² is below this, in GeV². W is the mass of the whole target's final state
  /// as the two lepton momenta give it, so the cut lies above the target's squared mass.
  double w2_cut = 0;

  radiator before{};  ///< the material up to the vertex
  radiator after{};   ///< from there to the detector

  /// In place of one vertex, a target's whole length. `before` and `after` then surround it.
  cell material{};
};

/// Q² on the peak at an angle in radians, for a target of that mass at rest.
inline double elastic_q2(const beam& beams, double target_mass, double theta) {
  detail::check_scattering_angle(theta);
  return detail::fixed_angle(beams.particle().mass, target_mass, theta).on_peak(beams.energy()).q2;
}

/// Its inverse. Both throw `kinematics_error` outside their range.
inline double elastic_angle(const beam& beams, double target_mass, double q2) {
  const double m2 = beams.particle().mass * beams.particle().mass;
  const double energy = beams.energy();
  const double p2 = energy * energy - m2;
  const double largest =
      4 * target_mass * target_mass * p2 / (target_mass * (target_mass + 2 * energy) + m2);
  if (!(q2 > 0 && q2 < largest)) {
    throw kinematics_error("Q2 = " + detail::text(q2) + " is outside 0 < Q2 < " +
                           detail::text(largest) + " of the elastic peak at this beam energy");
  }
  const double e_prime = energy - q2 / (2 * target_mass);
  const double ahead = detail::momentum_transfer(m2, energy, e_prime, 0, target_mass, 0)[0];
  return 2 * std::asin(std::sqrt((q2 - ahead) / (4 * std::sqrt(p2 * (e_prime * e_prime - m2)))));
}

}  // namespace polrad
