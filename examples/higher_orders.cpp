// The second order, and the ultrarelativistic method beside the exact one.
#include <iostream>

#include <polrad/polrad.hpp>

int main() {
  const auto point = polrad::beam::fixed_target(polrad::electron, 27.6).at_xy(0.01, 0.9);
  const auto rc = polrad::inclusive(polrad::proton{}).with(polrad::second_order{});

  const auto exact = rc(point);
  std::cout << "two photons " << exact.second_order->two_photons.unpolarized() << " nb\n";

  const auto approximate = rc.with(polrad::ultrarelativistic{})(point);
  for (const polrad::warning& each : approximate.warnings) std::cout << each.message << '\n';

  std::cout << "factor " << exact.rc_factor() << ", approximately " << approximate.rc_factor()
            << '\n';
}
