#include <polrad/semi_inclusive.hpp>

#include "points.hpp"

namespace polrad::bench {
namespace {

enum class hadron_range { one_z, all_z, all_z_and_y };

/// π⁺ from 27.5 GeV electrons on protons, at ten values of x.
void sidis_point(benchmark::State& state, hadron_range range,
                 const semi_inclusive_options& chosen) {
  const auto rc = semi_inclusive(proton{}, longitudinal{}, hadron::pi_plus).with(chosen);
  std::vector<semi_inclusive_point> points;
  for (int n = 1; n <= 10; ++n) {
    const kinematics lepton = beam::fixed_target(electron, 27.5).at_xy(0.05 * n, 0.5);
    const semi_inclusive_point point =
        range == hadron_range::one_z ? at_z(lepton, 0.4) : above_z(lepton, 0.2);
    points.push_back(range == hadron_range::all_z_and_y ? point.up_to_y(0.8) : point);
  }
  while (state.KeepRunning()) {
    for (const semi_inclusive_point& point : points) benchmark::DoNotOptimize(rc(point));
  }
  report_each(state, "point", points.size());
}

BENCHMARK_CAPTURE(sidis_point, one_z, hadron_range::one_z, {});
BENCHMARK_CAPTURE(sidis_point, one_z_with_cut, hadron_range::one_z, {.max_angle = 0.22});
BENCHMARK_CAPTURE(sidis_point, above_z, hadron_range::all_z, {});
BENCHMARK_CAPTURE(sidis_point, above_z_over_y, hadron_range::all_z_and_y, {});

}  // namespace
}  // namespace polrad::bench
