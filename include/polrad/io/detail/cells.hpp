#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/io/detail/text.hpp>

namespace polrad::detail {

/// What stands between the cells of a row. `spaces` is any run of spaces and tabs.
enum class separator : char { tab = '\t', semicolon = ';', comma = ',', spaces = ' ' };

/// Position of the quote that closes the one at `open`; a doubled quote does not.
constexpr std::size_t closing_quote(std::string_view line, std::size_t open) {
  std::size_t at = line.find('"', open + 1);
  while (at != line.npos && line.substr(at + 1).starts_with('"')) at = line.find('"', at + 2);
  return at;
}

/// Splits a line into trimmed cells, without their enclosing quotes. Returns false if a quote is
/// not closed.
inline bool split_cells(std::string_view line, separator between,
                        std::vector<std::string_view>& cells) {
  cells.clear();
  const bool by_spaces = between == separator::spaces;
  const char mark = static_cast<char>(between);
  while (true) {
    while (by_spaces || !line.starts_with(mark)) {
      const std::size_t space = leading_space(line);
      if (space == 0) break;
      line.remove_prefix(space);
    }
    if (by_spaces && line.empty()) return true;

    const std::size_t quote = line.starts_with('"') ? closing_quote(line, 0) : 0;
    if (quote == line.npos) return false;
    std::size_t end = quote;
    if (by_spaces) {
      while (end < line.size() && leading_space(line.substr(end)) == 0) ++end;
    } else {
      while (end < line.size() && line[end] != mark) ++end;
    }
    const std::string_view cell = trim(line.substr(0, end));
    cells.push_back(quote > 0 && cell.size() == quote + 1 ? trim(cell.substr(1, quote - 1)) : cell);
    if (end == line.size()) return true;
    line.remove_prefix(by_spaces ? end : end + 1);
  }
}

/// A cell's text, in which CSV has doubled each quote.
inline std::string with_single_quotes(std::string cell) {
  for (std::size_t at = 0; (at = cell.find("\"\"", at)) != cell.npos; ++at) cell.erase(at, 1);
  return cell;
}

/// True for a line of nothing but spaces and empty cells, a ruler such as `-----`, or a code fence.
inline bool is_blank(std::string_view line) {
  line = trim(line);
  if (!line.empty() && is_digit(line.front())) return false;
  return line.find_first_not_of(" \t,;\"") == line.npos || line.starts_with("```") ||
         (line.find_first_not_of(" \t-=") == line.npos &&
          (line.starts_with("---") || line.starts_with("===")));
}

/// The text of a line that starts with `#`, `!`, `%` or `//`; nothing for any other line.
inline std::optional<std::string_view> comment_text(std::string_view line) {
  line = trim(line);
  if (line.empty() || is_digit(line.front())) return std::nullopt;
  if (line.starts_with("\"#")) line.remove_prefix(1);  // a spreadsheet quotes it if it has a comma
  if (line.starts_with("//")) return line.substr(2);
  if (line.front() != '#' && line.front() != '!' && line.front() != '%') return std::nullopt;

  // A spreadsheet's failed formula in the first cell is a damaged row, which must not vanish.
  for (const std::string_view failure :
       {"#N/A", "#VALUE!", "#DIV/0!", "#REF!", "#NAME?", "#NUM!", "#NULL!"}) {
    if (line.starts_with(failure)) return std::nullopt;
  }
  return line.substr(std::min(line.find_first_not_of(line.front()), line.size()));
}

/// Whether the first cell that is not empty starts with a word such as Total or Average.
inline bool is_summary(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t,;\""), line.size()));
  if (line.empty() || is_digit(line.front())) return false;
  for (const std::string_view word :
       {"total", "totals", "grand total", "subtotal", "sum", "mean", "average"}) {
    const auto same = [](char lower, char c) { return lower == (c | 0x20); };
    if (line.size() > word.size() && std::equal(word.begin(), word.end(), line.begin(), same) &&
        std::string_view(" \t,;:\"").find(line[word.size()]) != line.npos) {
      return true;
    }
  }
  return false;
}

/// The line up to a `#` or `!` that follows a space.
constexpr std::string_view without_trailing_comment(std::string_view line) {
  for (std::size_t i = 1; i < line.size(); ++i) {
    if ((line[i] == '#' || line[i] == '!') && is_space(line[i - 1])) return line.substr(0, i - 1);
  }
  return line;
}

}  // namespace polrad::detail
