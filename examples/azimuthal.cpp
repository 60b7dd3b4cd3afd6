// The Sivers and Collins asymmetries of π⁺ at 10.6 GeV, and what radiation does to them.
#include <cmath>
#include <cstdio>
#include <exception>

#include <polrad/azimuthal.hpp>

int main() try {
  const auto lepton = polrad::beam::fixed_target(polrad::electron, 10.6).at_xy(0.25, 0.6);
  const polrad::azimuthal rc(polrad::proton{}, polrad::hadron::pi_plus);
  const polrad::azimuthal_point point{.lepton = lepton, .z = 0.4, .pt = 0.5, .phi = 2.0};
  const polrad::azimuthal_result r = rc(point);
  const polrad::estimate sigma = r.observed.at(0.85, 0.7, polrad::normal{});
  std::printf("factor %.4f, cross section %.4f nb/GeV2\n", r.rc_factor().value, sigma.value);
  for (const polrad::warning& each : r.warnings) std::printf("warning: %s\n", each.message.c_str());

  const auto mine = rc.with([](double x, double z, double /*q2*/, double pt) {
    const double plain = (1 - x) * (1 - x) * (1 - z) * std::exp(-4 * pt * pt);
    return polrad::azimuthal_functions{.uu_t = plain, .ut_t_sin_h_minus_s = 0.1 * pt * plain};
  });

  const polrad::azimuthal_scan scan = mine.with({.tolerance = 0.01}).scan(point).get();
  const polrad::azimuthal_moments moments = scan.moments().get();
  for (const char* name : {"uu_cos_h", "ut_sin_h_minus_s", "ut_sin_h_plus_s"}) {
    std::printf("%-17s Born %8.5f, observed %8.5f\n", name, moments.born.asymmetry(name).value,
                moments.observed.asymmetry(name).value);
  }
} catch (const std::exception& fault) {
  std::fprintf(stderr, "%s\n", fault.what());
  return 1;
}
