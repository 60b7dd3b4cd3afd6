#include <array>
#include <cmath>
#include <vector>

#include <polrad/models/sets/world.hpp>
#include <polrad/thick_target.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/integral.hpp"
#include "support/random_points.hpp"
#include "support/thick_targets.hpp"

namespace polrad::test::thick {

constexpr double mass = constants::nucleon_mass;

/// The fold of a function of W², E and Q².
template <class Sigma>
estimate folded(const cell& target, double energy, double e_prime, double theta,
                const detail::spectrum_shape& shape, const Sigma& sigma, double tolerance = 1e-7) {
  detail::fold_setting setting(target, theta, 1e-9);
  setting.beam = energy;
  setting.detected = e_prime;
  setting.without_loss = {energy, e_prime, 4 * energy * e_prime * std::pow(std::sin(theta / 2), 2)};
  const auto at_vertex = [&](const detail::vertex_energies& at, const std::array<double, 1>&) {
    detail::channel_pair<1> values{};
    values[0][0].value = sigma(2 * mass * (at.before - at.after) - at.q2, at.before, at.q2);
    return values;
  };
  const detail::channel_pair<1> here = at_vertex(setting.without_loss, {});
  return detail::material_fold<1>(setting, shape, at_vertex, here)
      .integrate({tolerance, {tolerance * here[0][0].value}}, 200)
      .sums[0][0];
}

TEST_CASE("the ten analytic folds agree to 1e-6") {
  const csv_table table = reference_table("thick_targets_analytic.csv");
  REQUIRE(table.rows.size() == 10);
  for (const csv_table::row& row : table.rows) {
    const auto layer = [&](const char* name) {
      return aluminium(row.number(name) * 4 / 3 / material::element(13, 26.982).b());
    };
    const estimate found =
        folded(cell::foil(layer("t_target")).between(layer("t_entry"), layer("t_exit")),
               row.number("E"), row.number("Eprime"), row.number("theta") * degree,
               {mass, 1.15 - mass * mass}, [](double excess, double energy, double q2) {
                 const double w2 = excess + mass * mass;
                 return (1 - 1.15 / w2) * (1 + 0.04 / (std::pow(w2 - 1.52, 2) + 0.02)) /
                        std::pow(energy * (1 + q2), 2);
               });
    CHECK(found.value == near(row.number("folded"), 5e-8));
    CHECK(found.error < 1e-6 * found.value);
  }
}

TEST_CASE("the fold of a tail holds the peak itself") {
  // With so small a β, the tail is all peak: dσ/dΩ = E⁻⁴.
  constexpr double beta = 1e-7;
  const double energy = 4;
  const double e_prime = 1.5;
  const double theta = 25 * degree;
  const double versine = 4 * std::pow(std::sin(theta / 2), 2);
  const radiator before = aluminium(0.3);
  const radiator after = aluminium(0.45);
  const estimate found = folded(cell::vertex(before, after), energy, e_prime, theta,
                                {.mass = mass,
                                 .lowest = 1e-7,
                                 .width = 1e-10,
                                 .breaks = {0.3, 0.01},
                                 .soft_exponent = [](double) { return beta; }},
                                [&](double excess, double beam_energy, double) {
                                  return beta * std::pow(excess, beta - 1) *
                                         (2 * mass + versine * beam_energy) *
                                         std::pow(beam_energy, -4);
                                });

  // One integral over the loss before the vertex, in a variable that flattens both of its ends.
  const double reach = 1 - e_prime / (1 - e_prime * versine / (2 * mass)) / energy;
  const auto along_peak = [&](double u) {
    const double y = reach / (1 + std::exp(-u));
    const double rest = reach / (1 + std::exp(u));
    const double lowered = energy * (1 - y);
    const double on_peak = lowered / (1 + lowered * versine / (2 * mass));
    const double lost = e_prime * rest / (lowered * (1 - reach));
    return y * rest / reach * before.density(y) * std::pow(lowered, -4) * after.density(lost) /
           on_peak;
  };
  CHECK(found.value == near(integral(adaptive<>{}, along_peak, {-60, -5, 0, 5, 60}).value, 1e-5));
}

TEST_CASE("a cross section that oscillates, and ends with a step, folds as the double integral") {
  const double energy = 4;
  const double e_prime = 1.5;
  const double theta = 25 * degree;
  const double versine = 4 * std::pow(std::sin(theta / 2), 2);
  const double whole = 4 * mass;
  const radiator before = aluminium(0.03);
  const radiator after = aluminium(0.045);
  const auto sigma = [](double beam_energy, double q2) {
    return (1.1 + std::cos(40 * q2)) / std::pow(beam_energy, 4);
  };
  const detail::vertex_energies point{energy, e_prime, versine * energy * e_prime};
  const double excess = 2 * mass * (energy - e_prime) - point.q2;
  const auto [first, second] = detail::material_fold<1>::reach(point, mass, whole);
  const estimate found = folded(
      cell::vertex(before, after), energy, e_prime, theta,
      {.mass = mass,
       .lowest = excess - std::max(first, second),
       .width = 1,
       .ripple = 0.08,
       .whole_mass = whole,
       .cliff = excess - std::min(first, second)},
      [&](double there, double beam_energy, double q2) {
        return q2 * mass < whole * (there + q2) ? sigma(beam_energy, q2) : 0;
      },
      1e-5);

  // Each loss is subtracted at zero.
  const auto fold = [](const radiator& path, double reach, const auto& f) {
    const double here = f(0);
    const auto rest = [&](double y) { return path.density(y) * (f(y) - here); };
    return here * path.probability_within(reach) +
           integral(
               gauss<16>{4}, rest,
               {0, 1e-4 * reach, 0.01 * reach, 0.9 * reach, 0.999 * reach, 0.99999 * reach, reach})
               .value;
  };
  const double recoil = versine / (2 * whole);
  const double direct = fold(before, 1 - e_prime / (1 - recoil * e_prime) / energy, [&](double y) {
    const double lowered = energy * (1 - y);
    return fold(after, 1 - e_prime * (1 + recoil * lowered) / lowered, [&](double lost) {
      return sigma(lowered, versine * lowered * e_prime / (1 - lost)) / (1 - lost);
    });
  });
  CHECK(found.error < 3e-5 * direct);
  CHECK(std::abs(found.value - direct) < found.error);
}

TEST_CASE("a loss on one side is a single integral over the thin target, with its depolarization") {
  const auto rc = calculator_for(helium3{}, to_runtime(world(helium3{})), longitudinal{},
                                 {.tolerance = 1e-5, .resum = true});
  const double energy = 5;
  const double e_prime = 2.2;
  const double theta = 28 * degree;
  const double gain = coulomb_potential(2, 3);
  const radiator path = aluminium(0.05);
  const auto at_vertex = [&](double before, double after, std::size_t k) {
    const beam inside = beam::fixed_target(electron, before + gain).on(helium3{});
    const kinematics point = inside.at_scattered(after + gain, theta);
    return std::pow(1 + gain / before, 2) *
           cross_section_factor(inside, point, cross_section_form::domega_de) *
           rc.evaluate(point).result->observed[k].value;
  };
  const beam jlab = beam::fixed_target(electron, energy);
  const kinematics point = jlab.at_scattered(e_prime, theta);
  for (const bool is_before : {true, false}) {
    const auto r = thick_target(rc, is_before ? cell::vertex(path, {}) : cell::vertex({}, path),
                                {.coulomb = true})(point);
    // Up to x = 2.5, beyond which nothing is left.
    const double s = 4 * std::pow(std::sin(theta / 2), 2) / (5 * mass);
    const double reach = is_before ? 1 - e_prime / (1 - s * e_prime) / energy
                                   : 1 - e_prime * (1 + s * energy) / energy;
    for (std::size_t k = 0; k < 2; ++k) {
      const double here = at_vertex(energy, e_prime, k);
      const auto integrand = [&](double y) {
        const double there = is_before ? at_vertex(energy * (1 - y), e_prime, k) *
                                             (k == 1 ? path.kept_helicity(y) : 1)
                                       : at_vertex(energy, e_prime / (1 - y), k) / (1 - y);
        return path.density(y) * (there - here);
      };
      const double sum =
          here * path.probability_within(reach) +
          integral(gauss<8>{4}, integrand, {0, 0.01, 0.5 * reach, 0.7 * reach, 0.85 * reach, reach})
              .value;
      CHECK(r.observed[k].value *
                cross_section_factor(jlab, point, cross_section_form::domega_de) ==
            near(sum, 5e-5));
    }
  }
}

TEST_CASE("thick points, alone and in a spectrum, lie within their errors") {
  random_points random(7);
  int count = 0;
  int beyond = 0;
  const auto sweep = [&](const auto& rc, double highest_x) {
    const thick_target loose(rc, cell::tube(aluminium(0.03), 10, 3)
                                     .with_wall(aluminium(0.002))
                                     .between(aluminium(0.003), aluminium(0.01)));
    const thick_target tight(rc.with(inclusive_options{.tolerance = 3e-5}), loose.material());
    for (int n = 0; n < 5; ++n) {
      const kinematics point =
          point_from(beam::fixed_target(electron, 3 + 4 * random.uniform()).on(rc.target()),
                     {point_variable::x, 0.25 + (highest_x - 0.25) * random.uniform()},
                     {point_variable::theta, 20 * degree});
      const auto exact = tight.evaluate(point).result.value();
      for (const auto& r : {loose(point), loose.evaluate_in_spectrum(point).get()}) {
        for (std::size_t k = 0; k < r.born.size(); ++k, ++count) {
          const double miss = std::abs(r.observed[k].value - exact.observed[k].value);
          CHECK(miss <= 1e-3 * scale_of(r, k));
          beyond += miss > r.observed[k].error + exact.observed[k].error ? 1 : 0;
        }
      }
    }
  };
  sweep(standard(helium3{}, transverse{}, {.tolerance = 1e-3}), 0.6);
  sweep(
      calculator_for(helium3{}, to_runtime(world(helium3{})), longitudinal{}, {.tolerance = 1e-3}),
      1.4);
  CHECK(count == 40);
  CHECK(beyond == 0);
}

TEST_CASE("the error holds at high y, where the quasi-elastic peak runs into the elastic one") {
  const auto rc = calculator_for(carbon{}, to_runtime(world(carbon{})), longitudinal{},
                                 {.tolerance = 1e-3, .resum = true});
  const cell target = cell::vertex(aluminium(0.03), aluminium(0.04));
  for (const auto& [x, y] : {std::pair{0.0402, 0.8633}, {0.35363, 0.8992}}) {
    const kinematics point = beam::fixed_target(electron, 2.2).at_xy(x, y);
    const estimate loose = thick_target(rc, target)(point).observed[0];
    const estimate tight =
        thick_target(rc.with(inclusive_options{.tolerance = 1e-4}), target)(point).observed[0];
    CHECK(std::abs(loose.value - tight.value) < loose.error);
  }
}

TEST_CASE("the material's share does not depend on the scheme of the internal correction") {
  const auto rc = standard(proton{}, longitudinal{}, {.tolerance = 1e-3});
  const kinematics point = beam::fixed_target(electron, 4).at_scattered(1.6, 25 * degree);
  const auto gain = [&](const calculator<spin::half>& physics) {
    const auto r = thick_target(physics, cell::foil(aluminium(0.04)))(point);
    CHECK(r.observed[0].value == near(r.channels.total()[0].value, 1e-12));
    return (r.observed[0].value - r.internal[0].value) / r.born[0].value;
  };
  const double usual = gain(rc.with(inclusive_options{.resum = true}));
  CHECK(usual > 0.02);
  CHECK(std::abs(gain(rc.with(inclusive_options{.exponentiate = false})) - usual) < 0.004);
  CHECK(std::abs(gain(rc.with(ultrarelativistic{})) - usual) < 0.004);
  CHECK(thick_target(rc, {})(point).observed[1].value == rc(point).observed[1].value);
}

TEST_CASE("a cut on the inelasticity counts the loss in the material") {
  const kinematics point = beam::fixed_target(electron, 10.6).at_xy(0.3, 0.5);
  const double cut = 0.002;
  const radiator before = aluminium(0.02);
  const radiator after = aluminium(0.03);
  const auto r = thick_target(standard(proton{}, longitudinal{},
                                       {.tolerance = 1e-3, .inelasticity_cut = cut, .resum = true}),
                              cell::vertex(before, after))(point);
  // Three soft spectra convolve to a ratio of Gamma functions.
  const double a1 = before.strength();
  const double a2 = after.strength();
  const double beta = 2 * detail::alpha_over_pi() * detail::soft_strength(point);
  const double kept = before.probability_within(cut / (point.s() - point.q2())) *
                      after.probability_within(cut / (point.s_final() + point.q2())) *
                      std::tgamma(1 + a1) * std::tgamma(1 + a2) * std::tgamma(1 + beta) /
                      std::tgamma(1 + a1 + a2 + beta);
  CHECK(r.observed[0].value / r.internal[0].value == near(kept, 1e-3));
}

TEST_CASE("ionisation moves the quasi-elastic peak by the most probable loss and a little more") {
  const radiator hydrogen(material::element(1, 1.008).at_density(0.0708), 0.708 / 63.04);
  CHECK(hydrogen.ionisation_loss() ==
        near(0.1535e-3 * 0.708 / 1.008 * (19.26 + std::log(10)), 1e-3));

  const auto rc = calculator_for(helium3{}, to_runtime(world(helium3{})));
  const cell target = cell::vertex({}, hydrogen);
  const beam jlab = beam::fixed_target(electron, 2.2).on(helium3{});
  const auto spectrum = [&](double e_prime, bool ionisation) {
    const kinematics point = jlab.at_scattered(e_prime, 20 * degree);
    return thick_target(rc, target, {.ionisation = ionisation})(point).observed[0].value *
           cross_section_factor(jlab, point, cross_section_form::domega_de);
  };
  const double slope = (spectrum(1.962, false) - spectrum(1.96, false)) / 0.002;
  const double shift = (spectrum(1.96, true) - spectrum(1.96, false)) / slope;
  // Landau's tail adds ξ ln(scale/1.22ξ), with the 20 to 50 MeV over which the spectrum falls.
  const double xi = hydrogen.landau_width();
  CHECK(shift > hydrogen.ionisation_loss() + 3 * xi);
  CHECK(shift < hydrogen.ionisation_loss() + 7 * xi);
}

TEST_CASE("a mixture is the sum over its nucleons") {
  const cell target = cell::foil(aluminium(0.02));
  const inclusive_options loose{.tolerance = 1e-3};
  const thick_target hydrogen(standard(proton{}, longitudinal{}, loose), target);
  const thick_target helium(
      calculator_for(helium3{}, to_runtime(world(helium3{})), longitudinal{}, loose), target);
  const target_mixture both = target_mixture().add(hydrogen, 3).add(helium, 2, -0.25);
  const beam jlab = beam::fixed_target(electron, 5.7).on(both.heaviest());
  const kinematics point = jlab.at_xy(0.4, 0.4);
  const mixture_result r = both(point);
  const auto h = hydrogen(point);
  const auto he = helium(point);
  CHECK(
      r.dilution().value ==
      near(3 * h.observed[0].value / (3 * h.observed[0].value + 6 * he.observed[0].value), 1e-12));
  CHECK(r.born_dilution().value == near(3 * h.born[0].value / (9 * r.born[0].value), 1e-12));
  CHECK(9 * r.observed[1].value ==
        near(3 * h.observed[1].value - 1.5 * he.observed[1].value, 1e-12));
  CHECK(both(jlab.at_xy(1.2, 0.2)).dilution().value == 0);
}

TEST_CASE("a thick target refuses what it does not know, and warns beyond its formula") {
  const thick_target rc(standard(proton{}, longitudinal{}, {.tolerance = 1e-2}),
                        cell::foil(aluminium(0.02)));
  check_refusal<kinematics_error>(
      "collider", [&] { return rc(beam::collider(electron, 10, 100).at_xy(0.1, 0.3)); });
  check_refusal<kinematics_error>(
      "only for electrons", [&] { return rc(beam::fixed_target(muon, 160).at_xy(0.1, 0.3)); });
  const beam jlab = beam::fixed_target(electron, 3);
  check_refusal<kinematics_error>("way out",
                                  [&] { return rc(jlab.at_scattered(0.4, 90 * degree)); });
  const auto warnings = rc.with(cell::vertex(aluminium(0.2), {}))(jlab.at_xy(0.3, 0.6)).warnings;
  CHECK(std::any_of(warnings.begin(), warnings.end(), [](const warning& each) {
    return each.message.find("straggling") != std::string::npos;
  }));
}

}  // namespace polrad::test::thick
