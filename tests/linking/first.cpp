// Two translation units that include the whole library must link.
#include <polrad/polrad.hpp>

#include "support/checks.hpp"

double born_in_other_unit(const polrad::kinematics& point);

TEST_CASE("two translation units share the library") {
  const polrad::kinematics point =
      polrad::beam::fixed_target(polrad::electron, 27.6).at_xy(0.1, 0.5);
  CHECK(born_in_other_unit(point) == polrad::test::near(427.359436, 1e-8));
  CHECK(polrad::inclusive(polrad::proton{}).born(point)[0].value == born_in_other_unit(point));
}
