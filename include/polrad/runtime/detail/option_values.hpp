/// From what an option is given to the one text in which it is kept.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <polrad/core/detail/text.hpp>
#include <polrad/io/detail/number.hpp>
#include <polrad/runtime/detail/choice.hpp>
#include <polrad/runtime/option.hpp>

namespace polrad::detail::by_name {

[[noreturn]] inline void refuse_value(const runtime::option& which, const std::string& cause) {
  throw argument_error((which.name == "points" ? "" : "--") + which.name + ": " + cause);
}

/// It refuses nan and inf. A comma only ever separates values.
inline double number_in(const runtime::option& which, std::string_view typed) {
  const std::optional<double> value = parse_number(trim(typed));
  if (!value || typed.find(',') != std::string_view::npos)
    refuse_value(which, excerpt(typed) + " is not a finite number");
  return *value;
}

/// FIRST:LAST:COUNT, evenly spaced, with both ends.
inline void add_range(const runtime::option& which, const std::string& typed,
                      std::vector<double>& values) {
  constexpr double most = 100'000;
  const std::vector<std::string> parts = split_at(':', typed);
  const double count = parts.size() == 3 ? number_in(which, parts[2]) : 0;
  if (count < 2 || count > most || count != std::floor(count)) {
    refuse_value(which, excerpt(typed) +
                            " is no range: write FIRST:LAST:COUNT with a whole COUNT from 2 to " +
                            text(most));
  }
  const double first = number_in(which, parts[0]);
  const double last = number_in(which, parts[1]);
  // Rounded, so that 0.1:0.5:5 holds the very 0.3 that one would type.
  for (int k = 0; k < count; ++k)
    values.push_back(number_in(which, text(std::lerp(first, last, k / (count - 1)), 14)));
}

inline std::vector<double> numbers_in(const runtime::option& which, std::string_view typed) {
  if (which.kind != runtime::option_kind::numbers) return {number_in(which, typed)};
  std::vector<double> values;
  for (const std::string& each : split_at(',', typed)) {
    if (which.most == 0 && each.find(':') != std::string::npos) {
      add_range(which, each, values);
    } else if (!each.empty()) {
      values.push_back(number_in(which, each));
    }
  }
  return values;
}

inline std::string kept_text(const runtime::option& which, std::string typed) {
  if (typed.empty()) refuse_value(which, "the name is empty");
  if (!which.values.empty() && std::count(which.values.begin(), which.values.end(), typed) == 0)
    refuse_choice(which.name, typed, joined_by(", ", which.values));
  return typed;
}

inline std::string kept_numbers(const runtime::option& which, const std::vector<double>& values) {
  using runtime::option_kind;
  const auto length = static_cast<std::size_t>(which.kind == option_kind::numbers ? which.most : 1);
  if (values.empty() || (length != 0 && values.size() != length)) {
    refuse_value(which, "it takes " + (length == 0 ? "some" : std::to_string(length)) +
                            (length == 1 ? " value" : " values") + "; not " +
                            std::to_string(values.size()));
  }
  std::vector<std::string> words;
  for (const double value : values) {
    words.push_back(exact_text(value));
    if (!std::isfinite(value))
      refuse_value(which, excerpt(words.back()) + " is not a finite number");
    if (which.kind == option_kind::count &&
        (value < which.least || value > which.most || value != std::floor(value))) {
      refuse_value(which, excerpt(words.back()) + " is not a whole number from " +
                              std::to_string(which.least) + " to " + std::to_string(which.most));
    }
  }
  return joined_by(",", words);
}

/// A flag that is off is kept as the empty text.
inline std::string kept_value(
    const runtime::option& which,
    const std::variant<bool, std::vector<double>, std::vector<std::string>>& value) {
  using runtime::option_kind;
  const auto* const truth = std::get_if<bool>(&value);
  const auto* const typed = std::get_if<std::vector<std::string>>(&value);
  if (which.kind == option_kind::flag) {
    if (truth == nullptr) refuse_value(which, "it is a flag; give true or false");
    return *truth ? "true" : "";
  }
  if (truth != nullptr) refuse_value(which, "it takes a value; not true or false");
  if (which.kind != option_kind::text && which.kind != option_kind::texts)
    return kept_numbers(
        which, typed != nullptr ? numbers_in(which, joined_by(",", *typed)) : std::get<1>(value));
  if (typed == nullptr) return kept_text(which, kept_numbers(which, std::get<1>(value)));

  const std::size_t most = which.kind == option_kind::texts ? which.most : 1;
  if (typed->empty() || typed->size() > most)
    refuse_value(which, "it takes " +
                            (most == 1 ? "one name" : "1 to " + std::to_string(most) + " names") +
                            "; not " + std::to_string(typed->size()));
  for (const std::string& each : *typed) {
    if (most > 1 && each.find('\n') != std::string::npos)
      refuse_value(which, "a name holds a line break");
    kept_text(which, each);
  }
  return joined_by("\n", *typed);
}

/// As a shell would need it.
inline std::string typed_value(const runtime::option& which, std::string kept) {
  if (which.kind == runtime::option_kind::numbers && !which.commas_only)
    std::replace(kept.begin(), kept.end(), ',', ' ');
  if (which.kind != runtime::option_kind::text ||
      kept.find_first_of(" ()[]{}<>*?|&;$\\'") == kept.npos)
    return kept;
  std::string quoted = "'";
  for (const char c : kept) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

}  // namespace polrad::detail::by_name
