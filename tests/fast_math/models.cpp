// This folder is compiled with -ffast-math, under which std::isfinite is always true.
#include <bit>
#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

#include <polrad/electroweak.hpp>
#include <polrad/models/tabulated.hpp>
#include <polrad/semi_inclusive.hpp>
#include <polrad/unfolding.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"

using namespace polrad;

namespace {

/// Made at run time, as a model's failure is.
double from_bits(std::uint64_t bits) {
  const volatile std::uint64_t hidden = bits;
  return std::bit_cast<double>(std::uint64_t{hidden});
}
double nan_value() { return from_bits(0x7ff8'0000'0000'0000); }
double infinite_value() { return from_bits(0x7ff0'0000'0000'0000); }

kinematics usual_point() { return beam::fixed_target(electron, 27.6).at_xy(0.1, 0.5); }

template <class Outcome>
void check_failure(const Outcome& found, const std::string& words) {
  INFO(words, " in: ", found.message);
  CHECK(found.status == status::model_failure);
  CHECK(found.message.find(words) != std::string::npos);
}

/// Good at the point, and NaN in its tail.
double fails_in_tail(double x, double /*q2*/) { return 0.3 * std::sqrt(0.5 - x); }

}  // namespace

TEST_CASE("the flag is on") {
#ifdef __FAST_MATH__
  constexpr bool on = true;
#else
  constexpr bool on = false;
#endif
  CHECK(on);
}

TEST_CASE("sound models keep their numbers") {
  const auto rc = test::standard(helium3{});
  const auto r = rc(usual_point());
  CHECK(r.observed.unpolarized().value == test::near(476.2379461, 1e-6));
  CHECK(r.observed.vector().value == test::near(14.00773472, 1e-6));

  // A table leaves the cells along an undeclared step to the model, and marks them with NaN.
  const auto step = [](double x, double /*q2*/) { return x < 0.3 ? 0.2 : 0.4; };
  const auto table = tabulated(step);
  for (const double x : {0.2, 0.2999, 0.3001})
    CHECK(table.evaluate(x, 2.0)[0] == test::near(step(x, 2), 1e-6));
}

TEST_CASE("the inclusive calculator refuses a model that is not finite") {
  const auto rc = test::standard(helium3{});
  const kinematics point = usual_point();
  for (const double bad : {nan_value(), infinite_value()}) {
    const auto everywhere = [bad](double, double) { return bad; };
    const auto of_q2 = [bad](double) { return bad; };
    check_failure(rc.with(f2(everywhere)).evaluate(point), "F2 model");
    check_failure(rc.with(r_ratio(everywhere)).evaluate(point), "R model");
    check_failure(rc.with(a1(everywhere)).evaluate(point), "A1 model");
    check_failure(rc.with(g2(everywhere)).evaluate(point), "g2 model");
    check_failure(rc.with(suppression(of_q2)).evaluate(point), "suppression");
    check_failure(rc.with(vacuum_polarization(of_q2)).evaluate(point), "vacuum");
    check_failure(rc.with(elastic([bad](double) {
                      return form_factors{1, bad};
                    }))
                      .evaluate(point),
                  "elastic");
    check_failure(rc.with(nucleons([bad](double) {
                      return nucleon_form_factors{{1, 2}, {0, bad}};
                    }))
                      .evaluate(point),
                  "nucleon");
  }
  check_failure(rc.with(g1(fails_in_tail)).evaluate(point), "g1 model");
  check_failure(rc.with(g1(tabulated(&fails_in_tail))).evaluate(point), "g1 model");
  check_failure(rc.with(g1(fails_in_tail), g2(models::g2_wandzura_wilczek{})).evaluate(point),
                "g1 model");
}

TEST_CASE("the functions of a batch pass a NaN on") {
  const batch bad = nan_value();
  for (const batch& value : {exp(bad), log(bad), sqrt(bad), atan(bad), pow(bad, 0.7),
                             pow(batch(from_bits(0xbff0'0000'0000'0000)), 0.7)})
    CHECK_FALSE(detail::math::all_finite(value));

  const auto power = vectorized([](auto x, auto /*q2*/) {
    using std::pow;
    return pow(0.5 - x, 0.7);
  });
  check_failure(test::standard(helium3{}).with(g1(power)).evaluate(usual_point()), "g1 model");
}

TEST_CASE("the parton-model calculators refuse a model that is not finite") {
  const auto quarks = [](double x, double q2) {
    return partons{.u = fails_in_tail(x, q2), .d = 0.1};
  };
  const runtime_model_set set = to_runtime(grv94(proton{}));

  const semi_inclusive pions(proton{}, longitudinal{}, hadron::pi_plus, set);
  const semi_inclusive_point point = at_z(usual_point(), 0.3);
  CHECK(pions.evaluate(point).ok());
  check_failure(pions.with(densities(quarks)).evaluate(point), "parton densities");
  check_failure(pions.with(helicities(quarks)).evaluate(point), "helicity densities");
  check_failure(pions.with(fragmentation(quarks)).evaluate(point), "fragmentation");

  const electroweak weak(test::calculator_for(proton{}, set));
  CHECK(weak.evaluate(usual_point()).ok());
  check_failure(weak.with(set.with(densities(quarks))).evaluate(usual_point()), "parton densities");
}

TEST_CASE("integrals, beams and unfolding refuse what is not finite") {
  check_failure(integrate(adaptive<>{}, [](double x) { return fails_in_tail(x, 1); }, {0, 1}),
                "not finite");
  test::check_refusal<kinematics_error>(
      "finite", [] { return beam::fixed_target(electron, infinite_value()); });
  test::check_refusal<kinematics_error>("not finite", [] {
    return from_four_momenta(electron, {5, 0, 0, 5}, {nan_value(), 0, 3, 4}, {0.938, 0, 0, 0});
  });

  const auto rc = test::standard(helium3{});
  const std::vector<measurement> data{{usual_point(), {nan_value(), 0.01}}};
  test::check_refusal<argument_error>("not finite", [&] { return unfold(rc, data); });

  const std::vector<kinematics> points{usual_point()};
  const function_basis basis = function_basis::splines(0.03, 8);
  const response_matrix response(rc, points, {{varied_function::a1, basis}});
  const Eigen::VectorXd bad = Eigen::VectorXd::Constant(basis.size(), nan_value());
  test::check_refusal<argument_error>("finite",
                                      [&] { return response.observed(part::vector, bad); });
}
