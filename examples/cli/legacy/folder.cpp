#include "folder.hpp"

#include <algorithm>
#include <system_error>
#include <vector>

#include "lines.hpp"

namespace polrad::cli::legacy {

namespace fs = std::filesystem;

folder::folder(const std::string& path) : path_(path) {
  std::error_code ignored;
  if (!fs::is_directory(path_, ignored)) throw file_error(path + ": there is no such folder");
}

std::optional<std::string> folder::find(const std::string& name) const {
  std::vector<std::string> paths;
  for (const fs::directory_entry& entry : fs::directory_iterator(path_)) {
    const std::string spelled = entry.path().filename().string();
    if (io::lower_case(spelled) != name) continue;
    paths.push_back(entry.path().lexically_normal().string());
    if (spelled == name) return paths.back();
  }
  if (paths.empty()) return std::nullopt;
  if (paths.size() == 1) return paths.front();
  std::sort(paths.begin(), paths.end());
  throw file_error("both " + paths[0] + " and " + paths[1] + " could be " + name + "; keep one");
}

std::string folder::require(const std::string& name, const std::string& purpose) const {
  if (const std::optional<std::string> path = find(name)) return *path;
  throw file_error((path_ / name).lexically_normal().string() + " is missing; it holds " + purpose);
}

output_file folder::output(const std::string& name) const {
  return {"legacy", find(name).value_or((path_ / name).string()), {}};
}

}  // namespace polrad::cli::legacy
