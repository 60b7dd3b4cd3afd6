#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <random>
#include <string>
#include <vector>

#include <doctest/doctest.h>

#include <polrad/elastic_peak.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/integral.hpp"

namespace polrad::peak_tests {

using test::near;

constexpr double degree = std::numbers::pi / 180;
constexpr double mass = constants::nucleon_mass;

elastic_peak_point setting(double energy, double theta, double w2_cut = 1.1) {
  return {beam::fixed_target(electron, energy), theta * degree, w2_cut};
}

radiator hydrogen(double thickness) { return {material::element(1, 1.008), thickness}; }

/// dσ/dΩ of a point charge without spin, with its recoil.
double mott(double energy, double theta, double e_prime) {
  return constants::nanobarn * e_prime / energy *
         std::pow(constants::alpha * std::cos(theta / 2) / (2 * energy), 2) /
         std::pow(std::sin(theta / 2), 4);
}

TEST_CASE("the proton's peak has Rosenbluth's cross section and the known asymmetries") {
  const elastic_peak along(test::standard(proton{}));
  const elastic_peak across(test::standard(proton{}, transverse{}));
  for (const auto& [energy, angle] : {std::array{1.2, 60.0}, {4.4, 20.0}, {11.0, 140.0}}) {
    const elastic_peak_point point = setting(energy, angle);
    const auto r = along(point);
    const double sine2 = std::pow(std::sin(point.theta / 2), 2);
    const double tangent2 = sine2 / (1 - sine2);
    CHECK(r.e_prime == near(energy / (1 + 2 * energy * sine2 / mass), 1e-6));
    CHECK(elastic_angle(point.beams, mass, r.q2) == near(point.theta, 1e-10));

    const form_factors g = models::elastic_bilenkaya{}(r.q2);
    const double tau = r.q2 / (4 * mass * mass);
    const double response = (g.charge * g.charge + tau * g.magnetic * g.magnetic) / (1 + tau) +
                            2 * tau * g.magnetic * g.magnetic * tangent2;
    CHECK(r.born[0].value == near(mott(energy, point.theta, r.e_prime) * response, 1e-5));

    // The textbook asymmetries for a spin along and across q.
    const double along_q = 2 * tau * g.magnetic * g.magnetic *
                           std::sqrt(tangent2 * (1 / (1 + tau) + tangent2)) / response;
    const double across_q =
        2 * g.charge * g.magnetic * std::sqrt(tangent2 * tau / (1 + tau)) / response;
    const double sine_q = r.e_prime * std::sin(point.theta) / std::sqrt(r.q2 * (1 + tau));
    const double cosine_q = std::sqrt(1 - sine_q * sine_q);
    CHECK(r.born_asymmetry().value == near(along_q * cosine_q + across_q * sine_q, 1e-5));
    CHECK(across(point).born_asymmetry().value ==
          near(across_q * cosine_q - along_q * sine_q, 1e-5));
  }
}

TEST_CASE("the deuteron's peak has the cross section A + B tan²(θ/2)") {
  const deuteron target;
  const elastic_peak_point point = setting(0.8, 50, 3.525);
  const auto r = elastic_peak(test::standard(target))(point);
  const form_factors g = models::elastic_kobushkin{}(r.q2);
  const double tau = r.q2 / (4 * target.mass * target.mass);
  const double magnetic = 2.0 / 3 * tau * g.magnetic * g.magnetic;
  const double a = g.charge * g.charge + magnetic + 8.0 / 9 * std::pow(tau * g.quadrupole, 2);
  const double b = 2 * (1 + tau) * magnetic;
  CHECK(r.born[0].value ==
        near(mott(0.8, point.theta, r.e_prime) * (a + b * std::pow(std::tan(point.theta / 2), 2)),
             1e-5));
}

TEST_CASE("both soft formulas have their check values, and the interference follows the charge") {
  struct row {
    double energy, q2;
    std::array<double, 3> maximon_tjon, mo_tsai;
  };
  for (const row& each :
       {row{4.4, 6, {-0.2187, -0.0569, -0.0242}, {-0.2171, -0.0506, -0.0232}},
        row{12, 16, {-0.2330, -0.0517, -0.0359}, {-0.2322, -0.0479, -0.0347}},
        row{21.5, 31.3, {-0.2323, -0.0625, -0.0452}, {-0.2316, -0.0571, -0.0440}}}) {
    const beam beams = beam::fixed_target(electron, each.energy);
    // A cut at 1 % of the scattered energy.
    elastic_peak_point point{beams, elastic_angle(beams, mass, each.q2),
                             mass * (mass + 0.02 * each.energy)};
    for (const soft_photons whose : {soft_photons::maximon_tjon, soft_photons::mo_tsai}) {
      const elastic_peak rc(test::standard(proton{}), {whose});
      point.beams = beams;
      const soft_photon_terms d = rc(point).soft;
      const auto& expected = whose == soft_photons::mo_tsai ? each.mo_tsai : each.maximon_tjon;
      CHECK(std::abs(d.lepton - expected[0]) < 1e-4);
      CHECK(std::abs(d.interference - expected[1]) < 1e-4);
      CHECK(std::abs(d.target - expected[2]) < 1e-4);
      point.beams = beam::fixed_target(positron, each.energy);
      CHECK(rc(point).soft.total() == near(d.total() - 2 * d.interference, 1e-12));
    }
  }
}

TEST_CASE("at first order a wider cut adds the inclusive calculator's elastic tail") {
  const auto physics = test::standard(proton{}, oblique(0.7, 0.3), {.tolerance = 1e-7});
  const elastic_peak rc(physics);
  const elastic_peak_point narrow = setting(5.7, 18, 1.2);
  const auto first_order = [&](const auto& r, std::size_t k) {
    return r.born[k].value * r.soft.lepton + r.hard_photons[k].value;
  };
  const auto inner = rc(narrow);
  const auto outer = rc(setting(5.7, 18, 2.5));
  for (std::size_t k = 0; k < 2; ++k) {
    const auto spectrum = [&](double e_prime) {
      const kinematics point = narrow.beams.at_scattered(e_prime, narrow.theta);
      return physics.elastic_tail(point)[k].value *
             cross_section_factor(narrow.beams, point, cross_section_form::domega_de);
    };
    const std::vector range{inner.e_prime - outer.energy_cut, inner.e_prime - inner.energy_cut};
    CHECK(first_order(outer, k) - first_order(inner, k) ==
          near(test::integral(adaptive<>{}, spectrum, range, 1e-6).value, 1e-5));
  }
  // So the tail's soft limit is right in every part, or this would not vanish with the cut.
  const auto tight = rc(setting(5.7, 18, mass * mass + 1e-3));
  for (std::size_t k = 0; k < 2; ++k)
    CHECK(std::abs(tight.hard_photons[k].value) < 5e-5 * std::abs(tight.born[k].value));
}

TEST_CASE("the fold through the material agrees with electrons followed one by one") {
  const elastic_peak rc(test::standard(proton{}));
  elastic_peak_point point = setting(2.2, 30, 1.9);
  point.before = hydrogen(0.09);
  point.after = hydrogen(0.05);
  const auto r = rc(point);

  // The Born parts at each beam energy, from a table.
  constexpr int nodes = 200;
  constexpr double reach = 0.5;
  std::vector<std::array<double, 2>> born;
  for (int n = 0; n <= nodes; ++n) {
    const auto at = rc(setting(2.2 * (1 - reach * n / nodes), 30, 0.9)).born;
    born.push_back({at[0].value, at[1].value});
  }
  std::mt19937_64 random(5);  // NOLINT(cert-msc32-c,cert-msc51-cpp): a test must repeat
  std::uniform_real_distribution<double> uniform;
  const auto loss = [&](double a) {
    while (true) {
      const double y = std::pow(uniform(random), 1 / a);
      if (uniform(random) < 1 - y + 0.75 * y * y) return y;
    }
  };
  constexpr int electrons = 2000000;
  std::array<double, 2> sum{};
  double kept = 0;
  for (int n = 0; n < electrons; ++n) {
    const double y = loss(point.before.strength());
    const double energy = 2.2 * (1 - y);
    const double e_prime = energy / (1 + energy * (1 - std::cos(point.theta)) / mass);
    if (e_prime * (1 - loss(point.after.strength())) < r.e_prime - r.energy_cut) continue;
    const auto node = static_cast<std::size_t>(y / reach * nodes);
    const double rest = y / reach * nodes - static_cast<double>(node);
    for (std::size_t k = 0; k < 2; ++k) {
      sum[k] += ((1 - rest) * born.at(node)[k] + rest * born.at(node + 1)[k]) *
                (k == 1 ? point.before.kept_helicity(y) : 1);
    }
    ++kept;
  }
  CHECK(r.kept == near(kept / electrons, 2e-3));
  CHECK(r.folded[0].value == near(sum[0] / electrons, 2e-3));
  CHECK(r.folded[1].value / r.folded[0].value == near(sum[1] / sum[0], 2e-4));
}

TEST_CASE("the peak's error covers the distance to a much finer calculation") {
  const auto check = [](const auto& physics, elastic_peak_point point) {
    point.before = hydrogen(0.03);
    point.after = hydrogen(0.002);
    const auto coarse = elastic_peak(physics)(point).observed;
    const auto fine = elastic_peak(physics.with({.tolerance = 1e-8}))(point).observed;
    for (std::size_t k = 0; k < coarse.size(); ++k)
      CHECK(std::abs(coarse[k].value - fine[k].value) <= coarse[k].error + fine[k].error);
  };
  for (const double energy : {0.5, 2.2, 11.0}) {
    for (const double angle : {6.0, 35.0, 150.0}) {
      CAPTURE(energy);
      CAPTURE(angle);
      check(test::standard(proton{}, transverse{}), setting(energy, angle, 1.15));
      check(test::standard(deuteron{}), setting(energy, angle, 3.6));
    }
  }
}

TEST_CASE("a setting outside the peak's formulas is refused, and a doubtful one warns") {
  const elastic_peak rc(test::standard(proton{}), {.ionisation = true});
  const auto refused = [&](const std::string& words, const elastic_peak_point& point) {
    CHECK(rc.evaluate(point).status == status::unphysical);
    test::check_refusal<kinematics_error>(words, [&] { return rc(point); });
  };
  refused("squared mass", setting(4, 20, 0.88));
  refused("beyond the spectrum", setting(4, 20, 9));
  refused("theta", setting(4, 200));
  refused("at rest", {beam::collider(electron, 10, 100), 0.3, 1.1});
  refused("lepton masses", {beam::fixed_target(muon, 0.2), 1, 0.9});
  refused("only for electrons", {beam::fixed_target(muon, 160), 0.02, 1.1, hydrogen(0.1)});
  refused("ionisation", {beam::fixed_target(electron, 4), 0.3, 0.881, {}, hydrogen(0.05)});
  CHECK(rc(setting(4, 20)).warnings.empty());
  CHECK(rc(setting(4, 20, 1.3)).warnings.at(0).message.find("inelastic") != std::string::npos);
  test::check_refusal<argument_error>(
      "its own cut", [&] { return elastic_peak(rc.physics().with({.inelasticity_cut = 0.1})); });
}

}  // namespace polrad::peak_tests
