/// The limits of a bin, as columns and as HEPData gives them.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/io/detail/hepdata/selection.hpp>
#include <polrad/runtime/point.hpp>

namespace polrad::detail::by_name {

struct limit_column {
  const char* name;
  std::optional<double> runtime::point::*member;
};

/// Each lower limit, then its upper one.
inline constexpr std::array<limit_column, 8> limit_columns{{{"x_min", &runtime::point::x_min},
                                                            {"x_max", &runtime::point::x_max},
                                                            {"y_min", &runtime::point::y_min},
                                                            {"y_max", &runtime::point::y_max},
                                                            {"Q2_min", &runtime::point::q2_min},
                                                            {"Q2_max", &runtime::point::q2_max},
                                                            {"W_min", &runtime::point::w_min},
                                                            {"W_max", &runtime::point::w_max}}};

/// The two ends of a qualifier such as `0.1 TO 0.8`, `0.1-0.8` or `> 2`; both empty if it is no
/// range.
inline std::array<std::string, 2> range_in(const hepdata::entry& given) {
  if (given.low != given.high) return {given.low, given.high};
  const std::string words = lower_case(trim(given.value));
  const auto number = [&](std::size_t from, std::size_t to) {
    const std::string piece(trim(std::string_view(words).substr(from, to - from)));
    return hepdata::to_number(piece) ? piece : "";
  };
  if (words.starts_with('>')) return {number(words.starts_with(">=") ? 2 : 1, words.npos), ""};
  if (words.starts_with('<')) return {"", number(words.starts_with("<=") ? 2 : 1, words.npos)};
  for (std::size_t at = 1; at < words.size(); ++at) {
    const std::size_t length = words[at] == '-' ? 1 : words.compare(at, 2, "to") == 0 ? 2 : 0;
    std::array ends{number(0, at), length > 0 ? number(at + length, words.npos) : ""};
    if (!ends[0].empty() && !ends[1].empty()) return ends;
  }
  return {};
}

/// Adds the edges of a table's bins and of its qualifiers' ranges under the names of the limits.
/// `variables` are the columns x, y, Q2 and W.
inline void add_bin_edges(hepdata::table& whole, const std::array<column, 4>& variables) {
  const auto limit_of = [&](const hepdata::heading& head,
                            std::size_t side) -> std::optional<hepdata::heading> {
    for (std::size_t k = 0; k < variables.size(); ++k) {
      if (const std::optional<std::string> unit = hepdata::unit_if_named(variables[k], head, false))
        return hepdata::heading{limit_columns[2 * k + side].name, *unit};
    }
    return std::nullopt;
  };
  std::vector<hepdata::variable> edges;
  for (std::vector<hepdata::variable>* group : {&whole.independent, &whole.dependent}) {
    for (hepdata::variable& each : *group) {
      const bool binned = std::any_of(each.entries.begin(), each.entries.end(),
                                      [](const hepdata::entry& e) { return e.low != e.high; });
      for (std::size_t side = 0; side < 2 && binned && limit_of(each.head, side); ++side) {
        hepdata::variable& edge =
            edges.emplace_back(hepdata::variable{*limit_of(each.head, side), each.line});
        // A row without a bin must not pass for one without limits.
        for (const hepdata::entry& e : each.entries)
          edge.entries.push_back({e.line, e.low == e.high ? "no bin" : side == 0 ? e.low : e.high});
      }
      for (const auto& [head, given] : std::vector(each.qualifiers)) {
        const std::array<std::string, 2> ends = range_in(given);
        for (std::size_t side = 0; side < 2; ++side) {
          if (limit_of(head, side) && !ends[side].empty())
            each.qualifiers.push_back({*limit_of(head, side), {given.line, ends[side]}});
        }
      }
    }
  }
  whole.independent.insert(whole.independent.end(), edges.begin(), edges.end());
}

}  // namespace polrad::detail::by_name
