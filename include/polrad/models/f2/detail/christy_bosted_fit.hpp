#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

#include <polrad/numerics/detail/math.hpp>

namespace polrad::detail {

/// σ_T and σ_L of the proton as Christy and Bosted fit them: seven resonances on a background.
class christy_bosted_fit {
 public:
  /// The fit's own masses, in GeV.
  static constexpr double mass = 0.9382727;
  static constexpr double pion_mass = 0.135;
  static constexpr double eta_mass = 0.547;
  static constexpr double threshold = (mass + pion_mass) * (mass + pion_mass);  ///< W²

  /// In μb.
  template <number T>
  struct cross_sections {
    T transverse;
    T longitudinal;
  };

  christy_bosted_fit() {
    for (std::size_t i = 0; i < resonances.size(); ++i) {
      const resonance& r = resonances[i];
      const channels<double> pole(r.mass * r.mass, r.damping);
      scales_[i] = {r.width * r.pion_share / (pole.pion * std::pow(pole.pion_barrier, r.l)),
                    r.width * (1 - r.pion_share - r.eta_share) /
                        (r.mass * std::pow(pole.two_pion_barrier, r.l + 2)),
                    r.eta_share > 0 ? r.width * r.eta_share / pole.eta : 0, r.mass * pole.photon};
    }
  }

  /// For W² above `threshold`.
  template <number T>
  cross_sections<T> operator()(const T& w2, const T& q2) const {
    using namespace math;
    const channels<T> delta(w2, resonances[0].damping);
    const channels<T> others(w2, resonances[1].damping);
    const T log_dipole = log(1 + q2 * (1 / 0.91));
    cross_sections<T> sum = background(w2, others.w, q2);
    [&]<std::size_t... I>(std::index_sequence<I...>) {
      (add_resonance<I>(sum, I == 0 ? delta : others, w2, q2, log_dipole), ...);
    }
    (std::make_index_sequence<resonances.size()>{});
    return sum;
  }

 private:
  struct resonance {
    double mass, width;
    int l;
    double pion_share, eta_share, damping;
    std::array<double, 4> c;  ///< of the transverse amplitude
    std::array<double, 3> d;  ///< of the longitudinal one
  };

  /// All but the Δ share one damping, and only those with l = 0 decay to an η.
  static constexpr std::array<resonance, 7> resonances{
      {{1.2298,
        0.13573,
        1,
        1,
        0,
        0.14462,
        {7.7805, 4.2291, 1.2598, 2.1242},
        {29.414, 19.91, 0.22587}},
       {1.5304, 0.22, 0, 0.45, 0.45, 0.215, {6.3351, 6823.2, 33521, 2.5686}, {0, 3856.5, 0.65717}},
       {1.5057,
        0.082956,
        2,
        0.65,
        0,
        0.215,
        {0.60347, 21.24, 0.055746, 2.4886},
        {157.92, 97.046, 0.31042}},
       {1.698,
        0.095782,
        3,
        0.65,
        0,
        0.215,
        {2.3305, -0.28789, 0.18607, 0.063534},
        {4.216, 0.0382, 1.2182}},
       {1.665,
        0.10936,
        0,
        0.4,
        0.1,
        0.215,
        {1.979, -0.56175, 0.38964, 0.54883},
        {13.764, 0.31393, 2.9997}},
       {1.4333,
        0.37944,
        1,
        0.65,
        0,
        0.215,
        {0.022506, 462.13, 0.19221, 1.9141},
        {5.5124, 0.053743, 1.3091}},
       {1.9341, 0.38, 3, 0.5, 0, 0.215, {3.4187, 0, 0, 1}, {11, 1.8951, 0.51376}}}};

  /// What the widths take from W: the momenta p of the decays, and barriers p²/(p² + X²).
  template <number T>
  struct channels {
    T w, pion, eta, pion_barrier, two_pion_barrier;
    T photon;  ///< k² + X²

    POLRAD_INLINE channels(const T& w2, double damping) {
      using namespace math;
      const T quarter = 0.25 / w2;
      const auto momentum2 = [&](double meson) -> T {
        return max((w2 - square(mass + meson)) * (w2 - square(mass - meson)) * quarter, 0);
      };
      const T one = momentum2(pion_mass);
      const T two = momentum2(2 * pion_mass);
      w = sqrt(w2);
      pion = sqrt(one);
      eta = sqrt(momentum2(eta_mass));
      pion_barrier = one / (one + damping * damping);
      two_pion_barrier = two / (two + damping * damping);
      photon = momentum2(0) + damping * damping;
    }
  };

  /// The factors that give each partial width and the line shape their values at the pole.
  struct scale {
    double pion, two_pion, eta, height;
  };

  template <std::size_t I, number T>
  POLRAD_INLINE void add_resonance(cross_sections<T>& sum, const channels<T>& at, const T& w2,
                                   const T& q2, const T& log_dipole) const {
    using namespace math;
    constexpr resonance r = resonances[I];
    const scale& s = scales_[I];
    T width = s.pion * at.pion;
    if constexpr (r.l > 0) width *= power<r.l>(at.pion_barrier);
    if constexpr (r.pion_share < 1)
      width += s.two_pion * at.w * power<r.l + 2>(at.two_pion_barrier);
    if constexpr (r.eta_share > 0) width += s.eta * at.eta;

    // One division serves the line shape and both amplitudes.
    const T line = at.photon * (square<T>(w2 - r.mass * r.mass) + square<T>(r.mass * width));
    const T below_t = square<T>(1 + r.c[2] * q2);
    const T below_l = square<T>(1 + r.d[1] * q2);
    const T common = s.height * width / (line * below_t * below_l);
    sum.transverse += common * below_l * square<T>(r.c[0] * (1 + (r.c[1] + r.c[2]) * q2)) *
                      exp(-2 * r.c[3] * log_dipole);
    if constexpr (r.d[0] > 0) {
      sum.longitudinal += common * below_t * square<T>(r.d[0] * q2) * exp(-2 * r.d[2] * q2);
    }
  }

  template <number T>
  static cross_sections<T> background(const T& w2, const T& w, const T& q2) {
    using namespace math;
    const T above = w2 - threshold;
    const T excess = above / (w + (mass + pion_mass));
    const T first = exp(-horner(q2, std::array{1.3501, 0.12054, -0.0038495}) * log(q2 + 0.067469));
    const T second = exp(-horner(q2, std::array{1.5715, 0.090736, 0.010362}) * log(q2 + 0.20977));
    const T transverse = (q2 + 0.05) / (q2 + 0.05 + above) * excess * sqrt(excess) *
                         (246.06 * first - 89.36 * excess * second);

    const T shifted = q2 + 0.125;
    const T over_sum = 1 / (shifted + above);
    const T s = log(log((q2 + 4.2802) * (1 / square(0.33))) * (1 / log(4.2802 / square(0.33))));
    const T powers = exp((4.0294 + 4.0864e-5 * s) * log(above * over_sum) +
                         (0.33403 + 4.9623 * s) * log(shifted * over_sum) +
                         3.1285 * log(max(q2, 1e-30) / shifted));
    const T gap = w2 - mass * mass;
    return {transverse, 86.746 * powers * (gap + q2) / (gap * shifted)};
  }

  std::array<scale, resonances.size()> scales_{};
};

}  // namespace polrad::detail
