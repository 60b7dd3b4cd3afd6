#pragma once

#include <array>
#include <cstddef>
#include <numbers>

#include <polrad/models/detail/units.hpp>
#include <polrad/numerics/detail/math.hpp>

/// The photon asymmetries of the nucleons in the set `world`; docs/spin.md has the formulas.
namespace polrad::detail {

inline constexpr const char* nucleon_spin_citation =
    "our fit of the resonances on the background of CLAS, Phys. Rev. C96 (2017) 065208";

/// A₁ = (g₁ − γ²g₂)/F₁, and A₂ = γ(g₁ + g₂)/F₁ over √Q², which stays finite for real photons.
struct photon_asymmetries {
  batch a1 = 0;
  batch a2_over_q = 0;

  /// g₁/F₁ and g₂/F₁, each times 1 + γ².
  std::array<batch, 2> scaled_ratios(const batch& nu, const batch& q2) const {
    return {a1 + q2 / nu * a2_over_q, nu * a2_over_q - a1};
  }

  /// With A₂ bent smoothly to stay below the bound √(R(1 + A₁)/2) of Soffer and Teryaev.
  photon_asymmetries bounded(const batch& r, const batch& q2) const {
    const batch bound2 = 0.45 * max(r * (1 + a1), 1e-30) / q2;
    const batch excess = min(a2_over_q * a2_over_q / bound2, 1e30);
    return {a1, a2_over_q / sqrt(sqrt(sqrt(1 + math::power<4>(excess))))};
  }
};

/// The variables of the fit at one W² and Q².
struct spin_variables {
  spin_variables(const batch& w2, const batch& transfer2)
      : q2(transfer2),
        w(sqrt(w2)),
        nu((w2 - nucleon_mass2 + q2) * (0.5 / constants::nucleon_mass)),
        q(sqrt(nu * nu + q2)),
        xi(min((q2 + 0.2715) / (constants::nucleon_mass * (nu + q)), 1)),
        log_xi(log(xi)) {}

  /// A Gaussian in W, times a Bernstein polynomial in Q²/(Q² + 0.6), fading beyond Q² = 10.
  template <std::size_t N>
  batch bump(double centre, double width, const std::array<double, N>& heights) const {
    const batch z = q2 / (q2 + 0.6);
    std::array<batch, N> b;
    for (std::size_t m = 0; m < N; ++m) b[m] = heights[m];
    for (std::size_t n = N - 1; n > 0; --n) {
      for (std::size_t m = 0; m < n; ++m) b[m] += z * (b[m + 1] - b[m]);
    }
    return b[0] * math::falling_exp<batch>(0.5 * math::square<batch>((w - centre) / width)) /
           (1 + 0.01 * q2 * q2);
  }

  /// The sum over the seven resonances.
  template <std::size_t N>
  batch resonances(const std::array<std::array<double, N>, 7>& heights) const {
    constexpr std::array centres{1.149, 1.213, 1.343, 1.491, 1.696, 1.894, 2.094};
    constexpr std::array widths{0.033, 0.053, 0.099, 0.064, 0.070, 0.065, 0.140};
    batch sum = 0;
    for (std::size_t k = 0; k < heights.size(); ++k) sum += bump(centres[k], widths[k], heights[k]);
    return sum;
  }

  batch q2, w, nu, q, xi, log_xi;
};

/// `N` − 1 is the degree of the resonances in Q².
template <std::size_t N>
struct nucleon_spin_fit {
  batch (*background)(const spin_variables&);
  std::array<std::array<double, N>, 7> heights;
  std::array<double, 2> smooth_a2;
  std::array<double, 3> delta_a2, second_a2;

  /// Without the resonances, which are gone from W² = 7 GeV² on.
  photon_asymmetries smooth(const spin_variables& v) const {
    return {background(v),
            (1 - v.xi) * exp(0.741 * v.log_xi) * (smooth_a2[0] + smooth_a2[1] * v.xi) / v.q};
  }

  photon_asymmetries whole(const spin_variables& v) const {
    const photon_asymmetries b = smooth(v);
    const batch tanh = 1 - 2 / (1 + exp(2 * v.resonances(heights)));
    return {(b.a1 + tanh) / (1 + b.a1 * tanh),
            b.a2_over_q + (v.bump(1.23, 0.06, delta_a2) + v.bump(1.5, 0.15, second_a2)) / v.q};
  }
};

inline batch proton_spin_background(const spin_variables& v) {
  return exp((1.6059 - 0.55769 * atan(6.27979 * v.q2)) * v.log_xi) *
         (1 + (0.976642 - 0.66194 * atan(2.51889 * v.q2)) *
                  sin(std::numbers::pi * exp(-0.254699 * v.log_xi)));
}

inline batch neutron_spin_background(const spin_variables& v) {
  return exp((1.09323 + 0.108828 * atan(0.186496 * v.q2)) * v.log_xi) *
         (1 + (1.04887 + 0.407784 * atan(0.0120938 * v.q2)) * v.log_xi);
}

// clang-format off
inline constexpr nucleon_spin_fit<4> proton_spin{proton_spin_background, {{
    {-0.176, -0.306, -0.387, -1.472}, {-0.602, -0.641, -0.711, -1.149}, {0.005, -0.237, -0.497, -0.143},
    {-0.178, 0.189, 0.248, 0.407},    {-0.113, -0.081, 0.086, 0.244},   {-0.035, -0.084, -0.141, -0.043},
    {-0.047, -0.024, 0.040, -0.002}}},
    {1.037, -1.005}, {-0.055, -0.506, 0.165}, {-0.090, 0.711, -0.104}};

inline constexpr nucleon_spin_fit<3> neutron_spin{neutron_spin_background, {{
    {-0.129, -0.345, -1.017}, {-0.526, -0.365, -0.340}, {0.021, -0.407, -0.099}, {0.007, -0.052, -0.418},
    {0.093, 0.041, -0.215},   {-0.049, -0.036, -0.019}, {-0.009, -0.031, -0.050}}},
    {-0.315, 0.900}, {0.022, -0.269, -0.337}, {0.366, 0.699, -0.136}};

/// The logarithm of the resonances' factor on F₁ⁿ/F₁ᵖ.
inline constexpr std::array<std::array<double, 3>, 7> neutron_resonance_heights{{
    {0.09, 0.64, 0.96},   {0.17, 0.10, 1.48},  {-0.01, 0.63, 0.26}, {-0.73, 0.25, 0.37},
    {-0.36, -0.11, 0.64}, {0.04, -0.24, 0.43}, {0.12, -0.17, 0.42}}};
// clang-format on

}  // namespace polrad::detail
