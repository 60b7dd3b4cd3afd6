#pragma once

#include <array>
#include <cstddef>

#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

/// The strengths of Gaussian shells at fixed radii.
struct amroun_fit {
  int z;
  double magnetic_norm;  ///< μ M_A/M
  std::array<double, 12> charge;
  std::array<double, 12> magnetic;
};

template <const amroun_fit& Fit>
struct amroun : formula<amroun<Fit>> {
  template <number T>
  static basic_form_factors<T> evaluate(const T& q2) {
    using namespace math;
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
    for (std::size_t i = 0; i < radii.size(); ++i) {
      for (; steps < radii[i]; ++steps) {
        const T next = cosine * step_cos - sine * step_sin;
        sine = sine * step_cos + cosine * step_sin;
        cosine = next;
      }
      const double radius = step * radii[i];
      const double rho = 2 * radius * radius / gamma2;
      const T shape = (cosine + rho / radius * sine * over_k) * (1 / (1 + rho));
      sum.charge += Fit.charge[i] * shape;
      sum.magnetic += Fit.magnetic[i] * shape;
    }
    return {Fit.z * envelope * sum.charge, Fit.magnetic_norm * envelope * sum.magnetic};
  }

  static model_info info() {
    return {.name = "amroun",
            .citation = "Amroun et al., Nucl. Phys. A579 (1994) 596",
            .z = Fit.z,
            .a = 3};
  }

 private:
  static constexpr double step = 0.1;                                                       // fm
  static constexpr std::array<int, 12> radii{1, 5, 9, 13, 16, 20, 24, 29, 34, 40, 46, 52};  // steps
};

inline constexpr amroun_fit amroun_helium3{
    2,
    -6.39,
    {0.027614, 0.170847, 0.219805, 0.170486, 0.134453, 0.100953, 0.074310, 0.053970, 0.023689,
     0.017502, 0.002034, 0.004338},
    {0.059785, 0.138368, 0.281326, 0.000037, 0.289808, 0.019056, 0.114825, 0.042296, 0.028345,
     0.018312, 0.007843, 0}};

inline constexpr amroun_fit amroun_tritium{
    1,
    8.918,
    {0.054706, 0.172505, 0.313852, 0.072056, 0.225333, 0.020849, 0.097374, 0.022273, 0.011933,
     0.009121, 0, 0},
    {0.075234, 0.164700, 0.273033, 0.037591, 0.252089, 0.027036, 0.098445, 0.040160, 0.016696,
     0.015077, 0, 0}};

}  // namespace detail

namespace models {

/// The form factors of ³He and of ³H, each from a sum of Gaussian shells.
struct elastic_amroun : detail::amroun<detail::amroun_helium3> {};
struct elastic_amroun_tritium : detail::amroun<detail::amroun_tritium> {};

}  // namespace models
}  // namespace polrad
