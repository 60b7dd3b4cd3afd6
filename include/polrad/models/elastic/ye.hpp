#pragma once

#include <array>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

/// The conformal variable, which stays between −1 and 1.
template <number T>
T ye_variable(const T& q2) {
  using namespace math;
  constexpr double cut = 0.0779191396;  // (2m_π)²
  const T root = sqrt(cut + q2);
  const double origin = sqrt(cut + 0.7);
  return (root - origin) / (root + origin);
}

}  // namespace detail

namespace models {

/// The proton's form factors as a z expansion. Its terms cancel at large Q², so every digit counts.
struct elastic_ye : detail::formula<elastic_ye> {
  template <number T>
  static basic_form_factors<T> evaluate(const T& q2) {
    constexpr std::array electric{0.239163298067, -1.10985857441, 1.44438081306,  0.479569465603,
                                  -2.28689474187, 1.12663298498,  1.25061984354,  -3.63102047159,
                                  4.08221702379,  0.504097346499, -5.08512046051, 3.96774254395,
                                  -0.981529071103};
    constexpr std::array magnetic{0.264142994136, -1.09530612212, 1.21855378178, 0.661136493537,
                                  -1.40567892503, -1.35641843888, 1.44702915534, 4.2356697359,
                                  -5.33404565341, -2.91630052096, 8.70740306757, -5.70699994375,
                                  1.28081437589};
    const T z = detail::ye_variable(q2);
    return {detail::math::horner(z, electric),
            detail::proton_moment * detail::math::horner(z, magnetic)};
  }

  static model_info info() {
    return {.name = "ye",
            .citation = "Ye, Arrington, Hill and Lee, Phys. Lett. B777 (2018) 8",
            .z = 1,
            .a = 1};
  }
};

/// That proton with the neutron of the same paper.
struct nucleons_ye : detail::formula<nucleons_ye> {
  template <number T>
  static basic_nucleon_form_factors<T> evaluate(const T& q2) {
    constexpr std::array electric{0.048919981379,  -0.064525053912, -0.240825897382, 0.392108744873,
                                  0.300445258602,  -0.661888687179, -0.175639769687, 0.624691724461,
                                  -0.077684299367, -0.236003975259, 0.09040197347};
    constexpr std::array magnetic{0.257758326959,  -1.079540642058, 1.182183812195, 0.711015085833,
                                  -1.348080936796, -1.662444025208, 2.624354426029, 1.751234494568,
                                  -4.922300878888, 3.197892727312,  -0.712072389946};
    const T z = detail::ye_variable(q2);
    return {elastic_ye::evaluate(q2),
            {detail::math::horner(z, electric),
             detail::neutron_moment * detail::math::horner(z, magnetic)}};
  }

  static model_info info() { return elastic_ye::info(); }
};

}  // namespace models
}  // namespace polrad
