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

TEST_CASE("sidis adds up over ranges of z, and charged hadrons over their kinds") {
  const auto observed = [](const std::string& options) {
    return sidis_row("--y 0.5 --no-exponentiation " + options).number("observed_u");
  };
  CHECK(observed("--z-min 0.2 --z-max 0.5") + observed("--z-min 0.5") ==
        near(observed("--z-min 0.2"), 1e-5));
  // The heavier ones have other limits of the photon.
  CHECK(observed("--z 0.3 --hadron pi-") + observed("--z 0.3 --hadron k-") +
            observed("--z 0.3 --hadron pbar") ==
        near(observed("--z 0.3 --hadron h-"), 1e-4));
  CHECK(contains(run_polrad("sidis --beam 27.5 --x 0.2 --y 0.5 --z-min 0.5 --z-max 0.4").out,
                 "the highest z = 0.4"));
  CHECK(contains(run_polrad("sidis --beam 27.5 input.csv --z-max 0.4", "x,y,z\n0.2,0.5,0.3\n").err,
                 "needs --z-min"));
}

TEST_CASE("sidis --azimuthal takes pT and the azimuth from a table or from lists") {
  const command_run run =
      run_polrad("sidis --azimuthal --beam 27.5 input.csv",
                 "x,y,z,PhT [MeV],phi "
                 "[rad]\n0.2,0.5,0.4,500,1.5707963267949\n0.2,0.5,0.4,9000,0\n0.2,0.5,0.4,500,\n");
  CHECK(run.status == 1);
  CHECK(contains(run.err, "exclusive tail has no model"));
  const auto rows = run.table().rows;
  const csv_table::row listed = sidis_row("--y 0.5 --z 0.4 --azimuthal --pt 0.5 --phi 90");
  for (const std::string part : {"uu", "ul", "ut", "un", "ll", "lt", "ln"})
    CHECK(rows.at(0).number("observed_" + part) == near(listed.number("observed_" + part), 1e-9));
  CHECK(rows.at(0).at("exclusive_uu").empty());
  CHECK(contains(rows.at(1).at("status"), "pT = 9"));
  CHECK(contains(rows.at(2).at("status"), "phi"));
  CHECK(
      sidis_row("--y 0.5 --z 0.4 --azimuthal --pt 0.5 --phi 90 --target c").at("born_ll").empty());

  const auto refused = [](const std::string& options, const char* words) {
    const command_run bad = run_polrad("sidis --beam 27.5 --x 0.2 --y 0.5 " + options);
    INFO(bad.err);
    CHECK((bad.status == 2 && contains(bad.err, words)));
  };
  refused("--z 0.4 --pt 0.5", "--azimuthal");
  refused("--z 0.4 --azimuthal --pt 0.5", "no phi_h: give --phi");
  refused("--z-min 0.4 --azimuthal --pt 0.5 --phi 0", "--z-min");
  refused("--z 0.4 --azimuthal --pt 0.5 --phi 0 --exclusive regge", "maid:FILE");
  CHECK(contains(run_polrad("sidis --beam 27.5 input.csv", "x,y,z,pT\n0.2,0.5,0.4,0.5\n").err,
                 "--azimuthal"));
}

TEST_CASE("a scan in the azimuth is the same on any threads, and has the moments") {
  const std::string point = "sidis --azimuthal --beam 27.5 --x 0.2 --y 0.5 --z 0.4 --pt 0.5 ";
  const command_run scan = run_polrad(point + "--phi 0:345:24 --threads 1");
  CHECK(scan.out == run_polrad(point + "--phi 0:345:24 --threads 3").out);
  double mean = 0;
  double cosine = 0;
  for (const csv_table::row& row : scan.table().rows) {
    mean += row.number("observed_uu") / 24;
    cosine += row.number("observed_uu") * std::cos(row.number("phi_h") / 57.29577951308232) / 12;
  }
  const csv_table::row moments = run_polrad(point + "--mixing").table().rows.at(0);
  CHECK(moments.number("observed_uu") == near(mean, 1e-8));
  CHECK(moments.number("observed_uu_cos_h") == near(cosine, 1e-8));
  double mixed = moments.number("mixing_uu_cos_h_from_uu_t") * moments.number("born_uu");
  for (const std::string name : {"uu_cos_h", "uu_cos_2h"})
    mixed += moments.number("mixing_uu_cos_h_from_" + name) * moments.number("born_" + name);
  CHECK(mixed == near(cosine, 1e-4));
  CHECK(moments.at("mixing_uu_from_uu_l").empty());
}
