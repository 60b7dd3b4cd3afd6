#pragma once

#include <cmath>

#include <polrad/models/grids/detail/continuation.hpp>
#include <polrad/models/partons/grv94.hpp>

namespace polrad {
namespace detail {

/// β d/dx[x² dG/dx] per nucleon, with G = x(F₁ᵖ + F₁ⁿ) from GRV94 at Q² = 10 GeV².
///
/// The article's eqs. (2) and (5) have F₁ in place of xF₁, but only xF₁ gives the curve of its
/// Fig. 2. It states no β; this one matches the height of that curve.
struct convolution_b1 : formula<convolution_b1> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    constexpr double beta = -2.3e-4;
    // In u = ln x the derivative is G′ + G″. This step leaves an error below 1e-5 of the peak.
    constexpr double step = 5e-4;
    const T below = momentum<T>(x * std::exp(-step));
    const T above = momentum<T>(x * std::exp(step));
    return beta / 2 *
           (0.5 / step * (above - below) + 1 / (step * step) * (above + below - 2 * momentum(x)));
  }

 private:
  template <number T>
  static T momentum(const T& x) {
    const grv::terms94<T, double> p(x, 10);
    return 5.0 / 18 * (p.up_valence() + p.down_valence() + 2 * p.sea_sum()) + 2.0 / 9 * p.strange();
  }
};

}  // namespace detail

namespace models {

/// The deuteron's b₁ per nucleon from the D state of its nucleons, of order 1e-4. It does not
/// depend on Q² above 0.5 GeV², and tends to a finite value for real photons.
class b1_khan_hoodbhoy : public detail::continued<detail::convolution_b1> {
 public:
  b1_khan_hoodbhoy()
      : continued(
            {}, detail::photon_limit::like_f1, {.q2 = {.low = 0.5}},
            {.name = "khan-hoodbhoy",
             .citation = "Khan and Hoodbhoy, Phys. Rev. C44 (1991) 1219, on GRV94 partons and "
                         "scaled to their Fig. 2",
             .q2_range = {.low = 0.5},
             .z = 1,
             .a = 2}) {}
};

}  // namespace models
}  // namespace polrad
