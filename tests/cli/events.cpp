// polrad integrate and polrad generate.
#include <cmath>
#include <sstream>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "support/checks.hpp"

namespace event_command_tests {

using namespace polrad::test;

TEST_CASE("a small bin has every column of its centre") {
  for (const std::string options :
       {"--target d --channels --details --order 2", "--electroweak --target he3 --per nucleus",
        "--uncertainty", "--target nh3 --t-before 0.01 --t-after 0.02 --coulomb --tolerance 1e-3",
        "--method approx --true-w-min 2"}) {
    CAPTURE(options);
    const command_run bin = run_polrad(
        "integrate --beam 27.6 --x-range 0.0999 0.1001 --y-range 0.499 0.501 " + options);
    REQUIRE_MESSAGE(bin.status == 0, bin.err);
    const csv_table::row sums = bin.table().rows.at(0);
    CHECK(sums.number("area") == near(4e-7, 1e-8));
    CHECK(sums.number("centre_factor") == near(1, 1e-5));
    const csv_table point = run_polrad("compute --beam 27.6 --x 0.1 --y 0.5 " + options).table();
    for (const auto& column : point.rows.at(0)) {
      const std::string& name = column.first;
      if (name == "W2" || name == "status" || contains(name, "error")) continue;
      CAPTURE(name);
      const bool summed =
          name.size() > 2 && name[name.size() - 2] == '_' && !contains(name, "shift");
      const double expected = std::stod(column.second);
      const double slack =
          summed ? 1e-3 * std::abs(point.rows[0].number("observed_" + name.substr(name.size() - 1)))
                 : 1e-5;
      CHECK(std::abs(sums.number(name) / (summed ? 4e-7 : 1) - expected) <=
            1e-3 * std::abs(expected) + slack);
    }
  }
}

TEST_CASE("bins add up, and a bad one is its row's status") {
  const command_run run =
      run_polrad("integrate --beam 10.6 --keep-columns -", R"(x_min,x_max,Q2_min,Q2_max,W_min,name
0.2,0.5,2,4,,whole
0.2,0.5,2,4,2,deep
0.2,0.5,2,4,,
0.5,0.2,2,4,,reversed
0.2,0.5,30,,,empty
,0.5,,4,,open
0.2,0.5,2x,4,,damaged
0.2,1.5,2,4,0.5,peak
)");
  const std::vector<csv_table::row> rows = run.table().rows;
  CHECK(run.status == 1);
  CHECK(rows.at(1).at("name") == "deep");
  const csv_table::row rest =
      run_polrad("integrate --beam 10.6 --x-range 0.2 0.5 --q2-range 2 4 --w-max 2")
          .table()
          .rows.at(0);
  CHECK(std::abs(rows[0].number("observed_u") - rows[1].number("observed_u") -
                 rest.number("observed_u")) < rows[0].number("error_u"));
  CHECK(rows[0].number("x") == near(0.35, 1e-12));
  for (std::size_t k = 3; const char* cause : {"empty", "empty", "unbounded",
                                               "Q2_min is not a finite number", "elastic peak"})
    CHECK_MESSAGE(contains(rows.at(k++).at("status"), cause), cause);
}

TEST_CASE("bins come from HEPData's edges and from its qualifiers' ranges") {
  const command_run run =
      run_polrad("integrate input.csv --cross-section dxdq2", R"(independent_variables:
- header: {name: X}
  values:
  - {low: 0.1, high: 0.2}
  - {low: 0.2, high: 0.3}
- header: {name: Q**2, units: GEV**2}
  values:
  - {low: 2, high: 4}
  - {low: 4, high: 6}
dependent_variables:
- header: {name: SIG}
  qualifiers:
  - {name: PLAB, units: GEV, value: 27.6}
  - {name: Y, value: 0.1-0.6}
  - {name: W, units: GEV, value: '> 2'}
  values:
  - {value: 1}
  - {value: 2}
)");
  REQUIRE_MESSAGE(run.status == 0, run.err);
  const csv_table plain =
      run_polrad("integrate --beam 27.6 --cross-section dxdq2 -",
                 "x_low,x_high,Q2 LOW,Q2 "
                 "HIGH,y_min,y_max,W_min\n0.1,0.2,2,4,0.1,0.6,2\n0.2,0.3,4,6,0.1,0.6,2\n")
          .table();
  CHECK(run.table().rows == plain.rows);
  CHECK(plain.rows.at(1).number("area") == near(0.2, 1e-6));
}

TEST_CASE("the events' CSV has the cross section of integrate, and says when it is whole") {
  const std::string region =
      " --beam 10.6 --q2-range 1 4 --y-range 0.2 0.8 --target nd3 --models world --w-min 2";
  const command_run run = run_polrad("generate --events 300 --precision 0.005" + region);
  REQUIRE_MESSAGE(run.status == 0, run.err);
  const std::size_t end = run.out.rfind("# end: 300 events");
  REQUIRE(end != std::string::npos);
  CHECK(csv_table(run.out.substr(0, end)).rows.size() == 300);
  double sigma = 0;
  double error = 0;
  std::istringstream(run.out.substr(run.out.find("# sigma: ") + 9)) >> sigma >> error;
  CHECK(std::abs(sigma - run_polrad("integrate --resum --tolerance 1e-3" + region)
                             .table()
                             .rows.at(0)
                             .number("observed_u")) < 4 * error);
  check_refusal(run_polrad("generate --beam 10.6 --y-range 0.1 0.8"), "unbounded");
  check_refusal(run_polrad("generate --q2-range 1 2"), "--beam");
  check_refusal(run_polrad("generate --order 2" + region), "no --order");
  check_refusal(run_polrad("generate --seed 1.5" + region), "whole number");
}

TEST_CASE("CLAS12's grid gets LUND that GEMC's rules accept") {
  const command_run run =
      run_polrad("--trig 400 --docker --seed 4294967295 --ebeam 10.2 && cat polrad.dat > out");
  REQUIRE_MESSAGE(run.status == 0, run.err);
  CHECK(run.out.find_first_not_of("0123456789+-.e \n") == std::string::npos);
  std::istringstream lines(run.out);
  const auto next = [&] {
    std::string line;
    std::getline(lines, line);
    std::istringstream words(line);
    std::vector<double> numbers;
    for (double each = 0; words >> each;) numbers.push_back(each);
    return numbers;
  };
  for (int number = 1; number <= 400; ++number) {
    const std::vector<double> header = next();
    REQUIRE(header.size() == 25);
    CHECK((header[5] == 11 && header[6] == 10.2 && header[11] == number && header[12] == 400));
    double energy = 0;
    for (int index = 1; index <= header[0]; ++index) {
      const std::vector<double> p = next();
      REQUIRE(p.size() == 14);
      CHECK((p[0] == index && (p[2] == 1) == (p[3] == 11 || p[3] == 22 || p[3] == 2212) &&
             (index > 1 || p[3] == 11)));
      CHECK(std::hypot(std::hypot(p[6], p[7], p[8]), p[10]) == near(p[9], 1e-9));
      energy += p[9];
    }
    CHECK(energy == near(10.2 + 0.938272, 1e-12));
  }
  CHECK(next().empty());
}

}  // namespace event_command_tests
