#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/runtime/configuration.hpp>

namespace polrad::cli {

/// The files that a run reads; `-` is standard input.
std::vector<std::string> input_files(const runtime::configuration& options);

/// Hands a file's content to the sink, piece by piece.
using text_sink = std::function<void(std::string_view)>;
using text_source = std::function<void(const text_sink&)>;

/// A file that an option names. It gets its whole content at once, or stays as it was.
class output_file {
 public:
  /// Throws `file_error` if `path` cannot be written, is one of the `inputs` or belongs to an
  /// LHAPDF set. Changes nothing.
  output_file(std::string option, std::string path, const std::vector<std::string>& inputs);

  /// Throws `file_error`.
  void write(std::string_view content) const;

  bool same_as(const output_file& other) const { return place_ == other.place_; }

 private:
  friend class output_batch;

  [[noreturn]] void refuse(const std::string& cause) const;

  std::string option_;
  std::string path_;
  std::filesystem::path place_;  ///< Where symbolic links lead.
  bool is_stream_ = false;       ///< A pipe or a device, which must not be replaced.
};

/// Files that are all replaced, or all stay as they were.
class output_batch {
 public:
  void add(output_file file, std::string content);

  /// For a content that is too large to hold. `write` calls the source.
  void add(output_file file, text_source content);

  /// Writes a draft beside each file, then the pipes and devices, and only then renames the drafts,
  /// in the order of `add`. Throws `file_error`.
  void write() const;

 private:
  struct entry {
    output_file file;
    text_source content;
  };

  std::vector<entry> entries_;
};

/// An `output_file` for `--plot`, which also refuses the name of another format.
output_file svg_file(const std::string& path, const std::vector<std::string>& inputs);

}  // namespace polrad::cli
