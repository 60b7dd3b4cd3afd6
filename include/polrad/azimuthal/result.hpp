#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include <polrad/inclusive/result.hpp>
#include <polrad/targets/polarization.hpp>

namespace polrad {

/// The eight parts of a cross section. The first letter is the beam: unpolarized, or the factor of
/// its helicity. The second is the target: unpolarized, or the factor of its spin along the axis
/// `longitudinal`, `transverse` or `normal`.
template <class T>
struct azimuthal_parts {
  T uu{}, ul{}, ut{}, un{}, lu{}, ll{}, lt{}, ln{};

  static constexpr std::size_t size() { return 8; }
  T& operator[](std::size_t k) { return *std::array{&uu, &ul, &ut, &un, &lu, &ll, &lt, &ln}[k]; }
  const T& operator[](std::size_t k) const {
    return *std::array{&uu, &ul, &ut, &un, &lu, &ll, &lt, &ln}[k];
  }

  /// The cross section for these degrees of polarization, with the target's spin along `axis`.
  template <oriented_polarization Polarization = longitudinal>
  T at(double beam, double target, const Polarization& axis = {}) const {
    const spin_direction s = detail::axis_of(axis);
    return uu + beam * lu +
           target * (s.longitudinal * (ul + beam * ll) + s.transverse * (ut + beam * lt) +
                     s.normal * (un + beam * ln));
  }
};

inline constexpr std::array<std::string_view, 8> azimuthal_part_names{"uu", "ul", "ut", "un",
                                                                      "lu", "ll", "lt", "ln"};

/// Every contribution to dσ/(dx dy dz dpT² dφ_h dψ), in nb/GeV² per nucleon. ψ is the scattered
/// lepton's azimuth about the beam.
struct azimuthal_result {
  azimuthal_parts<estimate> born;

  /// The lowest order, not exponentiated.
  azimuthal_parts<estimate> virtual_and_soft;  ///< (α/π)(δ_VR + δ_vac)σ₀ + `anomalous`
  azimuthal_parts<estimate> anomalous;         ///< from the lepton's anomalous magnetic moment
  azimuthal_parts<estimate> inelastic;         ///< the continuum's tail, less its soft limit

  /// A part is empty if no model gives it, and zero if no such tail exists.
  azimuthal_parts<std::optional<estimate>> exclusive;

  /// Everything that the options ask for, and that the models give.
  azimuthal_parts<estimate> observed;

  double missing_mass = 0;  ///< of the point, in GeV
  std::vector<warning> warnings;

  /// observed/born of the unpolarized part.
  estimate rc_factor() const { return detail::ratio(observed.uu, born.uu); }
};

}  // namespace polrad
