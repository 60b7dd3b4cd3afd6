#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "cli/legacy_folder.hpp"

namespace {

using namespace polrad::test;

constexpr const char* iteration_beam = "27.5\n0\n1\n1\n0\n";

/// x, y, an asymmetry and its error.
using asymmetry_rows = std::vector<std::array<double, 4>>;

asymmetry_rows rising_asymmetries(double factor) {
  return {{0.03, 0.8, 0.07 * factor, 0.01},
          {0.08, 0.6, 0.16 * factor, 0.012},
          {0.15, 0.5, 0.27 * factor, 0.015},
          {0.3, 0.4, 0.42 * factor, 0.02},
          {0.6, 0.3, 0.7 * factor, 0.04}};
}

std::string iteration_text(const asymmetry_rows& rows) {
  std::string text;
  for (const auto& [x, y, value, error] : rows) {
    for (const double each : {x, y, value, value, value, error}) text += ' ' + std::to_string(each);
    text += '\n';
  }
  return text;
}

/// Two steps of `polrad unfold`. A second asymmetry is `second` times the first.
std::vector<csv_table::row> two_unfolded_steps(const asymmetry_rows& rows,
                                               const std::string& options, double second = 0) {
  std::string table = "x,y,value,stat,value2,stat2\n";
  for (const auto& [x, y, value, error] : rows) {
    for (const double each : {x, y, value, error, second * value})
      table += std::to_string(each) + ',';
    table += std::to_string(error) + '\n';
  }
  return run_polrad("unfold - --beam 27.5 --iteration subtract --steps 2 --details " + options,
                    table)
      .table()
      .rows;
}

void take_two_steps(const legacy_folder& folder, const std::string& switches) {
  for (int step = 0; step < 2; ++step) CHECK(folder.run("--use polrad " + switches).status == 0);
}

}  // namespace

TEST_CASE("legacy runs the paper's Example 1") {
  // The paper's rows, and its values after one step.
  const asymmetry_rows rows{
      {.010, .830, -.035, .020}, {.020, .790, -.055, .021}, {.035, .740, -.075, .023},
      {.050, .660, -.100, .027}, {.070, .620, -.080, .028}, {.095, .570, -.128, .030},
      {.115, .530, -.140, .032}, {.140, .480, -.160, .034}, {.180, .450, -.125, .035},
      {.230, .425, -.170, .036}, {.285, .400, -.145, .038}, {.350, .360, -.125, .040},
      {.430, .330, -.080, .042}, {.530, .300, .008, .044},  {.640, .270, .090, .046},
      {.745, .240, .220, .048},  {.850, .220, .488, .050}};
  const std::vector<double> printed{-.04566, -.06745, -.08794, -.11211, -.09195, -.13951,
                                    -.15128, -.17111, -.13620, -.18141, -.15666, -.13701,
                                    -.09231, -.00438, .07667,  .20203,  .45913};
  const std::string top =
      "*** donn\xE9"
      "es ***\n";
  const std::string bottom = "* 1.000  0.000  1.00000  1.00000  1.00000   .00000\nAm - measured\n";
  const legacy_folder folder(iteration_beam);
  folder.write("ITDAT3.DAT", top + iteration_text(rows) + bottom);
  CHECK(folder
            .run("--use polrad strffun integrat fits2 exact elect long iter_pr minuit targ_he3 "
                 "f2nmc_d8 g2_eq_0 pol_asym")
            .status == 0);

  CHECK(folder.text("ITDAT3.DAT").starts_with(top + "  0.010  0.830 -0.03500 -0.04"));
  CHECK(folder.text("ITDAT3.DAT").ends_with("  0.48800  0.05000\n" + bottom));
  const number_rows found = folder.numbers("ITDAT3.DAT");
  REQUIRE(found.size() == rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    CHECK(std::abs(found[i][3] - printed[i]) < 0.06 * rows[i][3]);
    CHECK(found[i][4] == rows[i][2]);
  }
  CHECK(folder.numbers("data.dat").size() == rows.size());
  CHECK(folder.numbers("fit.dat").size() == 101);
}

TEST_CASE("two runs of legacy are two steps of unfold") {
  const legacy_folder folder(iteration_beam);
  const asymmetry_rows rows = rising_asymmetries(1);

  SUBCASE("A1") {
    folder.write("itdat2.dat", iteration_text(rows) + " 1 0 1 1 1 0.02\n");
    take_two_steps(folder, "iter_pr targ_d err_prop");
    const auto expected = two_unfolded_steps(rows, "--target d --anchor 1,1,0.02");
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const std::vector<double> found = folder.numbers("itdat2.dat").at(i);
      CHECK(std::abs(found.at(3) - expected.at(i).number("born")) < 2e-5);
      CHECK(std::abs(found.at(6) - expected[i].number("paper_error") / rows[i][3]) < 2e-5);
    }
    // This spline passes through its points.
    CHECK(std::abs(folder.numbers("fit.dat").at(0)[1] - expected[0].number("born")) < 3e-5);
  }
  SUBCASE("b1") {
    folder.write("itquad.dat", iteration_text(rising_asymmetries(0.15)));
    take_two_steps(folder, "iter_pr targ_d qua_asym");
    const auto expected = two_unfolded_steps(rising_asymmetries(-0.1), "--target d --quantity b1");
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const std::vector<double> found = folder.numbers("itquad.dat").at(i);
      const double ratio = expected.at(i).number("born") / expected[i].number("measured");
      CHECK(std::abs(found[3] - ratio * found[2]) < 2e-5);
    }
  }
  SUBCASE("g1 and g2") {
    folder.write("itdat1.dat", iteration_text(rows));
    folder.write("itasm2.dat", iteration_text(rising_asymmetries(0.2)));
    take_two_steps(folder, "iter_pr_g2 targ_h");
    const auto expected = two_unfolded_steps(rows, "--quantity g1g2", 0.2);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const csv_table::row& g = expected.at(i);
      const double gamma2 = std::pow(2 * 0.938272 * g.number("x"), 2) / g.number("Q2");
      const std::vector<double> a1 = folder.numbers("itdat1.dat").at(i);
      const std::vector<double> a2 = folder.numbers("itasm2.dat").at(i);
      CHECK(std::abs(a1[3] - a1[2] * (g.number("born") - gamma2 * g.number("born2")) /
                                 (g.number("measured") - gamma2 * g.number("measured2"))) < 2e-5);
      CHECK(std::abs(a2[3] - a2[2] * (g.number("born") + g.number("born2")) /
                                 (g.number("measured") + g.number("measured2"))) < 2e-5);
    }
  }
}

TEST_CASE("the polarized terms of an iteration give the step's correction") {
  const legacy_folder folder("27.5\n0\n1\n1\n1\n");
  // Far from the measured values, so that the fit of no other column would pass.
  const std::string start =
      " .03 .8 .2 .07 0 .01\n .08 .6 .2 .16 0 .01\n .15 .5 .2 .27 0 .01\n .3 .4 .2 .42 0 .02\n";
  for (const auto& [switches, file] :
       std::vector<std::pair<std::string, std::string>>{{"targ_h", "itdat1.dat"},
                                                        {"targ_h alpha2ll", "itdat1.dat"},
                                                        {"targ_d approx", "itdat2.dat"},
                                                        {"targ_d qua_asym", "itquad.dat"}}) {
    const std::string use = "--use polrad iter_pr " + switches;
    INFO(use);
    folder.write(file, start);
    CHECK(folder.run(use).status == 0);
    const number_rows u = folder.sections("allu.dat");
    const number_rows p = folder.sections("allp.dat");
    REQUIRE(p.size() == 4);
    for (std::size_t i = 0; i < p.size(); ++i) {
      // The spline passes through the old value, now in the fifth column.
      const std::vector<double> row = folder.numbers(file).at(i);
      const double observed_over_born = p[i][4] / u.at(i)[4] / (p[i][3] / u[i][3]);
      CHECK(std::abs(row[2] - row[3] - row[4] * (observed_over_born - 1)) < 1e-4);
      CHECK(std::abs(folder.numbers("asm.dat").at(i)[3] - 100 * row[3]) < 2e-3);
    }
  }
}

TEST_CASE("an iteration on the model's own asymmetries has the terms of a plain run") {
  const std::string points = "8\n.03 .06 .1 .17 .27 .4 .55 .75\n8*.6\n";
  const csv_table model =
      run_polrad("compute --beam 27.5 --y .6 --x .03,.06,.1,.17,.27,.4,.55,.75").table();
  asymmetry_rows rows;
  for (const csv_table::row& r : model.rows)
    rows.push_back({r.number("x"), 0.6, r.number("asym_born") / r.number("depolarization"), 0.01});
  const legacy_folder plain("27.5\n0\n0.8\n-0.5\n0\n" + points);
  const legacy_folder fitted(plain.text("input.dat"));
  fitted.write("itdat1.dat", iteration_text(rows));
  CHECK(plain.run("--use polrad kin_own targ_h").status == 0);
  CHECK(fitted.run("--use polrad iter_pr targ_h").status == 0);

  CHECK(fitted.text("allu.dat") == plain.text("allu.dat"));
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::vector<double> expected = plain.sections("allp.dat").at(i);
    for (const std::size_t k : {3, 4, 6, 7}) {
      CHECK(std::abs(fitted.sections("allp.dat").at(i)[k] - expected[k]) <
            1e-3 * std::abs(expected[3]));
    }
    for (std::size_t k = 0; k < 10; ++k) {
      CHECK(std::abs(fitted.numbers("tails.dat").at(i)[k] - plain.numbers("tails.dat").at(i)[k]) <
            0.011);
    }
  }
  // The Born and the observed line of each point.
  REQUIRE(fitted.numbers("all.dat").size() == 16);
  CHECK(std::abs(fitted.numbers("all.dat")[1][4] - plain.numbers("all.dat").at(1)[4]) < 0.01);
}

TEST_CASE("an iteration of g1 and g2 writes the terms of its own spin direction") {
  const legacy_folder folder(iteration_beam);
  const auto born_for = [&folder](const std::string& spin, double a2) {
    folder.write("itdat1.dat", iteration_text(rising_asymmetries(1)));
    folder.write("itasm2.dat", iteration_text(rising_asymmetries(a2)));
    CHECK(folder.run("--use polrad iter_pr_g2 targ_h " + spin).status == 0);
    return folder.sections("allp.dat").at(2)[3];
  };
  // A2 enters the longitudinal part only with a factor of gamma, and leads in the transverse one.
  CHECK(std::abs(born_for("long", 0.2) / born_for("long", 0.4) - 1) < 0.05);
  CHECK(std::abs(born_for("tran", 0.2) / born_for("tran", 0.4) - 1) > 0.5);
}

TEST_CASE("an iteration keeps the user's data") {
  const legacy_folder folder(iteration_beam);
  const std::string good = iteration_text(rising_asymmetries(1));
  const std::string use = "--use polrad iter_pr targ_h";
  folder.write("itdat1.dat", good);
  folder.run(use);
  const number_rows plain = folder.numbers("itdat1.dat");

  const std::string unphysical = " 0.5 -900. .1 .1 .1 .1\n";
  folder.write("itdat1.dat", good + unphysical + "0 0.123456 -2.5 5.1234567 5 5 .01 ! odd\n");
  const command_run run = folder.run(use);
  CHECK(run.status == 1);
  CHECK(contains(run.err, "itdat1.dat: line 6: "));
  CHECK(contains(folder.text("itdat1.dat"), unphysical + "00.123456 -2.500 5.1234567  5.1"));
  CHECK(folder.text("itdat1.dat").ends_with("  ! odd\n"));
  for (std::size_t i = 0; i < plain.size(); ++i)
    CHECK(std::abs(folder.numbers("itdat1.dat").at(i)[3] - plain[i][3]) < 2e-5);

  const std::string too_few = unphysical + " .1 .5 .2 .2 .2 .01\n";
  folder.write("itdat1.dat", too_few);
  CHECK(folder.run(use + " minuit").status == 2);
  CHECK(folder.text("itdat1.dat") == too_few);
}
