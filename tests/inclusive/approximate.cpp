#include <array>
#include <cmath>

#include <polrad/models/nuclear/fermi_gas_response.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/random_points.hpp"

namespace {

using namespace polrad;
using test::near;

/// One of six functions with a scale of 3.5 GeV², by its place in F₁, F₂, g₁, g₂, b₁, b₂.
runtime_model_set single_function(int which) {
  const auto part = [which](int place) {
    return [place, which](double x, double t) {
      const double l = std::log1p(t / 3.5);
      const double z = 1 - x;
      const std::array shapes{0.4 * std::pow(x, -0.8) * z * (1 + 0.2 * l * (0.4 - x)),
                              std::pow(x, 0.3) * z * (1 + 0.3 * l * (0.3 - x)),
                              0.3 * std::pow(x, -0.2) * z * (1 + 0.25 * l),
                              0.2 * (x - 0.9) * (1 - 0.1 * l),
                              0.1 * (1 + x) * z * (1 + 0.1 * l),
                              0.3 * x * (1 - 0.15 * l)};
      return place == which ? shapes.at(static_cast<std::size_t>(place)) * z * z * t / (t + 3.5)
                            : 0.0;
    };
  };
  return to_runtime(
      model_set(f1(part(0)), f2(part(1)), g1(part(2)), g2(part(3)), b1(part(4)), b2(part(5))));
}

/// The correction without vacuum polarization over (α/π)σ₀, for a target of any mass and no
/// threshold.
double light_target_correction(int which, const spin_direction& axis, double mass, double x,
                               double y, bool approximate) {
  detail::scheme<2> scheme;
  if (approximate) choose(ultrarelativistic{}, scheme);
  const auto problem = detail::make_problem<2>(deuteron{}, axis, single_function(which),
                                               adaptive<>{}, {.tolerance = 1e-8}, scheme);
  const kinematics point(1e-6, mass, 100, x, y);
  detail::site<2> at(problem, point, problem.chosen);
  at.f = {point, axis};
  at.v_max = point.v_elastic() * (1 - 1e-9);
  const structure_functions sf = problem.continuum_at(x, point.q2());
  const auto k = static_cast<std::size_t>(which / 2);
  const double unit =
      detail::alpha_over_pi() * detail::born_level<2>(at.f, detail::born_kernels<2>(at.f), sf)[k];
  detail::goal<3> wanted{0, {1, 1, 1}};
  wanted.absolute[k] = 1e-5 * std::abs(unit);
  const estimate tail = problem.tails.inelastic(at, sf, wanted)[k];
  REQUIRE(tail.error <= wanted.absolute[k]);

  // δ_R^IR + δ_vert up to the cut, moved to this v_max.
  const double delta =
      delta_soft_vertex(point, 1.0) + 2 * detail::soft_strength(point) * std::log(at.v_max);
  return delta + tail.value / unit;
}

constexpr spin_direction spin_along = longitudinal::direction();
constexpr spin_direction spin_across = transverse::direction();

}  // namespace

TEST_CASE("the ultrarelativistic inelastic tail has its reference values") {
  const auto check = [](int which, const spin_direction& axis, double expected) {
    CAPTURE(which);
    CHECK(std::abs(light_target_correction(which, axis, 1e-4, 0.2, 0.7, true) - expected) < 7e-5);
  };
  check(0, spin_along, -25.9711);
  check(1, spin_along, 74.7695);
  check(2, spin_along, 22.0523);
  check(2, spin_across, 61.0928);
  check(3, spin_across, 141.6946);
  check(4, spin_along, 3.4847);
  check(5, spin_along, 220.7677);
}

TEST_CASE(
    "the ultrarelativistic inelastic tail tends to the exact one for each function and axis") {
  for (int which = 0; which < 6; ++which) {
    for (const spin_direction& axis : {spin_along, spin_across}) {
      // On a longitudinal target g₂ has no Born term left to divide by.
      if (which == 3 && axis.transverse == 0) continue;
      INFO("function ", which, ", transverse ", axis.transverse);
      const auto miss = [&](double mass) {
        return std::abs(light_target_correction(which, axis, mass, 0.05, 0.85, true) /
                            light_target_correction(which, axis, mass, 0.05, 0.85, false) -
                        1);
      };
      const double light = miss(1e-3);
      CHECK(light < 1e-5);
      CHECK(miss(0.5) > 10 * light);
    }
  }
}

TEST_CASE("the t-peak tends to the exact elastic tail for every spin and part") {
  const auto check = [](const auto& target, const auto& axis) {
    const auto rc = test::standard(target, axis, {.tolerance = 1e-7});
    for (const auto& [energy, allowed] : {std::pair{1e5, 2e-3}, {1e9, 1e-6}}) {
      const kinematics point = beam::fixed_target(electron, energy).at_xy(0.1, 0.7);
      const auto exact = rc.elastic_tail(point) + rc.quasielastic_tail(point);
      const auto peak = rc.with(ultrarelativistic{});
      const auto approximate = peak.elastic_tail(point) + peak.quasielastic_tail(point);
      for (std::size_t k = 0; k < exact.size(); ++k)
        CHECK(approximate[k].value == near(exact[k].value, allowed));
    }
  };
  check(proton{}, longitudinal{});
  check(proton{}, transverse{});
  check(deuteron{}, longitudinal{});
  check(deuteron{}, transverse{});
  check(helium3{}, transverse{});
  check(carbon{}, longitudinal{});
}

TEST_CASE("both methods agree for 200 GeV electrons on protons, also under a cut") {
  const kinematics point = beam::fixed_target(electron, 200).at_xy(0.1, 0.5);
  for (const double cut : {no_cut, 50.0, 0.5}) {
    const auto rc =
        test::standard(proton{}, longitudinal{},
                       {.exponentiate = false, .only_inelastic = true, .inelasticity_cut = cut});
    const auto exact = rc(point);
    const auto approximate = rc.with(ultrarelativistic{})(point);
    CHECK(approximate.warnings.empty());
    for (const std::size_t k : {0U, 1U}) {
      CHECK(std::abs((approximate.observed[k] - exact.observed[k]).value) <
            0.002 * std::abs(exact.born[k].value));
    }
  }
}

TEST_CASE("the approximation warns where it does not hold") {
  const auto rc = test::standard(proton{}).with(ultrarelativistic{});
  const auto hermes = rc(beam::fixed_target(electron, 27.6).at_xy(0.01, 0.5));
  REQUIRE(hermes.warnings.size() == 1);
  CHECK(hermes.warnings[0].message.find("lack their s and p peaks") != std::string::npos);

  test::random_points points(6);
  int quiet = 0;
  int wrong = 0;
  while (quiet < 60) {
    const kinematics point = points.next();
    if (point.s_x() < 15) continue;  // always a warning, and a slow one
    const auto found = rc.with(inclusive_options{.tolerance = 1e-3})(point);
    if (!found.warnings.empty()) continue;
    const auto exact = rc.with(polrad::exact{})(point);
    ++quiet;
    for (const std::size_t k : {0U, 1U}) {
      wrong +=
          std::abs((found.observed[k] - exact.observed[k]).value) > 0.01 * test::scale_of(exact, k)
              ? 1
              : 0;
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("a method survives a change of models and options, and refuses a broad peak") {
  const kinematics point = beam::fixed_target(electron, 10.6).at_xy(0.1, 0.5);
  const auto rc = test::standard(carbon{}).with(ultrarelativistic{});
  CHECK(rc.with(inclusive_options{}).with(adaptive<>{}).elastic_tail(point)[0].value ==
        rc.elastic_tail(point)[0].value);

  const auto broad = test::calculator_for(
      carbon{},
      to_runtime(rc.models().with(quasielastic_response(models::response_fermi_gas(0.2)))));
  test::check_refusal<argument_error>(
      "ultrarelativistic method takes the quasi-elastic peak as narrow",
      [&] { return broad.with(ultrarelativistic{}); });
  test::check_refusal<argument_error>("second order takes the quasi-elastic peak as narrow",
                                      [&] { return broad.with(second_order{}); });
}
