#pragma once

#include <cmath>

#include <polrad/models/model.hpp>
#include <polrad/models/partons/detail/grv_forms.hpp>

namespace polrad::models {

/// The leading-order partons of Glück, Reya and Vogt of 1992, with five flavours. They are frozen
/// outside their range of Q².
class densities_grv92 : public detail::formula<densities_grv92> {
 public:
  template <number T>
  static basic_partons<T> evaluate(const T& x, const T& q2) {
    using namespace detail::math;
    using namespace detail::grv;
    const fraction<T> at(x);
    const T s = max(evolution<T>(min(max(q2, mu2), highest_q2), lambda, mu2), tiny);
    const T log_s = log(s);

    const T valence =
        series(s, 0.663, 0.191, -0.041, 0.031) *
        envelope<T>(at, 0.326, series(s, 2.86, 0.70, -0.02)) *
        (1 + series(s, -1.97, 6.74, -1.96) * at.root + series(s, 24.4, -20.7, 4.08) * at.x);
    const T down =
        series(s, 0.579, 0.283, 0.047) *
        envelope(at, series(s, 0.523, -0.015), series(s, 3.57, 0.94, -0.16)) *
        (1 + series(s, 2.22, -0.59, -0.27) * at.root + series(s, 5.95, -6.19, 1.55) * at.x);
    const auto above = [&](double threshold, const T& slope, const rise<T>& r) -> T {
      if (largest(s) <= threshold) return 0;
      const T log_excess = log(max(s - threshold, tiny));
      return if_less(threshold, s, heavy<T, T>(at, log_s, log_excess, 0, {0, slope}, r), 0);
    };

    basic_partons<T> p;
    p.ubar = p.dbar =
        sea<T, T>(at, log_s, series(s, 0.412, -0.171), series(s, 0.566, -0.496),
                  {0.363, -1.196, series(s, 1.029, 1.785, -0.459)},
                  {1.396, 1.331, series(s, 4.696, 2.109), series(s, 3.838, 1.944), 2.845});
    p.u = valence - down + p.ubar;
    p.d = down + p.dbar;
    p.s = p.sbar =
        heavy<T, T>(at, log_s, log_s, series(s, 2.082, -0.577),
                    {-3.055 + 1.024 * exp(0.67 * log_s), 27.4 - 20.0 * exp(0.154 * log_s)},
                    {0.803, 0.563, 6.22, series(s, 4.33, 1.408), series(s, 8.27, -0.437)});
    p.c = p.cbar = above(
        charm_threshold, series(s, 4.24, -0.804),
        {1.01, 0.37, series(s, 3.46, 1.076), series(s, 4.61, 1.490), series(s, 2.555, 1.961)});
    p.b = p.bbar = above(
        bottom_threshold, 1.848,
        {1.00, 0.51, series(s, 2.929, 1.396), series(s, 4.71, 1.514), series(s, 4.02, 1.239)});
    p.g = sea<T, T>(at, log_s, series(s, 1, -0.17), 0,
                    {series(s, 0, 4.879, -1.383), series(s, 25.92, -28.97, 5.596),
                     series(s, -25.69, 23.68, -1.975)},
                    {0.558, 1.218, series(s, 2.537, 1.718, 0.353), series(s, 0.595, 2.138), 4.066});
    return p;
  }

  static model_info info() {
    const auto q2_at = [](double s) {
      return lambda * lambda * std::pow(mu2 / (lambda * lambda), std::exp(s));
    };
    return {.name = "grv92",
            .citation = "Glueck, Reya and Vogt, Z. Phys. C53 (1992) 127",
            .x_range = {1e-5, 1},
            .q2_range = {mu2, highest_q2},
            .q2_breaks = {q2_at(charm_threshold), q2_at(bottom_threshold)}};
  }

 private:
  static constexpr double lambda = 0.232;  // GeV
  static constexpr double mu2 = 0.25;      // GeV²
  static constexpr double highest_q2 = 1e8;
  static constexpr double charm_threshold = 0.888;  // in s
  static constexpr double bottom_threshold = 1.351;
  static constexpr double tiny = 1e-30;  // keeps ln s finite at a threshold
};

}  // namespace polrad::models
