// A bin, events within it, and radiation for another generator's lepton.
#include <cstdint>
#include <iostream>
#include <string_view>

#include <polrad/events.hpp>

int main() {
  const auto jlab = polrad::beam::fixed_target(polrad::electron, 10.6);
  const auto rc = polrad::inclusive(polrad::proton{}, polrad::longitudinal{}).with({.resum = true});

  const polrad::region bin{.x = {0.2, 0.3}, .q2 = {2, 3}, .w = {2}};
  const auto sigma = polrad::integrate(rc, jlab, bin).get();
  std::cout << sigma.observed.unpolarized() << " nb, factor " << sigma.rc_factor() << '\n';

  const polrad::event_generator generator(rc, jlab, bin, {.seed = 7, .precision = 0.01});
  for (const polrad::event& e : generator(3))
    std::cout << e.photon.e << " GeV, antiparallel " << e.spin.of_state(1, -1, 0, {0, 0, 1})
              << '\n';
  polrad::write_events(generator, 2, polrad::event_format::hepmc3,
                       [](std::string_view text, std::uint64_t) { std::cout << text; });

  const polrad::afterburner photons(rc, jlab, {.seed = 7});
  const polrad::radiated_event e = photons({.incoming = {10.6, 0, 0, 10.6},  // E, px, py, pz
                                            .scattered = {5, 1.4, 0, 4.8},
                                            .target = {0.938272, 0, 0, 0},
                                            .number = 1});
  std::cout << "weight " << e.weight << ", true energy transfer " << e.true_q().e << '\n';
}
