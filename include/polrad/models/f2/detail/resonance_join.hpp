#pragma once

#include <utility>
#include <vector>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/f2/detail/regions.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::detail {

/// Christy and Bosted's fit of a quantity, turning into a fit of the continuum between W² = 5 and
/// 8 GeV². Beyond Q² = 8 GeV², where the former ends, the resonances keep their size relative to
/// the continuum.
template <x_q2_model Resonances, x_q2_model Continuum>
class resonance_join : public formula<resonance_join<Resonances, Continuum>> {
 public:
  template <number T>
  T evaluate(const T& x, const T& q2) const {
    return joined(
        w2_at(x, q2), w2_join, [&]() -> T { return resonances(x, q2); },
        [&]() -> T { return Continuum::evaluate(x, q2); });
  }

  static model_info info() {
    model_info parts = Resonances::info();
    const model_info continuum = Continuum::info();
    std::erase_if(parts.w2_breaks, [](double w2) { return w2 > w2_join.low; });
    parts.w2_breaks.push_back(w2_join.high);
    return {.name = "modern",
            .citation = parts.citation + "; " + continuum.citation,
            .w2_breaks = std::move(parts.w2_breaks),
            .q2_breaks = continuum.q2_breaks,
            .z = parts.z,
            .a = parts.a};
  }

 private:
  static constexpr interval w2_join{5, 8};
  static constexpr double last_q2 = 8;

  template <number T>
  T resonances(const T& x, const T& q2) const {
    using namespace math;
    if (largest(q2) <= last_q2) return resonances_.evaluate(x, q2);
    // This follows Q² up to 8 GeV², then levels off without a kink: from 10 GeV² on it is 9 GeV².
    const T u = min(0.5 * (q2 - last_q2), 1);
    const T held = if_less(last_q2, q2, last_q2 + u * (2 + u * u * (u - 2)), q2);
    const T held_x = x_at_same_w(x, q2, held);
    return resonances_.evaluate(held_x, held) * Continuum::evaluate(x, q2) /
           Continuum::evaluate(held_x, held);
  }

  Resonances resonances_;
};

}  // namespace polrad::detail
