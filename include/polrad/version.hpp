// The library's version. CMake reads the three numbers from this file.
#pragma once

#include <string_view>

#define POLRAD_VERSION_MAJOR 1
#define POLRAD_VERSION_MINOR 1
#define POLRAD_VERSION_PATCH 0

#define POLRAD_DETAIL_QUOTE(text) #text
#define POLRAD_DETAIL_DOTTED(a, b, c) \
  POLRAD_DETAIL_QUOTE(a) "." POLRAD_DETAIL_QUOTE(b) "." POLRAD_DETAIL_QUOTE(c)

namespace polrad {

/// The version as "major.minor.patch".
inline constexpr std::string_view version =
    POLRAD_DETAIL_DOTTED(POLRAD_VERSION_MAJOR, POLRAD_VERSION_MINOR, POLRAD_VERSION_PATCH);

}  // namespace polrad

#undef POLRAD_DETAIL_DOTTED
#undef POLRAD_DETAIL_QUOTE
