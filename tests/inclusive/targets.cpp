// The neutron, tritium, and models that are made for a target.
#include <algorithm>
#include <cmath>

#include <polrad/models.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"

namespace composed {

using namespace polrad;
using test::near;

kinematics point() { return beam::fixed_target(electron, 27.6).at_xy(0.3, 0.5); }

template <class Result>
bool warns_of(const Result& r, const std::string& words) {
  return std::any_of(r.warnings.begin(), r.warnings.end(), [&](const warning& each) {
    return each.kind == warning_kind::other_target && each.message.find(words) != std::string::npos;
  });
}

TEST_CASE("a model of another target warns, and composed for the target it does not") {
  const auto rc = test::standard(deuteron{});
  CHECK(rc(point()).warnings.empty());
  CHECK(warns_of(rc.with(f2(models::f2_allm97{}))(point()),
                 "'allm97' describes the proton but the target is the deuteron"));
  CHECK(warns_of(rc.with(a1(models::a1_p1{}))(point()), "A1 model 'p1'"));
  CHECK(warns_of(rc.with(a1(models::a1_nuclear(helium3{})))(point()), "Z = 2 and A = 3"));
  CHECK(warns_of(rc.with(g1(tabulated(models::g1_schaefer_neutron{})))(point()), "the neutron"));
  CHECK(warns_of(rc.with(f2(models::f2_from_partons(proton{}, models::densities_grv94{})))(point()),
                 "the proton"));

  const auto r = rc.with(f2(models::f2_for(deuteron{}, models::f2_allm97{})),
                         a1(models::a1_for(deuteron{}, models::a1_p1{})))(point());
  CHECK(r.warnings.empty());
  CHECK(r.born.unpolarized().value == near(31.92, 2e-4));  // `--f2 allm97` of release 1.0
}

TEST_CASE("f2_for follows isospin, and refuses what it cannot start from") {
  const models::f2_nmc95_proton p;
  const models::f2_nmc95_deuteron d;
  CHECK(models::f2_for(neutron{}, p, d)(0.3, 5) == near(2 * d(0.3, 5) - p(0.3, 5), 1e-14));
  CHECK(models::f2_for(tritium{}, p, d)(0.3, 5) + models::f2_for(helium3{}, p, d)(0.3, 5) ==
        near(2 * d(0.3, 5), 1e-14));
  CHECK(models::f2_for(neutron{}, p)(0.3, 5) ==
        near(p(0.3, 5) * models::f2_ratio_nmc{}(0.3, 5), 1e-14));
  CHECK(models::f2_for(carbon{}, p, d)(0.3, 5) ==
        near(d(0.3, 5) * models::f2_ratio_smirnov(12)(0.3, 5), 1e-14));
  CHECK(models::f2_for(deuteron{}, d)(0.3, 5) == d(0.3, 5));
  test::check_refusal<argument_error>("describes the deuteron",
                                      [&] { return models::f2_for(helium3{}, d); });
  test::check_refusal<argument_error>("must declare",
                                      [&] { return models::f2_for(helium3{}, p, p); });
}

TEST_CASE("a proton and a neutron make a deuteron's continuum, and its quasi-elastic tail") {
  const auto p = test::calculator_for(proton{}, modern(proton{}))(point());
  const auto n = test::calculator_for(neutron{}, modern(neutron{}))(point());
  const auto d = test::calculator_for(deuteron{}, modern(deuteron{})).with(suppression([](double) {
    return 1.0;
  }))(point());
  CHECK((p.born[0].value + n.born[0].value) / 2 == near(d.born[0].value, 1e-12));
  CHECK(std::abs((p.inelastic[0].value + n.inelastic[0].value) / 2 - d.inelastic[0].value) <
        1e-4 * d.born[0].value);
  CHECK(n.quasielastic[0].value == 0);

  const kinematics tail = beam::fixed_target(electron, 27.6).at_xy(0.02, 0.85);
  const auto one = test::calculator_for(proton{}, modern(proton{})).elastic_tail(tail);
  const auto other = test::calculator_for(neutron{}, modern(neutron{})).elastic_tail(tail);
  const auto both = test::calculator_for(deuteron{}, modern(deuteron{}))
                        .with(suppression([](double) { return 1.0; }))
                        .quasielastic_tail(tail);
  CHECK((one[0].value + other[0].value) / 2 == near(both[0].value, 2e-4));
  CHECK(0.925 * (one[1].value + other[1].value) / 2 == near(both[1].value, 2e-4));
}

TEST_CASE("the neutron's F2 from two fits is never negative, and warns in the resonances") {
  const auto rc = test::standard(neutron{});
  for (double x = 0.02; x < 1; x += 0.01) {
    for (const double q2 : {0.1, 0.5, 2.0, 10.0}) CHECK(rc.structure_functions(x, q2).f2 >= 0);
  }
  const auto r = rc(beam::fixed_target(electron, 6).at_xq2(0.4, 1.5));
  REQUIRE_FALSE(r.warnings.empty());
  CHECK(r.warnings[0].message.find("4 <= W2") != std::string::npos);
}

TEST_CASE("tritium has its measured radii and moment, and the asymmetry of one proton") {
  // Amroun et al. (1994): 1.755(86) fm for the charge and 1.840(181) fm for the magnetisation.
  const models::elastic_amroun_tritium g;
  const auto radius = [](double at_zero, double at_step) {
    return 0.197327 * std::sqrt(6e6 * (1 - at_step / at_zero));
  };
  CHECK(g(0).charge == near(1, 1e-5));
  CHECK(g(0).magnetic == near(2.97896 * tritium{}.mass / constants::nucleon_mass, 1e-4));
  CHECK(std::abs(radius(g(0).charge, g(1e-6).charge) - 1.755) < 0.086);
  CHECK(std::abs(radius(g(0).magnetic, g(1e-6).magnetic) - 1.840) < 0.181);

  const auto triton = test::standard(tritium{})(point());
  const auto free = test::standard(proton{})(point());
  CHECK(triton.warnings.empty());
  CHECK(3 * triton.born[1].value == near(0.86 * free.born[1].value, 0.03));
}

}  // namespace composed
