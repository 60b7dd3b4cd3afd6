#include <cmath>
#include <numbers>
#include <tuple>

#include <polrad/models/sets/world.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/integral.hpp"

namespace polrad::test::resummation {

const inclusive_options resummed{.tolerance = 1e-6, .resum = true};

TEST_CASE("with resummation the cross section never falls as the cut is loosened") {
  const kinematics point = beam::fixed_target(electron, 10550).at_xq2(0.3, 100);
  const auto at_cut = [&](bool resum, double cut) {
    return standard(proton{}, longitudinal{},
                    {.tolerance = 1e-6, .inelasticity_cut = cut, .resum = resum})(point)
        .rc_factor()
        .value;
  };
  CHECK(at_cut(false, 232) < at_cut(false, 186) - 1e-3);
  double before = 0;
  for (const double cut : {1e-4, 0.1, 10.0, 100.0, 186.0, 210.0, 232.0, no_cut}) {
    CHECK(at_cut(true, cut) >= before);
    before = at_cut(true, cut);
  }
}

TEST_CASE("the resummed cross section is the spectrum of the lowest order, weighted with E(v)") {
  const kinematics point = beam::fixed_target(electron, 10.6).at_xy(0.2, 0.6);
  const auto rc = standard(proton{}, transverse{}, {.tolerance = 1e-8, .only_inelastic = true});
  const double strength = constants::alpha / std::numbers::pi;
  const auto factor = [&](double v) {
    return (1 +
            strength * (delta_v(point, models::vacuum_burkhardt_pietrzyk{}) - delta_inf(point))) *
           std::exp(strength * delta_inf(point, v));
  };
  const double v_max = point.w2() - constants::pion_threshold;
  const double v_min = 1e-5;
  const double beta = std::log(factor(2 * v_min) / factor(v_min)) / std::log(2);
  for (std::size_t k = 0; k < 2; ++k) {
    // By parts, with the first order below a cut.
    const auto below = [&](double v) {
      return rc.with(inclusive_options{.exponentiate = false, .inelasticity_cut = v})
          .evaluate(point)
          .result->observed[k]
          .value;
    };
    const double sum = factor(v_min) * rc.born(point)[k].value + factor(v_max) * below(v_max) -
                       factor(v_min) * below(v_min) -
                       integral(gauss<8>{},
                                [&](double log_v) {
                                  return beta * factor(std::exp(log_v)) * below(std::exp(log_v));
                                },
                                {std::log(v_min), -4, 0, 1.5, 2, std::log(v_max)})
                           .value;
    CHECK(rc.with(resummed)(point).observed[k].value == near(sum, 2e-5));
  }
}

TEST_CASE("resummation anticipates the second order, and with it counts nothing twice") {
  const auto rc = calculator_for(deuteron{}, to_runtime(modern(deuteron{})), longitudinal{},
                                 {.tolerance = 1e-4});
  for (const auto& [energy, x, y] :
       {std::tuple{27.6, 0.6, 0.2}, {27.6, 0.2, 0.5}, {10.6, 0.3, 0.6}, {5.7, 0.1, 0.7}}) {
    const kinematics point = beam::fixed_target(electron, energy).at_xy(x, y);
    const auto both = rc.with(inclusive_options{.resum = true}).with(second_order{})(point);
    const auto second = rc.with(second_order{})(point);
    const auto summed = rc.with(inclusive_options{.resum = true})(point);
    for (std::size_t k = 0; k < 2; ++k) {
      CHECK(both.observed[k].value == near(second.observed[k].value, 2e-3));
      CHECK(summed.observed[k].value == near(second.observed[k].value, 8e-3));
      CHECK(std::abs(summed.inelastic[k].value - second.inelastic[k].value) <
            1e-4 * scale_of(second, k));
    }
  }
}

TEST_CASE("on the steep slopes of a nucleus the second order adds little to the resummed first") {
  const auto rc = calculator_for(carbon{}, to_runtime(world(carbon{})));
  for (const double x : {0.6, 1.0, 1.5}) {
    const kinematics point = beam::fixed_target(electron, 5.7).on(carbon{}).at_xy(x, 0.2);
    const double second = rc.with(second_order{})(point).rc_factor().value;
    CHECK(rc(point).rc_factor().value == near(second, 3e-3));
    CHECK(rc.with(second_order{})
              .with(inclusive_options{.exponentiate = false})(point)
              .rc_factor()
              .value == near(second, 6e-3));
  }
}

TEST_CASE("resummation is refused where it has no meaning") {
  const auto rc = standard(proton{}, longitudinal{}, resummed);
  check_refusal<argument_error>("exponentiation",
                                [&] { return rc.with(inclusive_options{.exponentiate = false}); });
  check_refusal<argument_error>("exact method", [&] { return rc.with(ultrarelativistic{}); });
}

}  // namespace polrad::test::resummation
