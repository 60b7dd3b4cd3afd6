#include "parse_control_line.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "lines.hpp"

namespace polrad::cli::legacy {
namespace {

/// The three characters after the plus decide.
constexpr std::array<std::pair<control, std::string_view>, 11> control_starts{{
    {control::use, "use"},
    {control::begin_if, "if,"},
    {control::begin_if_not, "ifn"},
    {control::otherwise, "els"},
    {control::end_if, "end"},
    {control::pam, "pam"},
    {control::quit, "qui"},
    {control::kill, "kil"},
    {control::idle, "exe lis div xdi opt par sho asm for sup sus nam gap mor nil"},
    {control::edit, "rep add adb del kee cde seq inc imi"},
    {control::section, "sel ski dec pat tit eod upd onl"},
}};

/// The types of +use that do not bear on what is selected.
constexpr std::array<std::string_view, 5> idle_types{"execute", "list", "divert", "xdivert",
                                                     "repeat"};

bool opens_block(control kind) {
  return kind == control::begin_if || kind == control::begin_if_not;
}

/// `line` is what follows the plus. Underscores there show how deep a block lies.
control control_of(std::string_view line) {
  const std::size_t depth = std::min(line.find_first_not_of('_'), line.size());
  line.remove_prefix(depth);
  if (depth > 0 && line.starts_with("if") && io::trim(line.substr(2)).starts_with(','))
    return control::begin_if;
  for (auto [kind, starts] : control_starts) {
    const bool nests = opens_block(kind) || kind == control::otherwise || kind == control::end_if;
    while (!starts.empty() && (nests || depth == 0)) {
      if (line.starts_with(take_word(starts))) return kind;
    }
  }
  return control::text;
}

std::string doubt_about_text(std::string_view line) {
  if (line.starts_with('+')) {
    if (line.find_first_of("abcdefghijklmnopqrstuvwxyz") == std::string_view::npos) return {};
    return io::excerpt(line) + " is no control line of PATCHY, so it is a comment";
  }
  line = io::trim(line);
  if (!line.starts_with('+')) return {};
  const control kind = control_of(line.substr(1));
  if (kind == control::text || kind == control::idle) return {};
  return io::excerpt(take_word(line, ",.")) +
         " is not in the first column, so the line is a comment";
}

/// The key that `written` stands for, by its first character; empty if it is none of these.
std::string_view key_of(std::string_view written) {
  if (written.starts_with('p') || written.starts_with('s')) return "patch";
  if (written.starts_with('t') || written.starts_with('x')) return "type";
  return written.starts_with('i') || written.starts_with('&') ? "if" : "";
}

std::string checked_name(std::string_view word, bool may_negate) {
  const std::string_view name = word.substr(may_negate && word.starts_with('-') ? 1 : 0);
  const auto is_allowed = [](char c) { return (c >= 'a' && c <= 'z') || is_digit(c) || c == '_'; };
  if (name.empty() || !std::all_of(name.begin(), name.end(), is_allowed))
    throw argument_error(io::excerpt(word) + " is not the name of a switch");
  return std::string(word);
}

void add_to_use(control_line& use, std::string_view written_key, std::string_view word) {
  const std::string_view key = key_of(written_key);
  const auto is_short_for = [word](std::string_view type) {
    return !word.empty() && type.starts_with(word);
  };
  if (key == "patch") {
    use.names.push_back(checked_name(word, false));
  } else if (key == "type" && is_short_for("inhibit")) {
    use.inhibit = true;
  } else if (key != "type" || std::none_of(idle_types.begin(), idle_types.end(), is_short_for)) {
    throw argument_error(io::excerpt(std::string(written_key) + "=" + std::string(word)) +
                         " cannot be followed; +use takes names with if= and t=inhibit");
  }
}

/// `fields` is what follows the line's word, up to the full stop. Of any line but +use, only the
/// conditions count.
void read_fields(std::string_view fields, control_line& line) {
  std::string_view key =
      opens_block(line.kind) || line.kind == control::otherwise || line.kind == control::kill ? "if"
                                                                                              : "p";
  while (!fields.empty()) {
    const std::size_t comma = std::min(fields.find(','), fields.size());
    std::string_view word = io::trim(fields.substr(0, comma));
    fields.remove_prefix(std::min(comma + 1, fields.size()));
    if (word.empty()) continue;
    const std::size_t equals = word.find('=');
    if (equals != std::string_view::npos) {
      key = io::trim(word.substr(0, equals));
      word = io::trim(word.substr(equals + 1));
    }
    const std::string_view meant = key_of(key);
    if (meant == "if") {
      if (equals != std::string_view::npos || line.conditions.empty())
        line.conditions.emplace_back();
      line.conditions.back().push_back(respelled(checked_name(word, true)));
    } else if (line.kind == control::use) {
      add_to_use(line, key, word);
    } else {
      continue;
    }
    if (key.size() > 1 && !meant.starts_with(key)) {
      line.doubt = "the first letter of a key decides, so " + io::excerpt(key) + " is read as " +
                   std::string(meant) + '=';
    }
  }
}

}  // namespace

bool control_line::applies(const std::set<std::string>& on) const {
  const auto holds = [&on](const std::string& term) {
    return term.starts_with('-') ? !on.contains(term.substr(1)) : on.contains(term);
  };
  return std::all_of(conditions.begin(), conditions.end(), [&](const auto& terms) {
    return std::any_of(terms.begin(), terms.end(), holds);
  });
}

std::string respelled(std::string name) {
  if (const std::size_t at = name.find("output_"); at <= 1) name.replace(at, 6, "outfun");
  return name;
}

control_line read_control_line(std::string_view written) {
  const std::string text = io::lower_case(std::string(written));
  std::string_view fields = std::string_view(text).substr(0, text.find('.'));
  control_line line{text.starts_with('+') ? control_of(fields.substr(1)) : control::text};
  if (line.kind == control::text) return {.doubt = doubt_about_text(text)};

  line.word = take_word(fields, ",");
  if (line.kind == control::idle || line.kind == control::section) return line;
  if (line.kind == control::use && !io::trim(fields).starts_with(','))
    line.doubt = "PATCHY needs a comma after +use; the line is read as if it had one";
  read_fields(fields, line);
  if (line.kind == control::use ? line.names.empty()
                                : opens_block(line.kind) && line.conditions.empty())
    throw argument_error(io::excerpt(line.word) + " names no switch");
  return line;
}

}  // namespace polrad::cli::legacy
