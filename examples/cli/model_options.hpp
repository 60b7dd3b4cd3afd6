// The options that choose models. Free of the physics headers, which are slow to compile.
#pragma once

#include <array>
#include <string_view>

namespace polrad::cli {

struct model_option {
  std::string_view name;
  std::string_view meaning;
  /// Why it suits only some targets, if it does.
  std::string_view restriction{};
};

inline constexpr model_option set_option{"--models", "The set of models"};

inline constexpr std::string_view needs_spin = "the target is treated as unpolarized";
inline constexpr std::string_view needs_nucleus = "a proton has no quasi-elastic tail";

/// Applied to the set in this order, so that the more specific option wins.
inline constexpr std::array<model_option, 11> replacing_options{
    {{"--partons", "Parton densities, and F2 from them"},
     {"--helicities", "Helicity densities, and g1 from them", needs_spin},
     {"--table", "Your own structure functions in x and Q2"},
     {"--f2", "The structure function F2"},
     {"--r", "R = sigma_L/sigma_T"},
     {"--g1", "The structure function g1, or A1 = g1/F1", needs_spin},
     {"--g2", "The structure function g2", needs_spin},
     {"--b1", "The structure function b1", "only a polarized target of spin 1 has b1"},
     {"--form-factors", "Elastic form factors of the whole target"},
     {"--nucleon-form-factors", "Form factors of the nucleons in a nucleus", needs_nucleus},
     {"--quasielastic", "Shape of the quasi-elastic peak", needs_nucleus}}};

}  // namespace polrad::cli
