// The response matrix and the unfolding through a material.
#include <polrad/models/sets/world.hpp>

#include "setting.hpp"
#include "support/thick_targets.hpp"

namespace polrad::test::through_material {

std::vector<kinematics> jlab_points(int count) {
  std::vector<kinematics> points;
  points.reserve(count);
  for (int i = 0; i < count; ++i)
    points.push_back(
        beam::fixed_target(electron, 10.6).at_scattered(3 + 2.5 * i / (count - 1), 20 * degree));
  return points;
}

const cell ammonia = cell::foil(aluminium(0.06)).between(aluminium(0.003), aluminium(0.01));

TEST_CASE("a new A1 through the response of a thick target agrees with its calculator") {
  const inclusive_options chosen{.tolerance = 3e-4, .resum = true};
  const curve model = [](double x, double /*q2*/) { return 0.2 + x * (1 - 0.8 * x); };
  const function_basis basis = function_basis::splines(0.2, 6);
  const std::vector<kinematics> points = jlab_points(2);
  for (const auto& rc :
       {standard(proton{}, longitudinal{}, chosen),
        calculator_for(helium3{}, to_runtime(world(helium3{})).with(g2(curve([](double, double) {
          return 0;
        }))),
                       longitudinal{}, chosen)}) {
    const thick_target thick(rc, ammonia, {.coulomb = true});
    const response_matrix response(thick, points, {{varied_function::a1, basis}});
    const Eigen::VectorXd c = basis.coefficients(model);
    const thick_target direct(
        rc.with(a1(curve([&](double x, double q2) { return basis(c, std::min(x, 1.0), q2); }),
                   {.fermi_motion = true})),
        ammonia, {.coulomb = true});
    for (Eigen::Index i = 0; i < 2; ++i) {
      const auto r = direct(points[i]);
      const double miss = std::abs(response.observed(part::vector, c)[i] - r.observed[1].value);
      CHECK(miss < 3e-4 * scale_of(r, 1));
      CHECK(miss < response.error(part::vector, c)[i] + r.observed[1].error);
      CHECK(std::abs(r.observed[1].value / r.internal[1].value - 1) > 5e-3);
      CHECK(response.offset(part::unpolarized)[i] == near(r.observed[0].value, 3e-4));
    }
  }
}

TEST_CASE("unfolding recovers A1 from behind a material, and fails to without it") {
  const auto rc = standard(proton{}, longitudinal{}, {.tolerance = 3e-4});
  const curve truth = [](double x, double /*q2*/) { return 0.1 + 0.9 * x; };
  const thick_target nature(rc.with(a1(truth)), ammonia);
  std::vector<measurement> data;
  for (const kinematics& point : jlab_points(5)) {
    const auto r = nature(point);
    data.push_back({point, {r.observed_asymmetry().value / r.depolarization, 0.01}});
  }
  // The anchor keeps the line from levelling off beyond the points.
  const unfolding_options line{.shape = fit_shape::polynomial(1), .anchors = {{1, {1, 1}}}};
  CHECK(largest_miss(unfold(thick_target(rc, ammonia), data, line), data, truth) < 1e-4);
  CHECK(largest_miss(unfold(rc, data, line), data, truth) > 3e-3);

  for (measurement& each : data) each.material = ammonia;
  CHECK(largest_miss(unfold(thick_target(rc, {}), data, line), data, truth) < 1e-4);
  check_refusal<argument_error>("thick_target", [&] { return unfold(rc, data, line); });
}

}  // namespace polrad::test::through_material
