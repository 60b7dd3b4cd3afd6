#pragma once

#include <polrad/models/f2/detail/regions.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

/// The valence quarks of Schäfer's model, by the spin of the spectator pair.
template <number T>
struct schaefer_valence {
  T x_to_up;    ///< x^0.588
  T x_to_down;  ///< x^1.03
  T scalar;     ///< a₀
  T vector;     ///< a₁

  explicit schaefer_valence(const T& x) {
    using namespace math;
    const T log_x = log(x);
    const T log_rest = log(max(1 - x, 1e-30));
    x_to_up = exp(0.588 * log_x);
    x_to_down = exp(1.03 * log_x);
    const T down = 8.52617 * x_to_down * exp(6.87 * log_rest);
    scalar = 2.75033 * x_to_up * exp(2.69 * log_rest) - 0.5 * down;
    vector = 1.5 * down;
  }
};

/// The model has no Q² dependence of its own. Below this Q², in GeV², it is continued.
inline constexpr double schaefer_q2_floor = 1;

inline model_info schaefer_info() {
  return {.name = "schaefer",
          .citation = "Schaefer, Phys. Lett. B208 (1988) 175",
          .q2_range = {.low = schaefer_q2_floor},
          .q2_breaks = {schaefer_q2_floor}};
}

/// (Scalar a₀ + Vector a₁)/9.
template <int Scalar, int Vector, int Z>
struct schaefer_f2 : formula<schaefer_f2<Scalar, Vector, Z>> {
  template <number T>
  static T evaluate(const T& x, const T& q2) {
    return continued_to_photon_point(x, q2, schaefer_q2_floor, [](const T& at_x, const T&) -> T {
      const schaefer_valence<T> quarks(at_x);
      return Scalar / 9.0 * quarks.scalar + Vector / 9.0 * quarks.vector;
    });
  }

  static model_info info() { return of_nucleus(Z, 1, schaefer_info()); }
};

}  // namespace detail

/// F₂ of Schäfer's valence model, which has no sea. It does not depend on Q² from 1 GeV² up, and
/// below falls as Q²/(Q² + 0.5 GeV²) at fixed W.
namespace models {

struct f2_schaefer_proton : detail::schaefer_f2<4, 2, 1> {};
struct f2_schaefer_neutron : detail::schaefer_f2<1, 3, 0> {};

}  // namespace models
}  // namespace polrad
