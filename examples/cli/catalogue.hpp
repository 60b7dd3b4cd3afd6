// Every model that the command offers. The choice, its messages and `polrad models` all read this.
#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>

#include "model_builder.hpp"

namespace polrad::cli {

/// Bit k stands for alternative k of `any_target`.
using target_kinds = unsigned;

struct catalogue_entry {
  std::string_view option;
  /// As it is typed. FILE or SET[:MEMBER] at its end stands for the user's text.
  std::string_view usage;
  target_kinds targets;
  void (*put)(model_builder&);
  /// What the model's own declarations do not say.
  std::string_view note{};

  /// `usage` up to the user's text.
  std::string_view prefix() const { return usage.substr(0, usage.find_first_of("FS")); }
  bool reads_file() const { return prefix() != usage; }
  bool suits(const any_target& target) const { return (targets >> target.index() & 1U) != 0; }
};

std::span<const catalogue_entry> catalogue();

/// Such as "d, he3, nuclei".
inline std::string target_names(target_kinds kinds) {
  constexpr std::array names{"p", "d", "he3", "nuclei"};
  std::string text;
  for (std::size_t k = 0; k < names.size(); ++k) {
    if ((kinds >> k & 1U) != 0) text.append(text.empty() ? "" : ", ").append(names[k]);
  }
  return text;
}

}  // namespace polrad::cli
