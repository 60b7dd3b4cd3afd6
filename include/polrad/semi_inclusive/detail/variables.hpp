#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

#include <polrad/core/constants.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kinematics/kinematics.hpp>
#include <polrad/numerics/detail/dilogarithm.hpp>

/// The semi-inclusive correction, §2.3. Its invariants are in units of S. A photon k has
/// t₂ = 2kp/S, t₁ = (1 + τ)t₂ and z₁,₂ = 2kk₁,₂/S.
namespace polrad::detail::sidis {

/// The variables of the Born point, eqs. (73), (76) and (81).
struct variables {
  variables(const kinematics& point, double hadron_mass)
      : s(point.s()),
        x(point.x()),
        y(point.y()),
        xy(x * y),
        mu(math::square(point.lepton_mass()) / s),
        mu_n(math::square(point.target_mass()) / s),
        delta(y * y + 4 * mu_n * xy),
        r2(1 - y - mu_n * xy),
        delta3(std::max(0.0, xy * r2 - mu * delta)),
        tau_min(point.tau_min()),
        tau_max(point.tau_max()),
        t1_max(y - xy + mu_n - math::square(point.target_mass() + hadron_mass) / s) {}

  double q2() const { return s * xy; }

  /// t_1i of eq. (75): below it, photons of every direction leave room for a hadron at z.
  double soft_boundary(double z) const { return std::min(t1_max, y * (1 - z) * (1 + tau_min)); }

  /// δ_inf^s, eq. (75). In place of l_m it has the exact integral of the subtracted term, which
  /// differs by O(m²/Q²), so that the boundary drops out for muons too.
  double delta_inf(double boundary) const {
    const double beta = std::sqrt(1 + 4 * mu / xy);
    const double l_m = std::log(xy * (1 + beta) * (1 + beta) / (4 * mu)) / beta;
    return (l_m - 1) * std::log(boundary * boundary / (r3() * r4()));
  }

  /// δ_VR − δ_inf^s, eq. (75).
  double delta_finite() const {
    return 1.5 * std::log(xy / mu) - 2 - math::square(std::log(r3() / r4())) / 2 +
           dilogarithm(r2 / (r3() * r4())) - std::numbers::pi * std::numbers::pi / 6;
  }

  double s;  ///< GeV²
  double x, y, xy;
  double mu, mu_n;  ///< m²/S and M²/S
  double delta;     ///< λ_Q/S²
  double r2;
  double delta3;  ///< Δ₃, eq. (95)
  double tau_min, tau_max;
  double t1_max;  ///< t_1m, from the hadron's threshold

 private:
  double r3() const { return 1 - y + xy; }
  double r4() const { return 1 - xy; }
};

}  // namespace polrad::detail::sidis
