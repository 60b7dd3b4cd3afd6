#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace polrad::test {

inline std::string file_text(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot open " + path.string());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

/// Plain CSV, split at every comma. It shares no code with the reader under test.
struct csv_table {
  struct row : std::map<std::string, std::string> {
    double number(const std::string& column) const { return std::stod(at(column)); }
  };

  std::string comments;
  std::string header;
  std::vector<row> rows;

  explicit csv_table(const std::string& text) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
      if (line.ends_with('\r')) line.pop_back();
      if (header.empty()) {
        (line.starts_with('#') ? comments : header) += line;
        continue;
      }
      if (std::count(line.begin(), line.end(), ',') !=
          std::count(header.begin(), header.end(), ',')) {
        throw std::runtime_error("the row does not fit the header: " + line);
      }
      std::istringstream names(header);
      std::istringstream cells(line);
      row& added = rows.emplace_back();
      for (std::string name; std::getline(names, name, ',');) std::getline(cells, added[name], ',');
    }
  }
};

/// A table of converged values in tests/reference.
inline csv_table reference_table(const std::string& name) {
  return csv_table(file_text(POLRAD_SOURCE_DIR "/tests/reference/" + name));
}

}  // namespace polrad::test
