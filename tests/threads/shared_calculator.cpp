// This folder runs under the thread sanitizer.
#include <vector>

#include <polrad/inclusive/calculator.hpp>
#include <polrad/models/tabulated.hpp>

#include "support/checks.hpp"
#include "support/random_points.hpp"

using namespace polrad;

TEST_CASE("threads fill the tables together, and neither they nor the order change a value") {
  const auto fresh = [] {
    return inclusive(proton{}, transverse{},
                     tabulate(polrad20(proton{}).with(g2(models::g2_wandzura_wilczek{}))));
  };
  test::random_points random(5);
  std::vector<kinematics> points;
  while (points.size() < 24) {
    if (const kinematics point = random.next(); point.s() < 60) points.push_back(point);
  }

  const auto together = fresh().evaluate(points, 4);
  const auto alone = fresh();
  for (std::size_t n = points.size(); n-- > 0;) {
    REQUIRE(together[n].ok());
    const auto expected = alone(points[n]);
    for (const std::size_t k : {0U, 1U})
      CHECK(together[n].result->observed[k].value == expected.observed[k].value);
  }
}
