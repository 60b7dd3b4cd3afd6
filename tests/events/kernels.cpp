// The cross section before the average over the photon's azimuth.
#include <numbers>

#include "events/samples.hpp"
#include "support/deuteron_event.hpp"

namespace event_tests {

constexpr double pi = std::numbers::pi;

TEST_CASE("the kernels of one photon average to theta") {
  const kinematics point = beam::fixed_target(muon, 6).at_xy(0.15, 0.6);
  const oblique axis(0.9, 0.7);
  constexpr int steps = 400;
  for (const double tau : {-0.1, 0.02, 0.5, 3.0}) {
    const double v = 0.6 * point.v_elastic();
    const theta_values<double> averaged = theta(point, axis, tau);
    for (int i = 1; i <= 8; ++i) {
      double expected = 0;
      for (int j = 1; j <= 5; ++j) expected += averaged(i, j) * std::pow(v / (1 + tau), j - 1);
      double sum = 0;
      for (int k = 0; k < steps; ++k)
        sum += photon_emission(point, axis, {v, tau, 2 * pi * k / steps}).kernel(i);
      INFO("tau ", tau, ", kernel ", i);
      CHECK(sum / steps / std::sqrt(point.lambda_q()) == test::near(expected, 1e-9));
    }
  }
  test::check_refusal<kinematics_error>("tau", [&] {
    return photon_emission(point, axis, {1, 50, 0});
  });
}

TEST_CASE("each elastic event has the cross section and the spin weights of Dirac traces") {
  using direct = test::deuteron_event;
  const direct traces;
  const beam beams = beam::fixed_target(direct::heavy, direct::energy);
  const kinematics point = beams.at_scattered(direct::e_prime, direct::angle);
  const afterburner photons(deuterons().with(elastic(test::soft_deuteron)), beams);
  const std::array axis{std::sin(direct::polar) * std::cos(direct::azimuth),
                        std::sin(direct::polar) * std::sin(direct::azimuth),
                        std::cos(direct::polar)};
  int count = 0;
  for (const radiated_event& e : radiated(photons, lepton_at(beams, point), 20'000)) {
    if (e.channel != event_channel::elastic || ++count > 30) continue;
    const test::four_vector k = test::four(e.photon.e, e.photon.px, e.photon.py, e.photon.pz);
    const std::array states{traces.squared_amplitude(k, -1), traces.squared_amplitude(k, 0),
                            traces.squared_amplitude(k, 1)};
    const double mean = (states[0] + states[1] + states[2]) / 3;
    for (const int j_z : {-1, 0, 1})
      CHECK(e.spin.of_state(1, j_z, j_z == 0 ? -2 : 1, axis) ==
            test::near(states[j_z + 1] / mean, 1e-8));

    const kinematics whole = point.for_mass(direct::mass);
    const four_momentum q = e.incoming - e.scattered;
    const double r = 2 * direct::mass * e.photon.e;
    const double tau = 2 * product(e.photon, q) / r;
    const double across = (e.photon.px * q.pz - e.photon.pz * q.px) / std::hypot(q.px, q.pz);
    const photon_emission one(whole, longitudinal{},
                              {whole.v_elastic(), tau, std::atan2(e.photon.py, across)});
    const double eta = e.true_q2 / (4 * direct::mass * direct::mass);
    const auto hadron = detail::spin_one_terms<0>(test::soft_deuteron(e.true_q2), eta);
    const double sum = one.kernel(1) * hadron[0] + one.kernel(2) * hadron[1];
    CHECK(-8 * std::pow(direct::mass / (r * e.true_q2), 2) * sum == test::near(mean, 1e-8));
  }
  CHECK(count > 30);
}

TEST_CASE("soft photons follow the eikonal current into its dead cone") {
  const beam beams = beam::fixed_target(muon, 20);
  const kinematics point = beams.at_xy(0.1, 0.5);
  const observed_lepton lab = lepton_at(beams, point);
  const four_momentum q = lab.incoming - lab.scattered;
  const structure_functions sf{.f1 = 1.5, .f2 = 0.33};
  const double energy = 1e-9;
  for (const double cone_angles : {0.05, 0.3, 1.0, 30.0}) {
    const double angle = cone_angles * muon.mass / 20;
    const four_momentum k = energy * four_momentum{1, 0, std::sin(angle), std::cos(angle)};
    const four_momentum current =
        1 / product(lab.incoming, k) * lab.incoming - 1 / product(lab.scattered, k) * lab.scattered;
    const double r = 2 * constants::nucleon_mass * energy;
    const double tau = 2 * product(k, q) / r;
    const double across = (k.px * q.pz - k.pz * q.px) / std::hypot(q.px, q.pz);
    const photon_emission one(point, longitudinal{},
                              {r * (1 + tau), tau, std::atan2(k.py, across)});
    // d³k/k₀ = R² d ln v dτ dφ/(2√λ_Q)
    const double eikonal = -constants::alpha / (4 * pi * pi) * product(current, current) * r * r /
                           (2 * std::sqrt(point.lambda_q()));
    CHECK(one.cross_section(sf).unpolarized() ==
          test::near(eikonal * born(point, longitudinal{}, sf).unpolarized(), 1e-6));
  }
}

TEST_CASE("photons along the beam follow the splitting function with its mass term") {
  const beam beams = beam::fixed_target({1e-4, -1}, 20);
  const kinematics point = beams.at_xy(0.1, 0.7);
  const observed_lepton lab = lepton_at(beams, point);
  const four_momentum q = lab.incoming - lab.scattered;
  const structure_functions sf{.f1 = 1.5, .f2 = 0.33};
  for (const double z : {0.5, 0.8}) {
    const kinematics shifted =
        beam::fixed_target({1e-4, -1}, 20 * z)
            .at_scattered(lab.scattered.e, value_at(beams, point, point_variable::theta));
    const double sigma =
        born(shifted, longitudinal{}, sf).unpolarized() * point.s_x() / shifted.s_x();
    for (const double cone_angles : {0.3, 3.0}) {
      const double angle = cone_angles * 1e-4 / 20;
      const four_momentum k = 20 * (1 - z) * four_momentum{1, 0, angle, 1 - angle * angle / 2};
      const double k_k1 = 0.5 * (1 - z) * 1e-8 * (1 + cone_angles * cone_angles);
      const double r = 2 * constants::nucleon_mass * k.e;
      const double tau = 2 * (k_k1 - product(k, lab.scattered)) / r;
      const double across = (k.px * q.pz - k.pz * q.px) / std::hypot(q.px, q.pz);
      const photon_emission one(point, longitudinal{},
                                {r * (1 + tau), tau, std::atan2(k.py, across)});
      const double splitting = (1 + z * z) / ((1 - z) * k_k1) - z * 1e-8 / (k_k1 * k_k1);
      const double expected = constants::alpha / (4 * pi * pi) * splitting * sigma * r * r /
                              (2 * std::sqrt(point.lambda_q()));
      CHECK(one.cross_section(sf).unpolarized() == test::near(expected, 1e-3));
    }
  }
}

TEST_CASE("the batch forms of the dilogarithm and of the random numbers") {
  for (const double x : {-1e6, -3.0, -1.0, -0.7, -1e-3, 0.3, 0.5, 0.9, 1.0, 1.0001, 1.7, 2.0, 40.0})
    CHECK(detail::dilogarithm(batch(x))[0] == test::near(detail::dilogarithm(x), 1e-12));
  // The known answers of its authors' library, Random123.
  using words = std::array<std::uint32_t, 4>;
  CHECK(detail::philox({}, 0) == words{0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8});
  CHECK(detail::philox({0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344}, 0x299f31d0a4093822) ==
        words{0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1});
}

}  // namespace event_tests
