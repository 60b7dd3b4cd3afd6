// The files of the iteration procedure: itdat1.dat, itdat2.dat, itdat3.dat, itquad.dat, itasm2.dat.
#pragma once

#include <cstddef>
#include <istream>
#include <optional>
#include <string>
#include <vector>

#include "lines.hpp"

namespace polrad::cli::legacy {

struct iteration_row {
  std::size_t index = 0;  ///< Of the line in the file, from 0.
  bool in_fit = true;     ///< Not with a 0 in the first column.
  double x = 0;
  double y = 0;  ///< Or −Q² in GeV², if negative.
  double measured = 0;
  double last = 0;      ///< The asymmetry that the last step extracted,
  double previous = 0;  ///< and the step before it.
  double error = 0;
  std::optional<double> error_factor;
  std::string remark;  ///< What follows the numbers.

  bool operator==(const iteration_row&) const = default;
};

struct iteration_file {
  std::string name;
  text_lines text;
  std::vector<iteration_row> rows;

  /// Writes the line of `row` anew. Its x, y, measured value and error keep all their digits.
  void rewrite(const iteration_row& row);

  std::string content() const;
};

/// `name` stands for the stream in messages. Throws `file_error` with the line and the cause.
iteration_file read_iteration(std::istream& in, const std::string& name);

}  // namespace polrad::cli::legacy
