#include "row_stream.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdio>
#include <exception>
#include <map>

#include <polrad/core/detail/parallel.hpp>
#include <polrad/core/errors.hpp>

#include "csv.hpp"
#include "progress.hpp"

namespace polrad::cli {
namespace {

using namespace std::chrono_literals;

/// Counts failed rows, and each kind of warning.
class summary {
 public:
  void add(const input_point& point, const output_row& row) {
    ++rows_;
    if (!row.ok && all_ok()) first_cause_ = row.text.substr(row.text.rfind(',') + 1);
    if (!row.ok) failures_.add(rows_);
    if (!point.warning.empty()) warnings_[point.warning].add(rows_);
    for (const std::string& warning : row.warnings) warnings_[warning].add(rows_);
  }

  std::size_t rows() const { return rows_; }
  bool all_ok() const { return failures_.count == 0; }

  void print() const {
    for (const auto& [text, seen] : warnings_) {
      std::fprintf(stderr, "polrad: warning: %s (%zu of %zu rows, first in row %zu)\n",
                   text.c_str(), seen.count, rows_, seen.first_row);
    }
    if (!all_ok()) {
      std::fprintf(stderr, "polrad: %zu of %zu rows not ok, first row %zu: %s", failures_.count,
                   rows_, failures_.first_row, first_cause_.c_str());
    }
    if (rows_ == 0) std::fputs("polrad: warning: the table has no rows\n", stderr);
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
  std::string first_cause_;  ///< The status cell, with its line ending.
  std::map<std::string, tally> warnings_;
};

/// Chunks grow while they are quick, so that starting threads costs little, and shrink while they
/// are slow, so that output and progress keep moving.
std::size_t next_chunk_size(std::size_t size, std::chrono::nanoseconds taken, unsigned threads) {
  if (taken < 100ms) size *= 2;
  if (taken > 500ms) size /= 2;
  const std::size_t least = std::size_t{4} * threads;
  return std::clamp(size, least, std::min<std::size_t>(256 * least, 16384));
}

summary compute_rows(point_source& points, unsigned threads, const row_function& compute,
                     const row_observer& observe) {
  summary totals;
  progress display;
  std::vector<input_point> inputs;
  std::vector<output_row> outputs;
  std::string text;
  std::size_t size = std::size_t{16} * threads;
  for (bool more = true; more;) {
    inputs.resize(size);
    outputs.resize(size);
    std::size_t count = 0;
    std::exception_ptr unreadable;  // rethrown once the rows before the fault are written
    try {
      while (count < size && points.next(inputs[count])) ++count;
    } catch (const file_error&) {
      unreadable = std::current_exception();
    }
    more = count == size;

    const auto start = std::chrono::steady_clock::now();
    detail::parallel_for(count, threads, [&](std::size_t i) {
      outputs[i].text.clear();
      outputs[i].warnings.clear();
      outputs[i].ok = false;
      outputs[i].plotted.reset();
      compute(inputs[i], outputs[i]);
    });
    size = next_chunk_size(size, std::chrono::steady_clock::now() - start, threads);

    text.clear();
    for (std::size_t i = 0; i < count; ++i) {
      text += outputs[i].text;
      totals.add(inputs[i], outputs[i]);
      if (observe) observe(outputs[i]);
    }
    display.make_way();
    write_output(text);
    if (unreadable) std::rethrow_exception(unreadable);
    if (more) display.show(totals.rows(), points.fraction_done());
  }
  return totals;
}

}  // namespace

exit_status stream_rows(point_source& points, unsigned threads, const row_function& compute,
                        const row_observer& observe) {
  const summary totals = compute_rows(points, threads, compute, observe);
  totals.print();
  return totals.all_ok() ? all_rows_ok : some_rows_failed;
}

exit_status write_rows(const std::vector<input_point>& points,
                       const std::vector<output_row>& rows) {
  summary totals;
  std::string text;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    text += rows[i].text;
    totals.add(points[i], rows[i]);
  }
  write_output(text);
  totals.print();
  return totals.all_ok() ? all_rows_ok : some_rows_failed;
}

}  // namespace polrad::cli
