// Born asymmetries from measured ones, and a scan of models through a response matrix.
#include <cmath>
#include <iostream>
#include <vector>

#include <polrad/polrad.hpp>
#include <polrad/unfolding.hpp>

int main() {
  const auto hermes = polrad::beam::fixed_target(polrad::positron, 27.6);
  const auto rc = polrad::inclusive(polrad::proton{}, polrad::longitudinal{});
  const std::vector<polrad::measurement> data{
      {hermes.at_xq2(0.03, 1.2), {0.06, 0.01}},  // A∥/D and its error
      {hermes.at_xq2(0.08, 1.9), {0.15, 0.01}},
      {hermes.at_xq2(0.2, 2.8), {0.31, 0.02}},
      {hermes.at_xq2(0.5, 6.0), {0.58, 0.04}}};

  const polrad::unfolding_result unfolded = polrad::unfold(rc, data);
  for (const auto& value : unfolded.values) {
    if (value.ok()) std::cout << value.result->born << '\n';
  }
  std::cout << unfolded.covariance << '\n';

  std::vector<polrad::kinematics> points;
  points.reserve(data.size());
  for (const polrad::measurement& each : data) points.push_back(each.point);

  const auto basis = polrad::function_basis::splines(0.03, 40);
  const polrad::response_matrix response(rc, points, {{polrad::varied_function::a1, basis}});
  for (const double power : {0.6, 0.7, 0.8}) {
    const auto c = basis.coefficients([=](double x, double /*q2*/) { return std::pow(x, power); });
    std::cout << response.observed(polrad::part::vector, c).transpose() << " nb\n";
  }
}
