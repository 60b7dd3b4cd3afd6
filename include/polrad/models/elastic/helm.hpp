#pragma once

#include <array>
#include <cmath>
#include <numbers>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::models {

/// Helm's charge form factor, a uniform sphere with a Gaussian skin, with the radius that Lewin and
/// Smith give as a function of A. It suits nuclei from about carbon up.
class elastic_helm : public detail::formula<elastic_helm> {
 public:
  elastic_helm(int z, int a) : z_(z), a_(a) {
    using detail::math::square;
    if (z < 1 || a < z || a < 6) {
      throw argument_error("Helm's form factor needs 1 <= Z <= A and A >= 6; not Z = " +
                           detail::text(z) + " and A = " + detail::text(a));
    }
    const double half_density = 1.23 * std::cbrt(a) - 0.60;
    radius2_ = square(half_density) + 7.0 / 3 * square(std::numbers::pi * 0.52) - 5 * skin2;
  }

  template <number T>
  basic_form_factors<T> evaluate(const T& q2) const {
    using namespace detail::math;
    const T k2 = q2 * (1 / square(detail::hbar_c));
    const T u2 = k2 * radius2_;
    // 3 j₁(u)/u, which cancels for small u.
    T sphere = horner(u2, std::array{1.0, -1.0 / 10, 1.0 / 280, -1.0 / 15120, 1.0 / 1330560});
    if (largest(u2) > 0.04 && smallest(k2) * skin2 < 460) {
      const T u = sqrt(u2);
      sphere = if_less(u2, 0.04, sphere, 3 * (sin(u) - u * cos(u)) / (u * u2));
    }
    return {z_ * sphere * falling_exp<T>(0.5 * skin2 * k2)};
  }

  model_info info() const {
    return {.name = "helm",
            .citation = "Helm's form with the parameters of Lewin and Smith (1996)",
            .z = z_,
            .a = a_};
  }

 private:
  static constexpr double skin2 = 0.9 * 0.9;  // fm²
  int z_;
  int a_;
  double radius2_;  // fm²
};

}  // namespace polrad::models
