#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cstddef>
#include <cstdlib>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>

#include <polrad/io/detail/text.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad::detail {

/// `read_decimal` for a standard library without `from_chars` for `double`. `strtod` rounds
/// correctly, and is given no decimal mark, which is what it would take from the locale.
inline std::optional<double> read_decimal_with_strtod(std::string_view text) {
  const auto take = [&text](std::string_view any) {
    const bool found = !text.empty() && any.find(text.front()) != std::string_view::npos;
    if (found) text.remove_prefix(1);
    return found;
  };
  const auto take_digits = [&text] {
    std::size_t count = 0;
    while (count < text.size() && is_digit(text[count])) ++count;
    const std::string_view digits = text.substr(0, count);
    text.remove_prefix(count);
    return digits;
  };

  const bool negative = take("-");
  std::string digits(take_digits());
  const std::string_view fraction = take(".") ? take_digits() : std::string_view{};
  digits += fraction;
  long long exponent = 0;
  if (take("eE")) {
    const bool down = text.starts_with('-');
    take("+-");
    const std::string_view power = take_digits();
    if (power.empty()) return std::nullopt;
    constexpr long long beyond_any = 1'000'000'000'000;
    for (const char c : power) exponent = std::min(10 * exponent + (c - '0'), beyond_any);
    if (down) exponent = -exponent;
  }
  if (digits.empty() || !text.empty()) return std::nullopt;

  const bool zero = digits.find_first_not_of('0') == std::string::npos;
  digits += 'e';
  digits += std::to_string(exponent - std::ssize(fraction));
  const double value = std::strtod(digits.c_str(), nullptr);
  if (!is_finite(value) || (value == 0 && !zero)) return std::nullopt;
  return negative ? -value : value;
}

/// All of `text` as a decimal in C's notation, correctly rounded, if a `double` can hold it.
inline std::optional<double> read_decimal(std::string_view text) {
  // libc++ has the function from version 20 on, but does not announce it in the standard's macro.
#if defined(__cpp_lib_to_chars) || (defined(_LIBCPP_AVAILABILITY_HAS_FROM_CHARS_FLOATING_POINT) && \
                                    _LIBCPP_AVAILABILITY_HAS_FROM_CHARS_FLOATING_POINT)
  double value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, fault] = std::from_chars(text.data(), end, value);
  if (fault != std::errc{} || stop != end || !is_finite(value)) return std::nullopt;
  return value;
#else
  return read_decimal_with_strtod(text);
#endif
}

/// Reads all of `text` as a finite number, whatever the locale. Also takes a leading +, the minus
/// sign and en dash of Unicode, FORTRAN's exponent letter D, and a comma as the decimal mark.
/// Where a comma may group thousands instead, ask `may_group_thousands`.
inline std::optional<double> parse_number(std::string_view text) {
  if (text.empty()) return std::nullopt;
  if (const auto plain = read_decimal(text)) return plain;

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
  return read_decimal({spelled.data(), size});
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
