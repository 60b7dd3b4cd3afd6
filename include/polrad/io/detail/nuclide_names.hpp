/// The names of elements and nuclides.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include <polrad/io/detail/text.hpp>

namespace polrad::detail {

inline constexpr std::array<std::string_view, 118> elements{
    "h",  "he", "li", "be", "b",  "c",  "n",  "o",  "f",  "ne", "na", "mg", "al", "si", "p",
    "s",  "cl", "ar", "k",  "ca", "sc", "ti", "v",  "cr", "mn", "fe", "co", "ni", "cu", "zn",
    "ga", "ge", "as", "se", "br", "kr", "rb", "sr", "y",  "zr", "nb", "mo", "tc", "ru", "rh",
    "pd", "ag", "cd", "in", "sn", "sb", "te", "i",  "xe", "cs", "ba", "la", "ce", "pr", "nd",
    "pm", "sm", "eu", "gd", "tb", "dy", "ho", "er", "tm", "yb", "lu", "hf", "ta", "w",  "re",
    "os", "ir", "pt", "au", "hg", "tl", "pb", "bi", "po", "at", "rn", "fr", "ra", "ac", "th",
    "pa", "u",  "np", "pu", "am", "cm", "bk", "cf", "es", "fm", "md", "no", "lr", "rf", "db",
    "sg", "bh", "hs", "mt", "ds", "rg", "cn", "nh", "fl", "mc", "lv", "ts", "og"};

/// The standard atomic weights of IUPAC from hydrogen to uranium, rounded; 0 where there is none.
inline constexpr std::array<double, 92> atomic_weights{
    1.008,  4.0026, 6.94,   9.0122, 10.81,  12.011, 14.007, 15.999, 18.998, 20.180, 22.990, 24.305,
    26.982, 28.085, 30.974, 32.06,  35.45,  39.95,  39.098, 40.078, 44.956, 47.867, 50.942, 51.996,
    54.938, 55.845, 58.933, 58.693, 63.546, 65.38,  69.723, 72.630, 74.922, 78.971, 79.904, 83.798,
    85.468, 87.62,  88.906, 91.224, 92.906, 95.95,  0,      101.07, 102.91, 106.42, 107.87, 112.41,
    114.82, 118.71, 121.76, 127.60, 126.90, 131.29, 132.91, 137.33, 138.91, 140.12, 140.91, 144.24,
    0,      150.36, 151.96, 157.25, 158.93, 162.50, 164.93, 167.26, 168.93, 173.05, 174.97, 178.49,
    180.95, 183.84, 186.21, 190.23, 192.22, 195.08, 196.97, 200.59, 204.38, 207.2,  208.98, 0,
    0,      0,      0,      0,      0,      232.04, 231.04, 238.03};

inline constexpr const char* decimal_digits = "0123456789";

/// A name's two parts, in lower case. Either may be empty or make no sense.
struct nuclide_name {
  std::string symbol;
  std::string mass_number;
};

inline nuclide_name split_nuclide(std::string_view typed) {
  const std::string name = lower_case(typed);
  const bool number_first = name.find_first_of(decimal_digits) == 0;
  const std::size_t cut = std::min(
      number_first ? name.find_first_not_of(decimal_digits) : name.find_first_of(decimal_digits),
      name.size());
  std::string first = name.substr(0, cut);
  std::string second = name.substr(cut);
  if (first.ends_with('-') && !second.empty()) first.pop_back();
  if (second.starts_with('-')) second.erase(0, 1);
  return number_first ? nuclide_name{second, first} : nuclide_name{first, second};
}

/// 0 if there is no such element.
inline int atomic_number(std::string_view symbol) {
  const auto* const found = std::find(elements.begin(), elements.end(), symbol);
  return found == elements.end() ? 0 : static_cast<int>(found - elements.begin()) + 1;
}

/// The mass number, or without one the element's atomic weight. 0 if there is none, and negative if
/// the name makes no sense.
inline double nucleons_in(const nuclide_name& name) {
  const auto z = static_cast<std::size_t>(atomic_number(name.symbol));
  if (z == 0 || name.mass_number.size() > 3 ||
      name.mass_number.find_first_not_of(decimal_digits) != std::string::npos)
    return -1;
  if (!name.mass_number.empty()) return std::stoi(name.mass_number);
  return z <= atomic_weights.size() ? atomic_weights[z - 1] : 0;
}

}  // namespace polrad::detail
