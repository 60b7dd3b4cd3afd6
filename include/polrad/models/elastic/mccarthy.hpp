#pragma once

#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::models {

/// The form factors of ³He.
struct elastic_mccarthy : detail::formula<elastic_mccarthy> {
  template <number T>
  static basic_form_factors<T> evaluate(const T& q2) {
    using namespace detail::math;
    const T k2 = q2 * (1 / square(detail::hbar_c));  // fm⁻²
    const auto shape = [&k2](double a, double b, double c) -> T {
      return falling_exp<T>(a * a * k2) - b * b * k2 * falling_exp<T>(c * c * k2);
    };
    const T diffraction = 0.00678 * falling_exp<T>(square<T>(sqrt(k2) - 3.98) * (1 / square(0.9)));
    return {2 * (shape(0.675, 0.366, 0.836) - diffraction), -6.39 * shape(0.654, 0.456, 0.821)};
  }

  static model_info info() {
    return {.name = "mccarthy",
            .citation = "McCarthy, Sick and Whitney, Phys. Rev. C15 (1977) 1396",
            .z = 2,
            .a = 3};
  }
};

}  // namespace polrad::models
