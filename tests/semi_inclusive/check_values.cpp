// Values from a separate program, whose integrands were checked against explicit Dirac traces.
#include <array>
#include <cmath>

#include "semi_inclusive/support.hpp"

using namespace polrad;
using namespace polrad::test;

TEST_CASE("the integrands have their check values") {
  const detail::sidis::variables v({std::sqrt(1e-7), std::sqrt(0.017), 1, 0.3, 0.5}, 0);
  for (const auto& [t1, t2, u, p] : {std::array{0.1, 0.05, 166.44554, -87.99127},
                                     std::array{0.085, 0.1, 260168.90, -136531.82}}) {
    const double tau = t1 / t2 - 1;
    const auto kernel = emission(v, tau, t2, v.y - t2, detail::sidis::photon_cone(v, tau).whole());
    CHECK(kernel[0] / (t2 * t2) == near(u, 1e-7));
    CHECK(kernel[1] / (t2 * t2) == near(p, 1e-7));
  }
}

TEST_CASE("the corrections at fixed z have their check values") {
  for (const auto& [x, y, z, factorized, u, p, exponentiated] :
       {std::array{0.1, 0.4, 0.3, -0.028195, 0.003887, -0.006219, 0.003095},
        std::array{0.3, 0.5, 0.5, -0.054141, -0.097931, -0.098618, -0.097844},
        std::array{0.3, 0.5, 0.9, -0.175302, -0.251825, -0.251613, -0.238518},
        std::array{0.6, 0.8, 0.5, -0.047486, -0.117332, -0.113762, -0.117711}}) {
    const semi_inclusive_point point = at_z(toy_point(x, y), z);
    const auto r = toy({.tolerance = 1e-6, .exponentiate = false})(point);
    CHECK(std::abs(r.virtual_and_soft[0].value / r.born[0].value - factorized) < 1e-5);
    CHECK(std::abs(correction_of(r, 0) - u) < 1e-5);
    CHECK(std::abs(correction_of(r, 1) - p) < 1e-5);
    CHECK(std::abs(correction_of(toy({.tolerance = 1e-6})(point), 0) - exponentiated) < 1e-5);
  }
}

TEST_CASE("the corrections integrated over z have their check values") {
  const hadron_calculator rc = toy({.tolerance = 5e-6, .exponentiate = false});
  for (const auto& [x, y, u, p, light_target_p] :
       {std::array{0.1, 0.4, 0.092231, 0.057524, 0.059022},
        std::array{0.3, 0.5, -0.028399, -0.035255, -0.034126},
        std::array{0.6, 0.8, -0.075043, -0.071509, -0.068520}}) {
    const auto r = rc(above_z(toy_point(x, y), 0));
    CHECK(std::abs(correction_of(r, 0) - u) < 1e-5);
    CHECK(std::abs(correction_of(r, 1) - p) < 1e-5);
    const auto light = rc(above_z(toy_point(x, y, 0.02), 0));
    CHECK(std::abs(correction_of(light, 1) - light_target_p) < 1e-5);
  }
}

// These have four decimals, and no study of their convergence stands behind the last.
TEST_CASE("the corrections with a cut have their check values") {
  const hadron_calculator rc = toy({.tolerance = 1e-6, .exponentiate = false, .max_angle = 0.22});
  for (const auto& [x, y, z, u, p] :
       {std::array{0.1, 0.4, 0.3, -0.0118, -0.0199}, std::array{0.3, 0.5, 0.5, -0.1031, -0.1037}}) {
    const auto r = rc(at_z(toy_point(x, y), z));
    CHECK(std::abs(correction_of(r, 0) - u) < 1e-4);
    CHECK(std::abs(correction_of(r, 1) - p) < 1e-4);
  }
}
