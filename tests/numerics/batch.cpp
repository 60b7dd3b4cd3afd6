#include <cmath>
#include <limits>
#include <numbers>

#include <polrad/core/detail/parallel.hpp>
#include <polrad/numerics/detail/dilogarithm.hpp>
#include <polrad/numerics/detail/math.hpp>
#include <polrad/numerics/detail/polynomial.hpp>

#include "support/checks.hpp"

using polrad::batch;
using polrad::test::near;

static_assert(polrad::number<double> && polrad::number<batch> && !polrad::number<int>);
static_assert(polrad::real_number<double> && !polrad::real_number<batch>);

TEST_CASE("a batch gives in each lane what a double gives") {
  const auto formula = []<class T>(const T& x) -> T {
    using namespace polrad::detail::math;
    using polrad::if_less;
    return if_less(x, 0.5, sqrt(x) / (1 + x), atan(x) - cos(x)) + pow(x, 0.3) * max(sin(x), 0.2) -
           min(log(x), -abs(x - 2)) + exp(-x);
  };
  const batch x(batch::array_type::LinSpaced(0.01, 3));
  const batch values = formula(x);
  for (std::size_t i = 0; i < batch::size; ++i) CHECK(values[i] == near(formula(x[i]), 1e-14));
}

TEST_CASE("exp and log of a batch are good to the last digits") {
  constexpr double last_digits = 3 * std::numeric_limits<double>::epsilon();
  for (int n = -7000; n <= 7000; ++n) {
    for (const double x : {n * 0.10003, n * 1.0003e-4, n * 1e-13}) {
      const double y = std::exp(x);
      REQUIRE(std::abs(exp(batch(x))[0] - y) <= last_digits * y);
      REQUIRE(std::abs(log(batch(y))[0] - std::log(y)) <= last_digits * std::abs(std::log(y)));
    }
  }
}

TEST_CASE("exp and log of a batch pass on what is not finite") {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  CHECK(exp(batch(-infinity))[0] < std::numeric_limits<double>::min());
  CHECK(exp(batch(-1e30))[0] < std::numeric_limits<double>::min());
  CHECK(exp(batch(1e30))[0] == infinity);
  CHECK(std::isnan(exp(batch(std::nan("")))[0]));
  CHECK(log(batch(0))[0] == -infinity);
  CHECK(log(batch(infinity))[0] == infinity);
  CHECK(std::isnan(log(batch(-1))[0]));
  CHECK(std::isnan(log(batch(std::nan("")))[0]));
}

TEST_CASE("expm1 of a batch keeps its digits") {
  for (const double x : {1e-300, 1e-9, -0.0199, 0.0199, 0.0201, -3.0, 20.0}) {
    CHECK(polrad::detail::math::expm1(batch(x))[1] == near(std::expm1(x), 2e-14));
  }
}

TEST_CASE("the branch that a lane does not take may be NaN") {
  CHECK(if_less(batch(1), 2, 3, std::numeric_limits<double>::quiet_NaN())[0] == 3);
}

TEST_CASE("the dilogarithm has its known values") {
  using polrad::detail::dilogarithm;
  constexpr double pi2 = std::numbers::pi * std::numbers::pi;
  constexpr double phi = std::numbers::phi;
  const double log_phi2 = std::pow(std::log(phi), 2);
  CHECK(dilogarithm(0.0) == 0);
  CHECK(dilogarithm(1.0) == near(pi2 / 6, 1e-15));
  CHECK(dilogarithm(-1.0) == near(-pi2 / 12, 1e-14));
  CHECK(dilogarithm(2.0) == near(pi2 / 4, 1e-14));
  CHECK(dilogarithm(1 / phi) == near(pi2 / 10 - log_phi2, 1e-14));
  CHECK(dilogarithm(1 / (phi * phi)) == near(pi2 / 15 - log_phi2, 1e-14));
  CHECK(dilogarithm(-1 / phi) == near(-pi2 / 15 + log_phi2 / 2, 1e-14));
  CHECK(dilogarithm(-phi) == near(-pi2 / 10 - log_phi2, 1e-14));
}

TEST_CASE("polynomials expand a formula in either basis") {
  using namespace polrad::detail;
  // (1 + 2f)² − 3f + 5 = 6 + f + 4f² = 6(1 − f)² + 13f(1 − f) + 11f²
  const auto expand = []<basis B>(const polynomial<double, B, 1>& f) {
    const polynomial<double, B, 0> one{{1}};
    return ((one + 2 * f) * (one + 2 * f) - 3 * f + 5 * one).c;
  };
  CHECK(expand(polynomial<double, basis::monomial, 1>{{0, 1}}) == std::array{6.0, 1.0, 4.0});
  CHECK(expand(polynomial<double, basis::bernstein, 1>{{0, 1}}) == std::array{6.0, 13.0, 11.0});
}

TEST_CASE("a parallel loop visits each index once and passes an exception on") {
  std::vector<int> visits(1000);
  polrad::detail::parallel_for(visits.size(), 4, [&](std::size_t i) { ++visits[i]; });
  CHECK(visits == std::vector<int>(1000, 1));
  polrad::test::check_refusal<std::runtime_error>("seven", [] {
    polrad::detail::parallel_for(100, 3, [](std::size_t i) {
      if (i == 7) throw std::runtime_error("seven");
    });
  });
}
