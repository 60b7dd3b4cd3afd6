// The folder of a run, whose files may be named in either case.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "../output_file.hpp"

namespace polrad::cli::legacy {

/// Every `name` is given in lower case.
class folder {
 public:
  /// Throws `file_error` if there is no such folder.
  explicit folder(const std::string& path);

  /// Lower case wins, as in the original. Throws `file_error` if several other spellings exist.
  std::optional<std::string> find(const std::string& name) const;

  /// The same, but a missing file is a `file_error` too. `purpose` says what needs it.
  std::string require(const std::string& name, const std::string& purpose) const;

  /// The file that exists, or else a new one in lower case.
  output_file output(const std::string& name) const;

 private:
  std::filesystem::path path_;
};

}  // namespace polrad::cli::legacy
