#pragma once

#include <polrad/models/detail/units.hpp>
#include <polrad/models/f2/detail/christy_bosted_fit.hpp>
#include <polrad/models/f2/detail/regions.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

/// What the models of F₂ and of R share.
class christy_bosted_base {
 public:
  static model_info info() {
    // The Δ, the cusp at the η threshold, and the third resonance region.
    return {.name = "christy-bosted",
            .citation = "Christy and Bosted, arXiv:0712.3731",
            .q2_range = {0, 8},
            .w2_range = {1.1 * 1.1, last_w2},
            .w2_breaks = {1.5, math::square(fit::mass + fit::eta_mass), 2.85, last_w2}};
  }

 protected:
  using fit = christy_bosted_fit;

  /// The cross sections at the nearest point at which the fit behaves.
  template <number T>
  fit::cross_sections<T> held(const T& w2, const T& q2) const {
    using namespace math;
    return fit_(T(min(max(w2, fit::threshold + 1e-12), last_w2)), T(min(q2, resonance_q2_ceiling)));
  }

 private:
  static constexpr double last_w2 = 3.1 * 3.1;
  fit fit_;
};

}  // namespace detail

namespace models {

/// The proton's F₂ in the resonance region, from Q² = 0. Above W = 3.1 GeV, σ_T and σ_L are held;
/// above Q² = 10 GeV² they fall as Q⁻⁶.
class f2_christy_bosted : public detail::christy_bosted_base,
                          public detail::formula<f2_christy_bosted> {
 public:
  static model_info info() { return detail::of_proton(christy_bosted_base::info()); }

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    using namespace detail::math;
    constexpr double per_microbarn = 137.036 / (8 * 3.141593 * 3.141593 * 389.4);  // 1/(8π²α)
    const T w2 = detail::w2_at(x, q2);
    const auto [transverse, longitudinal] = held(w2, q2);
    T value = 2 * per_microbarn * (w2 - fit::mass * fit::mass) * (transverse + longitudinal) * x *
              q2 / (q2 + 4 * detail::nucleon_mass2 * x * x);
    if (largest(q2) > detail::resonance_q2_ceiling) {
      value *= power<3>(T(min(detail::resonance_q2_ceiling / q2, 1)));
    }
    return if_less(fit::threshold, w2, value, 0);
  }
};

/// R = σ_L/σ_T of the same fit. It is held above W = 3.1 GeV and above Q² = 10 GeV².
class r_christy_bosted : public detail::christy_bosted_base,
                         public detail::formula<r_christy_bosted> {
 public:
  template <number T>
  T evaluate(const T& x, const T& q2) const {
    const auto [transverse, longitudinal] = held(detail::w2_at(x, q2), q2);
    return longitudinal / transverse;
  }
};

}  // namespace models
}  // namespace polrad
