/// The definitions of <polrad/runtime/catalogue.hpp>.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/runtime/catalogue.hpp>
#include <polrad/runtime/detail/model_choice.hpp>

namespace polrad::detail::by_name {

inline std::string range_in_words(const model_info& info) {
  std::vector<std::string> limits;
  const auto add = [&limits](const std::string& variable, const interval& range) {
    const bool bounded = std::isfinite(range.high);
    if (range.low <= 0 && !bounded) return;
    limits.push_back(variable + " from " + text(range.low) +
                     (bounded ? " to " + text(range.high) : ""));
  };
  add("x", info.x_range);
  add("Q2", info.q2_range);
  add("W2", info.w2_range);
  return limits.empty() ? "no limits declared" : joined_by(", ", limits);
}

POLRAD_COLD inline runtime::catalogue_entry described(const model_entry& entry) {
  runtime::catalogue_entry made{std::string(entry.option), std::string(entry.usage),
                                entry.target_names(), std::string(entry.note)};
  if (entry.reads_file()) {
    made.range = "that of the file";
    return made;
  }
  for (const char* name : {"p", "n", "d", "h3", "he3", "c"}) {
    // Any Fermi momentum gives the same citation and range.
    model_builder build{choose_target(name), 0.2};
    if (!entry.suits(build.target)) continue;
    entry.put(build);
    const std::vector<model_description> all = build.models.describe();
    if (entry.option != set_option.name) {
      made.range = range_in_words(all.back().info);
      made.citation = all.back().info.citation;
      break;
    }
    std::vector<std::string> names;
    names.reserve(all.size());
    for (const model_description& each : all)
      names.push_back(each.quantity + ": " + each.info.name);
    made.contents.push_back({name, joined_by("; ", names)});
  }
  return made;
}

}  // namespace polrad::detail::by_name

namespace polrad::runtime {

POLRAD_RUNTIME_API named_target find_target(std::string_view name) {
  using namespace detail::by_name;
  const target_choice found = find_target_choice(name);
  const nucleus<spin::half> content = content_of(found.target);
  std::string symbol = "n";
  if (content.z > 0) {
    symbol = detail::elements[content.z - 1];
    symbol[0] = static_cast<char>(symbol[0] - 'a' + 'A');
  }
  return {found.name, symbol, content.z, content.a, found.nucleons};
}

POLRAD_RUNTIME_API bool is_compound(std::string_view target) {
  return detail::by_name::is_compound_target(target);
}

POLRAD_RUNTIME_API std::vector<catalogue_entry> catalogue() {
  std::vector<catalogue_entry> all;
  for (const detail::by_name::model_entry& entry : detail::by_name::entries::all_entries)
    all.push_back(detail::by_name::described(entry));
  return all;
}

}  // namespace polrad::runtime
