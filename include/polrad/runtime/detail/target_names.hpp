/// Targets by name.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <initializer_list>
#include <string>
#include <string_view>
#include <variant>

#include <polrad/runtime/detail/choice.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::detail::by_name {

/// One alternative for each kind of target that has models of its own.
using any_target = std::variant<proton, neutron, deuteron, tritium, helium3, nucleus<spin::zero>>;

/// In the same order.
inline constexpr std::array<std::string_view, 6> target_kind_names{"p",  "n",   "d",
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

/// A value of `target`.
struct target_choice {
  any_target target;
  std::string name;  ///< the plainest spelling
  double nucleons;   ///< in the mean, for a natural element
};

/// Throws `argument_error` for an unknown name.
inline target_choice find_target_choice(std::string_view name) {
  const auto [symbol, mass_number] = split_nuclide(name);
  const std::string plain = symbol + mass_number;
  const auto is = [&plain](std::initializer_list<std::string_view> names) {
    return std::find(names.begin(), names.end(), plain) != names.end();
  };
  if (is({"p", "h1", "h", "lh2"})) return {proton{}, "p", 1};
  if (is({"n"})) return {neutron{}, "n", 1};
  if (is({"d", "h2", "d2", "ld2"})) return {deuteron{}, "d", 2};
  if (is({"h3", "t"})) return {tritium{}, "h3", 3};
  if (is({"he3"})) return {helium3{}, "he3", 3};
  if (is({"c", "c12"})) return {nucleus<spin::zero>(carbon{}), "c", 12};
  if (is({"o", "o16"})) return {nucleus<spin::zero>(oxygen{}), "o", 16};

  const std::string given = "--target: " + excerpt(name);
  if (is({"nh3", "nd3", "lih", "lid", "ch2", "h2o", "6lid", "6lih", "7lih"}))
    throw argument_error(given + " is a compound; this version takes one nucleus at a time");
  const auto z = static_cast<std::size_t>(std::find(elements.begin(), elements.end(), symbol) -
                                          elements.begin()) +
                 1;
  if (z > elements.size() || mass_number.size() > 3 ||
      mass_number.find_first_not_of(decimal_digits) != std::string::npos) {
    refuse_choice("target", name,
                  "p, n, d, he3, h3, lh2, ld2, elements such as Cu and nuclides such as cu63");
  }
  const bool natural = mass_number.empty();
  const double nucleons = !natural                     ? std::stoi(mass_number)
                          : z <= atomic_weights.size() ? atomic_weights[z - 1]
                                                       : 0;
  if (natural && nucleons == 0)
    throw argument_error(given +
                         " names an element without a natural mixture; add the mass number");
  const auto a = static_cast<int>(std::lround(nucleons));
  try {
    return {nuclide(static_cast<int>(z), a), natural ? symbol : symbol + std::to_string(a),
            nucleons};
  } catch (const argument_error& cause) {
    throw argument_error(given + ": " + cause.what());
  }
}

inline any_target choose_target(std::string_view name) { return find_target_choice(name).target; }

/// For a value of `target` that is often meant otherwise; else empty.
inline std::string doubt_about_target(std::string_view name) {
  if (name == "H2") return "the target H2 is the deuteron; hydrogen is p or lh2";
  if (name == "N") return "the target N is the neutron; nitrogen is n14";
  return "";
}

}  // namespace polrad::detail::by_name
