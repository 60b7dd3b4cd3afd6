// Finite numbers in FORTRAN's fixed-width fields. Where FORTRAN would fill a field with asterisks,
// these give up digits instead, and they never write a negative zero.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <string>

namespace polrad::cli::legacy {

inline std::string right_aligned(const std::string& text, int width) {
  const std::ptrdiff_t missing = std::max<std::ptrdiff_t>(0, width - std::ssize(text));
  return std::string(static_cast<std::size_t>(missing), ' ') + text;
}

inline std::string digits_of(double value, std::chars_format format, int precision) {
  std::array<char, 400> text{};
  char* const begin = text.data();
  return {begin, std::to_chars(begin, begin + text.size(), value, format, precision).ptr};
}

/// Fw.d.
inline std::string f_field(double value, int width, int decimals) {
  for (; decimals >= 0; --decimals) {
    std::string text = digits_of(value, std::chars_format::fixed, decimals);
    if (text.find_first_not_of("-0.") == std::string::npos) std::erase(text, '-');
    if (decimals == 0) text += '.';
    if (std::ssize(text) > width && std::abs(value) < 1 && text.find("0.") <= 1)
      text.erase(text.find("0."), 1);
    if (std::ssize(text) <= width) return right_aligned(text, width);
  }
  // With a point, or FORTRAN would read it back with the implied decimals.
  std::string text = digits_of(value, std::chars_format::scientific, std::max(0, width - 7));
  if (text.find('.') == std::string::npos) text.insert(text.find('e'), ".");
  return right_aligned(text, width);
}

/// The exponent e of a value 0.ddd × 10^e that is rounded to so many digits.
inline int exponent_of(double value, int digits) {
  if (value == 0) return 0;
  const std::string text = digits_of(value, std::chars_format::scientific, digits - 1);
  return std::stoi(text.substr(text.find('e') + 1)) + 1;
}

/// Ew.d. Below 1e-99 it writes 0, because only FORTRAN reads its form of a longer exponent.
inline std::string e_field(double value, int width, int digits) {
  if (std::abs(value) < 1e-99) value = 0;
  std::string mantissa = digits_of(std::abs(value), std::chars_format::scientific, digits - 1);
  mantissa.erase(mantissa.find('e'));
  std::erase(mantissa, '.');
  const int exponent = exponent_of(value, digits);
  std::string text = "." + mantissa + (exponent < 0 ? "E-" : "E+") +
                     (std::abs(exponent) < 10 ? "0" : "") + std::to_string(std::abs(exponent));
  const std::string sign = value < 0 ? "-" : "";
  if (std::ssize(sign) + std::ssize(text) < width) text.insert(0, "0");
  return right_aligned(sign + text, width);
}

/// Gw.d: without an exponent, and with four blanks in its place, from 0.1 to 10^d.
inline std::string g_field(double value, int width, int digits) {
  if (std::abs(value) < 1e-99) return f_field(0, width - 4, digits - 1) + "    ";
  const int exponent = exponent_of(value, digits);
  if (exponent < 0 || exponent > digits) return e_field(value, width, digits);
  return f_field(value, width - 4, digits - exponent) + "    ";
}

}  // namespace polrad::cli::legacy
