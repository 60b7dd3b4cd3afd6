#include <array>
#include <cmath>
#include <string>

#include <polrad/io/kretzer.hpp>
#include <polrad/io/lhapdf.hpp>

#include "semi_inclusive/support.hpp"
#include "support/scratch_folder.hpp"
#include "support/shared_data.hpp"

using namespace polrad;
using namespace polrad::test;

TEST_CASE("a Kretzer grid gives the values of its author's interpolation") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const auto pions = read_kretzer(shared_data("kretzer_pion_lo.grid"));
  for (const auto& [z, q2, favoured, unfavoured, gluon] :
       {std::array{0.2, 2.5, 3.1501503, 2.4951249, 2.8999815},
        std::array{0.41, 2.5, 0.85940129, 0.47894779, 0.82970907},
        std::array{0.6, 10.0, 0.24683333, 0.081566667, 0.035766667},
        std::array{0.8, 30.0, 0.046916126, 0.0070635251, 0.00047023045}}) {
    const partons d = pions(z, q2);
    for (const double each : {d.u, d.dbar}) CHECK(each / z == near(favoured, 1e-7));
    for (const double each : {d.ubar, d.d, d.s}) CHECK(each / z == near(unfavoured, 1e-7));
    CHECK(d.g / z == near(gluon, 1e-7));
  }
}

TEST_CASE("the built-in fit follows the grids") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const auto file = [](const std::string& name) {
    return shared_data("kretzer_" + name + "_lo.grid");
  };
  for (const auto& [kind, grid] :
       {std::pair{hadron::pi_plus, read_kretzer(file("pion"))},
        std::pair{hadron::k_plus, read_kretzer(file("kaon"))},
        std::pair{hadron::proton,
                  read_kretzer_protons(file("hadron"), file("pion"), file("kaon"))}}) {
    double light = 0;
    double heavy = 0;
    for (double z = 0.05; z < 0.81; z += 0.03) {
      for (double q2 = 1; q2 < 1e4; q2 *= 1.9) {
        const partons fit = models::fragmentation_kretzer_fit(kind)(z, q2);
        const partons expected = grid(z, q2);
        for (std::size_t f = 0; f < (q2 < 2.7 ? 6 : q2 < 25 ? 8 : 10); ++f) {
          const auto flavour = detail::flavours<double>[f];
          const double gap = std::abs(fit.*flavour - expected.*flavour);
          double& worst = f < 6 ? light : heavy;
          worst = std::max(worst, (gap - 2e-4) / std::max(expected.*flavour, 1e-9));
        }
      }
    }
    CHECK(light < 0.03);
    CHECK(heavy < 0.08);
  }
  check_refusal<file_error>("charged hadrons come first", [&] {
    return read_kretzer_protons(file("pion"), file("kaon"), file("hadron"));
  });
}

TEST_CASE("grids and LHAPDF sets serve as fragmentation functions") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const auto point = at_z(beam::fixed_target(electron, 27.5).at_xy(0.2, 0.5), 0.4);
  const auto fit = built_in(hadron::pi_plus)(point);
  const auto with = [&](const auto& source) {
    return hadrons(built_in_partons(), any_partons::of(source))(point);
  };
  const auto grid = with(read_kretzer(shared_data("kretzer_pion_lo.grid")));
  CHECK(grid.born_ratio_to(fit).value == near(1, 0.01));
  CHECK(grid.rc_factor().value == near(fit.rc_factor().value, 1e-3));
  const auto jam = with(read_lhapdf(shared_data("lhapdf/JAM17_FF_pion_nlo")).partons());
  CHECK(jam.born_ratio_to(fit).value == near(1, 0.4));
  CHECK(jam.rc_factor().value == near(fit.rc_factor().value, 0.02));
}

TEST_CASE("a damaged Kretzer grid is refused with its line") {
  const std::string row = " 1.000E+00 2.0E-01-3.000E-05 4 5 6 7 8 9\r\n";
  std::string text;
  for (int n = 0; n < 1296; ++n) text += row;
  const scratch_folder folder;
  const partons d = read_kretzer(folder.write("good", text))(0.5, 10);
  CHECK(d.d == near(-3e-5, 1e-12));
  CHECK(d.bbar == near(8, 1e-12));
  const auto refused = [&](const std::string& words, const std::string& damaged) {
    check_refusal<file_error>(words, [&] { return read_kretzer(folder.write("bad", damaged)); });
  };
  refused("ends after 1295", text.substr(row.size()));
  refused("goes on", text + row);
  refused("this one has 8", with_replaced(text, " 9", ""));
  refused("not a finite number", with_replaced(text, " 9", " nan"));
}
