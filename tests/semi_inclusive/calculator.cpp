#include <cmath>
#include <limits>
#include <random>
#include <string>
#include <vector>

#include <polrad/quadrature/newton_cotes.hpp>

#include "semi_inclusive/support.hpp"

using namespace polrad;
using namespace polrad::test;

TEST_CASE("the errors cover a much tighter run at random points") {
  std::mt19937 engine(7);
  const auto between = [&engine](double low, double high) {
    return low + (high - low) * (static_cast<double>(engine()) + 0.5) / 4294967296.0;
  };
  const std::array beams{beam::fixed_target(electron, 10.6), beam::fixed_target(positron, 27.5),
                         beam::fixed_target(muon, 160), beam::collider(electron, 18, 275)};
  int compared = 0;
  for (int n = 0; n < 120; ++n) {
    const beam& source = beams[engine() % beams.size()];
    const double x = std::exp(between(std::log(2 / source.s()), std::log(0.8)));
    const kinematics lepton = source.at_xy(x, between(0.1, 0.9));
    const double z = between(0.05, 0.95);
    const semi_inclusive_point point = n % 30 == 1 ? above_z(lepton, z) : at_z(lepton, z);
    semi_inclusive_options chosen;
    if (n % 3 == 0) {
      const double angle = detail::sidis::acceptance::born_angle({lepton, 0});
      chosen.min_angle = angle * between(0.1, 1.2);
      chosen.max_angle = *chosen.min_angle + angle * between(0.2, 2);
    }
    const auto kind = static_cast<hadron>(engine() % 10);
    const auto usual = built_in(kind, chosen).evaluate(point);
    if (usual.status == status::unphysical) continue;
    chosen.tolerance = point.integrate_z ? 2e-6 : 1e-7;
    const auto tight = built_in(kind, chosen).evaluate(point);
    INFO("point ", n, ": ", usual.message, tight.message);
    REQUIRE(usual.status != status::not_converged);
    REQUIRE(tight.status == usual.status);
    for (std::size_t k = 0; k < 2; ++k) {
      const estimate gap = usual.result.value().observed[k] - tight.result.value().observed[k];
      CHECK(std::abs(gap.value) <= gap.error);
    }
    ++compared;
  }
  CHECK(compared > 90);
}

TEST_CASE("fixed rules agree with the adaptive one, or say that they fall short") {
  const auto point = at_z(toy_point(0.1, 0.4), 0.3);
  for (const double max_angle : {0.22, std::numbers::pi}) {
    const hadron_calculator rc = toy({.max_angle = max_angle});
    const estimate expected = rc(point).observed[0];
    const estimate closed = rc.with(newton_cotes8{8}).evaluate(point).result.value().observed[0];
    CHECK(std::abs(closed.value - expected.value) <= closed.error + expected.error);
    CHECK(closed.value == near(expected.value, 1e-4));
  }
  const auto coarse = toy({.tolerance = 1e-9}).with(adaptive<>{.max_splits = 0}).evaluate(point);
  CHECK(coarse.status == status::not_converged);
  CHECK(coarse.result.has_value());
}

TEST_CASE("threads change no value, and a bad point spoils no other") {
  const hadron_calculator rc = built_in(hadron::pi_minus);
  std::vector<semi_inclusive_point> points;
  for (const double z : {0.2, 0.4, 1.2, 0.6}) points.push_back(at_z(toy_point(0.2, 0.5), z));
  const auto found = rc.evaluate(points, 3);
  CHECK(found[2].status == status::unphysical);
  for (const std::size_t i : {0U, 1U, 3U}) {
    CHECK(found[i].result.value().observed[1].value == rc(points[i]).observed[1].value);
  }
}

TEST_CASE("the limits of z are those of a hadron that leaves a nucleon behind") {
  const kinematics point = toy_point(0.5, 0.3);
  const double target = point.target_mass();
  const double nu = point.s_x() / (2 * target);
  for (const double mass : {0.13957, 0.938272}) {
    const auto missing_mass = [&](double z) {
      const double along =
          std::sqrt(nu * nu + point.q2()) - std::sqrt(z * z * nu * nu - mass * mass);
      return std::sqrt(std::pow(target + nu - z * nu, 2) - along * along);
    };
    const interval limits = detail::sidis::z_limits(point, mass);
    CHECK(missing_mass(limits.high) == near(target, 1e-9));
    CHECK(limits.low >= mass / nu * (1 - 1e-12));
    CHECK(missing_mass(limits.low * 1.001) > target);
  }
}

TEST_CASE("points outside the limits are refused with their cause") {
  const hadron_calculator rc = built_in(hadron::k_plus);
  const kinematics good = toy_point(0.3, 0.5);
  const auto refused = [&rc](const std::string& words, const semi_inclusive_point& point) {
    check_refusal<kinematics_error>(words, [&] { return rc(point); });
  };
  for (const double z : {-0.1, 0.01, 0.999, 1.0, std::numeric_limits<double>::quiet_NaN()}) {
    refused("outside its limits", at_z(good, z));
  }
  refused("lowest z", above_z(good, -0.1));
  refused("lowest z", above_z(good, 1));
  refused("threshold", at_z(toy_point(0.9, 0.2), 0.5));
  refused("highest y", at_z(good, 0.5).up_to_y(0.4));
  refused("not below its limit", at_z(good, 0.5).up_to_y(1));
}

TEST_CASE("a doubtful point has a warning") {
  const semi_inclusive rc(carbon{}, unpolarized{}, hadron::k_plus, built_in_partons(),
                          models::fragmentation_kretzer_fit(hadron::k_plus));
  const kinematics good = toy_point(0.3, 0.5);
  CHECK(rc(at_z(good, 0.5)).warnings.empty());
  CHECK(rc(at_z(good, 0.95)).warnings.at(0).kind == warning_kind::outside_model_range);
  for (const auto& point :
       {above_z(good, 0.03), at_z(beam::fixed_target(muon, 160).at_xy(0.007, 0.5), 0.5)}) {
    CHECK(rc(point).warnings.at(0).kind == warning_kind::outside_approximation);
  }
}

TEST_CASE("choices that make no sense are refused") {
  check_refusal<argument_error>("tolerance", [] { return toy({.tolerance = 0}); });
  check_refusal<argument_error>("angles", [] { return toy({.min_angle = 0.3, .max_angle = 0.2}); });
  check_refusal<argument_error>("angles", [] { return toy({.max_angle = 12}); });
  check_refusal<argument_error>("parton densities", [] {
    return hadrons(to_runtime(model_set(densities(toy_quarks(1)))), toy_fragmentation());
  });
  check_refusal<argument_error>("longitudinal", [] {
    return hadron_calculator(proton{}, oblique(transverse{}), hadron::pi_plus, toy_partons(),
                             toy_fragmentation());
  });
  check_refusal<argument_error>("another family", [] {
    return semi_inclusive(carbon{}, unpolarized{}, hadron::k_plus, toy_partons(),
                          models::fragmentation_kretzer_fit(hadron::pi_plus));
  });
  const any_partons broken =
      any_partons::of([](double z, double) { return partons{.u = std::sqrt(0.6 - z)}; });
  const auto found = hadrons(toy_partons(), broken).evaluate(at_z(toy_point(0.3, 0.5), 0.4));
  CHECK(found.status == status::model_failure);
  CHECK(found.message.find("fragmentation") != std::string::npos);
}

TEST_CASE("with gives the calculator that its constructor would") {
  const auto point = at_z(toy_point(0.1, 0.4), 0.3);
  const auto value = [&](const hadron_calculator& rc) { return rc(point).observed[0].value; };
  const hadron_calculator plus = built_in(hadron::pi_plus);
  CHECK(value(plus.with(hadron::pi_minus)) == value(built_in(hadron::pi_minus)));
  CHECK(value(plus.with(toy_partons()).with(fragmentation(toy_fragmentation()))) == value(toy({})));
  check_refusal<argument_error>("another family", [&] { return plus.with(hadron::k_plus); });

  const auto fitted = [](hadron kind) {
    return semi_inclusive(proton{}, longitudinal{}, kind, built_in_partons());
  };
  CHECK(fitted(hadron::pi_plus).with(hadron::k_plus)(point).observed[0].value ==
        fitted(hadron::k_plus)(point).observed[0].value);
}
