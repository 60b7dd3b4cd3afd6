#include <polrad/electroweak.hpp>

#include "points.hpp"

namespace polrad::bench {
namespace {

/// Protons at the EIC with every term, and the ratio to photon exchange at first order.
template <method_policy Order>
void electroweak_point(benchmark::State& state, const Order& order, quark_radiation quark_line) {
  const inclusive plain(proton{}, longitudinal{}, grv94(proton{}));
  const electroweak full(plain.with(order), {.quark_line = quark_line});
  const std::vector<kinematics> points = dis_grid(beam::collider(electron, 18, 275));
  time_beside(state, plain, full, points);
}

/// The ratio is to the electroweak neutral current.
void charged_current_point(benchmark::State& state, charged_variables variables) {
  const electroweak neutral(inclusive(proton{}, longitudinal{}, grv94(proton{})));
  const std::vector<kinematics> points = dis_grid(beam::collider(electron, 18, 275));
  time_beside(state, neutral,
              charged_current(proton{}, longitudinal{}).with({.variables = variables}), points);
}

BENCHMARK_CAPTURE(charged_current_point, neutrino, charged_variables::neutrino);
BENCHMARK_CAPTURE(charged_current_point, hadrons, charged_variables::hadrons);
BENCHMARK_CAPTURE(electroweak_point, first_order, first_order{}, quark_radiation::off);
BENCHMARK_CAPTURE(electroweak_point, quark_line, first_order{}, quark_radiation::full);
BENCHMARK_CAPTURE(electroweak_point, quark_line_and_second_order, second_order{},
                  quark_radiation::full);

}  // namespace
}  // namespace polrad::bench
