/// Tables in HEPData's YAML as well. Header-only, this needs yaml-cpp. Valid C++17.
#pragma once

#include <iosfwd>
#include <memory>
#include <string>

#include <polrad/runtime/table.hpp>

namespace polrad::runtime {

/// As `open_table`, for every format that it reads and for YAML.
POLRAD_RUNTIME_API std::unique_ptr<table> open_table_or_yaml(const configuration& options);
POLRAD_RUNTIME_API std::unique_ptr<table> open_table_or_yaml(const configuration& options,
                                                             std::istream& in,
                                                             const std::string& name);

}  // namespace polrad::runtime

#ifdef POLRAD_DETAIL_RUNTIME_INLINE
#include <polrad/runtime/detail/yaml.hpp>
#endif
