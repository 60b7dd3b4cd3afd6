/// The definitions of <polrad/runtime/yaml.hpp>.
#pragma once

#include <memory>
#include <string>

#include <polrad/io/detail/hepdata/yaml.hpp>
#include <polrad/runtime/detail/table.hpp>
#include <polrad/runtime/yaml.hpp>

namespace polrad::runtime {

POLRAD_RUNTIME_API std::unique_ptr<table> open_table_or_yaml(const configuration& options) {
  return detail::by_name::table_opener(options, detail::hepdata::parse_yaml).open();
}

POLRAD_RUNTIME_API std::unique_ptr<table> open_table_or_yaml(const configuration& options,
                                                             std::istream& in,
                                                             const std::string& name) {
  return detail::by_name::table_opener(options, detail::hepdata::parse_yaml).open(in, name);
}

}  // namespace polrad::runtime
