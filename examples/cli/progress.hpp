#pragma once

#include <chrono>
#include <cstddef>
#include <optional>

namespace polrad::cli {

/// A line on standard error that shows how far long work has come. It appears only on a terminal,
/// and only after a second, and is erased at the end.
class progress {
 public:
  progress();
  progress(const progress&) = delete;
  progress& operator=(const progress&) = delete;
  ~progress();

  /// `fraction` is the share of the work that is done, if known.
  void show(std::size_t rows, std::optional<double> fraction);

  /// Call before writing to standard output, which may be the same terminal.
  void make_way();

 private:
  using clock = std::chrono::steady_clock;

  void erase();

  bool enabled_;
  bool shares_terminal_;
  clock::time_point start_ = clock::now();
  clock::time_point drawn_;
  std::size_t width_ = 0;  ///< Of the line now shown.
};

}  // namespace polrad::cli
