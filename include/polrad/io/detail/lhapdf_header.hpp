#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/io/detail/text_file.hpp>

/// The YAML headers of an LHAPDF6 set, as far as they are keys with plain values.
namespace polrad::detail::lhapdf {

struct header_entry {
  std::string value;
  std::string place;  ///< the file and the line, as a message starts

  file_error error(const std::string& cause) const { return file_error(place + cause); }

  double number() const {
    const std::optional<double> parsed = parse_number(value);
    if (!parsed) throw error(excerpt(value) + " is not a finite number");
    return *parsed;
  }
};

using header_entries = std::map<std::string, header_entry, std::less<>>;

/// Collects the lines of one header. A value may run over several, and may look like a key there.
class header_lines {
 public:
  void add(const text_file& file, std::string_view line) {
    if (lines_.size() == max_lines) {
      throw file.error("the header has more than " + std::to_string(max_lines) + " lines");
    }
    lines_.push_back({std::string(line), file.indentation(), file.error("").what()});
  }

  void put_into(header_entries& entries) const {
    for (std::size_t next = 0; next < lines_.size();) {
      const header_line& line = lines_[next++];
      const std::size_t colon = line.text.find(':');
      if (colon == std::string::npos) continue;
      const std::string_view text = line.text;
      std::string value(trim(text.substr(colon + 1)));
      const std::size_t end = end_of_value(value, line.indentation, next);
      const bool block = is_block(value);
      if (block || value.starts_with('#')) value.clear();
      for (; next < end; ++next) value.append(value.empty() ? "" : " ").append(lines_[next].text);
      entries[bare(trim(text.substr(0, colon)))] = {block ? value : bare(value), line.place};
    }
  }

 private:
  static constexpr std::size_t max_lines = 100'000;

  struct header_line {
    std::string text;
    std::size_t indentation;
    std::string place;
  };

  static bool is_quoted(std::string_view text) {
    return text.starts_with('"') || text.starts_with('\'');
  }
  static bool is_block(std::string_view text) {
    return text.starts_with('>') || text.starts_with('|');
  }

  /// Where a quotation that is open at the start of `text` ends, or `npos`.
  static std::size_t closing(std::string_view text, char mark) {
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (mark == '"' ? text[i] == '\\' : text.substr(i, 2) == "''") {
        ++i;
      } else if (text[i] == mark) {
        return i;
      }
    }
    return text.npos;
  }

  static bool ends_at(std::string_view text, std::size_t last) {
    const std::string_view rest = trim(text.substr(last + 1));
    return rest.empty() || rest.front() == '#';
  }

  /// Without its quotation marks or its comment.
  static std::string bare(std::string_view text) {
    if (!is_quoted(text)) return std::string(trim(text.substr(0, text.find(" #"))));
    const char mark = text.front();
    text.remove_prefix(1);
    const std::size_t end = closing(text, mark);
    return std::string(
        text.substr(0, end != text.npos && ends_at(text, end) ? end : text.rfind(mark)));
  }

  /// The first line from `next` on that is no part of the value that starts with `start`.
  std::size_t end_of_value(std::string_view start, std::size_t indentation,
                           std::size_t next) const {
    if (is_quoted(start)) {
      if (closing(start.substr(1), start.front()) != start.npos) return next;
      for (std::size_t k = next; k < lines_.size(); ++k) {
        const std::size_t end = closing(lines_[k].text, start.front());
        if (end != start.npos) return ends_at(lines_[k].text, end) ? k + 1 : next;
      }
      return next;
    }
    // Only these values may hold a colon and a space; in any other it marks a misaligned key.
    const bool nested = start.empty() || start.front() == '#' || is_block(start) ||
                        (start.front() == '{' && start.find('}') == start.npos);
    while (next < lines_.size() && lines_[next].indentation > indentation &&
           (nested || lines_[next].text.find(": ") == std::string::npos)) {
      ++next;
    }
    return next;
  }

  std::vector<header_line> lines_;
};

struct interpolation {
  bool logarithmic = true;
  bool cubic = true;
};

/// The entries of a set and of one member, whose own override the set's.
struct metadata {
  header_entries entries;

  void read_info(const std::filesystem::path& path) {
    text_file file(path);
    header_lines lines;
    while (const std::optional<std::string_view> line = file.next()) lines.add(file, *line);
    lines.put_into(entries);
  }

  /// Null if there is none.
  const header_entry* find(std::string_view key) const {
    const auto found = entries.find(key);
    return found == entries.end() ? nullptr : &found->second;
  }

  std::string value(std::string_view key) const {
    const header_entry* const entry = find(key);
    return entry != nullptr ? entry->value : "";
  }

  std::string citation() const {
    const std::string reference = value("Reference");
    return reference.empty() || reference == "N/A" ? value("Authors") : reference;
  }

  double members() const {
    const header_entry* const entry = find("NumMembers");
    return entry != nullptr ? entry->number() : std::numeric_limits<double>::infinity();
  }

  /// The least value that the set gives.
  double floor() const {
    constexpr double none = -std::numeric_limits<double>::infinity();
    const header_entry* const entry = find("ForcePositive");
    if (entry == nullptr) return none;
    const std::string word = lower_case(entry->value);
    const double level = word == "false" ? 0 : word == "true" ? 1 : entry->number();
    return level == 0 ? none : level == 1 ? 0 : 1e-10;
  }

  void check_format() const {
    const header_entry* const entry = find("Format");
    if (entry == nullptr || entry->value == "lhagrid1") return;
    throw entry->error("the format is " + excerpt(entry->value) + "; only lhagrid1 can be read");
  }

  interpolation interpolator() const {
    const header_entry* const entry = find("Interpolator");
    if (entry == nullptr) return {};
    const std::string word = lower_case(entry->value);
    if (word != "logcubic" && word != "log" && word != "cubic" && word != "linear") {
      throw entry->error("the set asks for the interpolator " + excerpt(entry->value) +
                         "; there are logcubic, log, cubic and linear");
    }
    return {word.starts_with("log"), word.ends_with("cubic")};
  }
};

}  // namespace polrad::detail::lhapdf
