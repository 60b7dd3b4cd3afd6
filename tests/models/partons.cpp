#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <vector>

#include <polrad/models/detail/evaluate.hpp>
#include <polrad/models/f2/allm.hpp>
#include <polrad/models/partons/grv92.hpp>
#include <polrad/models/sets/grv94.hpp>

#include "support/model_checks.hpp"

using namespace polrad;
using test::near;

namespace {

constexpr std::array<std::array<double, 2>, 5> parton_check_points{
    {{0.001, 2}, {0.02, 1}, {0.1, 4}, {0.33, 12}, {0.72, 500}}};

/// Checks the plain and the batch form. `columns` picks the table's combinations.
template <class Model, std::size_t N, class Columns>
void check_parton_table(const Model& source, const std::array<std::array<double, N>, 5>& table,
                        const Columns& columns) {
  for (std::size_t i = 0; i < table.size(); ++i) {
    const auto [x, q2] = parton_check_points[i];
    const auto one = columns(source(x, q2));
    const auto many = columns(source.evaluate(batch(x), batch(q2)));
    for (std::size_t k = 0; k < N; ++k) {
      INFO("row ", i, " column ", k);
      CHECK(std::abs(one[k] - table[i][k]) <= test::check_digits * table[i][k]);
      CHECK(std::abs(many[k][1] - table[i][k]) <= test::check_digits * table[i][k]);
    }
  }
}

/// ∫ dx/x from 1e-16 to 1, by the midpoint rule in ln x.
double parton_moment(const std::function<double(double)>& f) {
  constexpr int steps = 4000;
  const double width = std::log(1e16) / steps;
  double sum = 0;
  for (int i = 0; i < steps; ++i) sum += f(std::exp(-(i + 0.5) * width));
  return sum * width;
}

}  // namespace

TEST_CASE("GRV94 has its check values") {
  check_parton_table<models::densities_grv94, 6>(
      {},
      {{{0.049936682, 0.036936786, 0.0062445072, 0.5965331, 0.20394071, 10.94107},
        {0.21332061, 0.12117565, 0.022703888, 0.40980031, 0.039820081, 2.2719064},
        {0.49293148, 0.24744567, 0.049768392, 0.26921696, 0.033091872, 1.1020336},
        {0.49801415, 0.16160568, 0.013032562, 0.031906207, 0.0072792413, 0.19776901},
        {0.021827033, 0.00274214, 5.6398463e-6, 4.7722213e-5, 2.6547868e-5, 0.00045524395}}},
      [](const auto& p) {
        return std::array{p.u - p.ubar, p.d - p.dbar, p.dbar - p.ubar, p.ubar + p.dbar, p.s, p.g};
      });
}

TEST_CASE("GRV92 has its check values") {
  check_parton_table<models::densities_grv92, 7>(
      {},
      {{{0.066387635, 0.026369604, 0.25307366, 0.17772431, 0, 0, 10.032801},
        {0.17458488, 0.12502134, 0.16470167, 0.037840438, 0, 0, 2.2070059},
        {0.4542412, 0.27818006, 0.098819506, 0.037563427, 0.0065374004, 0, 1.1940884},
        {0.47334541, 0.17198733, 0.011421419, 0.0093871469, 0.001973263, 0, 0.23795958},
        {0.022120217, 0.0028903511, 2.7126051e-5, 4.6572369e-5, 9.6248018e-6, 3.2330818e-6,
         0.00061188114}}},
      [](const auto& p) {
        return std::array{p.u - p.ubar, p.d - p.dbar, p.ubar, p.s, p.c, p.b, p.g};
      });
}

TEST_CASE("GRV94 holds three valence quarks and all of the momentum") {
  const models::densities_grv94 grv;
  for (const double q2 : {1.0, 10.0, 1e3}) {
    const double up = parton_moment([&](double x) { return grv(x, q2).u - grv(x, q2).ubar; });
    const double down = parton_moment([&](double x) { return grv(x, q2).d - grv(x, q2).dbar; });
    const double momentum = parton_moment([&](double x) {
      const partons p = grv(x, q2);
      return x * (p.u + p.ubar + p.d + p.dbar + p.s + p.sbar + p.g);
    });
    CHECK(up == near(2, 0.005));
    CHECK(down == near(1, 0.005));
    CHECK(momentum == near(1, 0.005));
  }
}

TEST_CASE("the fit to GRSV96 never exceeds GRV94, and both are finite everywhere") {
  for (const double q2 : {1e-8, 0.25, 0.4, 1.0, 10.0, 1e3, 1e5, 1e9}) {
    for (int i = 0; i <= 200; ++i) {
      const double x = i <= 100 ? 0.1 * std::pow(1e-8, 1 - i / 100.0) : 0.1 + 0.009 * (i - 100);
      const partons all = models::densities_grv94{}(x, q2);
      const partons helicity = models::helicities_grsv96_fit{}(x, q2);
      const auto many = models::helicities_grsv96_fit::evaluate(batch(x), batch(q2));
      for (std::size_t k = 0; k < detail::flavours<double>.size(); ++k) {
        INFO("x = ", x, " Q2 = ", q2, " flavour ", k);
        const double size = std::abs(all.*detail::flavours<double>[k]);
        const double found = helicity.*detail::flavours<double>[k];
        CHECK(std::abs(found) <= size);
        CHECK(std::abs((many.*detail::flavours<batch>[k])[0] - found) <= 1e-9 * size + 1e-30);
        CHECK(std::isfinite(models::densities_grv92{}(x, q2).*detail::flavours<double>[k]));
      }
    }
  }
}

TEST_CASE("partons give the structure functions of any target") {
  const auto quarks = [](double, double) {
    return partons{.u = 0.5, .ubar = 0.1, .d = 0.2, .dbar = 0.1, .s = 0.03, .c = 0.01, .b = 0.02};
  };
  const double p = (4 * 0.6 + 0.3 + 0.09) / 9;
  const double n = (4 * 0.3 + 0.6 + 0.09) / 9;
  test::check_function(models::f2_from_partons(proton{}, quarks), {{0.2, 5, p}});
  test::check_function(models::f2_from_partons(helium3{}, quarks), {{0.2, 5, (2 * p + n) / 3}});
  test::check_function(models::f2_from_partons(carbon{}, quarks),
                       {{0.1, 5, 1.016681 * (p + n) / 2}});
  test::check_function(models::g1_from_partons(deuteron{}, quarks),
                       {{0.2, 5, 0.925 * (p + n) / 0.8}});
  test::check_function(models::g1_from_partons(helium3{}, quarks),
                       {{0.2, 5, (0.86 * n - 0.056 * p) / 1.2}});
  CHECK(models::f2_from_partons(proton{}, quarks).info().q2_breaks == std::vector{1.0});
  test::check_refusal<argument_error>(
      "A >= 1", [&] { return models::f2_from_partons(nucleus<spin::zero>{}, quarks); });
}

TEST_CASE("structure functions from partons reach the real photon") {
  const auto set = grv94(proton{});
  const auto at = [&](double q2) {  // W = 10 GeV
    return detail::structure_functions_at<1>(set, q2 / (q2 + 100 - detail::nucleon_mass2), q2);
  };
  CHECK(at(0.4 - 1e-9).f2 == near(at(0.4 + 1e-9).f2, 1e-7));
  CHECK(at(0.4 - 1e-9).g1 == near(at(0.4 + 1e-9).g1, 1e-7));
  CHECK(at(1e-7).f2 == near(100 * at(1e-9).f2, 1e-5));
  CHECK(at(1e-7).g1 == near(at(1e-9).g1, 1e-5));

  // ALLM97 is fitted to the measured cross section of real photons.
  const double x = 1e-7 / (100 - detail::nucleon_mass2);
  CHECK(at(1e-7).f2 == near(models::f2_allm97{}(x, 1e-7), 0.15));
}
