// Access to other people's measurements and grids, which are not part of this repository.
//
//   TEST_CASE("agrees with the measurement") {
//     POLRAD_SKIP_WITHOUT_SHARED_DATA();
//     std::ifstream table(polrad::test::shared_data("measured/table.csv"));
//   }
#pragma once

#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <stdexcept>

namespace polrad::test {

/// $POLRAD_DATA_DIR if it is set, or else ../shared/data beside the source tree.
inline std::filesystem::path shared_data_folder() {
  const char* const chosen = std::getenv("POLRAD_DATA_DIR");
  if (chosen != nullptr && *chosen != '\0') return chosen;
  return std::filesystem::path(POLRAD_SOURCE_DIR).parent_path() / "shared" / "data";
}

inline bool has_shared_data() { return std::filesystem::is_directory(shared_data_folder()); }

/// The path of a file in the data folder. Throws if there is no such file.
inline std::filesystem::path shared_data(const std::filesystem::path& relative) {
  std::filesystem::path path = shared_data_folder() / relative;
  if (!std::filesystem::exists(path)) throw std::runtime_error("no data file " + path.string());
  return path;
}

/// Prints the message by which CTest recognises a skipped case (cmake/list_test_cases.cmake).
inline void report_missing_shared_data() {
  std::cout << "skipped: no data folder " << shared_data_folder() << '\n';
}

}  // namespace polrad::test

/// Where the data folder is absent, leaves the test case, which CTest then reports as skipped.
#define POLRAD_SKIP_WITHOUT_SHARED_DATA()           \
  do {                                              \
    if (!::polrad::test::has_shared_data()) {       \
      ::polrad::test::report_missing_shared_data(); \
      return;                                       \
    }                                               \
  } while (false)
