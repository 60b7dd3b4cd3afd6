#pragma once

#include <cstddef>
#include <type_traits>

#include <polrad/inclusive/result.hpp>

namespace polrad {
namespace detail {

/// The parts of photon exchange, and the single-spin parts.
template <std::size_t Rank>
using electroweak_parts =
    std::conditional_t<Rank == 0, parts<estimate, part::unpolarized, part::beam_spin>,
                       std::conditional_t<Rank == 1,
                                          parts<estimate, part::unpolarized, part::vector,
                                                part::beam_spin, part::target_spin>,
                                          parts<estimate, part::unpolarized, part::vector,
                                                part::tensor, part::beam_spin, part::target_spin>>>;

}  // namespace detail

/// Every contribution to d²σ/dxdy with photon and Z exchange, in nb per nucleon. `born`,
/// `virtual_and_soft`, `inelastic` and `second_order` include their Z terms.
template <class Parts>
struct electroweak_result : inclusive_result<Parts> {
  Parts z_exchange;  ///< the γZ and ZZ terms of `born`

  /// The further corrections of order α, not exponentiated.
  Parts self_energy;    ///< beyond the photon's vacuum polarization in `virtual_and_soft`
  Parts lepton_vertex;  ///< with a Z or a W
  Parts quark_vertex;   ///< with a Z or a W
  Parts weak_boxes;     ///< ZZ and WW
  Parts interference;   ///< of the lepton's and the quark's photons, with the γγ and γZ boxes
  Parts quark_line;     ///< the quark's real and virtual photons

  /// l/u = (σ₊ − σ₋)/(σ₊ + σ₋) in the beam's helicity.
  estimate born_beam_asymmetry() const {
    return detail::ratio(this->born.beam_spin(), this->born.unpolarized());
  }
  estimate observed_beam_asymmetry() const {
    return detail::ratio(this->observed.beam_spin(), this->observed.unpolarized());
  }

  /// t/u, the same in the target's spin along the lepton beam.
  estimate born_target_asymmetry() const {
    return detail::ratio(this->born.target_spin(), this->born.unpolarized());
  }
  estimate observed_target_asymmetry() const {
    return detail::ratio(this->observed.target_spin(), this->observed.unpolarized());
  }
};

}  // namespace polrad
