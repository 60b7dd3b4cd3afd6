// The shifts of a model uncertainty, against calculators with the other models.
#include <cmath>
#include <functional>
#include <string>
#include <vector>

#include <polrad/models.hpp>
#include <polrad/uncertainty.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/thick_targets.hpp"

namespace polrad::test::uncertainty {

using curve = std::function<double(double, double)>;

const model_shift& named(const uncertainty_result& found, const std::string& name) {
  return *std::find_if(found.shifts.begin(), found.shifts.end(),
                       [&](const model_shift& each) { return each.name == name; });
}

/// The shifts of the factor and of the extracted asymmetry, from two whole results.
template <class Result>
std::array<double, 2> shift_between(const Result& own, const Result& other) {
  const double f = 1 - (own.elastic[0].value + own.quasielastic[0].value) / own.observed[0].value;
  return {other.rc_factor().value - own.rc_factor().value,
          (own.observed_asymmetry().value - other.observed_asymmetry().value) / f +
              other.born_asymmetry().value - own.born_asymmetry().value};
}

template <class Result>
void check_shift(const uncertainty_result& found, const std::string& name, const Result& own,
                 const Result& other, double within = 0.03) {
  const std::array<double, 2> direct = shift_between(own, other);
  INFO(name, ": ", direct[0], " ", direct[1]);
  CHECK(std::abs(direct[0]) + std::abs(direct[1]) > 1e-6);
  CHECK(std::abs(named(found, name).rc_factor - direct[0]) <
        within * std::abs(direct[0]) + 0.01 * found.rc_factor_error);
  CHECK(std::abs(named(found, name).asymmetry - direct[1]) <
        within * std::abs(direct[1]) + 0.01 * found.asymmetry_error);
}

runtime_model<> scaled(const detail::any_function& source, const model_info& info, double factor) {
  return {curve([=](double x, double q2) { return factor * source(x, q2); }), info};
}

TEST_CASE("each shift is that of a calculator with the other model") {
  const auto check = [](auto target, const runtime_model_set& set, const kinematics& point,
                        const runtime_model_set& other_form_factors,
                        const inclusive_options& chosen) {
    const auto rc = calculator_for(target, set, longitudinal{}, chosen);
    const auto own = rc(point);
    const uncertainty_result found = model_uncertainty(rc)(point, own);
    const auto& f2_input = detail::inputs::get<detail::slot::f2>(set);
    check_shift(found, "f2_norm", own,
                rc.with(f2(scaled(f2_input.source, *f2_input.info, 1.03)))(point));
    check_shift(found, "g2_zero", own, rc.with(g2(curve([](double, double) { return 0; })))(point));
    check_shift(found, "elastic", own,
                rc.with(detail::with_all_of(set, other_form_factors))(point));
    if (!chosen.inelasticity_cut)
      check_shift(found, "order", own, rc.with(second_order{})(point), 0.1);
    if (target.a > 1)
      check_shift(found, "nucleons", own,
                  rc.with(set.with(nucleons(models::nucleons_ye{})))(point));
    CHECK(named(found, "thickness").rc_factor == 0);
  };
  const beam jlab = beam::fixed_target(electron, 5.7);
  check(proton{}, world(proton{}), jlab.at_xy(0.15, 0.7),
        model_set(elastic(models::elastic_kelly{})), {.tolerance = 1e-6});
  check(proton{}, modern(proton{}), jlab.at_xy(0.55, 0.4),
        model_set(elastic(models::elastic_kelly{})), {.tolerance = 1e-6, .resum = true});
  check(helium3{}, world(helium3{}), jlab.at_xy(0.04, 0.7),
        model_set(elastic(models::elastic_mccarthy{})), {.tolerance = 1e-5});
  check(deuteron{}, world(deuteron{}), jlab.at_xy(0.04, 0.8),
        model_set(elastic(models::elastic_abbott1{})), {.tolerance = 1e-5, .exponentiate = false});
}

TEST_CASE("the shifts pass through a material, and the thickness has its own") {
  const kinematics point = beam::fixed_target(electron, 5.7).at_xy(0.25, 0.65);
  const auto foil = [](double factor) {
    return cell::vertex(aluminium(0.02 * factor), aluminium(0.03 * factor));
  };
  const auto check = [&](const auto& rc, const auto& other_nucleons) {
    const thick_target thick(rc, foil(1));
    const auto own = thick(point);
    std::vector<model_variation> variations = usual_variations(thick);
    variations.push_back({.name = "mine", .models = other_nucleons});
    variations.push_back({.name = "my_g1", .models = model_set(a1(models::a1_p3{}))});
    const uncertainty_result found = model_uncertainty(thick, variations)(point, own);
    check_shift(found, "thickness", own, thick.with(foil(1.05))(point), 0.07);
    check_shift(found, "mine", own,
                thick_target(rc.with(rc.models().with(detail::inputs::get<detail::slot::nucleons>(
                                 to_runtime(other_nucleons)))),
                             foil(1))(point));
    check_shift(found, "my_g1", own, thick_target(rc.with(a1(models::a1_p3{})), foil(1))(point));
  };
  const runtime_model_set dipoles = model_set(nucleons(models::nucleons_bilenkaya{}));
  check(calculator_for(helium3{}, world(helium3{}), longitudinal{}, {.resum = true}), dipoles);
  check(calculator_for(helium3{}, modern(helium3{}), longitudinal{}, {.resum = true}), dipoles);
}

TEST_CASE("families count by their largest shift, and a mixture by its nucleons") {
  const auto rc = calculator_for(proton{}, world(proton{}));
  const kinematics point = beam::fixed_target(electron, 10.6).at_xy(0.1, 0.8);
  const auto by = [](const char* name, const char* family, double factor) {
    return detail::f2_variation(name, family,
                                [=](const batch&, const batch&) { return batch(factor); });
  };
  const uncertainty_result found = model_uncertainty(
      rc, {by("a", "one", 1.01), by("b", "one", 0.97), by("c", "", 1.02)})(point, rc(point));
  CHECK(found.rc_factor_error ==
        near(std::hypot(found.shifts[1].rc_factor, found.shifts[2].rc_factor), 1e-12));
  // Only the share of the elastic tail changes.
  const auto own = rc(point);
  CHECK(found.shifts[2].rc_factor ==
        near((1 / 1.02 - 1) * own.channels.elastic[0].value / own.born[0].value, 0.02));

  const thick_target hydrogen(rc, {});
  const thick_target helium(calculator_for(helium3{}, world(helium3{})), {});
  const auto mixed = target_mixture().add(hydrogen, 3).add(helium, 1, 0.5)(point);
  const model_shift both = model_uncertainty()
                               .add(hydrogen, {by("a", "", 1.1)}, 3)
                               .add(helium, {by("a", "", 1.1)}, 1, 0.5)(point, mixed)
                               .shifts[0];
  for (std::size_t k = 0; k < 2; ++k)
    CHECK(both.observed[k] == near(0.1 * mixed.channels.inelastic[k].value, 3e-3));

  check_refusal<argument_error>("name of its own", [&] {
    return model_uncertainty(rc, {by("a", "", 1), by("a", "", 2)});
  });
  check_refusal<model_error>("variation a", [&] {
    return model_uncertainty(rc, {by("a", "", std::nan(""))})(point, own);
  });
}

TEST_CASE("the model error covers two variations that it does not hold") {
  const auto check = [](auto target, double energy) {
    const runtime_model_set set = world(target);
    const auto rc = calculator_for(target, set, longitudinal{}, {.tolerance = 1e-3});
    const model_uncertainty doubt(rc);
    // The spin functions of a Q² that is higher by 30 %, at the same W.
    const auto later = [](const auto& in) {
      return runtime_model<>(vectorized([source = in.source]<number T>(const T& x, const T& q2) {
                               return detail::call(source, T(x / (x + (1 - x) / 1.3)), T(1.3 * q2));
                             }),
                             *in.info);
    };
    const auto steeper = rc.with(a1(later(detail::inputs::get<detail::slot::g1>(set))),
                                 g2_over_f1(later(detail::inputs::get<detail::slot::g2>(set))));
    // The form factors of 1974.
    const auto older = target.a == 1 ? rc.with(elastic(models::elastic_bilenkaya{}))
                                     : rc.with(nucleons(models::nucleons_bilenkaya{}));
    std::array<int, 3> covered{};
    int points = 0;
    for (const double w : {1.25, 1.5, 1.8, 2.2, 2.6, 3.0}) {
      for (const double q2 : {0.3, 0.8, 1.5, 3.0}) {
        const double y = (w * w - 0.88 + q2) / (1.8765 * energy);
        if (y > 0.85) continue;
        const kinematics point =
            beam::fixed_target(electron, energy).at_xq2(q2 / (w * w - 0.88 + q2), q2);
        const auto own = rc(point);
        const uncertainty_result found = doubt(point, own);
        const std::array<double, 2> of_older = shift_between(own, older(point));
        covered[0] +=
            std::abs(shift_between(own, steeper(point))[1]) < found.asymmetry_error ? 1 : 0;
        covered[1] += std::abs(of_older[1]) < found.asymmetry_error ? 1 : 0;
        covered[2] += std::abs(of_older[0]) < found.rc_factor_error ? 1 : 0;
        ++points;
      }
    }
    INFO("A = ", target.a, " at ", energy, ": ", covered[0], " ", covered[1], " ", covered[2],
         " of ", points);
    for (const int each : covered) CHECK(3 * each >= 2 * points);
  };
  for (const double energy : {5.7, 10.6}) {
    check(proton{}, energy);
    check(deuteron{}, energy);
    check(helium3{}, energy);
  }
}

}  // namespace polrad::test::uncertainty
