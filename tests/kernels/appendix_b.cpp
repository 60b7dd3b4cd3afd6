#include <algorithm>
#include <boost/multiprecision/cpp_bin_float.hpp>
#include <cmath>
#include <vector>

#include <polrad/kernels/detail/appendix_b.hpp>
#include <polrad/kernels/theta.hpp>
#include <polrad/kinematics/lepton.hpp>

#include "support/checks.hpp"

namespace {

namespace printed = polrad::detail::appendix_b;
using fifty_digits = boost::multiprecision::cpp_bin_float_50;

/// The largest relative difference of any θᵢⱼ, across τ's range, on both peaks and near 0.
template <class Real, class Polarization>
double miss_of_appendix_b(const polrad::basic_kinematics<Real>& point, const Polarization& axis,
                          const printed::spin_vector<Real>& eta) {
  std::vector<Real> taus{-point.q2() / point.s(), point.q2() / point.s_final(), point.x() / 1000};
  for (const double share : {0.01, 0.3, 0.99}) {
    taus.push_back(share * point.tau_min());
    taus.push_back(share * point.tau_max());
  }
  double worst = 0;
  for (const Real& tau : taus) {
    const printed::kernels<Real> paper(point, eta, tau);
    const polrad::theta_values<Real> ours = polrad::theta(point, axis, tau);
    for (int i = 1; i <= 8; ++i) {
      for (int j = 1; j <= 5; ++j) {
        if (paper.theta(i, j) == ours(i, j)) continue;  // zero beyond kᵢ
        const double miss = std::abs(static_cast<double>(paper.theta(i, j) / ours(i, j) - 1));
        worst = std::isnan(miss) ? 1 : std::max(worst, miss);
      }
    }
  }
  return worst;
}

}  // namespace

TEST_CASE("theta equals Appendix B with 50-digit numbers") {
  using point_type = polrad::basic_kinematics<fifty_digits>;
  for (const point_type& point : {point_type(polrad::electron.mass, 0.938272, 51.6, 0.1, 0.5),
                                  point_type(polrad::muon.mass, 1.87561, 713, 0.002, 0.7),
                                  point_type(polrad::electron.mass, 2.80833, 3e5, 1e-4, 0.9),
                                  point_type(0.5, 1.3, 20, 0.6, 0.4)}) {
    INFO("S = ", static_cast<double>(point.s()));
    CHECK(miss_of_appendix_b(point, polrad::longitudinal{}, printed::eta_longitudinal(point)) <
          1e-35);
    CHECK(miss_of_appendix_b(point, polrad::transverse{}, printed::eta_transverse(point)) < 1e-35);
  }
}

TEST_CASE("theta equals Appendix B between the axes, where a heavy lepton lets double serve") {
  const polrad::kinematics point(0.5, 1.3, 20, 0.6, 0.4);
  const printed::spin_vector<double> along = printed::eta_longitudinal(point);
  const printed::spin_vector<double> across = printed::eta_transverse(point);
  const double c = std::cos(0.7);
  const double s = std::sin(0.7);
  CHECK(miss_of_appendix_b(point, polrad::oblique(0.7, 0),
                           {c * along.a + s * across.a, c * along.b + s * across.b,
                            c * along.c + s * across.c}) < 1e-11);
}
