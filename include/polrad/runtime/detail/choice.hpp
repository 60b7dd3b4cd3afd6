#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/text.hpp>

namespace polrad::detail::by_name {

inline std::string joined_by(std::string_view between, const std::vector<std::string>& words) {
  std::string all;
  for (const std::string& word : words) all.append(all.empty() ? "" : between).append(word);
  return all;
}

/// Empty pieces count, but an empty text has none.
inline std::vector<std::string> split_at(char mark, std::string_view all) {
  std::vector<std::string> pieces;
  for (std::size_t start = 0; !all.empty() && start <= all.size();
       start += pieces.back().size() + 1)
    pieces.emplace_back(all.substr(start, all.find(mark, start) - start));
  return pieces;
}

/// `option` is without its dashes.
[[noreturn]] inline void refuse_choice(std::string_view option, std::string_view name,
                                       std::string_view known) {
  throw argument_error("--" + std::string(option) + ": " + excerpt(name) +
                       " is not available; this version has " + std::string(known));
}

/// One of an option's values, with what it stands for. A list of them serves both the option's
/// description and its use.
template <class Value>
struct choice {
  std::string_view name;
  Value value;
};

template <class Value, std::size_t N>
std::vector<std::string> names_of(const std::array<choice<Value>, N>& choices) {
  std::vector<std::string> names;
  names.reserve(N);
  for (const choice<Value>& each : choices) names.emplace_back(each.name);
  return names;
}

template <class Value, std::size_t N>
const Value& chosen(std::string_view option, std::string_view name,
                    const std::array<choice<Value>, N>& choices) {
  for (const choice<Value>& each : choices) {
    if (each.name == name) return each.value;
  }
  refuse_choice(option, name, joined_by(", ", names_of(choices)));
}

}  // namespace polrad::detail::by_name
