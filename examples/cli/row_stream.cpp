#include "row_stream.hpp"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <deque>
#include <exception>
#include <map>
#include <mutex>
#include <optional>
#include <utility>

#include <polrad/core/detail/parallel.hpp>
#include <polrad/core/errors.hpp>

#include "csv.hpp"
#include "progress.hpp"
#include "row_summary.hpp"

namespace polrad::cli {
namespace {

using namespace std::chrono_literals;

/// Consecutive rows, which one thread reads and computes.
struct chunk {
  std::size_t number = 0;
  std::vector<input_point> inputs;
  std::vector<output_row> outputs;
  std::optional<double> fraction_done;
  std::exception_ptr unreadable;  ///< rethrown once the rows before the fault are written
};

/// Each thread reads, computes and writes in turn, so that none waits for the others' files.
class row_pipeline {
 public:
  row_pipeline(point_source& points, const row_function& compute, const row_observer& observe)
      : points_(points), compute_(compute), observe_(observe) {}

  row_summary run(unsigned threads) {
    // A short table starts no more threads than it has rows.
    while (ahead_.size() < threads && !ended_) ahead_.push_back(read(1));
    most_waiting_ = 8 * ahead_.size();
    detail::parallel_for(ahead_.size(), threads, [this](std::size_t) {
      try {
        work();
      } catch (...) {
        const std::scoped_lock lock(writing_);
        failed_ = true;
        written_some_.notify_all();
        throw;
      }
    });
    return totals_;
  }

 private:
  /// Chunks grow while they are quick, so that locks cost little, and shrink while they are slow,
  /// so that the threads end together.
  void work() {
    std::size_t size = 1;
    while (std::optional<chunk> rows = take(size)) {
      const auto start = std::chrono::steady_clock::now();
      rows->outputs.resize(rows->inputs.size());
      for (std::size_t i = 0; i < rows->inputs.size(); ++i)
        compute_(rows->inputs[i], rows->outputs[i]);
      const bool quick = std::chrono::steady_clock::now() - start < 2ms;
      size = std::clamp<std::size_t>(quick ? 2 * size : size / 2, 1, 128);
      if (!hand_in(std::move(*rows))) return;
    }
  }

  chunk read(std::size_t size) {
    chunk rows;
    rows.number = next_to_read_++;
    rows.inputs.reserve(size);
    try {
      for (input_point point; rows.inputs.size() < size && points_.next(point);)
        rows.inputs.push_back(point);
    } catch (const file_error&) {
      rows.unreadable = std::current_exception();
    }
    ended_ = rows.inputs.size() < size;
    rows.fraction_done = points_.fraction_done();
    return rows;
  }

  std::optional<chunk> take(std::size_t size) {
    const std::scoped_lock lock(reading_);
    if (ahead_.empty()) return ended_ ? std::nullopt : std::optional(read(size));
    chunk rows = std::move(ahead_.front());
    ahead_.pop_front();
    return rows;
  }

  /// Writes all chunks that are next in order. Returns false once any thread has failed.
  bool hand_in(chunk rows) {
    std::unique_lock lock(writing_);
    const std::size_t number = rows.number;
    waiting_.emplace(number, std::move(rows));
    while (const auto next = waiting_.extract(next_to_write_)) {
      write(next.mapped());
      ++next_to_write_;
    }
    written_some_.notify_all();
    written_some_.wait(lock, [this] { return failed_ || waiting_.size() < most_waiting_; });
    return !failed_;
  }

  void write(const chunk& rows) {
    std::string text;
    for (std::size_t i = 0; i < rows.inputs.size(); ++i) {
      text += rows.outputs[i].text;
      totals_.add(rows.inputs[i], rows.outputs[i]);
      if (observe_) observe_(rows.outputs[i]);
    }
    display_.make_way();
    write_output(text);
    if (rows.unreadable) std::rethrow_exception(rows.unreadable);
    display_.show(totals_.rows(), rows.fraction_done);
  }

  point_source& points_;
  const row_function& compute_;
  const row_observer& observe_;
  std::size_t most_waiting_ = 0;  // bounds the memory behind a slow row

  std::mutex reading_;
  std::deque<chunk> ahead_;
  std::size_t next_to_read_ = 0;
  bool ended_ = false;

  std::mutex writing_;
  std::condition_variable written_some_;
  std::map<std::size_t, chunk> waiting_;
  std::size_t next_to_write_ = 0;
  bool failed_ = false;
  row_summary totals_;
  progress display_;
};

}  // namespace

void append_point(std::string& row, const input_point& given,
                  const std::optional<kinematics>& point) {
  if (point) {
    for (const double value : {point->x(), point->y(), point->q2()}) append_cell(row, value);
    return;
  }
  append_cell(row, given.form != point_form::eprime_theta ? given.first : std::nullopt);
  append_cell(row, given.form == point_form::x_y ? given.second : std::nullopt);
  append_cell(row, given.form == point_form::x_q2 ? given.second : std::nullopt);
}

exit_status stream_rows(point_source& points, unsigned threads, const row_function& compute,
                        const row_observer& observe) {
  const row_summary totals = row_pipeline(points, compute, observe).run(threads);
  totals.print();
  return totals.all_ok() ? all_rows_ok : some_rows_failed;
}

exit_status write_rows(const std::vector<input_point>& points,
                       const std::vector<output_row>& rows) {
  row_summary totals;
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
