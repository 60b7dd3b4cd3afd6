// Against four-vectors in the laboratory.
#include <array>
#include <cmath>
#include <numbers>

#include <polrad/kinematics/variables.hpp>

#include "support/checks.hpp"

namespace any_pair {

using namespace polrad;
using test::near;

struct scattering {
  beam beams;
  double e_prime, theta;

  /// In the order of `point_variable`.
  std::array<double, 8> variables() const {
    const long double m = beams.particle().mass, big_m = constants::nucleon_mass,
                      e = beams.energy(), f = e_prime;
    const long double k1 = std::sqrt(e * e - m * m), k2 = std::sqrt(f * f - m * m);
    const long double along = k2 * std::cos(static_cast<long double>(theta)),
                      p = beams.target_momentum();
    const long double p0 = std::hypot(p, big_m);
    const long double q2 = 2 * (e * f - k1 * along - m * m), pq = p0 * (e - f) + p * (k1 - along);
    const long double w2 = big_m * big_m + 2 * pq - q2;
    const std::array exact{q2 / (2 * pq), pq / (p0 * e + p * k1), q2, std::sqrt(w2), w2,
                           pq / big_m};
    std::array<double, 8> all{0, 0, 0, 0, 0, 0, e_prime, theta};
    for (std::size_t k = 0; k < exact.size(); ++k) all[k] = static_cast<double>(exact[k]);
    return all;
  }
};

std::array<scattering, 4> cases() {
  return {{{beam::fixed_target(electron, 10.6), 3, 0.35},
           {beam::fixed_target(muon, 160), 40, 0.004},
           {beam::fixed_target(muon, 1.5), 0.4, 1.2},
           {beam::collider(electron, 18, 275), 22, 1.1}}};
}

TEST_CASE("every pair that fixes a point gives all other variables") {
  int pairs = 0;
  for (const scattering& each : cases()) {
    const std::array<double, 8> v = each.variables();
    for (std::size_t a = 0; a < 8; ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        INFO(each.e_prime, " GeV, variables ", a, " and ", b);
        const auto make = [&] {
          return point_from(each.beams, {point_variable(a), v[a]}, {point_variable(b), v[b]});
        };
        const bool at_rest = each.beams.target_momentum() == 0;
        if ((a == 4 && b == 3) || (a == 5 && b == 1) || (at_rest && a == 6 && (b == 1 || b == 5))) {
          test::check_refusal<argument_error>("do not fix a point", make);
          continue;
        }
        ++pairs;
        for (std::size_t k = 0; k < 8; ++k)
          CHECK(value_at(each.beams, make(), point_variable(k)) == near(v[k], 1e-9));
      }
    }
  }
  CHECK(pairs == 3 * 24 + 26);
}

TEST_CASE("a pair outside the physical region is refused") {
  using enum point_variable;
  const beam jlab = beam::fixed_target(electron, 6);
  for (const auto& pair : {std::array<point_coordinate, 2>{{{w, -2}, {q2, 1}}},
                           {{{w, 9}, {theta, 0.3}}},
                           {{{nu, 7}, {theta, 0.3}}},
                           {{{w, 0.5}, {q2, 1}}},
                           {{{x, 0.3}, {theta, 4}}}})
    CHECK_THROWS_AS(point_from(jlab, pair[0], pair[1]), kinematics_error);
}

TEST_CASE("the factor to the solid angle is the Jacobian of the variables") {
  for (const scattering& each : cases()) {
    const auto slope = [&](double de, double dtheta, std::size_t k) {
      return (scattering{each.beams, each.e_prime + de, each.theta + dtheta}.variables()[k] -
              scattering{each.beams, each.e_prime - de, each.theta - dtheta}.variables()[k]) /
             (2 * (de + dtheta));
    };
    const double de = 1e-5 * each.e_prime, dtheta = 1e-5 * each.theta;
    const double jacobian =
        slope(de, 0, 0) * slope(0, dtheta, 1) - slope(0, dtheta, 0) * slope(de, 0, 1);
    CHECK(cross_section_factor(each.beams, each.beams.at_scattered(each.e_prime, each.theta),
                               cross_section_form::domega_de) ==
          near(std::abs(jacobian) / (2 * std::numbers::pi * std::sin(each.theta)), 1e-6));
  }
}

}  // namespace any_pair
