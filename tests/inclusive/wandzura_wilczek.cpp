#include <algorithm>
#include <cmath>
#include <vector>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/integral.hpp"
#include "support/random_points.hpp"

namespace {

using namespace polrad;

runtime_model_set twist_two_proton() {
  return to_runtime(polrad20(proton{}).with(g2(models::g2_wandzura_wilczek{})));
}

/// ln x from `low` to the pion threshold, with the proton fit's steps between.
std::vector<double> log_x_edges(double low, double q2) {
  std::vector<double> w2 = models::f2_nmc8_proton::info().w2_breaks;
  w2.insert(w2.begin(), constants::pion_threshold);
  std::vector<double> edges{std::log(low)};
  std::reverse(w2.begin(), w2.end());
  for (const double each : w2) {
    const double x = q2 / (q2 + each - detail::nucleon_mass2);
    if (x > low) edges.push_back(std::log(x));
  }
  return edges;
}

}  // namespace

TEST_CASE("the tabulated g2 equals the Wandzura-Wilczek integral, through the resonances") {
  const auto rc = test::calculator_for(proton{}, twist_two_proton());
  const auto plain = test::standard(proton{});
  test::random_points points(3);
  for (int n = 0; n < 100; ++n) {
    const kinematics point = points.next();
    const auto integrand = [&](double log_x) {
      return plain.structure_functions(std::exp(log_x), point.q2()).g1;
    };
    const double direct =
        test::integral(adaptive<>{}, integrand, log_x_edges(point.x(), point.q2()), 1e-9).value;
    const structure_functions sf = rc.structure_functions(point.x(), point.q2());
    INFO("x = ", point.x(), ", Q2 = ", point.q2(), ", W2 = ", point.w2());
    CHECK(std::abs(sf.g1 + sf.g2 - direct) < 1e-5 * (direct + sf.g1));
  }
}

TEST_CASE("the Wandzura-Wilczek g2 obeys the Burkhardt-Cottingham sum rule") {
  const auto rc = test::calculator_for(proton{}, twist_two_proton());
  for (const double q2 : {0.2, 2.0, 50.0}) {
    const auto moment = [&](double structure_functions::*which) {
      const auto integrand = [&](double log_x) {
        return std::exp(log_x) * rc.structure_functions(std::exp(log_x), q2).*which;
      };
      return test::integral(gauss<16>{8}, integrand, log_x_edges(1e-9, q2)).value;
    };
    CHECK(moment(&structure_functions::g1) > 0.01);
    CHECK(std::abs(moment(&structure_functions::g2)) < 1e-6 * moment(&structure_functions::g1));
  }
}

TEST_CASE("the Wandzura-Wilczek g2 follows a g1 that is replaced later") {
  const auto first = test::calculator_for(proton{}, twist_two_proton());
  const auto linear = g1([](double x, double) { return 1 - x; });
  const auto second = test::calculator_for(proton{}, to_runtime(first.models().with(linear)));
  const double end = 4 / (4 + constants::pion_threshold - detail::nucleon_mass2);
  const double expected = -0.7 + std::log(end / 0.3) - (end - 0.3);
  CHECK(second.structure_functions(0.3, 4).g2 == test::near(expected, 1e-6));
  CHECK(inclusive(proton{}, transverse{})
            .with(g2(models::g2_wandzura_wilczek{}), linear)
            .structure_functions(0.3, 4)
            .g2 == test::near(expected, 1e-6));
}

TEST_CASE("a tabulated g2 gives the same result in any order and on any number of threads") {
  test::random_points random(4);
  std::vector<kinematics> points;
  points.reserve(30);
  for (int n = 0; n < 30; ++n) points.push_back(random.next());
  const auto many =
      test::calculator_for(proton{}, twist_two_proton(), transverse{}).evaluate(points, 4);
  const auto rc = test::calculator_for(proton{}, twist_two_proton(), transverse{});
  for (std::size_t i = points.size(); i-- > 0;) {
    REQUIRE(many[i].ok());
    CHECK(many[i].result->observed[1].value == rc(points[i]).observed[1].value);
  }
}
