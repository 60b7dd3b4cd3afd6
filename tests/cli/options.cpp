#include <doctest/doctest.h>

#include <cmath>
#include <string>
#include <utility>

#include <polrad/version.hpp>

#include "cli/command.hpp"

namespace {

using namespace polrad::test;

csv_table::row deuteron_with(const std::string& options) {
  return run_polrad("compute --target d --beam 27.6 --x 0.05 --y 0.6 " + options)
      .table()
      .rows.at(0);
}

}  // namespace

TEST_CASE("help and version go to standard output") {
  const command_run version = run_polrad("--version");
  CHECK(version.status == 0);
  CHECK(version.out == "polrad " + std::string(polrad::version) + "\n");
  CHECK(contains(run_polrad("--help").out, "compute"));
  const command_run help = run_polrad("compute --help");
  CHECK(help.status == 0);
  CHECK(contains(help.out, "--inelasticity-cut"));
}

TEST_CASE("bad options and unreadable files end with status 2, the cause and no output") {
  const std::string point = "compute --beam 27.6 --x 0.1 --y 0.5 ";
  const std::pair<std::string, std::string> cases[] = {
      {"", "subcommand"},
      {"calculate", "calculate"},
      {"compute --beam 27.6", "give the points"},
      {"compute --beam 27.6 --x 0.1", "give the points"},
      {point + "--q2 2", "give the points"},
      {"compute input.csv --x 0.1 --y 0.5", "not both"},
      {"compute --x 0.1 --y 0.5", "--beam"},
      {"compute input.csv", "add a column E"},
      {"compute --beam 27.6 absent.csv", "absent.csv: cannot open it"},
      {"compute --beam 27.6 .", "folder"},
      {"compute --beam 27.6 - <.", "standard input"},
      {"compute --beam nan input.csv", "--beam: 'nan'"},
      {"compute --beam 12,24 input.csv", "--beam: '12,24'"},
      {"compute --beam 0.1 --lepton mu input.csv", "lepton mass"},
      {"compute --beam 27.6 --x 0.1,abc --y 0.5", "--x: 'abc'"},
      {point + "--colour red", "--colour"},
      {point + "--lepton tau", "--lepton"},
      {point + "--target xyz", "--target"},
      {point + "--target-beam -1", "target momentum"},
      {point + "--spin up", "--spin"},
      {point + "--spin tran --spin-angles 0 0", "excludes"},
      {point + "--spin-angles 90", "--spin-angles"},
      {point + "--models best", "--models"},
      {point + "--method guess", "--method"},
      {point + "--order 3", "--order"},
      {point + "--tolerance 0", "tolerance"},
      {point + "--inelasticity-cut -1", "cut"},
      {point + "--threads -1", "--threads"},
      {point + "--quadrature romberg", "--quadrature"},
      {point + "--quadrature gauss --panels 1.5", "--panels"},
      {point + "--panels 4", "--panels"}};
  for (const auto& each : cases) {
    CAPTURE(each.first);
    const command_run run = run_polrad(each.first, "x,y\n0.1,0.5\n");
    CAPTURE(run.err);
    CHECK(run.status == 2);
    CHECK(run.out == "");
    CHECK(contains(run.err, each.second));
  }
}

TEST_CASE("--spin-angles turns the spin between the named directions") {
  const auto along = deuteron_with("--tolerance 1e-7");
  const auto across = deuteron_with("--tolerance 1e-7 --spin tran");
  const auto normal = deuteron_with("--tolerance 1e-7 --spin normal");
  const auto turned = deuteron_with("--tolerance 1e-7 --spin-angles 60 -120");
  // The vector part is linear in the direction, and the tensor part has no trace.
  CHECK(turned.number("observed_p") ==
        doctest::Approx(along.number("observed_p") / 2 -
                        std::sqrt(3) / 4 * across.number("observed_p"))
            .epsilon(1e-6));
  CHECK(normal.number("observed_p") == 0);
  CHECK(std::abs((across.number("observed_q") + normal.number("observed_q")) /
                     along.number("observed_q") +
                 1) < 1e-5);
}

TEST_CASE("every quadrature gives the same result") {
  const auto expected = deuteron_with("--tolerance 1e-7");
  for (const std::string rule : {"gauss", "simpson", "newton-cotes"}) {
    CAPTURE(rule);
    const auto found = deuteron_with("--quadrature " + rule);
    CHECK(found.at("status") == "ok");
    CHECK(found.at("observed_u") != expected.at("observed_u"));
    CHECK(std::abs(found.number("observed_u") / expected.number("observed_u") - 1) < 1e-4);
  }
}

TEST_CASE("a missed tolerance is reported, and the numbers are kept") {
  const command_run run = run_polrad(
      "compute --beam 27.6 --x 0.05 --y 0.6 --quadrature simpson --panels 1 --tolerance 1e-8");
  CHECK(run.status == 1);
  const auto row = run.table().rows.at(0);
  CHECK(contains(row.at("status"), "tolerance"));
  CHECK(row.number("error_u") > 1e-8 * row.number("born_u"));
}

TEST_CASE("the options of the correction reach the calculation") {
  const auto plain = deuteron_with("--no-exponentiation");
  const double tails = plain.number("elastic_u") + plain.number("quasielastic_u");
  CHECK(deuteron_with("--no-exponentiation --only-inelastic").number("observed_u") ==
        doctest::Approx(plain.number("observed_u") - tails).epsilon(2e-4));

  const auto cut = deuteron_with("--inelasticity-cut 1");
  CHECK(cut.number("elastic_u") == 0);
  CHECK(cut.number("observed_u") < cut.number("born_u"));

  const auto full = deuteron_with("");
  CHECK(plain.at("born_u") == full.at("born_u"));
  CHECK(plain.at("observed_u") != full.at("observed_u"));
}
