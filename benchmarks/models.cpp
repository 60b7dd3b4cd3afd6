#include <string>

#include "points.hpp"

namespace polrad::bench {
namespace {

/// Times a model at Q² from 0.05 to 5 GeV² and, if it takes one, x from 0.01 to 0.5.
template <number T, class Model>
void time_model(benchmark::State& state, const Model& source) {
  constexpr bool many = std::same_as<T, batch>;
  T x = 0.1;
  T q2 = 0.5;
  if constexpr (many) {
    x = batch(batch::array_type::LinSpaced(0.01, 0.5));
    q2 = batch(batch::array_type::LinSpaced(0.05, 5));
  }
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(x);
    benchmark::DoNotOptimize(q2);
    if constexpr (model<Model>) {
      benchmark::DoNotOptimize(source.evaluate(x, q2));
    } else {
      benchmark::DoNotOptimize(source.evaluate(q2));
    }
  }
  report_each(state, "value", many ? batch::size : 1);
}

template <class... Models>
bool register_models(const std::pair<const char*, Models>&... named) {
  const auto add = []<class Model>(const std::string& name, const Model& source) {
    benchmark::RegisterBenchmark((name + "/single").c_str(), time_model<double, Model>, source);
    benchmark::RegisterBenchmark((name + "/batch").c_str(), time_model<batch, Model>, source);
  };
  (add(std::string("model/") + named.first, named.second), ...);
  return true;
}

[[maybe_unused]] const bool models_registered = register_models(
    std::pair{"nmc8_proton", models::nmc8_proton{}},
    std::pair{"nmc8_deuteron", models::nmc8_deuteron{}}, std::pair{"r1990", models::r1990{}},
    std::pair{"a1_p1", models::a1_p1{}}, std::pair{"kobushkin", models::kobushkin{}},
    std::pair{"mccarthy", models::mccarthy{}});

}  // namespace
}  // namespace polrad::bench
