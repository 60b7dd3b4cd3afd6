#include "output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cctype>
#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <optional>
#include <system_error>
#include <utility>

#include <polrad/core/errors.hpp>

#include "draft_file.hpp"

namespace polrad::cli {
namespace {

namespace fs = std::filesystem;

std::string last_fault() { return std::generic_category().message(errno); }

[[noreturn]] void throw_last_fault() { throw std::system_error(errno, std::generic_category()); }

void write_all(int file, const text_source& content) {
  content([file](std::string_view piece) {
    while (!piece.empty()) {
      const ssize_t written = ::write(file, piece.data(), piece.size());
      if (written < 0 && errno != EINTR) throw_last_fault();
      if (written > 0) piece.remove_prefix(static_cast<std::size_t>(written));
    }
  });
}

void write_stream(const std::string& path, const text_source& content) {
  const int file = open(path.c_str(), O_WRONLY);
  if (file < 0) throw_last_fault();
  try {
    write_all(file, content);
  } catch (...) {
    close(file);
    throw;
  }
  close(file);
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

/// NAME.info beside NAME_0000.dat, or a member NAME_1234.dat beside NAME.info.
bool belongs_to_lhapdf_set(const fs::path& file) {
  std::error_code ignored;
  const auto is_there = [&](const std::string& name) {
    return fs::exists(file.parent_path() / name, ignored);
  };
  if (!fs::exists(file, ignored)) return false;
  const std::string stem = file.stem().string();
  if (file.extension() == ".info") return is_there(stem + "_0000.dat");
  const std::size_t bar = stem.find_last_not_of("0123456789");
  return file.extension() == ".dat" && bar != std::string::npos && stem[bar] == '_' &&
         is_there(stem.substr(0, bar) + ".info");
}

/// One file's draft, and the way back to what the file was. Throws `std::system_error`.
class replacement {
 public:
  replacement(fs::path place, const text_source& content)
      : place_(std::move(place)), draft_(place_.parent_path()), old_(place_.parent_path()) {
    fchmod(draft_.descriptor(), permissions_for(place_));  // Some file systems have no permissions.
    write_all(draft_.descriptor(), content);
    draft_.close();
    old_.close();
  }

  void commit() {
    unlink(old_.name());
    is_new_ = link(place_.c_str(), old_.name()) != 0 && errno == ENOENT;
    if (std::rename(draft_.name(), place_.c_str()) != 0) throw_last_fault();
    is_committed_ = true;
  }

  /// Returns false if the new content stays, as on a file system without hard links.
  bool undo() const {
    if (!is_committed_) return true;
    return (is_new_ ? unlink(place_.c_str()) : std::rename(old_.name(), place_.c_str())) == 0;
  }

 private:
  fs::path place_;
  draft_file draft_;
  draft_file old_;  ///< Becomes a second name of the old file.
  bool is_new_ = false;
  bool is_committed_ = false;
};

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
  if (belongs_to_lhapdf_set(path_) || belongs_to_lhapdf_set(place_))
    refuse("it belongs to an LHAPDF set");
  try {
    draft_file(place_.parent_path()).close();
  } catch (const std::system_error& cause) {
    refuse(cause.code().message());
  }
}

void output_file::write(std::string_view content) const {
  output_batch alone;
  alone.add(*this, [content](const text_sink& put) { put(content); });
  alone.write();
}

void output_file::refuse(const std::string& cause) const {
  throw file_error(option_ + ": cannot write " + path_ + ": " + cause);
}

void output_batch::add(output_file file, std::string content) {
  add(std::move(file), [text = std::move(content)](const text_sink& put) { put(text); });
}

void output_batch::add(output_file file, text_source content) {
  entries_.push_back({std::move(file), std::move(content)});
}

void output_batch::write() const {
  const std::size_t count = entries_.size();
  std::vector<std::optional<replacement>> drafts(count);
  std::optional<signal_hold> hold;
  std::size_t i = 0;
  try {
    for (i = 0; i < count; ++i) {
      const auto& [file, content] = entries_[i];
      if (!file.is_stream_) drafts[i].emplace(file.place_, content);
    }
    for (i = 0; i < count; ++i) {
      if (!drafts[i]) write_stream(entries_[i].file.path_, entries_[i].content);
    }
    hold.emplace();
    for (i = 0; i < count; ++i) {
      if (drafts[i]) drafts[i]->commit();
    }
  } catch (const std::system_error& fault) {
    std::string cause = fault.code().message();
    for (std::size_t k = i; k-- > 0;) {
      if (drafts[k] && !drafts[k]->undo())
        cause.append("; ").append(entries_[k].file.path_).append(" is already replaced");
    }
    entries_[i].file.refuse(cause);
  }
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
