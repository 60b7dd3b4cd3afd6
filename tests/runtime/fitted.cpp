#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include <polrad/runtime.hpp>

#include "support/checks.hpp"

namespace fitted_tests {

using namespace polrad;
namespace rt = polrad::runtime;

const std::vector<rt::point> points{
    {.x = 0.03, .y = 0.8}, {.x = 0.08, .y = 0.6}, {.x = 0.2, .y = 0.5}, {.x = 0.45, .y = 0.4}};

rt::unfolded_table unfolded(rt::configuration options, const std::vector<double>& values) {
  std::vector<rt::row> rows;
  for (std::size_t i = 0; i < points.size(); ++i) {
    rt::measured_values& measured = rows.emplace_back(rt::row{points[i]}).measured;
    measured.value = values[i];
    measured.error = measured.error2 = values[i] / 20;
    measured.value2 = values[i] / 10;
  }
  return rt::unfolder(options.set("beam", 27.6))(rows);
}

// The spline has a knot for each point, so its observed cross sections are the measured ones.
TEST_CASE("the fit of an unfolding, radiated again, gives the measured values") {
  const std::vector<double> asymmetries{0.05, 0.11, 0.13, 0.2};
  rt::configuration options("unfold", {{"beam", 27.6}, {"measured", "asymmetry"}});
  std::vector<double> values = asymmetries;
  std::string column = "observed_p";
  double factor = -1;
  std::string spin = "long";
  SUBCASE("g1") { options.set("quantity", "g1"); }
  SUBCASE("g1 beside the model's g2") { options.set("quantity", "g1").set("g2", "ww"); }
  SUBCASE("the neutron's A1") { options.set("quantity", "a1n").set("target", "he3"); }
  SUBCASE("g1 and g2") { options.set("quantity", "g1g2"); }
  SUBCASE("g1 and g2 across the beam") {
    options.set("quantity", "g1g2");
    spin = "tran";
    factor = -10;
  }
  SUBCASE("b1") {
    options.set("quantity", "b1").set("target", "d");
    column = "observed_q";
    factor = 2;
  }
  SUBCASE("F2") {
    options.set("quantity", "f2").unset("measured");
    values = {2000, 500, 100, 10};
    column = "observed_u";
  }
  const std::vector<rt::result> found =
      unfolded(options, values).compute(options.for_process("compute").set("spin", spin), points);
  for (std::size_t i = 0; i < points.size(); ++i) {
    const rt::result& r = found.at(i);
    const double value = column == "observed_u" ? r[column] : factor * r[column] / r["observed_u"];
    CHECK(value == test::near(values[i], 1e-3));
  }
}

TEST_CASE("a fit serves only its own target, and a bad point spoils no other") {
  const rt::unfolded_table table = unfolded(rt::configuration("unfold"), {0.1, 0.2, 0.3, 0.5});
  const rt::configuration usual("compute", {{"beam", 12}});
  const std::vector<rt::result> found = table.compute(usual, {{.x = 0.1, .y = 2}, points[2]});
  CHECK(found.at(0).status == status::unphysical);
  CHECK(found.at(1).columns() == rt::calculator(usual).columns());
  CHECK(found[1].ok());

  const auto refused = [&](const char* words, const rt::configuration& options) {
    test::check_refusal<argument_error>(words, [&] { return table.compute(options, points); });
  };
  refused("the fit is of p; not d", rt::configuration(usual).set("target", "d"));
  refused("needs partons", rt::configuration(usual).set("electroweak", true));
  refused("needs the process compute", usual.for_process("unfold"));
}

}  // namespace fitted_tests
