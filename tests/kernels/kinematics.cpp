#include <cmath>
#include <limits>

#include <polrad/kinematics/beam.hpp>
#include <polrad/targets/polarization.hpp>

#include "support/checks.hpp"
#include "support/dirac.hpp"

using namespace polrad;
using test::check_refusal;
using test::near;

TEST_CASE("a scattered lepton gives the invariants of its four-vectors") {
  constexpr double mass = constants::nucleon_mass;
  for (const double target_momentum : {0.0, 41.0}) {
    const double energy = 5;
    const double e_prime = target_momentum > 0 ? 4.5 : 2;
    const double theta = 0.3;
    const double k = std::sqrt(e_prime * e_prime - muon.mass * muon.mass);
    const auto k1 = test::four(energy, 0, 0, std::sqrt(energy * energy - muon.mass * muon.mass));
    const auto k2 = test::four(e_prime, k * std::sin(theta), 0, k * std::cos(theta));
    const auto p = test::four(std::hypot(mass, target_momentum), 0, 0, -target_momentum);

    const beam muons = beam::collider(muon, energy, target_momentum);
    const kinematics point = muons.at_scattered(e_prime, theta);
    CHECK(point.s() == near(2 * dot(k1, p).real(), 1e-13));
    CHECK(point.s_final() == near(2 * dot(k2, p).real(), 1e-13));
    CHECK(point.q2() == near(-dot(k1 - k2, k1 - k2).real(), 1e-12));
    CHECK(point.w2() == near(dot(p + k1 - k2, p + k1 - k2).real(), 1e-12));
    CHECK(muons.at_xq2(point.x(), point.q2()).y() == near(point.y(), 1e-14));
  }
}

TEST_CASE("the limit of y is reached at the angles 0 and 180 degrees") {
  const beam muons = beam::fixed_target(muon, 0.6);
  for (const double theta : {1e-5, std::numbers::pi - 1e-4}) {
    const kinematics point = muons.at_scattered(0.15, theta);
    CHECK(point.y() == near(point.y_max(), 1e-8));
  }
}

TEST_CASE("a point outside the physical region is refused with the limit that it breaks") {
  const beam jlab = beam::fixed_target(electron, 2);
  const double nan = std::numeric_limits<double>::quiet_NaN();
  check_refusal<kinematics_error>("x = 1.2 is outside 0 < x < 1",
                                  [&] { return jlab.at_xy(1.2, 0.5); });
  check_refusal<kinematics_error>("0 < x < 1", [&] { return jlab.at_xq2(0, 1); });
  check_refusal<kinematics_error>("0 < x < 1", [&] { return jlab.at_xy(nan, 0.5); });
  check_refusal<kinematics_error>("y = -0.1 is not above 0", [&] { return jlab.at_xy(0.1, -0.1); });
  // 1/(1 + Mx/2E)
  check_refusal<kinematics_error>("limit 0.8950", [&] { return jlab.at_xy(0.5, 0.95); });
  check_refusal<kinematics_error>("Q2 = 2 is not below its limit 1.679",
                                  [&] { return jlab.at_xq2(0.5, 2); });
  check_refusal<kinematics_error>("Q2 = 0", [&] { return jlab.at_xq2(0.1, 0); });
  check_refusal<kinematics_error>("no energy", [&] { return jlab.at_scattered(2.5, 0.1); });
  check_refusal<kinematics_error>("angle", [&] { return jlab.at_scattered(1, 4); });
  check_refusal<kinematics_error>("above the lepton mass",
                                  [] { return beam::fixed_target(muon, 0.1); });
  check_refusal<kinematics_error>("target momentum", [] { return beam::collider(muon, 10, -1); });
  check_refusal<kinematics_error>("finite",
                                  [] { return beam::fixed_target(muon, 1e200).at_xy(0.1, 0.5); });
}

TEST_CASE("a spin axis must be a unit vector") {
  struct too_long {
    static spin_direction direction() { return {1, 1, 0}; }
  };
  check_refusal<argument_error>("unit vector", [] { return detail::axis_of(too_long{}); });
  check_refusal<argument_error>("unit vector", [] { return detail::axis_of(oblique(NAN, 0)); });
}
