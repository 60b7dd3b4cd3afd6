// Slips that would otherwise give a wrong number without a word.
#include <algorithm>
#include <cmath>
#include <concepts>

#include <polrad/models/tabulated.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"

namespace slips {

using namespace polrad;
using test::check_refusal;

kinematics point() { return beam::fixed_target(electron, 27.6).at_xy(0.05, 0.8); }

double root_of_x(double x, double /*q2*/) { return std::sqrt(x); }

struct damped : models::a1_p1 {
  double operator()(double x, double q2) const {
    return std::min(q2, 1.0) * a1_p1::evaluate(x, q2);
  }
};

struct two_faced {
  double operator()(double x, double /*q2*/) const { return x; }
  static batch evaluate(const batch& x, const batch& /*q2*/) { return 1.01 * x; }
};

static_assert(!std::same_as<decltype(inclusive(proton{}))::models_type, runtime_model_set>);
static_assert(
    !std::same_as<decltype(inclusive(proton{}, normal{}))::models_type, runtime_model_set>);

TEST_CASE("with keeps the options that it is not given") {
  const auto cut = test::standard(proton{}).with({.inelasticity_cut = 2.0});
  const inclusive_options both = cut.with({.tolerance = 1e-5}).options();
  CHECK(both.inelasticity_cut == 2.0);
  CHECK(both.tolerance == 1e-5);
  CHECK(cut.with({.inelasticity_cut = no_cut})(point()).rc_factor().value ==
        test::standard(proton{})(point()).rc_factor().value);
}

TEST_CASE("a calculator with run-time models keeps its type") {
  test::calculator<spin::half> rc(proton{}, oblique(longitudinal{}), polrad20(proton{}));
  const double usual = rc(point()).born_asymmetry().value;
  rc = rc.with(a1(tabulated(root_of_x)));
  const auto r = rc(point());
  CHECK(r.born_asymmetry().value == test::near(r.depolarization * std::sqrt(0.05), 1e-12));
  rc = rc.with(polrad20(proton{}));
  CHECK(rc(point()).born_asymmetry().value == usual);
}

TEST_CASE("the models of another target are refused") {
  check_refusal<argument_error>("are those of Z = 2 and A = 3",
                                [] { return test::calculator_for(proton{}, polrad20(helium3{})); });
  check_refusal<argument_error>("has Z = 8",
                                [] { return test::calculator_for(oxygen{}, polrad20(carbon{})); });
}

TEST_CASE("degrees of polarization that a result cannot serve are refused") {
  const auto observed = test::standard(proton{})(point()).observed;
  check_refusal<argument_error>("between -1 and 1", [&] { return observed.at({70, 80}); });
  check_refusal<argument_error>("no part", [&] { return observed.at({.tensor = 0.5}); });
}

TEST_CASE("an asymmetry beyond 1 gets a warning") {
  const auto rc = test::standard(proton{});
  CHECK(rc(point()).warnings.empty());
  const auto warnings = rc.with(a1([](double, double) { return 2.0; }))(point()).warnings;
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].kind == warning_kind::negative_cross_section);
}

TEST_CASE("a call that hides a built-in model's is used in the tails too") {
  const auto value = [](const auto& model) {
    return test::standard(proton{}).with(a1(model))(point()).observed_asymmetry().value;
  };
  CHECK(value(damped{}) ==
        test::near(value([](double x, double q2) { return damped{}(x, q2); }), 1e-9));
}

TEST_CASE("a batch form that differs from the plain call is refused") {
  const auto found = test::standard(proton{}).with(a1(two_faced{})).evaluate(point());
  CHECK(found.status == status::model_failure);
  CHECK(found.message.find("g1 or A1") != std::string::npos);
}

TEST_CASE("a model that changes behind a table is refused") {
  double norm = 1;
  const auto changing = [&norm](double x, double /*q2*/) { return norm * std::pow(x, 0.7); };
  const auto rc = test::standard(proton{}).with(a1(changing));
  for (const auto& each :
       {rc.with(g2(models::g2_wandzura_wilczek{})), rc.with(a1(tabulated(changing)))}) {
    CHECK(each.evaluate(point()).ok());
    norm *= 1.01;
    CHECK(each.evaluate(point()).status == status::model_failure);
  }
}

}  // namespace slips
