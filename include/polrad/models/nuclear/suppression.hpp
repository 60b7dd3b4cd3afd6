#pragma once

#include <cmath>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/numerics/detail/math.hpp>

/// Factors S(Q²) by which a nucleus suppresses quasi-elastic scattering.
namespace polrad::models {

/// The deuteron: one minus the square of its elastic form factor.
struct suppression_stein : detail::formula<suppression_stein> {
  template <number T>
  static T evaluate(const T& q2) {
    using namespace detail::math;
    const T k = sqrt(max(q2, 1e-60)) * (1 / detail::hbar_c);
    // atan(k/0.93) − 2 atan(k/3.19) + atan(k/5.45) is the phase of a product of complex numbers.
    const T outer_real = 1 - k * k * (1 / (0.93 * 5.45));
    const T outer_imaginary = k * (1 / 0.93 + 1 / 5.45);
    const T inner_real = 1 - k * k * (1 / square(3.19));
    const T inner_imaginary = k * (2 / 3.19);
    const T tangent = (outer_imaginary * inner_real - outer_real * inner_imaginary) /
                      (outer_real * inner_real + outer_imaginary * inner_imaginary);
    return 1 - square<T>(1.580 * atan(tangent) / k);
  }

  static model_info info() {
    return {.name = "stein", .citation = "Stein et al., Phys. Rev. D12 (1975) 1884"};
  }
};

/// Pauli blocking in a Fermi gas.
class suppression_fermi_gas : public detail::formula<suppression_fermi_gas> {
 public:
  /// The Fermi momentum is in GeV.
  explicit suppression_fermi_gas(double fermi_momentum) : fermi_momentum_(fermi_momentum) {
    if (!(fermi_momentum > 0 && detail::is_finite(fermi_momentum))) {
      throw argument_error("the Fermi momentum must be positive and finite; not " +
                           detail::text(fermi_momentum));
    }
  }

  template <number T>
  T evaluate(const T& q2) const {
    using namespace detail::math;
    const T u = min(sqrt(q2) * (1 / fermi_momentum_), 2);
    return u * (0.75 - 0.0625 * u * u);
  }

  model_info info() const {
    return {.name = "fermi-gas",
            .citation = "de Forest and Walecka, Adv. Phys. 15 (1966) 1",
            .q2_breaks = {4 * fermi_momentum_ * fermi_momentum_}};
  }

 private:
  double fermi_momentum_;
};

}  // namespace polrad::models
