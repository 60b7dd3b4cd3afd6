#pragma once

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
    const double radius2 = detail::math::square(1.07 * std::cbrt(a) / detail::hbar_c);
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
  int z_;
  int a_;
  double slope_;
  double width_;
};

}  // namespace polrad::models
