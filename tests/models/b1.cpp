#include <array>
#include <cmath>

#include <polrad/models/spin/b1_hermes.hpp>
#include <polrad/models/spin/b1_khan_hoodbhoy.hpp>

#include "support/csv_table.hpp"
#include "support/model_checks.hpp"
#include "support/shared_data.hpp"

using namespace polrad;
using test::near;

TEST_CASE("b1_hermes describes the HERMES points") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const test::csv_table table(
      test::file_text(test::shared_data("kinematics/hermes_deuteron_b1.csv")));
  REQUIRE(table.rows.size() == 6);
  double chi2 = 0;
  double chi2_of_zero = 0;
  for (const auto& row : table.rows) {
    const double error = std::hypot(row.number("b1_stat"), row.number("b1_syst"));
    const double found = models::b1_hermes{}(row.number("x"), row.number("Q2"));
    chi2 += std::pow((found - row.number("b1")) / error, 2);
    chi2_of_zero += std::pow(row.number("b1") / error, 2);
  }
  INFO("chi2 = ", chi2, "; of b1 = 0: ", chi2_of_zero);
  CHECK(chi2 < 6);
  CHECK(chi2_of_zero > 18);
}

TEST_CASE("Khan and Hoodbhoy's b1 follows their figure, and its integral vanishes") {
  const models::b1_khan_hoodbhoy convolution;
  // 1e4 b₁ of the whole deuteron, read from their Fig. 2. Their partons were not GRV94.
  constexpr std::array<std::array<double, 2>, 7> figure{{{0.1, 0.32},
                                                         {0.2, 0.63},
                                                         {0.36, 1.01},
                                                         {0.5, 0.53},
                                                         {0.6, -0.26},
                                                         {0.79, -1.32},
                                                         {0.9, -0.82}}};
  for (const auto& [x, value] : figure) {
    CHECK(std::abs(2e4 * convolution(x, 10) - value) < 0.2);
  }

  double sum = 0;
  double size = 0;
  for (int i = 0; i < 4000; ++i) {
    const double value = convolution((i + 0.5) / 4000, 10);
    sum += value;
    size += std::abs(value);
  }
  CHECK(std::abs(sum) < 1e-3 * size);
}

TEST_CASE("b1 stays finite for real photons") {
  const auto check = [](const auto& source) {
    const auto at = [&](double q2) { return source(q2 / (q2 + 9), q2); };
    CHECK(at(1e-7) == near(at(1e-10), 1e-5));
    CHECK(at(1e-7) != 0);
    CHECK(at(0.5 - 1e-9) == near(at(0.5 + 1e-9), 1e-6));
    CHECK(std::abs(source(1, 3)) < 1e-9);
    test::check_function(source, {{0.1, 0.01, source(0.1, 0.01)}, {0.4, 3, source(0.4, 3)}});
  };
  check(models::b1_hermes{});
  check(models::b1_khan_hoodbhoy{});
}
