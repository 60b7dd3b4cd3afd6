#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "cli/legacy_folder.hpp"
#include "support/shared_data.hpp"

namespace {

using namespace polrad::test;

constexpr const char* carbon_cradle =
    "+exe.\n+use,polrad.\nc+use,sirad.\n+use,exact,if=polrad.\nc+use,approx,if=polrad.\n"
    "+use,elect,long,kin_net.\n+USE,TARG_C.\n+use,targ_h,pi_diff,if=sirad.\n"
    "+use,f2nmc_d8,g2_eq_0,pol_asym,if=-sirad.\n+pam,11,t=c.\n+quit.\n";

constexpr const char* one_legacy_point = "27.5\n0\n0.8\n-0.5\n0.6\n1\n0.1\n0.6\n0.3\n";

void check_carbon_folder(const legacy_folder& folder) {
  folder.write("POLRAD20.CRA", carbon_cradle);
  CHECK(folder.run().status == 0);
  const number_rows found = folder.sections("allu.dat");
  const csv_table grid = reference_table("carbon_grid.csv");
  REQUIRE(found.size() == 156);
  double worst = 0;
  for (std::size_t i = 0; i < found.size(); ++i) {
    REQUIRE(found[i].size() == 15);
    CHECK(found[i][0] == grid.rows.at(i).number("x"));
    CHECK(found[i][1] == grid.rows.at(i).number("y"));
    double scale = 0;
    double deviation = 0;
    for (const auto& [name, column] :
         {std::pair{"born", 3}, {"inelastic", 6}, {"elastic", 7}, {"quasielastic", 8}}) {
      scale += std::abs(grid.rows[i].number(name));
      deviation += std::abs(found[i].at(column) - grid.rows[i].number(name));
    }
    worst = std::max(worst, deviation / scale);
  }
  CHECK(worst <= 2e-4);
  for (const char* name : {"asm.dat", "all.dat", "tails.dat", "allu.dat", "allp.dat"}) {
    for (const char* bad : {"NaN", "nan", "inf", "Inf"}) CHECK(!contains(folder.text(name), bad));
  }
  CHECK(folder.numbers("tails.dat").size() == 156);
  // What the original prints at the second point: S, δ, and the title's length.
  CHECK(found[1][2] == 19.985);
  CHECK(std::abs(found[1][5] + 51.081) < 0.02);
  const std::string asymmetries = folder.text("asm.dat");
  CHECK(std::count(asymmetries.begin(), asymmetries.end(), '\n') == 19 + 156);

  CHECK(folder.run("--use kin_own").status == 0);
  const number_rows own = folder.sections("allu.dat");
  REQUIRE(own.size() == 1);
  CHECK(own[0][0] == 0.01);
  CHECK(own[0][1] == 0.9);
}

csv_table::row computed_like_legacy(const std::string& options) {
  return run_polrad("compute --beam 27.5 --x 0.1 --y 0.6 " + options).table().rows.at(0);
}

/// To the five digits of a field.
bool is_printed(double found, double expected) {
  return std::abs(found - expected) <= 6e-5 * std::abs(expected);
}

}  // namespace

TEST_CASE("legacy reproduces the carbon grid") {
  check_carbon_folder(legacy_folder("10.65\n0\n1\n1\n0\n1\n0.01\n0.9\n"));
}

TEST_CASE("legacy runs a real input.dat") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  for (const std::string name : {"first", "unpolarized"})
    check_carbon_folder(
        legacy_folder(file_text(shared_data("polrad_inputs/input_carbon_" + name + ".dat"))));
}

TEST_CASE("legacy's switches choose what the options of compute do") {
  const legacy_folder folder(one_legacy_point);
  for (const auto& [switches, options] : std::vector<std::pair<std::string, std::string>>{
           {"targ_h muons tran g2_ww", "--lepton mu --spin tran --g2 ww"},
           {"targ_d approx r_eq_0", "--target d --method approx --r zero"},
           {"targ_h alpha2ll exact approx", "--order 2 --no-singlet-pairs"},
           {"targ_he3 alpha2ll f1qpm",
            "--target he3 --order 2 --no-singlet-pairs --r callan-gross"},
           {"targ_h f2g1sch onlyin", "--f2 schaefer --g1 schaefer --only-inelastic"},
           {"targ_h f2comfst", "--f2 modern"},
           {"targ_h f2g1grsv96 g1asym", "--models grv94 --partons grv92 --g1 p1"},
           {"targ_h f2g1grsv96 ew_onlylep", "--electroweak --partons grv92 --only-lepton"},
           {"targ_h f2g1grsv96 ew_onlyqed",
            "--electroweak --partons grv92 --only-qed --quark-line full"}}) {
    const std::string use = "--use polrad kin_own " + switches;
    INFO(use);
    CHECK(folder.run(use).status == 0);
    const csv_table::row row = computed_like_legacy(options);
    const std::vector<double> u = folder.sections("allu.dat").at(0);
    const std::vector<double> p = folder.sections("allp.dat").at(0);
    const auto photon_born = [&row](const std::string& part) {
      const std::string z = "z_exchange_" + part;
      return row.number("born_" + part) - (row.contains(z) ? row.number(z) : 0);
    };
    CHECK(is_printed(u[3], photon_born("u")));
    CHECK(is_printed(u[4], row.number("observed_u")));
    CHECK(is_printed(p[3], -0.4 * photon_born("p")));
    CHECK(is_printed(p[4], -0.4 * row.number("observed_p")));
  }
}

TEST_CASE("legacy writes the quantity that its switch names") {
  const legacy_folder folder(one_legacy_point);
  const csv_table::row row = computed_like_legacy("--target d --b1 khan-hoodbhoy");
  const std::string use = "--use polrad kin_own targ_d ";

  CHECK(contains(folder.run(use + "qua_asym").err, "the stand-in is --b1 khan-hoodbhoy"));
  CHECK(is_printed(folder.sections("allp.dat").at(0)[4], 0.6 * row.number("observed_q")));
  CHECK(std::abs(folder.numbers("asm.dat").at(0)[3] +
                 180 * row.number("born_q") / row.number("born_u")) < 1e-3);

  folder.run(use + "cr_sec");
  CHECK(is_printed(
      folder.sections("allu.dat").at(0)[4],
      row.number("observed_u") - 0.4 * row.number("observed_p") + 0.6 * row.number("observed_q")));

  folder.run(use + "born");
  CHECK(is_printed(folder.sections("allu.dat").at(0)[4], row.number("born_u")));

  folder.run(use + "exact approx");
  const std::vector<double> both = folder.sections("allu.dat").at(0);
  CHECK(is_printed(both[6], row.number("inelastic_u")));
  CHECK(is_printed(both[12],
                   computed_like_legacy("--target d --method approx").number("inelastic_u")));
}

TEST_CASE("the terms of tails.dat add up to the relative correction") {
  const legacy_folder folder("27.5\n0\n1\n1\n0\n1\n0.1\n0.85\n");
  folder.run("--use polrad kin_own targ_d");
  const std::vector<double> a = folder.numbers("asm.dat").at(0);
  const std::vector<double> d = folder.numbers("tails.dat").at(0);
  REQUIRE(std::abs(a[5] / a[3]) > 0.15);
  // Each has two decimals, and none is exponentiated.
  CHECK(std::abs(d[6] + d[7] + d[8] + d[9] - d[2] - d[3] - d[4] - d[5] - a[5] / a[3]) < 0.04);
}

TEST_CASE("legacy refuses bad switches and writes nothing") {
  const legacy_folder folder(one_legacy_point);
  CHECK(contains(folder.run().err, "polrad20.cra is missing"));
  folder.write("polrad20.cra", "+use,polrad,kin_own.\n+use,targ_x,if=muons.\n");
  for (const auto& [options, message] : std::vector<std::pair<std::string, std::string>>{
           {"", "no switch chooses the target"},
           {"--use muons", "line 2: there is no switch 'targ_x'"},
           {"--use targ_p", "--use: there is no switch 'targ_p'"},
           {"--use targ_h,targ_d", "targ_h and targ_d contradict"},
           {"--use targ_h,qua_asym", "qua_asym needs targ_d"},
           {"--use targ_h,minuit", "minuit needs iter_pr"},
           {"--use targ_h,electroweak,tran", "electroweak contradicts tran"},
           {"--use targ_h --without kin_own", "no switch chooses the points"},
           {"--use targ_h,iter_pr", "itdat1.dat is missing"},
           {"--use targ_h --z 0.2", "--z needs the switch sirad"}}) {
    const command_run run = folder.run(options);
    INFO(run.err);
    CHECK(run.status == 2);
    CHECK(contains(run.err, message));
  }
  CHECK(folder.size() == 2);
}

TEST_CASE("legacy reads -Q2, keeps a file's case, and a bad point spoils no other") {
  const legacy_folder folder("27.5\n0\n1\n1\n0\n3\n0.1 1.5 0.2\n-2.5 0.5 0.5\n");
  folder.write("ASM.DAT", "old");
  const command_run run = folder.run("--use polrad kin_own targ_o");
  CHECK(run.status == 1);
  CHECK(contains(run.err, "x = 1.5, y = 0.5: "));
  REQUIRE(folder.numbers("ASM.DAT").size() == 2);
  CHECK(folder.numbers("ASM.DAT")[0][2] == 2.5);
  CHECK(contains(folder.text("all.dat"), "\n kinematics\n"));
}

TEST_CASE("legacy runs the paper's Example 2") {
  const legacy_folder folder("27.5\n830\n1\n1\n0\n");
  const std::string use =
      "--use polrad strffun integrat polrad_add fits2 alpha2ll exact elect long kin_net targ_h "
      "f2g1grsv96 g2_eq_0 pol_asym onlyin electroweak";
  const command_run run = folder.run(use);
  CHECK(run.status == 0);
  CHECK(contains(run.err, "the stand-in is --helicities grsv96-fit"));
  CHECK(contains(run.err, "Example 2 lists this switch and shows none"));
  CHECK(folder.numbers("asm.dat").size() == 180);

  // Its observed asymmetries, in units of their last digit. The first 25 have y <= 0.85.
  constexpr std::array printed{334, 337, 339, 342, 345, 347, 349, 349, 350, 351, 351, 352,
                               352, 353, 353, 355, 355, 355, 356, 355, 353, 350, 346, 343,
                               341, 336, 336, 324, 323, 320, 310, 298, 291, 278, 261, 235};
  folder.run(use.substr(0, use.find("electroweak")) + "g1asym");
  const number_rows rows = folder.numbers("asm.dat");
  for (std::size_t k = 0; k < printed.size(); ++k) {
    INFO("W2 = ", rows.at(k).at(1));
    CHECK(std::abs(std::lround(1000 * rows.at(k).at(4)) - printed[k]) <= (k < 25 ? 3 : 12));
  }

  // The printed output has g1asym as well.
  folder.write("input.dat", "27.5\n830\n1\n1\n0\n2\n2*0.001\n0.01 0.99\n");
  std::string own = use;
  folder.run(own.replace(own.find("kin_net"), 7, "kin_own g1asym"));
  CHECK(contains(folder.text("asm.dat"), "\n   0.001   913.0     0.9   0.378"));
  CHECK(contains(folder.text("asm.dat"), "\n   0.001 90297.5    90.4   0.378"));
}

TEST_CASE("legacy runs the paper's Example 3") {
  const legacy_folder folder("27.5\n0\n1\n1\n0\n3\n.11456 .59437 .66291\n3*.4212\n3*.2\n");
  const std::string use =
      "--use sirad strffun integrat elect kin_own targ_h qdstr_gu splineff ffrg_aub outfun_a intdz "
      "cuts pi_diff";
  const command_run run = folder.run(use);
  CHECK(run.status == 0);
  CHECK(contains(run.err, "qdstr_gu: "));
  CHECK(contains(run.err, "the stand-in is --fragmentation kretzer-fit"));
  const number_rows cut = folder.numbers("asm.dat");
  REQUIRE(cut.size() == 2);
  CHECK(cut[0][2] == 2.49);
  CHECK(std::abs(cut[0][5] / 30.237 - 1) < 0.015);
  CHECK(std::abs(cut[1][5] / 32.150 - 1) < 0.015);
  CHECK(std::abs(cut[0][3] / cut[0][6] - 58.912 / 29.382) < 2e-4);
  CHECK(std::abs(cut[0][4] - 100 * (cut[0][6] / cut[0][5] - 1)) < 5e-3);

  folder.run("--use sirad kin_own targ_h output_a intdz pi_diff");
  const number_rows whole = folder.numbers("asm.dat");
  REQUIRE(whole.size() == 3);
  CHECK(whole[0][4] < cut[0][4]);
}

TEST_CASE("legacy's switches of sirad choose what the options of sidis do") {
  const legacy_folder folder(one_legacy_point);
  const auto sidis = [](const std::string& options) {
    return run_polrad("sidis --beam 27.5 --x 0.1 --y 0.6 --z 0.3 " + options).table().rows.at(0);
  };
  folder.run("--use sirad kin_own targ_d k_plus eweak intdy --y-max 0.7");
  CHECK(std::abs(
            folder.numbers("asm.dat").at(0)[6] +
            40 * sidis("--target d --hadron k+ --z-exchange --y-max 0.7").number("asym_observed")) <
        1e-3);
  folder.run("--use sirad kin_own targ_c output_r");
  CHECK(std::abs(folder.numbers("asm.dat").at(0)[6] -
                 sidis("--target c --hadron pi- --ratio-to pi+").number("ratio_observed")) < 1e-3);
}

TEST_CASE("the presets are the published bins") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  for (const auto& [options, table] : std::vector<std::pair<std::string, std::string>>{
           {"kin_smc --lepton mu+ --beam 190", "smc98_proton_A1"},
           {"kin_smc --lepton mu+ --beam 190 --target d", "smc98_deuteron_A1"},
           {"kin_hermes --beam 27.6", "hermes07_proton_Apar"},
           {"kin_hermes --beam 27.6 --target d", "hermes07_deuteron_Apar"},
           {"kin_hermes --beam 27.5 --target he3", "hermes97_neutron_A1"},
           {"kin_e142 --beam 25.5 --target he3", "e142_helium3_A1"}}) {
    const command_run run = run_polrad("compute --preset " + options);
    CHECK(run.status == 0);
    const csv_table found = run.table();
    const csv_table published(file_text(shared_data("kinematics/" + table + ".csv")));
    REQUIRE(found.rows.size() == published.rows.size());
    for (std::size_t i = 0; i < found.rows.size(); ++i) {
      for (const char* name : {"x", "Q2"})
        CHECK(is_printed(found.rows[i].number(name), published.rows[i].number(name)));
    }
  }
}

TEST_CASE("compute and legacy share the presets") {
  CHECK(run_polrad("compute --preset kin_net --beam 27.5").table().rows.size() == 180);
  CHECK(contains(run_polrad("compute --preset kin_x --beam 27.5").err, "kin_net, kin_smc"));
  CHECK(run_polrad("compute --preset kin_net --beam 27.5 --x 0.1").status == 2);

  const legacy_folder folder("25.5\n0\n1\n1\n0\n");
  CHECK(folder.run("--use polrad kin_e142 targ_he3").status == 0);
  const csv_table found = run_polrad("compute --preset kin_e142 --beam 25.5 --target he3").table();
  REQUIRE(folder.sections("allu.dat").size() == 8);
  CHECK(is_printed(folder.sections("allu.dat")[7][4], found.rows.at(7).number("observed_u")));
}
