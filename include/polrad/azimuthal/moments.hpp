/// The harmonics of a cross section in φ_h and φ_S.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/inclusive/result.hpp>
#include <polrad/models/azimuthal/functions.hpp>

namespace polrad {

/// The term sin or cos of (`hadron` φ_h + `spin` φ_S), with the polarizations that begin its name.
/// Those of the target are S_L, which is against q, and S_T across q.
struct modulation {
  std::string_view name;
  int hadron;
  int spin;

  constexpr bool has_beam_spin() const { return name[0] == 'l'; }
  constexpr bool has_target_spin() const { return name[1] != 'u'; }
  constexpr bool is_sine() const { return has_beam_spin() != has_target_spin(); }
};

/// The 16 of the Born term, then the 8 nearest that only radiation makes.
inline constexpr std::array<modulation, 24> modulations{{{"uu", 0, 0},
                                                         {"uu_cos_h", 1, 0},
                                                         {"uu_cos_2h", 2, 0},
                                                         {"lu_sin_h", 1, 0},
                                                         {"ul_sin_h", 1, 0},
                                                         {"ul_sin_2h", 2, 0},
                                                         {"ll", 0, 0},
                                                         {"ll_cos_h", 1, 0},
                                                         {"ut_sin_h_minus_s", 1, -1},
                                                         {"ut_sin_h_plus_s", 1, 1},
                                                         {"ut_sin_3h_minus_s", 3, -1},
                                                         {"ut_sin_s", 0, 1},
                                                         {"ut_sin_2h_minus_s", 2, -1},
                                                         {"lt_cos_h_minus_s", 1, -1},
                                                         {"lt_cos_s", 0, 1},
                                                         {"lt_cos_2h_minus_s", 2, -1},
                                                         {"uu_cos_3h", 3, 0},
                                                         {"lu_sin_2h", 2, 0},
                                                         {"ul_sin_3h", 3, 0},
                                                         {"ll_cos_2h", 2, 0},
                                                         {"ut_sin_2h_plus_s", 2, 1},
                                                         {"ut_sin_4h_minus_s", 4, -1},
                                                         {"lt_cos_h_plus_s", 1, 1},
                                                         {"lt_cos_3h_minus_s", 3, -1}}};

/// For each structure function, the place in `modulations` of its Born term.
inline constexpr std::array<std::size_t, 18> modulation_of_function{
    0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 8, 9, 10, 11, 12, 13, 14, 15};

/// The factor of each of the `modulations` in the cross section, in nb/GeV².
struct moment_values : std::array<estimate, modulations.size()> {
  /// Throws `argument_error` for an unknown name.
  const estimate& of(std::string_view name) const {
    for (std::size_t k = 0; k < modulations.size(); ++k) {
      if (modulations[k].name == name) return (*this)[k];
    }
    throw argument_error("there is no azimuthal moment '" + std::string(name) + "'");
  }

  /// A moment over that of `uu`: 2⟨sin(…)⟩ or 2⟨cos(…)⟩, with its factor of ε.
  estimate asymmetry(std::string_view name) const { return detail::ratio(of(name), front()); }
};

struct azimuthal_moments {
  moment_values born;
  moment_values observed;
  double missing_mass = 0;  ///< GeV
  std::vector<warning> warnings;
};

/// How radiation mixes the moments. `observed` is the sum of the 18 `observed_from` and
/// `exclusive`.
struct azimuthal_mixing : azimuthal_moments {
  std::array<estimate, 18> born_from;  ///< each function's share of its own Born moment
  std::array<moment_values, 18> observed_from;
  moment_values exclusive;  ///< what its model gives

  /// An observed moment per unit of a function's Born moment, for the model's shape of that
  /// function. Empty where that is zero.
  std::optional<estimate> matrix(std::size_t moment, std::size_t function) const {
    if (born_from.at(function).value == 0) return std::nullopt;
    return detail::ratio(observed_from[function].at(moment), born_from[function]);
  }
};

}  // namespace polrad
