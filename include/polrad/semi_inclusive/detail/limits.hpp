#pragma once

#include <cmath>
#include <string>
#include <vector>

#include <polrad/semi_inclusive/detail/problem.hpp>
#include <polrad/semi_inclusive/point.hpp>

namespace polrad::detail::sidis {

/// The z of a hadron of this mass, in GeV, that leaves at least a nucleon behind. Throws
/// `kinematics_error` below its threshold.
inline interval z_limits(const kinematics& point, double mass) {
  const double target = point.target_mass();
  const double w2 = point.w2();
  const double threshold = math::square(target + mass);
  if (!(w2 > threshold)) {
    throw kinematics_error("W2 = " + text(w2) + " is not above the hadron's threshold " +
                           text(threshold));
  }
  // Its greatest energy and momentum in the hadronic rest frame, times 2W, are boosted back.
  const double energy = w2 + mass * mass - target * target;
  const double momentum = std::sqrt((w2 - threshold) * (w2 - math::square(target - mass)));
  const double along = energy * (2 * target * target + point.s_x()) / (2 * w2 * point.s_x());
  const double spread = momentum * std::sqrt(point.lambda_q()) / (2 * w2 * point.s_x());
  const double at_rest = 2 * target * mass / point.s_x();
  const bool can_rest = energy * 2 * target >= 2 * mass * (2 * target * target + point.s_x());
  return {can_rest ? at_rest : along - spread, std::min(1.0, along + spread)};
}

inline kinematics with_y(const kinematics& point, double y) {
  return {point.lepton_mass(), point.target_mass(), point.s(), point.x(), y, point.lepton_charge()};
}

inline void check_fragmentation_range(const model_info& info, double z, double q2,
                                      std::vector<warning>& warnings) {
  if (info.x_range.contains(z) && info.q2_range.contains(q2)) return;
  warnings.push_back({warning_kind::outside_model_range,
                      "the point lies outside the range of " + model_label("fragmentation", info) +
                          ": " + text(info.x_range.low) + " <= z <= " + text(info.x_range.high) +
                          " and " + text(info.q2_range.low) +
                          " <= Q2 <= " + text(info.q2_range.high)});
}

/// Throws `kinematics_error` with the limit that the point breaks at this y, or adds its warnings.
inline void check_point(const problem& task, const semi_inclusive_point& point, double y,
                        std::vector<warning>& warnings) {
  const kinematics lepton = with_y(point.lepton, y);
  const interval allowed = z_limits(lepton, task.detected.mass);
  if (point.integrate_z && !(point.z >= 0 && point.z < allowed.high)) {
    throw kinematics_error("the lowest z = " + text(point.z) + " is outside 0 <= z < " +
                           text(allowed.high));
  }
  if (point.integrate_z && !(point.z < point.z_high && point.z_high <= 1)) {
    throw kinematics_error("the highest z = " + text(point.z_high) + " is outside " +
                           text(point.z) + " < z <= 1");
  }
  if (!point.integrate_z && !(point.z > allowed.low && point.z < allowed.high)) {
    throw kinematics_error("z = " + text(point.z) + " is outside its limits " + text(allowed.low) +
                           " < z < " + text(allowed.high));
  }

  std::vector<warning> found;
  task.declared.check_ranges(lepton.x(), lepton.q2(), lepton.w2(), found);
  check_fragmentation_range(task.fragmentation_info, point.z, lepton.q2(), found);
  if (point.z < allowed.low) {
    found.push_back({warning_kind::outside_approximation,
                     "the integral over z starts below the hadron's lowest energy"});
  }
  if (lepton.q2() < 100 * math::square(lepton.lepton_mass())) {
    found.push_back({warning_kind::outside_approximation,
                     "the semi-inclusive formulas neglect m2/Q2 and it is above 0.01"});
  }
  add_new(warnings, found);
}

}  // namespace polrad::detail::sidis
