#include <algorithm>
#include <cmath>
#include <vector>

#include <polrad/quadrature/gauss_kronrod.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/nmc.hpp"
#include "support/shared_data.hpp"
#include "support/toy_models.hpp"

namespace {

using namespace polrad;
using test::csv_table;

/// The summed deviation of a result from a reference row, relative to the row's scale.
template <class Result>
double deviation(const Result& found, std::size_t k, const csv_table::row& row) {
  double scale = 0;
  double miss = 0;
  const auto add = [&](const char* column, const estimate& value) {
    if (!row.contains(column)) return;
    scale += std::abs(row.number(column));
    miss += std::abs(value.value - row.number(column));
  };
  add("born", found.born[k]);
  add("inelastic", found.inelastic[k]);
  add("elastic", found.elastic[k]);
  add("quasielastic", found.quasielastic[k]);
  return miss / scale;
}

template <class Target>
void check_row(const Target& target, const kinematics& point, const oblique& axis, std::size_t k,
               const csv_table::row& row) {
  INFO("x = ", row.at("x"), ", y = ", row.at("y"), ", part ", k);
  CHECK(deviation(test::standard(target, axis)(point), k, row) < 1e-4);
  CHECK(deviation(test::standard(target, axis, {.tolerance = 1e-6})(point), k, row) < 5e-6);
}

struct lobatto6 {
  static constexpr int degree = 9;
  int panels = 1;

  static std::array<double, 6> nodes() {
    const double inner = std::sqrt((7 - 2 * std::sqrt(7.0)) / 21);
    const double outer = std::sqrt((7 + 2 * std::sqrt(7.0)) / 21);
    return {-1, -outer, -inner, inner, outer, 1};
  }
  static std::array<double, 6> weights() {
    const double inner = (14 + std::sqrt(7.0)) / 30;
    const double outer = (14 - std::sqrt(7.0)) / 30;
    return {1.0 / 15, outer, inner, inner, outer, 1.0 / 15};
  }
};

}  // namespace

TEST_CASE("all eight structure functions give the reference inelastic tail") {
  const auto rows = test::reference_table("tails_toy.csv").rows;
  REQUIRE(rows.size() == 72);
  for (const auto& row : rows) {
    INFO(row.at("lepton"), " ", row.at("beam"), " ", row.at("spin"), " x = ", row.at("x"), " ",
         row.at("part"));
    const auto rc = test::calculator_for(deuteron{}, test::toy_models(), test::axis_of(row),
                                         {.tolerance = 1e-8, .only_inelastic = true});
    CHECK(deviation(rc(test::point_of(row)), test::part_of(row), row) < 1e-7);
  }
}

TEST_CASE("every target gives the reference tails") {
  const auto rows = test::reference_table("tails_polrad20.csv").rows;
  REQUIRE(rows.size() == 125);
  for (const auto& row : rows) {
    const auto check = [&row](const auto& target) {
      check_row(target, test::point_of(row), test::axis_of(row), test::part_of(row), row);
    };
    const std::string& name = row.at("target");
    CAPTURE(name);
    name == "p"     ? check(proton{})
    : name == "d"   ? check(deuteron{})
    : name == "he3" ? check(helium3{})
                    : check(carbon{});
  }
}

TEST_CASE("the carbon grid has its reference values") {
  const auto rows = test::reference_table("carbon_grid.csv").rows;
  REQUIRE(rows.size() == 156);
  for (const auto& row : rows) {
    const kinematics point =
        beam::fixed_target(electron, 10.65).at_xy(row.number("x"), row.number("y"));
    check_row(carbon{}, point, oblique(longitudinal{}), 0, row);
  }
}

TEST_CASE("every quadrature family converges to the reference, within its own error") {
  const auto check = [](const auto& quadrature) {
    for (const auto& row : test::reference_table("tails_polrad20.csv").rows) {
      if (row.at("target") != "he3" || row.at("spin") != "T") continue;
      INFO("degree ", quadrature.degree, ", x = ", row.at("x"), " ", row.at("part"));
      const auto rc = test::standard(helium3{}, transverse{}, {.tolerance = 1e-5}).with(quadrature);
      CHECK(deviation(rc(test::point_of(row)), test::part_of(row), row) < 5e-6);
    }
  };
  check(gauss<16>{8});
  check(newton_cotes8{32});
  check(simpson{128});
  check(adaptive<lobatto6>{});
  check(adaptive<gauss_kronrod<15>>{});
}

TEST_CASE("the correction factor for muons on protons agrees with NMC's") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const auto rc = test::standard(proton{});
  const std::vector<double> misses = test::nmc_deviations(
      "p", [&rc](const kinematics& point) { return rc(point).rc_factor().value; });
  REQUIRE(misses.size() == 292);
  MESSAGE("median ", misses[misses.size() / 2], ", nine in ten ", misses[misses.size() * 9 / 10]);
  CHECK(misses[misses.size() / 2] < 0.004);
  CHECK(misses[misses.size() * 9 / 10] < 0.013);
}
