#pragma once

#include <cstddef>

#include <polrad/inclusive/calculator.hpp>
#include <polrad/inclusive/detail/approximate/tails.hpp>
#include <polrad/inclusive/detail/second_order/terms.hpp>

/// The choices of method and order, for `with` of a calculator. They do not change its type, and
/// only those that a program names are compiled.
namespace polrad {

/// The tails exact in both masses, §2.1.2. This is the default.
class exact : public detail::method {
  template <std::size_t Rank>
  friend void choose(exact /*tag*/, detail::scheme<Rank>& scheme) {
    scheme.approximate.reset();
  }
};

/// The tails for m², M² ≪ S, X, Q², §2.1.3; the elastic ones by their t-peak alone.
class ultrarelativistic : public detail::method {
  template <std::size_t Rank>
  friend void choose(ultrarelativistic /*tag*/, detail::scheme<Rank>& scheme) {
    scheme.approximate = detail::approximate_tails<Rank>();
  }
};

/// Corrections of order α. This is the default.
class first_order : public detail::method {
  template <std::size_t Rank>
  friend void choose(first_order /*tag*/, detail::scheme<Rank>& scheme) {
    scheme.second_order = nullptr;
  }
};

/// The leading logarithms of order α² as well, §2.1.4.
class second_order : public detail::method {
  template <std::size_t Rank>
  friend void choose(second_order /*tag*/, detail::scheme<Rank>& scheme) {
    scheme.second_order = detail::all_second_order<Rank>;
  }
};

}  // namespace polrad
