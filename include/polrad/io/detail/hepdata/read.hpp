#pragma once

#include <string_view>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/cells.hpp>
#include <polrad/io/detail/hepdata/csv.hpp>

namespace polrad::detail::hepdata {

enum class format { other, yaml, csv };

inline bool is_csv_metadata(std::string_view comment) {
  for (const char* key : {": table_doi:", ": name:", ": description:", ": data_file:"}) {
    if (comment.starts_with(key)) return true;
  }
  return false;
}

/// Looks no further than a few lines of title, or the first that starts with a number.
inline format detect(line_reader& lines) {
  if (lines.name().ends_with(".yaml") || lines.name().ends_with(".yml")) return format::yaml;
  constexpr std::size_t most_lines = 200;
  constexpr std::size_t most_titles = 5;
  std::size_t titles = 0;
  bool after_key = false;
  for (std::size_t ahead = 0; ahead < most_lines; ++ahead) {
    const std::optional<std::string_view> line = lines.peek(ahead);
    if (!line) break;
    if (is_blank(*line)) continue;
    if (const std::optional<std::string_view> comment = comment_text(*line)) {
      if (is_csv_metadata(*comment)) return format::csv;
      continue;
    }
    const std::string_view text = trim(*line);
    if (text.starts_with("dependent_variables:") || text.starts_with("independent_variables:"))
      return format::yaml;
    const std::size_t end = line->find_first_not_of("abcdefghijklmnopqrstuvwxyz_");
    const bool key = end != line->npos && (*line)[end] == ':';
    after_key = key || (after_key && (line->starts_with(' ') || line->starts_with("- ")));
    if (!after_key && (is_digit(text.front()) || ++titles > most_titles)) break;
  }
  return format::other;
}

inline void count_rows(table& read, const line_reader& lines) {
  const variable* first = nullptr;
  for (const std::vector<variable>* group : {&read.independent, &read.dependent}) {
    for (const variable& each : *group) {
      if (first == nullptr) first = &each;
      if (each.entries.size() == first->entries.size()) continue;
      throw lines.error_at(each.line, excerpt(each.head.name) + " has " +
                                          std::to_string(each.entries.size()) + " values but " +
                                          excerpt(first->head.name) + " has " +
                                          std::to_string(first->entries.size()));
    }
  }
  if (first == nullptr) throw file_error(lines.name() + ": the HEPData table has no variables");
  read.rows = first->entries.size();
}

/// Reads all of `lines` if their start, or a name that ends in .yaml or .yml, shows a table of
/// HEPData. Consumes nothing otherwise. Throws `file_error` for a damaged one. `parse_yaml` may be
/// null, since it needs yaml-cpp.
inline std::optional<table> read_table(line_reader& lines, parser parse_yaml) {
  const format found = detect(lines);
  if (found == format::other) return std::nullopt;
  if (found == format::yaml && parse_yaml == nullptr) {
    throw file_error(
        lines.name() +
        ": this is YAML; open it with open_table_or_yaml of <polrad/runtime/yaml.hpp>");
  }

  std::vector<std::string> text;
  std::size_t bytes = 0;
  while (const std::optional<std::string_view> line = lines.next()) {
    bytes += line->size() + 1;
    if (bytes > max_bytes) {
      throw lines.error_at(lines.line_number(), "a HEPData table may have at most " +
                                                    std::to_string(max_bytes) + " bytes");
    }
    text.emplace_back(*line);
  }
  table read = found == format::yaml ? parse_yaml(text, lines) : parse_csv(text, lines);
  count_rows(read, lines);
  return read;
}

}  // namespace polrad::detail::hepdata
