/// The variables of a detected hadron, as columns, options and members of a point.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/point.hpp>

namespace polrad::detail::by_name {

struct hadron_variable {
  const char* column;
  const char* option;
  std::optional<double> runtime::point::*member;

  bool is_z() const { return member == &runtime::point::z; }

  /// The values that the options give; for z, they may be its lower limit.
  std::vector<double> listed(const runtime::configuration& options) const {
    return options.numbers(is_z() && options.given("z-min") ? "z-min" : option);
  }

  std::string options_in_words() const {
    return is_z() ? "--z or --z-min" : std::string("--") + option;
  }
};

inline constexpr std::array<hadron_variable, 3> hadron_variables{
    {{"z", "z", &runtime::point::z},
     {"pT", "pt", &runtime::point::pt},
     {"phi_h", "phi", &runtime::point::phi}}};

inline bool wants_moments(const runtime::configuration& options) {
  return options.flag("moments") || options.flag("mixing");
}

/// Those that a point needs with these options.
inline std::span<const hadron_variable> hadron_variables_of(const runtime::configuration& options) {
  if (!options.has("z")) return {};
  const std::size_t azimuthal = wants_moments(options) ? 2 : 3;
  return {hadron_variables.data(), options.flag("azimuthal") ? azimuthal : 1};
}

}  // namespace polrad::detail::by_name
