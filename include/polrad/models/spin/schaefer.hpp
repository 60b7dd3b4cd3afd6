#pragma once

#include <cmath>
#include <initializer_list>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/f2/detail/regions.hpp>
#include <polrad/models/f2/schaefer.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace models {

/// The free parameters of the spin dilution in Schäfer's model. None may be negative.
struct schaefer_parameters {
  double a_u0 = 0.12;  ///< dilution of a u quark beside a scalar pair
  double a10 = 0.3;    ///< factor for a vector pair
  double a7 = 7;       ///< factor for a d quark
};

}  // namespace models

namespace detail {

template <bool Proton>
class schaefer_g1 : public formula<schaefer_g1<Proton>> {
 public:
  schaefer_g1() = default;

  explicit schaefer_g1(const models::schaefer_parameters& p) : p_(p) {
    for (const double value : {p.a_u0, p.a10, p.a7}) {
      if (value >= 0 && detail::is_finite(value)) continue;
      throw argument_error(
          "the parameters of Schaefer's model must be finite and not negative; not " + text(value));
    }
  }

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    const auto fit = [this](const T& at_x, const T&) -> T { return two_x_g1(at_x); };
    return continued_to_photon_point(x, q2, schaefer_q2_floor, fit) / (2 * x);
  }

  static model_info info() { return of_nucleus(Proton ? 1 : 0, 1, schaefer_info()); }

 private:
  // The paper's appendix has the opposite power of x in the dilution; this is the program's.
  template <number T>
  T two_x_g1(const T& x) const {
    const schaefer_valence<T> quarks(x);
    const T dilution = p_.a_u0 * math::square<T>(1 - x);
    const auto kept = [&dilution](const T& x_to_a, double factor) -> T {
      return x_to_a / (x_to_a + factor * dilution);
    };
    const T u0 = kept(quarks.x_to_up, 1);
    const T d0 = kept(quarks.x_to_down, p_.a7);
    const T u = u0 - 2 * kept(quarks.x_to_up, p_.a10);
    const T d = d0 - 2 * kept(quarks.x_to_down, p_.a7 * p_.a10);
    if constexpr (Proton) {
      return 4.0 / 9 * quarks.scalar * u0 + 1.0 / 81 * quarks.vector * (4 * u + 2 * d);
    } else {
      return 1.0 / 9 * quarks.scalar * d0 + 1.0 / 81 * quarks.vector * (8 * u + d);
    }
  }

  models::schaefer_parameters p_;
};

}  // namespace detail

/// g₁ of Schäfer's valence model, with the default or with given `schaefer_parameters`. Below
/// Q² = 1 GeV², 2x g₁ is continued like the model's F₂, so that their ratio depends only on W.
namespace models {

struct g1_schaefer_proton : detail::schaefer_g1<true> {
  using schaefer_g1::schaefer_g1;
};
struct g1_schaefer_neutron : detail::schaefer_g1<false> {
  using schaefer_g1::schaefer_g1;
};

}  // namespace models
}  // namespace polrad
