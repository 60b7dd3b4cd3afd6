#include "output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cctype>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>
#include <utility>

#include <polrad/core/errors.hpp>

namespace polrad::cli {
namespace {

namespace fs = std::filesystem;

std::string last_fault() { return std::generic_category().message(errno); }

bool write_all(int file, std::string_view content) {
  while (!content.empty()) {
    const ssize_t written = ::write(file, content.data(), content.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) content.remove_prefix(static_cast<std::size_t>(written));
  }
  return true;
}

/// Those of the file that is replaced, or else of any new file.
mode_t permissions_for(const fs::path& place) {
  struct stat old {};
  if (stat(place.c_str(), &old) == 0) return old.st_mode & 0777;
  const mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

bool is_open_as(const std::string& path, int descriptor) {
  struct stat named {};
  struct stat opened {};
  return stat(path.c_str(), &named) == 0 && fstat(descriptor, &opened) == 0 &&
         named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

}  // namespace

std::vector<std::string> input_files(const runtime::configuration& options) {
  std::vector<std::string> paths;
  for (const runtime::option& each : options.process().options) {
    if (each.kind == runtime::option_kind::texts) {
      for (const std::string& path : options.texts(each.name)) paths.push_back(path);
    }
    if (each.kind != runtime::option_kind::text || !options.given(each.name)) continue;
    const std::string value = options.text(each.name);
    // Other options name a file after a colon, as in brasse:FILE.
    const std::size_t colon = value.find(':');
    if (each.placeholder == "FILE") {
      paths.push_back(value);
    } else if (colon != std::string::npos) {
      paths.push_back(value.substr(colon + 1));
    }
  }
  return paths;
}

output_file::output_file(std::string option, std::string path,
                         const std::vector<std::string>& inputs)
    : option_(std::move(option)), path_(std::move(path)), place_(path_) {
  if (path_ == "-") refuse("standard output holds the table; give a file's name");
  std::error_code fault;
  const fs::file_status kind = fs::status(path_, fault);
  if (fs::is_directory(kind)) refuse("it is a folder");
  if (fs::exists(kind) && access(path_.c_str(), W_OK) != 0) refuse(last_fault());
  is_stream_ = fs::exists(kind) && !fs::is_regular_file(kind);
  if (is_stream_) return;

  for (const std::string& each : inputs) {
    if (each == "-" ? is_open_as(path_, STDIN_FILENO) : fs::equivalent(path_, each, fault))
      refuse("it is an input of this run");
  }
  if (is_open_as(path_, STDOUT_FILENO)) refuse("standard output goes there");

  place_ = fs::weakly_canonical(fs::absolute(path_), fault);
  if (fault) refuse(fault.message());
  std::remove(write_beside("").c_str());
}

void output_file::write(std::string_view content) const {
  if (is_stream_) {
    const int file = open(path_.c_str(), O_WRONLY);
    const std::string cause = file >= 0 && write_all(file, content) ? "" : last_fault();
    if (file >= 0) close(file);
    if (!cause.empty()) refuse(cause);
    return;
  }
  const std::string draft = write_beside(content);
  if (std::rename(draft.c_str(), place_.c_str()) == 0) return;
  const std::string cause = last_fault();
  std::remove(draft.c_str());
  refuse(cause);
}

void output_file::refuse(const std::string& cause) const {
  throw file_error(option_ + ": cannot write " + path_ + ": " + cause);
}

std::string output_file::write_beside(std::string_view content) const {
  std::string draft = (place_.parent_path() / ".polrad-XXXXXX").string();
  const int file = mkstemp(draft.data());
  if (file < 0) refuse(last_fault());
  fchmod(file, permissions_for(place_));  // Some file systems have no permissions.
  std::string cause = write_all(file, content) && fsync(file) == 0 ? "" : last_fault();
  if (close(file) != 0 && cause.empty()) cause = last_fault();
  if (cause.empty()) return draft;
  std::remove(draft.c_str());
  refuse(cause);
}

output_file svg_file(const std::string& path, const std::vector<std::string>& inputs) {
  std::string ending = fs::path(path).extension().string();
  for (char& c : ending) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  // This also saves the table in `--plot data.csv`, where the plot's name was forgotten.
  if (!ending.empty() && ending != ".svg") {
    throw argument_error("--plot writes SVG only: the name " + path + " should end in .svg");
  }
  return {"--plot", path, inputs};
}

}  // namespace polrad::cli
