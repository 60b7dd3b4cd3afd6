#include "target.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <string_view>

#include "choice.hpp"

namespace polrad::cli {
namespace {

constexpr std::array<std::string_view, 118> elements{
    "h",  "he", "li", "be", "b",  "c",  "n",  "o",  "f",  "ne", "na", "mg", "al", "si", "p",
    "s",  "cl", "ar", "k",  "ca", "sc", "ti", "v",  "cr", "mn", "fe", "co", "ni", "cu", "zn",
    "ga", "ge", "as", "se", "br", "kr", "rb", "sr", "y",  "zr", "nb", "mo", "tc", "ru", "rh",
    "pd", "ag", "cd", "in", "sn", "sb", "te", "i",  "xe", "cs", "ba", "la", "ce", "pr", "nd",
    "pm", "sm", "eu", "gd", "tb", "dy", "ho", "er", "tm", "yb", "lu", "hf", "ta", "w",  "re",
    "os", "ir", "pt", "au", "hg", "tl", "pb", "bi", "po", "at", "rn", "fr", "ra", "ac", "th",
    "pa", "u",  "np", "pu", "am", "cm", "bk", "cf", "es", "fm", "md", "no", "lr", "rf", "db",
    "sg", "bh", "hs", "mt", "ds", "rg", "cn", "nh", "fl", "mc", "lv", "ts", "og"};

constexpr const char* digits = "0123456789";

/// A name's two parts, in lower case. Either may be empty or make no sense.
struct nuclide_name {
  std::string symbol;
  std::string mass_number;
};

nuclide_name split(std::string name) {
  for (char& c : name) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  const bool number_first = name.find_first_of(digits) == 0;
  const std::size_t cut = std::min(
      number_first ? name.find_first_not_of(digits) : name.find_first_of(digits), name.size());
  std::string first = name.substr(0, cut);
  std::string second = name.substr(cut);
  if (first.ends_with('-') && !second.empty()) first.pop_back();
  if (second.starts_with('-')) second.erase(0, 1);
  return number_first ? nuclide_name{second, first} : nuclide_name{first, second};
}

}  // namespace

any_target choose_target(const std::string& name) {
  const auto [symbol, mass_number] = split(name);
  const std::string plain = symbol + mass_number;
  if (plain == "p" || plain == "h1") return proton{};
  if (plain == "d" || plain == "h2") return deuteron{};
  if (plain == "he3") return helium3{};
  if (plain == "c" || plain == "c12") return nucleus<spin::zero>(carbon{});
  if (plain == "o" || plain == "o16") return nucleus<spin::zero>(oxygen{});

  const auto z =
      static_cast<int>(std::find(elements.begin(), elements.end(), symbol) - elements.begin()) + 1;
  if (z > static_cast<int>(elements.size()) || mass_number.size() > 3 ||
      mass_number.find_first_not_of(digits) != std::string::npos) {
    refuse_choice("--target", name, "p, d, he3, c, o and nuclides such as cu63");
  }
  const std::string given = "--target: " + detail::excerpt(name);
  if (mass_number.empty()) {
    throw argument_error(given + " names an element; add the mass number, as in cu63 or n14");
  }
  try {
    return nuclide(z, std::stoi(mass_number));
  } catch (const argument_error& cause) {
    throw argument_error(given + ": " + cause.what());
  }
}

}  // namespace polrad::cli
