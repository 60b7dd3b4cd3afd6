#include <cmath>
#include <numbers>

#include <polrad/electroweak.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/random_points.hpp"

namespace {

using namespace polrad;
using test::check_refusal;
using test::near;

template <target_policy Target>
test::calculator<Target::spin> with_grv94(const Target& target,
                                          const inclusive_options& chosen = {}) {
  return test::calculator_for(target, to_runtime(grv94(target)), longitudinal{}, chosen);
}

kinematics eic_point(const lepton& particle = electron) {
  return beam::collider(particle, 18, 275).at_xy(0.2, 0.5);
}

}  // namespace

TEST_CASE("the Born parts are those of the electroweak structure functions") {
  const electroweak_parameters masses;
  const double s2 = masses.sin2_theta();
  for (const lepton& particle : {electron, positron}) {
    const kinematics point = beam::collider(particle, 27.5, 920).at_xy(0.2, 0.7);
    const auto r = electroweak(with_grv94(proton{}))(point);

    // The Particle Data Group's form, with λ the lepton's and λ_N the target's helicity.
    const double eta =
        point.q2() / (point.q2() + masses.z_mass * masses.z_mass) / (4 * s2 * (1 - s2));
    const double plus = 1 + 0.09;
    const double minus = 1 - 0.09;
    const auto sigma = [&](double lambda, double lambda_n, double strength) {
      const double e_v = -0.5 + 2 * s2;
      const double e_a = particle.charge * lambda * -0.5;
      const std::array<double, 3> even{1, -strength * (e_v + e_a),
                                       std::pow(strength * (e_v + e_a), 2)};
      const partons q = models::densities_grv94{}(0.2, point.q2());
      const partons dq = models::helicities_grsv96_fit{}(0.2, point.q2());
      double sum = 0;
      const auto add = [&](double charge, double isospin, double partons::*quark,
                           double partons::*antiquark) {
        const double v = isospin - 2 * charge * s2;
        const double f =
            charge * charge + even[1] * 2 * charge * v + even[2] * (v * v + isospin * isospin);
        const double g = even[1] * 2 * charge * isospin + even[2] * 2 * v * isospin;
        sum += plus * (f * (q.*quark + q.*antiquark) - lambda_n * g * (dq.*quark - dq.*antiquark)) +
               minus * lambda *
                   (lambda_n * f * (dq.*quark + dq.*antiquark) - g * (q.*quark - q.*antiquark));
      };
      add(2.0 / 3, 0.5, &partons::u, &partons::ubar);
      add(-1.0 / 3, -0.5, &partons::d, &partons::dbar);
      add(-1.0 / 3, -0.5, &partons::s, &partons::sbar);
      return sum;
    };
    const double unit = (r.born[0] - r.z_exchange[0]).value / sigma(1, 0, 0);
    for (const double helicity : {-1.0, 1.0}) {
      for (const double along_beam : {-1.0, 1.0}) {
        CHECK(r.z_exchange.at({helicity, along_beam}).value ==
              near(unit * (sigma(helicity, -along_beam, eta) - sigma(helicity, -along_beam, 0)),
                   1e-10));
      }
    }
  }
}

TEST_CASE("the loops turn the deuteron's beam asymmetry into that of the low-energy couplings") {
  // Cahn and Gilman's formula, with the Fermi constant and the Standard Model's C₁ and C₂.
  const kinematics point = beam::fixed_target(electron, 11).at_xq2(0.5, 5);
  const auto r = electroweak(with_grv94(deuteron{}))(point);
  const double y = point.y();
  const double c1 = 2 * -0.1887 - 0.3419;
  const double c2 = 2 * -0.0351 - 0.0248;
  const double expected = 3 * 1.1663788e-5 * 5 /
                          (10 * std::numbers::sqrt2 * std::numbers::pi * constants::alpha) *
                          (c1 + c2 * y * (2 - y) / (2 - 2 * y + y * y));
  const auto loops = r.born + r.self_energy + r.lepton_vertex + r.quark_vertex + r.weak_boxes;
  // That formula is written with α(0), so the photon's vacuum polarization is taken out of l.
  const double screening =
      constants::alpha / (2 * std::numbers::pi) * models::vacuum_burkhardt_pietrzyk{}(5);
  CHECK((loops.beam_spin().value - screening * r.born.beam_spin().value) / r.born[0].value ==
        near(expected, 0.01));
  CHECK(r.born_beam_asymmetry().value / expected > 1.05);
}

TEST_CASE("the contributions add up, with nothing counted twice") {
  const inclusive_options plain{.tolerance = 1e-6, .exponentiate = false};
  const auto photon = with_grv94(helium3{}, plain).with(second_order{});
  const auto r = electroweak(photon, {.quark_line = quark_radiation::full})(eic_point());
  const auto sum = r.born + r.virtual_and_soft + r.inelastic + r.elastic + r.quasielastic +
                   r.second_order->total() + r.self_energy + r.lepton_vertex + r.quark_vertex +
                   r.weak_boxes + r.interference + r.quark_line;
  for (std::size_t k = 0; k < sum.size(); ++k)
    CHECK(r.observed[k].value == near(sum[k].value, 1e-12));
  CHECK(r.second_order->two_photons.beam_spin().value != 0);

  // At low Q² the weak self energy must not repeat the photon's vacuum polarization, which is 4 %.
  const auto low =
      electroweak(with_grv94(proton{}))(beam::fixed_target(electron, 27.6).at_xy(0.1, 0.5));
  CHECK(std::abs(low.self_energy[0].value) < 1e-4 * low.born[0].value);

  // Exponentiation changes the second-order result at third order only.
  const auto summed = electroweak(photon.with(inclusive_options{.tolerance = 1e-6}),
                                  {.only_lepton = true})(eic_point());
  const auto fixed = electroweak(photon, {.only_lepton = true})(eic_point());
  const double soft = constants::alpha / std::numbers::pi * delta_inf(eic_point());
  const double loops = (fixed.self_energy + fixed.lepton_vertex).beam_spin().value;
  CHECK(std::abs((summed.observed.beam_spin() - fixed.observed.beam_spin()).value -
                 std::expm1(soft) * loops) <
        std::abs(soft * soft * soft * fixed.born.beam_spin().value));
}

TEST_CASE("the original's choices leave out what they say") {
  const auto photon = with_grv94(proton{});
  const auto neither = electroweak(photon, {.only_qed = true, .only_lepton = true})(eic_point());
  CHECK(neither.observed[0].value == near(photon(eic_point()).observed[0].value, 1e-4));

  const auto qed = electroweak(photon, {.only_qed = true})(eic_point());
  CHECK(qed.observed.beam_spin().value == 0);
  CHECK(qed.self_energy[0].value == 0);
  CHECK(qed.interference[0].value ==
        near(-electroweak(photon, {.only_qed = true})(eic_point(positron)).interference[0].value,
             1e-9));

  const auto lepton = electroweak(photon, {.only_lepton = true})(eic_point());
  CHECK(lepton.lepton_vertex[0].value != 0);
  CHECK((lepton.quark_vertex + lepton.weak_boxes + lepton.interference)[0].value == 0);
  CHECK(electroweak(photon)(eic_point()).quark_line[0].value == 0);
}

TEST_CASE("electroweak errors cover the distance to a tight run at random points") {
  test::random_points points(8);
  const electroweak_options all{.quark_line = quark_radiation::full};
  const electroweak loose(with_grv94(deuteron{}), all);
  const electroweak tight(with_grv94(deuteron{}, {.tolerance = 3e-6}), all);
  for (int n = 0; n < 30;) {
    const kinematics point = points.next();
    if (point.q2() < 1) continue;
    ++n;
    INFO("S = ", point.s(), ", x = ", point.x(), ", y = ", point.y());
    const auto found = loose(point);
    const auto expected = tight(point);
    for (std::size_t k = 0; k < found.observed.size(); ++k) {
      CHECK(std::abs((found.observed[k] - expected.observed[k]).value) <=
            found.observed[k].error + expected.observed[k].error);
    }
  }
}

TEST_CASE("the electroweak correction refuses what it cannot do, with the reason") {
  const runtime_model_set set = to_runtime(grv94(proton{}));
  check_refusal<argument_error>("longitudinal target", [&] {
    return electroweak(test::calculator_for(proton{}, set, transverse{}));
  });
  check_refusal<argument_error>("needs parton densities",
                                [] { return electroweak(test::standard(proton{})); });
  check_refusal<argument_error>("inelasticity cut", [] {
    return electroweak(with_grv94(proton{}, {.inelasticity_cut = 5}));
  });
  check_refusal<argument_error>("contradicts", [] {
    return electroweak(with_grv94(proton{}),
                       {.only_lepton = true, .quark_line = quark_radiation::full});
  });
  check_refusal<argument_error>("W mass", [] {
    return electroweak(with_grv94(proton{}), {.parameters = electroweak_parameters{.w_mass = 95}});
  });
  CHECK(electroweak(with_grv94(proton{}))
            .evaluate(beam::fixed_target(electron, 2).at_xy(0.5, 0.1))
            .status == status::unphysical);
}

TEST_CASE("with changes the weak options or the photon's choices and keeps the others") {
  const auto value = [](const auto& rc) { return rc(eic_point()).observed.beam_spin().value; };
  const inclusive_options plain{.tolerance = 1e-3, .exponentiate = false};
  const electroweak first(with_grv94(proton{}));
  const auto changed = first.with({.only_lepton = true}).with(plain);
  CHECK(changed.photon().options().tolerance == 1e-3);
  CHECK(value(changed) == value(electroweak(with_grv94(proton{}, plain), {.only_lepton = true})));
  CHECK(value(changed) != value(first));
  check_refusal<argument_error>("parton densities",
                                [&] { return first.with(to_runtime(polrad20(proton{}))); });
}
