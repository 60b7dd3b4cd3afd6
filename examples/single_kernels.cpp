// The pieces of a correction, one at a time.
#include <iostream>

#include <polrad/polrad.hpp>

int main() {
  const auto point = polrad::beam::fixed_target(polrad::muon, 160).at_xq2(0.01, 1.5);

  const auto theta = polrad::theta(point, polrad::transverse{}, 0.02);
  const auto born = polrad::born(point, polrad::longitudinal{}, {.f1 = 12, .f2 = 0.3, .g1 = 0.4});
  const double delta = polrad::delta_v(point, polrad::models::vacuum_burkhardt_pietrzyk{});
  const auto tail = polrad::inclusive(polrad::carbon{}).elastic_tail(point);

  std::cout << "theta_32 " << theta(3, 2) << "\nBorn, vector part " << born.vector()
            << " nb\ndelta_v " << delta << "\nelastic tail " << tail.unpolarized() << " nb\n";

  const auto event =
      polrad::from_four_momenta(polrad::electron, {18, 0, 0, -18},  // E, px, py, pz in GeV
                                {15, 4.2, 0, -14.4},                // scattered
                                {275.0016, 0, 0, 275});
  std::cout << "x " << event.x() << ", Q2 " << event.q2() << " GeV2\n";

  const auto jlab = polrad::beam::fixed_target(polrad::electron, 5.7);
  const auto there = polrad::point_from(jlab, {polrad::point_variable::w, 1.232},
                                        {polrad::point_variable::q2, 1.5});
  const double to_solid_angle =
      polrad::cross_section_factor(jlab, there, polrad::cross_section_form::domega_de);
  std::cout << "x " << there.x() << ", " << to_solid_angle << " per sr and GeV\n";
}
