#pragma once

#include <optional>

#include <polrad/kinematics/kinematics.hpp>

namespace polrad {

/// Where a semi-inclusive cross section is wanted; `at_z` and `above_z` make one. The calculator
/// checks it, since the limits depend on the hadron.
struct semi_inclusive_point {
  kinematics lepton;
  double z;                        ///< pp_h/pq, eq. (71): the hadron's share of the energy transfer
  bool integrate_z = false;        ///< from `z` to `z_high`
  std::optional<double> y_high{};  ///< integrate from the lepton's y to this one, at fixed x
  double z_high = 1;

  /// A copy that is integrated over y.
  semi_inclusive_point up_to_y(double high) const { return {lepton, z, integrate_z, high, z_high}; }
};

/// For d³σ/dxdydz.
inline semi_inclusive_point at_z(const kinematics& lepton, double z) { return {lepton, z}; }

/// For d²σ/dxdy of the hadrons above `z_min`.
inline semi_inclusive_point above_z(const kinematics& lepton, double z_min) {
  return {lepton, z_min, true};
}

/// For d²σ/dxdy of the hadrons from `z_min` to `z_max`.
inline semi_inclusive_point between_z(const kinematics& lepton, double z_min, double z_max) {
  return {lepton, z_min, true, std::nullopt, z_max};
}

}  // namespace polrad
