#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <numbers>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/io/detail/text.hpp>

namespace polrad::detail {

/// A column's values are delivered in GeV, in GeV² or in degrees. Those of a `measured` one come as
/// they stand, since its unit may be for the caller to apply; a `word` is text.
enum class dimension { none, energy, energy_squared, angle, measured, word };

/// The form in which names and units are compared: lower case, with Q², Q**2, Q^2, $Q^{2}$ and
/// <Q_2> all alike. Understands UTF-8, and the signs ² and ° of Latin-1 and Windows-1252.
inline std::string canonical(std::string_view text) {
  constexpr std::pair<std::string_view, std::string_view> spellings[] = {
      {"\xC2\xB2", "2"},     {"\xB2", "2"},         {"\xC2\xB0", "deg"},   {"\xB0", "deg"},
      {"\xCE\xB8", "theta"}, {"\xCE\x98", "theta"}, {"\xCF\x91", "theta"}, {"\xE2\x80\xB2", "'"},
      {"\xE2\x80\x99", "'"}, {"\x92", "'"},         {"\xE2\x9F\xA8", ""},  {"\xE2\x9F\xA9", ""},
      {"\\mathrm", ""},      {"\\rm", ""},          {"\\text", ""},        {"**", ""},
      {"\\langle", ""},      {"\\rangle", ""}};
  std::string result;
  while (!(text = trim(text)).empty()) {
    const auto* const known =
        std::find_if(std::begin(spellings), std::end(spellings),
                     [&](const auto& s) { return text.starts_with(s.first); });
    if (known != std::end(spellings)) {
      result += known->second;
      text.remove_prefix(known->first.size());
      continue;
    }
    const char c = text.front();
    text.remove_prefix(1);
    if (std::string_view("^_-${}<>\\").find(c) != std::string_view::npos) continue;
    result += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return result;
}

/// A canonical heading without what only decorates a name: marks such as `*`, and the words of a
/// mean.
inline std::string undecorated(std::string heading) {
  std::erase_if(heading,
                [](char c) { return std::string_view("*!#?|").find(c) != std::string_view::npos; });
  for (const std::string_view word : {"mean", "average", "avg", "ave"}) {
    const std::size_t at = heading.find(word);
    if (at == heading.npos) continue;
    heading.erase(at, word.size());
    if (at > 0 || !heading.starts_with('(') || heading.find(')') == heading.npos) break;
    heading.erase(heading.find(')'), 1).erase(0, heading.starts_with("(name=") ? 6 : 1);
    break;
  }
  return heading;
}

/// A column that a reader looks for.
struct column {
  /// A loose name may mean something else. It counts only where no other names the column.
  // NOLINTNEXTLINE(google-explicit-constructor): a schema lists its columns in braces.
  column(std::string own_name, dimension kind = dimension::none,
         const std::vector<std::string>& aliases = {},
         const std::vector<std::string>& loose_names = {})
      : name(std::move(own_name)), measures(kind), keys{canonical(name)} {
    for (const std::string& each : aliases) keys.push_back(canonical(each));
    sure_keys = keys.size();
    for (const std::string& each : loose_names) keys.push_back(canonical(each));
  }

  std::string name;
  dimension measures;
  std::vector<std::string> keys;  ///< all its names in canonical form, the loose ones last
  std::size_t sure_keys;
};

struct unit {
  dimension measures = dimension::none;
  double factor = 1;  ///< Turns a value into GeV, GeV² or degrees.
};

/// The unit that canonical `text` names, such as `gev2`, `[(gev/c)2]`, `/mev` or `inrad`.
inline std::optional<unit> find_unit(std::string text) {
  std::erase_if(text,
                [](char c) { return std::string_view("()[],.").find(c) != std::string::npos; });
  if (text.starts_with('/')) text.erase(0, 1);
  if (text.starts_with("in")) text.erase(0, 2);

  constexpr double radian = 180 / std::numbers::pi;
  if (text.empty() || text == "1" || text == "none" || text == "dimensionless") return unit{};
  if (text == "deg" || text == "degree" || text == "degrees") return unit{dimension::angle, 1};
  if (text == "rad" || text == "radian" || text == "radians") return unit{dimension::angle, radian};
  if (text == "mrad") return unit{dimension::angle, radian / 1000};

  constexpr std::pair<std::string_view, double> energies[] = {
      {"gev", 1}, {"mev", 1e-3}, {"kev", 1e-6}, {"ev", 1e-9}, {"tev", 1e3}};
  for (const auto& [name, factor] : energies) {
    if (!text.starts_with(name)) continue;
    const std::string_view power = std::string_view(text).substr(name.size());
    if (power.empty() || power == "/c") return unit{dimension::energy, factor};
    if (power == "2" || power == "/c2" || power == "2/c2") {
      return unit{dimension::energy_squared, factor * factor};
    }
  }
  return std::nullopt;
}

/// What turns a value given in the unit of canonical `text` into the column's own unit. Nothing if
/// that unit is unknown or measures something else.
inline std::optional<double> unit_factor(const column& wanted, const std::string& text) {
  const std::optional<unit> given = find_unit(text);
  if (!given || (given->measures != wanted.measures && given->measures != dimension::none)) {
    return std::nullopt;
  }
  return given->factor;
}

/// If the canonical `heading` names the column, what follows the name: nothing, a known unit, or
/// anything in brackets or after a slash. `x_err` and `Q2 low` are other columns.
inline std::optional<std::string> match_heading(const column& wanted, const std::string& heading,
                                                bool loosely = false) {
  std::optional<std::string> doubtful;
  for (std::size_t i = 0; i < (loosely ? wanted.keys.size() : wanted.sure_keys); ++i) {
    const std::string& name = wanted.keys[i];
    if (!heading.starts_with(name)) continue;
    const std::string rest = heading.substr(name.size());
    if (rest.empty()) return rest;
    const std::optional<unit> given = find_unit(rest);
    if (given && given->measures != dimension::none) return rest;
    if (rest.front() == '(' || rest.front() == '[' || rest.front() == '/') doubtful = rest;
  }
  return doubtful;
}

/// For messages: the units that a column may be given in.
constexpr std::string_view accepted_units(dimension measures) {
  switch (measures) {
    case dimension::energy:
      return "eV, keV, MeV, GeV or TeV";
    case dimension::energy_squared:
      return "the square of eV, keV, MeV, GeV or TeV";
    case dimension::angle:
      return "deg, rad or mrad";
    default:
      break;
  }
  return "a plain number, without unit or scale";
}

inline std::string unit_problem(const column& wanted, std::string_view text) {
  return "cannot use the unit in " + excerpt(text) + ": " + wanted.name + " must be " +
         (wanted.measures == dimension::none ? "" : "in ") +
         std::string(accepted_units(wanted.measures));
}

}  // namespace polrad::detail
