#include <cmath>
#include <iostream>

#include <polrad/polrad.hpp>

int main() {
  const auto hermes = polrad::beam::fixed_target(polrad::electron, 27.6);
  const auto rc = polrad::inclusive(polrad::deuteron{}, polrad::longitudinal{});

  const auto r = rc(hermes.at_xy(0.1, 0.5));
  std::cout << "cross section " << r.observed.unpolarized() << " nb\n"
            << "correction factor " << r.rc_factor() << '\n'
            << "asymmetry " << r.observed_asymmetry() << '\n';

  // Your own g1 is one lambda; every other model stays.
  const auto mine = rc.with(
      polrad::g1([](double x, double q2) { return 0.2 * std::pow(1 - x, 3) * q2 / (q2 + 0.5); }));
  std::cout << "with my g1 " << mine(hermes.at_xy(0.1, 0.5)).observed_asymmetry() << '\n';
}
