#include <vector>

#include "points.hpp"

namespace polrad::bench {
namespace {

template <target_policy Target>
void whole_point(benchmark::State& state, const Target& target,
                 const std::vector<kinematics>& points) {
  time_points(state, points, inclusive(target, longitudinal{}));
}
BENCHMARK_CAPTURE(whole_point, carbon_on_carbon_grid, carbon{}, carbon_grid());
BENCHMARK_CAPTURE(whole_point, deuteron_on_carbon_grid, deuteron{}, carbon_grid());
BENCHMARK_CAPTURE(whole_point, proton_at_hermes, proton{}, hermes_grid());
BENCHMARK_CAPTURE(whole_point, deuteron_at_compass, deuteron{},
                  dis_grid(beam::fixed_target(muon, 160)));
BENCHMARK_CAPTURE(whole_point, proton_at_eic, proton{},
                  dis_grid(beam::collider(electron, 18, 275)));

void carbon_by_threads(benchmark::State& state) {
  const inclusive rc(carbon{}, longitudinal{});
  std::vector<kinematics> points;
  for (int copy = 0; copy < 10; ++copy) {
    for (const kinematics& point : carbon_grid()) points.push_back(point);
  }
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(rc.evaluate(points, static_cast<unsigned>(state.range(0))));
  }
  report_each(state, "point", points.size());
}
BENCHMARK(carbon_by_threads)->ArgName("threads")->Arg(1)->Arg(2)->UseRealTime();

}  // namespace
}  // namespace polrad::bench
