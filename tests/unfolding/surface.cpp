// Unfolding on a grid in x and Q², relative to a model.
#include <polrad/models/sets/world.hpp>
#include <random>

#include "setting.hpp"
#include "support/thick_targets.hpp"

namespace polrad::test::on_a_grid {

constexpr double mass2 = constants::nucleon_mass * constants::nucleon_mass;
const unfolding_options relative{.shape = fit_shape::surface(), .relative_to_model = true};

curve ratio_of(const calculator<spin::half>& rc) {
  return [rc](double x, double q2) {
    const structure_functions sf = rc.structure_functions(x, q2);
    return sf.g1 / sf.f1;
  };
}

std::vector<kinematics> grid_at_10_gev() {
  std::vector<kinematics> points;
  for (const double x : {0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6}) {
    for (const double q2 : {1.1, 1.6, 2.3, 3.3, 4.6, 6.5}) {
      if (q2 / (19.9 * x) < 0.85 && q2 * (1 / x - 1) > 3.1)
        points.push_back(beam::fixed_target(electron, 10.6).at_xq2(x, q2));
    }
  }
  return points;
}

bool has_doubt(const unfolding_result& found) {
  return std::any_of(found.warnings.begin(), found.warnings.end(), [](const warning& each) {
    return each.message.find("--relative-to-model") != std::string::npos;
  });
}

TEST_CASE("a fit in x alone warns on a grid, where a surface recovers the truth") {
  const auto rc = calculator_for(proton{}, grv94(proton{}));
  const std::vector<measurement> data = radiated(rc, grid_at_10_gev(), 0.003);
  const unfolding_result plain = unfold(rc, data);
  CHECK(has_doubt(plain));
  CHECK(largest_miss(plain, data, ratio_of(rc)) > 0.003);
  for (const fit_shape& shape : {fit_shape::surface(), fit_shape::spline()}) {
    const unfolding_result found = unfold(rc, data, {.shape = shape, .relative_to_model = true});
    CHECK(!has_doubt(found));
    CHECK(largest_miss(found, data, ratio_of(rc)) < 1e-5);
    CHECK(found.fits[0].at(0.25, 2) == near(ratio_of(rc)(0.25, 2), 1e-4));
  }
  // Another smooth truth.
  const auto other = rc.with(a1(curve([own = ratio_of(rc)](double x, double q2) {
    return own(x, q2) * (1.1 + 0.1 * std::log(q2 + 0.5)) - 0.05 * x;
  })));
  const std::vector<measurement> changed = radiated(other, grid_at_10_gev(), 0.003);
  CHECK(largest_miss(unfold(rc, changed, relative), changed, ratio_of(other)) < 1e-3);
  check_refusal<argument_error>("anchor", [&] {
    return unfold(rc, data, {.anchors = {{1, {1, 0.1}}}, .relative_to_model = true});
  });
}

TEST_CASE("other resonances come out from behind a material") {
  const auto rc =
      calculator_for(proton{}, world(proton{}), longitudinal{}, {.tolerance = 1e-3, .resum = true});
  // Their strength falls from 1.5 times that of world at Q² = 0 to 0.6 times.
  const auto other = [own = models::a1_nucleon(proton{}), smooth = detail::smooth_spin(proton{})](
                         const batch& x, const batch& q2) {
    const batch background = smooth.ratio(0, x, q2);
    return background + (0.6 + 0.9 / (1 + q2)) * (own.evaluate(x, q2) - background);
  };
  const auto nature = rc.with(a1(vectorized([other]<number T>(const T& x, const T& q2) {
    if constexpr (std::same_as<T, batch>) {
      return other(x, q2);
    } else {
      return other(x, q2)[0];
    }
  })));
  const cell target = cell::foil(aluminium(0.03)).between(aluminium(0.003), aluminium(0.01));
  const thick_target measured(nature, target);
  std::vector<measurement> data;
  for (const double q2 : {0.5, 1.0, 2.0, 3.5}) {
    for (double w = 1.14; w < 2.7; w += w < 2 ? 0.06 : 0.2) {
      const kinematics point =
          beam::fixed_target(electron, 5.7).at_xq2(q2 / (w * w - mass2 + q2), q2);
      if (point.y() > 0.85) continue;
      const auto r = measured(point);
      data.push_back({point, {r.observed_asymmetry().value / r.depolarization, 0.01}});
    }
  }
  const unfolding_result found = unfold(thick_target(rc, target), data, relative);
  std::vector<double> misses, of_model;
  for (std::size_t i = 0; i < data.size(); ++i) {
    const double truth = ratio_of(nature)(data[i].point.x(), data[i].point.q2());
    misses.push_back(std::abs(value_at(found, i).born.value - truth));
    of_model.push_back(std::abs(ratio_of(rc)(data[i].point.x(), data[i].point.q2()) - truth));
  }
  std::sort(misses.begin(), misses.end());
  INFO(misses.size(), " points; the largest miss is ", misses.back());
  CHECK(misses[misses.size() / 2] < 0.002);
  CHECK(misses[misses.size() * 9 / 10] < 0.005);
  CHECK(*std::max_element(of_model.begin(), of_model.end()) > 0.05);
}

TEST_CASE("the smooth shape does not follow the noise") {
  const auto rc = standard(proton{});
  std::vector<measurement> data = radiated(rc, hermes_points(40), 0.03);
  std::mt19937 random(5);
  for (measurement& each : data) {
    for (int n = 0; n < 12; ++n)
      each.value.value += 0.03 * (static_cast<double>(random()) / 0x1p32 - 0.5);
  }
  const auto distance = [&](const fit_shape& shape) {
    const fitted_curve fit = unfold(rc, data, {.shape = shape}).fits[0];
    double sum = 0;
    for (const measurement& each : data)
      sum += std::pow(fit.at(each.point.x(), 3) - ratio_of(rc)(each.point.x(), 3), 2);
    return std::sqrt(sum / 40);
  };
  CHECK(distance(fit_shape::smooth()) < 0.7 * distance(fit_shape::spline()));
}

TEST_CASE("every quantity unfolds relative to its own model, with moving nucleons too") {
  const auto rc = calculator_for(helium3{}, world(helium3{}), longitudinal{}, {.tolerance = 1e-3});
  const auto nature = rc.with(a1(curve([own = models::a1_smeared(helium3{})](double x, double q2) {
                                   return own(x, q2) + 0.02;
                                 }),
                                 {.fermi_motion = true}));
  std::vector<kinematics> points = grid_at_10_gev();
  points.erase(points.begin() + 6, points.end());
  const std::vector<measurement> data = radiated(nature, points, 0.001);
  unfolding_options line{.shape = fit_shape::polynomial(0), .relative_to_model = true};
  CHECK(largest_miss(unfold(rc, data, line), data, ratio_of(nature)) < 2e-5);
  line.quantity = unfolded_quantity::g1;
  CHECK(largest_miss(unfold(rc, data, line), data, function_of(nature, &structure_functions::g1)) <
        1e-4);

  std::vector<measurement> uncorrected = data;
  for (measurement& each : uncorrected) each.value = {rc(each.point).observed[0].value, 1};
  line.quantity = unfolded_quantity::f2;
  const unfolding_result found = unfold(rc, uncorrected, line);
  CHECK(largest_miss(found, data, function_of(rc, &structure_functions::f2)) < 1e-5);
  for (std::size_t i = 0; i < data.size(); ++i)
    uncorrected[i].value = value_at(found, i).uncorrected;
  line.measured = measured_as::uncorrected;
  CHECK(largest_miss(unfold(rc, uncorrected, line), data,
                     function_of(rc, &structure_functions::f2)) < 1e-5);
}

TEST_CASE("correlated errors pass through the derivative of the result") {
  const auto rc = standard(proton{});
  const std::vector<measurement> data = radiated(rc, hermes_points(6));
  const auto born_for = [&](const Eigen::VectorXd& shift) {
    std::vector<measurement> moved = data;
    for (Eigen::Index i = 0; i < 6; ++i) moved[i].value.value += shift[i];
    const unfolding_result found = unfold(rc, moved, {.shape = fit_shape::spline(4)});
    return Eigen::VectorXd(Eigen::VectorXd::NullaryExpr(
        6, [&](Eigen::Index i) { return value_at(found, i).born.value; }));
  };
  Eigen::MatrixXd slopes(6, 6), given(6, 6);
  for (Eigen::Index j = 0; j < 6; ++j) {
    slopes.col(j) = born_for(Eigen::VectorXd::Unit(6, j)) - born_for(Eigen::VectorXd::Zero(6));
    for (Eigen::Index i = 0; i < 6; ++i) given(i, j) = 2e-4 * std::pow(0.6, std::abs(i - j));
  }
  const std::vector<double> shift{0.01, 0.02, -0.01, 0, 0.005, 0.03};
  unfolding_options chosen{
      .shape = fit_shape::spline(4), .covariance = given, .systematic_shifts = {shift}};
  const Eigen::MatrixXd column = Eigen::Map<const Eigen::VectorXd>(shift.data(), 6);
  const Eigen::MatrixXd expected = detail::times(
      detail::times(slopes, given + detail::times(column, column.transpose())), slopes.transpose());
  CHECK((unfold(rc, data, chosen).covariance - expected).norm() < 1e-9 * expected.norm());

  chosen.covariance(0, 1) = 0;
  check_refusal<argument_error>("symmetric", [&] { return unfold(rc, data, chosen); });
  chosen.covariance = 2e-4 * (1.9 * Eigen::MatrixXd::Identity(6, 6).array() - 0.9);
  check_refusal<argument_error>("negative variance", [&] { return unfold(rc, data, chosen); });
}

TEST_CASE("a model's shift is that of an unfolding with the other model") {
  const auto rc = standard(proton{});
  const std::vector<measurement> data = radiated(rc, hermes_points(8));
  const unfolding_options chosen{.shape = fit_shape::spline(5), .relative_to_model = true};
  const unfolding_result found =
      unfold(rc, data, chosen,
             {{.name = "kelly", .models = model_set(elastic(models::elastic_kelly{}))},
              {.name = "p3", .family = "a1", .models = model_set(a1(models::a1_p3{}))},
              {.name = "p2", .family = "a1", .models = model_set(a1(models::a1_p2{}))}});
  const std::array others{unfold(rc.with(elastic(models::elastic_kelly{})), data, chosen),
                          unfold(rc.with(a1(models::a1_p3{})), data, chosen)};
  for (std::size_t v = 0; v < others.size(); ++v) {
    const Eigen::VectorXd& shift = found.model_shifts[v].values;
    for (Eigen::Index i = 0; i < 8; ++i) {
      const double direct = value_at(others[v], i).born.value - value_at(found, i).born.value;
      // At y = 0.85 the shared first mesh misses by 3e-5, which a quartered one would not.
      CHECK(std::abs(shift[i] - direct) < 0.02 * shift.cwiseAbs().maxCoeff() + (i == 0 ? 3e-5 : 0));
    }
  }
  CHECK(found.model_shifts[1].counts != found.model_shifts[2].counts);
  CHECK(std::sqrt(found.model_covariance(0, 0)) == near(value_at(found, 0).model_error, 1e-12));
}

}  // namespace polrad::test::on_a_grid
