#include <cmath>
#include <vector>

#include <polrad/unfolding.hpp>

#include "points.hpp"

namespace polrad::bench {
namespace {

std::vector<kinematics> unfolding_points() {
  std::vector<kinematics> points;
  for (int i = 0; i < 25; ++i) {
    const double t = i / 24.0;
    points.push_back(beam::fixed_target(positron, 27.6)
                         .at_xy(0.023 * std::pow(0.7 / 0.023, t), 0.85 - 0.55 * t));
  }
  return points;
}

/// A model from its formula to the cross sections of 25 points: directly, and through 40 splines.
void response(benchmark::State& state) {
  const inclusive rc(proton{}, longitudinal{});
  const std::vector<kinematics> points = unfolding_points();
  const function_basis basis = function_basis::splines(0.02, 40);
  const auto build = [&] { return response_matrix(rc, points, {{varied_function::a1, basis}}, 1); };
  const response_matrix built = build();
  constexpr int repeats = 100;
  double direct = 0;
  double product = 0;
  double building = 0;
  while (state.KeepRunning()) {
    direct += seconds_for([&] { benchmark::DoNotOptimize(rc.evaluate(points, 1)); });
    building += seconds_for([&] { benchmark::DoNotOptimize(build()); });
    product += seconds_for([&] {
      for (int k = 0; k < repeats; ++k)
        benchmark::DoNotOptimize(built.observed(part::vector, basis.coefficients(models::a1_p1{})));
    });
  }
  const auto count = static_cast<double>(state.iterations());
  state.counters["direct"] = direct / count;
  state.counters["new_model"] = product / repeats / count;
  state.counters["build"] = building / count;
  state.counters["speedup"] = direct * repeats / product;
}
BENCHMARK(response);

void unfolding(benchmark::State& state, const fit_shape& shape) {
  const inclusive rc(proton{}, longitudinal{});
  std::vector<measurement> data;
  for (const kinematics& point : unfolding_points()) {
    const auto r = rc(point);
    data.push_back({point, {r.observed_asymmetry().value / r.depolarization, 0.01}});
  }
  while (state.KeepRunning())
    benchmark::DoNotOptimize(unfold(rc, data, {.shape = shape, .threads = 1}));
}
BENCHMARK_CAPTURE(unfolding, spline, fit_shape::spline());
BENCHMARK_CAPTURE(unfolding, smc_proton, fit_shape::smc_proton());

}  // namespace
}  // namespace polrad::bench
