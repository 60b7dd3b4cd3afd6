#include <atomic>
#include <cmath>
#include <sstream>
#include <stdexcept>
#include <vector>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/random_points.hpp"

namespace {

using namespace polrad;
using test::check_refusal;
using test::near;

kinematics hermes_point() { return beam::fixed_target(electron, 27.6).at_xy(0.1, 0.5); }

template <model_input... Inputs>
test::calculator<spin::half> proton_with(const Inputs&... inputs) {
  return test::calculator_for(proton{}, to_runtime(polrad20(proton{}).with(inputs...)));
}

static_assert(target_policy<oxygen> && !target_policy<longitudinal>);
static_assert(polarization_policy<unpolarized> && !oriented_polarization<unpolarized> &&
              !polarization_policy<proton>);
static_assert(decltype(inclusive(carbon{}, longitudinal{}))::parts_type::size() == 1);
static_assert(decltype(inclusive(deuteron{}))::parts_type::size() == 1);
static_assert(decltype(inclusive(helium3{}, transverse{}))::parts_type::size() == 2);
static_assert(decltype(inclusive(deuteron{}, normal{}))::parts_type::has(part::tensor));

}  // namespace

TEST_CASE("each contribution can be computed alone") {
  const auto rc = test::standard(deuteron{}, transverse{}, {.tolerance = 1e-7});
  const auto all = rc(hermes_point());
  for (std::size_t k = 0; k < 3; ++k) {
    const double allowed = 2e-7 * test::scale_of(all, k);
    CHECK(rc.born(hermes_point())[k].value == all.born[k].value);
    CHECK(std::abs((rc.inelastic_tail(hermes_point())[k] - all.inelastic[k]).value) <= allowed);
    CHECK(std::abs((rc.elastic_tail(hermes_point())[k] - all.elastic[k]).value) <= allowed);
    CHECK(std::abs((rc.quasielastic_tail(hermes_point())[k] - all.quasielastic[k]).value) <=
          allowed);
  }
}

TEST_CASE("an unpolarized calculation never calls a spin model") {
  const auto rc = inclusive(proton{}).with(
      g1([](double, double) -> double { throw std::logic_error("called"); }));
  CHECK(rc(hermes_point()).observed[0].value ==
        near(test::standard(proton{})(hermes_point()).observed[0].value, 2e-4));
}

TEST_CASE("replacing g1 changes the vector part alone") {
  const auto standard = test::standard(proton{})(hermes_point());
  const auto doubled = proton_with(
      a1([](double x, double q2) { return 2 * models::a1_p1{}(x, q2); }))(hermes_point());
  CHECK(doubled.inelastic.vector().value == near(2 * standard.inelastic.vector().value, 1e-3));
  CHECK(doubled.elastic.vector().value == near(standard.elastic.vector().value, 1e-3));
  CHECK(doubled.observed.unpolarized().value == near(standard.observed.unpolarized().value, 1e-4));
}

TEST_CASE("a declared resonance is found however narrow it is") {
  // A box of unit area in W², whose tail must not depend on its width.
  const auto tail = [](double width) {
    const auto box = [width](double x, double q2) {
      return std::abs(detail::w2_at(x, q2) - 3) < width / 2 ? q2 / width : 0;
    };
    const auto rc = proton_with(f2(box, {.w2_breaks = {3 - width / 2, 3 + width / 2}}));
    return rc.inelastic_tail(hermes_point()).unpolarized().value;
  };
  CHECK(tail(1e-2) > 0);
  CHECK(tail(1e-5) == near(tail(1e-2), 3e-4));
}

TEST_CASE("a point outside a model's range is computed with a warning") {
  const auto zero = [](double, double) { return 0.0; };
  const auto r = proton_with(
      g2(zero, {.name = "mine", .x_range = {0.2, 0.9}, .q2_range = {.low = 1}}))(hermes_point());
  REQUIRE(r.warnings.size() == 1);
  CHECK(r.warnings[0].message ==
        "the point lies outside the range of the g2 model 'mine': 0.2 <= x <= 0.9");
  CHECK(test::standard(proton{})(hermes_point()).warnings.empty());
}

TEST_CASE("threads give the same results in the same order") {
  test::random_points random(5);
  std::vector<kinematics> points;
  points.reserve(41);
  for (int n = 0; n < 40; ++n) points.push_back(random.next());
  points.insert(points.begin() + 7, beam::fixed_target(electron, 2).at_xy(0.5, 0.05));

  const auto rc = test::standard(deuteron{});
  const auto many = rc.evaluate(points, 4);
  REQUIRE(many.size() == points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    REQUIRE(many[i].ok() == (i != 7));
    if (many[i].ok()) CHECK(many[i].result->observed[2].value == rc(points[i]).observed[2].value);
  }
  CHECK(many[7].status == status::unphysical);
}

TEST_CASE("each failure has a status, a message and an exception") {
  const auto check = []<class Error>(const auto& rc, const kinematics& point, status expected,
                                     const char* words, bool kept, const Error& /*type*/) {
    const auto what = rc.evaluate(point);
    CHECK(what.status == expected);
    CHECK(what.message.find(words) != std::string::npos);
    CHECK(what.result.has_value() == kept);
    check_refusal<Error>(words, [&] { return rc(point); });
  };
  const beam slow = beam::fixed_target(electron, 2);
  check(test::standard(proton{}), slow.at_xy(0.5, 0.1), status::unphysical, "pion threshold", false,
        kinematics_error(""));
  check(test::standard(proton{}), slow.at_xy(0.5, 0.148), status::no_born,
        "Born cross section is 0", true, model_error(""));
  // The Born point is fine; the tail reaches the bad region.
  check(proton_with(g1([](double, double q2) { return std::sqrt(q2 - 1); })), hermes_point(),
        status::model_failure, "g1 model gives no finite value", false, model_error(""));
  const test::calculator<spin::half> hasty(proton{}, oblique(longitudinal{}),
                                           to_runtime(polrad20(proton{})), {.max_splits = 1},
                                           {.tolerance = 1e-9});
  check(hasty, hermes_point(), status::not_converged, "not converged", true, convergence_error(""));
  check_refusal<convergence_error>("not converged",
                                   [&] { return hasty.elastic_tail(hermes_point()); });

  const auto throwing =
      proton_with(g2([](double, double) -> double { throw std::out_of_range("off the grid"); }));
  CHECK(throwing.evaluate(hermes_point()).message == "a model threw: off the grid");
}

TEST_CASE("choices that make no sense are refused") {
  const auto rc = test::standard(proton{});
  check_refusal<argument_error>("tolerance",
                                [&] { return rc.with(inclusive_options{.tolerance = 0}); });
  check_refusal<argument_error>("tolerance",
                                [&] { return rc.with(inclusive_options{.tolerance = NAN}); });
  check_refusal<argument_error>("cut",
                                [&] { return rc.with(inclusive_options{.inelasticity_cut = -1}); });
  check_refusal<argument_error>("panels", [&] { return rc.with(adaptive<>{.panels = 0}); });
  check_refusal<argument_error>("does not fit", [&] {
    return test::calculator_for(nucleus<spin::half>{1, 3, 0.936}, rc.models());
  });
  check_refusal<argument_error>("lacks the nucleon form factors", [&] {
    return test::calculator_for(helium3{}, rc.models().with(elastic(models::elastic_mccarthy{})))
        .evaluate(hermes_point());
  });
  check_refusal<kinematics_error>("one nucleon", [&] { return rc(hermes_point().for_mass(2)); });
}

TEST_CASE("an estimate prints its error") {
  std::ostringstream out;
  out << estimate{1.234567, 0.012345} << ' ' << 1.234567;
  CHECK(out.str() == "1.23457 ± 0.012 1.23457");
}

TEST_CASE("D does not depend on the target's polarization") {
  const kinematics point = beam::fixed_target(electron, 27.6).at_xy(0.1, 0.5);
  const runtime_model_set set = to_runtime(polrad20(proton{}));
  const nucleus<spin::zero> spinless{1, 1, constants::nucleon_mass};
  CHECK(test::calculator_for(spinless, set)(point).depolarization ==
        test::near(test::calculator_for(proton{}, set)(point).depolarization, 1e-14));
}
