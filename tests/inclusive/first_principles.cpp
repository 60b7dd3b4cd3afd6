// The deuteron's elastic tail against a direct integration over the photon's angles.
#include <cmath>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/deuteron_event.hpp"

using namespace polrad;

TEST_CASE("the deuteron's elastic tail equals a direct calculation for each spin state") {
  using event = test::deuteron_event;
  const kinematics point =
      beam::fixed_target(event::heavy, event::energy).at_scattered(event::e_prime, event::angle);
  const runtime_model_set set = to_runtime(model_set(elastic(test::soft_deuteron)));

  for (const double cut : {no_cut, event{}.inelasticity(0.5)}) {
    const auto rc = test::calculator_for(deuteron{}, set, oblique(event::polar, event::azimuth),
                                         {.tolerance = 1e-8, .inelasticity_cut = cut});
    const auto tail = rc.elastic_tail(point);
    // The paper's sign would exchange J_z = +1 and −1, which differ by far more than the tolerance.
    REQUIRE(std::abs(tail.vector().value) > 0.01 * tail.unpolarized().value);
    for (const int j_z : {-1, 0, 1}) {
      INFO("J_z = ", j_z, ", cut ", cut);
      const degrees_of_polarization state{1, static_cast<double>(j_z), j_z == 0 ? -2.0 : 1.0};
      CHECK(tail.at(state).value == test::near(event{}.cross_section(j_z, cut), 2e-7));
    }
  }
}
