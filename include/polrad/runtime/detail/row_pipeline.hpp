/// The rows of a table through several threads, in order and in bounded memory.
#pragma once

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <deque>
#include <exception>
#include <map>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>
#include <vector>

#include <polrad/core/detail/function_ref.hpp>
#include <polrad/core/detail/parallel.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::detail::by_name {

/// Each thread reads, computes and hands over in turn, so that none waits for the others' files.
class row_pipeline {
 public:
  row_pipeline(runtime::table& rows, function_ref<void(runtime::row_block&)> compute,
               function_ref<void(const runtime::row_block&)> receive)
      : table_(rows), compute_(compute), receive_(receive) {}

  /// 0 threads means one per core.
  void run(unsigned threads) {
    if (threads == 0) threads = std::max(1U, std::thread::hardware_concurrency());
    // A short table starts no more threads than it has rows.
    while (ahead_.size() < threads && !ended_) ahead_.push_back(read(1));
    most_waiting_ = 8 * ahead_.size();
    parallel_for(ahead_.size(), threads, [this](std::size_t) {
      try {
        work();
      } catch (...) {
        const std::scoped_lock lock(writing_);
        failed_ = true;
        written_some_.notify_all();
        throw;
      }
    });
  }

 private:
  /// Consecutive rows, which one thread reads and computes.
  struct chunk {
    std::size_t number = 0;
    runtime::row_block block;
    std::exception_ptr unreadable;  ///< rethrown once the rows before the fault are handed over
  };

  /// Chunks grow while they are quick, so that locks cost little, and shrink while they are slow,
  /// so that the threads end together.
  void work() {
    std::size_t size = 1;
    while (std::optional<chunk> rows = take(size)) {
      const auto start = std::chrono::steady_clock::now();
      compute_(rows->block);
      const bool quick = std::chrono::steady_clock::now() - start < std::chrono::milliseconds(2);
      size = std::clamp<std::size_t>(quick ? 2 * size : size / 2, 1, 128);
      if (!hand_in(std::move(*rows))) return;
    }
  }

  chunk read(std::size_t size) {
    chunk made;
    made.number = next_to_read_++;
    std::vector<runtime::row>& rows = made.block.rows;
    rows.reserve(size);
    try {
      while (rows.size() < size) {
        runtime::row next;
        if (!table_.next(next)) break;
        rows.push_back(std::move(next));
      }
    } catch (const file_error&) {
      made.unreadable = std::current_exception();
    }
    ended_ = rows.size() < size;
    made.block.fraction_done = table_.fraction_done();
    return made;
  }

  std::optional<chunk> take(std::size_t size) {
    const std::scoped_lock lock(reading_);
    if (ahead_.empty()) return ended_ ? std::nullopt : std::optional(read(size));
    chunk rows = std::move(ahead_.front());
    ahead_.pop_front();
    return rows;
  }

  /// Hands over all chunks that are next in order. Returns false once any thread has failed.
  bool hand_in(chunk rows) {
    std::unique_lock lock(writing_);
    const std::size_t number = rows.number;
    waiting_.emplace(number, std::move(rows));
    // A chunk whose receiver threw is gone, so that no later one is ever next.
    while (const auto next = waiting_.extract(next_to_write_)) {
      if (!next.mapped().block.rows.empty()) receive_(next.mapped().block);
      if (next.mapped().unreadable) std::rethrow_exception(next.mapped().unreadable);
      ++next_to_write_;
    }
    written_some_.notify_all();
    written_some_.wait(lock, [this] { return failed_ || waiting_.size() < most_waiting_; });
    return !failed_;
  }

  runtime::table& table_;
  function_ref<void(runtime::row_block&)> compute_;
  function_ref<void(const runtime::row_block&)> receive_;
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
};

}  // namespace polrad::detail::by_name
