#pragma once

#include <array>
#include <cmath>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::models {

/// The charge form factor of the oscillator shell model, for 2 ≤ Z ≤ 8. As in POLRAD 2.0, it is
/// zero beyond the first diffraction minimum.
class elastic_shell_model : public detail::formula<elastic_shell_model> {
 public:
  elastic_shell_model(int z, int a) : z_(z), a_(a) {
    if (z < 2 || z > 8 || a < z) {
      throw argument_error("the oscillator shell model needs 2 <= Z <= 8 and A >= Z; not Z = " +
                           detail::text(z) + " and A = " + detail::text(a));
    }
    const double p_shell = (z - 2) / 3.0;
    const double k = 3 * (2 + 5 * p_shell) / (2 * (2 + 3 * p_shell));
    const double radius2 = detail::math::square(radius(z, a) / detail::hbar_c);
    slope_ = p_shell * radius2 / (2 * k * (2 + 3 * p_shell));
    width_ = radius2 / (4 * k);
  }

  template <number T>
  basic_form_factors<T> evaluate(const T& q2) const {
    using namespace detail::math;
    return {z_ * max(1 - slope_ * q2, 0) * falling_exp<T>(width_ * q2)};
  }

  model_info info() const {
    model_info declared{.name = "shell-model",
                        .citation = "Bailey et al., Nucl. Phys. B151 (1979) 367",
                        .z = z_,
                        .a = a_};
    if (slope_ > 0) declared.q2_breaks = {1 / slope_};
    return declared;
  }

 private:
  /// The charge radius in fm: POLRAD 2.0's 1.07 A^⅓, or the measured one where that is 2 % off.
  static double radius(int z, int a) {
    struct measured {
      int z, a;
      double radius;
    };
    // Angeli and Marinova, At. Data Nucl. Data Tables 99 (2013) 69; ⁶Li from electron scattering.
    constexpr std::array<measured, 16> radii{{{2, 3, 1.966},
                                              {2, 6, 2.066},
                                              {2, 8, 1.924},
                                              {3, 6, 2.54},
                                              {3, 7, 2.444},
                                              {3, 8, 2.339},
                                              {3, 11, 2.482},
                                              {4, 7, 2.646},
                                              {4, 9, 2.519},
                                              {4, 10, 2.361},
                                              {4, 11, 2.466},
                                              {4, 12, 2.503},
                                              {5, 10, 2.428},
                                              {6, 13, 2.461},
                                              {6, 14, 2.503},
                                              {8, 17, 2.693}}};
    for (const measured& each : radii) {
      if (each.z == z && each.a == a) return each.radius;
    }
    return 1.07 * std::cbrt(a);
  }

  int z_;
  int a_;
  double slope_;
  double width_;
};

}  // namespace polrad::models
