#include <cmath>
#include <string>

#include <polrad/kernels/born.hpp>
#include <polrad/kernels/theta.hpp>
#include <polrad/kinematics/lepton.hpp>

#include "support/checks.hpp"
#include "support/theta_reference.hpp"

using namespace polrad;

TEST_CASE("theta equals the Dirac traces in double precision") {
  // The largest errors, of 1e-9, are in θ₇₂ and θ₂₂ where they pass through zero.
  test::check_theta_tables<double>([](const std::string& text) { return std::stod(text); }, 2e-9);
}

TEST_CASE("theta refuses what does not exist") {
  const kinematics point(muon.mass, 1, 50, 0.1, 0.5);
  test::check_refusal<kinematics_error>("outside its limits",
                                        [&] { return theta(point, transverse{}, -0.2); });
  CHECK(theta(point, transverse{}, 0)(1, 4) == 0);
  CHECK_THROWS_AS(theta(point, transverse{}, 0)(0, 1), argument_error);
}

TEST_CASE("the soft limit of every kernel is proportional to its Born factor") {
  const kinematics point(0.3, 1.9, 20, 0.2, 0.6);
  const oblique axis(0.7, 2.1);
  const auto born_factors = detail::born_kernels<2>(detail::frame<double>(point, axis.direction()));
  const theta_values<double> soft = theta(point, axis, 0.4);
  for (int i = 2; i <= 8; ++i) {
    CHECK(soft(i, 1) / soft(1, 1) ==
          test::near(born_factors[static_cast<std::size_t>(i - 1)] / born_factors[0], 1e-12));
  }
}

TEST_CASE("the Born cross section tends to the textbook formulas") {
  constexpr double s = 1e10;
  constexpr double x = 0.2;
  constexpr double y = 0.6;
  const kinematics point(electron.mass, 1, s, x, y);
  const structure_functions sf{0.9, 0.4, 0.3, -0.2, 0.05, 0.03, 0.02, 0.01};
  const double unit = 4 * std::numbers::pi * constants::alpha * constants::alpha *
                      constants::nanobarn / (s * x * x * y * y);
  const double tensor = sf.b1 * x * y * y + sf.b2 * (1 - y);

  const auto along = born(point, longitudinal{}, sf);  // eq. (9)
  CHECK(along.unpolarized() == test::near(unit * (sf.f1 * x * y * y + sf.f2 * (1 - y)), 1e-8));
  CHECK(along.vector() == test::near(-unit * x * y * (2 - y) * sf.g1, 1e-8));
  CHECK(along.tensor() == test::near(-unit * tensor / 3, 1e-8));

  const auto across = born(point, transverse{}, sf);  // eq. (10)
  CHECK(across.vector() ==
        test::near(-2 * unit * x * std::sqrt(x * y * (1 - y) / s) * (y * sf.g1 + 2 * sf.g2), 1e-8));
  CHECK(across.tensor() == test::near(unit * tensor / 6, 1e-8));

  CHECK(along.at({.beam = -0.5, .vector = 0.8, .tensor = -2}) ==
        test::near(along[0] - 0.4 * along[1] - 2 * along[2], 1e-15));
}
