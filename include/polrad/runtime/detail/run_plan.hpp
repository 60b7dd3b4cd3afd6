/// The run plans of rc-externals: six lines of anything, then E, E′ and θ up to an E of 0.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <fstream>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/io/detail/cell_file.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::detail::by_name {

inline constexpr std::size_t run_plan_preamble = 6;

/// The numbers that a line starts with.
inline std::vector<double> leading_numbers(std::string_view line) {
  std::vector<double> numbers;
  for (const std::string& word : words_of(line)) {
    const std::optional<double> value = parse_number(word);
    if (!value) break;
    numbers.push_back(*value);
  }
  return numbers;
}

/// Plans of EG1b have three indices before each point.
inline std::size_t run_plan_indices(line_reader& lines) {
  return lines.peek(0).value_or("").starts_with("EG1b") ? 3 : 0;
}

/// A plan names no columns, so a file counts as one only if nothing speaks against that, and if
/// there is a cell or its six lines say nothing at all. It consumes no line.
inline bool is_run_plan(line_reader& lines, const runtime::configuration& options) {
  if (options.process().name != "compute" || options.given("columns") || options.flag("external") ||
      options.flag("keep-columns"))
    return false;
  for (std::size_t k = 0; k < run_plan_preamble; ++k) {
    std::string_view line = trim(lines.peek(k).value_or(""));
    line.remove_prefix(std::min(line.find_first_not_of('#'), line.size()));
    const std::vector<std::string> words = words_of(line);
    constexpr std::array<std::string_view, 6> others{"x", "y", "q2", "w", "w2", "nu"};
    for (std::size_t n = 0; n < std::min<std::size_t>(words.size(), 3); ++n) {
      if (std::count(others.begin(), others.end(), words[n]) > 0) return false;
    }
    if (leading_numbers(line).size() >= 3 || !(words.empty() || options.given("cell")))
      return false;
  }
  const std::size_t first = run_plan_indices(lines);
  const std::vector<double> point = leading_numbers(lines.peek(run_plan_preamble).value_or(""));
  return point.size() >= first + 3 && point[first] > point[first + 1] && point[first + 1] > 0 &&
         point[first + 2] > 0 && point[first + 2] < 180;
}

class run_plan final : public runtime::table {
 public:
  /// `lines` reads `file`, which is null for another's stream.
  run_plan(std::unique_ptr<std::ifstream> file, line_reader lines)
      : file_(std::move(file)), lines_(std::move(lines)), first_(run_plan_indices(lines_)) {
    lines_.skip(run_plan_preamble);
  }

  bool next(runtime::row& into) override {
    std::optional<std::string_view> line;
    do {
      line = ended_ ? std::nullopt : lines_.next();
      if (!line) return false;
    } while (words_of(*line).empty());
    const std::vector<double> numbers = leading_numbers(*line);
    ended_ = numbers.size() > first_ && numbers[first_] <= 0;
    into = {.line = lines_.line_number()};
    if (numbers.size() < first_ + 3) {
      into.problem = "a row of a run plan needs E, Eprime and theta";
    } else {
      into.at = {
          .eprime = numbers[first_ + 1], .theta = numbers[first_ + 2], .beam = numbers[first_]};
    }
    return !ended_;
  }

  runtime::table_description describe() const override {
    return {"Eprime and theta with the beam energy E from " + without_formulas(lines_.name()),
            "read as a run plan of rc-externals: E, Eprime and theta from line 7 on"};
  }

 private:
  std::unique_ptr<std::ifstream> file_;
  line_reader lines_;
  std::size_t first_;
  bool ended_ = false;
};

}  // namespace polrad::detail::by_name
