#include <polrad/azimuthal.hpp>
#include <polrad/semi_inclusive.hpp>

#include "points.hpp"
#include "support/azimuthal_toy.hpp"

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

/// All eight parts for π⁺ at 10.6 GeV, at 36 azimuths.
void azimuthal_points(benchmark::State& state, bool gaussian, bool shared, double tolerance) {
  const azimuthal built_in = azimuthal(proton{}, hadron::pi_plus).with({.tolerance = tolerance});
  const azimuthal rc = gaussian ? built_in : built_in.with(test::azimuthal_toy{});
  const kinematics lepton = beam::fixed_target(electron, 10.6).at_xy(0.2, 0.6);
  while (state.KeepRunning()) {
    const std::optional<azimuthal_scan> scan =
        shared ? rc.scan({lepton, 0.4, 0.35}).result : std::nullopt;
    for (int k = 0; k < 36; ++k) {
      const double phi = std::numbers::pi * k / 18;
      benchmark::DoNotOptimize(scan ? (*scan)(phi) : rc({lepton, 0.4, 0.35, phi}));
    }
  }
  report_each(state, "point", 36);
}

BENCHMARK_CAPTURE(azimuthal_points, toy_coarse, false, false, 1e-3);
BENCHMARK_CAPTURE(azimuthal_points, toy, false, false, 1e-4);
BENCHMARK_CAPTURE(azimuthal_points, gaussian, true, false, 1e-4);
BENCHMARK_CAPTURE(azimuthal_points, gaussian_scan, true, true, 1e-4);
BENCHMARK_CAPTURE(sidis_point, one_z, hadron_range::one_z, {});
BENCHMARK_CAPTURE(sidis_point, one_z_with_cut, hadron_range::one_z, {.max_angle = 0.22});
BENCHMARK_CAPTURE(sidis_point, above_z, hadron_range::all_z, {});
BENCHMARK_CAPTURE(sidis_point, above_z_over_y, hadron_range::all_z_and_y, {});

}  // namespace
}  // namespace polrad::bench
