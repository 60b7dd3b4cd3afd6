#include <doctest/doctest.h>

#include <cmath>
#include <sstream>
#include <string>

#include <polrad/io/cell.hpp>

#include "parsers/random_text.hpp"
#include "support/checks.hpp"
#include "support/csv_table.hpp"

namespace polrad::test::cell_files {

cell_description cell_in(const std::string& text) {
  std::istringstream in(text);
  return read_cell(in, "cell");
}

std::string example(const std::string& name) {
  return file_text(POLRAD_SOURCE_DIR "/examples/data/" + name);
}

std::string changed(std::string text, const std::string& from, const std::string& to) {
  return text.replace(text.find(from), from.size(), to);
}

TEST_CASE("a cell file of format 1 gives its thicknesses and nuclei") {
  const cell_description found = cell_in(example("ammonia.cell"));
  const vertex_paths paths = found.geometry.at(1, 1e-6);
  CHECK(paths.before.thickness() ==
        near(0.0015 + 0.0108 / 24.01 + 1.56 / 40.87 + 0.174 / 94.32, 1e-3));
  CHECK(paths.after.thickness() == near(0.0108 / 24.01 + 0.0426 / 40.58 + 0.18 / 36.62, 2e-3));
  REQUIRE(found.scatterers.size() == 5);
  CHECK(found.scatterers[0].z == 1);
  CHECK(found.scatterers[0].moles == near(3 * 1.56 / 17.031, 1e-4));
  CHECK(found.scatterers[4].moles == near(0.0108 / 26.982, 1e-6));
  CHECK(substance_named("N15+3*D").molar_mass() == near(21.042, 1e-4));
}

TEST_CASE("a target file of rc-externals is read by its columns") {
  const std::string foil = example("copper.targ");
  CHECK(cell_in(foil).scatterers[0].z == 29);
  CHECK(cell_in(foil).geometry.at(0.5, std::acos(0.5)).after.thickness() ==
        near(0.0621 + 0.00761, 1e-9));
  CHECK(cell_in(changed(foil, "0.0621", "0.062100001")).geometry.at(1, 0).before.thickness() ==
        near(0.0621, 1e-6));
  const std::string can = changed(foil, "foil", "   TUNA");
  CHECK(cell_in(can).geometry.at(0.5, 1).after.thickness() ==
        near(0.03105 + 0.0125 / 8.9 + 0.00761, 1e-9));
  CHECK(cell_in(changed(foil, "foil", "    TUNA")).warnings.size() == 1);
  CHECK(cell_in(changed(foil, "       2\n", "       0\n")).geometry.empty());
}

TEST_CASE("a damaged cell names its fault") {
  const std::string ours = example("ammonia.cell");
  const std::string theirs = example("copper.targ");
  const std::pair<std::string, std::string> cases[] = {
      {changed(ours, "cell 1", "cell 2"), "format 1"},
      {changed(ours, "end\n", ""), "cut off"},
      {ours + "after 0.01 X0\n", "follows"},
      {changed(ours, "nh3", "nh4"), "line 4: there is no material"},
      {changed(ours, "nh3", "H2"), "lh2 or ld2"},
      {changed(ours, "he4", "N2"), "no material"},
      {changed(ours, "1.56", "-1.56"), "between 0 and 1"},
      {changed(ours, "1.56", "1,56"), "decimal point"},
      {changed(ours, "0.0015", "1.5"), "per cent"},
      {changed(ours, "cm 1.42", "cm"), "DENSITY"},
      {changed(ours, "foil", "tube 3"), "LENGTH RADIUS"},
      {changed(ours, "shape    foil\n", ""), "no line shape"},
      {changed(ours, "wall ", "wal "), "none of"},
      {"", "17 lines"},
      {theirs.substr(0, 300), "17 lines"},
      {changed(theirs, "         29", "          29"), "columns 16 to 20"},
      {changed(theirs, "     0.0621", "0.0621"), "line 13"},
      {changed(theirs, "0.0621", "      0.0621"), "line 13"},
      {changed(theirs, "     0.0621", "\t0.0621"), "tab"},
      {changed(theirs, "0.0621", "6.21"), "per cent"},
      {changed(theirs, "foil", "EG1b"), "not built in"}};
  for (const auto& [text, cause] : cases)
    check_refusal<file_error>(cause, [&given = text] { return cell_in(given); });
}

TEST_CASE("cell files survive any encoding, and damage is an error or another cell") {
  random_text random(15);
  int refused = 0;
  for (const std::string& text : {example("ammonia.cell"), example("copper.targ")}) {
    const double thickness = cell_in(text).geometry.at(0.3, 0.3).after.thickness();
    for (int n = 0; n < 30; ++n)
      CHECK(cell_in(random.saved(text)).geometry.at(0.3, 0.3).after.thickness() == thickness);
    for (int n = 0; n < 1000; ++n) {
      try {
        CHECK(cell_in(random.damaged(text)).scatterers.at(0).moles > 0);
      } catch (const file_error&) {
        ++refused;
      }
    }
  }
  CHECK(refused > 1000);
}

}  // namespace polrad::test::cell_files
