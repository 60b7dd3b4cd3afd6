#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include <polrad/models/sets/modern.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/nmc.hpp"
#include "support/random_points.hpp"
#include "support/shared_data.hpp"

using namespace polrad;

namespace {

/// A grid from 2 GeV on a fixed target to 18 × 275 GeV, and random points.
std::vector<kinematics> points_for_modern() {
  std::vector<kinematics> points;
  for (const beam& source : {beam::fixed_target(electron, 2), beam::fixed_target(electron, 10.6),
                             beam::fixed_target(muon, 160), beam::collider(electron, 5, 41),
                             beam::collider(electron, 18, 275)}) {
    for (const double x : {1e-4, 0.01, 0.2, 0.7}) {
      for (const double share : {0.05, 0.5, 0.95}) {
        const kinematics point = source.at_xy(x, share * source.at_xy(x, 1e-30).y_max());
        if (point.w2() > 1.16) points.push_back(point);
      }
    }
  }
  test::random_points random(3);
  for (int n = 0; n < 100; ++n) points.push_back(random.next());
  return points;
}

template <target_policy Target>
void check_modern_everywhere(const Target& target) {
  const auto rc = test::calculator_for(target, to_runtime(modern(target)), oblique(1, 0.5));
  for (const kinematics& point : points_for_modern()) {
    INFO("A = ", target.a, ", x = ", point.x(), ", y = ", point.y(), ", W2 = ", point.w2());
    const auto found = rc(point);  // throws unless the status is ok
    CHECK(found.observed[0].value > 0);
    for (std::size_t k = 0; k < found.observed.size(); ++k)
      CHECK(std::isfinite(found.observed[k].value));
  }
}

template <target_policy Target>
void check_modern_against_nmc(const Target& target, const std::string& name) {
  const auto misses_of = [&](const std::string& label, const runtime_model_set& set) {
    const auto rc = test::calculator_for(target, set);
    const std::vector<double> misses = test::nmc_deviations(
        name, [&rc](const kinematics& point) { return rc(point).rc_factor().value; });
    REQUIRE(misses.size() > 250);
    const std::array figures{misses[misses.size() / 2], misses[misses.size() * 9 / 10]};
    MESSAGE(name, " ", label, ": median ", figures[0], ", nine in ten ", figures[1]);
    return figures;
  };
  const std::array original = misses_of("polrad20", to_runtime(polrad20(target)));
  const std::array today = misses_of("modern", to_runtime(modern(target)));
  CHECK(today[0] < 1.25 * original[0]);
  CHECK(today[1] < 1.25 * original[1]);
}

}  // namespace

TEST_CASE("the modern set gives a positive cross section for every target and beam") {
  check_modern_everywhere(proton{});
  check_modern_everywhere(deuteron{});
  check_modern_everywhere(helium3{});
  check_modern_everywhere(carbon{});
  check_modern_everywhere(oxygen{});
  check_modern_everywhere(nuclide(29, 63));
  check_modern_everywhere(nuclide(50, 120));
}

TEST_CASE("the modern set agrees with NMC's correction factors about as well as polrad20") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  check_modern_against_nmc(proton{}, "p");
  check_modern_against_nmc(deuteron{}, "d");
}
