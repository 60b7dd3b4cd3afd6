#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <numbers>
#include <string>
#include <utility>

#include <polrad/version.hpp>

#include "cli/command.hpp"

using namespace polrad::test;

TEST_CASE("the columns follow the target's spin") {
  const std::string u = "x,y,Q2,W2,born_u,inelastic_u,elastic_u,quasielastic_u,observed_u,error_u,";
  const std::string p = "born_p,inelastic_p,elastic_p,quasielastic_p,observed_p,error_p,";
  const std::string q = "born_q,inelastic_q,elastic_q,quasielastic_q,observed_q,error_q,";
  const std::string ratios =
      "rc_factor,asym_born,asym_observed,depolarization,rc_factor_error,asym_observed_error,status";
  const std::pair<std::string, std::string> cases[] = {
      {"p", u + p + ratios},
      {"he3", u + p + ratios},
      {"d", u + p + q + ratios},
      {"c", u + "rc_factor,rc_factor_error,status"},
      {"o", u + "rc_factor,rc_factor_error,status"}};
  for (const auto& each : cases) {
    const command_run run =
        run_polrad("compute --target " + each.first + " " +
                   shell_word(POLRAD_SOURCE_DIR "/examples/data/hermes_points.csv"));
    CHECK(run.status == 0);
    CHECK(run.table().header == each.second);
    CHECK(run.table().rows.size() == 20);
    CHECK_FALSE(contains(run.out, ",,"));
    CHECK_FALSE(contains(run.err, "\r"));
  }
}

TEST_CASE("the header lines record the version, the options and the models") {
  const std::string comments =
      run_polrad("compute --beam 12 --target d --inelasticity-cut 2.5 --x 0.2 --y 0.5")
          .table()
          .comments;
  for (const std::string part : {"# format: 1", "--beam 12 ", "--target d ", "--models polrad20",
                                 "--inelasticity-cut 2.5", "--x 0.2 --y 0.5", "# model "}) {
    CAPTURE(part);
    CHECK(contains(comments, part));
  }
  CHECK(contains(comments, std::string(polrad::version)));
}

TEST_CASE("the ratios agree with the cross sections to nine digits") {
  const auto row = run_polrad("compute --beam 27.6 --x 0.1 --y 0.5").table().rows.at(0);
  const auto check_ratio = [&](const char* ratio, double sign, const char* top,
                               const char* bottom) {
    CHECK(std::abs(sign * row.number(top) / row.number(bottom) / row.number(ratio) - 1) < 1e-9);
  };
  check_ratio("rc_factor", 1, "observed_u", "born_u");
  check_ratio("asym_born", -1, "born_p", "born_u");
  check_ratio("asym_observed", -1, "observed_p", "observed_u");
  CHECK(row.number("error_u") > 0);
  CHECK(row.number("rc_factor_error") ==
        doctest::Approx(row.number("error_u") / row.number("born_u")).scale(0).epsilon(1e-6));
}

TEST_CASE("the three ways to give a point agree, in options and in tables") {
  // E = 20 GeV, E' = 10 GeV, 6 degrees. The electron's mass changes these by less than 1e-7.
  const double q2 = 4 * 20 * 10 * std::pow(std::sin(3 * std::numbers::pi / 180), 2);
  const std::string x = std::to_string(1e9 * q2 / (2 * 0.938272 * 10)) + "e-9";
  const std::string q2_text = std::to_string(1e9 * q2) + "e-9";
  const std::pair<std::string, std::string> ways[] = {
      {"--x " + x + " --q2 " + q2_text, ""},
      {"--eprime 10 --theta 6", ""},
      {"input.csv", "y,Q2,x\n0.5,2.2," + x + "\n"},
      {"-", "x;Q^2 (GeV^2)\r\n" + x + ";" + q2_text + "\r\n"},
      {"-", "E' [MeV]  theta [mrad]\n10000 104.7197551\n"}};

  const std::string compute = "compute --beam 20 --tolerance 1e-7 ";
  const auto expected = run_polrad(compute + "--x " + x + " --y 0.5").table().rows.at(0);
  for (const auto& way : ways) {
    CAPTURE(way.first);
    const auto found = run_polrad(compute + way.first, way.second).table().rows.at(0);
    for (const char* column : {"x", "y", "Q2", "W2", "observed_u", "observed_p"}) {
      CHECK(std::abs(found.number(column) / expected.number(column) - 1) < 1e-6);
    }
  }
}

TEST_CASE("lists give every combination, the second variable changing fastest") {
  std::string points;
  for (const auto& row :
       run_polrad("compute --beam 27.6 --x 0.1,0.2 --y 0.3 0.4 0.5").table().rows) {
    points += row.at("x") + "/" + row.at("y") + " ";
  }
  CHECK(points == "0.1/0.3 0.1/0.4 0.1/0.5 0.2/0.3 0.2/0.4 0.2/0.5 ");
}

TEST_CASE("a column E sets the beam, and --beam fills its gaps") {
  const auto alone = [](const std::string& beam) {
    return run_polrad("compute --x 0.2 --y 0.5 --beam " + beam).table().rows.at(0);
  };
  const std::string table = "Elab,x,y\n12,0.2,0.5\n,0.2,0.5\n";
  const command_run run = run_polrad("compute --beam 100 -", table);
  CHECK(run.table().rows.at(0) == alone("12"));
  CHECK(run.table().rows.at(1) == alone("100"));
  CHECK(contains(run.err, "overrides --beam (1 of 2 rows"));
  CHECK(contains(run_polrad("compute -", table).table().rows.at(1).at("status"), "E is missing"));
}

TEST_CASE("bad rows keep their place, name the cause and spoil no other") {
  const std::pair<std::string, std::string> cases[] = {
      {"27.6,1.5,0.5", "x = 1.5"},
      {"27.6,0.1,1.2", "y = 1.2"},
      {"-3,0.1,0.5", "beam energy"},
      {"27.6,nan,0.5", "x is not a finite number"},
      {"27.6,0.1,\"a,\"\"b#\"", "y is not a finite number"},
      {"27.6,0.1", "line 12: y is missing"},
      {"27.6,0.999,0.01", "threshold"}};
  std::string table = "E,x,y\n";
  for (const auto& each : cases) table += each.first + "\n27.6,0.1,0.5\n";

  const command_run run = run_polrad("compute -", table);
  CHECK(run.status == 1);
  CHECK(contains(run.err, "7 of 14 rows not ok, first row 1: x = 1.5"));
  CHECK_FALSE(contains(run.out, "\""));
  const csv_table found = run.table();
  REQUIRE(found.rows.size() == 14);
  const auto good = run_polrad("compute --beam 27.6 --x 0.1 --y 0.5").table().rows.at(0);
  for (std::size_t i = 0; i < 7; ++i) {
    const auto& bad = found.rows[2 * i];
    CAPTURE(bad.at("status"));
    CHECK(contains(bad.at("status"), cases[i].second));
    CHECK(bad.at("rc_factor") + bad.at("asym_observed") == "");
    CHECK(found.rows[2 * i + 1] == good);
  }
  CHECK(found.rows[0].at("x") == "1.5");
  CHECK(found.rows[0].at("born_u") == "");
}

TEST_CASE("the output is in order and does not depend on the number of threads") {
  constexpr std::size_t count = 700;
  std::string table = "x,y\n";
  for (std::size_t i = 0; i < count; ++i) {
    table += std::to_string(100 + i) + "e-3," + (i % 50 == 7 ? "2\n" : "0.5\n");
  }
  const command_run one = run_polrad("compute --beam 27.6 --threads 1 -", table);
  const csv_table found = one.table();
  REQUIRE(found.rows.size() == count);
  for (std::size_t i = 0; i < count; ++i) {
    CHECK(found.rows[i].number("x") == static_cast<double>(100 + i) / 1000);
  }
  for (const std::string threads : {"2", "7"}) {
    const command_run many = run_polrad("compute --beam 27.6 - --threads " + threads, table);
    CHECK(many.out == one.out);
    CHECK(many.err == one.err);
  }
}

TEST_CASE("a table without rows gives a header and a warning") {
  const command_run run = run_polrad("compute --beam 27.6 -", "x,y\n");
  CHECK(run.status == 0);
  CHECK(run.table().header.ends_with("status"));
  CHECK(contains(run.err, "no rows"));
}

TEST_CASE("the rows before an unreadable line are still written") {
  const command_run run =
      run_polrad("compute --beam 27.6 input.csv", "x,y\n0.1,0.5\n" + std::string(70000, '1'));
  CHECK(run.status == 2);
  CHECK(run.table().rows.size() == 1);
  CHECK(contains(run.err, "input.csv, line 3: the line is longer"));
}

TEST_CASE("a full disk is an error" * doctest::skip(!std::filesystem::exists("/dev/full"))) {
  const command_run run = run_polrad("compute --beam 27.6 --x 0.1 --y 0.5 >/dev/full");
  CHECK(run.status == 2);
  CHECK(contains(run.err, "cannot write to standard output"));
}
