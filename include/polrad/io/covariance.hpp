/// A covariance matrix from a file.
#pragma once

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/io/detail/line_reader.hpp>
#include <polrad/io/detail/number.hpp>
#include <polrad/io/detail/text_file.hpp>
#include <polrad/numerics/detail/eigen.hpp>

namespace polrad {
namespace detail {

/// At semicolons, or else at commas, or else at spaces. Quotes around a cell are dropped.
inline std::vector<std::string_view> matrix_cells(std::string_view line) {
  const bool semicolons = line.find(';') != line.npos;
  const bool commas = !semicolons && line.find('\t') == line.npos && line.find(',') != line.npos;
  const char* const marks = semicolons ? ";" : commas ? "," : " \t";
  std::vector<std::string_view> cells;
  for (std::size_t from = 0, to = 0; to < line.size(); from = to + 1) {
    to = std::min(line.find_first_of(marks, from), line.size());
    std::string_view one = trim(line.substr(from, to - from));
    if (one.size() > 1 && one.front() == '"' && one.back() == '"')
      one = one.substr(1, one.size() - 2);
    if (!one.empty() || semicolons || commas) cells.push_back(one);
  }
  return cells;
}

}  // namespace detail

/// Reads the covariance file of `polrad unfold`, whose empty cells count as zero, or a square of
/// numbers with one row on each line. `name` stands for the stream in messages. Throws
/// `file_error`.
inline Eigen::MatrixXd read_covariance(std::istream& in, const std::string& name) {
  constexpr Eigen::Index most = 15000;
  detail::line_reader lines(in, name, std::size_t{1} << 20);
  const auto fault = [&](const std::string& cause) {
    return lines.error_at(lines.line_number(), cause);
  };
  Eigen::MatrixXd matrix;
  Eigen::Index row = 0;
  Eigen::Index labels = 0;
  Eigen::Index width = 0;  // of the header, if there is one
  while (const std::optional<std::string_view> read = lines.next()) {
    const std::string_view line = detail::trim(*read);
    if (line.starts_with("# format:") && !line.starts_with("# format: covariance 1"))
      throw fault("this version reads the format covariance 1");
    if (line.starts_with('#') || line.find_first_not_of(",; \t") == line.npos) continue;
    std::vector<std::string_view> cells = detail::matrix_cells(line);
    while (std::ssize(cells) > std::max<Eigen::Index>(width, 1) && cells.back().empty())
      cells.pop_back();
    if (row == 0 && cells.size() > 5 && detail::lower_case(cells[0]) == "row" &&
        detail::lower_case(cells[5]) == "c1") {
      labels = 5;
      width = std::ssize(cells);
      continue;
    }
    const Eigen::Index count = std::ssize(cells) - labels;
    if (row == 0 && count > 0 && count <= most) matrix.resize(count, count);
    if (count != matrix.cols() || row == matrix.rows())
      throw fault("a covariance is a square of at most 15000 rows; row " + std::to_string(row + 1) +
                  " has " + std::to_string(count) + " numbers");
    for (Eigen::Index k = 0; k < count; ++k) {
      const std::string_view one = cells[static_cast<std::size_t>(k + labels)];
      const std::optional<double> value = one.empty() && labels > 0 ? 0 : detail::parse_number(one);
      if (!value)
        throw fault(detail::excerpt(one) +
                    " is no number with a decimal point; a header or title starts with #");
      matrix(row, k) = *value;
    }
    ++row;
  }
  if (row == 0) throw file_error(name + ": the covariance has no rows");
  if (row < matrix.rows())
    throw file_error(name + ": the covariance ends after " + std::to_string(row) + " of its " +
                     std::to_string(matrix.rows()) + " rows");
  return matrix;
}

inline Eigen::MatrixXd read_covariance(const std::filesystem::path& path) {
  std::ifstream in = detail::open_model_file(path);
  return read_covariance(in, path.string());
}

}  // namespace polrad
