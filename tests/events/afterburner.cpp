#include "events/samples.hpp"
#include "support/csv_table.hpp"

namespace event_tests {

TEST_CASE("at the first order, classes, spectrum and spin weights are the calculator's") {
  struct setting {
    beam beams;
    double x, y, soft_cut;
  };
  for (const setting& at :
       {setting{jlab, 0.1, 0.7, 0.005}, setting{beam::fixed_target(muon, 160), 0.005, 0.8, 0.02},
        setting{eic, 1e-3, 0.6, 0.5}}) {
    INFO("S = ", at.beams.s());
    const kinematics point = at.beams.at_xy(at.x, at.y);
    const calculator rc = deuterons({.exponentiate = false}, {0.9, 0.7});
    constexpr double turn = 2.44;
    const std::vector<radiated_event> events =
        radiated(afterburner(rc, at.beams, {.soft_cut = at.soft_cut}),
                 lepton_at(at.beams, point, turn), 200'000);
    const auto whole = rc(point);
    const double observed = whole.observed.unpolarized().value;
    CHECK(std::abs(events[0].weight - whole.rc_factor().value) < events[0].weight_error);
    for (const auto& each : {std::pair(event_channel::elastic, whole.elastic),
                             std::pair(event_channel::quasielastic, whole.quasielastic)}) {
      check_agreement(mean_of(events, [&](const event& e) { return e.channel == each.first; }),
                      each.second.unpolarized() / observed);
    }
    const std::array axis{std::sin(0.9) * std::cos(0.7 + turn),
                          std::sin(0.9) * std::sin(0.7 + turn), std::cos(0.9)};
    CHECK(events[0].born_spin.p(axis) == test::near(-whole.born_asymmetry().value, 1e-4));
    for (const double share : {0.01, 0.3, 0.9, 10.0}) {
      const double cut = share * point.v_elastic();
      INFO("cut ", cut);
      const auto kept = rc.with({.inelasticity_cut = cut})(point).observed;
      const estimate slack{0, 1e-7};
      check_agreement(mean_of(events, [&](const event& e) { return e.v < cut; }),
                      kept.unpolarized() / observed);
      check_agreement(
          mean_of(events, [&](const event& e) { return e.v < cut ? e.spin.p(axis) : 0; }),
          kept.vector() / observed + slack);
      check_agreement(
          mean_of(events, [&](const event& e) { return e.v < cut ? e.spin.q(axis) : 0; }),
          kept.tensor() / observed + slack);
    }
  }
}

TEST_CASE("with moving nucleons the channels are the calculator's, also beyond x = 1") {
  const calculator rc = moving_deuterons();
  const afterburner photons(rc, jlab);
  for (const double x : {0.5, 1.05}) {
    const kinematics point = jlab.on(deuteron{}).at_xq2(x, 2);
    const auto whole = rc(point);
    const std::vector<radiated_event> events = radiated(photons, lepton_at(jlab, point), 100'000);
    check_agreement(
        mean_of(events,
                [](const event& e) { return e.hadrons == hadron_state::knocked_out_nucleon; }),
        whole.channels.quasielastic.unpolarized() / whole.observed.unpolarized().value);
    check_agreement(mean_of(events, [](const event& e) { return e.spin.vector[2]; }),
                    -1 * whole.observed_asymmetry());
  }
}

TEST_CASE("photons above 0.1 GeV have the moments of a separate five-fold integration") {
  for (const auto& row : test::reference_table("radgen.csv").rows) {
    INFO(row.at("target"), " at ", row.at("E"), " GeV and x = ", row.at("x"));
    const beam beams = beam::fixed_target(electron, row.number("E"));
    const observed_lepton one =
        lepton_at(beams, beams.at_xq2(row.number("x"), row.number("Q2")), 0.7);
    const auto burner = [&](bool exponentiate) {
      return row.at("target") == "p"
                 ? afterburner(protons({.exponentiate = exponentiate}), beams)
                 : afterburner(deuterons({.exponentiate = exponentiate}), beams);
    };
    std::vector<radiated_event> events = radiated(burner(false), one, 40'000);
    // The table's own errors are 0.1 %, and it has three digits.
    const auto expected = [&](const char* name) {
      return estimate{row.number(name), 4e-3 * row.number(name)};
    };
    check_agreement(mean_of(events,
                            [](const event& e) {
                              return e.channel == event_channel::inelastic && e.photon.e > 0.1;
                            }),
                    expected("ref_f_inelastic"));
    std::erase_if(events, [](const event& e) { return e.photon.e < 0.1; });
    const auto angle = [](const event& e, const four_momentum& k) {
      const double cosine =
          (e.photon.e * k.e - product(e.photon, k)) / (e.photon.e * std::hypot(k.px, k.py, k.pz));
      return std::acos(std::min(cosine, 1.0));
    };
    check_agreement(mean_of(events, [](const event& e) { return e.photon.e > 0.5; }),
                    expected("ref_above_0p5"));
    check_agreement(mean_of(events, [](const event& e) { return e.photon.e > 2; }),
                    expected("ref_above_2"));
    check_agreement(mean_of(events, [](const event& e) { return e.photon.e; }),
                    expected("ref_mean_energy"));
    check_agreement(mean_of(events, [](const event& e) { return e.true_q2; }),
                    expected("ref_mean_true_Q2"));
    check_agreement(
        mean_of(events,
                [&](const event& e) { return angle(e, e.incoming) < angle(e, e.scattered); }),
        expected("ref_nearer_incoming"));
    check_agreement(mean_of(events,
                            [&](const event& e) {
                              return std::min(angle(e, e.incoming), angle(e, e.scattered)) < 1e-3;
                            }),
                    expected("ref_within_1mrad"));
    CHECK(burner(true)(one).weight == test::near(row.number("ref_rc_resummed"), 3e-3));
  }
}

TEST_CASE("an event is the same in any frame and in any company") {
  const afterburner photons(deuterons(), hermes);
  const observed_lepton lab = lepton_at(hermes, hermes.at_xy(0.05, 0.7), 4);
  const auto boosted = [](const four_momentum& k) {
    return four_momentum{2.6 * k.e + 2.4 * k.px, 2.4 * k.e + 2.6 * k.px, k.py, k.pz};
  };
  const std::vector<radiated_event> events = radiated(photons, lab, 300);
  for (std::uint64_t k = 0; k < events.size(); ++k) {
    CHECK(photons({lab.incoming, lab.scattered, lab.target, k}).v == events[k].v);
    const radiated_event moved =
        photons({boosted(lab.incoming), boosted(lab.scattered), boosted(lab.target), k});
    const four_momentum miss = moved.photon - boosted(events[k].photon);
    CHECK(std::abs(miss.e) + std::hypot(miss.px, miss.py, miss.pz) < 1e-7);
    CHECK(std::abs(moved.spin.tensor[4] - events[k].spin.tensor[4]) < 1e-7);
    CHECK(std::abs(moved.spin.vector[0] - events[k].spin.vector[0]) < 1e-7);
  }
}

TEST_CASE("a lepton of another beam gets its own weight and photons") {
  const half_calculator rc = protons();
  const afterburner photons(rc, hermes);
  for (const double energy : {27.55, 27.0, 12.0}) {
    const beam other = beam::fixed_target(electron, energy);
    const auto whole = rc(other.at_xy(0.05, 0.8));
    const std::vector<radiated_event> events =
        radiated(photons, lepton_at(other, other.at_xy(0.05, 0.8)), 2000);
    CHECK(std::abs(events[0].weight - whole.rc_factor().value) <= events[0].weight_error);
    check_agreement(
        mean_of(events, [](const event& e) { return e.channel == event_channel::elastic; }),
        whole.channels.elastic.unpolarized() / whole.observed.unpolarized().value);
  }
}

TEST_CASE("a lepton that fails leaves the others of its call alone") {
  const auto holed = [](double x, double /*q2*/) { return x < 0.08 ? std::nan("") : x; };
  const afterburner photons(protons().with(a1(holed)), hermes);
  std::vector leptons(3, lepton_at(hermes, hermes.at_xy(0.3, 0.5)));
  leptons[0] = lepton_at(hermes, hermes.at_xy(0.05, 0.5));
  std::swap(leptons[1].incoming, leptons[1].scattered);
  const std::vector<outcome<radiated_event>> found = photons.evaluate(leptons);
  CHECK(found[0].status == status::model_failure);
  CHECK(found[1].status == status::unphysical);
  CHECK(found[2].ok());
}

}  // namespace event_tests
