#include <polrad/electroweak.hpp>

#include "events/samples.hpp"
#include "support/csv_table.hpp"
#include "support/heracles.hpp"
#include "support/integral.hpp"

namespace event_tests {

/// Any function of x and y in place of a cross section.
struct plain_function {
  std::function<double(double, double)> f;

  outcome<inclusive_result<parts<estimate, part::unpolarized>>> evaluate(
      const kinematics& point) const {
    inclusive_result<parts<estimate, part::unpolarized>> r;
    r.born[0] = r.observed[0] = {f(point.x(), point.y())};
    return {.result = r};
  }
};

TEST_CASE("a bin is cut by all its limits and by the physical boundary") {
  const plain_function f{[](double x, double y) { return x * x * (2 - y); }};
  const beam beams = beam::fixed_target(muon, 5);
  const double s = beams.s();
  const double mass2 = constants::nucleon_mass * constants::nucleon_mass;
  for (const region& limits :
       {region{.x = {0.01}}, region{.q2 = {0.3, 4}, .w = {2, 2.7}},
        region{{0.02, 0.3}, {0.45, 0.99}, {0.1, 2}, {2.1}}, region{.x = {1e-3, 0.1}, .w = {2}}}) {
    const auto over_y = [&](double x) {
      const double w2_low = std::max(limits.w.low * limits.w.low, constants::pion_threshold);
      const double low =
          std::max({limits.y.low, limits.q2.low / (x * s), (w2_low - mass2) / ((1 - x) * s)});
      const double high = std::min({limits.y.high, limits.q2.high / (x * s),
                                    (limits.w.high * limits.w.high - mass2) / ((1 - x) * s),
                                    beams.at_xy(x, 1e-9).y_max()});
      return high > low ? x * x * (high - low) * (2 - (high + low) / 2) : 0;
    };
    const double end = std::min(limits.x.high, 0.999);
    std::vector<double> edges;
    for (int k = 0; k <= 200; ++k)
      edges.push_back(std::lerp(std::max(limits.x.low, 1e-3), end, k / 200.0));
    const double expected = test::integral(adaptive<>{}, over_y, edges, 1e-9).value;
    const estimate found = integrate(f, beams, limits, 1e-6).get().born[0];
    CHECK(std::abs(found.value - expected) <= found.error + 1e-8 * expected);
  }
}

TEST_CASE("the factor from a bin to its centre") {
  const plain_function f{[](double x, double /*y*/) { return 1 / x; }};
  const auto bin = integrate(f, hermes, {.x = {0.1, 0.3}, .y = {0.4, 0.6}}).get();
  CHECK(bin.area(cross_section_form::dxdy) == test::near(0.04, 1e-8));
  CHECK(bin.area(cross_section_form::dxdq2) == test::near(0.008 * hermes.s(), 1e-8));
  CHECK(bin.centre_factor({1 / 0.2}, cross_section_form::dxdy).value ==
        test::near(1 / std::log(3.0), 1e-7));
}

/// Only what HERACLES had: the lepton's photons at the first order.
struct lepton_photons {
  electroweak<half_calculator> rc;

  auto evaluate(const kinematics& point) const {
    auto found = rc.evaluate(point);
    auto& r = found.result.value();
    r.observed = r.born + r.virtual_and_soft + r.inelastic + r.elastic;
    return found;
  }
};

TEST_CASE("neutral-current bins agree with HERACLES") {
  for (const auto& row : test::reference_table("heracles_bins.csv").rows) {
    if (row.at("process") != "NC") continue;
    INFO(row.at("id"));
    const test::heracles_bin given(row);
    const double w_min = row.number("W_min");
    const half_calculator photon(proton{}, {0, 0}, test::heracles_models(), {},
                                 {.tolerance = 3e-5,
                                  .exponentiate = false,
                                  .only_inelastic = row.at("elastic_tail") == "0",
                                  .true_w_min = w_min > 1.1 ? w_min : 0});
    const lepton_photons rc{
        electroweak(photon, {.parameters = test::heracles_parameters(), .only_lepton = true})};
    const auto bin = integrate(rc, given.beams, given.limits).get();
    const double born = bin.born.at(given.spins).value;
    estimate radiated = bin.observed.at(given.spins);
    double allowed = 3e-4 * born;
    if (!row.at("Egamma_max").empty()) {
      const event_generator events(photon, given.beams, given.limits,
                                   {.soft_cut = 0.3, .precision = 4e-4});
      double vetoed = 0;
      const double limit = row.number("Egamma_max");
      const event_counts counts = events.run(2'000'000, [&](const event_block& block) {
        for (const event& e : block.events) vetoed += e.photon.e > limit ? e.weight : 0;
      });
      const double share = vetoed / counts.sum_of_weights;
      allowed = 3 * radiated.value * std::sqrt(share * (1 - share) / 2e6);
      radiated = (1 - share) * radiated;
    }
    CHECK(born == test::near(row.number("born_nb"), 3e-5));
    CHECK(std::abs(radiated.value - row.number("radiated_nb")) < allowed);
  }
}

}  // namespace event_tests
