#include <cmath>
#include <sstream>
#include <string>

#include <polrad/io/structure_table.hpp>
#include <polrad/models/detail/evaluate.hpp>

#include "support/model_checks.hpp"
#include "support/scratch_folder.hpp"
#include "support/toy_models.hpp"

using namespace polrad;
using test::near;

namespace {

/// The toy structure functions on 60 × 25 nodes, in descending order and with Q² first.
structure_table toy_table(const std::string& longitudinal) {
  std::ostringstream out;
  out.precision(17);
  out << "# polrad-table: 1\nQ2,x,b4,b3,b2,b1,g2,g1,F2," << longitudinal << '\n';
  for (int j = 24; j >= 0; --j) {
    for (int i = 59; i >= 0; --i) {
      const double x = 0.01 * std::pow(50, i / 59.0);
      const double q2 = 2 * std::pow(50, j / 24.0);
      const structure_functions s = test::toy_values(x, q2);
      const double fl = (1 + 4 * detail::nucleon_mass2 * x * x / q2) * s.f2 - 2 * x * s.f1;
      out << q2;
      for (const double value : {x, s.b4, s.b3, s.b2, s.b1, s.g2, s.g1, s.f2}) out << ',' << value;
      out << ',' << (longitudinal == "F1" ? s.f1 : longitudinal == "FL" ? fl : 0.2) << '\n';
    }
  }
  const test::scratch_folder folder;
  return read_structure_table(folder.write("toy.csv", out.str()));
}

}  // namespace

TEST_CASE("a table gives all eight structure functions between its nodes") {
  for (const char* longitudinal : {"F1", "R", "FL"}) {
    const runtime_model_set set = toy_table(longitudinal).apply_to(to_runtime(model_set<>()));
    using sf = structure_functions;
    const sf found = detail::structure_functions_at<2>(set, 0.123, 7.7);
    const sf expected = test::toy_values(0.123, 7.7);
    for (const auto which :
         {&sf::f1, &sf::f2, &sf::g1, &sf::g2, &sf::b1, &sf::b2, &sf::b3, &sf::b4}) {
      CHECK(found.*which == near(expected.*which, 1e-4));
    }

    // For real photons F₂ vanishes like Q², F₁ meets F₂/2x, and the others follow.
    const sf low = detail::structure_functions_at<2>(set, 1e-8, 1e-7);
    const sf lower = detail::structure_functions_at<2>(set, 1e-10, 1e-9);
    CHECK(low.f1 == near(low.f2 / 2e-8, 1e-6));
    for (const auto which : {&sf::f1, &sf::g1, &sf::g2, &sf::b1}) {
      CHECK(low.*which == near(lower.*which, 1e-6));
    }
    for (const auto which : {&sf::f2, &sf::b2, &sf::b3, &sf::b4}) {
      CHECK(low.*which == near(100 * lower.*which, 1e-6));
    }
  }
}

TEST_CASE("a table declares its range and is continued beyond it") {
  const structure_table table = toy_table("FL");
  const auto total = table.column("F2");
  CHECK(total.info().name == "toy.csv");
  CHECK(total.info().x_range.high == near(0.5, 1e-12));
  CHECK(total.info().q2_range.low == 2);
  CHECK(total.info().q2_breaks.front() == 2);
  test::check_function(total, {{1e-5, 2, test::toy_values(0.01, 2).f2},
                               {0.01, 1e4, test::toy_values(0.01, 100).f2},
                               {0.75, 100, test::toy_values(0.5, 100).f2 / 8},
                               {0.5, 2 - 1e-9, test::toy_values(0.5, 2).f2}});
  CHECK(total(1, 10) == 0);
  CHECK(table.column("FL")(1e-8, 1e-7) == near(1e4 * table.column("fl")(1e-10, 1e-9), 1e-6));
  test::check_refusal<file_error>("the column A1 is needed", [&] { return table.column("A1"); });
}

TEST_CASE("a table replaces only its own columns") {
  const test::scratch_folder folder;
  const auto path =
      folder.write("a.csv", "x;Q^2 [GeV^2];A_1\n0,1;1;0,5\n0,1;9;0,5\n1;1;0,5\n1;9;0,5\n");
  const runtime_model_set set = read_structure_table(path).apply_to(test::toy_models());
  const structure_functions found = detail::structure_functions_at<1>(set, 0.01, 0.1);
  CHECK(found.g1 == near(0.5 * test::toy_values(0.01, 0.1).f1, 1e-14));
  CHECK(found.g2 == test::toy_values(0.01, 0.1).g2);
}

TEST_CASE("a damaged table is refused with its place") {
  const test::scratch_folder folder;
  const std::string good = "x,Q2,F2\n0.1,1,0.3\n0.1,9,0.4\n0.5,1,0.2\n0.5,9,0.1\n";
  const auto refused = [&](const std::string& from, const std::string& to,
                           const std::string& words) {
    const auto path = folder.write("a.csv", test::with_replaced(good, from, to));
    test::check_refusal<file_error>(
        words, [&] { return read_structure_table(path).apply_to(test::toy_models()); });
  };
  refused("x,", "# polrad-table: 2\nx,", "a.csv, line 1: the table is of version '2'");
  refused("x,", "\"# polrad-table: 2\",,\nx,", "line 1: the table is of version '2'");
  refused("F2", "F3", "line 1: the table has none of the columns");
  refused("F2", "FL", "the column F2 is needed");
  refused("0.1,9,0.4\n", "", "the node x = 0.1 and Q2 = 9 is missing");
  refused("0.5,9", "0.1,1", "line 5: the node x = 0.1 and Q2 = 1 repeats line 2");
  refused("0.5,9", "1.5,9", "line 5: a node needs 0 < x <= 1");
  refused("0.5,9", "0.5000000000000001,9", "line 5: x = 0.50000000000000011 differs");
  refused("0.4", "", "line 3: the row has no value of F2");
  refused("0.4", "nan", "line 3");
  refused("F2\n0.1,1,0.3", "R\n0.1,1,-1", "line 2: R must be above -1");
  refused("0.5,1,0.2\n0.5,9,0.1\n", "", "at least two values of x");
}
