#include <array>
#include <cmath>
#include <numbers>
#include <random>

#include <polrad/quadrature/adaptive.hpp>
#include <polrad/quadrature/integrate.hpp>
#include <polrad/quadrature/newton_cotes.hpp>

#include "support/checks.hpp"

namespace {

using namespace polrad;
using test::check_refusal;

struct boole {
  static constexpr int degree = 5;
  int panels = 1;
  static std::array<double, 5> nodes() { return {-1, -0.5, 0, 0.5, 1}; }
  static std::array<double, 5> weights() {
    return {7. / 45, 32. / 45, 12. / 45, 32. / 45, 7. / 45};
  }
};

struct boastful_rule : boole {
  static constexpr int degree = 7;
};

static_assert(quadrature_policy<boole> && quadrature_policy<adaptive<simpson>>);
static_assert(!quadrature_policy<int>);

/// log₂ of the factor by which the error falls from `panels` to twice as many.
template <class Rule>
double order_of(int panels) {
  const auto miss = [](int n) {
    const auto f = [](double x) { return std::exp(x); };
    return integrate(Rule{n}, f, {0, 8}).result.value().value - std::expm1(8.0);
  };
  return std::log2(miss(panels) / miss(2 * panels));
}

}  // namespace

TEST_CASE("each rule converges at its order") {
  CHECK(order_of<simpson>(16) == test::near(4, 0.02));
  CHECK(order_of<boole>(16) == test::near(6, 0.02));
  CHECK(order_of<newton_cotes8>(4) == test::near(10, 0.02));
  CHECK(order_of<gauss<5>>(4) == test::near(10, 0.02));
}

TEST_CASE_TEMPLATE("an adaptive rule meets its tolerance", Rule, gauss<8>, gauss<15>, simpson,
                   newton_cotes8, boole) {
  const auto check = [](auto f, double low, double high, double exact) {
    const estimate found = integrate(adaptive<Rule>{}, f, {low, high}, 1e-7).get();
    CHECK(found.error <= 1e-7 * std::abs(found.value));
    CHECK(std::abs(found.value - exact) <= found.error);
  };
  check([](double x) { return std::sqrt(x); }, 0, 1, 2.0 / 3);
  check([](double x) { return 1 / (1e-6 + x * x); }, -1, 2,
        1e3 * (std::atan(1e3) + std::atan(2e3)));
  check([](double x) { return std::exp(x); }, 0, 1e-6, std::expm1(1e-6));
  check([](double x) { return 1 / x; }, 1, 1e6, std::log(1e6));
}

TEST_CASE("a kink that was not declared is found nearly always") {
  std::mt19937_64 random(7);
  std::uniform_real_distribution<double> place(0.05, 0.95);
  int covered = 0;
  constexpr int trials = 500;
  for (int n = 0; n < trials; ++n) {
    const double kink = place(random);
    const auto f = [kink](double x) { return std::exp(3 * x) + std::abs(x - kink); };
    const double exact = std::expm1(3.0) / 3 + (kink * kink + (1 - kink) * (1 - kink)) / 2;
    const estimate found = integrate(adaptive<>{}, f, {0, 1}, 1e-5).get();
    covered += std::abs(found.value - exact) <= 1e-5 * exact ? 1 : 0;
  }
  CHECK(covered >= 0.99 * trials);
}

TEST_CASE("a declared step is integrated exactly, also by a closed rule") {
  const auto step = [](double x) { return x < 0.3 ? 1.0 : 2.0; };
  CHECK(integrate(simpson{}, step, {0, 0.3, 1}).get().value == test::near(1.7, 1e-14));
}

TEST_CASE("an integral that misses its tolerance says so") {
  const auto root = [](double x) { return std::sqrt(x); };
  const outcome<estimate> fixed = integrate(gauss<8>{}, root, {0, 1}, 1e-8);
  CHECK(fixed.status == status::not_converged);
  CHECK(fixed.result.value().value == test::near(2.0 / 3, 1e-3));
  check_refusal<convergence_error>("not converged", [&] { return fixed.get(); });
  CHECK_FALSE(integrate(adaptive<>{.max_splits = 2}, root, {0, 1}, 1e-8).ok());
}

TEST_CASE("a bad integral is refused") {
  const auto f = [](double x) { return std::log(x); };
  check_refusal<model_error>("not finite at -", [&] {
    return integrate(simpson{}, f, {-1, 1}).get();
  });
  check_refusal<argument_error>("ascending", [&] { return integrate(simpson{}, f, {2, 1}); });
  check_refusal<argument_error>("panels", [&] { return integrate(simpson{0}, f, {1, 2}); });
  check_refusal<argument_error>("tolerance", [&] { return integrate(simpson{}, f, {1, 2}, 0); });
  check_refusal<argument_error>("x^6", [&] { return integrate(boastful_rule{}, f, {1, 2}); });
}
