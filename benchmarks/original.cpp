#include "original.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "programs.hpp"
#include "support/random_points.hpp"

namespace polrad::bench {
namespace {

/// The original's time for one point of its grid.
double original_point(const scratch_folder& folder, const std::filesystem::path& program) {
  // Beam and target momentum, and the three degrees of polarization.
  folder.write("input.dat", "10.65\n0\n1\n0\n0\n");
  return run_in(folder, {program.string()}) / static_cast<double>(carbon_grid().size());
}

/// Born and the three tails of each row of the original's allu.dat, whose fields are 11 wide.
std::vector<std::array<double, 4>> printed_values(const std::filesystem::path& file) {
  std::vector<std::array<double, 4>> rows;
  std::ifstream in(file);
  for (std::string line; std::getline(in, line);) {
    const auto field = [&line](std::size_t k) { return std::stod(line.substr(11 * k, 11)); };
    rows.push_back({field(3), field(6), field(7), field(8)});
  }
  return rows;
}

/// The largest summed deviation from the converged values, relative to a row's scale.
double worst_error(const std::vector<std::array<double, 4>>& found) {
  const auto expected = test::reference_table("carbon_grid.csv").rows;
  if (found.size() != expected.size()) {
    throw std::runtime_error("the original did not write the carbon grid to allu.dat");
  }
  constexpr std::array columns{"born", "inelastic", "elastic", "quasielastic"};
  double worst = 0;
  for (std::size_t i = 0; i < found.size(); ++i) {
    double scale = 0;
    double miss = 0;
    for (std::size_t k = 0; k < columns.size(); ++k) {
      scale += std::abs(expected[i].number(columns[k]));
      miss += std::abs(found[i][k] - expected[i].number(columns[k]));
    }
    worst = std::max(worst, miss / scale);
  }
  return worst;
}

void carbon_grid_ratio(benchmark::State& state, const std::filesystem::path& program) {
  const scratch_folder folder;
  const std::vector<kinematics> points = carbon_grid();
  const inclusive rc(carbon{}, longitudinal{});

  constexpr int repeats = 50;
  double theirs = 0;
  double ours = 0;
  std::vector<std::array<double, 4>> values(points.size());
  while (state.KeepRunning()) {
    theirs += original_point(folder, program) * static_cast<double>(points.size());
    ours += seconds_for([&] {
              for (std::size_t n = 0; n < repeats * points.size(); ++n) {
                const auto r = rc(points[n % points.size()]);
                values[n % points.size()] = {r.born[0].value, r.inelastic[0].value,
                                             r.elastic[0].value, r.quasielastic[0].value};
              }
            }) /
            repeats;
  }
  const double runs = static_cast<double>(state.iterations()) * static_cast<double>(points.size());
  state.counters["original_point"] = theirs / runs;
  state.counters["polrad_point"] = ours / runs;
  state.counters["ratio"] = theirs / ours;
  state.counters["original_error"] = worst_error(printed_values(folder.path() / "allu.dat"));
  state.counters["polrad_error"] = worst_error(values);
}

/// Distinct points over the region of the carbon grid, even in ln x and in y.
std::string random_table(int count) {
  test::random_points random(1);
  const beam source = beam::fixed_target(electron, 10.65);
  std::string table = "x,y\n";
  for (int n = 0; n < count;) {
    const double x = 0.001 * std::pow(900.0, random.uniform());
    const double y = 0.015 + 0.975 * random.uniform();
    if (y > source.at_xy(x, 0.01).y_max() - 1e-3 || source.at_xy(x, y).w2() < 1.2) continue;
    table += std::to_string(x) + ',' + std::to_string(y) + '\n';
    ++n;
  }
  return table;
}

/// Whole processes of `polrad compute`, from their start to their end.
void command_ratio(benchmark::State& state, const std::filesystem::path& program) {
  constexpr int count = 20000;
  const scratch_folder folder;
  folder.write("many.csv", random_table(count));
  folder.write("one.csv", random_table(1));
  const auto compute = [&](const char* target, const char* threads, const char* file) {
    return run_in(folder, {POLRAD_COMMAND, "compute", "--beam", "10.65", "--target", target,
                           "--threads", threads, file});
  };
  double theirs = 0;
  double carbon = 0;
  double deuteron = 0;
  double two_threads = 0;
  double single = 0;
  while (state.KeepRunning()) {
    theirs += original_point(folder, program);
    carbon += compute("c", "1", "many.csv") / count;
    deuteron += compute("d", "1", "many.csv") / count;
    two_threads += compute("c", "2", "many.csv") / count;
    single += compute("c", "1", "one.csv");
  }
  state.counters["polrad_point"] = benchmark::Counter(carbon, benchmark::Counter::kAvgIterations);
  state.counters["ratio"] = theirs / carbon;
  state.counters["deuteron_over_carbon"] = deuteron / carbon;
  state.counters["gain_of_two_threads"] = carbon / two_threads;
  state.counters["single_point_over_original"] = single / theirs;
}

}  // namespace

void compare_with_original(const std::filesystem::path& path) {
  register_with("original/carbon_grid", carbon_grid_ratio, path, 5);
  register_with("original/command", command_ratio, path, 5);
}

}  // namespace polrad::bench
