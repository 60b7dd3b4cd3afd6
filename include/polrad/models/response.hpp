#pragma once

#include <array>
#include <concepts>
#include <functional>
#include <utility>

#include <polrad/models/detail/call.hpp>
#include <polrad/models/model.hpp>

namespace polrad {

/// The shape of the quasi-elastic peak: ρ(ν, Q²) in GeV⁻¹ at the energy transfer ν, called like an
/// `x_q2_model` with ν in place of x. Its integral over ν is the suppression S(Q²). `support(q2)`
/// gives the range of ν outside which it is zero, and an optional `kink(q2)` one ν inside to split
/// at.
template <class M>
concept response_model = x_q2_model<M> && requires(const M& source, double q2) {
  { source.support(q2) } -> std::convertible_to<interval>;
};

/// A peak at one ν and Q², with what the nucleons' motion across q adds to F₁ and F₂.
template <number T>
struct peak_shape {
  T density;  ///< ρ in GeV⁻¹
  T motion;   ///< the mean squared momentum across q, over M²
};

/// A `response_model` that gives both. Its peak is part of the Born cross section.
template <class M>
concept moving_response_model = response_model<M> && requires(const M& source, const batch& at) {
  { source.shape(at, at) } -> std::same_as<peak_shape<batch>>;
};

namespace detail {

/// Any `response_model`, or none.
struct any_response {
  template <response_model Model>
  static any_response of(const Model& source) {
    any_response erased{[source](const batch& nu, const batch& q2) { return call(source, nu, q2); },
                        [source](double q2) -> std::array<double, 3> {
                          const interval support = source.support(q2);
                          if constexpr (requires { source.kink(q2); }) {
                            return {support.low, source.kink(q2), support.high};
                          } else {
                            return {support.low, support.high, support.high};
                          }
                        }};
    if constexpr (moving_response_model<Model>)
      erased.shape = [source](const batch& nu, const batch& q2) { return source.shape(nu, q2); };
    return erased;
  }
  static any_response of(const any_response& source) { return source; }

  bool is_empty_model() const { return !evaluate; }

  std::function<batch(const batch&, const batch&)> evaluate;
  /// The lower end of the support, the kink and the upper end.
  std::function<std::array<double, 3>(double)> edges;
  /// Only of a `moving_response_model`.
  std::function<peak_shape<batch>(const batch&, const batch&)> shape{};
};

}  // namespace detail
}  // namespace polrad
