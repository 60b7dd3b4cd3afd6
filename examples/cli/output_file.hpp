#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/runtime/configuration.hpp>

namespace polrad::cli {

/// The files that a run reads; `-` is standard input.
std::vector<std::string> input_files(const runtime::configuration& options);

/// A file that an option names. It gets its whole content at once, or stays as it was.
class output_file {
 public:
  /// Throws `file_error` if `path` cannot be written or is one of the `inputs`. Changes
  /// nothing.
  output_file(std::string option, std::string path, const std::vector<std::string>& inputs);

  /// Throws `file_error`.
  void write(std::string_view content) const;

  bool same_as(const output_file& other) const { return place_ == other.place_; }

 private:
  [[noreturn]] void refuse(const std::string& cause) const;

  /// Writes `content` to a new file in the same folder, and returns its name.
  std::string write_beside(std::string_view content) const;

  std::string option_;
  std::string path_;
  std::filesystem::path place_;  ///< Where symbolic links lead.
  bool is_stream_ = false;       ///< A pipe or a device, which must not be replaced.
};

/// The same for `--plot`, which also refuses the name of another format.
output_file svg_file(const std::string& path, const std::vector<std::string>& inputs);

}  // namespace polrad::cli
