#pragma once

#include <polrad/models/grids/detail/continuation.hpp>
#include <polrad/models/partons/grv94.hpp>

namespace polrad {
namespace detail {

/// Kumano's set 2, with a tensor-polarized sea, at Q² = 2.5 GeV².
struct kumano_b1 : formula<kumano_b1> {
  template <number T>
  static T evaluate(const T& x, const T& /*q2*/) {
    using namespace math;
    const grv::terms94<T, double> p(x, 2.5);
    const T weight_over_x = 0.221 * exp((1 - 0.648) * p.at.l) * (1 - x) * (0.221 - x);
    return 1.0 / 36 * weight_over_x *
           (5 * (p.up_valence() + p.down_valence()) + 8 * 3.20 * (p.sea_sum() + p.strange()));
  }
};

}  // namespace detail

namespace models {

/// The deuteron's b₁ per nucleon: Kumano's fit to the HERMES data, with his parameters but with
/// GRV94 in place of his MSTW partons. It does not depend on Q² above 0.5 GeV², where the data
/// start, and tends to a finite value for real photons.
class b1_hermes : public detail::continued<detail::kumano_b1> {
 public:
  b1_hermes()
      : continued({}, detail::photon_limit::like_f1, {.q2 = {.low = 0.5}},
                  {.name = "hermes",
                   .citation = "Kumano, Phys. Rev. D82 (2010) 017501, set 2, on GRV94 partons; "
                               "data of HERMES, Phys. Rev. Lett. 95 (2005) 242001",
                   .x_range = {0.01, 0.5},
                   .q2_range = {.low = 0.5},
                   .z = 1,
                   .a = 2}) {}
};

}  // namespace models
}  // namespace polrad
