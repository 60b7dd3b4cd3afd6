#pragma once

#include <type_traits>
#include <vector>

#include <polrad/inclusive/result.hpp>

namespace polrad {

/// Every contribution to d³σ/dxdydz, or to the integral that the point asks for, in nb per nucleon.
/// `Parts` holds u, or u and p.
template <class Parts>
struct semi_inclusive_result {
  Parts born;  ///< with Z exchange, if the options ask for it

  /// The lowest order, not exponentiated, eq. (74).
  Parts virtual_and_soft;  ///< (α/π)(δ_VR + δ_vac) σ₀
  Parts inelastic;         ///< σ_R^F, eq. (77)

  /// Everything that the options ask for.
  Parts observed;

  /// The γZ and ZZ terms of `born` and `observed`, and the single-spin parts that only they have.
  std::conditional_t<
      Parts::has(part::vector),
      parts<estimate, part::unpolarized, part::vector, part::beam_spin, part::target_spin>,
      parts<estimate, part::unpolarized, part::beam_spin>>
      z_exchange;

  std::vector<warning> warnings;

  /// observed/born of the unpolarized part.
  estimate rc_factor() const { return detail::ratio(observed.unpolarized(), born.unpolarized()); }

  /// −p/u: positive where antiparallel spins scatter more.
  estimate born_asymmetry() const { return detail::asymmetry_of(born); }
  estimate observed_asymmetry() const { return detail::asymmetry_of(observed); }

  /// The ratio of this unpolarized yield to another. With π⁻ here and π⁺ there it is r(z).
  estimate born_ratio_to(const semi_inclusive_result& other) const {
    return detail::ratio(born.unpolarized(), other.born.unpolarized());
  }
  estimate observed_ratio_to(const semi_inclusive_result& other) const {
    return detail::ratio(observed.unpolarized(), other.observed.unpolarized());
  }
};

}  // namespace polrad
