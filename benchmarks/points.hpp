#pragma once

#include <benchmark/benchmark.h>

#include <chrono>
#include <cmath>
#include <span>
#include <vector>

#include <polrad/polrad.hpp>

#include "support/csv_table.hpp"

namespace polrad::bench {

/// The 156 physical points of the original's grid, for 10.65 GeV electrons.
inline std::vector<kinematics> carbon_grid() {
  std::vector<kinematics> points;
  for (const auto& row : test::reference_table("carbon_grid.csv").rows) {
    points.push_back(beam::fixed_target(electron, 10.65).at_xy(row.number("x"), row.number("y")));
  }
  return points;
}

/// 100 points in the deep inelastic region of a beam.
inline std::vector<kinematics> dis_grid(const beam& source) {
  std::vector<kinematics> points;
  for (int i = 0; i < 10; ++i) {
    const double x_low = 2 / source.s();
    const double x = x_low * std::pow(0.6 / x_low, i / 9.0);
    for (int j = 0; j < 10; ++j) points.push_back(source.at_xy(x, 0.2 + 0.07 * j));
  }
  return points;
}

inline std::vector<kinematics> hermes_grid() {
  return dis_grid(beam::fixed_target(electron, 27.6));
}

template <std::invocable Work>
double seconds_for(const Work& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Reports the time for one of `count` items as the counter `name`.
inline void report_each(benchmark::State& state, const char* name, std::size_t count) {
  state.counters[name] =
      benchmark::Counter(static_cast<double>(count), benchmark::Counter::kIsIterationInvariantRate |
                                                         benchmark::Counter::kInvert);
}

/// Times a function of a point.
template <std::invocable<const kinematics&> Function>
void time_points(benchmark::State& state, std::span<const kinematics> points, const Function& f) {
  while (state.KeepRunning()) {
    for (const kinematics& point : points) benchmark::DoNotOptimize(f(point));
  }
  report_each(state, "point", points.size());
}

template <class Calculator>
concept evaluates_points = requires(const Calculator& rc, std::span<const kinematics> points) {
  rc.evaluate(points, 1);
};

/// Times a calculator, and gives the ratio to a plain one on the same points.
template <evaluates_points Plain, evaluates_points Chosen>
void time_beside(benchmark::State& state, const Plain& plain, const Chosen& chosen,
                 std::span<const kinematics> points) {
  double reference = 0;
  double own = 0;
  while (state.KeepRunning()) {
    reference += seconds_for([&] { benchmark::DoNotOptimize(plain.evaluate(points, 1)); });
    own += seconds_for([&] { benchmark::DoNotOptimize(chosen.evaluate(points, 1)); });
  }
  state.counters["point"] =
      own / static_cast<double>(state.iterations()) / static_cast<double>(points.size());
  state.counters["ratio"] = own / reference;
}

}  // namespace polrad::bench
