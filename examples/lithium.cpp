// Polarized targets of your own. The shapes and polarizations here are rough; put in your own.
#include <cmath>
#include <iostream>

#include <polrad/polrad.hpp>

int main() {
  const auto point = polrad::beam::fixed_target(polrad::electron, 10.6).at_xy(0.05, 0.7);

  // Lithium-6 is a deuteron bound to an alpha particle. Start from the unpolarized nucleus.
  const polrad::nucleus<polrad::spin::one> li6{3, 6, 5.6015, 0.29, 0.29};
  const auto li6_models =
      polrad::polrad20(polrad::nuclide(3, 6))
          .with(polrad::elastic([](double q2) {
                  const double shape = std::exp(-28 * q2);
                  return polrad::form_factors{3 * shape, 4.9 * shape, -66 * shape};
                }),
                polrad::a1(
                    [](double x, double q2) { return 0.31 * polrad::models::a1_d1{}(x, q2); }));
  const auto rc = polrad::inclusive(li6, polrad::longitudinal{}, li6_models);
  std::cout << "Li-6: " << rc(point).observed_asymmetry() << '\n';

  // Lithium-7 has spin 3/2. As a target of spin 1/2 it keeps its unpolarized and vector parts,
  // less the elastic scattering on its quadrupole and octupole moments.
  const polrad::nucleus<polrad::spin::half> li7{3, 7, 6.5338, 0.29, -0.01};
  const auto li7_models = polrad::polrad20(polrad::nuclide(3, 7))
                              .with(polrad::elastic([](double q2) {
                                      const double shape = std::exp(-25 * q2);
                                      return polrad::form_factors{3 * shape, 22.7 * shape};
                                    }),
                                    polrad::a1([](double x, double q2) {
                                      return 0.13 * polrad::models::a1_p1{}(x, q2);
                                    }));
  std::cout
      << "Li-7: "
      << polrad::inclusive(li7, polrad::longitudinal{}, li7_models)(point).observed_asymmetry()
      << '\n';
}
