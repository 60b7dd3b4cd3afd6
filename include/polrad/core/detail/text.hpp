#pragma once

#include <array>
#include <charconv>
#include <string>

#include <polrad/core/detail/cpp20.hpp>

namespace polrad::detail {

/// A number for a message, whatever the locale.
[[gnu::cold]] inline std::string text(double value, int digits = 7) {
  std::array<char, 32> buffer{};
  char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                            std::chars_format::general, digits)
                  .ptr;
  return {buffer.data(), end};
}

}  // namespace polrad::detail
