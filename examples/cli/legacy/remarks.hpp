// What a run tells its user on standard error.
#pragma once

#include <cstddef>
#include <cstdio>
#include <map>
#include <string>

#include "../exit_status.hpp"

namespace polrad::cli::legacy {

inline void warn(const std::string& text) {
  std::fprintf(stderr, "polrad: warning: %s\n", text.c_str());
}

inline void stand_in(const std::string& what, const std::string& lack, const std::string& model) {
  warn(what + ": " + lack + "; the stand-in is " + model);
}

/// The doubts and failures of single points.
class point_remarks {
 public:
  /// Equal texts are counted together.
  void doubt(const std::string& text) { ++doubts_[text]; }

  void fail(const std::string& point, const std::string& cause) {
    if (++failures_ <= most_shown)
      std::fprintf(stderr, "polrad: %s: %s\n", point.c_str(), cause.c_str());
  }

  exit_status sum_up() const {
    for (const auto& [text, count] : doubts_)
      warn(text + " (" + std::to_string(count) + (count == 1 ? " point)" : " points)"));
    if (failures_ > most_shown)
      std::fprintf(stderr, "polrad: %zu more points failed\n", failures_ - most_shown);
    return failures_ == 0 ? all_rows_ok : some_rows_failed;
  }

 private:
  static constexpr std::size_t most_shown = 20;

  std::map<std::string, std::size_t> doubts_;
  std::size_t failures_ = 0;
};

}  // namespace polrad::cli::legacy
