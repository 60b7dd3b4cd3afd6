// Seeded random points against a tight run. POLRAD_SWEEP_POINTS makes the sweep longer.
#include <cmath>
#include <cstdlib>
#include <string>

#include <polrad/models/sets/modern.hpp>
#include <polrad/models/tabulated.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/random_points.hpp"

namespace {

using namespace polrad;

class sweep {
 public:
  static constexpr int axes = 6;

  explicit sweep(int points_per_axis) : points_per_axis_(points_per_axis) {}

  /// Every other axis uses tables, which the tight run never does.
  template <target_policy Target>
  void run(const Target& target) {
    for (const runtime_model_set& set :
         {to_runtime(polrad20(target)), to_runtime(modern(target)), to_runtime(grv94(target))}) {
      const runtime_model_set tables = tabulate(set);
      for (int k = 0; k < axes; ++k) {
        const oblique axis = random_.axis();
        const auto usual = test::calculator_for(target, k % 2 == 0 ? set : tables, axis);
        const auto tight = test::calculator_for(target, set, axis, {.tolerance = 1e-6});
        for (int n = 0; n < points_per_axis_; ++n) {
          const kinematics point = random_.next();
          INFO("A = ", target.a, ", ", set.describe()[0].info.name, ", axis ", k,
               ", m = ", point.lepton_mass(), ", S = ", point.s(), ", x = ", point.x(),
               ", y = ", point.y());
          compare(usual.evaluate(point), tight.evaluate(point));
        }
      }
    }
  }

  int points = 0;
  int failed = 0;
  int beyond_tolerance = 0;
  int beyond_error = 0;

 private:
  template <class Result>
  void compare(const outcome<Result>& found, const outcome<Result>& tight) {
    ++points;
    if (!found.ok() || !tight.result) {
      MESSAGE(found.message);
      ++failed;
      return;
    }
    bool tolerance_missed = false;
    bool error_missed = false;
    for (std::size_t k = 0; k < found.result->observed.size(); ++k) {
      const estimate own = found.result->observed[k];
      const double miss = std::abs(own.value - tight.result->observed[k].value);
      REQUIRE(std::isfinite(miss + own.error));
      tolerance_missed = tolerance_missed || miss > 1e-4 * test::scale_of(*tight.result, k);
      error_missed = error_missed || miss > own.error + tight.result->observed[k].error;
    }
    if (tolerance_missed) MESSAGE("beyond the tolerance");
    beyond_tolerance += tolerance_missed ? 1 : 0;
    beyond_error += error_missed ? 1 : 0;
  }

  test::random_points random_{2};
  int points_per_axis_;
};

}  // namespace

TEST_CASE("the kink of R under a collinear peak is not missed") {
  // Here Q² is close to 0.35 GeV², and the coefficients of the smooth rest hide the kink.
  const auto usual = test::standard(deuteron{});
  const auto tight = test::standard(deuteron{}, longitudinal{}, {.tolerance = 1e-7});
  for (int n = 0; n < 100; ++n) {
    const beam source = beam::fixed_target(electron, 10.65);
    const kinematics point = n % 2 == 0 ? source.at_xy(0.23, 0.06 + 0.0005 * n)
                                        : source.at_xy(0.0235, 0.69 + 0.0002 * n);
    const estimate found = usual(point).observed.vector();
    CHECK(std::abs(found.value - tight(point).observed.vector().value) <= found.error);
  }
}

TEST_CASE("the sweep of random points keeps the tolerance and the errors") {
  const char* const asked = std::getenv("POLRAD_SWEEP_POINTS");
  constexpr int calculators = 5 * 3 * sweep::axes;
  sweep all(((asked != nullptr ? std::stoi(asked) : 1000) + calculators - 1) / calculators);
  all.run(proton{});
  all.run(deuteron{});
  all.run(helium3{});
  all.run(carbon{});
  all.run(oxygen{});
  MESSAGE(all.points, " points: ", all.failed, " not ok, ", all.beyond_tolerance,
          " beyond the tolerance, ", all.beyond_error, " beyond their error");
  CHECK(all.failed == 0);
  CHECK(all.beyond_tolerance == 0);
  CHECK(500 * all.beyond_error <= all.points);
}
