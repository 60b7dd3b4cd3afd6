#include <algorithm>
#include <cmath>
#include <vector>

#include "points.hpp"

namespace polrad::bench {
namespace {

/// The time on the carbon grid, and the worst error that is reached, relative to a row's scale.
template <quadrature_policy Quadrature>
void quadrature(benchmark::State& state, const Quadrature& rule, double tolerance) {
  const std::vector<kinematics> points = carbon_grid();
  const inclusive plain(carbon{}, longitudinal{});
  const auto rc = plain.with(rule).with(inclusive_options{.tolerance = tolerance});
  time_points(state, points, [&rc](const kinematics& point) { return rc.evaluate(point); });

  const auto tight = plain.with(inclusive_options{.tolerance = 1e-9}).evaluate(points);
  const auto found = rc.evaluate(points);
  double worst = 0;
  for (std::size_t n = 0; n < points.size(); ++n) {
    const auto& r = tight[n].result.value();
    const double scale = r.born[0].value + std::abs(r.inelastic[0].value) + r.elastic[0].value +
                         r.quasielastic[0].value;
    worst = std::max(worst,
                     std::abs((found[n].result.value().observed[0] - r.observed[0]).value) / scale);
  }
  state.counters["error"] = worst;
}

BENCHMARK_CAPTURE(quadrature, adaptive_3_digits, adaptive<>{}, 1e-3);
BENCHMARK_CAPTURE(quadrature, adaptive_4_digits, adaptive<>{}, 1e-4);
BENCHMARK_CAPTURE(quadrature, adaptive_6_digits, adaptive<>{}, 1e-6);
BENCHMARK_CAPTURE(quadrature, gauss_1_panel, gauss<8>{1}, 1e-4);
BENCHMARK_CAPTURE(quadrature, gauss_2_panels, gauss<8>{2}, 1e-4);
BENCHMARK_CAPTURE(quadrature, newton_cotes_1_panel, newton_cotes8{1}, 1e-4);
BENCHMARK_CAPTURE(quadrature, newton_cotes_4_panels, newton_cotes8{4}, 1e-4);
BENCHMARK_CAPTURE(quadrature, simpson_4_panels, simpson{4}, 1e-4);
BENCHMARK_CAPTURE(quadrature, simpson_16_panels, simpson{16}, 1e-4);

}  // namespace
}  // namespace polrad::bench
