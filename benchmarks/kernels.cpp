#include "points.hpp"

namespace polrad::bench {
namespace {

void kernel_theta(benchmark::State& state) {
  time_points(state, carbon_grid(),
              [](const kinematics& p) { return theta(p, transverse{}, 0.0); });
}
BENCHMARK(kernel_theta)->Name("kernel/theta");

template <std::size_t Rank>
void kernel_theta_batch(benchmark::State& state) {
  const detail::frame<double> f(carbon_grid()[50], transverse::direction());
  batch z(batch::array_type::LinSpaced(f.z_s, f.z_p));
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(z);
    benchmark::DoNotOptimize(detail::emission_kernels<Rank>(f, z, detail::any_photon(f, z)));
  }
  report_each(state, "tau", batch::size);
}
BENCHMARK(kernel_theta_batch<0>)->Name("kernel/theta_batch/unpolarized");
BENCHMARK(kernel_theta_batch<1>)->Name("kernel/theta_batch/vector");
BENCHMARK(kernel_theta_batch<2>)->Name("kernel/theta_batch/tensor");

void kernel_born(benchmark::State& state) {
  time_points(state, carbon_grid(), [](const kinematics& p) {
    return born(p, longitudinal{}, structure_functions{1, 1, 1, 1, 1, 1, 1, 1});
  });
}
BENCHMARK(kernel_born)->Name("kernel/born");

void kernel_delta_v(benchmark::State& state) {
  time_points(state, carbon_grid(),
              [](const kinematics& p) { return delta_v(p, models::vacuum_burkhardt_pietrzyk{}); });
}
BENCHMARK(kernel_delta_v)->Name("kernel/delta_v");

}  // namespace
}  // namespace polrad::bench
