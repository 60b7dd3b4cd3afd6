#include <cmath>
#include <string>

#include "cli/command.hpp"
#include "support/checks.hpp"

using namespace polrad::test;

TEST_CASE("the two methods agree for 200 GeV electrons on protons") {
  const std::string point =
      "compute --beam 200 --x 0.1 --y 0.5 --only-inelastic --no-exponentiation";
  const auto exact = run_polrad(point).table().rows.at(0);
  const command_run run = run_polrad(point + " --method approx");
  CHECK(run.status == 0);
  CHECK(run.err.empty());
  const auto approximate = run.table().rows.at(0);
  for (const std::string part : {"u", "p"}) {
    const double gap = approximate.number("observed_" + part) - exact.number("observed_" + part);
    CHECK(gap != 0);
    CHECK(std::abs(gap / exact.number("born_" + part)) < 0.002);
  }
}

TEST_CASE("the approximation's warning reaches standard error") {
  const command_run run = run_polrad("compute --beam 27.6 --x 0.01 --y 0.5 --method approx");
  CHECK(run.status == 0);
  CHECK(contains(run.err, "lack their s and p peaks"));
}

TEST_CASE("the second order has its own columns, which add up") {
  for (const std::string method : {"exact", "approx"}) {
    const std::string point =
        "compute --target d --beam 27.6 --x 0.05 --y 0.8 --no-exponentiation --tolerance 1e-5 "
        "--method " +
        method;
    const auto first = run_polrad(point).table().rows.at(0);
    const auto second = run_polrad(point + " --order 2").table().rows.at(0);
    CHECK_FALSE(first.contains("inelastic2_u"));
    for (const std::string part : {"u", "p", "q"}) {
      const double added = second.number("inelastic2_" + part) + second.number("elastic2_" + part) +
                           second.number("quasielastic2_" + part);
      CHECK(second.number("observed_" + part) - first.number("observed_" + part) ==
            near(added, 0.01));
    }
  }
}

TEST_CASE("the second order refuses a quasi-elastic peak of finite width") {
  const command_run run =
      run_polrad("compute --target c --beam 10 --x 0.1 --y 0.5 --order 2 --quasielastic fermi-gas");
  CHECK(run.status == 2);
  CHECK(contains(run.err, "second order takes the quasi-elastic peak as narrow"));
}
