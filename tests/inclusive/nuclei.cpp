#include <cmath>

#include <polrad/models/nuclear/fermi_gas_response.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/integral.hpp"

namespace {

using namespace polrad;
using test::near;

/// A flat peak of unit area at the nucleon's mass, with a half-width relative to ν.
struct box_response {
  double half_width;

  interval support(double q2) const {
    const double peak = q2 / (2 * constants::nucleon_mass);
    return {peak * (1 - half_width), peak * (1 + half_width)};
  }
  double operator()(double nu, double q2) const {
    const interval range = support(q2);
    return range.contains(nu) ? 1 / (range.high - range.low) : 0;
  }
};

template <model_input... Inputs>
test::calculator<spin::half> helium_with(const inclusive_options& chosen, const Inputs&... inputs) {
  return test::calculator_for(helium3{}, to_runtime(polrad20(helium3{}).with(inputs...)),
                              transverse{}, chosen);
}

}  // namespace

TEST_CASE("the quasi-elastic double integral tends to the peak form as the width goes to zero") {
  const inclusive_options tight{.tolerance = 1e-7};
  for (const kinematics& point : {beam::fixed_target(electron, 5.9).at_xy(0.1, 0.7),
                                  beam::fixed_target(muon, 160).at_xy(0.004, 0.9)}) {
    const auto free =
        helium_with(tight, suppression([](double) { return 1.0; })).quasielastic_tail(point);
    const auto miss = [&](double half_width, std::size_t k) {
      const auto rc = helium_with(tight, quasielastic_response(box_response{half_width}));
      return std::abs(rc.quasielastic_tail(point)[k].value / free[k].value - 1);
    };
    for (const std::size_t k : {0U, 1U}) {
      CHECK(miss(0.1, k) == near(100 * miss(0.01, k), 0.1));
      CHECK(miss(1e-4, k) < 3e-7);
    }

    const auto gas_miss = [&](double momentum) {
      const auto narrow = helium_with({}, suppression(models::suppression_fermi_gas(momentum)));
      const auto broad =
          helium_with({}, quasielastic_response(models::response_fermi_gas(momentum)));
      return std::abs(
          broad.quasielastic_tail(point)[0].value / narrow.quasielastic_tail(point)[0].value - 1);
    };
    CHECK(gas_miss(0.164) > 10 * gas_miss(0.002));
    CHECK(gas_miss(0.002) < 2e-3);
  }
}

TEST_CASE("the Fermi gas response has the area of the Pauli suppression") {
  constexpr double momentum = 0.01;
  const models::response_fermi_gas gas(momentum);
  for (const double u : {0.1, 1.0, 1.9, 3.0, 100.0}) {
    const double q2 = u * u * momentum * momentum;
    const interval range = gas.support(q2);
    const auto shape = [&](double nu) { return gas(nu, q2); };
    CHECK(test::integral(gauss<16>{}, shape, {range.low, gas.kink(q2), range.high}).value ==
          near(models::suppression_fermi_gas(momentum)(q2), 1e-4));
    CHECK(gas(range.high * (1 + 1e-6), q2) == 0);
    CHECK(gas(range.high * (1 - 1e-6), q2) > 0);
  }
}

TEST_CASE("a response that reaches the measured point acts like an inelastic structure function") {
  // Under a cut, both channels see only W′ above the pion threshold.
  const kinematics point = beam::fixed_target(electron, 10.6).at_xq2(0.85, 5);
  const models::response_fermi_gas gas(0.25);
  REQUIRE(gas(point.s_x() / (2 * point.target_mass()), point.q2()) > 0);
  const inclusive_options chosen{.tolerance = 1e-6, .exponentiate = false, .inelasticity_cut = 0.4};

  const double mass = constants::nucleon_mass;
  const auto strength = [&](double x, double q2) {
    return gas(q2 / (2 * mass * x), q2) * mass / 3;
  };
  const auto unit_charge = [](double) { return nucleon_form_factors{{1, 0}, {0, 0}}; };
  const auto as_f2 = [&](double x, double q2) {
    const double eta = q2 / (4 * mass * mass);
    return 2 * strength(x, q2) / (1 + eta) * 2 * eta / x;
  };
  const auto zero = [](double, double) { return 0.0; };
  const auto r = helium_with(chosen, nucleons(unit_charge), quasielastic_response(gas), f2(as_f2),
                             f1(zero), g1(zero))(point);
  CHECK(r.quasielastic[0].value ==
        near((r.born[0] + r.virtual_and_soft[0] + r.inelastic[0]).value, 3e-6));
  CHECK(r.observed[0].value == near(2 * r.quasielastic[0].value, 3e-6));
}

TEST_CASE("a heavy nucleus has its measured charge radius and a finite correction") {
  // Root-mean-square radii in fm.
  for (const auto& [target, radius] :
       {std::pair{nuclide(29, 63), 3.88}, {nuclide(50, 120), 4.65}, {nuclide(82, 208), 5.50}}) {
    const models::elastic_nuclear_charge shape(target.z, target.a);
    CHECK(shape(0).charge == target.z);
    const double slope = (1 - shape(1e-7).charge / target.z) / 1e-7;
    CHECK(std::sqrt(6 * slope) * 0.197327 == near(radius, 0.012));

    const auto r = test::standard(target)(beam::fixed_target(electron, 10.6).at_xy(0.02, 0.8));
    CHECK(r.elastic[0].value > 0);
    CHECK(r.quasielastic[0].value > 0);
  }
}

TEST_CASE("Helm's form factor is the Fourier transform of a sphere with a Gaussian skin") {
  const models::elastic_helm tin(50, 120);
  const double radius = std::sqrt(std::pow(1.23 * std::cbrt(120) - 0.6, 2) +
                                  7 * std::pow(std::numbers::pi * 0.52, 2) / 3 - 4.05);
  for (const double k : {0.03, 0.04, 0.5, 1.4}) {
    const auto shell = [k](double r) { return r * std::sin(k * r) / k; };
    const double sphere =
        3 * test::integral(gauss<16>{2}, shell, {0, radius}).value / std::pow(radius, 3);
    CHECK(tin(std::pow(k * 0.197328, 2)).charge ==
          near(50 * sphere * std::exp(-0.405 * k * k), 1e-11));
  }
}

TEST_CASE("a nuclide gets a mass and a Fermi momentum, or is refused") {
  CHECK(nuclide(8, 16).mass == near(oxygen{}.mass, 1e-3));
  CHECK(models::fermi_momentum(12) == 0.221);
  CHECK(models::fermi_momentum(20) == near(0.230, 1e-12));
  CHECK(models::fermi_momentum(238) == near(0.264, 1e-12));
  test::check_refusal<argument_error>("Z = 63 and A = 29", [] { return nuclide(63, 29); });
  test::check_refusal<argument_error>("helium", [] { return nuclide(1, 3); });
}
