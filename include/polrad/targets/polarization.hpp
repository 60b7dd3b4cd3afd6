#pragma once

#include <cmath>
#include <concepts>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>

namespace polrad {

/// The target's spin axis, a unit vector in its rest frame.
struct spin_direction {
  double longitudinal = 1;  ///< along the lepton beam
  double transverse = 0;    ///< in the scattering plane, on the side of the scattered lepton
  double normal = 0;        ///< along k₁ × k₂
};

/// A policy that gives the spin axis.
template <class P>
concept oriented_polarization = requires(const P& polarization) {
  { polarization.direction() } -> std::same_as<spin_direction>;
};

/// Computes the unpolarized part alone, whatever the target's spin.
struct unpolarized {};

template <class P>
concept polarization_policy = oriented_polarization<P> || std::same_as<P, unpolarized>;

struct longitudinal {
  static constexpr spin_direction direction() { return {1, 0, 0}; }
};

struct transverse {
  static constexpr spin_direction direction() { return {0, 1, 0}; }
};

/// The vector part vanishes for this axis; the tensor part does not.
struct normal {
  static constexpr spin_direction direction() { return {0, 0, 1}; }
};

/// Any axis, chosen at run time.
class oblique {
 public:
  /// `polar` is the angle to the lepton beam and `azimuth` the angle about it, from the scattered
  /// lepton's side towards the normal. Both are in radians.
  oblique(double polar, double azimuth)
      : direction_{std::cos(polar), std::sin(polar) * std::cos(azimuth),
                   std::sin(polar) * std::sin(azimuth)} {}

  template <oriented_polarization Other>
  explicit oblique(const Other& other) : direction_(other.direction()) {}

  spin_direction direction() const { return direction_; }

 private:
  spin_direction direction_;
};

namespace detail {

/// The policy's axis, which must be a unit vector. An unpolarized target needs none; it gets any.
template <polarization_policy Polarization>
spin_direction axis_of(const Polarization& polarization) {
  if constexpr (oriented_polarization<Polarization>) {
    const spin_direction axis = polarization.direction();
    const double length = std::hypot(axis.longitudinal, axis.transverse, axis.normal);
    if (!(std::abs(length - 1) < 1e-9)) {
      throw argument_error("the spin direction must be a unit vector; its length is " +
                           text(length, 12));
    }
    return axis;
  } else {
    return {};
  }
}

}  // namespace detail
}  // namespace polrad
