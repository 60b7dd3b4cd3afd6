#include <array>
#include <cmath>

#include <polrad/electroweak/detail/loops.hpp>

#include "support/checks.hpp"

namespace {

using namespace polrad;
using namespace polrad::detail;

/// The inputs of the check values, which were compared with HERACLES.
const electroweak_parameters checked_inputs{91.1876,
                                            80.385,
                                            125.9,
                                            {0.51099906e-3, 0.105658387, 1.7841},
                                            {0.062, 0.083, 0.215, 1.5, 4.5, 173}};
constexpr std::array check_q2{10.0, 1e3, 1e4, 4e4};

/// To the last printed digit, and α's difference of 7e-8 from the check values'.
void check_row(const std::array<double, 4>& expected, double last_digit,
               function_ref<double(double)> f) {
  for (std::size_t k = 0; k < 4; ++k) {
    INFO("Q2 = ", check_q2[k], ", expected ", expected[k]);
    CHECK(std::abs(f(check_q2[k]) - expected[k]) < 0.6 * last_digit);
  }
}

channel electron_on(std::size_t type, chirality lepton, chirality quark) {
  return {type, lepton, quark, false, false};
}
constexpr chirality left = chirality::left;
constexpr chirality right = chirality::right;

}  // namespace

TEST_CASE("the self energies have their check values, at any renormalisation scale") {
  for (const double scale2 : {1.0, 1e4}) {
    const self_energies sigma(checked_inputs, scale2);
    check_row({-0.0260655, -0.0475938, -0.0590967, -0.0655510}, 1e-7,
              [&](double q2) { return sigma(q2).photon; });
    check_row({-0.0326345, -0.0251759, -0.0216600, -0.0207864}, 1e-7,
              [&](double q2) { return sigma(q2).mixing; });
    check_row({-0.0310393, -0.0290694, -0.0301376, -0.0364446}, 1e-7,
              [&](double q2) { return sigma(q2).z; });
    check_row({-0.0226471, -0.0203229, -0.0215007, -0.0270106}, 1e-7,
              [&](double q2) { return sigma.w(q2); });
    CHECK(std::abs(sigma.delta_r() - 0.029355) < 6e-7);
  }
  const auto low = self_energies(checked_inputs, 1e-3)(0.5);
  const auto high = self_energies(checked_inputs, 1e7)(0.5);
  CHECK(low.photon == test::near(high.photon, 1e-9));
  CHECK(low.mixing == test::near(high.mixing, 1e-9));
  CHECK(low.z == test::near(high.z, 1e-9));
  // The top quark and the W decouple.
  CHECK(std::abs(low.photon - low.light_fermions) < 1e-7);
}

TEST_CASE("the vertex functions have their check values, and join their limits") {
  const weak_mixing mix(checked_inputs);
  check_row({-0.00686210, -0.32487731, -1.69464573, -3.96637244}, 1e-8,
            [&](double q2) { return lambda2(mix.z2 / q2); });
  check_row({-0.00857077, -0.39413324, -1.99566474, -4.57020790}, 1e-8,
            [&](double q2) { return lambda2(mix.w2 / q2); });
  check_row({0.00028653, 0.02811746, 0.24181362, 0.68246664}, 1e-8,
            [&](double q2) { return lambda3(mix.w2 / q2); });
  CHECK(lambda2(29999.99) == test::near(lambda2(30000.01), 1e-4));
  CHECK(lambda3(29999.99) == test::near(lambda3(30000.01), 1e-4));
}

TEST_CASE("the box functions have their check values, and join their limits") {
  const weak_mixing mix(checked_inputs);
  constexpr double y = 0.6;
  const auto s_box = [](double q2, double mass2) { return heavy_box(q2, q2 / y, mass2); };
  const auto u_box = [](double q2, double mass2) {
    return heavy_box(q2, -q2 * (1 - y) / y, mass2);
  };
  check_row({-0.0048399, -0.5398433, -3.1571027, -0.8517759}, 1e-7,
            [&](double q2) { return s_box(q2, mix.z2).plus; });
  check_row({-0.0012139, -0.1549955, -1.2053438, 0.9540303}, 1e-7,
            [&](double q2) { return s_box(q2, mix.z2).minus; });
  check_row({-0.0047962, -0.4237207, -2.4240394, -2.7955198}, 1e-7,
            [&](double q2) { return u_box(q2, mix.z2).plus; });
  check_row({-0.0011974, -0.0972203, -0.1782984, 2.1456865}, 1e-7,
            [&](double q2) { return u_box(q2, mix.z2).minus; });
  check_row({-0.0062369, -0.6951487, -3.3208813, 0.7244040}, 1e-7,
            [&](double q2) { return s_box(q2, mix.w2).plus; });
  check_row({-0.0015392, -0.1190849, -0.0543448, 3.2261290}, 1e-7,
            [&](double q2) { return u_box(q2, mix.w2).minus; });
  CHECK(std::abs(two_photon_box(10, 10 / y) + 0.0406318) < 6e-8);
  CHECK(std::abs(two_photon_box(10, -10 * (1 - y) / y) + 2.2287809) < 6e-8);

  const parton_model model(checked_inputs, true, {});
  const auto b = [&](double q2, chirality quark) {
    return loop_amplitudes(model, {}, q2, y).photon_z_function(electron_on(0, left, quark));
  };
  check_row({-17.317751, -9.953081, -5.705794, -3.585365}, 1e-6,
            [&](double q2) { return b(q2, left); });
  check_row({6.202649, 0.253783, 0.053063, 1.220182}, 1e-6,
            [&](double q2) { return b(q2, right); });

  for (const double r : {2e-4, -1e-4, -1e-7, 9e-4}) {
    CHECK(heavy_box(1.0001e-4, r, 1).plus == test::near(-4e-4, 0.01));
    CHECK(heavy_box(1.0001e-4, r, 1).minus == test::near(-1e-4, 0.01));
  }
}

TEST_CASE("the loop amplitudes have their check values") {
  struct row {
    channel c;
    std::array<double, 7> values;  // 𝒜, then in units of 1e-3: self, vertices, ZZ, WW, γγ + γZ
  };
  const std::array<row, 8> rows{{
      {electron_on(0, left, left),
       {-0.973605, -33.4136, -2.4584, -2.7365, -0.5467, -9.7037, -5.0129}},
      {electron_on(0, left, right), {-0.536871, -34.4592, 0.5570, 0.0674, 0.0400, 0, 0.0313}},
      {electron_on(0, right, left), {-0.419770, -26.1942, 0.1185, -0.2235, 0.1447, 0, 0.0217}},
      {electron_on(0, right, right), {-0.771072, -50.9894, 0.2176, 0.0967, -0.0633, 0, -3.2234}},
      {electron_on(1, left, left), {0.705169, 16.1839, 2.7369, 3.3914, -0.8023, 0.1588, -2.2179}},
      {electron_on(1, left, right), {0.268436, 17.2296, -0.2785, -0.0084, 0.0100, 0, 0.0078}},
      {electron_on(1, right, left), {0.034234, 0.6995, -0.0097, 1.4850, 0.2124, 0, -0.0018}},
      {electron_on(1, right, right), {0.385536, 25.4947, -0.1088, -0.0121, -0.0158, 0, -0.8059}},
  }};
  const parton_model model(checked_inputs, true, {});
  const self_energies sigma(checked_inputs);
  const loop_amplitudes loops(model, sigma(1e4), 1e4, 0.6);
  for (const auto& [c, expected] : rows) {
    CHECK(std::abs(loops.born(c) - expected[0]) < 6e-7);
    const std::array found{loops.self_energy(c),  loops.lepton_vertex(c),
                           loops.quark_vertex(c), loops.zz_box(c),
                           loops.ww_box(c),       loops.photon_boxes(c, 1e4)};
    for (std::size_t k = 0; k < found.size(); ++k)
      CHECK(std::abs(1e3 * found[k] - expected[k + 1]) < 6e-5);
  }

  // σ_r^V/σ₀ of eq. (63), for unpolarized electrons on u quarks.
  check_row({0.052100, 0.091174, 0.097401, 0.107249}, 1e-6, [&](double q2) {
    const loop_amplitudes at(model, sigma(q2), q2, 0.6);
    const auto on_u = [&](function_ref<double(const channel&)> factor) {
      const helicity_sums<batch> sums = parton_model::sum(
          {{.u = 1}, {}}, false, [&](const channel& c) -> batch { return at.born(c) * factor(c); });
      return sums.same[0][0] + 0.16 * sums.opposite[0][0];
    };
    return on_u([&](const channel& c) { return 2 * (at.self_energy(c) + at.lepton_vertex(c)); }) /
           on_u([&](const channel& c) { return at.born(c); });
  });
}
