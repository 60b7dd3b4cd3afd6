// A folder of the original's files, and `polrad legacy` in it.
#pragma once

#include <cstddef>
#include <sstream>
#include <string>
#include <vector>

#include "cli/files.hpp"

namespace polrad::test {

using number_rows = std::vector<std::vector<double>>;

struct legacy_folder : output_folder {
  explicit legacy_folder(const std::string& input) { write("input.dat", input); }

  command_run run(const std::string& options = "") const {
    return run_polrad("legacy " + word("") + " " + options);
  }

  /// The lines that consist of numbers parted by blanks.
  number_rows numbers(const std::string& name) const {
    number_rows rows;
    std::istringstream lines(text(name));
    for (std::string line; std::getline(lines, line);) {
      std::istringstream words(line);
      std::vector<double> row;
      for (double value = 0; words >> value;) row.push_back(value);
      if (words.eof() && !row.empty()) rows.push_back(row);
    }
    return rows;
  }

  /// allu.dat or allp.dat, by their fields of 11 characters.
  number_rows sections(const std::string& name) const {
    number_rows rows;
    std::istringstream lines(text(name));
    for (std::string line; std::getline(lines, line);) {
      std::vector<double>& row = rows.emplace_back();
      for (std::size_t at = 0; at < line.size(); at += 11)
        row.push_back(std::stod(line.substr(at, 11)));
    }
    return rows;
  }
};

}  // namespace polrad::test
