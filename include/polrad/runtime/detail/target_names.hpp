/// Targets by name.
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <variant>

#include <polrad/runtime/detail/choice.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::detail::by_name {

/// One alternative for each kind of target that has models of its own.
using any_target = std::variant<proton, neutron, deuteron, tritium, helium3, nucleus<spin::zero>>;

/// In the same order.
inline constexpr std::array<std::string_view, 6> target_kind_names{"p",   "n",  "d",
                                                                   "h3", "he3", "nuclei"};

/// The target's nucleons. The spin in the type means nothing here.
inline nucleus<spin::half> content_of(const any_target& target) {
  return std::visit(
      [](const auto& t) {
        return nucleus<spin::half>{t.z, t.a, t.mass, t.proton_polarization, t.neutron_polarization};
      },
      target);
}

inline spin spin_of(const any_target& target) {
  return std::visit([](const auto& t) { return t.spin; }, target);
}

inline constexpr std::array<std::string_view, 118> elements{
    "h",  "he", "li", "be", "b",  "c",  "n",  "o",  "f",  "ne", "na", "mg", "al", "si", "p",
    "s",  "cl", "ar", "k",  "ca", "sc", "ti", "v",  "cr", "mn", "fe", "co", "ni", "cu", "zn",
    "ga", "ge", "as", "se", "br", "kr", "rb", "sr", "y",  "zr", "nb", "mo", "tc", "ru", "rh",
    "pd", "ag", "cd", "in", "sn", "sb", "te", "i",  "xe", "cs", "ba", "la", "ce", "pr", "nd",
    "pm", "sm", "eu", "gd", "tb", "dy", "ho", "er", "tm", "yb", "lu", "hf", "ta", "w",  "re",
    "os", "ir", "pt", "au", "hg", "tl", "pb", "bi", "po", "at", "rn", "fr", "ra", "ac", "th",
    "pa", "u",  "np", "pu", "am", "cm", "bk", "cf", "es", "fm", "md", "no", "lr", "rf", "db",
    "sg", "bh", "hs", "mt", "ds", "rg", "cn", "nh", "fl", "mc", "lv", "ts", "og"};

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

/// The value of `target`. Throws `argument_error` for an unknown one.
inline any_target choose_target(std::string_view name) {
  const auto [symbol, mass_number] = split_nuclide(name);
  const std::string plain = symbol + mass_number;
  if (plain == "p" || plain == "h1") return proton{};
  if (plain == "n") return neutron{};
  if (plain == "h3") return tritium{};
  if (plain == "d" || plain == "h2") return deuteron{};
  if (plain == "he3") return helium3{};
  if (plain == "c" || plain == "c12") return nucleus<spin::zero>(carbon{});
  if (plain == "o" || plain == "o16") return nucleus<spin::zero>(oxygen{});

  const auto z =
      static_cast<int>(std::find(elements.begin(), elements.end(), symbol) - elements.begin()) + 1;
  if (z > static_cast<int>(elements.size()) || mass_number.size() > 3 ||
      mass_number.find_first_not_of(decimal_digits) != std::string::npos) {
    refuse_choice("target", name, "p, n, d, he3, h3, c, o and nuclides such as cu63");
  }
  const std::string given = "--target: " + excerpt(name);
  if (mass_number.empty()) {
    throw argument_error(given + " names an element; add the mass number, as in cu63 or n14");
  }
  try {
    return nuclide(z, std::stoi(mass_number));
  } catch (const argument_error& cause) {
    throw argument_error(given + ": " + cause.what());
  }
}

/// The plainest spelling.
inline std::string name_of_target(const any_target& target) {
  const nucleus<spin::half> t = content_of(target);
  if (t.a <= 3) return std::string(target_kind_names[target.index()]);
  const bool named = (t.z == 6 && t.a == 12) || (t.z == 8 && t.a == 16);
  return std::string(elements[t.z - 1]) + (named ? "" : std::to_string(t.a));
}

}  // namespace polrad::detail::by_name
