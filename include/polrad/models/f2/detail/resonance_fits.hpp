#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>

#include <polrad/core/constants.hpp>
#include <polrad/numerics/detail/math.hpp>

/// The nucleons inside the nuclear fits F1F209 and F1F220: seven resonances on a background. They
/// are only ever tabulated, so the line shapes, which do not depend on Q², stand apart.
namespace polrad::detail {

inline constexpr std::size_t resonance_count = 7;
using per_resonance = std::array<double, resonance_count>;

/// F₁ per μb of σ_T.
template <number T>
T f1_per_microbarn(const T& w2) {
  return (w2 - math::square(constants::nucleon_mass)) /
         (8 * math::square(std::numbers::pi) * constants::alpha * 389.4);
}

struct resonance_fit {
  struct resonance {
    double mass, width;
    std::array<double, 3> shares;      ///< of the decays to π, 2π and η
    std::array<double, 4> transverse;  ///< h₁ … h₄
    std::array<double, 3> longitudinal{};
  };

  double nucleon, pion, eta;      ///< masses
  double dipole;                  ///< Λ²
  std::array<double, 2> damping;  ///< X of the Δ and of the others
  std::array<resonance, resonance_count> resonances;

  double threshold(double meson) const { return math::square(nucleon + meson); }

  per_resonance line_shapes(double w2) const {
    constexpr per_resonance orbital{1, 0, 2, 3, 0, 1, 3};
    const auto momentum2 = [this](double mass2, double meson) {
      if (mass2 <= threshold(meson)) return 0.0;
      return (mass2 - threshold(meson)) * (mass2 - math::square(nucleon - meson)) / (4 * mass2);
    };
    per_resonance shapes{};
    for (std::size_t i = 0; i < resonance_count; ++i) {
      const resonance& r = resonances[i];
      const double pole = r.mass * r.mass;
      const double x2 = math::square(damping[i == 0 ? 0 : 1]);
      const auto barrier = [&](double meson) {
        return (momentum2(pole, meson) + x2) / (momentum2(w2, meson) + x2);
      };
      const auto partial = [&](double share, double meson, double rise, double fall) {
        if (share == 0) return 0.0;
        return share * std::pow(momentum2(w2, meson) / momentum2(pole, meson), rise / 2) *
               std::pow(barrier(meson), fall);
      };
      const double l = orbital[i];
      const double width =
          r.width * (partial(r.shares[0], pion, 2 * l + 1, l) +
                     std::sqrt(w2) / r.mass * partial(r.shares[1], 2 * pion, 2 * l + 4, l + 2) +
                     partial(r.shares[2], eta, 2 * l + 1, l));
      shapes[i] =
          r.mass * width * barrier(0) / (math::square(w2 - pole) + math::square(r.mass * width));
    }
    return shapes;
  }

  /// What multiplies the line shapes in σ_T, in μb.
  per_resonance transverse_heights(double q2) const {
    per_resonance heights{};
    for (std::size_t i = 0; i < resonance_count; ++i) {
      const std::array<double, 4>& h = resonances[i].transverse;
      heights[i] = math::square(h[0] * (1 + h[1] * q2 / (1 + h[2] * q2))) *
                   math::falling_exp(2 * h[3] * std::log1p(q2 / dipole));
    }
    return heights;
  }

  /// 1 at the meson's threshold, and close to x far above.
  template <number T>
  T nearness(const T& w2, double q2, double meson, double mass2) const {
    using namespace math;
    return (q2 + mass2) / (q2 + mass2 + max(w2 - threshold(meson), 1e-12));
  }
};

// clang-format off
/// The mean of the proton and the neutron: Bosted and Christy, Phys. Rev. C77 (2008) 065206.
inline constexpr resonance_fit mean_nucleon_2009{0.938272, 0.135, 0.547, 0.91, {0.1446, 0.215}, {{
    {1.2298, 0.13573,  {1, 0, 0},       {8.122, 5.189, 3.29, 1.87}},
    {1.5304, 0.22,     {0.5, 0, 0.5},   {6.11, -34.64, 900, 1.717}},
    {1.5057, 0.082956, {0.65, 0.35, 0}, {0.04335, 191.5, 0.2232, 2.119}},
    {1.698,  0.095782, {0.65, 0.35, 0}, {2.088, -0.3029, 0.2012, 0.001104}},
    {1.665,  0.10936,  {0.4, 0.6, 0},   {0.02276, -0.4562, 0.2397, 1.204}},
    {1.4333, 0.37944,  {0.65, 0.35, 0}, {0.02321, 541.9, 0.2247, 2.168}},
    {1.9341, 0.38,     {0.6, 0.4, 0},   {3.319, 0, 0, 2}}}}};
// clang-format on

/// Its background in σ_T, in μb.
template <number T>
T mean_nucleon_background(const T& w2, double q2) {
  using namespace math;
  const resonance_fit& fit = mean_nucleon_2009;
  const T excess = max(sqrt(w2) - (fit.nucleon + fit.pion), 0);
  const double first = pow(q2 + 0.07649, -horner(q2, std::array{1.457, 0.1318, -0.005596}));
  const double second = pow(q2 + 0.1776, -horner(q2, std::array{1.636, 0.135, 0.005883}));
  return fit.nearness(w2, q2, fit.pion, 0.05) * excess * sqrt(excess) *
         (226.6 * first - 75.34 * second * excess);
}

/// A nucleon of Christy, Gautam and Bodek's F1F220, version 0.995.
struct nucleon_2020 {
  resonance_fit peaks;
  double c0;
  std::array<double, 11> t;  ///< of the transverse background
  std::array<double, 7> u;   ///< of the longitudinal one

  /// The fit has switched off two of the neutron's resonances by powers of 61 and 47504. That
  /// leaves spikes below Q² = 0.08 GeV², where it had no data, so the heights are limited.
  per_resonance transverse_heights(double q2) const {
    per_resonance heights = peaks.transverse_heights(q2);
    for (std::size_t i = 0; i < resonance_count; ++i) {
      const std::array<double, 4>& h = peaks.resonances[i].transverse;
      if (h[3] > 50) heights[i] = h[3] > 1e4 ? 0 : std::min(heights[i], h[0] * h[0]);
    }
    return heights;
  }

  per_resonance longitudinal_heights(double q2) const {
    per_resonance heights{};
    for (std::size_t i = 0; i < resonance_count; ++i) {
      const std::array<double, 3>& l = peaks.resonances[i].longitudinal;
      heights[i] = q2 * math::square(l[0] + l[1] * q2) * math::falling_exp(2 * l[2] * q2);
    }
    return heights;
  }

  /// In μb.
  template <number T>
  T transverse_background(const T& w2, double q2) const {
    using namespace math;
    const double rise = t[5] * log(c0 + q2 / t[6]);
    const double fall = t[7] * log(c0 + q2 / t[8]) + t[9];
    const auto channel = [&](double meson) -> T {
      const T z = peaks.nearness(w2, q2, meson, t[10]);
      return if_less(peaks.threshold(meson), w2, exp(rise * log(1 - z) + fall * log(z)), 0);
    };
    return 389.4 * (1 + t[2] * q2) * pow(1 + q2 / t[3], -t[4]) *
           (t[0] * channel(peaks.pion) + t[1] * channel(peaks.eta));
  }

  template <number T>
  T longitudinal_background(const T& w2, double q2) const {
    using namespace math;
    const T v = peaks.nearness(w2, q2, peaks.pion, u[6]);
    return 389.4 * u[0] * q2 / log(1.001 + q2 / u[5]) / (q2 + w2 - square(peaks.nucleon)) *
           exp(u[1] * log(1.001 + q2 / u[6]) * log(1 - v) +
               u[2] * pow(1.001 + q2 / u[3], -u[4]) * log(v));
  }
};

// clang-format off
inline constexpr nucleon_2020 proton_2020{{0.9382727, 0.134977, 0.547862, 1.05, {0.142, 0.178}, {{
    {1.2287, 0.12472,  {1, 0, 0},         {7.6849, 4.5411, 4.2458, 1.8299},     {1.1353e-6, 10.605, 1.9705}},
    {1.5196, 0.23,     {0.45, 0.15, 0.4}, {6.8593, 0.013435, 1701.5, 4.5076},   {1.9429e-10, 75.543, 6.0997}},
    {1.5044, 0.091162, {0.6, 0.32, 0},    {0.59724, 18.944, 0.054924, 2.483},   {7.3839, 5.982e-6, 1.9247}},
    {1.7009, 0.088525, {0.65, 0.35, 0},   {0.30381, 19.419, 0.13587, 2.0332},   {2.3239, 1.6384, 1.422}},
    {1.6765, 0.080876, {0.6, 0.2, 0.2},   {2.4378, 4.8652, 3.085, 2.6876},      {0.00010015, 0.57993, 0.64963}},
    {1.4455, 0.37521,  {0.65, 0.35, 0},   {0.0010685, 9787.8, 0.14193, 2.1888}, {0.00010093, 0.41844, 0.42011}},
    {1.9929, 0.55,     {0.6, 0.4, 0},     {4.298, 0, 0, 1},                     {2.9711, 0.0011295, 0.47865}}}}},
    2,
    {0.25592, 0.17154, 4.69, 0.39477, 1.9371, 0.73812, 2.0187, 0.093656, 0.012867, 0.012106, 0.41895},
    {0.39842, 8.6421, -8.2435, 48.718, 51.146, 0.1, 18.935}};

inline constexpr nucleon_2020 neutron_2020{{0.939565, 0.134977, 0.547862, 1.1, {0.142, 0.178}, {{
    {1.2287, 0.12502,  {1, 0, 0},         {7.1001, 3.2634, 1.073, 2.265},    {11.713, 94.676, 6.0923}},
    {1.5195, 0.23,     {0.45, 0.15, 0.4}, {2.3212, 1.8872, 3.7882, 1.2554},  {0.029789, 21.407, 2.9234}},
    {1.5042, 0.090468, {0.6, 0.32, 0},    {2.9554, 9.5547, 12.848, 2.711},   {0.52793, 4.104, 1.698}},
    {1.7062, 0.08648,  {0.65, 0.35, 0},   {975.86, 461.82, 25.324, 47504},   {3.5216, 10.865, 2.9016}},
    {1.6787, 0.075,    {0.6, 0.2, 0.2},   {0.27562, 20.067, 0.23779, 2.315}, {11.927, 26.535, 8.1055}},
    {1.4474, 0.38012,  {0.65, 0.35, 0},   {2.8648, 1291.2, 6.3948, 61.034},  {0.028755, 2.4493, 0.83532}},
    {1.9872, 0.54078,  {0.6, 0.4, 0},     {2.4385, 0, 0, 1},                 {7.2695, 0.18496, 0.7896}}}}},
    2.51,
    {0.33488, 0.015751, 4.82, 0.52532, 2.2671, 1.6043, 24.234, 0.12297, 0.10214, -0.077397, 0.018916},
    {0.15667, 3.3667, 29.325, 5.6383, 7.3032, 2.1528, 2.8875}};
// clang-format on

}  // namespace polrad::detail
