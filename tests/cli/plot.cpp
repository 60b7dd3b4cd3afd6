#include <algorithm>
#include <cmath>
#include <filesystem>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/files.hpp"
#include "support/checks.hpp"

using namespace polrad::test;

namespace {

/// The plot of `polrad compute ARGUMENTS`.
svg_picture compute_plot(const std::string& arguments, const std::string& input = "",
                         int status = 0) {
  const output_folder folder;
  const command_run run =
      run_polrad("compute " + arguments + " --plot " + folder.word("a.svg"), input);
  REQUIRE(run.status == status);
  CHECK(folder.size() == 1);
  return svg_picture(folder.text("a.svg"));
}

}  // namespace

TEST_CASE("the plot finds the scanned variable") {
  const svg_picture along_x = compute_plot("--beam 27.6 --x 0.01,0.1,0.5 --y 0.5");
  CHECK(along_x.shows("Radiative correction: 27.6 GeV e− on protons at y = 0.5"));
  CHECK(along_x.shows("x"));
  CHECK(along_x.shows("0.02"));  // a tick of a logarithmic axis
  CHECK(along_x.shows("elastic tail"));
  CHECK_FALSE(along_x.shows("quasi-elastic tail"));
  CHECK(compute_plot("--beam 27.6 --x 0.1 --y 0.2,0.5,0.8").shows("y"));
  CHECK(compute_plot("--beam 27.6 --x 0.1 --q2 1,2,3").shows("Q2 (GeV2)"));
  CHECK(compute_plot("--beam 27.6 --x 0.1 --y 0.5").shows("x"));
}

TEST_CASE("a second variable with few values gives a curve each") {
  const svg_picture grid = compute_plot("--target d --beam 27.6 --x 0.05,0.2 --y 0.2,0.5,0.8");
  for (const char* text : {"x = 0.05", "x = 0.2", "y", "quasi-elastic tail / σobs (%)"})
    CHECK(grid.shows(text));
  CHECK(compute_plot("--beam 10.6 --eprime 4,5,6 --theta 12,20").shows("θ = 20°"));
  CHECK(compute_plot("-", "E,x,y\n10,0.1,0.5\n10,0.2,0.5\n20,0.1,0.5\n20,0.2,0.5\n")
            .shows("y = 0.5, E = 20 GeV"));
  CHECK(compute_plot("--beam 27.6 -", "x,y\n0.1,0.6\n0.2,0.5\n0.3,0.4\n").curves().empty());
}

TEST_CASE("the plotted curve is the table's correction factor") {
  const std::string scan = "--beam 27.6 --x 0.6,0.01,0.1 --y 0.7";
  const auto rows = run_polrad("compute " + scan).table().rows;
  const std::vector<double> drawn = compute_plot(scan).curves().at(0);
  REQUIRE(drawn.size() == 6);
  const auto factor = [&](std::size_t row) { return rows.at(row).number("rc_factor"); };
  CHECK((drawn[2] - drawn[0]) / (drawn[4] - drawn[0]) == near(std::log(10) / std::log(60), 2e-3));
  CHECK((drawn[3] - drawn[1]) / (drawn[5] - drawn[1]) ==
        near((factor(2) - factor(1)) / (factor(0) - factor(1)), 2e-3));
  CHECK((drawn[1] < drawn[5]) == (factor(1) > factor(0)));
}

TEST_CASE("a long table is plotted by a sample, and failed rows are counted") {
  std::string table = "x,y\n2,0.5\n";
  for (int i = 0; i < 1500; ++i) table += std::to_string(0.1 + 2e-4 * i) + ",0.5\n";
  const svg_picture picture = compute_plot("--beam 27.6 --tolerance 0.05 -", table, 1);
  CHECK(picture.curves().at(0).size() <= 2 * 1002);
  CHECK(contains(picture.source, "a sample of 1500 rows"));
  CHECK(contains(picture.source, "left out: 1<"));
}

TEST_CASE("a file's name is escaped in the plot") {
  const output_folder folder;
  const std::string name = "<a>&*b*_{c}\\\xFF\x01é.csv";
  folder.write(name, "x,y\n0.1,0.5\n");
  const svg_picture picture = compute_plot("--beam 27.6 " + folder.word(name));
  CHECK(contains(picture.source, "&lt;a&gt;&amp;*b*_{c}\\\uFFFD\uFFFDé.csv"));
}

TEST_CASE("a plot that cannot be written is refused before any work") {
  const output_folder folder;
  folder.write("points", "x,y\n0.1,0.5\n");
  const std::pair<std::string, std::string> cases[] = {
      {folder.word("none/a.svg"), "No such file"},
      {folder.word(""), "is a folder"},
      {folder.word("a.png"), "SVG only"},
      {folder.word("points"), "an input of this run"},
      {"-", "standard output"},
      {"out", "standard output"},
      {"''", "empty"}};
  for (const auto& [name, cause] : cases) {
    const command_run run =
        run_polrad("compute --beam 27.6 " + folder.word("points") + " --plot " + name);
    check_refusal(run, cause);
  }
  check_refusal(run_polrad("compute --beam 27.6 --x 0.1 --y 0.5 --f2 brasse:" +
                           folder.word("points") + " --plot " + folder.word("points")),
                "an input of this run");
  CHECK(folder.size() == 1);
}

TEST_CASE("a run that fails leaves the old plot as it was") {
  const output_folder folder;
  folder.write("a.svg", "old");
  const std::string plot = " --plot " + folder.word("a.svg");
  CHECK(run_polrad("compute --beam 27.6 absent.csv" + plot).status == 2);
  const command_run run = run_polrad("compute --beam 27.6 --x 2 --y 0.5" + plot);
  CHECK(run.status == 1);
  CHECK(contains(run.err, "no plot is written"));
  CHECK(folder.text("a.svg") == "old");
  CHECK(folder.size() == 1);
}
