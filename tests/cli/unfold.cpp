#include <algorithm>
#include <cmath>
#include <functional>
#include <iomanip>
#include <sstream>
#include <string>
#include <tuple>
#include <vector>

#include "cli/command.hpp"
#include "cli/files.hpp"
#include "support/checks.hpp"
#include "support/shared_data.hpp"

using namespace polrad::test;

namespace {

using compute_row = csv_table::row;
using row_values = std::function<std::vector<double>(const compute_row&)>;

std::string example_measurements() {
  return file_text(POLRAD_SOURCE_DIR "/examples/data/proton_a1.csv");
}

/// `polrad compute` at 25 points like those of HERMES.
std::vector<compute_row> radiated(const std::string& options) {
  std::string points = "x,y\n";
  for (int i = 0; i < 25; ++i) {
    points += std::to_string(0.008 * std::pow(100, i / 24.0)) + ',' +
              std::to_string(0.8 - 0.02 * i) + '\n';
  }
  const command_run run = run_polrad("compute --beam 27.6 - " + options, points);
  REQUIRE(run.status == 0);
  return run.table().rows;
}

/// A table of the rows' points with further `columns`.
std::string measurements(const std::vector<compute_row>& rows, const std::string& columns,
                         const row_values& values) {
  std::ostringstream table;
  table << std::setprecision(12) << "E,x,y," << columns << '\n';
  for (const compute_row& row : rows) {
    table << "27.6," << row.at("x") << ',' << row.at("y");
    for (const double value : values(row)) table << ',' << value;
    table << '\n';
  }
  return table.str();
}

csv_table unfolded(const std::string& options, const std::string& table) {
  const command_run run = run_polrad("unfold - " + options, table);
  INFO(options, ": ", run.err);
  REQUIRE(run.status == 0);
  return run.table();
}

double largest_gap(const csv_table& a, const std::string& column, const csv_table& b,
                   const std::string& other) {
  REQUIRE(a.rows.size() == b.rows.size());
  double gap = 0;
  for (std::size_t i = 0; i < a.rows.size(); ++i)
    gap = std::max(gap, std::abs(a.rows[i].number(column) - b.rows[i].number(other)));
  return gap;
}

}  // namespace

TEST_CASE("unfold undoes what compute radiates") {
  // The unfolding is not told the g₁ that was radiated.
  for (const auto& [options, truth] :
       {std::pair<std::string, std::string>{"--target p", " --g1 p2"},
        {"--target p --g2 ww --g1 p2", ""},
        {"--target p --only-inelastic --no-exponentiation", " --g1 p2"},
        {"--target p --lepton e+ --inelasticity-cut 30", " --g1 p2"},
        {"--target d", " --g1 d2"},
        {"--target p --order 2 --tolerance 1e-3", " --g1 p2"}}) {
    const std::string seen = options;
    INFO(seen);
    const std::vector<compute_row> rows = radiated(options + truth);
    const std::string table = measurements(rows, "value,apar,stat", [](const compute_row& row) {
      const double asymmetry = row.number("asym_observed");
      return std::vector{asymmetry / row.number("depolarization"), asymmetry, 0.01};
    });
    const csv_table a1 = unfolded(options, table);
    const csv_table apar = unfolded(options + " --quantity apar --value-column apar", table);
    CHECK(a1.header == "x,y,Q2,measured,born,error,status");
    CHECK(largest_gap(a1, "measured", csv_table(table), "value") < 1e-11);
    CHECK(largest_gap(a1, "measured", a1, "born") > 2e-3);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const double born = rows[i].number("asym_born");
      CHECK(std::abs(a1.rows.at(i).number("born") - born / rows[i].number("depolarization")) <
            5e-4);
      CHECK(std::abs(apar.rows.at(i).number("born") - born) < 5e-4);
    }
  }
}

TEST_CASE("unfold gives the same structure functions from observed as from Born values") {
  // The shape is a function of x alone, so this b₁/F₁ is one too.
  const output_folder folder;
  std::ofstream grid(folder.path() / "b1.csv");
  grid << "x,Q2,F2,F1,b1\n";
  for (int i = 0; i < 60; ++i) {
    const double x = 1 / (1 + std::exp(6 - 0.17 * i));
    for (const double q2 : {1e-4, 1e-3, 0.01, 0.1, 1.0, 10.0, 100.0}) {
      const double f1 = 0.15 * std::pow(1 - x, 3) / x * q2 / (q2 + 0.3);
      grid << x << ',' << q2 << ',' << 2.4 * x * f1 << ',' << f1 << ',' << 0.05 * (0.3 - x) * f1
           << '\n';
    }
  }
  grid.close();

  // Born cross sections, read as measurements, give the true function in the column `measured`.
  const std::tuple<std::string, std::string, std::string, double> cases[] = {
      {"--target p", " --g1 p2", " --quantity g1 --measured asymmetry", 2e-3},
      {"--target p", " --g1 p2", " --quantity g1/f1 --measured asymmetry", 5e-4},
      {"--target he3", " --g1 h2", " --quantity a1n --measured asymmetry", 2e-3},
      {"--target d --table " + folder.word("b1.csv"), "", " --quantity b1", 2e-3},
      {"--target c", "", " --quantity f2", 2e-4}};
  for (const auto& each : cases) {
    const auto& [target, truth, quantity, allowed] = each;
    INFO(std::get<2>(each));
    const std::string table = measurements(
        radiated(target + truth), "born,observed,stat", [&each](const compute_row& row) {
          std::vector<double> values;
          for (const std::string level : {"born_", "observed_"}) {
            const double u = row.number(level + 'u');
            values.push_back(!row.contains("born_p")             ? u
                             : contains(std::get<2>(each), "b1") ? 2 * row.number(level + 'q') / u
                                                                 : -row.number(level + 'p') / u);
          }
          values.push_back(row.contains("born_p") ? 0.01 : 0.01 * values[0]);
          return values;
        });
    const csv_table true_values = unfolded(target + quantity + " --value-column born", table);
    const csv_table result = unfolded(target + quantity + " --value-column observed", table);
    CHECK(largest_gap(result, "born", true_values, "measured") < allowed);
    CHECK(largest_gap(result, "measured", true_values, "measured") > 5 * allowed);
  }
}

TEST_CASE("unfold takes two asymmetries for g1 and g2") {
  const std::vector<compute_row> across = radiated("--g1 p2 --g2 ww --spin tran");
  std::size_t next = 0;
  const std::string table =
      measurements(radiated("--g1 p2 --g2 ww"), "value,value2,bpar,bperp,stat,stat2",
                   [&](const compute_row& row) {
                     const compute_row& other = across.at(next++);
                     return std::vector{row.number("asym_observed"),
                                        other.number("asym_observed"),
                                        row.number("asym_born"),
                                        other.number("asym_born"),
                                        0.01,
                                        0.01};
                   });
  const output_folder folder;
  const std::string options = "--quantity g1g2 --measured asymmetry";
  const csv_table truth = unfolded(options + " --value-column bpar --value2-column bperp", table);
  const csv_table result = unfolded(options + " --covariance " + folder.word("c.csv"), table);
  CHECK(result.header == "x,y,Q2,measured,born,error,measured2,born2,error2,status");
  const csv_table covariance(folder.text("c.csv"));
  REQUIRE(covariance.rows.size() == 50);
  for (std::size_t i = 0; i < 25; ++i) {
    for (const std::string k : {"", "2"}) {
      const compute_row& row = result.rows.at(i);
      CHECK(std::abs(row.number("born" + k) - truth.rows.at(i).number("measured" + k)) <
            0.05 * row.number("error" + k));
      const std::size_t place = k.empty() ? i : 25 + i;
      CHECK(covariance.rows[place].at("of") == "born" + k);
      CHECK(std::sqrt(covariance.rows[place].number("c" + std::to_string(place + 1))) ==
            near(row.number("error" + k), 1e-9));
    }
  }
}

TEST_CASE("unfold runs on the tables of HERMES and SMC and E142") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const std::string smc = "--lepton mu+ --beam 190";
  const std::pair<std::string, std::string> tables[] = {
      {"e142_helium3_A1", "--target he3 --beam 25.5"},
      {"e142_helium3_A1", "--target he3 --beam 25.5 --quantity a1n --fit polynomial:1"},
      {"hermes07_proton_Apar", "--quantity apar"},
      {"hermes07_deuteron_Apar", "--target d --quantity apar"},
      {"hermes97_neutron_A1", "--target he3 --quantity a1n --measured uncorrected"},
      {"hermes_deuteron_b1",
       "--target d --beam 27.6 --quantity b1 --value-column Azz --error-column Azz_stat"},
      {"smc98_proton_A1", smc},
      {"smc98_proton_A1", smc + " --fit smc-proton"},
      {"smc98_deuteron_A1", smc + " --target d"},
      {"smc98_deuteron_A1", smc + " --target d --fit smc-deuteron"},
      {"smc99_lowx_proton_A1", smc},
      {"smc99_lowx_deuteron_A1", smc + " --target d"}};
  for (const auto& each : tables) {
    INFO(each.first);
    const std::string table = file_text(shared_data("kinematics/" + each.first + ".csv"));
    const csv_table result = unfolded(each.second + " --details", table);
    CHECK(result.rows.size() == csv_table(table).rows.size());
    for (const compute_row& row : result.rows) {
      CHECK(row.number("born") != row.number("measured"));
      CHECK(row.number("error") > 0.5 * row.number("measured_error"));
    }
  }
}

TEST_CASE("every shape and solver of unfold agrees within the errors") {
  const std::string table = example_measurements();
  const csv_table direct = unfolded("--solver direct", table);
  CHECK(contains(direct.comments, "# solution: direct"));
  for (const std::string formula : {"subtract", "rescale"}) {
    const csv_table iterated = unfolded(
        "--solver iterate --convergence 1e-6 --max-steps 100 --iteration " + formula, table);
    CHECK(contains(iterated.comments, "# solution: steps"));
    if (formula == "rescale") CHECK(largest_gap(iterated, "born", direct, "born") < 1e-6);
    CHECK(largest_gap(iterated, "born", direct, "born") < 0.01);
  }
  for (const std::string shape : {"spline:4", "spline --anchor 1,1,0.01", "polynomial", "newton:1",
                                  "smc-proton", "power", "scaled-power"}) {
    const double gap = largest_gap(unfolded("--fit " + shape, table), "born", direct, "born");
    CHECK(gap > 0);
    CHECK(gap < 0.02);
  }
  CHECK(contains(run_polrad("unfold - --steps 1", table).err, "has not converged"));
}

TEST_CASE("the covariance file follows from how the Born values answer to each measurement") {
  const std::vector<double> values{0.05, 0.12, 0.25, 0.5};
  const auto table = [&](std::size_t moved) {
    std::string text = "x,y,value,stat\n2,0.5,0.1,0.1\n";
    for (std::size_t i = 0; i < 4; ++i) {
      text += std::to_string(0.02 * std::pow(3, i)) + ",0.6," +
              std::to_string(values[i] + (i == moved ? 0.02 : 0)) + ",0.02\n";
    }
    return text;
  };
  const output_folder folder;
  const std::string command = "unfold - --beam 27.6 --quantity apar";
  const command_run run = run_polrad(command + " --covariance " + folder.word("c.csv"), table(4));
  CHECK(run.status == 1);
  const csv_table centre = run.table();
  const csv_table covariance(folder.text("c.csv"));
  CHECK(contains(covariance.comments, "# format: covariance 1"));
  CHECK(covariance.header == "row,of,x,y,Q2,c1,c2,c3,c4,c5");
  CHECK(covariance.rows.at(0).at("c2").empty());
  CHECK(covariance.rows.at(1).at("c1").empty());

  std::vector<csv_table> moved;
  for (std::size_t k = 0; k < 4; ++k) moved.push_back(run_polrad(command, table(k)).table());
  for (std::size_t i = 1; i < 5; ++i) {
    for (std::size_t j = 1; j < 5; ++j) {
      double sum = 0;
      for (const csv_table& each : moved) {
        sum += (each.rows[i].number("born") - centre.rows[i].number("born")) *
               (each.rows[j].number("born") - centre.rows[j].number("born"));
      }
      CHECK(covariance.rows.at(i).number("c" + std::to_string(j + 1)) == near(sum, 1e-5));
    }
  }
}

TEST_CASE("bad rows and rows kept out of the fit do not move the others") {
  const std::string good =
      "x,y,value,stat,in_fit\n0.02,0.7,0.05,0.01,1\n0.1,0.5,0.2,0.01,\n0.4,0.3,0.5,0.02,1\n";
  const csv_table alone = unfolded("--beam 27.6", good);
  const command_run run = run_polrad("unfold - --beam 27.6",
                                     good +
                                         "0.2,0.4,-3,0.001,0\n0.2,0.4,0.3,0,1\n0.2,0.4,0.3,-1,1\n0."
                                         "2,0.4,nan,1,1\n0.2,0.4,0.3,1,2\n0.2,1.4,0.3,1,1\n");
  CHECK(run.status == 1);
  const auto rows = run.table().rows;
  REQUIRE(rows.size() == 9);
  for (std::size_t i = 0; i < 3; ++i)
    CHECK(rows[i].number("born") == near(alone.rows.at(i).number("born"), 1e-9));
  CHECK(rows[3].at("status") == "ok");
  CHECK(rows[3].number("born") < -2);
  std::size_t i = 4;
  for (const char* cause : {"line 6: stat must be positive", "line 7: stat must be positive",
                            "value is not a finite", "in_fit must be 0 or 1", "y"}) {
    CHECK(contains(rows[i].at("status"), cause));
    CHECK(rows[i++].at("born").empty());
  }
}

TEST_CASE("unfold takes the approximate method") {
  const std::string table = "x,y,value,stat\n0.2,0.5,0.3,0.01\n0.4,0.4,0.5,0.01\n";
  const std::string options = "--beam 200 --only-inelastic --fit polynomial:1";
  const double gap = largest_gap(unfolded(options + " --method approx", table), "born",
                                 unfolded(options, table), "born");
  CHECK(gap > 0);
  CHECK(gap < 1e-3);
}

TEST_CASE("a fit that fails is the status of every row") {
  const output_folder folder;
  const std::tuple<std::string, std::string, std::string> cases[] = {
      {"--beam 27.6", "x,y,value,stat\n0.1,0.5,0.2,0.01\n", "too few points"},
      {"--solver iterate --max-steps 1", example_measurements(), "no convergence"}};
  for (const auto& [options, table, cause] : cases) {
    const command_run run =
        run_polrad("unfold - --covariance " + folder.word("c.csv") + ' ' + options, table);
    CHECK(run.status == 1);
    CHECK(contains(run.err, cause));
    CHECK(contains(run.table().rows.at(0).at("status"), cause));
    CHECK(run.table().rows.at(0).at("born").empty());
    CHECK(folder.size() == 0);
  }
}

TEST_CASE("unfold refuses bad options before it writes anything") {
  const std::pair<std::string, std::string> cases[] = {
      {"", "give a table"},
      {"- --quantity g3", "g1g2"},
      {"- --fit cubic", "scaled-power"},
      {"- --fit spline:x", "whole number"},
      {"- --fit polynomial:99", "0 to 20"},
      {"- --fit power --solver direct", "--solver direct"},
      {"- --quantity b1", "spin 1"},
      {"- --target c", "polarized target"},
      {"- --quantity a1n", "polarized neutrons"},
      {"- --spin tran", "longitudinally"},
      {"- --quantity g1g2", "value2"},
      {"- --value2-column a", "g1g2"},
      {"- --measured asymmetry", "--measured"},
      {"- --value-column Azz", "Azz"},
      {"- --value-column stat", "two purposes"},
      {"- --fit-column use", "use"},
      {"- --anchor 2,1,1", "anchor"},
      {"- --convergence 0", "convergence"},
      {"- --quadrature gauss", "adaptive"},
      {"input.csv --covariance input.csv", "an input"},
      {"- --covariance none/c.csv", "cannot write"},
      {"- --covariance a.svg --plot ./a.svg", "same file"}};
  for (const auto& [options, cause] : cases) {
    const command_run run = run_polrad("unfold " + options, example_measurements());
    const std::string seen = options + ": " + run.err;
    INFO(seen);
    check_refusal(run, cause);
  }
}

TEST_CASE("unfold plots the measured and Born values and the fit") {
  const output_folder folder;
  folder.write("R&D <1>.csv", example_measurements());
  REQUIRE(run_polrad("unfold " + folder.word("R&D <1>.csv") + " --plot " + folder.word("a.svg"))
              .status == 0);
  const svg_picture picture(folder.text("a.svg"));
  for (const char* text :
       {"Unfolding of A1: 27.6 GeV e− on protons", "measured (drawn to the left)", "Born",
        "fit (spline)", "Born − measured"})
    CHECK(picture.shows(text));
  CHECK(contains(picture.source, "R&amp;D &lt;1&gt;.csv"));
  CHECK(picture.curves().size() == 1);
}
