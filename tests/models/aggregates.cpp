// Public structs within structs, written with and without their inner braces.
#include <type_traits>

#include <polrad/electroweak/parameters.hpp>
#include <polrad/models/elastic/rational.hpp>
#include <polrad/unfolding/detail/checks.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-braces"

using namespace polrad;

namespace {

template <class... Values>
concept fills_nucleons = requires(Values... values) {
  nucleon_form_factors{values...};
};

template <class... Values>
concept fills_measurement = requires(kinematics point, Values... values) {
  measurement{point, values...};
};

static_assert(std::is_aggregate_v<nucleon_form_factors>);
static_assert(fills_nucleons<double, double, double, double>);
static_assert(!fills_nucleons<double, double, double, double, double, double>);

// A second asymmetry must not slip into `in_fit`.
static_assert(fills_measurement<double, double, bool, double, double>);
static_assert(!fills_measurement<double, double, double, double>);

}  // namespace

TEST_CASE("every spelling of the nucleons' form factors means the same") {
  const form_factors p{1, 2};
  const form_factors n{3, 4};
  nucleon_form_factors assigned;
  assigned.proton = p;
  assigned.neutron = {3, 4};
  for (const nucleon_form_factors& g :
       {nucleon_form_factors{1, 2, 3, 4}, nucleon_form_factors{{1, 2}, {3, 4}},
        nucleon_form_factors{p, n}, nucleon_form_factors{p, 3, 4},
        nucleon_form_factors{.proton = p, .neutron = {.charge = 3, .magnetic = 4}}, assigned}) {
    const auto& [of_proton, of_neutron] = g;
    const form_factors whole = of_proton;
    CHECK(whole.charge == 1);
    CHECK(whole.magnetic == 2);
    CHECK(whole.quadrupole == 0);
    CHECK(g.proton.quadrupole == 0);
    const auto [charge, magnetic, quadrupole] = of_neutron;
    CHECK(charge == 3);
    CHECK(magnetic == 4);
    CHECK(quadrupole == 0);
  }
  auto& [charge, magnetic, quadrupole] = assigned.neutron;
  magnetic = charge + quadrupole;
  CHECK(assigned.neutron.magnetic == 3);
}

TEST_CASE("four form factors in a row give the quasi-elastic tail of the built-in model") {
  const auto in_a_row = [](double q2) {
    const nucleon_form_factors g = models::nucleons_kelly{}(q2);
    return nucleon_form_factors{g.proton.charge, g.proton.magnetic, g.neutron.charge,
                                g.neutron.magnetic};
  };
  const auto rc = test::standard(helium3{});
  const kinematics point = beam::fixed_target(electron, 27.6).at_xy(0.05, 0.8);
  const auto expected = rc.with(nucleons(models::nucleons_kelly{})).quasielastic_tail(point);
  const auto found = rc.with(nucleons(in_a_row)).quasielastic_tail(point);
  CHECK(found.unpolarized().value == test::near(expected.unpolarized().value, 1e-12));
  CHECK(found.vector().value == test::near(expected.vector().value, 1e-12));
}

TEST_CASE("other structs written flat mean what they look like, or are refused") {
  const model_info info{"name", "citation", 0.01, 0.8, 1, 100};
  CHECK(info.x_range.high == 0.8);
  CHECK(info.q2_range.low == 1);

  const fit_anchor anchor{1, 0.9, 0.1};
  CHECK(anchor.value.error == 0.1);

  // A top mass in the place of the leptons' leaves the other two at zero.
  test::check_refusal<argument_error>("must be positive", [] {
    return detail::checked(electroweak_parameters{91.2, 80.4, 125, 172.6});
  });
}

#pragma GCC diagnostic pop
