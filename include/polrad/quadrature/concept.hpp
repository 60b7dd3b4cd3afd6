#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <tuple>

#include <polrad/core/detail/cpp20.hpp>

namespace polrad {
namespace detail {

template <class Q>
inline constexpr std::size_t node_count = std::tuple_size_v<decltype(Q::nodes())>;

}  // namespace detail

/// A quadrature policy: a rule on [−1, 1], and into how many equal panels to divide each piece of
/// an integral. `Q::degree` is the highest degree of the polynomials that the rule integrates
/// exactly. The library estimates the error from the values at the same nodes, which takes at least
/// five of them. A policy with a member `max_splits` is refined until it meets the tolerance.
template <class Q>
concept quadrature_policy = std::copyable<Q> && requires(const Q& quadrature) {
  Q::nodes();
  { Q::nodes() } -> std::same_as<std::array<double, detail::node_count<Q>>>;
  { Q::weights() } -> std::same_as<std::array<double, detail::node_count<Q>>>;
  requires detail::node_count<Q>
  >= 5;
  requires Q::degree >= 3;
  { quadrature.panels } -> std::convertible_to<int>;
};

}  // namespace polrad
