#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include <polrad/io/detail/number.hpp>
#include <polrad/io/detail/text.hpp>
#include <polrad/targets/target.hpp>

/// The particle that an LHAPDF6 set says it describes.
namespace polrad::detail::lhapdf {

struct particle {
  int code = 0;  ///< of the PDG; 0 if the set gives none that can be understood
  int z = 0;
  int a = 0;           ///< 0 unless it is a nucleon or a nucleus
  std::string text{};  ///< as the set has it

  bool is_proton() const { return z == 1 && a == 1; }

  /// Programs that write sets put the proton by default, whatever the set holds.
  bool is_default() const { return code == 0 || is_proton(); }

  std::string name() const {
    if (a != 0) return nucleus_name(z, a);
    const int size = std::abs(code);
    return size == 211 || size == 111 ? "a pion" : size == 321 ? "a kaon" : "no nucleon or nucleus";
  }

  /// For messages.
  std::string entry() const { return text.empty() ? "no Particle" : "Particle " + excerpt(text); }
};

/// A nucleus has the code 10LZZZAAAI.
inline int nuclear_code(int z, int a) {
  return a > 1 ? 1'000'000'000 + 10'000 * z + 10 * a : z == 1 ? 2212 : 2112;
}

inline particle read_particle(const std::string& text) {
  constexpr std::array<std::pair<std::string_view, int>, 3> words{
      {{"proton", 2212}, {"neutron", 2112}, {"deuteron", 1'000'010'020}}};
  double number = parse_number(text).value_or(0);
  for (const auto& [word, code] : words) {
    if (lower_case(text) == word || text == word.substr(0, 1)) number = code;
  }
  if (number != std::round(number) || std::abs(number) > 2e9) number = 0;

  const int code = static_cast<int>(number);
  if (code == 2212 || code == 2112) return {code, code == 2212 ? 1 : 0, 1, text};
  const int z = code / 10'000 % 1000;
  const int a = code / 10 % 1000;
  if (code / 10'000'000 == 100 && a > 0 && z <= a) return {code, z, a, text};
  return {code, 0, 0, text};
}

/// The nucleus at the end of a name such as X_208_82 or X_A208_Z82, if there is one.
inline std::optional<particle> nucleus_in_name(std::string_view name) {
  const auto take_last = [&name](char letter) {
    const std::size_t bar = name.rfind('_');
    if (bar == name.npos) return 0;
    std::string_view word = name.substr(bar + 1);
    name = name.substr(0, bar);
    if (word.starts_with(letter)) word.remove_prefix(1);
    const bool is_count = !word.empty() && word.size() <= 3 && word.front() != '0' &&
                          word.find_first_not_of("0123456789") == word.npos;
    return is_count ? std::stoi(std::string(word)) : 0;
  };
  const int z = take_last('Z');
  const int a = take_last('A');
  if (z == 0 || a <= z || a < 2 * z - 1 || a > 3 * z) return std::nullopt;
  return particle{nuclear_code(z, a), z, a};
}

}  // namespace polrad::detail::lhapdf
