#include <vector>

#include <polrad/models/sets/modern.hpp>
#include <polrad/models/tabulated.hpp>

#include "points.hpp"

namespace polrad::bench {
namespace {

/// The ratio of filled tables to the models themselves, and the time that filling them took.
template <target_policy Target, models_policy Set>
void tables(benchmark::State& state, const Target& target, const Set& set) {
  const std::vector<kinematics> points = hermes_grid();
  const inclusive plain(target, longitudinal{}, to_runtime(set));
  const inclusive fast(target, longitudinal{}, tabulate(set));
  const auto pass = [&] { return seconds_for([&] { fast.evaluate(points, 1); }); };
  const double first = pass();
  state.counters["set_up"] = first - pass();
  plain.evaluate(points, 1);
  time_beside(state, plain, fast, points);
}

BENCHMARK_CAPTURE(tables, proton_polrad20, proton{}, polrad20(proton{}));
BENCHMARK_CAPTURE(tables, proton_grv94, proton{}, grv94(proton{}));
BENCHMARK_CAPTURE(tables, proton_modern, proton{}, modern(proton{}));
BENCHMARK_CAPTURE(tables, deuteron_modern, deuteron{}, modern(deuteron{}));
BENCHMARK_CAPTURE(tables, proton_plain_lambda, proton{},
                  polrad20(proton{}).with(f2([fit = models::f2_modern_proton{}](
                                                 double x, double q2) { return fit(x, q2); },
                                             models::f2_modern_proton{}.info())));

}  // namespace
}  // namespace polrad::bench
