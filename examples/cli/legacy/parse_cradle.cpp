#include "parse_cradle.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "lines.hpp"

namespace polrad::cli::legacy {
namespace {

/// Control lines that only steer PATCHY's own input and output.
constexpr std::array<std::string_view, 8> idle_controls{"exe", "pam",  "asm",       "option",
                                                        "opt", "list", "parameter", "gap"};

bool is_switch_name(std::string_view word) {
  return !word.empty() && std::all_of(word.begin(), word.end(), [](char c) {
    return (c >= 'a' && c <= 'z') || is_digit(c) || c == '_';
  });
}

/// `fields` is what follows `+use`, up to the full stop.
use_line read_use(std::string_view fields, const std::string& name, std::size_t index) {
  use_line use{.index = index, .names = {}, .conditions = {}};
  std::string key = "p";
  while (!fields.empty()) {
    const std::size_t comma = std::min(fields.find(','), fields.size());
    std::string_view word = io::trim(fields.substr(0, comma));
    fields.remove_prefix(std::min(comma + 1, fields.size()));
    if (word.empty()) continue;
    if (const std::size_t equals = word.find('='); equals != std::string_view::npos) {
      key = io::trim(word.substr(0, equals));
      word = io::trim(word.substr(equals + 1));
      if (key == "if") use.conditions.emplace_back();
    }
    if (!is_switch_name(word.substr(key == "if" && word.starts_with('-') ? 1 : 0)))
      throw error_in(name, index, io::excerpt(word) + " is not the name of a switch");

    if (key == "p") {
      use.names.emplace_back(word);
    } else if (key == "if") {
      use.conditions.back().emplace_back(word);
    } else if (key == "t" && std::string_view("inhibit").starts_with(word)) {
      use.inhibit = true;
    } else if (key != "t" || (word != "exe" && word != "list")) {
      throw error_in(name, index,
                     io::excerpt(key + "=" + std::string(word)) +
                         " cannot be followed; +use takes names with if= and t=inhibit");
    }
  }
  if (use.names.empty()) throw error_in(name, index, "+use names no switch");
  return use;
}

}  // namespace

bool use_line::applies(const std::set<std::string>& on) const {
  const auto holds = [&on](const std::string& term) {
    return term.starts_with('-') ? !on.contains(term.substr(1)) : on.contains(term);
  };
  return std::all_of(conditions.begin(), conditions.end(), [&](const auto& terms) {
    return std::any_of(terms.begin(), terms.end(), holds);
  });
}

cradle read_cradle(std::istream& in, const std::string& name) {
  const std::vector<std::string> lines = read_lines(in, name).lines;
  cradle found;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::string line = io::lower_case(lines[i]);
    if (!line.starts_with('+')) {
      if (io::trim(line).starts_with("+use"))
        found.warnings.emplace_back(
            error_in(name, i, "+use is not in the first column, so the line is a comment").what());
      continue;
    }
    std::string_view fields = std::string_view(line).substr(1, line.find('.') - 1);
    const std::string_view control = take_word(fields, ",");
    if (control == "quit") break;
    if (control == "use") {
      found.uses.push_back(read_use(fields, name, i));
    } else if (std::find(idle_controls.begin(), idle_controls.end(), control) ==
               idle_controls.end()) {
      throw error_in(name, i,
                     io::excerpt("+" + std::string(control)) +
                         " cannot be followed; there is no FORTRAN to change, only +use counts");
    }
  }
  return found;
}

}  // namespace polrad::cli::legacy
