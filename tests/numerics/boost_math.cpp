// The rule that comes from Boost.Math, and the library's own numerics against Boost's.
#include <array>
#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/special_functions/legendre.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include <polrad/numerics/detail/root.hpp>
#include <polrad/quadrature/adaptive.hpp>
#include <polrad/quadrature/gauss_kronrod.hpp>
#include <polrad/quadrature/integrate.hpp>
#include <polrad/unfolding/detail/functions.hpp>

#include "support/checks.hpp"

using namespace polrad;

static_assert(quadrature_policy<gauss_kronrod<15>> &&
              quadrature_policy<adaptive<gauss_kronrod<21>>>);

TEST_CASE_TEMPLATE("a Gauss-Kronrod rule has its degree and holds a Gauss rule", Rule,
                   gauss_kronrod<5>, gauss_kronrod<7>, gauss_kronrod<11>, gauss_kronrod<15>,
                   gauss_kronrod<21>, gauss_kronrod<31>, gauss_kronrod<41>, gauss_kronrod<51>,
                   gauss_kronrod<61>) {
  const auto x = Rule::nodes();
  const auto w = Rule::weights();
  const auto integral_of_legendre = [&](int order) {
    double sum = 0;
    for (std::size_t k = 0; k < x.size(); ++k) sum += w[k] * boost::math::legendre_p(order, x[k]);
    return sum;
  };
  CHECK(integral_of_legendre(0) == test::near(2, 1e-14));
  for (int n = 1; n <= Rule::degree; ++n) CHECK(std::abs(integral_of_legendre(n)) < 1e-14);
  CHECK(std::abs(integral_of_legendre(Rule::degree + 1)) > 1e-6);

  const std::size_t embedded = x.size() / 2;
  for (std::size_t k = 0; k < embedded; ++k)
    CHECK(std::abs(x[2 * k + 1] - detail::gauss_node(embedded, k).position) < 1e-15);
}

TEST_CASE_TEMPLATE("an adaptive Gauss-Kronrod rule meets its tolerance on any width", Rule,
                   gauss_kronrod<7>, gauss_kronrod<15>, gauss_kronrod<21>, gauss_kronrod<61>) {
  const auto calls_for = [](auto f, double low, double high, double exact) {
    int calls = 0;
    const auto counted = [&](double x) {
      ++calls;
      return f(x);
    };
    const estimate found = integrate(adaptive<Rule>{}, counted, {low, high}, 1e-9).get();
    CHECK(found.error <= 1e-9 * std::abs(found.value));
    CHECK(std::abs(found.value - exact) <= found.error);
    return calls;
  };
  calls_for([](double x) { return std::sqrt(x); }, 0, 1, 2.0 / 3);
  calls_for([](double x) { return 1 / (1e-6 + x * x); }, -1, 2,
            1e3 * (std::atan(1e3) + std::atan(2e3)));
  calls_for([](double x) { return 1 / x; }, 1, 1e6, std::log(1e6));
  CHECK(calls_for([](double x) { return std::exp(x); }, 0, 1e-6, std::expm1(1e-6)) ==
        std::ssize(Rule::nodes()));
}

TEST_CASE_TEMPLATE("the Gauss nodes and weights are Boost's", Rule, gauss<5>, gauss<8>, gauss<15>,
                   gauss<16>, gauss<30>, gauss<64>) {
  constexpr std::size_t count = detail::node_count<Rule>;
  using reference = boost::math::quadrature::gauss<long double, count>;
  const auto x = Rule::nodes();
  const auto w = Rule::weights();
  for (std::size_t k = 0; k < count; ++k) {
    const bool upper = k >= count / 2;
    const std::size_t listed = (upper ? k : count - 1 - k) - count / 2;
    CHECK(std::abs(x[k] - (upper ? 1 : -1) * reference::abscissa()[listed]) < 3e-16);
    CHECK(std::abs(w[k] - reference::weights()[listed]) < 1e-15);
  }
}

TEST_CASE("the Legendre polynomials are Boost's") {
  for (const double x : {-1.0, -0.83, 0.0, 0.31, 0.999}) {
    const std::array<double, 16> p = detail::legendre<16>(x);
    for (int n = 0; n < 16; ++n) CHECK(std::abs(p[n] - boost::math::legendre_p(n, x)) < 1e-14);
  }
}

TEST_CASE("the root finder agrees with Boost's, and stops at an end if there is no root") {
  for (const double bend : {0.0, 0.01, 1.0, 30.0}) {
    const auto f = [bend](double x) {
      return x + bend * std::sqrt(0.1 + x * x * x) - 0.4 * (1 + bend);
    };
    std::uintmax_t steps = 100;
    const auto [low, high] = boost::math::tools::toms748_solve(
        f, 0.0, 5.0, boost::math::tools::eps_tolerance<double>(), steps);
    CHECK(detail::rising_root(f, 0, 5) == test::near((low + high) / 2, 1e-13));
    CHECK(detail::rising_root(f, 2, 5) == 2);
    CHECK(detail::rising_root(f, 0, 0.1) == 0.1);
  }
}

TEST_CASE("Lambert's function inverts the variable of the splines") {
  for (const double x : {1e-12, 1e-6, 1e-3, 0.04, 0.3, 0.9, 1.0})
    CHECK(detail::unstretched(detail::stretched(x)) == test::near(x, 1e-14));
}
