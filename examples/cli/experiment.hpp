#pragma once

#include <polrad/kinematics/beam.hpp>
#include <polrad/targets/polarization.hpp>

#include "point_source.hpp"
#include "settings.hpp"

namespace polrad::cli {

/// The beams and the spin direction that the options describe.
class experiment {
 public:
  /// Throws `argument_error` or `kinematics_error` if they make no sense.
  explicit experiment(const common_settings& settings);

  const oblique& polarization() const { return polarization_; }

  /// `point` must have no `problem`. Throws `kinematics_error` with the limit that it breaks.
  kinematics locate(const input_point& point) const;

 private:
  lepton particle_;
  double target_momentum_;  ///< GeV per nucleon.
  oblique polarization_;
};

}  // namespace polrad::cli
