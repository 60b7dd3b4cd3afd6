#include <array>
#include <cmath>
#include <numbers>

#include <polrad/inclusive/calculator.hpp>
#include <polrad/io/grsv96.hpp>
#include <polrad/quadrature/gauss.hpp>

#include "semi_inclusive/support.hpp"
#include "support/shared_data.hpp"

using namespace polrad;
using namespace polrad::test;

TEST_CASE("one hadron per event gives the inclusive correction") {
  const auto parton_sum = [](double power, double factor) {
    return [=](double x, double) { return factor * std::pow(x, power) * std::pow(1 - x, 3); };
  };
  const model_set set(f2(parton_sum(0.5, 1)), f1(parton_sum(-0.5, 0.5)), g1(parton_sum(0.2, 0.5)),
                      vacuum_polarization([](double) { return 0.0; }));
  const inclusive all(proton{}, longitudinal{}, set, adaptive<>{},
                      {.tolerance = 1e-6, .exponentiate = false, .only_inelastic = true});
  const hadron_calculator rc = toy({.tolerance = 5e-6, .exponentiate = false}, hadron::pi_zero);

  // The vector part lacks target-mass terms. The terms of order m²/Q² that are missing fall a
  // hundredfold for a tenth of the muon's mass.
  struct sample {
    kinematics point;
    double u_within, p_within;
  };
  for (const auto& [point, u_within, p_within] :
       {sample{beam::fixed_target(electron, 27.5).at_xy(0.2, 0.6), 1e-5, 5e-4},
        sample{beam::collider(electron, 18, 275).at_xy(0.05, 0.3), 1e-5, 5e-4},
        sample{beam::fixed_target(muon, 160).at_xy(0.1, 0.5), 6e-4, 5e-4},
        sample{beam::fixed_target({muon.mass / 10, -1}, 160).at_xy(0.1, 0.5), 1e-5, 5e-4}}) {
    const auto expected = all(point);
    const auto r = rc(above_z(point, 0));
    CHECK(r.born[0].value == near(expected.born[0].value, 1e-3));
    CHECK(r.born[1].value == near(expected.born[1].value, 1e-2));
    CHECK(std::abs(correction_of(r, 0) - correction_of(expected, 0)) < u_within);
    CHECK(std::abs(correction_of(r, 1) - correction_of(expected, 1)) < p_within);
  }
}

TEST_CASE("nothing depends on the soft boundary") {
  namespace sidis = detail::sidis;
  const auto batch_form = [](const any_partons& source) {
    return [source](const batch& x, const batch& q2) { return source.evaluate(x, q2); };
  };
  for (const lepton& particle : {electron, muon}) {
    for (const double max_angle : {0.22, std::numbers::pi}) {
      sidis::problem task{{.tolerance = 1e-7, .exponentiate = false, .max_angle = max_angle},
                          detail::line_rule(adaptive<>{}),
                          detail::data_of(hadron::pi_plus),
                          batch_form(toy_quarks(0.5)),
                          batch_form(toy_quarks(1.2)),
                          batch_form(toy_fragmentation()),
                          [](double) { return 0.0; }};
      const auto point = at_z(beam::fixed_target(particle, 27.5).at_xy(0.1, 0.4), 0.3);
      const sidis::terms usual = sidis::compute(task, point).values;
      task.soft_share = 1e-3;
      const sidis::terms moved = sidis::compute(task, point).values;
      for (std::size_t k = 0; k < 2; ++k) {
        const auto change = [&](std::size_t term) {
          return std::abs((moved[term + k] - usual[term + k]).value / usual[k].value);
        };
        CHECK(change(sidis::term::inelastic) > 0.1);
        CHECK(change(sidis::term::observed) < 2e-7);
      }
    }
  }
}

TEST_CASE("a wide-open cut is no cut, and adjoining cuts add up") {
  for (const lepton& particle : {electron, muon}) {
    const auto point = at_z(beam::fixed_target(particle, 27.5).at_xy(0.2, 0.5), 0.2);
    const auto between = [&](double low, double high) {
      return toy({.tolerance = 1e-6, .min_angle = low, .max_angle = high}).evaluate(point);
    };
    const auto uncut = toy({.tolerance = 1e-6})(point);
    const auto open = between(1e-9, 3.14).result.value();
    const std::array slices{between(0, 0.05), between(0.05, 0.2), between(0.2, std::numbers::pi)};
    CHECK(slices[1].ok());
    for (std::size_t k = 0; k < 2; ++k) {
      CHECK(open.observed[k].value == near(uncut.observed[k].value, 2e-6));
      double sum = 0;
      for (const auto& slice : slices) sum += slice.result.value().observed[k].value;
      CHECK(sum == near(uncut.observed[k].value, 4e-6));
    }
    for (const auto& outside : {slices[0], slices[2]}) {
      CHECK(outside.status == status::no_born);
      CHECK(outside.message.find("outside the acceptance") != std::string::npos);
      CHECK(outside.result.value().born[0].value == 0);
      CHECK(outside.result.value().observed[0].value > 1e-5 * uncut.born[0].value);
    }
  }
}

TEST_CASE("the cut acts at the angle of the momentum transfer") {
  const double energy = 27.5;
  const double scattered = 15;
  const double theta = 0.1;
  const double angle =
      std::atan2(scattered * std::sin(theta), energy - scattered * std::cos(theta));
  const auto point = at_z(beam::fixed_target(electron, energy).at_scattered(scattered, theta), 0.4);
  CHECK(toy({.max_angle = angle * 1.0001}).evaluate(point).ok());
  CHECK(toy({.max_angle = angle * 0.9999}).evaluate(point).status == status::no_born);
}

TEST_CASE("the integrals over z and y equal sums of single points") {
  using rule = gauss<8>;
  const beam hermes = beam::fixed_target(electron, 27.5);
  const hadron_calculator rc = built_in(hadron::k_plus, {.tolerance = 1e-5, .exponentiate = false});
  std::array<double, 2> over_y{};
  std::array<double, 2> over_z{};
  for (std::size_t i = 0; i < rule::nodes().size(); ++i) {
    const double node = rule::nodes()[i];
    const auto in_y = rc(at_z(hermes.at_xy(0.2, 0.5 + 0.2 * node), 0.4));
    const auto in_z = rc(at_z(hermes.at_xy(0.2, 0.5), 0.4 + 0.2 * node));
    for (std::size_t k = 0; k < 2; ++k) {
      over_y[k] += 0.2 * rule::weights()[i] * in_y.observed[k].value;
      over_z[k] += 0.2 * rule::weights()[i] * in_z.observed[k].value;
    }
  }
  const auto range = rc(at_z(hermes.at_xy(0.2, 0.3), 0.4).up_to_y(0.7));
  const auto low = rc(above_z(hermes.at_xy(0.2, 0.5), 0.2));
  const auto high = rc(above_z(hermes.at_xy(0.2, 0.5), 0.6));
  for (std::size_t k = 0; k < 2; ++k) {
    CHECK(range.observed[k].value == near(over_y[k], 2e-5));
    CHECK(low.observed[k].value - high.observed[k].value == near(over_z[k], 2e-5));
  }
}

TEST_CASE("a range of y ends where the Born direction leaves the cut") {
  const beam hermes = beam::fixed_target(electron, 27.5);
  const double edge = detail::sidis::acceptance::born_angle({hermes.at_xy(0.2, 0.5), 0});
  const auto cut =
      toy({.tolerance = 1e-3, .max_angle = edge})(at_z(hermes.at_xy(0.2, 0.4), 0.4).up_to_y(0.6));
  const auto inside = toy({})(at_z(hermes.at_xy(0.2, 0.5), 0.4).up_to_y(0.6));
  CHECK(cut.born[0].value == near(inside.born[0].value, 1e-6));
}

TEST_CASE("the hadrons obey isospin and charge conjugation") {
  const auto point = at_z(beam::fixed_target(muon, 160).at_xy(0.2, 0.3), 0.4);
  const auto plus = built_in(hadron::pi_plus)(point);
  const auto minus = built_in(hadron::pi_minus)(point);
  const auto observed = [&](hadron kind) { return built_in(kind)(point).observed[0].value; };
  CHECK(observed(hadron::pi_zero) == near((plus.observed[0] + minus.observed[0]).value / 2, 2e-4));
  CHECK(observed(hadron::pi_difference) ==
        near((plus.observed[0] - minus.observed[0]).value, 2e-4));

  const partons q = models::densities_grv94{}(0.2, point.lepton.q2());
  const auto yield = [&q](double u, double ubar, double d, double dbar, double s, double sbar) {
    return 4 * (q.u * u + q.ubar * ubar) + q.d * d + q.dbar * dbar + q.s * s + q.sbar * sbar;
  };
  const partons pi = models::fragmentation_kretzer_fit(hadron::pi_plus)(0.4, point.lepton.q2());
  const partons k = models::fragmentation_kretzer_fit(hadron::k_plus)(0.4, point.lepton.q2());
  const double p = models::fragmentation_kretzer_fit(hadron::proton)(0.4, point.lepton.q2()).u;
  const double unit = yield(pi.u, pi.d, pi.d, pi.u, pi.d, pi.d);
  for (const auto& [kind, expected] :
       {std::pair{hadron::pi_minus, yield(pi.d, pi.u, pi.u, pi.d, pi.d, pi.d)},
        std::pair{hadron::k_plus, yield(k.u, k.d, k.d, k.d, k.d, k.sbar)},
        std::pair{hadron::k_minus, yield(k.d, k.u, k.d, k.d, k.sbar, k.d)},
        std::pair{hadron::k_zero, yield(k.d, k.d, k.u, k.d, k.d, k.sbar)},
        std::pair{hadron::k_zero_bar, yield(k.d, k.d, k.d, k.u, k.sbar, k.d)},
        std::pair{hadron::proton, yield(p, p, p, p, p, p)},
        std::pair{hadron::antiproton, yield(p, p, p, p, p, p)}}) {
    CHECK(built_in(kind)(point).born_ratio_to(plus).value == near(expected / unit, 1e-10));
  }
}

TEST_CASE("the pion difference of a nucleus measures its valence quarks") {
  const kinematics point = beam::fixed_target(electron, 27.5).at_xy(0.2, 0.5);
  const partons q = models::densities_grv94{}(0.2, point.q2());
  const partons h = models::helicities_grsv96_fit{}(0.2, point.q2());
  const auto asymmetry = [&](const nucleus<spin::half>& target) {
    return built_in(hadron::pi_difference, {}, target)(at_z(point, 0.4)).born_asymmetry().value;
  };
  const auto in_proton = [](const partons& f) { return 4 * (f.u - f.ubar) - (f.d - f.dbar); };
  const auto in_neutron = [](const partons& f) { return 4 * (f.d - f.dbar) - (f.u - f.ubar); };
  const double depolarization = asymmetry(proton{}) * in_proton(q) / in_proton(h);
  CHECK(asymmetry(helium3{}) ==
        near(depolarization * (0.86 * in_neutron(h) - 0.056 * in_proton(h)) /
                 (in_neutron(q) + 2 * in_proton(q)),
             1e-10));
}

TEST_CASE("Z exchange gives the parity violation of an isoscalar target") {
  const any_partons blind =
      any_partons::of([](double z, double) { return partons{.u = z * (1 - z), .d = z * (1 - z)}; });
  const electroweak_parameters masses;
  const hadron_calculator rc =
      hadrons(toy_partons(), blind, {.z_exchange = true, .parameters = masses}, hadron::pi_plus,
              {1, 2, 1.87561, 1, 1});
  const double y = 0.6;
  const double s2 = masses.sin2_theta();
  const double backward = (1 - (1 - y) * (1 - y)) / (1 + (1 - y) * (1 - y));
  for (const lepton& particle : {electron, positron}) {
    const kinematics point = beam::fixed_target(particle, 2000).at_xy(0.002, y);
    const auto r = rc(at_z(point, 0.4));
    // G_F Q²/(2√2 πα) in the on-shell scheme.
    const double strength = point.q2() / (4 * s2 * masses.w_mass * masses.w_mass);
    const double expected =
        0.9 * strength * (particle.charge * (1 - 20 * s2 / 9) - (1 - 4 * s2) * backward);
    CHECK(r.z_exchange.beam_spin().value / r.born[0].value == near(expected, 3e-3));
    const auto photon = rc.with({.z_exchange = false})(at_z(point, 0.4));
    for (std::size_t k = 0; k < 2; ++k) {
      CHECK((r.born[k] - photon.born[k]).value == near(r.z_exchange[k].value, 1e-6));
      CHECK((r.observed[k] - photon.observed[k]).value == near(r.z_exchange[k].value, 1e-6));
    }
  }
}

namespace {

/// The Born column of the paper's Example 3, in per cent.
void check_example_3(const runtime_model_set& set, double within) {
  constexpr std::array printed{30.237, 31.289, 31.780, 32.015, 32.116,
                               32.103, 32.106, 32.150, 32.106, 32.160};
  const hadron_calculator rc =
      hadrons(set, any_partons::of(models::fragmentation_kretzer_fit(hadron::pi_difference)),
              {.tolerance = 1e-2}, hadron::pi_difference);
  for (std::size_t n = 0; n < printed.size(); ++n) {
    const double x = 0.11456 + 0.068544 * static_cast<double>(n);
    const auto r = rc(above_z(beam::fixed_target(electron, 27.5).at_xy(x, 0.4212), 0.2));
    CHECK(100 * r.born_asymmetry().value == near(printed[n], within));
  }
}

}  // namespace

TEST_CASE("Example 3 has its Born column with the built-in densities") {
  check_example_3(built_in_partons(), 0.015);
}

TEST_CASE("Example 3 has its Born column with the GRSV96 grid") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const any_partons grid = any_partons::of(read_grsv96(shared_data("grsv96_std_lo.grid")));
  check_example_3(to_runtime(built_in_partons().with(helicities(grid))), 0.001);
}

// Close to the edge only soft photons decide, so each decade takes away the same amount.
TEST_CASE("the correction has its logarithm at the edge of a cut") {
  const kinematics point = beam::collider(electron, 18, 275).at_xy(0.001, 0.3);
  const double angle = detail::sidis::acceptance::born_angle({point, 0});
  const auto within = [&](double margin) {
    return correction_of(toy({.max_angle = angle * (1 + margin)})(at_z(point, 0.3)), 0);
  };
  CHECK(within(1e-9) - within(1e-7) == near(within(1e-7) - within(1e-5), 2e-3));
}
