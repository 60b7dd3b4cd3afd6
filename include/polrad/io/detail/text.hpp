#pragma once

#include <array>
#include <charconv>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include <polrad/core/detail/cpp20.hpp>

namespace polrad::detail {

/// Spaces that word processors, web pages and concatenated files leave behind, in UTF-8: the
/// no-break, thin, narrow and zero-width spaces, and the byte-order mark.
inline constexpr std::string_view unicode_spaces[] = {"\xC2\xA0", "\xE2\x80\x89", "\xE2\x80\xAF",
                                                      "\xE2\x80\x8B", "\xEF\xBB\xBF"};

constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Includes the form feed of printer output and the Ctrl-Z that ends DOS files.
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r') || c == '\x1A'; }

/// Length in bytes of the space that `text` starts with, or 0.
constexpr std::size_t leading_space(std::string_view text) {
  if (text.empty()) return 0;
  if (is_ascii(text.front())) return is_space(text.front()) ? 1 : 0;
  for (const std::string_view space : unicode_spaces) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

/// Length in bytes of the space that `text` ends with, or 0.
constexpr std::size_t trailing_space(std::string_view text) {
  if (text.empty()) return 0;
  if (is_ascii(text.back())) return is_space(text.back()) ? 1 : 0;
  for (const std::string_view space : unicode_spaces) {
    if (text.ends_with(space)) return space.size();
  }
  return 0;
}

constexpr std::string_view trim(std::string_view text) {
  while (const std::size_t size = leading_space(text)) text.remove_prefix(size);
  while (const std::size_t size = trailing_space(text)) text.remove_suffix(size);
  return text;
}

/// The shortest text that reads back as the same number.
inline std::string exact_text(double value) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

inline std::string lower_case(std::string_view text) {
  std::string lowered(text);
  for (char& c : lowered) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lowered;
}

/// Replaces each sign with which a spreadsheet would start a formula after a separator.
inline std::string without_formulas(std::string text) {
  char before = 0;  // spaces aside
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    const bool sign = (c == '+' || c == '-') && i > 0 && text[i - 1] == before;
    if ((before == ',' || before == ';') && (c == '=' || c == '@' || sign)) text[i] = '?';
    if (!is_space(c)) before = c;
  }
  return text;
}

/// The user's text as a message may show it: short, printable ASCII, in single quotes.
inline std::string excerpt(std::string_view text, std::size_t longest = 32) {
  std::string shown = "'";
  for (const char c : text.substr(0, longest)) shown += c >= ' ' && c <= '~' ? c : '?';
  return without_formulas(std::move(shown)) + (text.size() > longest ? "...'" : "'");
}

}  // namespace polrad::detail
