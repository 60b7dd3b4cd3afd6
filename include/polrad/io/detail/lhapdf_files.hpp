#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/core/detail/text.hpp>
#include <polrad/io/detail/lhapdf_header.hpp>
#include <polrad/io/detail/text_file.hpp>
#include <polrad/models/grids/detail/log_grid.hpp>

/// Parses the member files of an LHAPDF6 set.
namespace polrad::detail::lhapdf {

/// The most numbers that one member may hold, which take 160 MB.
inline constexpr std::size_t max_values = 20'000'000;

/// Reads the subgrids of a member file, which follow its header.
class member_reader {
 public:
  member_reader(const std::filesystem::path& path, metadata& header) : file_(path) {
    header_lines lines;
    for (std::string_view line; (line = expect("the line --- that ends its header")) != "---";) {
      lines.add(file_, line);
    }
    lines.put_into(header.entries);
    header.check_format();
    method_ = header.interpolator();
    while (const std::optional<std::string_view> line = file_.next()) read_block(*line);
    if (blocks.empty()) throw file_.error("the file ends before its first subgrid");
  }

  std::vector<int> ids;  ///< of the columns, in the order of the first subgrid
  std::vector<grid_block> blocks;

 private:
  std::string_view expect(const char* what) {
    const std::optional<std::string_view> line = file_.next();
    if (!line) throw file_.error(std::string("the file ends before ") + what);
    return *line;
  }

  /// The result lasts until the next call.
  const std::vector<double>& numbers(std::string_view line) {
    numbers_.clear();
    while (!(line = trim(line)).empty()) {
      std::size_t size = 1;
      while (size < line.size() && leading_space(line.substr(size)) == 0) ++size;
      read_word(line.substr(0, size));
      line.remove_prefix(size);
    }
    return numbers_;
  }

  /// The length of the first number in a word. Fields of fixed width leave no space before a sign,
  /// or between an exponent and the one digit before the next point.
  static std::size_t first_number(std::string_view word) {
    bool exponent = false;
    for (std::size_t i = 1; i < word.size(); ++i) {
      exponent = exponent || word[i] == 'e' || word[i] == 'E';
      if (!is_digit(word[i - 1])) continue;
      if (word[i] == '-' || (exponent && word.substr(i + 1, 1) == ".")) return i;
    }
    return word.size();
  }

  static bool underflows(std::string_view word) {
    const std::size_t mark = word.find_first_of("eE");
    return mark != word.npos && read_decimal(word.substr(0, mark)).has_value() &&
           read_decimal(word.substr(mark + 1)).value_or(0) < -300;
  }

  void read_word(std::string_view word) {
    if (const std::optional<double> value = parse_number(word)) return numbers_.push_back(*value);
    for (std::string_view rest = word; !rest.empty();) {
      const std::string_view part = rest.substr(0, first_number(rest));
      const std::optional<double> value = underflows(part) ? 0.0 : parse_number(part);
      // A sign within plain digits is no joint: FORTRAN writes 1.0-100 for 1.0E-100.
      if (!value || part.find_first_of("eE") == part.npos) {
        throw file_.error(excerpt(word) + " is not a finite number");
      }
      numbers_.push_back(*value);
      rest.remove_prefix(part.size());
    }
  }

  static bool same_knot(double a, double b) { return std::log(a) == std::log(b); }

  /// A knot may be repeated.
  std::vector<double> knots(std::string_view line, const std::string& name, std::size_t fewest,
                            double highest) {
    std::vector<double> values = numbers(line);
    std::size_t distinct = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (values[i] < 1e-100 || values[i] > highest) {
        throw file_.error("the knot " + name + " = " + text(values[i]) + " is out of range");
      }
      if (i > 0 && same_knot(values[i], values[i - 1])) continue;
      ++distinct;
      if (i > 0 && values[i] < values[i - 1]) {
        throw file_.error("the knots in " + name + " do not ascend at " + text(values[i]));
      }
    }
    if (distinct < fewest) {
      throw file_.error("a subgrid needs at least " + std::to_string(fewest) + " knots in " + name);
    }
    return values;
  }

  /// For each column of a subgrid, its index in `ids`.
  std::vector<std::size_t> read_order() {
    std::vector<int> here;
    for (const double value : numbers(expect("the identifiers of the columns"))) {
      if (value != std::round(value) || std::abs(value) > 2e9) {
        throw file_.error("the column identifier " + text(value) + " is not an integer");
      }
      const int id = value == 0 ? 21 : static_cast<int>(value);
      if (std::find(here.begin(), here.end(), id) != here.end()) {
        throw file_.error("the column " + std::to_string(id) + " appears twice");
      }
      here.push_back(id);
    }
    if (ids.empty()) ids = here;
    if (!std::is_permutation(here.begin(), here.end(), ids.begin(), ids.end())) {
      throw file_.error("this subgrid has other columns than the first");
    }
    std::vector<std::size_t> order;
    order.reserve(here.size());
    for (const int id : here) order.push_back(std::find(ids.begin(), ids.end(), id) - ids.begin());
    return order;
  }

  void read_block(std::string_view first_line) {
    const std::vector<double> xs = knots(first_line, "x", method_.cubic ? 4 : 2, 1);
    std::vector<double> q2s = knots(expect("the knots in Q"), "Q", 2, 1e100);
    for (double& q : q2s) q *= q;
    if (!blocks.empty()) {
      const double previous = blocks.back().q2.range().high;
      if (std::abs(q2s.front() / previous - 1) > 1e-4) {
        throw file_.error("this subgrid starts at Q = " + text(std::sqrt(q2s.front())) +
                          " but the one before ends at " + text(std::sqrt(previous)));
      }
    }
    const std::vector<std::size_t> order = read_order();

    const std::size_t rows = xs.size() * q2s.size();
    total_ += rows * order.size();
    if (total_ > max_values) {
      throw file_.error("the grid is too large: " + std::to_string(total_) +
                        " numbers; the limit is " + std::to_string(max_values));
    }
    const std::string size = std::to_string(rows) + " rows that its knots call for";
    std::vector<double> values(rows * order.size());
    for (std::size_t row = 0; row < rows; ++row) {
      const std::optional<std::string_view> line = file_.next();
      if (!line || *line == "---") {
        throw file_.error("the subgrid ends after " + std::to_string(row) + " of the " + size);
      }
      if (numbers(*line).size() != order.size()) {
        throw file_.error("the row has " + std::to_string(numbers_.size()) + " numbers for " +
                          std::to_string(order.size()) + " columns");
      }
      for (std::size_t k = 0; k < order.size(); ++k)
        values[row * order.size() + order[k]] = numbers_[k];
    }
    if (expect("the line --- that ends the subgrid") != "---") {
      throw file_.error("the subgrid goes on after the " + size);
    }
    add_blocks(xs, q2s, values);
  }

  /// A repeated Q is a threshold, where a new block starts. Of a repeated x the later rows count.
  void add_blocks(const std::vector<double>& xs, const std::vector<double>& q2s,
                  const std::vector<double>& values) {
    const auto node = [&](std::size_t i, std::size_t j) {
      return values.data() + (i * q2s.size() + j) * ids.size();
    };
    std::vector<std::size_t> kept;
    std::vector<double> kept_xs;
    for (std::size_t i = 0; i < xs.size(); ++i) {
      if (i + 1 == xs.size() || !same_knot(xs[i], xs[i + 1])) {
        kept.push_back(i);
        kept_xs.push_back(xs[i]);
      } else if (!kept.empty() && !std::equal(node(i, 0), node(i + 1, 0), node(i + 1, 0))) {
        throw file_.error("the subgrid has the knot x = " + text(xs[i]) +
                          " twice, with other values");
      }
    }
    for (std::size_t first = 0, end = 1; first < q2s.size(); first = end++) {
      while (end < q2s.size() && !same_knot(q2s[end - 1], q2s[end])) ++end;
      if (end - first < 2) continue;
      std::vector<double> part;
      part.reserve(kept.size() * (end - first) * ids.size());
      for (const std::size_t i : kept) part.insert(part.end(), node(i, first), node(i, end));
      // With two knots in Q, LHAPDF is linear in both directions.
      blocks.push_back({log_axis(kept_xs, method_.logarithmic),
                        log_axis({q2s.data() + first, q2s.data() + end}, method_.logarithmic),
                        std::move(part), method_.cubic && end - first > 2});
    }
  }

  text_file file_;
  interpolation method_;
  std::vector<double> numbers_;
  std::size_t total_ = 0;
};

}  // namespace polrad::detail::lhapdf
