// Charged-current scattering at the EIC, in the neutrino's variables and in the hadrons'.
#include <cstdio>
#include <exception>

#include <polrad/electroweak.hpp>

int main() try {
  const polrad::charged_current neutrino(polrad::proton{}, polrad::longitudinal{});
  const auto hadrons = neutrino.with({.variables = polrad::charged_variables::hadrons});
  const auto point = polrad::beam::collider(polrad::electron, 18, 275).at_xq2(0.2, 1000);
  const polrad::charged_current_result r = hadrons(point);
  const polrad::estimate sigma = r.observed.at({.beam = -0.7, .vector = 0.7});

  std::printf("cross section %.5f nb\n", sigma.value);
  std::printf("factor %.4f, and %.4f in the neutrino's variables\n", r.rc_factor().value,
              neutrino(point).rc_factor().value);
  std::printf("target asymmetry %.4f, Born %.4f\n", r.observed_target_asymmetry().value,
              r.born_target_asymmetry().value);
} catch (const std::exception& fault) {
  std::fprintf(stderr, "%s\n", fault.what());
  return 1;
}
