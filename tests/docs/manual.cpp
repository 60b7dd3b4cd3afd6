#include <doctest/doctest.h>

#include <cctype>
#include <filesystem>
#include <string>
#include <vector>

#include "support/csv_table.hpp"

namespace {

namespace fs = std::filesystem;
using polrad::test::file_text;

std::vector<fs::path> files_in(const char* folder, const char* extension) {
  std::vector<fs::path> found;
  for (const auto& entry : fs::directory_iterator(fs::path(POLRAD_SOURCE_DIR) / folder)) {
    if (entry.path().extension() == extension) found.push_back(entry.path());
  }
  return found;
}

std::vector<fs::path> manual_pages() {
  std::vector<fs::path> pages = files_in("docs", ".md");
  pages.emplace_back(POLRAD_SOURCE_DIR "/README.md");
  return pages;
}

/// Every stretch of `text` between `open` and the next `close`.
std::vector<std::string> between(const std::string& text, const std::string& open,
                                 const std::string& close) {
  std::vector<std::string> found;
  for (std::size_t at = text.find(open); at != std::string::npos; at = text.find(open, at)) {
    at += open.size();
    found.push_back(text.substr(at, text.find(close, at) - at));
  }
  return found;
}

std::string without_spaces(std::string text) {
  std::erase_if(text, [](unsigned char c) { return std::isspace(c) != 0; });
  return text;
}

}  // namespace

TEST_CASE("every C++ block of the manual stands in a compiled example") {
  std::string examples;
  for (const fs::path& path : files_in("examples", ".cpp"))
    examples += without_spaces(file_text(path));
  int blocks = 0;
  for (const fs::path& page : manual_pages()) {
    for (const std::string& code : between(file_text(page), "```cpp\n", "```")) {
      INFO(page.filename(), ":\n", code);
      CHECK(examples.find(without_spaces(code)) != std::string::npos);
      ++blocks;
    }
  }
  CHECK(blocks > 0);
}

TEST_CASE("every link of the manual leads to a file") {
  for (const fs::path& page : manual_pages()) {
    for (const std::string& link : between(file_text(page), "](", ")")) {
      if (link.starts_with("http") || link.starts_with('#')) continue;
      if (link.find(' ') != std::string::npos) continue;  // the parameters of a lambda
      INFO(page.filename(), ": ", link);
      CHECK(fs::exists(page.parent_path() / link.substr(0, link.find('#'))));
    }
  }
}
