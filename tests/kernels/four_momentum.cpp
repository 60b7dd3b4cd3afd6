#include <array>
#include <cmath>
#include <limits>
#include <string>
#include <vector>

#include <polrad/kinematics/beam.hpp>
#include <polrad/kinematics/four_momentum.hpp>
#include <polrad/targets/target.hpp>

#include "support/checks.hpp"

using namespace polrad;

namespace {

four_momentum moving(double mass, double energy, double polar, double azimuth = 0.8) {
  const double p = std::sqrt((energy - mass) * (energy + mass));
  return {energy, p * std::sin(polar) * std::cos(azimuth), p * std::sin(polar) * std::sin(azimuth),
          p * std::cos(polar)};
}

four_momentum against_beam(double mass, double momentum) {
  return {std::hypot(mass, momentum), 0, 0, -momentum};
}

/// Along (2, −3, 6)/7.
four_momentum boosted(const four_momentum& v, double rapidity) {
  const double along = (2 * v.px - 3 * v.py + 6 * v.pz) / 7;
  const double gain = ((std::cosh(rapidity) - 1) * along + std::sinh(rapidity) * v.e) / 7;
  return {std::cosh(rapidity) * v.e + std::sinh(rapidity) * along, v.px + 2 * gain, v.py - 3 * gain,
          v.pz + 6 * gain};
}

four_momentum in_mev(const four_momentum& v) {
  return {1e3 * v.e, 1e3 * v.px, 1e3 * v.py, 1e3 * v.pz};
}

void check_same_point(const kinematics& found, const kinematics& expected, double tolerance) {
  CHECK(found.s() == test::near(expected.s(), tolerance));
  CHECK(found.x() == test::near(expected.x(), tolerance));
  CHECK(found.y() == test::near(expected.y(), tolerance));
  CHECK(found.lepton_mass() == expected.lepton_mass());
  CHECK(found.target_mass() == expected.target_mass());
  CHECK(found.lepton_charge() == expected.lepton_charge());
}

// NOLINTBEGIN(readability-identifier-naming): other libraries' names.
struct like_root {
  four_momentum v;
  double E() const { return v.e; }
  double Px() const { return v.px; }
  double Py() const { return v.py; }
  double Pz() const { return v.pz; }
  // Its index runs in another order, and must not be used.
  double operator[](int k) const { return std::array{v.px, v.py, v.pz, v.e}[k]; }
  static int size() { return 4; }
};
struct energy_last {
  float px, py, pz, E;
};
// NOLINTEND(readability-identifier-naming)

struct like_hepmc {
  four_momentum v;
  double e() const { return v.e; }
  double px() const { return v.px; }
  double py() const { return v.py; }
  double pz() const { return v.pz; }
};

static_assert(!four_momentum_like<double> && !four_momentum_like<std::string>);

constexpr four_momentum nucleon_at_rest{constants::nucleon_mass, 0, 0, 0};

}  // namespace

TEST_CASE("four-vectors give the point of a beam, down to the smallest angles") {
  for (const lepton& particle : {electron, antimuon}) {
    for (const double momentum : {0.0, 41.0, 920.0, 7000.0}) {
      for (const double angle : {1e-8, 1e-4, 0.15}) {
        INFO("mass ", particle.mass, ", target momentum ", momentum, ", angle ", angle);
        // At 1e-8 a muon's y lies within rounding of its limit.
        if (angle < 1e-6 && particle.mass > 0.1) continue;
        check_same_point(from_four_momenta(particle, moving(particle.mass, 27.6, 0),
                                           moving(particle.mass, 12, angle),
                                           against_beam(constants::nucleon_mass, momentum)),
                         beam::collider(particle, 27.6, momentum).at_scattered(12, angle), 1e-13);
      }
    }
  }
}

TEST_CASE("four-vectors give the plain scalar products, in every frame") {
  const auto dot = [](const four_momentum& a, const four_momentum& b) {
    return a.e * b.e - a.px * b.px - a.py * b.py - a.pz * b.pz;
  };
  const four_momentum k1 = moving(muon.mass, 5, 0.025);
  const four_momentum k2 = moving(muon.mass, 3, 0.5, 2.0);
  const four_momentum p = moving(constants::nucleon_mass, 2, 2.6, -1.0);
  const double s = 2 * dot(k1, p);
  const double s_x = s - 2 * dot(k2, p);
  const double q2 = 2 * (dot(k1, k2) - muon.mass * muon.mass);
  const kinematics expected(muon.mass, constants::nucleon_mass, s, q2 / s_x, s_x / s);
  for (const double rapidity : {0.0, 0.3, -2.0, 5.0, -9.0}) {
    INFO("rapidity ", rapidity);
    check_same_point(
        from_four_momenta(muon, boosted(k1, rapidity), boosted(k2, rapidity), boosted(p, rapidity)),
        expected, 1e-14 * std::exp(std::abs(rapidity)));
  }
}

TEST_CASE("a nucleus gives the point of a nucleon that moves with it") {
  const double mass = helium3{}.mass;
  for (const double per_nucleon : {0.0, 110.0}) {
    check_same_point(
        from_four_momenta(electron, moving(electron.mass, 18, 0), moving(electron.mass, 9, 0.1),
                          against_beam(mass, per_nucleon * mass / constants::nucleon_mass), mass),
        beam::collider(electron, 18, per_nucleon).at_scattered(9, 0.1), 1e-13);
  }
}

TEST_CASE("four-vectors come in many types, rounded or without their masses") {
  const kinematics expected = beam::collider(positron, 27.5, 100).at_scattered(20, 0.3);
  const four_momentum k1 = moving(electron.mass, 27.5, 0);
  const four_momentum k2 = moving(electron.mass, 20, 0.3, 0);
  const four_momentum p = against_beam(constants::nucleon_mass, 100);
  const double plain[] = {k1.e, k1.px, k1.py, k1.pz};  // NOLINT(modernize-avoid-c-arrays)
  check_same_point(from_four_momenta(positron, plain, std::array{k2.e, k2.px, k2.py, k2.pz},
                                     std::vector{p.e, p.px, p.py, p.pz}),
                   expected, 1e-13);
  check_same_point(from_four_momenta(positron, like_root{k1}, like_hepmc{k2}, p), expected, 1e-13);
  check_same_point(
      from_four_momenta(positron, {27.5, 0, 0, 27.5}, energy_last{5.91040F, 0, 19.1067F, 20},
                        {.e = 100, .pz = -100}),
      expected, 1e-5);
}

TEST_CASE("four-vectors that cannot be right are refused with the cause") {
  const auto refused = [](const std::string& words, const four_momentum& k1,
                          const four_momentum& k2, const four_momentum& p,
                          double mass = constants::nucleon_mass) {
    test::check_refusal<kinematics_error>(
        words, [&] { return from_four_momenta(electron, k1, k2, p, mass); });
  };
  const four_momentum k1 = moving(electron.mass, 27.6, 0);
  const four_momentum k2 = moving(electron.mass, 12, 0.1);
  const four_momentum& p = nucleon_at_rest;

  refused("in MeV", in_mev(k1), in_mev(k2), in_mev(p));
  for (const double momentum : {41.0, 275.0, 7000.0})
    refused("MeV", in_mev(k1), in_mev(k2), in_mev(against_beam(constants::nucleon_mass, momentum)));
  refused("938.272 GeV is not that of a nucleon", k1, k2, p, 938.272);

  refused("the order is E, px, py, pz", {k1.px, k1.py, k1.pz, k1.e}, k2, p);
  refused("the order is E, px, py, pz", k1, {k2.px, k2.py, k2.pz, k2.e}, p);
  refused("the order is E, px, py, pz", k1, k2, {0, 0, 0, p.e});
  refused("positive energy", k1, {-k2.e, k2.px, k2.py, k2.pz}, p);

  refused("more momentum than energy", k1, {11.99, k2.px, k2.py, k2.pz}, p);
  refused("the mass 0.1057 GeV", k1, moving(muon.mass, 12, 0.1), p);
  refused("the whole nucleus", k1, k2, against_beam(deuteron{}.mass, 0));
  refused("the whole nucleus", k1, k2, against_beam(deuteron{}.mass, 270));
  refused("the whole nucleus", k1, k2, p, deuteron{}.mass);
  refused("not finite", k1, k2, {p.e, 0, std::numeric_limits<double>::quiet_NaN(), 0});

  refused("the order is incoming, scattered, target", k2, k1, p);
  refused("the incoming lepton", p, k2, k1);
  refused("in one frame", k1, moving(electron.mass, 12, 2), p);
  test::check_refusal<kinematics_error>("4 components", [&] {
    return from_four_momenta(electron, k1, std::vector{1.0, 2.0, 3.0}, p);
  });
}
