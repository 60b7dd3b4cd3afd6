#include <string>
#include <string_view>

#include "events/samples.hpp"

namespace event_tests {

const region deep{.y = {0.01, 0.85}, .q2 = {1}, .w = {2}};

/// The cross section, and the spin weights along the beam, against a quadrature of the calculator.
template <class Calculator>
std::vector<event> check_against_bin(const event_generator& events, const Calculator& rc,
                                     const beam& beams, const region& limits) {
  const auto bin = integrate(rc, beams, limits, 5e-4).get();
  check_agreement(events.cross_section(), bin.observed[0]);
  std::vector<event> sample = events(100'000);
  const double beam_along_z = beams.target_momentum() > 0 ? -1 : 1;
  check_agreement(mean_of(sample, [&](const event& e) { return beam_along_z * e.spin.vector[2]; }),
                  -1 * bin.observed_asymmetry());
  if (bin.observed.size() == 3)
    check_agreement(mean_of(sample, [](const event& e) { return e.spin.tensor[2]; }),
                    bin.observed[bin.observed.size() - 1] / bin.observed[0].value);
  CHECK(mean_of(sample, [](const event& e) { return 1 - 1 / e.weight; }).value < 1e-3);
  return sample;
}

/// Mass shells, and the invariants from the vectors.
void check_vectors(const std::vector<event>& events, const beam& beams) {
  constexpr double mass2 = constants::nucleon_mass * constants::nucleon_mass;
  double worst = 0;
  double worst_angle = 0;
  for (const event& e : events) {
    const four_momentum q = e.true_q();
    const four_momentum hadrons = e.target + q;
    const double ratio =
        e.hadrons == hadron_state::whole_target ? e.mass / constants::nucleon_mass : 1;
    const bool on_peak = e.hadrons == hadron_state::whole_target;
    const four_momentum seen = e.incoming - e.scattered;
    for (const double miss :
         {product(e.scattered, e.scattered) - std::pow(beams.particle().mass, 2),
          product(e.photon, e.photon), product(q, q) + e.true_q2,
          product(hadrons, hadrons) - e.true_w2,
          product(seen + e.target, seen + e.target) - e.true_w2 - e.v,
          on_peak ? 2 * ratio * product(e.target, q) - e.true_q2 : 0,
          e.spin.tensor[0] + e.spin.tensor[1] + e.spin.tensor[2],
          std::min(e.true_w2 - mass2, 0.0) * (e.a == 1 ? 1 : 0), std::min(e.photon.e, 0.0)})
      worst = std::max(worst, std::abs(miss));
    const double nominal = -product(seen, seen) * beams.energy() / e.incoming.e;
    worst_angle = std::max(worst_angle, std::abs(nominal / e.q2 - 1));
  }
  CHECK(worst < 1e-11 * std::max(beams.s(), 1e3));
  CHECK(worst_angle < 1e-5);
  check_agreement(mean_of(events, [](const event& e) { return e.scattered.px < 0; }), {0.5});
  check_agreement(mean_of(events, [](const event& e) { return e.spin.vector[1]; }), {});
}

TEST_CASE("a generator has the cross section of the calculator, and its events add up") {
  const auto check = [](const auto& rc, const beam& beams, const region& limits) {
    INFO("S = ", beams.s(), ", A = ", rc.target().a);
    check_vectors(check_against_bin(event_generator(rc, beams, limits), rc, beams, limits), beams);
  };
  check(protons(), eic, deep);
  check(protons(), jlab, {.q2 = {1}});
  check(protons(), beam::fixed_target(muon, 160), {.x = {0.004}, .w = {2}});
  check(protons({.exponentiate = false}), hermes, deep);
  check(protons({.resum = true, .true_w_min = 2.5}), hermes,
        {.y = {0.1, 0.85}, .q2 = {1}, .w = {2.6}});
  check(deuterons(), hermes, deep);
  check(deuterons({.only_inelastic = true, .inelasticity_cut = 2, .resum = true}), hermes, deep);
  check(moving_deuterons(), jlab.on(deuteron{}), {.y = {0, 0.5}, .q2 = {2, 3}});
}

TEST_CASE("in a material the vertex and the loss before it are drawn") {
  const material hydrogen = material::element(1, 1.008);
  const region limits{.y = {0.6, 0.8}, .q2 = {1, 2}};
  const thick_target one_place(protons({.tolerance = 1e-3, .resum = true}),
                               cell::vertex({hydrogen, 0.03}, {}));
  const std::vector<event> sample =
      check_against_bin(event_generator(one_place, jlab, limits), one_place, jlab, limits);
  check_vectors(sample, jlab);
  CHECK(mean_of(sample, [](const event& e) {
          return e.channel == event_channel::none && e.hadrons == hadron_state::whole_target;
        }).value > 0.01);

  // The cross section is nearly linear in the thickness, so its mean is that of the middle.
  const event_generator along(one_place.with(cell::tube({hydrogen, 0.06}, 20, 2)), jlab, limits);
  const auto thin = integrate(protons(), jlab, limits).get().observed[0];
  const estimate middle = integrate(one_place, jlab, limits, 1e-3).get().observed[0];
  check_agreement(along.cross_section(), middle + estimate{0, 0.05 * (middle.value - thin.value)});
  const double slope = 2 * (1 - thin.value / middle.value);
  check_agreement(mean_of(along(100'000), [](const event& e) { return e.vertex_z; }),
                  {20 * slope / 12, 2 * slope / 12});
}

TEST_CASE("a mixture shares its events by its nuclei") {
  const calculator first = deuterons();
  const half_calculator second = protons();
  target_mixture mixture;
  mixture.add(thick_target(first, {}), 1).add(thick_target(second, {}), 3, -0.5);
  const region limits{.x = {0.1, 0.3}, .q2 = {2, 4}};
  const event_generator events({{first, 1}, {second, 3, -0.5}}, hermes, limits);
  const std::vector<event> sample = check_against_bin(events, mixture, hermes, limits);
  check_agreement(mean_of(sample, [](const event& e) { return e.a == 2; }),
                  0.4 * integrate(first, hermes, limits).get().observed[0] /
                      integrate(mixture, hermes, limits).get().observed[0].value);
}

TEST_CASE("the cross section does not depend on the soft cut, and the afterburner gives it too") {
  const half_calculator rc = protons();
  const auto bin = integrate(rc, hermes, deep).get();
  for (const double soft_cut : {1e-3, 0.1})
    check_agreement(event_generator(rc, hermes, deep, {.soft_cut = soft_cut, .precision = 4e-4})
                        .cross_section(),
                    bin.observed[0]);

  // Without its correction, each lepton of a generator is one of the Born cross section.
  const afterburner photons(rc, hermes);
  std::vector<event> born = event_generator(rc, hermes, deep)(20'000);
  for (event& e : born)
    e.weight /= rc.with({.tolerance = 1e-3})(hermes.at_xy(e.x, e.y)).rc_factor().value;
  std::uint64_t number = 0;
  check_agreement(mean_of(born,
                          [&](const event& e) {
                            return photons({e.incoming, e.scattered, e.target, ++number}).weight;
                          }),
                  bin.rc_factor());
}

TEST_CASE("a seed fixes the bytes on any number of threads, and other seeds are independent") {
  const region limits{.x = {0.1, 0.3}, .q2 = {2, 4}};
  const auto bytes = [&](const event_options& options, event_format format,
                         std::uint64_t count = 9000) {
    std::string all;
    write_events(event_generator(protons(), hermes, limits, options), count, format,
                 [&](std::string_view text, std::uint64_t) { all += text; });
    return all;
  };
  for (const event_format format :
       {event_format::csv, event_format::hepmc3, event_format::lund, event_format::lhe}) {
    const std::string one = bytes({.precision = 0.01, .threads = 1}, format);
    for (const unsigned threads : {2U, 7U})
      CHECK((bytes({.precision = 0.01, .threads = threads}, format) == one));
  }

  const double truth = integrate(protons(), hermes, limits).get().observed[0].value;
  constexpr int seeds = 40;
  std::vector<double> photons;
  double sum = 0;
  double squares = 0;
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    const event_generator events(protons(), hermes, limits,
                                 {.seed = seed << 30, .precision = 0.01});
    const double pull = (events.cross_section().value - truth) / events.cross_section().error;
    sum += pull;
    squares += pull * pull;
    for (const event& e : events(200)) {
      if (e.v > 0) photons.push_back(e.v);
    }
  }
  CHECK(std::abs(sum) < 3.5 * std::sqrt(seeds));
  CHECK(std::abs(std::sqrt(squares / seeds) - 1) < 0.35);
  std::sort(photons.begin(), photons.end());
  CHECK(std::adjacent_find(photons.begin(), photons.end()) == photons.end());
}

TEST_CASE("a narrow peak that the ceilings miss is kept in weights above 1") {
  const auto spike = [](double x, double /*q2*/) {
    return 0.3 + 30 * std::exp(-std::pow((x - 0.2) / 3e-6, 2));
  };
  const event_generator events(
      protons({.only_inelastic = true, .inelasticity_cut = 1e-3}).with(f2(spike)), hermes,
      {.x = {0.1, 0.3}, .q2 = {2, 4}}, {.precision = 0.01});
  double in_spike = 0;
  double beside = 0;
  const event_counts counts = events.run(1'000'000, [&](const event_block& block) {
    for (const event& e : block.events) {
      if (std::abs(e.x - 0.2) < 0.01) (std::abs(e.x - 0.2) < 1e-5 ? in_spike : beside) += e.weight;
    }
  });
  CHECK(counts.largest_weight > 5);
  CHECK(counts.above_ceiling > 0);
  CHECK(in_spike / beside ==
        test::near((100 * 3e-6 * std::sqrt(std::numbers::pi) + 2e-5) / 0.02, 0.4));
}

TEST_CASE("a generator says why it cannot start") {
  const auto refuse = [](const std::string& cause, const half_calculator& rc, const beam& beams,
                         const region& limits) {
    test::check_refusal<error>(cause, [&] { return event_generator(rc, beams, limits); });
  };
  refuse("empty", protons(), jlab, {.q2 = {50}});
  refuse("empty", protons(), jlab, {.x = {0.5, 0.2}});
  refuse("empty", protons(), jlab, {.x = {0.5, 0.6}, .q2 = {1, 2}, .w = {3}});
  refuse("unbounded", protons(), jlab, {.y = {0.2, 0.8}});
  refuse("elastic peak", protons(), jlab.on(proton{}), {.q2 = {1}, .w = {0.5}});
  refuse("raise the soft cut", protons({.exponentiate = false}), eic,
         {.y = {0.1, 0.8}, .q2 = {100}});
  refuse("negative probability", protons().with(f2([](double x, double) { return 0.4 - x; })),
         hermes, deep);
  refuse("first order", protons().with(second_order{}), hermes, deep);
  const event_generator beyond(protons().with(a1([](double, double) { return 3; })), hermes, deep,
                               {.precision = 0.1});
  CHECK(beyond.run(1000, [](const event_block&) {}).negative_states > 100);
}

}  // namespace event_tests
