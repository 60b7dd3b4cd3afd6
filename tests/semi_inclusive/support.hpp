// One type of calculator for all the tests of this folder.
#pragma once

#include <cmath>
#include <numbers>

#include <polrad/kinematics/beam.hpp>
#include <polrad/models/runtime.hpp>
#include <polrad/semi_inclusive/calculator.hpp>

#include "support/checks.hpp"

namespace polrad::test {

using detail::any_partons;
using hadron_calculator =
    semi_inclusive<nucleus<spin::half>, oblique, runtime_model_set, any_partons>;

inline hadron_calculator hadrons(const runtime_model_set& set, const any_partons& fragmentation,
                                 const semi_inclusive_options& chosen = {},
                                 hadron kind = hadron::pi_plus,
                                 const nucleus<spin::half>& target = proton{}) {
  return {target, oblique(longitudinal{}), kind, set, fragmentation, {}, chosen};
}

inline runtime_model_set built_in_partons() {
  return to_runtime(model_set(densities(models::densities_grv94{}),
                              helicities(models::helicities_grsv96_fit{}),
                              vacuum_polarization(models::vacuum_burkhardt_pietrzyk{})));
}

inline hadron_calculator built_in(hadron kind, const semi_inclusive_options& chosen = {},
                                  const nucleus<spin::half>& target = proton{}) {
  return hadrons(built_in_partons(), any_partons::of(models::fragmentation_kretzer_fit(kind)),
                 chosen, kind, target);
}

/// u quarks alone, with Σe²xq = x^power (1 − x)³.
inline any_partons toy_quarks(double power) {
  return any_partons::of(vectorized([power]<number T>(const T& x, const T&) {
    using namespace detail::math;
    return basic_partons<T>{.u = 2.25 * pow(x, T(power)) * (1 - x) * (1 - x) * (1 - x)};
  }));
}

/// D = 3(1 − z)², which gives one hadron per event.
inline any_partons toy_fragmentation() {
  return any_partons::of(vectorized([]<number T>(const T& z, const T&) {
    const T d = 3 * z * (1 - z) * (1 - z);
    return basic_partons<T>{.u = d, .ubar = d};
  }));
}

/// Σ⁺ = x^(−1/2)(1 − x)³D and Σ⁻ = x^0.2(1 − x)³D, without vacuum polarization.
inline runtime_model_set toy_partons() {
  return to_runtime(model_set(densities(toy_quarks(0.5)), helicities(toy_quarks(1.2)),
                              vacuum_polarization([](double) { return 0.0; })));
}

inline hadron_calculator toy(const semi_inclusive_options& chosen, hadron kind = hadron::pi_plus) {
  return hadrons(toy_partons(), toy_fragmentation(), chosen, kind);
}

inline kinematics toy_point(double x, double y, double target_mass = 0.938272) {
  return {0.511e-3, target_mass, 51.6, x, y};
}

/// observed/born − 1 of one part.
template <class Result>
double correction_of(const Result& r, std::size_t k) {
  return r.observed[k].value / r.born[k].value - 1;
}

}  // namespace polrad::test
