#pragma once

#include <utility>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/f2/brasse.hpp>
#include <polrad/models/f2/detail/regions.hpp>
#include <polrad/models/f2/neutron_ratio.hpp>
#include <polrad/models/f2/nmc15.hpp>
#include <polrad/models/f2/stein.hpp>
#include <polrad/models/model.hpp>

namespace polrad {
namespace detail {

/// POLRAD's `f2comfst`: Brasse in the resonances and Stein above them at low Q², and the fit `Deep`
/// at high Q². The regions are those of the paper's figure. It gives no widths for the joins, so
/// the intervals are this library's.
template <x_q2_model Deep>
class composite_f2 : public formula<composite_f2<Deep>> {
 public:
  composite_f2(models::f2_brasse resonances, double neutron_share)
      : resonances_(std::move(resonances)), neutron_share_(neutron_share) {}

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    const T per_proton = 1 + neutron_share_ * (models::f2_ratio_nmc::evaluate(x, q2) - 1);
    const auto deep = [&]() -> T { return Deep::evaluate(x, q2); };
    const auto brasse = [&]() -> T { return per_proton * resonances_.evaluate(x, q2); };
    const auto stein = [&]() -> T { return per_proton * models::f2_stein::evaluate(x, q2); };
    return joined(
        w2_at(x, q2), w2_join, [&]() -> T { return joined(q2, brasse_q2_join, brasse, deep); },
        [&]() -> T { return joined(q2, stein_q2_join, stein, deep); });
  }

  static model_info info() {
    return {.name = "composite",
            .citation = models::f2_brasse::info().citation + "; " +
                        models::f2_stein::info().citation + "; " + Deep::info().citation,
            .w2_breaks = models::f2_brasse::info().w2_breaks,
            .z = 1,
            .a = Deep::info().a};
  }

 private:
  static constexpr interval w2_join{3.5, 1.99 * 1.99};
  static constexpr interval brasse_q2_join{5, 7};
  static constexpr interval stein_q2_join{2, 4};

  models::f2_brasse resonances_;
  double neutron_share_;
};

}  // namespace detail

namespace models {

/// The proton's F₂ from the fits of Brasse, Stein and NMC (1992), joined smoothly.
struct f2_composite_proton : detail::composite_f2<f2_nmc92_proton> {
  explicit f2_composite_proton(f2_brasse resonances) : composite_f2(std::move(resonances), 0) {}
};

/// The same for the deuteron, per nucleon. At low Q² it is the proton's F₂ times (1 + F₂ⁿ/F₂ᵖ)/2,
/// with `f2_ratio_nmc` in place of the original's ratios.
struct f2_composite_deuteron : detail::composite_f2<f2_nmc92_deuteron> {
  explicit f2_composite_deuteron(f2_brasse resonances) : composite_f2(std::move(resonances), 0.5) {}
};

}  // namespace models
}  // namespace polrad
