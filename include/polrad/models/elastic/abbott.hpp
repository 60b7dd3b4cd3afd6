#pragma once

#include <array>

#include <polrad/models/elastic/kobushkin.hpp>
#include <polrad/models/f2/detail/regions.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

inline constexpr const char* abbott_citation = "Abbott et al., Eur. Phys. J. A7 (2000) 421";

}  // namespace detail

namespace models {

/// The deuteron's form factors, parametrization I. Its G_M has a pole near Q² = 4.4 GeV², which a
/// tail would cross, so all three fade smoothly to zero between 2 and 3 GeV².
struct elastic_abbott1 : detail::formula<elastic_abbott1> {
  template <number T>
  static basic_form_factors<T> evaluate(const T& q2) {
    using namespace detail::math;
    const T k2 = min(q2, fade.high) * (1 / square(0.1973));  // fm⁻²
    const T kept = 1 - detail::joining_weight(q2, fade);
    const auto shape = [&](double node, const std::array<double, 5>& a) -> T {
      return kept * (1 - k2 * (1 / (node * node))) / (1 + k2 * horner(k2, a));
    };
    return {shape(4.21, {0.6740, 2.246e-2, 9.806e-3, -2.709e-4, 3.793e-6}),
            1.714 * shape(7.37, {0.5804, 8.701e-2, -3.624e-3, 3.448e-4, -2.818e-6}),
            25.83 * shape(8.1, {0.8796, -5.656e-2, 1.933e-2, -6.734e-4, 9.438e-6})};
  }

  static model_info info() {
    return {.name = "abbott1",
            .citation = detail::abbott_citation,
            .q2_breaks = {fade.low, fade.high},
            .z = 1,
            .a = 2};
  }

 private:
  static constexpr interval fade{2, 3};
};

/// Parametrization II: Kobushkin and Syamtomov's form, fitted anew. It has no poles.
struct elastic_abbott2 : detail::formula<elastic_abbott2> {
  template <number T>
  static basic_form_factors<T> evaluate(const T& q2) {
    constexpr double h = 0.197327;  // GeV fm; the published numbers are in powers of fm
    constexpr double h2 = h * h;
    constexpr detail::helicity_poles fit{
        1.875613,
        0.89852,
        {{1.57057 * h2, 12.23792 * h2, -42.04576 * h2, 27.92014 * h2},
         {1.52501 * h2, 8.75139 * h2, 15.97777 * h2, 23.20415 * h2}},
        {{0.07043 * h, 0.14443 * h, -0.27343 * h, 0.05856 * h},
         {43.67795 * h2, 30.05435 * h2, 16.43075 * h2, 2.80716 * h2}},
        {{-0.16577, 0.27557, -0.05382, -0.05598},
         {1.87055 * h2, 14.95683 * h2, 28.04312 * h2, 41.12940 * h2}}};
    return fit(q2);
  }

  static model_info info() {
    return {.name = "abbott2", .citation = detail::abbott_citation, .z = 1, .a = 2};
  }
};

}  // namespace models
}  // namespace polrad
