#include <cmath>
#include <sstream>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "support/checks.hpp"

namespace polrad::test::thick_command {

const std::string point =
    "compute --models world --tolerance 1e-3 --beam 5.766 --eprime 3.5 --theta 18 ";

std::string example(const std::string& name) {
  return shell_word(POLRAD_SOURCE_DIR "/examples/data/" + name) + ' ';
}

csv_table::row row_of(const std::string& arguments, const std::string& input = "") {
  const command_run run = run_polrad(arguments, input);
  CAPTURE(run.err);
  REQUIRE(run.status == 0);
  return run.table().rows.at(0);
}

TEST_CASE("thicknesses come from options, columns or a cell") {
  const csv_table::row by_options = row_of(point + "--target al27 --t-before 0.02 --t-after 0.03");
  const double observed = by_options.number("observed_u");
  CHECK(by_options.number("internal_u") ==
        near(row_of(point + "--target al27").number("observed_u"), 1e-3));
  CHECK(observed < 0.98 * by_options.number("internal_u"));
  const std::string table =
      "E,Eprime,theta,t_before,t_after\n5.766,3.5,18,0.02,0.03\n5.766,3.5,18,-1,0\n";
  const std::string from_table = "compute --models world --tolerance 1e-3 --target al27 -";
  const csv_table by_columns = run_polrad(from_table + " --external", table).table();
  CHECK(by_columns.rows.at(0).number("observed_u") == observed);
  CHECK(contains(by_columns.rows.at(1).at("status"), "between 0 and 1"));
  CHECK(contains(run_polrad(from_table, table).err, "--external"));
  CHECK(
      row_of(point + "--cell input.csv",
             "polrad cell 1\nshape foil\ntarget al27 1e-9 X0\nbefore 0.02 X0\nafter 0.03 X0\nend\n")
          .number("observed_u") == near(observed, 1e-5));
}

TEST_CASE("the Coulomb field has the size of the effective momentum approximation") {
  const std::string gold =
      "compute --models world --coulomb --target au197 --beam 5.766 --eprime 0.86 --theta 50 ";
  // F1F209 gives 0.943.
  CHECK(row_of(gold).number("coulomb_factor") == near(0.943, 0.01));
  CHECK(row_of(gold + "--lepton e+").number("coulomb_factor") == near(1 / 0.943, 0.01));
}

TEST_CASE("a compound is the sum of its nuclei, and a cell adds its bath and windows") {
  const std::string whole =
      point + "--per nucleus --t-before 0.02 --t-after 0.02 --material nh3 --target ";
  const csv_table::row ammonia = row_of(whole + "nh3 --target-polarization 0");
  const csv_table::row hydrogen = row_of(whole + "p");
  const csv_table::row nitrogen = row_of(whole + "n14");
  for (const auto& [column, dilution] :
       {std::pair{"observed_u", "dilution"}, {"born_u", "dilution_born"}}) {
    CHECK(ammonia.number(column) ==
          near(3 * hydrogen.number(column) + nitrogen.number(column), 1e-9));
    CHECK(ammonia.number(dilution) ==
          near(3 * hydrogen.number(column) / ammonia.number(column), 1e-9));
  }
  CHECK(ammonia.number("asym_observed") ==
        near(ammonia.number("dilution") * hydrogen.number("asym_observed"), 1e-9));

  // To a few per cent a bound nucleon scatters like any other.
  const double diluted =
      row_of(point + "--target cell --cell " + example("ammonia.cell")).number("dilution_born");
  CHECK(diluted == near(ammonia.number("dilution_born") * 1.56 / (1.56 + 0.174 + 0.0216), 0.01));
  for (const char* other : {"nd3", "lih", "lid", "ch2"})
    CHECK(row_of(point + "--target " + other).number("dilution") > 0.1);
}

TEST_CASE("a run plan and a target file give Hall C's layout") {
  const std::string files =
      "compute --models world --tolerance 1e-3 --coulomb --cell " + example("copper.targ");
  const command_run run = run_polrad(files + "--format hall-c -",
                                     "#\n#\n#\n#\n#\n#\n5.766\t4.5\t18\t0.7\n0 0 0\nnotes\n");
  CHECK(run.status == 0);
  const csv_table::row plain = row_of(
      files + "--cross-section domega-de --per nucleus --beam 5.766 --eprime 4.5 --theta 18");
  const std::string line = run.out.substr(run.out.find('\n') + 1);
  REQUIRE(line.size() == 1 + 5 * 9 + 8 * 13 + 1);
  CHECK(line.starts_with("    5.7660   4.5000  18.0000   1.0691   2.5399  0."));
  const auto field = [&line](std::size_t k) { return std::stod(line.substr(46 + 13 * k, 13)); };
  CHECK(field(0) * field(7) == near(plain.number("born_u"), 1e-4));
  CHECK(field(2) * field(7) == near(plain.number("born_quasielastic_u"), 1e-4));
  CHECK(field(3) == near(plain.number("observed_u"), 1e-4));
  CHECK(field(4) + field(5) + field(6) == near(field(3), 1e-4));
}

TEST_CASE("a spectrum has the same digits on any number of threads, and those of single points") {
  const std::string plan = "compute --models world --tolerance 1e-3 --cell " +
                           example("copper.targ") + example("run_plan.inp");
  const command_run shared = run_polrad(plan + "--threads 1");
  CHECK(shared.status == 0);
  CHECK(run_polrad(plan + "--threads 3").out == shared.out);
  const std::vector<csv_table::row> together = shared.table().rows;
  const std::vector<csv_table::row> alone = run_polrad(plan + "--tabulate no").table().rows;
  REQUIRE(together.size() == 56);
  CHECK(together[30].at("observed_u") != alone[30].at("observed_u"));
  for (std::size_t i = 0; i < together.size(); ++i)
    CHECK(std::abs(together[i].number("observed_u") - alone[i].number("observed_u")) <
          together[i].number("error_u") + alone[i].number("error_u"));
}

TEST_CASE("unfold and elastic take a cell") {
  const std::string target =
      " --beam 10.6 --tolerance 1e-3 --target p --cell " + example("ammonia.cell");
  std::ostringstream table;
  table << "x,y,value,stat\n";
  const csv_table radiated =
      run_polrad("compute --g1 p3 --x 0.2,0.3,0.4,0.5,0.6 --y 0.6" + target).table();
  for (const csv_table::row& row : radiated.rows)
    table << row.at("x") << ",0.6," << row.at("asym_observed") << ",0.01\n";
  const csv_table unfolded =
      run_polrad("unfold --quantity apar --fit power -" + target, table.str()).table();
  for (std::size_t i = 0; i < 5; ++i)
    CHECK(unfolded.rows.at(i).number("born") == near(radiated.rows[i].number("asym_born"), 2e-3));
  CHECK(row_of("elastic --theta 20 --w2-cut 1.1" + target).number("external_factor") < 0.8);
}

TEST_CASE("bad materials are refused by name") {
  const std::pair<std::string, std::string> cases[] = {
      {"--t-before -0.01", "between 0 and 1"},
      {"--t-after 7", "per cent"},
      {"--t-before 0.01 --material wood", "no material 'wood'"},
      {"--t-before 0.01 --target-beam 100", "collider"},
      {"--coulomb --target-beam 100", "collider"},
      {"--t-before 0.01 --lepton mu", "only for electrons"},
      {"--cell nowhere", "no such file"},
      {"--cell input.csv", "17 lines"},
      {"--cell input.csv --external", "excludes"},
      {"--target cell", "needs --cell"},
      {"--ionisation", "need --external"},
      {"--resum --no-exponentiation", "excludes"},
      {"--t-before 0.01 --quadrature simpson", "fixed --quadrature"},
      {"--target c --fermi-momentum 0.2", "width of its own"},
      {"--format hall-c --per nucleon", "per nucleus"}};
  for (const auto& [options, cause] : cases) check_refusal(run_polrad(point + options), cause);
  check_refusal(run_polrad("elastic --beam 4 --theta 20 --w2-cut 1 --target nh3"), "compound");
}

}  // namespace polrad::test::thick_command
