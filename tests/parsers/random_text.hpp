// Seeded numbers, encodings and damage for the property tests.
#pragma once

#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <random>
#include <string>
#include <string_view>

namespace polrad::test {

/// Uses no distribution of the standard library, so a seed draws the same cases everywhere.
class random_text {
 public:
  explicit random_text(std::uint64_t seed) : engine_(seed) {}

  std::size_t below(std::size_t count) { return engine_() % count; }
  bool one_in(std::size_t count) { return below(count) == 0; }

  std::string pick(std::initializer_list<std::string_view> choices) {
    return std::string(choices.begin()[below(choices.size())]);
  }

  /// Between 2⁻²⁰ and 2¹⁰, with all its digits.
  double positive() {
    const double mantissa = 1 + std::ldexp(static_cast<double>(engine_() >> 12), -52);
    return std::ldexp(mantissa, static_cast<int>(below(30)) - 20);
  }

  /// ASCII `text` with any of the line ends and encodings.
  std::string saved(const std::string& text) {
    const std::string ending = pick({"\n", "\r\n", "\r"});
    std::string lines;
    for (const char c : text) lines += c == '\n' ? ending : std::string(1, c);
    if (!one_in(3)) return pick({"", "\xEF\xBB\xBF"}) + lines;
    const bool big = one_in(2);
    std::string wide = one_in(2) ? "" : big ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : lines) wide.append({big ? '\0' : c, big ? c : '\0'});
    return wide;
  }

  /// `text` with a few bytes changed, or pieces inserted, dropped, repeated or cut off.
  std::string damaged(std::string text) {
    for (std::size_t left = 1 + below(4); left > 0 && !text.empty(); --left) {
      const std::size_t at = below(text.size());
      const std::size_t kind = below(9);
      if (kind < 2) {
        text[at] = static_cast<char>(below(256));
      } else if (kind < 4) {
        text.erase(at, 1 + below(12));
      } else if (kind < 7) {
        text.insert(at, pick({"\"", "'",  ",",  ";",     "\t",  " ",   "\n",       "#",    "-",
                              "[",  "{",  "}",  ": ",    "&a ", "*a ", "\n---\n",  "%",    "e308",
                              "0",  "? ", "\\", "1e999", "nan", "inf", "\xFF\xFE", "e-320"}));
      } else if (kind < 8) {
        const std::size_t from = below(text.size());
        text.insert(at, text.substr(from, below(80)));
      } else {
        text.resize(at);
      }
    }
    return text;
  }

 private:
  std::mt19937_64 engine_;
};

/// The shortest text that reads back as `value`.
inline std::string all_digits(double value) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

}  // namespace polrad::test
