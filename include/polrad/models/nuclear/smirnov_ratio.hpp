#pragma once

#include <array>
#include <cmath>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::models {

/// F₂ᴬ/F₂ᵈ per nucleon, with shadowing and the EMC effect but no rise from Fermi motion.
class f2_ratio_smirnov : public detail::formula<f2_ratio_smirnov> {
 public:
  explicit f2_ratio_smirnov(int a) {
    if (a < 3) throw argument_error("the nuclear ratio needs A >= 3; not " + detail::text(a));
    // The share of the nucleons that lie below the surface.
    const double core =
        detail::math::horner(1 / std::cbrt(a), std::array{1.0, -1.0, -1.145, 0.93, 0.88, -0.59});
    const std::array m =
        a > 4 ? std::array{0.130, 0.456, 0.773} : std::array{0.02934, 0.1046, 0.2360};
    exponent_ = m[0] * core;
    norm_ = 1 + m[1] * core;
    slope_ = m[2] * core;
  }

  template <number T>
  T evaluate(const T& x, const T& /*q2*/) const {
    using namespace detail::math;
    return norm_ * pow(x, exponent_) * (1 - slope_ * x);
  }

  static model_info info() {
    return {.name = "smirnov",
            .citation = "Smirnov, Phys. Lett. B364 (1995) 87",
            .x_range = {0.001, 0.7}};
  }

 private:
  double exponent_;
  double norm_;
  double slope_;
};

}  // namespace polrad::models
