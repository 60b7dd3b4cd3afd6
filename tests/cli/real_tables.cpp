// Tables in the manner of public files. The expected numbers come from the same points given in the
// plainest form.
#include <doctest/doctest.h>

#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "cli/command.hpp"
#include "support/checks.hpp"

namespace real_tables {

using namespace polrad::test;

/// The last word of `arguments` is a file in tests/faults.
command_run on_file(const std::string& arguments) {
  const std::size_t space = arguments.rfind(' ') + 1;
  const std::string name = arguments.substr(space);
  const std::string folder =
      name.find('/') == std::string::npos ? "/tests/faults/tables/" : "/tests/faults/";
  return run_polrad(arguments.substr(0, space) + shell_word(POLRAD_SOURCE_DIR + folder + name));
}

void check_values(const command_run& run, const std::string& column,
                  const std::vector<double>& expected, double tolerance = 2e-4) {
  INFO(run.err);
  CHECK(run.status == 0);
  const csv_table table = run.table();
  REQUIRE(table.rows.size() >= expected.size());
  for (std::size_t i = 0; i < expected.size(); ++i)
    CHECK(table.rows[i].number(column) == near(expected[i], tolerance));
}

double plain_value(const std::string& arguments, const std::string& column = "rc_factor") {
  return run_polrad(arguments).table().rows.at(0).number(column);
}

std::string status_of(const command_run& run, std::size_t row = 0) {
  return run.table().rows.at(row).at("status");
}

TEST_CASE("a row whose kinematics contradict the beam fails, and names the beam that fits") {
  const command_run two = on_file("compute --beam 18 --target-beam 275 A1_two_beam_settings.txt");
  CHECK(two.status == 1);
  CHECK(status_of(two, 1) == "ok");
  CHECK(contains(status_of(two, 2), "Q2 is 4.1 but x and y give 99"));
  CHECK(contains(status_of(two, 3), "S = 820"));
  CHECK(two.table().rows[2].at("born_u") == "");

  CHECK(contains(status_of(on_file("compute --beam 27.5 A2_collider_no_target_beam.txt")),
                 "--target-beam 920"));
  check_values(on_file("compute --beam 27.5 --target-beam 920 A2_collider_no_target_beam.txt"),
               "rc_factor", {1.497, 1.328}, 5e-4);

  const command_run means = on_file("compute --lepton mu+ --beam 160 A3_control_bin_means.csv");
  CHECK(means.status == 0);
  CHECK(means.err == "");
}

TEST_CASE("every further variable is checked, and a small mismatch warns") {
  // At 10.6 GeV: x = 0.268916, y = 0.716981, Q2 = 3.83555, W = 3.36263, nu = 7.6.
  for (const auto& [names, cells] : {std::pair{"Ep th x", "3 20 0.2689"},
                                     {"x y Ep", "0.2689 0.717 3"},
                                     {"x Q2 theta", "0.2689 3.836 20"},
                                     {"x y W", "0.2689 0.717 3.363"},
                                     {"x y nu", "0.2689 0.717 7.6"},
                                     {"Q2 W y", "3.836 3.363 0.717"}}) {
    const std::string table = std::string(names) + '\n' + cells + '\n';
    INFO(table);
    const command_run right = run_polrad("compute --beam 10.6 -", table);
    CHECK(right.status == 0);
    CHECK_FALSE(contains(right.err, "warning"));
    const std::string wrong = status_of(run_polrad("compute --beam 24 -", table));
    CHECK((contains(wrong, "a beam of 10.6 GeV would fit") ||
           contains(wrong, "a beam of 10.59 GeV would fit")));
  }
  const command_run near_miss = run_polrad("compute --beam 12 -", "x,y,Q2\n0.2689,0.717,3.836\n");
  CHECK(near_miss.status == 0);
  CHECK(contains(near_miss.err, "Q2 differs by more than 8 %"));
  // SLAC E154 gives the nominal angle of its spectrometer, where the mean is 3.04 degrees.
  CHECK(run_polrad("compute -", "E,theta,x,Q2\n48.3,2.75,0.173,4.63\n").status == 0);
  CHECK(contains(status_of(run_polrad("compute --beam 27 -", "x,Q2,W\n0.1,2,9\n")),
                 "no beam would fit"));
  CHECK(run_polrad("compute --beam 27 -", "x,Q2,w\n0.1,2,1\n").status == 0);  // a weight
  CHECK(
      contains(run_polrad("compute --beam 27.5 -", "x,Q2,RS\n0.4,5,318\n").err, "sqrt(s) is not"));
}

TEST_CASE("the beams of each row are found under their usual names") {
  check_values(on_file("compute --lepton mu+ --beam 280 B1_starred_energy.csv"), "rc_factor",
               {1.1232});
  check_values(on_file("compute --target he3 --beam 5.7 B2_energy_variable.yaml"), "rc_factor",
               {1.2035});
  check_values(on_file("compute --beam 18 --target-beam 275 B3_collider_energies_per_row.csv"),
               "rc_factor", {1.0908, 1.4816});
  check_values(on_file("compute --beam 5.7 hepdata/beam_p1.yaml"), "y",
               {0.6 / (2 * 0.938272 * 3.5 * 0.2)});
  const double expected = plain_value("compute --beam 12 --x 0.2 --q2 2");
  for (const std::string name :
       {"elab*", "Es", "Ein", "Ei", "Eb", "Ee", "Emu", "BeamE", "Energy", "pbeam", "Plab"}) {
    const command_run run = run_polrad("compute --beam 27 -", "x,Q2," + name + "\n0.2,2,12\n");
    check_values(run, "rc_factor", {expected}, 1e-12);
    CHECK(contains(run.err, "'" + name + "' as E"));
  }
  check_values(run_polrad("compute -", "E,Energy,x,Q2\n12,3,0.2,2\n"), "rc_factor", {expected},
               1e-12);
}

TEST_CASE("Ep and Eh are a collider's target only above the lepton's energy") {
  check_values(run_polrad("compute -", "Ee Ep x Q2\n5 41 0.01 5\n"), "rc_factor", {1.4816});
  const command_run fixed = run_polrad("compute -", "E Eh x Q2\n12 5.3 0.2 2\n");
  check_values(fixed, "rc_factor", {plain_value("compute --beam 12 --x 0.2 --q2 2")}, 1e-12);
  CHECK(contains(fixed.err, "Eh is not above"));
}

TEST_CASE(
    "the lepton, target and hadron that a file names are used unless an option says otherwise") {
  const command_run reaction = on_file("compute C1_reaction_qualifier.yaml");
  check_values(reaction, "rc_factor", {1.342, 1.103}, 5e-4);
  CHECK(contains(reaction.out, "--lepton mu+ --target-beam 0 --target d "));
  const command_run overruled = on_file("compute --lepton e --target p C1_reaction_qualifier.yaml");
  check_values(overruled, "rc_factor", {2.133, 1.220}, 5e-4);
  CHECK(contains(overruled.err, "--lepton e is used, though the table names mu+"));
  CHECK(contains(overruled.err, "--target p is used, though the table names d"));
  check_values(on_file("sidis C2_target_and_hadron_columns.csv"), "asym_born", {-0.0086, 0.0298},
               6e-3);
}

TEST_CASE("targets and leptons may change from row to row") {
  const command_run run =
      run_polrad("compute --beam 100 -",
                 "x,y,target,lepton "
                 "beam,current\n0.05,0.7,C,mu_minus,NC\n0.05,0.7,deuteron,e_plus,nc\n0.05,0.7,,,\n"
                 "0.05,0.7,d/p,e,NC\n0.05,0.7,p,e,CC\n");
  const csv_table found = run.table();
  REQUIRE(found.rows.size() == 5);
  const std::string point = "compute --beam 100 --x 0.05 --y 0.7 ";
  CHECK(found.rows[0].number("rc_factor") == plain_value(point + "--target c --lepton mu"));
  CHECK(found.rows[0].at("born_p") + found.rows[0].at("asym_born") == "");
  CHECK(found.rows[1].number("observed_q") == plain_value(point + "--target d", "observed_q"));
  CHECK(found.rows[1].at("target") + found.rows[1].at("lepton") == "de+");
  CHECK(found.rows[2].number("rc_factor") == plain_value(point));
  CHECK(contains(found.rows[3].at("status"), "target 'd/p' is not available"));
  CHECK(contains(found.rows[4].at("status"), "charged current"));
  CHECK_FALSE(contains(found.comments, "--target p"));

  const command_run some =
      run_polrad("compute --beam 27 --b1 hermes -", "x,y,target\n0.1,0.5,d\n0.1,0.5,p\n");
  CHECK(status_of(some, 0) == "ok");
  CHECK(contains(status_of(some, 1), "spin 1"));
}

TEST_CASE(
    "standard error says which columns were read, and warns of ignored ones that may matter") {
  const command_run run =
      run_polrad("compute --beam 27 -", "run,xB,y,ENOM,t_before,Err,epsilon\n7,0.1,0.5,1,1,1,1\n");
  CHECK(contains(run.err,
                 "read 'xB' as x, y; ignored 'run', 'ENOM', 't_before', 'Err', 'epsilon'\n"));
  CHECK(contains(run.err, "'ENOM' is ignored: it looks like an energy"));
  CHECK(contains(run.err, "'t_before' is ignored: it looks like a thickness"));
  CHECK_FALSE(contains(run.err, "'Err' is"));
  CHECK_FALSE(contains(run.err, "'epsilon' is"));

  const command_run hadrons = on_file("sidis --beam 5.014 --target fe56 K1_pt_phi.txt");
  check_values(hadrons, "rc_factor", {0.98507, 0.98507});
  CHECK(contains(hadrons.err, "'Pt' is ignored: the result is integrated over"));
  CHECK(contains(hadrons.err, "'Phi' is ignored"));
}

TEST_CASE("any pair of variables fixes the point, in a table and in options") {
  const std::vector<double> spring{1.1302, 1.1154};
  for (const char* arguments : {"F1_run_plan.txt", "F2_ep_th.txt", "G2_nu_theta.txt",
                                "--columns E,Ep,theta F4_no_header.txt"})
    check_values(on_file(std::string("compute ") + arguments), "rc_factor", spring);
  check_values(on_file("compute G1_w_q2.csv"), "rc_factor", {1.0255, 0.9297});
  check_values(on_file("compute --lepton mu+ --beam 190 F3_mean_name.yaml"), "rc_factor",
               {1.2540, 1.0962});
  check_values(run_polrad("compute --beam 10.6 --nu 7.6 --theta 20"), "rc_factor", {spring[0]});
  check_values(run_polrad("compute --beam 5.7 --q2 1.5 --w2 4,2.25"), "x", {0.3247, 0.5227});
  check_values(run_polrad("compute --beam 10.6 -", "x,y,Q2,Ep,theta\n,,,3,20\n0,0,0,4,15\n"),
               "rc_factor", spring);
  for (const std::string header : {"x* y", "x_mean y", "< x > y", "MEAN(X) <y>"})
    check_values(run_polrad("compute --beam 27 -", header + "\n0.1 0.5\n"), "x", {0.1});
  for (const std::string angle : {"th_e", "angle"})
    check_values(run_polrad("compute --beam 10.6 -", "E' " + angle + "\n3 20\n"), "rc_factor",
                 {spring[0]});
  check_refusal(run_polrad("compute --beam 10 --y 0.5 --nu 5"), "that fix a point");
}

TEST_CASE("a list may hold ranges") {
  CHECK(run_polrad("compute --beam 27 --x 0.1:0.5:5,0.6 --y 0.5").out ==
        run_polrad("compute --beam 27 --x 0.1,0.2,0.3,0.4,0.5,0.6 --y 0.5").out);
  for (const std::string bad : {"0.1:0.5", "0.1:0.5:0.1", "0.1:0.5:1e9", "0.1:0.5:5:7"})
    check_refusal(run_polrad("compute --beam 27 --y 0.5 --x " + bad), "FIRST:LAST:COUNT");
}

TEST_CASE("--columns names, renames and switches off columns, and keeps their units") {
  check_values(on_file("compute --beam 4.73 --columns x,Q2,- H1_e_is_scattered_energy.txt"),
               "rc_factor", {1.1358, 1.0665});
  check_values(on_file("compute --beam 4.73 --columns x,Q2,Ep H1_e_is_scattered_energy.txt"),
               "rc_factor", {1.1358, 1.0665});
  check_values(on_file("compute --lepton mu+ --beam 200 H2_zero_placeholder.txt"), "rc_factor",
               {1.0715, 1.0484});
  for (const std::string table :
       {"Title\nA(MeV),B [MeV],C\n10600,3000,20\n", "a;b;c;d\nMeV;MeV;deg;\n10600;3000;20,0;x\n",
        "10.6, 3, 20, more\n", "# P_MeV Q_MeV R\n10600 3000 20 # remark\n"})
    check_values(run_polrad("compute --columns E,Ep,theta -", table), "rc_factor", {1.1302});
  CHECK(
      contains(status_of(run_polrad("compute --columns E,Ep,theta -", "10.6 3.o 20\n10.6 3 20\n")),
               "line 1: Eprime"));
  check_values(on_file("compute --beam 5.7 --columns X,Q2,- hepdata/beam_p1.yaml"), "y",
               {0.6 / (2 * 0.938272 * 5.7 * 0.2)});
  check_refusal(on_file("compute F4_no_header.txt"), "--columns can name them");
  check_refusal(on_file("compute --columns E,Ep F4_no_header.txt"), "--columns must name");
  check_refusal(run_polrad("compute --beam 27 --columns x,y -", "x(%),y\n10,0.5\n"),
                "cannot use the unit");
}

TEST_CASE("--keep-columns carries text that no spreadsheet executes") {
  const command_run run =
      run_polrad("compute --beam 27 --keep-columns -",
                 "run;x;y;status;=note\n-7,5;0,1;0,5;good;=1+1\n8;0,1;bad;\"a,@b\";-x\n");
  const csv_table found = run.table();
  CHECK(found.header.ends_with(",run,input_status,'=note,status"));
  CHECK(found.rows.at(0).at("run") == "-7.5");
  CHECK(found.rows.at(0).at("'=note") == "'=1+1");
  CHECK(found.rows.at(1).at("run") + found.rows.at(1).at("input_status") +
            found.rows.at(1).at("'=note") ==
        "8a;?b'-x");
}

TEST_CASE("cross sections in other variables follow Mott's formula, per nucleon or nucleus") {
  const std::string point =
      "compute --beam 10.6 --eprime 3 --theta 20 --target he3 --table input.csv ";
  const std::string flat = "x,Q2,F2,R\n0.01,1,0.3,0\n0.01,10,0.3,0\n0.9,1,0.3,0\n0.9,10,0.3,0\n";
  const auto row = [&](const std::string& units) {
    return run_polrad(point + units, flat).table().rows.at(0);
  };
  const double half = 10 * std::acos(-1.0) / 180;
  const double mott =
      389379.37 * std::pow(std::cos(half) / (137.036 * 2 * 10.6 * std::pow(std::sin(half), 2)), 2);
  const auto usual = row("");
  const double w1 = 0.3 / 7.6 * (1 + 7.6 * 7.6 / usual.number("Q2"));
  const auto solid = row("--cross-section domega-de --per nucleus");
  CHECK(solid.number("born_u") ==
        near(3 * mott * (0.3 / 7.6 + 2 * w1 * std::pow(std::tan(half), 2)), 1e-6));
  for (const char* column : {"elastic_p", "error_u", "observed_u"})
    CHECK(solid.number(column) / solid.number("born_u") ==
          near(usual.number(column) / usual.number("born_u"), 1e-9));
  CHECK(solid.at("rc_factor") + solid.at("W2") == usual.at("rc_factor") + usual.at("W2"));
  CHECK(row("--cross-section dxdq2").number("born_u") ==
        near(usual.number("born_u") * usual.number("y") / usual.number("Q2"), 1e-9));

  const std::string hadron = "sidis --beam 27.5 --x 0.1 --y 0.5 --z 0.3 --target d ";
  CHECK(plain_value(hadron + "--per nucleus", "observed_p") ==
        near(2 * plain_value(hadron, "observed_p"), 1e-9));
  check_refusal(run_polrad(hadron + "--y-max 0.8 --cross-section dxdq2"), "--y-max");
}

TEST_CASE("targets have the names of the experimental halls") {
  const std::string point = "compute --beam 10.6 --x 0.3 --y 0.5 --target ";
  for (const auto& [name, born] :
       {std::pair{"LH2", 104.98}, {"D2", 87.16}, {"ld2", 87.16}, {"h2", 87.16}}) {
    const command_run run = run_polrad(point + name);
    check_values(run, "born_u", {born});
    CHECK(run.err == "");
  }
  const command_run hall = run_polrad(point + "H2");
  check_values(hall, "born_u", {87.16});
  CHECK(contains(hall.err, "hydrogen is p or lh2"));
  CHECK(plain_value(point + "n", "born_u") == near(2 * 87.16 - 104.98, 2e-4));
  CHECK(plain_value(point + "h3", "born_u") == near((4 * 87.16 - 104.98) / 3, 2e-4));
  CHECK(plain_value(point + "Cu --per nucleus", "born_u") ==
        near(63.546 * plain_value(point + "cu64", "born_u"), 1e-9));
  CHECK(plain_value(point + "Sn") == plain_value(point + "sn119"));
  for (const char* compound : {"NH3", "ND3"})
    CHECK(plain_value(point + compound, "dilution") > 0.1);
}

TEST_CASE("points below the pion threshold and beyond x = 1 are computed") {
  const command_run tail = on_file("compute --form-factors kelly I1_below_pion_threshold.txt");
  CHECK(contains(status_of(tail), "pion threshold"));
  CHECK(tail.table().rows.at(0).number("elastic_u") ==
        near(4240, 0.06));  // Mo and Tsai, with older form factors
  CHECK(status_of(on_file("compute --target c --quasielastic fermi-gas I2_x_above_one.txt")) ==
        "ok");
  CHECK(contains(status_of(on_file("compute --target c I2_x_above_one.txt")), "the set world"));
  CHECK(status_of(on_file("compute --target c --models world I2_x_above_one.txt")) == "ok");
}

TEST_CASE("what this version does not compute is refused by name") {
  check_refusal(on_file("compute --beam 18 --target-beam 275 G3_bin_edges.csv"),
                "not the edges of bins");
  check_refusal(run_polrad("sidis --beam 160 --x 0.1 --y 0.5 --z 0.3 --hadron eta"),
                "'eta' is not available");
}

TEST_CASE("unfold applies the unit in a column's name, however the column is chosen") {
  const std::vector<double> f2{0.2319, 0.1628, 0.1173, 0.0787};
  for (const std::string names :
       {"--value-column 'sigma(ub/sr/GeV)' --error-column 'dsigma(ub/sr/GeV)'",
        "--value-column sigma --error-column dsigma", "--columns E,x,Q2,value,stat"})
    check_values(on_file("unfold --quantity f2 " + names + " D1_unit_in_full_name.csv"), "born", f2,
                 1e-3);
  check_values(on_file("unfold --quantity f2 D1_reference.csv"), "born", f2, 1e-3);
  check_refusal(
      on_file("unfold --value-column sigma --error-column dsigma D1_unit_in_full_name.csv"),
      "--quantity");
  check_refusal(on_file("unfold --quantity f2 --cross-section dxdq2 --columns E,x,Q2,value,stat "
                        "D1_unit_in_full_name.csv"),
                "contradicts");

  const std::string bare =
      "E,x,Q2,value,stat\n5.5,0.2,1.2,33,0.7\n5.5,0.3,1.6,17.2,0.4\n5.5,0.4,2,9,0.2\n5.5,0.5,2.4,4."
      "5,0.1\n";
  check_values(run_polrad("unfold --quantity f2 --cross-section domega-de -", bare), "born", f2,
               1e-3);
  CHECK(
      contains(run_polrad("unfold --quantity f2 --columns 'E,x,Q2,value(pb),stat(pb)' -", bare).err,
               "far below zero"));

  const std::string percent = "unfold --quantity f2 --measured uncorrected ";
  const csv_table expected = on_file(percent + "D2_reference.csv").table();
  for (const std::string choice : {"--error-column %stat ", ""})
    check_values(on_file(percent + choice + "D2_percent_error.csv"), "error",
                 {expected.rows[0].number("error"), expected.rows[1].number("error")}, 1e-9);
}

TEST_CASE("unfold applies a scale, or refuses one that is in doubt") {
  const std::string command = "unfold --beam 27.6 --fit polynomial:0 --details --value-column A1 -";
  for (const std::string header : {"A1(%),stat(%)", "A1_e-2,stat_e-2", "A1 [10^{-2}],stat (x10^-2)",
                                   "A1(%),stat", "A1 in percent,stat [1e-2]", "A1,stat\n,,%,%"}) {
    const command_run run = run_polrad(command, "x,y," + header + "\n0.1,0.5,20,1\n0.2,0.5,30,1\n");
    INFO(header);
    check_values(run, "measured", {0.2, 0.3}, 1e-9);
    check_values(run, "measured_error", {0.01, 0.01}, 1e-9);
  }
  for (const std::string header : {"A1,stat(%)", "A1(x100),stat", "A1 (10^3),stat", "A1 (GeV),stat",
                                   "A1 (nb//),stat", "A1 (per mille),stat"})
    check_refusal(run_polrad(command, "x,y," + header + "\n0.1,0.5,20,1\n"), "cannot use the unit");
  CHECK(contains(run_polrad(command, "x,y,A1,stat\n0.1,0.5,20,1\n0.2,0.5,30,1\n").err,
                 "far beyond 1"));
}

TEST_CASE("unfold warns where the values' name contradicts the quantity") {
  CHECK(contains(on_file("unfold D3_g1_taken_for_a1.yaml").err, "named as g1 but are read as A1"));
  const command_run right =
      on_file("unfold --quantity g1 --measured uncorrected D3_g1_taken_for_a1.yaml");
  check_values(right, "born", {0.399}, 2e-3);
  CHECK_FALSE(contains(right.err, "named as"));
  CHECK(contains(run_polrad("unfold --beam 27 --fit polynomial:0 -",
                            "x,y,obs,value,stat\n0.1,0.5,Apa,0.1,0.01\n")
                     .err,
                 "named as Apar"));
}

TEST_CASE("unfold takes several tables, each with its own columns, and one target") {
  const scratch_folder folder;
  const std::string muons = shell_word(
      folder
          .write(
              "mu.txt",
              "Q2 x Elab lepton value(%) stat(%) run\n5 0.05 160 mu 10 1 7\n9 0.2 160 mu 30 1 8\n")
          .string());
  const std::string command = "unfold --fit polynomial:1 --keep-columns ";
  const csv_table joined =
      run_polrad(command + "input.csv " + muons, "E,x,Q2,value,stat\n27.6,0.1,2,0.2,0.01\n")
          .table();
  const csv_table whole = run_polrad(command + "-",
                                     "E,x,Q2,value,stat,lepton\n27.6,0.1,2,0.2,0.01,e\n160,0.05,5,"
                                     "0.1,0.01,mu\n160,0.2,9,0.3,0.01,mu\n")
                              .table();
  REQUIRE(joined.rows.size() == 3);
  for (std::size_t i = 0; i < 3; ++i)
    CHECK(joined.rows[i].number("born") == near(whole.rows.at(i).number("born"), 1e-9));
  CHECK(joined.rows[0].at("run") + joined.rows[2].at("run") == "8");
  check_refusal(run_polrad(command + muons + ' ' + muons), "given twice");

  const command_run mixed =
      run_polrad("unfold --beam 27 --fit polynomial:0 -",
                 "x,y,value,stat,target\n0.1,0.5,0.1,0.01,d\n0.2,0.5,0.3,0.01,p\n");
  CHECK(contains(mixed.out, "--target d "));
  CHECK(status_of(mixed, 0) == "ok");
  CHECK(contains(status_of(mixed, 1), "one target"));
}

TEST_CASE("a blank among a table's targets is not taken for a proton in silence") {
  const std::string table = "x,y,target\n0.3,0.5,d\n0.3,0.5,\n";
  CHECK(contains(run_polrad("compute --beam 10 -", table).err, "the row's target is blank"));
  CHECK(!contains(run_polrad("compute --beam 10 --target d -", table).err, "blank"));
}

TEST_CASE("HEPData's means, packed blocks and one-sided errors are read") {
  check_values(on_file("compute --beam 27.6 hepdata/mean_name.yaml"), "Q2", {1.5, 2.5, 5});
  check_values(on_file("compute --beam 27.6 hepdata/mean_x_ignored.csv"), "x", {0.47});
  const std::string unfold = "unfold --beam 27.6 --fit polynomial:0 --details ";
  check_refusal(on_file(unfold + "hepdata/packed.csv"), "choose the value with --column");
  check_values(on_file(unfold + "--column A1 hepdata/packed.csv"), "measured", {0.1, 0.2});
  check_values(on_file(unfold + "--column G1 hepdata/packed.csv"), "measured_error", {0.03, 0.02});
  check_values(on_file(unfold + "hepdata/one_sided.yaml"), "measured_error", {0.01, 0.01, 0.02});

  std::string deep = "independent_variables:\n";
  for (int line = 0; line < 33; ++line) deep += ' ' + std::string(60000, '[') + '\n';
  check_refusal(run_polrad("compute --beam 27.6 -", deep), "line 2: the YAML is nested");
}

}  // namespace real_tables
