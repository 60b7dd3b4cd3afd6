// The set world, and the tail of a continuum that reaches beyond x = 1.
#include <cmath>
#include <functional>
#include <string>

#include <polrad/models/sets/world.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/integral.hpp"
#include "support/random_points.hpp"

namespace polrad::test::moving_nucleons {

constexpr double mass = constants::nucleon_mass;

template <target_policy Target>
calculator<Target::spin> world_of(const Target& target, const inclusive_options& chosen = {}) {
  return calculator_for(target, to_runtime(world(target)), longitudinal{}, chosen);
}

TEST_CASE("world has the structure functions that the public routines print") {
  int compared = 0;
  for (const csv_table::row& row : reference_table("nuclear_model_checks.csv").rows) {
    const int a = std::stoi(row.at("A"));
    const double q2 = row.number("Q2");
    const double w2 = row.number("W2");
    const double x = q2 / (q2 + w2 - mass * mass);
    const bool is_deuteron = row.at("model") == "F1F209" && a == 2;
    if (!(x > 0 && x < 2) || row.at("F1_inelastic").empty() ||
        !(is_deuteron || (row.at("model") == "F1F220" && a >= 4)))
      continue;
    INFO("A = ", a, " Q2 = ", q2, " W2 = ", w2);
    const double f1_total = row.number("F1_inelastic") + row.number("F1_quasielastic");
    const double f2_total = row.number("F2_inelastic") + row.number("F2_quasielastic");
    if (is_deuteron) {
      // The momenta are a smooth fit to the routine's twenty nodes.
      const structure_functions sf = world_of(deuteron{}).structure_functions(x, q2);
      if (w2 < 7) CHECK(std::abs(2 * sf.f2 - row.number("F2_inelastic")) < 0.06 * f2_total);
      continue;
    }
    const auto rc = world_of(nuclide(std::stoi(row.at("Z")), a));
    const auto peak =
        detail::calculator_access::problem_of(rc)->broad->terms(q2 / (2 * mass * x), q2);
    CHECK(std::abs(a * peak[0][0] - row.number("F1_quasielastic")) < 2e-4 * f1_total);
    CHECK(std::abs(a * peak[1][0] * q2 / (2 * mass * mass * x) - row.number("F2_quasielastic")) <
          2e-4 * f2_total);
    if (a == 4 && w2 > 1.3) continue;  // where it takes carbon's parameters
    const structure_functions sf = rc.structure_functions(x, q2);
    CHECK(std::abs(a * sf.f1 - row.number("F1_inelastic")) < 4e-3 * f1_total);
    CHECK(std::abs(a * sf.f2 - row.number("F2_inelastic")) < 4e-3 * f2_total);
    ++compared;
  }
  CHECK(compared > 25);
}

TEST_CASE("the quasi-elastic peak holds each nucleon once") {
  for (const nucleus<spin::zero>& target :
       {nucleus<spin::zero>{1, 2, deuteron{}.mass}, {2, 3, helium3{}.mass}, nuclide(6, 12)}) {
    const models::response_scaling peak(target);
    const double q2 = 0.5;
    const double area = integral(
                            adaptive<>{}, [&](double nu) { return peak(nu, q2); },
                            {q2 / (2 * target.mass), 0.27, 0.5, 3}, 1e-5)
                            .value;
    CHECK(area == near(1, 0.1));
  }
}

TEST_CASE("world is smooth and positive from real photons to colliders") {
  for (const runtime_model_set& set :
       {to_runtime(world(deuteron{})), to_runtime(world(nuclide(2, 4))),
        to_runtime(world(nuclide(79, 197)))}) {
    for (const double q2 : {1e-6, 0.05, 2.0, 9.0, 18.0, 60.0, 1e4}) {
      double before = 0;
      for (double excess = 3 + q2 / 4; excess < 1e5; excess *= 1.02) {
        const structure_functions sf =
            detail::structure_functions_at<0>(set, q2 / (q2 + excess), q2);
        INFO("Q2 = ", q2, " W2 - M2 = ", excess);
        REQUIRE(sf.f1 > 0);
        if (before > 0) REQUIRE(sf.f2 == near(before, 0.1));
        before = sf.f2;
      }
    }
  }
}

TEST_CASE("a bound nucleon absorbs nearly real photons about as a free one does") {
  for (const runtime_model_set& set :
       {to_runtime(world(deuteron{})), to_runtime(world(nuclide(2, 4))),
        to_runtime(world(nuclide(79, 197)))}) {
    for (double q2 = 1e-7; q2 < 0.2; q2 *= 2) {
      // Over the resonances, which Fermi motion only moves about.
      double bound = 0;
      double free = 0;
      for (double excess = 0.3; excess < 4; excess += 0.05) {
        bound += detail::structure_functions_at<0>(set, q2 / (q2 + excess), q2).f2;
        free += models::f2_modern_proton{}(q2 / (q2 + excess), q2);
      }
      INFO("Q2 = ", q2);
      CHECK(bound == near(free, 0.2));
    }
  }
}

TEST_CASE("the tail of moving nucleons is the usual one if they do not move") {
  using curve = std::function<double(double, double)>;
  // It rises smoothly from the threshold.
  const auto shape = [](double factor, double power) -> curve {
    return [=](double x, double q2) {
      const double above = std::max(detail::w2_at(x, q2) - constants::pion_threshold, 0.0);
      return factor * std::pow(x, power) * std::pow(above / (above + 0.3 + q2), 3) * q2 /
             (q2 + 0.4);
    };
  };
  const auto with_flag = [&](bool moving) {
    const model_info info{.fermi_motion = moving};
    return calculator_for(
        deuteron{},
        to_runtime(polrad20(deuteron{}))
            .with(f2(shape(0.4, 0), info), f1(shape(0.17, -1), info), g1(shape(0.05, -0.3), info),
                  g2(shape(-0.02, -0.2), info), b1(shape(0.01, -0.5), info)),
        oblique(0.7, 0.4), {.tolerance = 1e-6, .exponentiate = false, .only_inelastic = true});
  };
  for (const double cut : {no_cut, 1.5}) {
    for (const kinematics& point : {beam::fixed_target(electron, 6).at_xy(0.2, 0.6),
                                    beam::fixed_target(muon, 160).at_xy(0.01, 0.8)}) {
      const auto usual = with_flag(false).with(inclusive_options{.inelasticity_cut = cut})(point);
      const auto moving = with_flag(true).with(inclusive_options{.inelasticity_cut = cut})(point);
      for (std::size_t k = 0; k < 3; ++k)
        CHECK(std::abs(moving.observed[k].value - usual.observed[k].value) <
              2e-6 * scale_of(usual, k));
    }
  }
}

TEST_CASE("the two integrals over a Fermi gas agree") {
  const auto rc = calculator_for(
      helium3{},
      to_runtime(polrad20(helium3{})).with(quasielastic_response(models::response_fermi_gas(0.2))),
      transverse{}, {.tolerance = 1e-5, .exponentiate = false});
  // Just above the threshold the peak is a tail, and just below it is the Born term.
  const beam jlab = beam::fixed_target(electron, 4).on(helium3{});
  const auto at = [&](double w2) {
    return rc.evaluate(point_from(jlab, {point_variable::w2, w2}, {point_variable::q2, 1}))
        .result.value();
  };
  const auto above = at(constants::pion_threshold + 1e-7);
  const auto below = at(constants::pion_threshold - 1e-7);
  CHECK(below.born_quasielastic[0].value > 0);
  for (std::size_t k = 0; k < 2; ++k)
    CHECK(below.channels.quasielastic[k].value == near(above.channels.quasielastic[k].value, 2e-3));
}

TEST_CASE("a seeded sweep with world lies within its errors, beyond x = 1 too") {
  random_points random(15);
  int count = 0;
  int beyond = 0;
  const auto sweep = [&](const auto& rc) {
    const auto tight = rc.with(inclusive_options{.tolerance = 2e-6});
    for (int n = 0; n < 40; ++n) {
      const beam beams = beam::fixed_target(electron, 1 + 10 * random.uniform()).on(rc.target());
      const double x = n % 2 == 0 ? 0.01 + 0.9 * random.uniform() : 0.5 + 1.3 * random.uniform();
      const kinematics point =
          beams.at_xy(x, (0.03 + 0.9 * random.uniform()) * beams.at_xy(x, 0.01).y_max());
      const auto r = rc(point);
      const auto exact = tight.evaluate(point).result.value();
      CHECK(r.observed[0].value > 0);
      for (std::size_t k = 0; k < r.born.size(); ++k, ++count) {
        const double miss = std::abs(r.observed[k].value - exact.observed[k].value);
        CHECK(miss <= 1e-4 * scale_of(r, k));
        beyond += miss > r.observed[k].error ? 1 : 0;
      }
    }
  };
  sweep(world_of(deuteron{}));
  sweep(world_of(helium3{}));
  sweep(world_of(nuclide(29, 63)));
  CHECK(100 * beyond <= count);
}

TEST_CASE("the polarized peak of world obeys positivity and has a free nucleon's asymmetry") {
  const tritium target;
  const beam jlab = beam::fixed_target(electron, 4.4).on(target);
  const auto rc = world_of(target);
  const auto peak_asymmetry = [&](double x) {
    const auto r = rc(jlab.at_xq2(x, 1));
    return r.born_quasielastic[1].value / r.born_quasielastic[0].value;
  };
  for (const double x : {0.4, 0.8, 1.5, 2.5}) CHECK(std::abs(peak_asymmetry(x)) < 1);

  const detail::frame<double> f(jlab.at_xq2(1, 1), longitudinal::direction());
  const auto at_rest = detail::contract<1>(
      detail::born_kernels<1>(f), detail::quasielastic_terms<1>(target, rc.models(), 1.0, 1.0));
  CHECK(peak_asymmetry(1) == near(at_rest[1] / at_rest[0], 0.03));
}

TEST_CASE("below the pion threshold a proton has its elastic tail, if the beam asks for it") {
  const auto rc = standard(proton{});
  const beam plain = beam::fixed_target(electron, 5);
  const auto at = [&](const beam& beams, double w2) {
    return rc.evaluate(point_from(beams, {point_variable::w2, w2}, {point_variable::q2, 0.5}));
  };
  CHECK(at(plain, 1).status == status::unphysical);
  const auto below = at(plain.on(proton{}), constants::pion_threshold - 1e-6);
  REQUIRE(below.status == status::no_born);
  CHECK(below.result->born[0].value == 0);
  CHECK(below.result->elastic[1].value ==
        near(at(plain, constants::pion_threshold + 1e-6).result->elastic[1].value, 1e-4));

  check_refusal<kinematics_error>("0 < x < 1", [&] { return plain.on(proton{}).at_xy(1.2, 0.1); });
  const kinematics beyond = plain.on(carbon{}).at_xy(2.5, 0.1);
  check_refusal<kinematics_error>("world", [&] { return standard(carbon{})(beyond); });
  check_refusal<kinematics_error>("elastic peak", [&] { return world_of(deuteron{})(beyond); });
}

TEST_CASE("moving nucleons refuse what cannot describe them") {
  const auto rc = world_of(helium3{});
  check_refusal<argument_error>("ultrarelativistic", [&] { return rc.with(ultrarelativistic{}); });
  check_refusal<argument_error>("no inelasticity cut", [&] {
    return rc.with(second_order{}).with(inclusive_options{.inelasticity_cut = 1});
  });
  check_refusal<argument_error>("no Fermi motion", [&] {
    return standard(proton{}).with(f2(models::f2_smeared(helium3{})));
  });
}

TEST_CASE("every light nucleus has its measured charge radius to 2 %") {
  struct measured {
    int z, a;
    double radius;  // fm; Angeli and Marinova (2013)
  };
  for (const auto& [z, a, radius] :
       {measured{2, 4, 1.6755}, {2, 6, 2.066},   {2, 8, 1.9239},  {3, 6, 2.589},   {3, 7, 2.444},
        {3, 8, 2.339},          {3, 9, 2.245},   {3, 11, 2.482},  {4, 7, 2.646},   {4, 9, 2.519},
        {4, 10, 2.361},         {4, 11, 2.466},  {4, 12, 2.503},  {5, 10, 2.4277}, {5, 11, 2.406},
        {6, 12, 2.4702},        {6, 13, 2.4614}, {6, 14, 2.5025}, {7, 14, 2.5582}, {7, 15, 2.6058},
        {8, 16, 2.6991},        {8, 17, 2.6932}, {8, 18, 2.7726}}) {
    const double slope = (1 - models::elastic_nuclear_charge(z, a)(1e-7).charge / z) / 1e-7;
    const std::string name = detail::nucleus_name(z, a);
    CHECK_MESSAGE(std::abs(std::sqrt(6 * slope) * 0.197327 / radius - 1) < 0.02, name);
  }
}

}  // namespace polrad::test::moving_nucleons
