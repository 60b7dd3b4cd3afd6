#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <string>
#include <system_error>
#include <vector>

#include <polrad/core/errors.hpp>

/// Finds the folder of an LHAPDF6 set.
namespace polrad::detail::lhapdf {

inline std::string environment(const char* variable) {
  const char* const value = std::getenv(variable);
  return value != nullptr ? value : "";
}

inline std::vector<std::filesystem::path> listed_folders(const std::string& list) {
  std::vector<std::filesystem::path> folders;
  for (std::size_t start = 0; start < list.size();) {
    const std::size_t end = std::min(list.find(':', start), list.size());
    folders.emplace_back(list.substr(start, end - start));
    start = end + 1;
  }
  return folders;
}

/// PREFIX/share/LHAPDF for each installation whose programs are in PATH, and for the usual ones.
inline std::vector<std::filesystem::path> installed_folders() {
  std::vector<std::filesystem::path> folders;
  std::error_code ignored;
  for (const std::filesystem::path& bin : listed_folders(environment("PATH"))) {
    const std::filesystem::path program =
        std::filesystem::canonical(bin / "lhapdf-config", ignored);
    if (!program.empty()) folders.push_back(program.parent_path().parent_path() / "share/LHAPDF");
  }
  folders.insert(folders.end(), {"/usr/local/share/LHAPDF", "/usr/share/LHAPDF"});
  return folders;
}

/// The names of the .info files in a folder, without that ending.
inline std::vector<std::string> info_names(const std::filesystem::path& folder) {
  std::error_code ignored;
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    if (entry.path().extension() == ".info") names.push_back(entry.path().stem().string());
  }
  return names;
}

/// The folder `name` in the current one, or else where LHAPDF looks. One without a set hides none.
inline std::filesystem::path search_folder(const std::filesystem::path& name) {
  namespace fs = std::filesystem;
  const char* const variable =
      environment("LHAPDF_DATA_PATH").empty() ? "LHAPATH" : "LHAPDF_DATA_PATH";
  const std::string list = environment(variable);
  std::string causes = list.empty() ? "LHAPDF_DATA_PATH is not set, nor is LHAPATH"
                                    : "it is not in " + std::string(variable) + "=" + list;
  std::vector<fs::path> places = listed_folders(":" + list);
  if (!list.ends_with("::")) {
    const char* joint = "; and it is not in ";
    for (const fs::path& folder : installed_folders()) {
      if (std::find(places.begin(), places.end(), folder) != places.end()) continue;
      places.push_back(folder);
      causes.append(joint).append(folder.string());
      joint = " or ";
    }
  }
  for (const fs::path& place : places) {
    if (!info_names(place / name).empty()) return place / name;
  }
  std::error_code ignored;
  for (const fs::path& place : places) {
    if (fs::is_directory(place / name, ignored)) return place / name;
  }
  throw file_error("no LHAPDF set '" + name.string() + "': it is not a folder; " + causes);
}

/// The folder of a set, from its path, that of its .info file, or its name.
inline std::filesystem::path find_folder(const std::filesystem::path& name) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  if (name.empty()) throw argument_error("the name of an LHAPDF set is empty");
  if (fs::exists(name, ignored) && !fs::is_directory(name, ignored)) {
    if (name.extension() == ".info") return name.has_parent_path() ? name.parent_path() : ".";
    throw file_error(name.string() + ": an LHAPDF set is named by its folder or its .info file");
  }
  if (!name.has_parent_path()) return search_folder(name);
  if (!fs::exists(name, ignored)) throw file_error(name.string() + ": no such folder");
  return name;
}

/// The name that a set's files bear: that of its folder, or of the only .info file in it.
inline std::string set_name(const std::filesystem::path& folder) {
  std::error_code ignored;
  std::string own = std::filesystem::weakly_canonical(folder / ".", ignored).filename().string();
  if (std::filesystem::exists(folder / (own + ".info"), ignored)) return own;
  const std::vector<std::string> names = info_names(folder);
  if (names.size() == 1) return names.front();
  throw file_error(folder.string() + ": this is no LHAPDF set; it lacks " + own + ".info");
}

}  // namespace polrad::detail::lhapdf
