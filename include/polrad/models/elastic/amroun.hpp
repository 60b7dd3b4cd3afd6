#pragma once

#include <array>

#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::models {

/// The form factors of ³He from a sum of Gaussian shells.
struct elastic_amroun : detail::formula<elastic_amroun> {
  template <number T>
  static basic_form_factors<T> evaluate(const T& q2) {
    using namespace detail::math;
    constexpr double gamma2 = 0.8 * 0.8 * 2 / 3;        // fm²
    const T k = sqrt(max(q2, 1e-60)) * (1 / 0.197327);  // fm⁻¹
    const T envelope = falling_exp<T>(0.25 * gamma2 * k * k);
    if (largest(envelope) == 0) return {};

    // The radii are multiples of one step, so rotations replace eleven sines and cosines.
    const T step_cos = cos(step * k);
    const T step_sin = sin(step * k);
    const T over_k = 1 / k;
    T cosine = 1;
    T sine = 0;
    int steps = 0;
    basic_form_factors<T> sum;
    for (const shell& each : shells) {
      for (; steps < each.steps; ++steps) {
        const T next = cosine * step_cos - sine * step_sin;
        sine = sine * step_cos + cosine * step_sin;
        cosine = next;
      }
      const double radius = step * each.steps;
      const double rho = 2 * radius * radius / gamma2;
      const T shape = (cosine + rho / radius * sine * over_k) * (1 / (1 + rho));
      sum.charge += each.charge * shape;
      sum.magnetic += each.magnetic * shape;
    }
    return {2 * envelope * sum.charge, -6.39 * envelope * sum.magnetic};
  }

  static model_info info() {
    return {
        .name = "amroun", .citation = "Amroun et al., Nucl. Phys. A579 (1994) 596", .z = 2, .a = 3};
  }

 private:
  struct shell {
    int steps;  ///< the radius
    double charge, magnetic;
  };

  static constexpr double step = 0.1;  // fm
  static constexpr std::array<shell, 12> shells{{{1, 0.027614, 0.059785},
                                                 {5, 0.170847, 0.138368},
                                                 {9, 0.219805, 0.281326},
                                                 {13, 0.170486, 0.000037},
                                                 {16, 0.134453, 0.289808},
                                                 {20, 0.100953, 0.019056},
                                                 {24, 0.074310, 0.114825},
                                                 {29, 0.053970, 0.042296},
                                                 {34, 0.023689, 0.028345},
                                                 {40, 0.017502, 0.018312},
                                                 {46, 0.002034, 0.007843},
                                                 {52, 0.004338, 0}}};
};

}  // namespace polrad::models
