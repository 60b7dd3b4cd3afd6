#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include <polrad/core/errors.hpp>
#include <polrad/core/estimate.hpp>
#include <polrad/core/parts.hpp>
#include <polrad/core/warning.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad {
namespace detail {

inline estimate ratio(const estimate& numerator, const estimate& denominator) {
  const double value = numerator.value / denominator.value;
  if (!is_finite(value)) {
    throw model_error("the unpolarized cross section is zero, so no ratio to it exists");
  }
  return {value,
          (numerator.error + std::abs(value) * denominator.error) / std::abs(denominator.value)};
}

/// −p/u
template <part... Kinds>
estimate asymmetry_of(const parts<estimate, Kinds...>& sigma) {
  return ratio(estimate{} - sigma.vector(), sigma.unpolarized());
}

}  // namespace detail

/// The leading logarithms of order α², each complete and not exponentiated.
template <class Parts>
struct second_order_terms {
  /// The inelastic channel.
  Parts two_photons{};          ///< real and virtual
  Parts vacuum_polarization{};  ///< squared, and with one photon
  Parts
      singlet_pairs{};  ///< the detected lepton belongs to a pair; zero if the options leave it out
  Parts nonsinglet_pairs{};  ///< a pair is radiated; with its soft and virtual partner

  /// A further photon and vacuum polarization in the other two tails.
  Parts elastic{};
  Parts quasielastic{};

  Parts inelastic() const {
    return two_photons + vacuum_polarization + singlet_pairs + nonsinglet_pairs;
  }
  Parts total() const { return inelastic() + elastic + quasielastic; }
};

/// The observed cross section by what becomes of the target, with or without a photon.
template <class Parts>
struct observed_channels {
  Parts inelastic{};
  Parts quasielastic{};
  Parts elastic{};

  Parts total() const { return inelastic + elastic + quasielastic; }

  friend observed_channels operator+(const observed_channels& a, const observed_channels& b) {
    return {a.inelastic + b.inelastic, a.quasielastic + b.quasielastic, a.elastic + b.elastic};
  }
};

/// Every contribution to d²σ/dxdy at one point, in nb per nucleon. `Parts` is a `parts<estimate,
/// …>`.
template <class Parts>
struct inclusive_result {
  Parts born;

  /// The lowest order, not exponentiated.
  Parts virtual_and_soft;  ///< (α/π) δ_v σ₀ and the anomalous magnetic moment
  Parts inelastic;         ///< σ_F^in, eq. (13)
  Parts elastic;           ///< eq. (18)
  Parts quasielastic;      ///< eq. (20)

  /// Only with the policy `second_order`.
  std::optional<second_order_terms<Parts>> second_order;

  /// Everything that the options ask for.
  Parts observed;

  /// D, with which a longitudinal target's Born asymmetry is D g₁/F₁ if g₂ = 0.
  double depolarization = 0;

  std::vector<warning> warnings;

  /// The share of `born` from a quasi-elastic peak of finite width.
  Parts born_quasielastic{};

  /// They add up to `observed`.
  observed_channels<Parts> channels{};

  /// observed/born of the unpolarized part.
  estimate rc_factor() const { return detail::ratio(observed.unpolarized(), born.unpolarized()); }

  /// −p/u: positive where antiparallel spins scatter more.
  estimate born_asymmetry() const { return detail::asymmetry_of(born); }
  estimate observed_asymmetry() const { return detail::asymmetry_of(observed); }
};

}  // namespace polrad
