#include <cmath>

#include <polrad/models/sets/polrad20.hpp>
#include <polrad/quadrature/adaptive.hpp>
#include <polrad/quadrature/integrate.hpp>

#include "support/integral.hpp"
#include "support/model_checks.hpp"

using namespace polrad;
using test::check_form_factors;
using test::check_function;
using test::near;

TEST_CASE("NMC's 8-parameter F2 has its check values") {
  check_function(models::f2_nmc8_proton{}, {{0.001, 0.3, 0.15127557},
                                            {0.01, 1, 0.28744741},
                                            {0.1, 5, 0.37246768},
                                            {0.5, 20, 0.1183671},
                                            {0.45, 0.5, 0.29666351},
                                            {0.2, 0.5, 0.29428346}});
  check_function(models::f2_nmc8_deuteron{}, {{0.001, 0.3, 0.14329693},
                                              {0.01, 1, 0.27989241},
                                              {0.1, 5, 0.34372306},
                                              {0.5, 20, 0.089102617},
                                              {0.45, 0.5, 0.26720675},
                                              {0.2, 0.5, 0.26120652}});
  CHECK(models::f2_nmc8_proton{}(0.9, 1) == 0);
}

TEST_CASE("a batch may straddle the regions of a model") {
  const batch x(batch::array_type::LinSpaced(0.01, 0.8));
  const batch protons = models::f2_nmc8_proton{}.evaluate(x, batch(0.6));
  const batch deuterons = models::f2_nmc8_deuteron{}.evaluate(x, batch(0.6));
  for (std::size_t i = 0; i < batch::size; ++i) {
    CHECK(std::abs(protons[i] - models::f2_nmc8_proton{}(x[i], 0.6)) < 1e-14);
    CHECK(std::abs(deuterons[i] - models::f2_nmc8_deuteron{}(x[i], 0.6)) < 1e-14);
  }
}

TEST_CASE("R1990 and the nuclear ratio have their check values") {
  check_function(models::r1990{}, {{0.001, 0.3, 0.22877389},
                                   {0.01, 1, 0.34081831},
                                   {0.1, 5, 0.21570252},
                                   {0.5, 20, 0.042663669},
                                   {0.45, 0.5, 0.23086335}});
  check_function(models::f2_ratio_smirnov(3), {{0.01, 1, 0.99409799}, {0.6, 1, 0.99046909}});
  check_function(models::f2_ratio_smirnov(4), {{0.1, 1, 1.0027764}, {0.3, 1, 0.99924001}});
  check_function(models::f2_ratio_smirnov(12),
                 {{0.01, 1, 0.9184363}, {0.1, 1, 1.016681}, {0.6, 1, 0.92687223}});
  check_function(models::f2_ratio_smirnov(16), {{0.01, 1, 0.90745663}, {0.3, 1, 1.0040381}});
}

TEST_CASE("the A1 fits of polrad20 have their check values") {
  check_function(models::a1_p1{},
                 {{0.001, 1, 0.0037752004}, {0.1, 1, 0.18862381}, {0.7, 1, 0.70419357}});
  check_function(models::a1_d1{},
                 {{0.001, 1, -0.0019789821}, {0.1, 1, 0.060345075}, {0.7, 1, 0.33661072}});
  check_function(models::a1_h1{}, {{0.001, 1, -0.0018008537},
                                   {0.01, 1, -0.011514283},
                                   {0.1, 1, -0.066405131},
                                   {0.7, 1, 0.11153487}});
}

TEST_CASE("the form factors of polrad20 have their check values") {
  check_form_factors(models::elastic_bilenkaya{}, {{0.01, {0.97066857, 2.7097417}},
                                                   {0.5, {0.34464917, 0.96064727}},
                                                   {2, {0.063852986, 0.20712847}}});
  check_form_factors(models::elastic_kobushkin{},
                     {{0, {1, 1.7139611, 25.84}},
                      {0.001, {0.98224963, 1.6828684, 25.280865}},
                      {0.1, {0.27488584, 0.49083843, 7.2543904}},
                      {2, {-0.0012170511, -0.00013104521, 0.0086123311}}});
  check_form_factors(models::elastic_mccarthy{}, {{0.001, {1.969976, -6.2866556}},
                                                  {0.1, {0.50633077, -1.526035}},
                                                  {0.5, {-0.0058460031, -0.023346019}}});
  check_form_factors(
      models::elastic_shell_model(6, 12),
      {{0.001, {6 * 0.97461068}}, {0.05, {6 * 0.24859626}}, {0.1, {6 * 0.035420009}}});
  check_form_factors(models::elastic_shell_model(8, 16),
                     {{0.01, {8 * 0.72837174}}, {0.05, {8 * 0.17062871}}, {0.1, {0}}});
  test::check_refusal<argument_error>("Z <= 8", [] { return models::elastic_shell_model(29, 63); });
}

TEST_CASE("the quasi-elastic suppression has its check values") {
  const models::suppression_stein stein;
  CHECK(stein(0.001) == near(0.03476485, 1e-7));
  CHECK(stein(0.1) == near(0.84456712, 1e-7));
  CHECK(stein(0.5) == near(0.9912892, 1e-7));
  const auto carbon_electric = [](double q2) {
    return models::elastic_bilenkaya{}(q2).charge *
           std::sqrt(6 * models::suppression_fermi_gas(0.221)(q2));
  };
  CHECK(carbon_electric(0.001) == near(0.79934572, 1e-7));
  CHECK(carbon_electric(0.1) == near(1.7565797, 1e-7));
  CHECK(carbon_electric(0.5) == near(0.84421461, 1e-7));
}

TEST_CASE("the vacuum polarization has its check values") {
  const models::vacuum_burkhardt_pietrzyk vacuum;
  CHECK(vacuum(0.01) == near(6.1136403, 1e-7));
  CHECK(vacuum(0.5) == near(12.264762, 1e-7));
  CHECK(vacuum(10) == near(21.843329, 1e-7));
  CHECK(vacuum(100) == near(31.487562, 1e-7));
}

TEST_CASE("a lepton loop equals its Feynman integral on both sides of the series") {
  for (const double q2 : {1e-9, 0.0399, 0.0401, 1.0, 1e4}) {
    const auto loop = [q2](double u) { return 4 * u * (1 - u) * std::log1p(q2 * u * (1 - u)); };
    CHECK(detail::lepton_loop(q2, 1) ==
          near(test::integral(adaptive<>{}, loop, {0, 1}, 1e-11).value, 2e-10));
  }
}
