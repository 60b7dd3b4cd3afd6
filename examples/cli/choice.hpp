#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/text.hpp>

namespace polrad::cli {

[[noreturn]] inline void refuse_choice(std::string_view option, std::string_view name,
                                       std::string_view known) {
  throw argument_error(std::string(option) + ": " + detail::excerpt(name) +
                       " is not available; this version has " + std::string(known));
}

/// The value that `name` stands for. Throws `argument_error` with the names that `option` takes.
template <class Value>
Value choose(std::string_view option, std::string_view name,
             std::initializer_list<std::pair<std::string_view, Value>> choices) {
  std::string known;
  for (const auto& [choice, value] : choices) {
    if (choice == name) return value;
    known.append(known.empty() ? "" : ", ").append(choice);
  }
  refuse_choice(option, name, known);
}

}  // namespace polrad::cli
