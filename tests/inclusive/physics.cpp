#include <cmath>
#include <random>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/integral.hpp"
#include "support/toy_models.hpp"

using namespace polrad;
using test::near;

TEST_CASE("the tensor part is traceless in every tail, also at a collider") {
  const runtime_model_set set =
      to_runtime(polrad20(deuteron{})
                     .with(b1([](double x, double q2) { return test::toy_values(x, q2).b1; }),
                           b3([](double x, double q2) { return test::toy_values(x, q2).b3; })));
  for (const kinematics& point : {beam::fixed_target(muon, 6).at_xy(0.05, 0.7),
                                  beam::collider(electron, 27.5, 920).at_xy(1e-4, 0.5),
                                  beam::collider(electron, 18, 137).at_xy(1e-6, 0.9)}) {
    const auto at = [&](const auto& axis) {
      return test::calculator_for(deuteron{}, set, axis, {.tolerance = 1e-7})(point);
    };
    const auto along = at(longitudinal{});
    const auto across = at(transverse{});
    const auto up = at(normal{});
    const double allowed = 2e-7 * test::scale_of(along, 2);
    CHECK(std::abs(along.elastic.tensor().value) > 1e3 * allowed);
    CHECK(std::abs((along.elastic[2] + across.elastic[2] + up.elastic[2]).value) < allowed);
    CHECK(std::abs((along.inelastic[2] + across.inelastic[2] + up.inelastic[2]).value) < allowed);
    CHECK(up.observed.vector().value == 0);
  }
}

TEST_CASE("the vector part is linear in the spin direction") {
  const kinematics point = beam::fixed_target(electron, 5.9).at_xy(0.2, 0.6);
  const auto at = [&](const auto& axis) {
    return test::standard(helium3{}, axis, {.tolerance = 1e-7})(point).observed.vector().value;
  };
  CHECK(at(oblique(1.1, 2.5)) ==
        near(std::cos(1.1) * at(longitudinal{}) + std::sin(1.1) * std::cos(2.5) * at(transverse{}),
             1e-6));
}

TEST_CASE("opening the inelasticity cut adds just the hard emission in between") {
  const kinematics point = beam::fixed_target(muon, 6).at_xy(0.1, 0.6);
  constexpr double low = 0.5;
  constexpr double high = 4;
  const auto observed = [&](double cut) {
    const inclusive_options chosen{
        .tolerance = 1e-9, .exponentiate = false, .only_inelastic = true, .inelasticity_cut = cut};
    return test::calculator_for(proton{}, test::toy_models(), transverse{}, chosen)(point).observed;
  };

  // Eq. (13) with no subtraction, as a plain double integral; i = 1, 2 or 3, 4.
  const auto hard = [&](int first) {
    const auto over_v = [&](double tau) {
      const theta_values<double> kernel = theta(point, transverse{}, tau);
      const auto integrand = [&](double r) {
        const double t = point.q2() + r * tau;
        const structure_functions sf = test::toy_values(t / (point.s_x() - r), t);
        const double epsilon = 2 * std::pow(point.target_mass(), 2) / (point.s_x() - r);
        const std::array hadron{sf.f1, epsilon * sf.f2, epsilon * (sf.g1 + sf.g2),
                                epsilon * epsilon * sf.g2};
        double sum = 0;
        for (const int i : {first, first + 1}) {
          for (int j = 1; j <= 5; ++j) {
            sum += kernel(i, j) * std::pow(r, j - 2) * hadron[static_cast<std::size_t>(i - 1)];
          }
        }
        return sum / (t * t);
      };
      return test::integral(gauss<16>{2}, integrand, {low / (1 + tau), high / (1 + tau)}).value;
    };
    const std::vector edges{point.tau_min(), -point.q2() / point.s(), point.q2() / point.s_final(),
                            point.tau_max()};
    return -std::pow(constants::alpha, 3) * constants::nanobarn * point.s() * point.s_x() /
           point.lambda_s() * test::integral(adaptive<>{}, over_v, edges).value;
  };
  CHECK((observed(high)[0] - observed(low)[0]).value == near(hard(1), 1e-6));
  CHECK((observed(high)[1] - observed(low)[1]).value == near(hard(3), 1e-6));
}

TEST_CASE("a cut below the elastic peak removes its tails, and a wide one nothing") {
  const kinematics point = beam::fixed_target(electron, 10.6).at_xy(0.05, 0.8);
  const auto with_cut = [&](double cut) {
    return test::standard(deuteron{}, longitudinal{}, {.inelasticity_cut = cut})(point);
  };
  const auto open = with_cut(no_cut);
  const auto between = with_cut(point.v_elastic() - 0.1);
  CHECK(between.elastic[0].value == 0);
  CHECK(between.quasielastic[0].value == 0);
  CHECK(between.inelastic[0].value == near(open.inelastic[0].value, 1e-3));
  CHECK(with_cut(1e3).observed[0].value == open.observed[0].value);
}

TEST_CASE("exponentiation follows eq. 21, and keeps a tight cut positive") {
  const kinematics point = beam::fixed_target(electron, 27.6).at_xy(0.05, 0.75);
  const auto plain = test::standard(proton{}, longitudinal{}, {.exponentiate = false})(point);
  CHECK(
      plain.observed[1].value ==
      near(
          (plain.born[1] + plain.virtual_and_soft[1] + plain.inelastic[1] + plain.elastic[1]).value,
          1e-13));

  const double a = constants::alpha / std::numbers::pi;
  const double t_r = a * (std::log(point.q2() / std::pow(electron.mass, 2)) - 1);
  const double soft = t_r * std::log(std::pow(point.w2() - 1.151857, 2) /
                                     ((point.s() - point.q2()) * (point.s_final() + point.q2())));
  const double expected =
      std::exp(soft) * (1 + a * delta_v(point, models::vacuum_burkhardt_pietrzyk{}) - soft) *
          plain.born[0].value +
      plain.inelastic[0].value +
      std::pow(std::pow(0.75 * 0.95, 2) / (1 - 0.05 * 0.75), t_r) * plain.elastic[0].value;
  CHECK(test::standard(proton{})(point).observed[0].value == near(expected, 1e-7));

  const auto tight = [&](bool exponentiate) {
    const inclusive_options chosen{.exponentiate = exponentiate, .inelasticity_cut = 1e-8};
    return test::standard(proton{}, longitudinal{}, chosen)(point);
  };
  CHECK(tight(false).rc_factor().value < 0);
  CHECK(tight(false).warnings.at(0).kind == warning_kind::negative_cross_section);
  CHECK(tight(true).rc_factor().value > 0);
}

TEST_CASE("the Born asymmetry over the depolarization is A1") {
  const auto r = test::standard(proton{})(beam::fixed_target(muon, 6).at_xy(0.3, 0.4));
  CHECK(r.born_asymmetry().value / r.depolarization == near(0.42905669, 1e-7));

  const kinematics far = beam::fixed_target(electron, 1e6).at_xy(0.1, 0.5);
  const double ratio = models::r1990{}(far.x(), far.q2());
  CHECK(test::standard(proton{}, transverse{})(far).depolarization ==
        near(0.75 / (0.25 + 1 + ratio), 1e-6));
}
