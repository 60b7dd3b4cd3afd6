// The paper's Example 3: the asymmetry of π⁺ − π⁻ for 27.5 GeV electrons on protons. The paper
// gives neither its lowest z nor its angles, so these two are this program's choice.
#include <cstdio>
#include <exception>

#include <polrad/semi_inclusive.hpp>

int main() try {
  const auto hermes = polrad::beam::fixed_target(polrad::electron, 27.5);
  const polrad::semi_inclusive rc(polrad::proton{}, polrad::longitudinal{},
                                  polrad::hadron::pi_difference);
  const auto with_cut = rc.with({.max_angle = 0.23});

  std::puts("     x      Q2    born %   correction %   with the cut");
  for (int n = 0; n < 10; ++n) {
    const double x = 0.11456 + 0.068544 * n;
    const auto point = polrad::above_z(hermes.at_xy(x, 0.4212), 0.1);
    const auto r = rc(point);
    const double born = r.born_asymmetry().value;
    std::printf("%6.3f %7.3f %9.3f %14.3f", x, point.lepton.q2(), 100 * born,
                100 * (r.observed_asymmetry().value / born - 1));

    const auto cut = with_cut.evaluate(point);
    if (cut.ok() && cut.result) {
      std::printf(" %14.3f\n", 100 * (cut.result->observed_asymmetry().value / born - 1));
    } else {
      std::printf("   %s\n", cut.message.c_str());
    }
  }
} catch (const std::exception& fault) {
  std::fprintf(stderr, "%s\n", fault.what());
  return 1;
}
