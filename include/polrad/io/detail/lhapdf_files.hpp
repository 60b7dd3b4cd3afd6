#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include <polrad/core/detail/text.hpp>
#include <polrad/io/detail/text_file.hpp>
#include <polrad/models/grids/detail/log_grid.hpp>

/// Finds and parses the files of an LHAPDF6 set.
namespace polrad::detail::lhapdf {

/// The most numbers that one member may hold, which take 160 MB.
inline constexpr std::size_t max_values = 20'000'000;

/// The folder of a set: `name` itself, the folder of an .info file, or `name` in LHAPDF_DATA_PATH.
inline std::filesystem::path find_folder(const std::filesystem::path& name) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  if (name.empty()) throw argument_error("the name of an LHAPDF set is empty");
  if (fs::is_directory(name, ignored)) return name;
  if (fs::exists(name, ignored)) {
    if (name.extension() == ".info") return name.has_parent_path() ? name.parent_path() : ".";
    throw file_error(name.string() + ": an LHAPDF set is named by its folder or its .info file");
  }
  if (name.has_parent_path()) throw file_error(name.string() + ": no such folder");

  const char* const variable = std::getenv("LHAPDF_DATA_PATH");
  const std::string search = variable != nullptr ? variable : "";
  for (std::size_t start = 0; start < search.size();) {
    const std::size_t end = std::min(search.find(':', start), search.size());
    fs::path folder = fs::path(search.substr(start, end - start)) / name;
    if (fs::is_directory(folder, ignored)) return folder;
    start = end + 1;
  }
  throw file_error(
      "no LHAPDF set '" + name.string() + "': it is not a folder; and " +
      (search.empty() ? "LHAPDF_DATA_PATH is not set" : "it is not in LHAPDF_DATA_PATH=" + search));
}

/// The name that a set's files bear: that of its folder, or of the only .info file in it.
inline std::string set_name(const std::filesystem::path& folder) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  std::string own = fs::weakly_canonical(folder / ".", ignored).filename().string();
  if (fs::exists(folder / (own + ".info"), ignored)) return own;
  std::vector<std::string> names;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
    if (entry.path().extension() == ".info") names.push_back(entry.path().stem().string());
  }
  if (names.size() == 1) return names.front();
  throw file_error(folder.string() + ": this is no LHAPDF set; it lacks " + own + ".info");
}

/// The entries of the YAML headers that matter here. A member's override those of its set.
struct metadata {
  std::string authors;
  std::string reference;
  double members = std::numeric_limits<double>::infinity();
  double floor = -std::numeric_limits<double>::infinity();

  void read(const text_file& file, std::string_view line) {
    const std::size_t colon = line.find(':');
    if (colon == line.npos) return;
    const std::string_view key = trim(line.substr(0, colon));
    std::string_view value = trim(line.substr(colon + 1));
    if (value.starts_with('"') || value.starts_with('\'')) {
      value = value.substr(1, value.rfind(value.front()) - 1);
    } else {
      value = trim(value.substr(0, value.find(" #")));
    }

    if (key == "Authors") authors = value;
    if (key == "Reference" && value != "N/A") reference = value;
    if (key == "NumMembers") members = file.number(value);
    if (key == "Format" && value != "lhagrid1") {
      throw file.error("the format is " + excerpt(value) + "; only lhagrid1 can be read");
    }
    if (key == "Interpolator" && !is_word(value, "logcubic")) {
      throw file.error("the set asks for the interpolator " + excerpt(value) +
                       "; only logcubic is implemented");
    }
    if (key == "ForcePositive") {
      const double level = is_word(value, "false")  ? 0
                           : is_word(value, "true") ? 1
                                                    : file.number(value);
      floor = level == 0 ? -std::numeric_limits<double>::infinity() : level == 1 ? 0 : 1e-10;
    }
  }

 private:
  static bool is_word(std::string_view value, std::string_view lower_case) {
    return std::equal(value.begin(), value.end(), lower_case.begin(), lower_case.end(),
                      [](char a, char b) { return (a | 0x20) == b; });
  }
};

/// Reads the subgrids of a member file, which follow its header.
class member_reader {
 public:
  member_reader(const std::filesystem::path& path, metadata& header) : file_(path) {
    for (std::string_view line; (line = expect("the line --- that ends its header")) != "---";) {
      header.read(file_, line);
    }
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
      numbers_.push_back(file_.number(line.substr(0, size)));
      line.remove_prefix(size);
    }
    return numbers_;
  }

  std::vector<double> knots(std::string_view line, const std::string& name, std::size_t fewest,
                            double highest) {
    std::vector<double> values = numbers(line);
    if (values.size() < fewest) {
      throw file_.error("a subgrid needs at least " + std::to_string(fewest) + " knots in " + name);
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (values[i] < 1e-100 || values[i] > highest) {
        throw file_.error("the knot " + name + " = " + text(values[i]) + " is out of range");
      }
      if (i > 0 && std::log(values[i]) <= std::log(values[i - 1])) {
        throw file_.error("the knots in " + name + " do not ascend at " + text(values[i]));
      }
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
    const std::vector<double> xs = knots(first_line, "x", 4, 1);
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
    // With two knots in Q, LHAPDF is linear in both directions.
    blocks.push_back({log_axis(xs), log_axis(q2s), std::move(values), q2s.size() > 2});
  }

  text_file file_;
  std::vector<double> numbers_;
  std::size_t total_ = 0;
};

}  // namespace polrad::detail::lhapdf
