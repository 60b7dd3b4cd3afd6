#pragma once

#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string_view>
#include <system_error>

#include <polrad/io/detail/text.hpp>

namespace polrad::detail {

/// Reads all of `text` as a finite number, whatever the locale. Also takes a leading +, the minus
/// sign and en dash of Unicode, FORTRAN's exponent letter D, and a comma as the decimal mark.
/// Where a comma may group thousands instead, ask `may_group_thousands`.
inline std::optional<double> parse_number(std::string_view text) {
  const auto read = [](const char* begin, const char* end) -> std::optional<double> {
    double value = 0;
    const auto [stop, fault] = std::from_chars(begin, end, value);
    if (fault != std::errc{} || stop != end || !std::isfinite(value)) return std::nullopt;
    return value;
  };
  if (text.empty()) return std::nullopt;
  if (const auto plain = read(text.data(), text.data() + text.size())) return plain;

  std::array<char, 128> spelled;
  if (text.size() > spelled.size()) return std::nullopt;
  const bool plus = text.front() == '+';
  if (plus) text.remove_prefix(1);
  std::size_t size = 0;
  while (!text.empty()) {
    const bool minus = text.starts_with("\xE2\x88\x92") || text.starts_with("\xE2\x80\x93");
    const char c = minus ? '-' : text.front();
    spelled[size++] = c == ',' ? '.' : c == 'd' || c == 'D' ? 'e' : c;
    text.remove_prefix(minus ? 3 : 1);
  }
  if (size == 0 || (plus && spelled[0] == '-')) return std::nullopt;
  return read(spelled.data(), spelled.data() + size);
}

/// The point or comma in a number, or 0 if it has neither.
constexpr char decimal_mark(std::string_view number) {
  for (const char c : number) {
    if (c == '.' || c == ',') return c;
  }
  return 0;
}

/// Whether the mark in a number could as well group thousands: true for 1,234 and 27.600, false
/// for 0,234 and 1,23.
constexpr bool may_group_thousands(std::string_view number) {
  if (number.size() < 5) return false;
  const std::size_t mark = number.size() - 4;
  if (number[mark] != '.' && number[mark] != ',') return false;
  std::size_t first = mark;
  while (first > 0 && is_digit(number[first - 1])) --first;
  return first < mark && mark - first <= 3 && number[first] != '0' && is_digit(number[mark + 1]) &&
         is_digit(number[mark + 2]) && is_digit(number[mark + 3]);
}

}  // namespace polrad::detail
