#include <cmath>
#include <initializer_list>

#include <polrad/models/elastic/abbott.hpp>
#include <polrad/models/elastic/amroun.hpp>
#include <polrad/models/elastic/rational.hpp>
#include <polrad/models/elastic/ye.hpp>

#include "support/model_checks.hpp"

using namespace polrad;
using test::check_form_factors;
using test::near;

namespace {

using form_factor_rows = std::initializer_list<test::form_factor_value>;
constexpr double mu_p = detail::proton_moment;
constexpr double mu_n = detail::neutron_moment;

template <class Proton, class Nucleons>
void check_both_nucleons(form_factor_rows of_proton, form_factor_rows of_neutron) {
  check_form_factors(Proton{}, of_proton);
  check_form_factors(vectorized([](const auto& q2) { return Nucleons::evaluate(q2).proton; }),
                     of_proton);
  check_form_factors(vectorized([](const auto& q2) { return Nucleons::evaluate(q2).neutron; }),
                     of_neutron);
}

}  // namespace

TEST_CASE("the nucleon form factors of Kelly, AMT and Ye have their check values") {
  const form_factor_rows kelly_neutron{{0.01, {0.0046508486, mu_n * 0.96604431}},
                                       {0.1, {0.033913686, mu_n * 0.74067377}},
                                       {1, {0.042963413, mu_n * 0.18345474}},
                                       {5, {0.0065640002, mu_n * 0.013833907}}};
  check_both_nucleons<models::elastic_kelly, models::nucleons_kelly>(
      {{0.01, {0.96900365, mu_p * 0.96997618}},
       {0.1, {0.75090631, mu_p * 0.75621502}},
       {1, {0.16478176, mu_p * 0.17871614}},
       {5, {0.0062588618, mu_p * 0.015956392}}},
      kelly_neutron);
  check_both_nucleons<models::elastic_amt, models::nucleons_amt>(
      {{0.01, {0.96799144, mu_p * 0.96934942}},
       {0.1, {0.74656138, mu_p * 0.75343627}},
       {1, {0.16160552, mu_p * 0.180523}},
       {5, {0.0062797336, mu_p * 0.016185906}}},
      kelly_neutron);
  check_both_nucleons<models::elastic_ye, models::nucleons_ye>(
      {{0.01, {0.96828487, mu_p * 0.96996388}},
       {0.1, {0.75372978, mu_p * 0.75829302}},
       {1, {0.15858767, mu_p * 0.18338426}},
       {5, {0.0070046891, mu_p * 0.016252865}}},
      {{0.01, {0.004714043, mu_n * 0.96842544}},
       {0.1, {0.031977341, mu_n * 0.74539331}},
       {1, {0.04229793, mu_n * 0.17807011}},
       {5, {0.008299633, mu_n * 0.014120422}}});
}

TEST_CASE("Abbott's deuteron form factors have their check values") {
  check_form_factors(models::elastic_abbott1{},
                     {{0.01, {0.83887823, 1.477245, 21.045212}},
                      {0.1, {0.2817788, 0.54098606, 7.7904711}},
                      {0.5, {0.009799323, 0.055617696, 0.71881744}},
                      {1.5, {-0.0033898014, 0.0010688198, 0.028499103}}});
  check_form_factors(models::elastic_abbott2{},
                     {{0.01, {0.83934158, 1.4484073, 21.906847}},
                      {0.1, {0.28154927, 0.54441133, 7.6457228}},
                      {0.5, {0.0099148363, 0.05421427, 0.71893527}},
                      {1.5, {-0.0026486806, 0.0010921162, 0.034042353}}});
}

TEST_CASE("Abbott's first form fades out before its pole") {
  const models::elastic_abbott1 g;
  CHECK(g(2 + 1e-9).charge == near(g(2 - 1e-9).charge, 1e-7));
  for (int k = 0; k <= 400; ++k) CHECK(std::abs(g(2 + 0.01 * k).magnetic) < 1e-3);
  CHECK(g(4.4).magnetic == 0);
  CHECK(g(1e5).charge == 0);
}

TEST_CASE("Amroun's helium form factors have their check values") {
  check_form_factors(models::elastic_amroun{}, {{0.001, {2 * 0.98373825, -6.39 * 0.98363727}},
                                                {0.01, {2 * 0.85138231, -6.39 * 0.85049151}},
                                                {0.1, {2 * 0.24922672, -6.39 * 0.25497498}},
                                                {0.5, {2 * -0.0034519764, -6.39 * 0.0048341715}}});
  CHECK(models::elastic_amroun{}(0).charge == near(2, 2e-6));
  CHECK(models::elastic_amroun{}(1e5).charge == 0);
}
