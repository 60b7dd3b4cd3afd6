#pragma once

#include <cstddef>
#include <cstdio>
#include <map>
#include <string>

#include <polrad/runtime/result.hpp>

#include "csv.hpp"
#include "exit_status.hpp"

namespace polrad::cli {

/// Counts failed rows, and each kind of warning.
class row_summary {
 public:
  void add(const runtime::result& row) {
    ++rows_;
    if (!row.ok() && all_ok()) first_cause_ = status_cell(row);
    if (!row.ok()) failures_.add(rows_);
    for (const warning& each : row.warnings) warnings_[each.message].add(rows_);
  }

  std::size_t rows() const { return rows_; }
  bool all_ok() const { return failures_.count == 0; }

  /// Sums up on standard error.
  exit_status print() const {
    for (const auto& [text, seen] : warnings_) {
      std::fprintf(stderr, "polrad: warning: %s (%zu of %zu rows, first in row %zu)\n",
                   text.c_str(), seen.count, rows_, seen.first_row);
    }
    if (!all_ok()) {
      std::fprintf(stderr, "polrad: %zu of %zu rows not ok, first row %zu: %s\n", failures_.count,
                   rows_, failures_.first_row, first_cause_.c_str());
    }
    if (rows_ == 0) std::fputs("polrad: warning: the table has no rows\n", stderr);
    return all_ok() ? all_rows_ok : some_rows_failed;
  }

 private:
  struct tally {
    std::size_t count = 0;
    std::size_t first_row = 0;

    void add(std::size_t row) {
      if (count++ == 0) first_row = row;
    }
  };

  std::size_t rows_ = 0;
  tally failures_;
  std::string first_cause_;
  std::map<std::string, tally> warnings_;
};

}  // namespace polrad::cli
