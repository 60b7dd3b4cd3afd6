#include <vector>

#include "points.hpp"

namespace polrad::bench {
namespace {

/// Times a method and an order, and gives the ratio to the exact first order on the same points.
template <target_policy Target, method_policy Method, method_policy Order>
void method(benchmark::State& state, const Target& target, const std::vector<kinematics>& points,
            const Method& how, const Order& order) {
  const inclusive plain(target, longitudinal{});
  time_beside(state, plain, plain.with(how).with(order), points);
}

BENCHMARK_CAPTURE(method, carbon_second_order, carbon{}, carbon_grid(), exact{}, second_order{});
BENCHMARK_CAPTURE(method, proton_second_order, proton{}, hermes_grid(), exact{}, second_order{});
BENCHMARK_CAPTURE(method, deuteron_second_order, deuteron{}, hermes_grid(), exact{},
                  second_order{});
BENCHMARK_CAPTURE(method, proton_approximate, proton{}, hermes_grid(), ultrarelativistic{},
                  first_order{});
BENCHMARK_CAPTURE(method, proton_approximate_second_order, proton{}, hermes_grid(),
                  ultrarelativistic{}, second_order{});

}  // namespace
}  // namespace polrad::bench
