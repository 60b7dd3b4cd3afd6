// A scan on all cores, with options, and with a status for each point in place of exceptions.
#include <iostream>
#include <vector>

#include <polrad/polrad.hpp>

int main() {
  const auto eic = polrad::beam::collider(polrad::electron, 18, 275);
  const auto rc = polrad::inclusive(polrad::proton{}, polrad::transverse{})
                      .with({.tolerance = 1e-5, .inelasticity_cut = 1000});

  std::vector<polrad::kinematics> points;
  for (const double y : {0.1, 0.5, 0.9}) points.push_back(eic.at_xy(0.01, y));

  for (const auto& outcome : rc.evaluate(points)) {
    if (!outcome.ok()) {
      std::cerr << outcome.message << '\n';
      return 1;
    }
    std::cout << outcome.result->observed.at({.beam = 0.7, .vector = -0.7}) << " nb\n";
  }
}
