#include <array>
#include <cmath>

#include <polrad/kernels/born.hpp>
#include <polrad/kernels/delta.hpp>
#include <polrad/kinematics/lepton.hpp>
#include <polrad/models/vacuum.hpp>

#include "support/checks.hpp"

namespace {

using namespace polrad;

/// From a photon-mass calculation of soft emission and the lepton's two form factors. The anomalous
/// moment is relative to Born, for σ_L = 0 and for ℑ₃ alone, and is given to one or two digits.
struct virtual_reference {
  lepton particle;
  double s, x, y, delta, moment_unpolarized, moment_vector, last_digit;

  kinematics point() const { return {particle.mass, constants::nucleon_mass, s, x, y}; }
};

constexpr std::array<virtual_reference, 7> virtual_references{{
    {electron, 51.6, 0.1, 0.5, 7.1482848279, 1.5e-9, 5e-9, 1e-9},
    {electron, 51.6, 0.5, 0.8, 9.8757891582, 7e-10, 9e-10, 1e-10},
    {muon, 356.5, 0.0028, 0.1, -4.5869282201, 6e-6, 5.4e-4, 1e-5},
    {muon, 356.5, 0.0004, 0.7, 2.0635248355, 5.1e-4, 8.2e-4, 1e-5},
    {muon, 356.5, 0.0012, 0.7, 3.7155709215, 2.5e-4, 4.2e-4, 1e-5},
    {muon, 356.5, 0.004, 0.7, 5.8022750810, 1.0e-4, 1.8e-4, 1e-5},
    {muon, 356.5, 0.04, 0.7, 9.3981601053, 1.6e-5, 2.7e-5, 1e-6},
}};

}  // namespace

TEST_CASE("the soft and vertex correction has its exact values") {
  for (const virtual_reference& row : virtual_references) {
    CHECK(std::abs(delta_soft_vertex(row.point()) - row.delta) < 1e-10);
  }
}

TEST_CASE("the anomalous magnetic moment has its reference values") {
  for (const virtual_reference& row : virtual_references) {
    const kinematics point = row.point();
    const double gamma2 = std::pow(2 * constants::nucleon_mass * row.x, 2) / point.q2();
    const structure_functions sf{.f1 = (1 + gamma2) / (2 * row.x), .f2 = 1, .g1 = 1};
    const auto moment = anomalous_moment(point, longitudinal{}, sf);
    const auto sigma0 = born(point, longitudinal{}, sf);
    CHECK(std::abs(moment[0] / sigma0[0] - row.moment_unpolarized) < row.last_digit / 2);
    CHECK(std::abs(moment[1] / sigma0[1] - row.moment_vector) < row.last_digit / 2);
  }
}

TEST_CASE("the anomalous moment's tensor part is traceless") {
  const kinematics point(0.3, 1, 20, 0.2, 0.6);
  const structure_functions sf{.b1 = 0.5, .b2 = 0.3, .b3 = -0.2, .b4 = 0.7};
  CHECK(anomalous_moment(point, longitudinal{}, sf).tensor() ==
        test::near(-anomalous_moment(point, transverse{}, sf).tensor() -
                       anomalous_moment(point, normal{}, sf).tensor(),
                   1e-12));
}

TEST_CASE("a light lepton gives the ultrarelativistic formula") {
  const kinematics point(1e-6, constants::nucleon_mass, 51.6, 0.5, 0.8);
  const double l_m = std::log(point.q2() / 1e-12);
  const double s_prime = point.s_final() + point.q2();
  const double x_prime = point.s() - point.q2();
  const double product =
      point.s() * point.s_final() - point.q2() * std::pow(point.target_mass(), 2);
  CHECK(delta_inf(point, 2.0) == test::near((l_m - 1) * std::log(4 / (s_prime * x_prime)), 1e-10));
  // Eq. (15), with X′/S′ where the paper has X/S.
  CHECK(delta_soft_vertex(point, 2.0) - delta_inf(point, 2.0) ==
        test::near(1.5 * l_m - 2 - std::pow(std::log(x_prime / s_prime), 2) / 2 +
                       detail::dilogarithm(product / (s_prime * x_prime)) -
                       std::pow(std::numbers::pi, 2) / 6,
                   1e-9));
}

TEST_CASE("the correction vanishes for a lepton that is hardly deflected") {
  const kinematics point(muon.mass, constants::nucleon_mass, 2000, 1e-6, 2e-4);
  CHECK(std::abs(delta_soft_vertex(point)) < 1e-3);
  CHECK(std::abs(delta_inf(point)) < 1e-3);
}

TEST_CASE("delta_v adds the vacuum polarization and refuses bad input") {
  const kinematics point(muon.mass, constants::nucleon_mass, 100, 0.2, 0.5);
  CHECK(delta_v(point, models::vacuum_burkhardt_pietrzyk{}) - delta_soft_vertex(point) ==
        test::near(21.843329, 1e-7));
  test::check_refusal<model_error>("vacuum",
                                   [&] { return delta_v(point, [](double) { return NAN; }); });
  test::check_refusal<argument_error>("cut", [&] { return delta_inf(point, 0); });
  test::check_refusal<kinematics_error>("pion threshold", [] {
    return delta_soft_vertex(kinematics(muon.mass, constants::nucleon_mass, 100, 0.2, 0.001));
  });
}
