#pragma once

#include <array>
#include <cstddef>

#include <polrad/models/f2/neutron_ratio.hpp>
#include <polrad/models/spin/detail/nucleon_spin_fit.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::detail {

/// 1/(1 + γ²), with γ = 2Mx/Q.
inline batch over_one_plus_gamma2(const batch& x, const batch& q2) {
  return q2 / (q2 + 4 * nucleon_mass2 * x * x);
}

/// The asymmetries of a target's nucleons at rest and without resonances, each weighted with its F₁
/// and its polarization.
class smooth_spin {
 public:
  template <spin J>
  explicit smooth_spin(const nucleus<J>& target)
      : numbers_{1.0 * target.z, 1.0 * (target.a - target.z)},
        polarized_{numbers_[0] * target.proton_polarization,
                   numbers_[1] * target.neutron_polarization} {}

  bool is_polarized() const { return polarized_[0] != 0 || polarized_[1] != 0; }

  /// The polarized protons and neutrons, per nucleon.
  std::array<double, 2> shares() const {
    const double all = numbers_[0] + numbers_[1];
    return {polarized_[0] / all, polarized_[1] / all};
  }

  /// Below the pion threshold they are held.
  photon_asymmetries asymmetries(const batch& x, const batch& q2) const {
    const spin_variables v(max(w2_at(x, q2), constants::pion_threshold), q2);
    const batch ratio = models::f2_ratio_nmc::evaluate(min(x, 1), q2);
    const batch over_f1 = 1 / (numbers_[0] + numbers_[1] * ratio);
    photon_asymmetries sum;
    const auto add = [&](const batch& weight, const photon_asymmetries& one) {
      sum.a1 += weight * one.a1;
      sum.a2_over_q += weight * one.a2_over_q;
    };
    if (polarized_[0] != 0) add(polarized_[0] * over_f1, proton_spin.smooth(v));
    if (polarized_[1] != 0) add(polarized_[1] * ratio * over_f1, neutron_spin.smooth(v));
    return sum;
  }

  /// g₁/F₁ for `which` = 0, and g₂/F₁ for 1.
  batch ratio(std::size_t which, const batch& x, const batch& q2) const {
    return asymmetries(x, q2).scaled_ratios(q2 / (2 * constants::nucleon_mass * x), q2)[which] *
           over_one_plus_gamma2(x, q2);
  }

 private:
  std::array<double, 2> numbers_;
  std::array<double, 2> polarized_;
};

}  // namespace polrad::detail
