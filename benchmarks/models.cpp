#include <string>

#include <polrad/models.hpp>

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
    if constexpr (std::invocable<const Model&, double, double>) {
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
    std::pair{"nmc8_proton", models::f2_nmc8_proton{}},
    std::pair{"nmc8_deuteron", models::f2_nmc8_deuteron{}}, std::pair{"r1990", models::r1990{}},
    std::pair{"a1_p1", models::a1_p1{}}, std::pair{"kobushkin", models::elastic_kobushkin{}},
    std::pair{"mccarthy", models::elastic_mccarthy{}}, std::pair{"allm97", models::f2_allm97{}},
    std::pair{"christy_bosted", models::f2_christy_bosted{}},
    std::pair{"f2_modern_proton", models::f2_modern_proton{}},
    std::pair{"r_modern", models::r_modern{}}, std::pair{"grv94", models::densities_grv94{}},
    std::pair{"ye", models::elastic_ye{}});

/// Times whole points at HERMES with run-time models, as the command has them.
template <spin J>
void with_models(benchmark::State& state, const nucleus<J>& target, const runtime_model_set& set) {
  time_points(state, hermes_grid(), inclusive(target, longitudinal{}, set));
}

/// `modern` with g₂ = 0 in place of Wandzura–Wilczek.
runtime_model_set modern_without_g2() {
  using no_g2 = detail::input<detail::slot::g2, detail::any_function>;
  return to_runtime(modern(proton{})).with(no_g2{});
}

BENCHMARK_CAPTURE(with_models, proton_polrad20, proton{}, to_runtime(polrad20(proton{})));
BENCHMARK_CAPTURE(with_models, proton_modern, proton{}, to_runtime(modern(proton{})));
BENCHMARK_CAPTURE(with_models, proton_modern_without_g2, proton{}, modern_without_g2());
BENCHMARK_CAPTURE(with_models, carbon_modern, carbon{}, to_runtime(modern(carbon{})));
BENCHMARK_CAPTURE(
    with_models, carbon_modern_fermi_gas, carbon{},
    to_runtime(modern(carbon{})).with(quasielastic_response(models::response_fermi_gas(0.221))));

}  // namespace
}  // namespace polrad::bench
