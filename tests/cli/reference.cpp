#include <doctest/doctest.h>

#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "support/shared_data.hpp"

namespace {

using namespace polrad::test;

/// Computes the points of `expected` with the default tolerance and with a tight one.
void check_reference(const std::string& options, const std::vector<csv_table::row>& expected) {
  std::string points = "x,y\n";
  for (const auto& row : expected) points += row.at("x") + "," + row.at("y") + "\n";

  for (const bool tight : {false, true}) {
    const std::string arguments = "compute - " + options + (tight ? " --tolerance 1e-6" : "");
    CAPTURE(arguments);
    const command_run run = run_polrad(arguments, points);
    CHECK(run.status == 0);
    const csv_table found = run.table();
    REQUIRE(found.rows.size() == expected.size());

    for (std::size_t i = 0; i < expected.size(); ++i) {
      const std::string part = expected[i].contains("part") ? expected[i].at("part") : "u";
      INFO("x = ", expected[i].at("x"), ", y = ", expected[i].at("y"), ", part ", part);
      double scale = 0;
      double deviation = 0;
      for (const std::string term : {"born", "inelastic", "elastic", "quasielastic"}) {
        scale += std::abs(expected[i].number(term));
        deviation +=
            std::abs(found.rows[i].number((term + "_").append(part)) - expected[i].number(term));
      }
      CHECK(deviation / scale <= (tight ? 5e-6 : 1e-4));
    }
  }
}

}  // namespace

TEST_CASE("compute reproduces the reference tails of every target") {
  std::map<std::string, std::vector<csv_table::row>> by_options;
  for (const auto& row : reference_table("tails_polrad20.csv").rows) {
    by_options["--lepton " + row.at("lepton") + " --target " + row.at("target") + " --spin " +
               (row.at("spin") == "T" ? "tran" : "long") + " --beam " + row.at("beam") +
               " --target-beam " + row.at("target_beam")]
        .push_back(row);
  }
  REQUIRE(by_options.size() > 1);
  for (const auto& group : by_options) check_reference(group.first, group.second);
}

TEST_CASE("compute reproduces the carbon grid") {
  const csv_table grid = reference_table("carbon_grid.csv");
  REQUIRE(grid.rows.size() == 156);
  check_reference("--target c --beam 10.65", grid.rows);
}

TEST_CASE("compute takes the published HERMES tables as they are") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  for (const std::string target : {"proton", "deuteron"}) {
    const auto path = shared_data("kinematics/hermes07_" + target + "_Apar.csv");
    const command_run run =
        run_polrad("compute --target " + target.substr(0, 1) + " " + shell_word(path.string()));
    CHECK(run.status == 0);
    const csv_table given(file_text(path));
    const csv_table found = run.table();
    REQUIRE(found.rows.size() == 45);
    for (std::size_t i = 0; i < found.rows.size(); ++i) {
      CHECK(found.rows[i].number("x") == given.rows.at(i).number("x"));
      CHECK(found.rows[i].number("y") == given.rows.at(i).number("y"));
      CHECK(found.rows[i].number("observed_u") > 0);
      CHECK(std::abs(found.rows[i].number("asym_observed")) < 1);
    }
  }
}
