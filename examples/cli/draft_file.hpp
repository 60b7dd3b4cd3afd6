// Temporary files that outlast neither an error nor a signal.
#pragma once

#include <csignal>
#include <filesystem>
#include <string>

namespace polrad::cli {

/// Makes signals to this thread wait until the end of its scope.
class signal_hold {
 public:
  signal_hold();
  signal_hold(const signal_hold&) = delete;
  signal_hold& operator=(const signal_hold&) = delete;
  ~signal_hold();

 private:
  sigset_t before_{};
};

/// A new file with a hidden name. Whatever bears that name is removed at the end of its scope, or
/// when a signal ends the program. No other thread may run while one exists.
class draft_file {
 public:
  /// Throws `std::system_error`.
  explicit draft_file(const std::filesystem::path& folder);
  draft_file(const draft_file&) = delete;
  draft_file& operator=(const draft_file&) = delete;
  ~draft_file();

  const char* name() const { return name_.c_str(); }
  int descriptor() const { return descriptor_; }

  /// Waits for the disk. Throws `std::system_error`.
  void close();

 private:
  static void remove_all_and_end(int signal);

  /// All drafts form a list, which changes only while signals are held.
  static inline draft_file* newest = nullptr;
  draft_file* older_ = nullptr;

  std::string name_;
  int descriptor_ = -1;
};

}  // namespace polrad::cli
