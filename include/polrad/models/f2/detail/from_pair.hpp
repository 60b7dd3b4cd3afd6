#pragma once

#include <algorithm>
#include <utility>

#include <polrad/models/combine.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::detail {

/// F₂ per nucleon of a target's free nucleons, where the neutron's is twice the deuteron's less the
/// proton's.
template <x_q2_model Proton, x_q2_model Deuteron>
class f2_from_pair : public formula<f2_from_pair<Proton, Deuteron>> {
 public:
  template <target_policy Target>
  f2_from_pair(const Target& target, Proton of_proton, Deuteron of_deuteron)
      : neutrons_(1 - proton_share(target)),
        sum_(models::weighted_sum(2 * proton_share(target) - 1, std::move(of_proton),
                                  1 - (2 * proton_share(target) - 1), std::move(of_deuteron))
                 .of(target)) {}

  /// With more neutrons than protons it is a difference of two fits, which may cross.
  template <number T>
  T evaluate(const T& x, const T& q2) const {
    const T sum = sum_.evaluate(x, q2);
    return if_less(sum, 0, 0, sum);
  }

  /// Fermi motion smears the deuteron's resonances and not the proton's. The difference has false
  /// ones, which matter where neutrons prevail.
  model_info info() const {
    model_info declared = sum_.info();
    if (neutrons_ > 0.65) declared.w2_range.low = std::max(declared.w2_range.low, 4.0);
    return declared;
  }

 private:
  double neutrons_;  // N/A
  models::weighted_sum<Proton, Deuteron> sum_;
};

}  // namespace polrad::detail
