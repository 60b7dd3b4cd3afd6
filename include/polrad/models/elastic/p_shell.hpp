#pragma once

#include <array>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::models {

/// The charge, magnetic and quadrupole form factors of ⁶Li, ⁷Li, ¹⁴N and ¹⁵N, in the oscillator's
/// shapes. docs/spin.md says which of their numbers are unverified.
class elastic_p_shell : public detail::formula<elastic_p_shell> {
 public:
  elastic_p_shell(int z, int a) {
    constexpr std::array<parameters, 4> known{{{3, 6, 4.908, -65.9, 0, 0, 2.16, 0.53},
                                               {3, 7, 22.677, 0, 1.77, 0.327, 1.70, 0.09},
                                               {7, 14, 5.612, 8926, 1.729, 1.291, 1.62, 3.10},
                                               {7, 15, -4.216, 0, 1.756, 1.290, 1.64, -8.93}}};
    for (const parameters& each : known) {
      if (each.z == z && each.a == a) p_ = each;
    }
    if (p_.a == 0) {
      throw argument_error(
          "beyond A = 3 only 6Li, 7Li, 14N and 15N have polarized form factors; not " +
          detail::nucleus_name(z, a));
    }
  }

  template <number T>
  basic_form_factors<T> evaluate(const T& q2) const {
    using namespace detail::math;
    const T s = q2 * (1 / square(detail::hbar_c));  // fm⁻²
    const T u = 0.25 * square(p_.length) * s;
    const T shape = falling_exp<T>(u * (1 - 1.0 / p_.a)) / (1 + s * (1 / 7.1));
    return {p_.z * charge(s), p_.magnetic * shape * (1 + 2.0 / 3 * (p_.kappa - 1) * u),
            p_.quadrupole * shape};
  }

  model_info info() const {
    return {.name = "p-shell",
            .citation =
                p_.z == 3 ? "magnetic shape of Rand, Frosch and Yearian, Phys. Rev. 144 (1966) 859"
                          : "the oscillator shell model",
            .z = p_.z,
            .a = p_.a};
  }

 private:
  struct parameters {
    int z, a;
    double magnetic, quadrupole;  ///< at Q² = 0
    double radius, alpha;         ///< of the charge; the radius in fm
    double length, kappa;         ///< of the other two; the length in fm
  };

  template <number T>
  T charge(const T& s) const {
    using namespace detail::math;
    if (p_.a == 6)
      return falling_exp<T>(square(0.933) * s) -
             square(0.453) * s * falling_exp<T>(square(1.30) * s);
    const T u = square(p_.radius) * s;
    return (1 - p_.alpha / (4 + 6 * p_.alpha) * u) * falling_exp<T>(0.25 * u);
  }

  parameters p_{};
};

}  // namespace polrad::models
