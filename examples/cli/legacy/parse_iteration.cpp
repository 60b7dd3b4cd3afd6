#include "parse_iteration.hpp"

#include <array>
#include <charconv>
#include <string_view>

#include <polrad/io/text.hpp>

#include "fields.hpp"

namespace polrad::cli::legacy {
namespace {

constexpr std::size_t needed_numbers = 6;

/// Where the first number of `word` ends: a full field leaves no blank before a minus sign.
std::size_t end_of_number(std::string_view word) {
  for (std::size_t i = 1; i < word.size(); ++i) {
    if (word[i] == '-' && (is_digit(word[i - 1]) || word[i - 1] == '.')) return i;
  }
  return word.size();
}

/// `text` is the line without its mark.
iteration_row read_row(std::string_view text, const std::string& name, std::size_t index) {
  std::vector<double> numbers;
  while (numbers.size() <= needed_numbers) {
    std::string_view rest = text;
    std::string_view word = take_word(rest);
    if (word.empty()) break;
    word = word.substr(0, std::min(end_of_number(word), word.find_first_of("!#")));
    const std::optional<double> value = io::parse_number(word);
    if (!value) {
      const bool is_remark = word.empty() || !(is_digit(word[0]) || word[0] == '.');
      if (numbers.size() == needed_numbers && is_remark) break;
      throw error_in(name, index,
                     io::excerpt(io::trim(text)) +
                         " does not start with a number; a comment needs a mark in column 1");
    }
    numbers.push_back(*value);
    text.remove_prefix(static_cast<std::size_t>(word.data() - text.data()) + word.size());
  }
  if (numbers.size() < needed_numbers) {
    throw error_in(name, index,
                   "it has " + std::to_string(numbers.size()) +
                       " of the 6 numbers x, y, measured, last step, previous step and error");
  }
  if (numbers[5] < 0) throw error_in(name, index, "the error is negative");
  return {
      .index = index,
      .x = numbers[0],
      .y = numbers[1],
      .measured = numbers[2],
      .last = numbers[3],
      .previous = numbers[4],
      .error = numbers[5],
      .error_factor = numbers.size() > needed_numbers ? std::optional(numbers[6]) : std::nullopt,
      .remark = std::string(io::trim(text))};
}

/// A field that can be told from the one before it.
std::string parted(const std::string& field) {
  return field.starts_with(' ') || field.starts_with('-') ? field : ' ' + field;
}

/// The fixed field if it holds the value exactly, and else as many digits as that takes.
std::string exact_field(double value, int width, int decimals) {
  const std::string field = f_field(value, width, decimals);
  if (io::parse_number(io::trim(field)) == value) return parted(field);
  std::array<char, 32> text{};
  char* const begin = text.data();
  std::string digits(begin, std::to_chars(begin, begin + text.size(), value).ptr);
  if (digits.find('.') == std::string::npos)
    digits.insert(std::min(digits.find('e'), digits.size()), ".");
  return parted(right_aligned(digits, width));
}

}  // namespace

void iteration_file::rewrite(const iteration_row& row) {
  std::string line = exact_field(row.x, 7, 3);
  if (!line.starts_with(' ')) line.insert(0, " ");
  if (!row.in_fit) line.front() = '0';
  line += exact_field(row.y, 7, 3) + exact_field(row.measured, 9, 5) +
          parted(f_field(row.last, 9, 5)) + parted(f_field(row.previous, 9, 5)) +
          exact_field(row.error, 9, 5);
  if (row.error_factor) line += parted(f_field(*row.error_factor, 9, 5));
  text.lines.at(row.index) = row.remark.empty() ? line : line + "  " + row.remark;
}

std::string iteration_file::content() const {
  std::string whole;
  for (const std::string& line : text.lines) whole.append(line).append(text.ending);
  return whole;
}

iteration_file read_iteration(std::istream& in, const std::string& name) {
  iteration_file found{name, read_lines(in, name), {}};
  bool has_fitted_row = false;
  for (std::size_t i = 0; i < found.text.lines.size(); ++i) {
    const std::string_view line = found.text.lines[i];
    const bool in_fit = io::leading_space(line) > 0;
    if (io::trim(line).empty() || !(in_fit || line.starts_with('0'))) continue;
    found.rows.push_back(read_row(line.substr(in_fit ? 0 : 1), name, i));
    found.rows.back().in_fit = in_fit;
    has_fitted_row = has_fitted_row || in_fit;
  }
  if (!has_fitted_row) {
    throw file_error(name +
                     ": no point to fit; such a line starts with a blank, since a 0 in the first "
                     "column keeps it out of the fit and any other mark makes it a comment");
  }
  return found;
}

}  // namespace polrad::cli::legacy
