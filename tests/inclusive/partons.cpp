#include <cmath>
#include <sstream>
#include <string>

#include <polrad/io/lhapdf.hpp>
#include <polrad/io/structure_table.hpp>
#include <polrad/models/sets/grv94.hpp>
#include <polrad/models/spin/b1_hermes.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/scratch_folder.hpp"
#include "support/shared_data.hpp"

using namespace polrad;
using test::near;

namespace {

/// At y = 0.8 the tails are a third of the observed cross section, and a leading-order quark sum
/// misses the measured F₂ by 10 % and more at their low Q².
constexpr double quark_sum_tolerance = 0.05;

/// Different fits to the same data must give about the same correction factor.
void check_like_polrad20(const std::string& name, double tolerance, const runtime_model_set& set) {
  const auto ours = test::calculator_for(proton{}, set);
  const auto theirs = test::standard(proton{});
  for (const kinematics& point : {beam::fixed_target(electron, 27.6).at_xy(0.1, 0.5),
                                  beam::fixed_target(electron, 27.6).at_xy(0.05, 0.8),
                                  beam::fixed_target(electron, 11).at_xy(0.4, 0.6),
                                  beam::fixed_target(muon, 160).at_xy(0.02, 0.7)}) {
    const auto a = ours(point);
    const auto b = theirs(point);
    INFO(name, " at x = ", point.x());
    CHECK(a.warnings.empty());
    CHECK(a.rc_factor().value == near(b.rc_factor().value, tolerance));
    CHECK(a.born.unpolarized().value == near(b.born.unpolarized().value, 0.2));
    CHECK(a.observed_asymmetry().value == near(b.observed_asymmetry().value, 0.4));
  }
  CHECK(ours(beam::collider(electron, 18, 275).at_xy(0.001, 0.5)).rc_factor().value > 1);
}

}  // namespace

TEST_CASE("the set grv94 drives a correction for every kind of target") {
  check_like_polrad20("grv94", quark_sum_tolerance, to_runtime(grv94(proton{})));
  const kinematics point = beam::fixed_target(electron, 27.6).at_xy(0.1, 0.5);
  const auto check = [&](const auto& target, const runtime_model_set& set) {
    CHECK(test::calculator_for(target, set)(point).rc_factor().value ==
          near(test::standard(target)(point).rc_factor().value, 0.03));
  };
  check(deuteron{}, to_runtime(grv94(deuteron{}).with(b1(models::b1_hermes{}))));
  check(helium3{}, to_runtime(grv94(helium3{})));
  check(carbon{}, to_runtime(grv94(carbon{})));
}

TEST_CASE("JAM's partons and structure functions each drive a correction") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const auto jam = [](const char* name) { return read_lhapdf(test::shared_data("lhapdf") / name); };
  check_like_polrad20(
      "JAM partons", quark_sum_tolerance,
      to_runtime(from_partons(polrad20(proton{}), proton{}, jam("JAM25-PDF_proton_nlo").partons(),
                              jam("JAMpol25-PPDF_proton_nlo").partons())));
  const lhapdf_set plain = jam("JAM25-STF_proton");
  const lhapdf_set polarized = jam("JAMpol25-PSTF_proton");
  check_like_polrad20("JAM functions", 0.02,
                      to_runtime(polrad20(proton{}).with(f2(plain.f2()), r_ratio(plain.r_ratio()),
                                                         g1(polarized.g1()), g2(polarized.g2()))));
}

TEST_CASE("a table made from polrad20 reproduces its correction") {
  std::ostringstream out;
  out.precision(12);
  out << "x,Q2,F2,R,A1\n";
  for (int i = 0; i <= 400; ++i) {
    for (int j = 0; j <= 100; ++j) {
      const double x = 1 / (1 + std::exp(10 - 15 * i / 400.0));
      const double q2 = 1e-3 * std::pow(1e5, j / 100.0);
      out << x << ',' << q2 << ',' << models::f2_nmc8_proton{}(x, q2) << ','
          << models::r1990{}(x, q2) << ',' << models::a1_p1{}(x, q2) << '\n';
    }
  }
  const test::scratch_folder folder;
  const structure_table table = read_structure_table(folder.write("polrad20.csv", out.str()));
  const auto tabulated =
      test::calculator_for(proton{}, table.apply_to(to_runtime(grv94(proton{}))));
  for (const kinematics& point : {beam::fixed_target(electron, 27.6).at_xy(0.1, 0.5),
                                  beam::fixed_target(electron, 27.6).at_xy(0.02, 0.85),
                                  beam::fixed_target(electron, 11).at_xy(0.4, 0.6)}) {
    const auto a = tabulated(point);
    const auto b = test::standard(proton{})(point);
    CHECK(a.rc_factor().value == near(b.rc_factor().value, 2e-5));
    CHECK(a.observed_asymmetry().value == near(b.observed_asymmetry().value, 2e-5));
  }
}
