#include <cmath>
#include <string>

#include "cli/command.hpp"
#include "support/checks.hpp"
#include "support/shared_data.hpp"

using namespace polrad::test;

namespace {

csv_table::row sidis_row(const std::string& options) {
  const command_run run = run_polrad("sidis --beam 27.5 --x 0.2 " + options);
  INFO(options, ": ", run.err);
  REQUIRE(run.status == 0);
  return run.table().rows.at(0);
}

}  // namespace

TEST_CASE("sidis gives the Born asymmetry of the paper's Example 3") {
  const command_run run = run_polrad("sidis --beam 27.5 --hadron pi-diff --z-min 0.2 -",
                                     "x,Q2\n0.11456,2.490\n0.38874,8.449\n");
  CHECK(run.status == 0);
  CHECK(run.err.empty());
  CHECK(
      contains(run.out, "\nx,y,Q2,z,born_u,observed_u,born_p,observed_p,asym_born,asym_observed,"));
  CHECK(contains(run.out, "--models grv94"));
  CHECK(contains(run.out, "model fragmentation: kretzer-fit"));
  const auto rows = run.table().rows;
  CHECK(rows.at(0).number("asym_born") == near(0.30237, 0.015));
  CHECK(rows.at(1).number("asym_born") == near(0.32116, 0.015));
  CHECK(rows.at(0).number("asym_observed") < rows.at(0).number("asym_born"));
}

TEST_CASE("sidis reads z from a table, and a bad row spoils no other") {
  const command_run run =
      run_polrad("sidis --beam 27.5 --hadron-angles 0 12 input.csv",
                 "z,x,y\n0.4,0.2,0.5\n1.2,0.2,0.5\n,0.2,0.5\n0.4,0.6,0.3\n0.4,1.2,0.5\n");
  CHECK(run.status == 1);
  const auto rows = run.table().rows;
  REQUIRE(rows.size() == 5);
  CHECK(rows[0].at("born_u") == sidis_row("--y 0.5 --z 0.4").at("born_u"));
  CHECK(contains(rows[1].at("status"), "z = 1.2 is outside its limits"));
  CHECK(rows[1].at("born_u").empty());
  CHECK(contains(rows[2].at("status"), "line 4"));
  CHECK(contains(rows[3].at("status"), "outside the acceptance"));
  CHECK(rows[3].at("asym_born").empty());
  CHECK(contains(rows[4].at("status"), "x = 1.2"));
}

TEST_CASE("the options of sidis reach the calculation") {
  const std::string point = "--y 0.5 --z 0.4";
  const auto plus = sidis_row(point);
  const auto minus = sidis_row(point + " --hadron pi- --ratio-to pi+");
  for (const std::string term : {"born", "observed"}) {
    CHECK(minus.number("ratio_" + term) ==
          near(minus.number(term + "_u") / plus.number(term + "_u"), 1e-10));
  }
  CHECK(sidis_row("--y 0.499 --y-max 0.501 --z 0.4").number("observed_u") ==
        near(0.002 * plus.number("observed_u"), 1e-4));
  for (const char* rule : {"gauss", "simpson", "newton-cotes"}) {
    CHECK(sidis_row(point + " --quadrature " + rule).number("observed_u") ==
          near(plus.number("observed_u"), 1e-4));
  }
  CHECK(sidis_row(point + " --no-exponentiation").at("observed_u") != plus.at("observed_u"));
  CHECK(sidis_row(point + " --z-exchange").number("born_l") < 0);
  CHECK(std::abs(sidis_row(point + " --lepton mu").number("rc_factor") - 1) <
        std::abs(plus.number("rc_factor") - 1));

  const auto carbon = sidis_row(point + " --target c");
  CHECK(carbon.at("born_p").empty());
  CHECK(carbon.at("born_u") == sidis_row(point + " --target d").at("born_u"));
  CHECK(run_polrad("sidis --beam 27.5 --x 0.1,0.2 --y 0.5 --z 0.2,0.3,0.4").table().rows.size() ==
        6);
}

TEST_CASE("sidis refuses what it cannot do") {
  for (const auto& [options, words] :
       {std::pair{"", "--z or --z-min"}, std::pair{"--z 0.4 --hadron eta", "pi-diff"},
        std::pair{"--z 0.4 --z-min 0.2", "--z-min"},
        std::pair{"--z 0.4 --spin tran", "longitudinal"},
        std::pair{"--z 0.4 --models polrad20", "parton densities"},
        std::pair{"--z 0.4 --f2 allm97", "no bearing"},
        std::pair{"--z 0.4 --hadron-angles 10 5", "--hadron-angles"},
        std::pair{"--z 0.4 --hadron-angles 1 5 --target-beam 100", "at rest"},
        std::pair{"--z 0.4 --fragmentation aubert", "kretzer-fit"},
        std::pair{"--z 0.4 --fragmentation kretzer:absent", "no such file"},
        std::pair{"--z 0.4 --hadron p --fragmentation kretzer:one", "three grids"}}) {
    const command_run run = run_polrad(std::string("sidis --beam 27.5 --x 0.2 --y 0.5 ") + options);
    check_refusal(run, words);
  }
}

TEST_CASE("sidis reads fragmentation functions from files") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const auto grid = [](const std::string& name) {
    return shell_word(shared_data("kretzer_" + name + "_lo.grid").string());
  };
  const auto set = [](const std::string& name) {
    return "lhapdf:" + shell_word(shared_data("lhapdf/" + name).string());
  };
  const auto check = [](const std::string& hadron, const std::string& source, double within) {
    const std::string point = "--y 0.5 --z 0.4 --hadron " + hadron;
    CHECK(sidis_row(point + " --fragmentation " + source).number("born_u") ==
          near(sidis_row(point).number("born_u"), within));
  };
  check("pi-", "kretzer:" + grid("pion"), 0.03);
  check("k0", "kretzer:" + grid("kaon"), 0.03);
  check("pbar", "kretzer:" + grid("hadron") + "," + grid("pion") + "," + grid("kaon"), 0.03);
  check("pi+", set("JAM17_FF_pion_nlo") + ":0", 0.4);
  for (const std::string& wrong : {"kretzer:" + grid("kaon"), set("JAM25-PDF_proton_nlo")}) {
    const command_run run =
        run_polrad("sidis --beam 27.5 --x 0.2 --y 0.5 --z 0.4 --fragmentation " + wrong);
    CHECK(run.status == 2);
    CHECK(contains(run.err, "fragmentation into pi+"));
  }
}

TEST_CASE("a table may follow the list of --z") {
  const command_run run = run_polrad("sidis --beam 27.5 --z 0.3,0.4 -", "x,y\n0.1,0.5\n");
  CHECK(run.status == 0);
  CHECK(contains(run.out, " --z 0.3,0.4"));
}
