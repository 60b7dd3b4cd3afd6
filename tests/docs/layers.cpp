#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

#include <doctest/doctest.h>

TEST_CASE("a folder of the library includes only those before it") {
  constexpr std::array<std::string_view, 20> layers{
      "core",        "numerics",       "quadrature", "kinematics",   "targets",     "models",
      "kernels",     "inclusive",      "materials",  "thick_target", "uncertainty", "unfolding",
      "electroweak", "semi_inclusive", "azimuthal",  "elastic_peak", "bins",        "events",
      "io",          "runtime"};
  const std::filesystem::path root = POLRAD_SOURCE_DIR "/include/polrad";
  constexpr std::string_view prefix = "#include <polrad/";
  const auto layer_of = [&](const std::string& header) {
    return std::find(layers.begin(), layers.end(), header.substr(0, header.find('/'))) -
           layers.begin();
  };
  int includes = 0;
  for (const auto& file : std::filesystem::recursive_directory_iterator(root)) {
    if (!file.is_regular_file() || file.path().parent_path() == root) continue;
    const std::string name = file.path().lexically_relative(root).generic_string();
    REQUIRE_MESSAGE(layer_of(name) < std::ssize(layers), name);
    std::ifstream in(file.path());
    for (std::string line; std::getline(in, line);) {
      if (!line.starts_with(prefix)) continue;
      ++includes;
      // The last layer may take a whole folder by its umbrella header.
      if (name.starts_with("runtime/") && line == "#include <polrad/models.hpp>") continue;
      // These two include nothing of the library.
      if (line.ends_with("/version.hpp>") || line.ends_with("<polrad/afterburner.h>")) continue;
      CHECK_MESSAGE(layer_of(line.substr(prefix.size())) <= layer_of(name), name, ": ", line);
    }
  }
  CHECK(includes > 100);
}

TEST_CASE("the command and the examples use the library's public interface alone") {
  int files = 0;
  for (const auto& file :
       std::filesystem::recursive_directory_iterator(POLRAD_SOURCE_DIR "/examples")) {
    if (file.path().extension() != ".cpp" && file.path().extension() != ".hpp") continue;
    ++files;
    std::ifstream in(file.path());
    for (std::string line; std::getline(in, line);) {
      for (const char* inner :
           {"detail::", "::detail", "/detail/", "namespace detail", "POLRAD_DETAIL"})
        CHECK_MESSAGE(line.find(inner) == std::string::npos, file.path().string(), ": ", line);
    }
  }
  CHECK(files > 40);
}
