// The correction of order α against HERACLES 4.6.22 with its defects mended; see
// docs/validation.md.
#include <cmath>

#include <doctest/doctest.h>

#include <polrad/electroweak/calculator.hpp>

#include "support/heracles.hpp"

namespace polrad::test::heracles_points {

struct row {
  double lepton, proton, x, q2;
  /// Per cent of the Born u: the lepton's correction for e⁻ and e⁺, then the whole one.
  std::array<double, 4> correction;
};

TEST_CASE("the neutral current's correction agrees with HERACLES from Q2 = 10 to 1e4") {
  // HERACLES's vacuum polarization is that of quark loops.
  const detail::self_energies loops(heracles_parameters());
  const runtime_model_set set = heracles_models().with(vacuum_polarization([loops](double q2) {
    return -2 * loops(q2).light_fermions * std::numbers::pi / constants::alpha;
  }));
  const inclusive<nucleus<spin::half>, oblique, runtime_model_set> photon(
      proton{}, {0, 0}, set, {}, {.exponentiate = false, .only_inelastic = true});
  for (const row& each : {row{27.5, 920, 0.0002, 10, {43.10, 43.10, 43.11, 43.09}},
                          row{27.5, 920, 0.05, 1000, {13.57, 13.88, 13.83, 14.01}},
                          row{27.5, 920, 0.2, 10000, {8.51, 12.78, 9.72, 13.66}},
                          row{18, 275, 0.1, 1000, {18.27, 19.29, 18.62, 19.43}},
                          row{5, 41, 0.1, 40, {13.78, 13.81, 13.85, 13.76}}}) {
    for (std::size_t k = 0; k < 4; ++k) {
      const electroweak rc(photon, {.parameters = heracles_parameters(), .only_lepton = k < 2});
      const beam beams = beam::collider(k % 2 == 0 ? electron : positron, each.lepton, each.proton);
      INFO("Q2 = ", each.q2, ", column ", k);
      // HERACLES's errors are up to 0.03, and its ZZ box differs.
      CHECK(std::abs(100 * (rc(beams.at_xq2(each.x, each.q2)).rc_factor().value - 1) -
                     each.correction[k]) < (each.q2 < 1e4 ? 0.03 : 0.08));
    }
  }
}

TEST_CASE("helicities that are far from the set's g1 are warned of") {
  const auto warns = [](const runtime_model_set& set) {
    const inclusive<nucleus<spin::half>, oblique, runtime_model_set> photon(
        proton{}, {0, 0}, set, {}, {.only_inelastic = true});
    const auto all =
        electroweak(photon)(beam::collider(electron, 18, 275).at_xy(0.05, 0.3)).warnings;
    return std::any_of(all.begin(), all.end(), [](const warning& each) {
      return each.message.find("helicity densities give a g1") != std::string::npos;
    });
  };
  CHECK(!warns(heracles_models()));
  CHECK(warns(heracles_models().with(a1([](double, double) { return 0.05; }))));
}

}  // namespace polrad::test::heracles_points
