#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad::detail {

/// E, px, py and pz in GeV.
using components = std::array<double, 4>;

/// The motion of a particle of known mass. E² − p² has no digits left for a fast particle, so the
/// energy is checked and then dropped.
class on_shell {
 public:
  /// Throws `kinematics_error` with the likely cause, or else with `advice`, if `v` does not fit.
  on_shell(const char* name, const components& v, double mass, const char* advice = "") {
    const bool finite = std::all_of(v.begin(), v.end(), [](double c) { return is_finite(c); });
    if (!finite) throw kinematics_error(std::string(name) + "'s four-vector is not finite");
    if (!fits(v, mass)) refuse(name, v, mass, advice);
    shows_mass_ = has_mass(v, mass);
    const double momentum = momentum_of(v);
    beta_gamma_ = momentum / mass;
    gamma_ = std::hypot(1.0, beta_gamma_);
    for (std::size_t k = 0; k < 3; ++k) direction_[k] = momentum > 0 ? v[k + 1] / momentum : 0;
  }

  /// Whether the vector had the digits to confirm the mass.
  bool shows_mass() const { return shows_mass_; }

  /// γ − 1 in the other's rest frame, which is pp′/mm′ − 1. As the sum of a term from the
  /// rapidities and one from the angle it keeps its digits for fast and nearly parallel particles.
  double gamma_minus_one(const on_shell& other) const {
    const double cross = beta_gamma_ * other.gamma_ + other.beta_gamma_ * gamma_;
    if (cross == 0) return 0;
    const double sinh_gap =
        (beta_gamma_ - other.beta_gamma_) * (beta_gamma_ + other.beta_gamma_) / cross;
    double chord2 = 0;  // 2(1 − cos θ)
    for (std::size_t k = 0; k < 3; ++k) {
      const double step = direction_[k] - other.direction_[k];
      chord2 += step * step;
    }
    return sinh_gap * sinh_gap / (1 + std::hypot(1.0, sinh_gap)) +
           beta_gamma_ * other.beta_gamma_ * chord2 / 2;
  }

 private:
  static double momentum_of(const components& v) { return std::hypot(v[1], v[2], v[3]); }
  static double mass2_of(const components& v) {
    return (v[0] - momentum_of(v)) * (v[0] + momentum_of(v));
  }

  /// To 1 % of the mass, which takes in the neutron and any table of nuclear masses.
  static bool has_mass(const components& v, double mass, double rounding = 0) {
    return std::abs(mass2_of(v) - mass * mass) <= 0.02 * mass * mass + rounding;
  }

  /// Components may be rounded to six digits, and a fast particle may be given as massless.
  static bool fits(const components& v, double mass) {
    const double rounding = 2e-5 * v[0] * v[0];
    return v[0] > 0 &&
           (has_mass(v, mass, rounding) || (v[0] > 20 * mass && has_mass(v, 0, rounding)));
  }

  [[noreturn, gnu::cold]] static void refuse(const char* name, const components& v, double mass,
                                             const char* advice) {
    const std::string start = std::string(name) + "'s four-vector (" + text(v[0]) + "; " +
                              text(v[1]) + "; " + text(v[2]) + "; " + text(v[3]) + ") ";
    const components rotated{v[3], v[0], v[1], v[2]};
    if (fits(rotated, mass) || fits(rotated, 1000 * mass)) {
      throw kinematics_error(start + "seems to end with the energy: the order is E, px, py, pz");
    }
    if (!(v[0] > 0)) throw kinematics_error(start + "must start with a positive energy");
    if (fits(v, 1000 * mass))
      throw kinematics_error(start + "seems to be in MeV: it must be in GeV");
    const double mass2 = mass2_of(v);
    throw kinematics_error(start + "is off shell: it has " +
                           (mass2 < 0 ? "more momentum than energy"
                                      : "the mass " + text(std::sqrt(mass2), 4) + " GeV") +
                           " and should have the mass " + text(mass) + " GeV" + advice);
  }

  double beta_gamma_;
  double gamma_;
  std::array<double, 3> direction_;
  bool shows_mass_;
};

}  // namespace polrad::detail
