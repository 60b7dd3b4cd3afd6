#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include <polrad/io/grsv96.hpp>
#include <polrad/models/partons/grsv96_fit.hpp>

#include "support/checks.hpp"
#include "support/scratch_folder.hpp"
#include "support/shared_data.hpp"

using namespace polrad;
using test::near;

TEST_CASE("the GRSV96 grid has its check values") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const auto grid = read_grsv96(test::shared_data("grsv96_std_lo.grid"));
  constexpr std::array<std::array<double, 7>, 5> table{
      {{0.001, 2, 0.013345227, -0.012486639, -0.0020042427, -0.0020042427, 0.059404233},
       {0.02, 1, 0.081949821, -0.04104894, -0.010101005, -0.010101005, 0.14332184},
       {0.1, 4, 0.2379, -0.08426, -0.01503, -0.01503, 0.2437},
       {0.33, 12, 0.2793347, -0.054958969, -0.0036902414, -0.0036902414, 0.034291005},
       {0.72, 500, 0.013404412, -0.00092737204, -1.7613769e-6, -1.7598131e-6, 0.0001593467}}};
  for (const auto& row : table) {
    const partons p = grid(row[0], row[1]);
    const std::array found{p.u - p.ubar, p.d - p.dbar, p.ubar, p.s, p.g};
    for (std::size_t k = 0; k < found.size(); ++k) CHECK(found[k] == near(row[k + 2], 1e-7));
  }
  CHECK(grid(1, 10).u == 0);
  CHECK(grid(0.1, 1e6).u == grid(0.1, 1e4).u);
}

TEST_CASE("the built-in helicity densities follow the GRSV96 grid") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const auto grid = read_grsv96(test::shared_data("grsv96_std_lo.grid"));
  std::array<double, 5> worst{};
  for (int i = 0; i <= 300; ++i) {
    for (int j = 0; j <= 40; ++j) {
      const double x = 0.01 * std::pow(75, i / 300.0);
      const double q2 = std::pow(100, j / 40.0);
      const partons a = models::helicities_grsv96_fit{}(x, q2);
      const partons b = grid(x, q2);
      const auto note = [&worst](std::size_t k, double ratio) {
        worst[k] = std::max(worst[k], std::abs(ratio - 1));
      };
      note(0, (a.u - a.ubar) / (b.u - b.ubar));
      note(1, (a.d - a.dbar) / (b.d - b.dbar));
      if (x > 0.4) continue;
      note(2, a.ubar / b.ubar);
      note(3, a.s / b.s);
      note(4, a.g / b.g);
    }
  }
  INFO("uv ", worst[0], " dv ", worst[1], " ubar ", worst[2], " s ", worst[3], " g ", worst[4]);
  CHECK(worst[0] < 0.01);
  CHECK(worst[1] < 0.01);
  CHECK(worst[2] < 0.05);
  // The grid's Δs exceeds GRV94's s near Q² = 1 GeV², which the fit must not.
  CHECK(worst[3] < 0.15);
  CHECK(worst[4] < 0.05);
}

TEST_CASE("a damaged GRSV96 grid is refused with its line") {
  const test::scratch_folder folder;
  const std::string row = " 1.000E-03-2.000E-03-3.000E-05-4.000E-05 5.000E-04\n";
  std::string rows;
  for (int i = 0; i < 860; ++i) rows += row;
  CHECK(read_grsv96(folder.write("a.grid", rows + row))(0.9, 1e4).s == near(-4e-5, 1e-12));

  const auto refused = [&](const std::string& text, const std::string& words) {
    test::check_refusal<file_error>(words,
                                    [&] { return read_grsv96(folder.write("a.grid", text)); });
  };
  refused("", "a.grid: the file is empty");
  refused(rows, "a.grid, line 860: the file ends after 860 of the 861 rows");
  refused(rows + row + row, "line 862: the file goes on");
  refused(rows + row.substr(0, 49), "line 861: a row of a GRSV96 grid has 5 numbers");
  refused(row + test::with_replaced(rows, "2.000", "2.O00"), "line 2: '-2.O00E-03' is not");
  test::check_refusal<file_error>("no such file", [&] { return read_grsv96(folder.path() / "b"); });
}
