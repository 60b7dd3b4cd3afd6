// Whole processes of the command: with and without the model uncertainty, and two sizes of
// unfolding.
#include <cmath>
#include <string>
#include <vector>

#include "programs.hpp"

namespace polrad::bench {
namespace {

/// At 5.7 GeV, spread over W from 1.1 to 2.6 GeV and Q² from 0.3 to 2.5 GeV².
std::string spread_points(int count) {
  std::string table = "E,W,Q2,value,stat\n";
  for (int i = 0; i < count; ++i) {
    table.append("5.7,").append(std::to_string(1.1 + 1.5 * std::fmod(0.618034 * i, 1))).append(",");
    table.append(std::to_string(0.3 + 2.2 * (i + 0.5) / count)).append(",0.3,0.3\n");
  }
  return table;
}

void uncertainty(benchmark::State& state, const char* set, const char* target) {
  const scratch_folder folder;
  folder.write("points.csv", spread_points(5000));
  const std::vector<std::string> plain{POLRAD_COMMAND, "compute", "--threads", "1", "--models", set,
                                       "--target",     target,    "points.csv"};
  std::vector<std::string> varied = plain;
  varied.emplace_back("--uncertainty");
  while (state.KeepRunning())
    state.counters["ratio"] = run_in(folder, varied) / run_in(folder, plain);
}
BENCHMARK_CAPTURE(uncertainty, world_p, "world", "p")->Iterations(1);
BENCHMARK_CAPTURE(uncertainty, world_d, "world", "d")->Iterations(1);
BENCHMARK_CAPTURE(uncertainty, world_he3, "world", "he3")->Iterations(1);
BENCHMARK_CAPTURE(uncertainty, modern_p, "modern", "p")->Iterations(1);
BENCHMARK_CAPTURE(uncertainty, polrad20_p, "polrad20", "p")->Iterations(1);

void unfolding_size(benchmark::State& state) {
  const scratch_folder folder;
  const auto seconds = [&](int count) {
    folder.write("points.csv", spread_points(count));
    return run_in(folder, {POLRAD_COMMAND, "unfold", "--models", "world", "points.csv"});
  };
  while (state.KeepRunning()) {
    const double many = seconds(10000);
    state.counters["seconds"] = many;
    state.counters["ratio"] = many / seconds(1000);
  }
}
BENCHMARK(unfolding_size)->Iterations(1);

}  // namespace
}  // namespace polrad::bench
