#pragma once

#include <array>
#include <cmath>
#include <string>
#include <utility>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/numerics/detail/math.hpp>

/// Fits of the spin asymmetry A₁ = g₁/F₁ from RADGEN, a descendant of POLRAD. None depends on Q².
namespace polrad {
namespace detail {

inline constexpr const char* radgen_citation = "RADGEN (GitHub JeffersonLab/inclusive-dis-rad)";

/// The declarations of a fit that has no resonances.
inline model_info deep_inelastic_a1(std::string name, std::string caveat = {},
                                    std::string citation = radgen_citation) {
  return {.name = std::move(name),
          .citation = std::move(citation),
          .w2_range = {.low = 4},
          .caveat = std::move(caveat)};
}

inline constexpr const char* helium3_caveat =
    "this A1 makes the asymmetry of 3He and the neutron about twice the measured one; use the set "
    "world";

}  // namespace detail

namespace models {

struct a1_p1 : detail::formula<a1_p1> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    using namespace detail::math;
    return -1.1092 * pow(x, -0.13658) * expm1(-1.3258 * x);
  }

  static model_info info() { return detail::of_proton(detail::deep_inelastic_a1("p1")); }
};

/// The proton form of eq. (104).
struct a1_p2 : detail::formula<a1_p2> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    using namespace detail::math;
    return 0.0190202 - pow(x, -0.00116312) * expm1(-1.84517 * x);
  }

  static model_info info() { return detail::of_proton(detail::deep_inelastic_a1("p2")); }
};

/// A power of x for the proton.
class a1_p3 : public detail::formula<a1_p3> {
 public:
  a1_p3() = default;

  explicit a1_p3(double exponent) : exponent_(exponent) {
    if (!(exponent >= 0 && detail::is_finite(exponent))) {
      throw argument_error("the exponent of A1 must be finite and not negative; not " +
                           detail::text(exponent));
    }
  }

  template <number T>
  T evaluate(const T& x, const T& /*q2*/) const {
    using namespace detail::math;
    return pow(x, exponent_);
  }

  static model_info info() {
    return detail::of_proton(detail::deep_inelastic_a1(
        "p3", {}, "Nagaitsev et al., JINR Rapid Commun. 3[71]-95 (1995) 59"));
  }

 private:
  double exponent_ = 0.725;
};

/// The deuteron form of eq. (104).
struct a1_d1 : detail::formula<a1_d1> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    using namespace detail::math;
    return expm1(-8.2885 * x) * (pow(0.0323589, 0.142777) - pow(x, 0.142777));
  }

  static model_info info() { return detail::of_deuteron(detail::deep_inelastic_a1("d1")); }
};

/// A deuteron fit that stays positive.
struct a1_d2 : detail::formula<a1_d2> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    using namespace detail::math;
    return -0.15225 * pow(x, 0.92104) * expm1(-15.272 * x);
  }

  static model_info info() { return detail::of_deuteron(detail::deep_inelastic_a1("d2")); }
};

/// The free neutron.
struct a1_neutron : detail::formula<a1_neutron> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    using namespace detail::math;
    const T root = sqrt(x);
    return 0.00024 - 0.00463 * (pow(x, 0.1) + root) +
           x * (1.59218 * root + horner(x, std::array{-3.48645, 8.59393, -5.74029}));
  }

  static model_info info() {
    return detail::of_neutron(detail::deep_inelastic_a1("neutron", detail::helium3_caveat));
  }
};

/// ³He as a fully polarized neutron, diluted by two unpolarized protons.
struct a1_h1 : detail::formula<a1_h1> {
  template <number T>
  static T evaluate(const T& x, const T& q2) {
    using namespace detail::math;
    const T zeta = 0.5 * log(1 + falling_exp<T>(1000 * x - 2));
    const T n_over_p = 0.67225 * pow(1 - x, 1.6254) - 0.15436 * pow(x, 0.048301) +
                       horner(zeta, std::array{0.41979, 0.047331, -0.17816});
    return a1_neutron::evaluate(x, q2) * n_over_p / (2 + n_over_p);
  }

  static model_info info() {
    return detail::of_nucleus(2, 3, detail::deep_inelastic_a1("h1", detail::helium3_caveat));
  }
};

/// A direct fit for ³He.
struct a1_h2 : detail::formula<a1_h2> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    using namespace detail::math;
    return 0.01589 * pow(x, -0.663) * expm1(-5.96 * x);
  }

  static model_info info() { return detail::of_nucleus(2, 3, detail::deep_inelastic_a1("h2")); }
};

}  // namespace models
}  // namespace polrad
