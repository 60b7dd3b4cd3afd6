// A model and a quadrature rule of your own.
#include <algorithm>
#include <array>
#include <cmath>
#include <iostream>

#include <polrad/models/tabulated.hpp>
#include <polrad/polrad.hpp>
#include <polrad/quadrature/gauss_kronrod.hpp>

// One formula serves a double and a batch.
struct my_a1 {
  template <polrad::number T>
  T evaluate(const T& x, const T& q2) const {
    using std::min;
    using std::pow;
    return pow(x, 0.7) * min(q2, T(1));
  }
  double operator()(double x, double q2) const { return evaluate(x, q2); }

  polrad::model_info info() const {
    return {.name = "mine", .x_range = {0.003, 0.8}, .q2_breaks = {1.0}};
  }
};

struct lobatto5 {
  static constexpr int degree = 7;
  int panels = 1;

  static std::array<double, 5> nodes() { return {-1, -std::sqrt(3. / 7), 0, std::sqrt(3. / 7), 1}; }
  static std::array<double, 5> weights() { return {0.1, 49. / 90, 32. / 45, 49. / 90, 0.1}; }
};

int main() {
  const auto rc = polrad::inclusive(polrad::proton{}, polrad::longitudinal{})
                      .with(polrad::a1(my_a1{}))
                      .with(polrad::adaptive<lobatto5>{});
  const auto point = polrad::beam::fixed_target(polrad::electron, 27.6).at_xy(0.1, 0.5);
  std::cout << rc(point).observed_asymmetry() << '\n';

  const auto kronrod = rc.with(polrad::adaptive<polrad::gauss_kronrod<15>>{});
  std::cout << kronrod(point).observed_asymmetry() << '\n';

  const auto slow = [](double x, double q2) { return std::pow(x, 0.7) * std::erf(q2); };
  const auto fast = rc.with(polrad::a1(polrad::tabulated(slow)));
  std::cout << fast(point).observed_asymmetry() << '\n';

  polrad::inclusive<polrad::proton, polrad::longitudinal> chosen(polrad::proton{});
  chosen = chosen.with(polrad::grv94(polrad::proton{}));
  chosen = chosen.with(polrad::a1(slow));
  std::cout << chosen(point).observed_asymmetry() << '\n';

  const auto area = polrad::integrate(
      lobatto5{8}, [](double x) { return std::sin(x); }, {0, 3}, 1e-4);
  std::cout << area.get() << '\n';
}
