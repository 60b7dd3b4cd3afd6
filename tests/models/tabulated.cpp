#include <algorithm>
#include <atomic>
#include <cmath>
#include <stdexcept>

#include <polrad/models/f2/nmc8.hpp>
#include <polrad/models/tabulated.hpp>

#include "support/checks.hpp"
#include "support/random_points.hpp"

namespace {

using namespace polrad;

/// The largest relative error of the batch form, from the threshold to beyond the table's ends.
double worst_table_error(const tabulated& table) {
  test::random_points random(4);
  double worst = 0;
  for (int n = 0; n < 1000; ++n) {
    batch x;
    batch q2;
    for (std::size_t i = 0; i < batch::size; ++i) {
      q2[i] = n == 0 ? 1e-30 : 1e-4 * std::pow(1e7, random.uniform());
      x[i] = q2[i] / (q2[i] + (n == 1 ? 1e12 : 0.29 * std::pow(1e3, random.uniform())));
    }
    const batch values = table.evaluate(x, q2);
    for (std::size_t i = 0; i < batch::size; ++i) {
      const double error = std::abs(values[i] / table(x[i], q2[i]) - 1);
      REQUIRE(std::isfinite(error));
      worst = std::max(worst, error);
    }
  }
  return worst;
}

}  // namespace

TEST_CASE("a table keeps its tolerance through resonances") {
  for (const double tolerance : {1e-4, 1e-6, 1e-8}) {
    const double worst = worst_table_error(tabulated(models::f2_nmc8_proton{}, tolerance));
    CHECK(worst < tolerance);
    CHECK(worst > 1e-3 * tolerance);
  }
}

TEST_CASE("a table leaves undeclared kinks and steps to the model") {
  CHECK(worst_table_error(tabulated(
            [](double x, double q2) { return 1 + std::abs(x - 0.3) + (q2 > 2 ? 1 : 0); })) < 1e-6);
}

TEST_CASE("a table stops calling its model") {
  std::atomic<int> calls = 0;
  const tabulated table([&calls](double x, double q2) {
    ++calls;
    return x * q2;
  });
  CHECK(table.evaluate(0.1, 3.0)[0] == test::near(0.3, 1e-6));
  const int after_first = calls;
  CHECK(table.evaluate(0.101, 3.01)[0] == test::near(0.101 * 3.01, 1e-6));
  CHECK(calls == after_first);
}

TEST_CASE("a model's failure shows only where it is asked for") {
  const tabulated table([](double x, double q2) {
    if (q2 > 3) throw std::domain_error("too high");
    return x;
  });
  CHECK(table.evaluate(0.1, 2.99)[0] == test::near(0.1, 1e-6));
  CHECK_THROWS_WITH(table.evaluate(0.1, 3.01), "too high");
  test::check_refusal<argument_error>("tolerance of a table",
                                      [] { return tabulated(models::f2_nmc8_proton{}, 0); });
}
