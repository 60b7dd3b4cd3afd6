#include <doctest/doctest.h>

#include <cmath>
#include <numbers>
#include <random>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <polrad/io/detail/table_reader.hpp>

namespace {

using polrad::detail::dimension;
using polrad::detail::table_row;

enum : std::size_t { col_x, col_y, col_q2, col_beam, col_theta };

std::vector<table_row> rows_of(const std::string& text) {
  std::istringstream in(text);
  polrad::detail::table_reader reader(in, "sample",
                                      {.columns = {{"x", dimension::none, {"xB"}},
                                                   {"y"},
                                                   {"Q2", dimension::energy_squared},
                                                   {"E", dimension::energy, {"Elab"}},
                                                   {"theta", dimension::angle}},
                                       .layouts = {{col_x, col_y}, {col_x, col_q2}},
                                       .optional = {col_beam, col_theta}});
  std::vector<table_row> rows;
  for (table_row row; reader.next(row);) rows.push_back(row);
  return rows;
}

std::string table_error(const std::string& text) {
  try {
    rows_of(text);
  } catch (const polrad::file_error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace

TEST_CASE("a table gives the same numbers however it was saved") {
  for (const std::string text : {
           "E,x,Q2\n27.6,0.1,2.5\n12,0.25,1.125\n",
           "Q2,note,x,E\n2.5,a b,0.1,27.6\n1.125,,0.25,12",
           "E;x;Q2\r\n27,6;0,1;2,5\r\n12;0,25;1,125\r\n",
           "E\tx\tQ2\n27,6\t0,1\t2,5\n12\t0,25\t1,125\n",
           "E\t\tx\t\tQ2\n27.6\t\t0.1\t2.5\n12  0.25 \t1.125\n",
           "  E    x   Q2\n 2.76d1 1.D-1 +2.5\n 12. .25 1.125\n\x1A",
           "E , x , Q2\n27.6\u00A0, 0.1 , 2.5\n12 ,0.25, 1.125\n",
           "\"E\",\"x\",\"Q2\"\n\"27,6\",\"0,1\",\"2,5\"\n\"12\",\"0,25\",\"1,125\"\n",
           "E,x,Q2,,\n27.6,0.1,2.5,,\n,,,,\n\n12,0.25,1.125,\n",
           ",E,x,Q2\n0,27.6,0.1,2.5\n1,12,0.25,1.125\n",
           "ELAB,X,q**2\n27.6,0.1,2.5\n12,0.25,1.125\n",
           "E (GeV),$x_B$,$Q^{2}$ [GeV$^2$]\n27.6,0.1,2.5\n12,0.25,1.125\n",
           "E_GeV,<x>,Q² / (GeV/c)²\n27.6,0.1,2.5\n12,0.25,1.125\n",
           "E,x,Q\xB2 in GeV\xB2\n27.6,0.1,2.5\n12,0.25,1.125\n",
           "E [GeV]  x  Q^2 (GeV^2)\n-------\n27.6 0.1 2.5\n12 0.25 1.125\n",
           "E,x,\"Q2\n(GeV^2)\"\n27.6,0.1,2.5\n12,0.25,1.125\n",
           "E,x,Q2\nGeV,-,GeV^2\n27.6,0.1,2.5\n12,0.25,1.125\n",
           "```csv\nE,x,Q2\n-,-,-\n27.6,0.1,2.5\n12,0.25,1.125\n```\n",
           "E x Q2\nGeV GeV^2\n27.6 0.1 2.5\n12 0.25 1.125\n",
           "Points in x and Q2\nRun 2007\n\nE,x,Q2\n27.6,0.1,2.5\n12,0.25,1.125\n",
           "sep=;\nE;x;Q2\n27.6;0.1;2.5\n12;0.25;1.125\n",
           "# x, y\nE,x,Q2\n! one\n27.6,0.1,2.5 # two\n% three\n12,0.25,1.125\n// four",
           "# bins of x Q2\n# E x Q2\n27.6 0.1 2.5\n# E x Q2\n12 0.25 1.125\n",
           "E,x,Q2\n27.6,0.1,2.5\n\uFEFFE,x,Q2\n12,0.25,1.125\n",
           "note,E,x,Q2\n\"a, \"\"b\"\"\nc\",27.6,0.1,2.5\n5\" cell,12,0.25,1.125\n",
           "E,x,x_err,x (stat),Q2,Q2 low\n27.6,0.1,9,9,2.5,9\n12,0.25,9,9,1.125,9\n",
       }) {
    CAPTURE(text);
    const std::vector<table_row> rows = rows_of(text);
    REQUIRE(rows.size() == 2);
    using values = decltype(table_row::values);
    CHECK(rows[0].values == values{0.1, {}, 2.5, 27.6, {}});
    CHECK(rows[1].values == values{0.25, {}, 1.125, 12, {}});
    CHECK(rows[0].problem + rows[1].problem == "");
  }
}

TEST_CASE("other units are converted") {
  for (const std::string text : {"x,Q2 [MeV^2],E (MeV),theta/rad\n0.1,2e6,5000,0.5\n",
                                 "x Q2_MeV2 E TeV theta [mrad]\n0.1 2e6 0.005 500\n",
                                 "x,Q2,E,theta\n,MeV2,MeV,rad\n0.1,2e6,5000,0.5\n",
                                 "# x Q2 E theta\n# - MeV2 MeV rad\n0.1 2e6 5000 0.5\n"}) {
    CAPTURE(text);
    const table_row row = rows_of(text).at(0);
    CHECK(row.values[col_q2].value() == doctest::Approx(2).epsilon(1e-14));
    CHECK(row.values[col_beam].value() == doctest::Approx(5).epsilon(1e-14));
    CHECK(row.values[col_theta].value() == doctest::Approx(90 / std::numbers::pi).epsilon(1e-14));
  }
}

TEST_CASE("the first layout wins, and faults in unread columns do not count") {
  const table_row row = rows_of("Q2,Q2 (fm),x,y,Q^2\nn/a,1,0.1,0.5,3\n").at(0);
  CHECK(row.problem == "");
  CHECK(row.values[col_y] == 0.5);
  CHECK_FALSE(row.values[col_q2].has_value());
}

TEST_CASE("an ambiguous table is refused with its line and the cause") {
  const std::pair<std::string, std::string> cases[] = {
      {"", "sample: the table is empty"},
      {"Title\nx,W\n0.1,2\n", "line 2: a header must name the columns x and y, or x and Q2"},
      {"0.1,0.5\n0.2,0.5\n", "line 1: a header must name"},
      {"# x y\na b\n0.1 0.5\n", "line 2: a header must name"},
      {"\nx,y,X\n0.1,0.5,0.2\n", "line 2: columns 1 ('x') and 3 ('X') both stand for x"},
      {"E,Elab,x,y\n1,2,0.1,0.5\n", "both stand for E"},
      {"x,Q2 (fm^-2)\n0.1,2\n", "line 1: cannot use the unit in 'Q2 (fm^-2)'"},
      {"x,Q2 [GeV]\n0.1,2\n", "cannot use the unit"},
      {"x (%),y\n10,0.5\n", "x must be a plain number"},
      {"x,y,E (J)\n0.1,0.5,1\n", "E must be in eV"},
      {"x,y,E [GeV]\n,,MeV\n0.1,0.5,1\n", "line 2: the header and the line under it"},
      {"x y E\nMeV\n0.1 0.5 1\n", "line 2: cannot tell which columns"},
      {"x,y\n0.1,0.5\ny,x\n0.5,0.1\n", "line 3: a second table"},
      {"# x y\n0.1 0.5\n# y x\n0.5 0.1\n", "line 3: a second table"},
  };
  for (const auto& each : cases) {
    const std::string message = table_error(each.first);
    CAPTURE(message);
    CHECK(message.find(each.second) != std::string::npos);
  }
}

TEST_CASE("a damaged row spoils only itself") {
  const std::pair<std::string, std::string> cases[] = {
      {"0.2,abc", "y is not a finite number: 'abc'"},
      {"nan,0.5", "x is not a finite number: 'nan'"},
      {"#N/A,0.5", "x is not a finite number: '#N/A'"},
      {",0.5", "x is missing"},
      {"0.2", "y is missing"},
      {"0,2,0,5", "the row has 4 cells but the header has 2"},
      {"\"0.2,0.5", "a quote is not closed"},
      {"end of run", "x is not a finite number: 'end of run'"},
  };
  for (const auto& each : cases) {
    CAPTURE(each.first);
    const auto rows = rows_of("x,y\n" + each.first + "\n0.1,0.5\n" + each.first + "\n0.3,0.5\n");
    REQUIRE(rows.size() == 4);
    CHECK(rows[0].problem == each.second);
    CHECK(rows[2].problem == each.second);
    CHECK(rows[2].line == 4);
    CHECK(rows[1].problem + rows[3].problem == "");
    CHECK(rows[3].values[col_x] == 0.3);
  }
}

TEST_CASE("totals under a table are not points, but the same word as a label is") {
  const auto intact = [](const std::string& rows) {
    std::string marks;
    for (const table_row& row : rows_of("bin,x,y\n" + rows))
      marks += row.problem.empty() ? '+' : '-';
    return marks;
  };
  CHECK(intact("1,0.1,0.2\n2,0.2,0.3\n\nTOTAL,0.3,0.5\n\"Average:\",0.15,0.25\n# end\n") == "++--");
  CHECK(intact("1,0.1,0.2\nTotal (all),0.1,0.2") == "+-");
  CHECK(intact("total,0.1,0.2\ntotal,0.2,0.3\n") == "++");
  CHECK(intact("a,0.1,0.2\nmean,0.2,0.3\nsummer,0.3,0.4\n") == "+++");
}

TEST_CASE("a cell of an optional column may be empty, but not damaged") {
  const auto rows = rows_of("E,x,y\n,0.1,0.5\nn/a,0.1,0.5\n");
  CHECK(rows.at(0).problem == "");
  CHECK_FALSE(rows.at(0).values[col_beam].has_value());
  CHECK(rows.at(1).problem == "E is not a finite number: 'n/a'");
}

TEST_CASE("stray quotes do not swallow the rows between them") {
  const auto rows = rows_of("x,y,note\n0.1,0.5,\"a\n0.2,0.5,b\n0.3,0.5,c\"\n");
  REQUIRE(rows.size() == 3);
  CHECK(rows[0].problem == "a quote is not closed");
  CHECK(rows[1].values[col_x] == 0.2);
  CHECK(rows_of("x,y,note\n0.1,0.5,\"a\n0.2,0.5,\"b\n").size() == 2);
}

TEST_CASE("a short row is flagged, and between spaces it is damaged") {
  const table_row row = rows_of("x,y,note\n0.1,0.5\n").at(0);
  CHECK(row.is_short);
  CHECK(row.problem == "");
  CHECK(rows_of("x y value\n0.1 0.5\n").at(0).problem ==
        "the row has 2 cells but the header has 3");
}

TEST_CASE("a mark that may group thousands is read only where the table settles it") {
  CHECK(rows_of("x\tQ2\n0,1\t1,250\n").at(0).values[col_q2] == 1.25);
  CHECK(rows_of("x;Q2\n1e-1;1,250\n").at(0).values[col_q2] == 1.25);
  for (const std::string text :
       {"x,Q2\n0.1,\"1,250\"\n", "x;Q2\n0,1;1.250\n", "x\tQ2\n1e-1\t1,250\n"}) {
    CAPTURE(text);
    const table_row row = rows_of(text).at(0);
    CHECK(row.problem.starts_with("Q2 is ambiguous"));
    CHECK_FALSE(row.values[col_q2].has_value());
  }
}

TEST_CASE("random damage gives finite numbers, a damaged row or a file error") {
  const std::string sound =
      "Title\n# note\nE (GeV),x,Q²,note\n27.6,0.1,2.5,\"a\nb\"\n12,.2,1d0,c\n";
  const std::string noise("\"\"\n\n\r\t ,,;#([-+.e1\0\xFF\xFE\xC2\xE2", 23);
  std::mt19937 random(1);
  int intact = 0;
  int refused = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    std::string text = sound;
    for (int edit = 0; edit <= trial % 6; ++edit) {
      const std::size_t at = random() % text.size();
      text.replace(at, random() % 2, 1, noise[random() % noise.size()]);
    }
    try {
      for (const table_row& row : rows_of(text)) {
        if (!row.problem.empty()) continue;
        ++intact;
        REQUIRE(std::isfinite(row.values[col_x].value() * row.values[col_q2].value()));
      }
    } catch (const polrad::file_error&) {
      ++refused;
    }
  }
  CHECK(intact > 0);
  CHECK(refused > 0);
}
