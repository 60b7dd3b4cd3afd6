#include <cmath>

#include <polrad/models/combine.hpp>
#include <polrad/models/detail/evaluate.hpp>
#include <polrad/models/f2/modern.hpp>
#include <polrad/models/r/limits.hpp>
#include <polrad/models/r/modern.hpp>
#include <polrad/models/spin/a1_nuclear.hpp>
#include <polrad/models/spin/schaefer.hpp>

#include "support/model_checks.hpp"

using namespace polrad;
using test::check_function;
using test::near;

TEST_CASE("R1998 has its check values") {
  check_function(models::r1998{}, {{0.001, 0.3, 0.28109943},
                                   {0.01, 1, 0.39775813},
                                   {0.1, 5, 0.18443383},
                                   {0.5, 20, 0.040107146},
                                   {0.45, 0.5, 0.25596379}});
}

TEST_CASE("the two limits of R give the F1 that they are named for") {
  const auto f1_with = [](const auto& r) {
    const model_set set(f2([](double, double) { return 0.3; }), r_ratio(r));
    return detail::structure_functions_at<0>(set, 0.5, 2.0).f1;
  };
  CHECK(f1_with(models::r_callan_gross{}) == near(0.3, 1e-14));
  CHECK(f1_with(models::r_zero{}) == near(0.3 * (1 + detail::nucleon_mass2 / 2), 1e-14));
}

TEST_CASE("the modern R is bounded, has no steps and vanishes at the photon point") {
  const models::r_modern r;
  const auto at = [&r](double w2, double q2) {
    return r(q2 / (q2 + w2 - detail::nucleon_mass2), q2);
  };
  CHECK(r(0.5, 1) == near(models::r_christy_bosted{}(0.5, 1), 1e-14));
  CHECK(r(0.1, 5) == near(models::r1998{}(0.1, 5), 1e-14));
  for (const double w2 : {1.15186, 1.2, 1.5, 2.3, 2.9, 5.0, 6.5, 8.0, 100.0, 1e5}) {
    CAPTURE(w2);
    CHECK(at(w2, 1e-8) < 1e-7);
    for (const double q2 : {1e-8, 0.01, 0.35, 2.0, 8.0, 10.0, 100.0, 1e5}) {
      CAPTURE(q2);
      CHECK((at(w2, q2) > 0 && at(w2, q2) < 1));
      CHECK(at(w2 - 1e-8, q2 * (1 - 1e-8)) == near(at(w2 + 1e-8, q2 * (1 + 1e-8)), 1e-5));
    }
  }
}

TEST_CASE("the other fits of A1 have their check values") {
  check_function(models::a1_p2{}, {{0.001, 1, 0.02087854},
                                   {0.01, 1, 0.0374009},
                                   {0.1, 1, 0.18796626},
                                   {0.3, 1, 0.44471121},
                                   {0.7, 1, 0.74449562}});
  check_function(models::a1_p3(0.7), {{0.001, 1, 0.0079432823},
                                      {0.01, 1, 0.039810717},
                                      {0.1, 1, 0.19952623},
                                      {0.3, 1, 0.43051162},
                                      {0.7, 1, 0.77905591}});
  check_function(models::a1_d2{}, {{0.001, 1, 3.9812657e-6},
                                   {0.01, 1, 0.00031019333},
                                   {0.1, 1, 0.014295516},
                                   {0.3, 1, 0.049715936},
                                   {0.7, 1, 0.10961665}});
  check_function(models::a1_h1{}, {{0.001, 1, -0.0018008537},
                                   {0.01, 1, -0.011514283},
                                   {0.1, 1, -0.066405131},
                                   {0.3, 1, -0.042280916},
                                   {0.7, 1, 0.11153487}});
  check_function(models::a1_h2{}, {{0.001, 1, -0.0092061194},
                                   {0.01, 1, -0.019475672},
                                   {0.1, 1, -0.032836687},
                                   {0.3, 1, -0.029395712},
                                   {0.7, 1, -0.01981866}});
  CHECK(models::a1_p3{}(0.1, 1) == near(std::pow(10, -0.725), 1e-14));
  test::check_refusal<argument_error>("exponent", [] { return models::a1_p3(-1); });
}

TEST_CASE("Schaefer's g1 has its check values") {
  check_function(
      models::g1_schaefer_proton{},
      {{0.01, 1, 0.90635916}, {0.1, 1, 0.36298117}, {0.3, 1, 0.23284544}, {0.6, 1, 0.059955627}});
  check_function(models::g1_schaefer_neutron{}, {{0.01, 10, -0.48103875},
                                                 {0.1, 10, -0.30115435},
                                                 {0.3, 10, -0.029466788},
                                                 {0.6, 10, 0.011401483}});
}

TEST_CASE(
    "Schaefer's g1 follows its parameters, and keeps its asymmetry towards the photon point") {
  // Without dilution, the quarks have the polarizations of SU(6).
  const detail::schaefer_valence<double> quarks(0.3);
  CHECK(0.6 * models::g1_schaefer_proton({.a_u0 = 0})(0.3, 2) ==
        near(4 * quarks.scalar / 9 - 2 * quarks.vector / 27, 1e-13));
  test::check_refusal<argument_error>("not negative",
                                      [] { return models::g1_schaefer_neutron({.a7 = -1}); });

  const auto asymmetry = [](double q2) {
    const double x = q2 / (q2 + 4);
    return 2 * x * models::g1_schaefer_proton{}(x, q2) / models::f2_schaefer_proton{}(x, q2);
  };
  CHECK(asymmetry(1e-8) == near(asymmetry(1), 1e-12));
}

TEST_CASE("a nucleus is made of its protons and neutrons") {
  const auto three = [](double, double) { return 3.0; };
  const auto six = [](double, double) { return 6.0; };
  CHECK(models::nucleon_average(helium3{}, three, six)(0.1, 1) == near(4, 1e-14));
  CHECK(models::g1_nuclear(helium3{}, three, six)(0.1, 1) == near(2 * (0.86 - 0.028), 1e-14));
  CHECK(models::g1_nuclear(deuteron{}, three, six)(0.1, 1) == near(4.5 * 0.925, 1e-14));
  test::check_refusal<argument_error>(
      "A >= 1", [&] { return models::nucleon_average(nucleus<spin::zero>{}, three, six); });

  const models::f2_modern_proton p;
  const models::f2_modern_neutron n;
  const auto polarized = models::g1_nuclear(helium3{}, models::product(p, models::a1_p1{}),
                                            models::product(n, models::a1_neutron{}));
  const double expected = polarized(0.2, 3) / models::nucleon_average(helium3{}, p, n)(0.2, 3);
  check_function(models::a1_nuclear(helium3{}), {{0.2, 3, expected}});
}
