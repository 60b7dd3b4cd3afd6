// Events and bins beside points of the calculator, and the afterburner beside RADGEN.
#include <dlfcn.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <stdexcept>
#include <string_view>
#include <vector>

#include <polrad/events.hpp>

#include "original.hpp"
#include "programs.hpp"

namespace polrad::bench::events {

const beam hermes = beam::fixed_target(electron, 27.6);
const region deep{.x = {0.01, 0.9}, .y = {0.06, 0.85}, .q2 = {1}, .w = {2}};

auto protons() { return inclusive(proton{}, longitudinal{}, to_runtime(polrad20(proton{}))); }

double seconds_per_point(const std::vector<event>& sample) {
  std::vector<kinematics> points;
  points.reserve(sample.size());
  for (const event& each : sample) points.push_back(hermes.at_xy(each.x, each.y));
  const auto rc = protons();
  return seconds_for([&] { benchmark::DoNotOptimize(rc.evaluate(points, 1)); }) /
         static_cast<double>(points.size());
}

/// The counters say how many events cost as much as one point.
void generator(benchmark::State& state) {
  constexpr std::size_t count = 500'000;
  const event_generator events(protons(), hermes, deep, {.threads = 1});
  while (state.KeepRunning()) {
    const double point = seconds_per_point(events(5000));
    const double plain = seconds_for([&] { events.run(count, [](const event_block&) {}); }) / count;
    state.counters["events_per_second"] = 1 / plain;
    state.counters["in_memory"] = point / plain;
    for (const auto& each :
         {std::pair("csv", event_format::csv), std::pair("hepmc3", event_format::hepmc3)}) {
      state.counters[each.first] =
          point * count / seconds_for([&] {
            write_events(events, count, each.second, [](std::string_view, std::uint64_t) {});
          });
    }
  }
}
BENCHMARK(generator)->Name("events/generator")->Iterations(1);

/// The counters are in points, for a grid of bins in x and Q² with cuts in y and W. The tolerance
/// is shared as in the command.
void bins(benchmark::State& state) {
  const auto rc = protons().with({.tolerance = 6e-5});
  const double point = seconds_per_point(event_generator(protons(), hermes, deep)(5000));
  while (state.KeepRunning()) {
    std::vector<double> costs;
    for (int i = 0; i < 9; ++i) {
      for (int k = 0; k < 6; ++k) {
        const double x = 0.02 * std::pow(1.5, i);
        const double q2 = std::pow(1.7, k);
        const region bin{{x, 1.5 * x}, {0.1, 0.85}, {q2, 1.7 * q2}, {2}};
        try {
          costs.push_back(seconds_for([&] {
                            benchmark::DoNotOptimize(integrate(rc, hermes, bin, 4e-5).get());
                          }) /
                          point);
        } catch (const argument_error&) {
          continue;  // an empty bin
        }
      }
    }
    std::sort(costs.begin(), costs.end());
    state.counters["median"] = costs[costs.size() / 2];
    state.counters["most"] = costs.back();
  }
}
BENCHMARK(bins)->Name("events/bins")->Iterations(1);

void radgen_ratio(benchmark::State& state, const std::filesystem::path& path) {
  void* const library = dlopen(path.c_str(), RTLD_LAZY | RTLD_DEEPBIND);
  if (library == nullptr) throw std::runtime_error(dlerror());
  const auto start = reinterpret_cast<void (*)(const char*, float*, int*, int*, std::size_t)>(
      dlsym(library, "radgen_init_"));
  const auto radiate =
      reinterpret_cast<void (*)(float*, float*, float*, float*, float*, float*, float*)>(
          dlsym(library, "radgen_"));
  if (start == nullptr || radiate == nullptr) throw std::runtime_error("this is not RADGEN");
  const scratch_folder folder;
  const std::filesystem::path before = std::filesystem::current_path();
  std::filesystem::current_path(folder.path());  // for its table

  std::vector<observed_lepton> leptons;
  for (const event& each : event_generator(protons(), hermes, deep)(50'000))
    leptons.push_back({each.incoming, each.scattered, each.target, leptons.size()});
  while (state.KeepRunning()) {
    float energy = 27.6F;
    int spin = 0;
    int make_table = 0;
    const double their_table = seconds_for([&] { start("P ", &energy, &spin, &make_table, 2); });
    int read_table = 2;
    start("P ", &energy, &spin, &read_table, 2);
    const double theirs = seconds_for([&] {
      for (const observed_lepton& each : leptons) {
        const four_momentum q = each.incoming - each.scattered;
        std::array own{static_cast<float>(q.px), static_cast<float>(q.py), static_cast<float>(q.pz),
                       static_cast<float>(q.e)};
        std::array<float, 11> out{};
        radiate(&energy, own.data(), out.data(), &out[4], &out[8], &out[9], &out[10]);
      }
    });
    const afterburner photons(inclusive(proton{}, unpolarized{}, to_runtime(polrad20(proton{}))),
                              hermes, {.threads = 1});
    const auto at_once = [&] { benchmark::DoNotOptimize(photons.evaluate(leptons)); };
    const double first = seconds_for(at_once);
    const double many = seconds_for(at_once);
    state.counters["radgen_events_per_second"] = static_cast<double>(leptons.size()) / theirs;
    state.counters["set_up"] = their_table / (first - many);
    state.counters["at_once"] = theirs / many;
    state.counters["one_by_one"] = theirs / seconds_for([&] {
                                     for (const observed_lepton& each : leptons)
                                       benchmark::DoNotOptimize(photons.evaluate(each));
                                   });
  }
  std::filesystem::current_path(before);
}

}  // namespace polrad::bench::events

void polrad::bench::compare_with_radgen(const std::filesystem::path& path) {
  register_with("radgen/afterburner", events::radgen_ratio, path, 1);
}
