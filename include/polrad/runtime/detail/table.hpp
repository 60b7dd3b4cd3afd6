/// The definitions of <polrad/runtime/table.hpp>.
#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <memory>
#include <string>
#include <system_error>
#include <utility>

#include <polrad/io/detail/hepdata/read.hpp>
#include <polrad/runtime/detail/file_tables.hpp>
#include <polrad/runtime/detail/scans.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::detail::by_name {

/// Opens the points of one configuration.
class table_opener {
 public:
  /// `parse_yaml` may be null.
  table_opener(const runtime::configuration& options, hepdata::parser parse_yaml)
      : options_(options), parse_yaml_(parse_yaml) {
    options.check();
  }

  std::unique_ptr<runtime::table> open() const {
    const std::string path = options_.text("points");
    if (path.empty()) return with_z(open_listed());
    if (path == "-") return open(std::cin, "standard input");
    auto file = std::make_unique<std::ifstream>(open_input(path));
    std::error_code fault;
    const std::uintmax_t size = std::filesystem::file_size(path, fault);
    line_reader lines(*file, path);
    return with_z(open_lines(std::move(lines), std::move(file), fault ? 0 : size));
  }

  std::unique_ptr<runtime::table> open(std::istream& in, const std::string& name) const {
    return with_z(open_lines(line_reader(in, name), nullptr, 0));
  }

 private:
  std::unique_ptr<runtime::table> open_listed() const {
    if (!options_.has("x"))
      throw argument_error("give a table of measurements (- for standard input)");
    if (options_.given("column")) throw argument_error("--column needs a table of HEPData");
    const bool by_preset = options_.has("preset") && options_.given("preset");
    std::unique_ptr<runtime::table> points =
        by_preset ? open_preset(options_) : open_scan(options_);
    if (options_.has("z") && listed_z(options_).empty())
      throw argument_error("no z: give --z or --z-min");
    if (!options_.given("beam")) throw argument_error("no beam energy: give --beam");
    return points;
  }

  std::unique_ptr<runtime::table> open_lines(line_reader lines, std::unique_ptr<std::ifstream> file,
                                             std::uintmax_t size) const {
    if (!scanned_options(options_).empty())
      throw argument_error("give the points in a table or by options, not both");
    if (const std::optional<hepdata::table> whole = hepdata::read_table(lines, parse_yaml_))
      return std::make_unique<hepdata_table>(*whole, lines, options_);
    if (options_.given("column"))
      throw argument_error("--column is for a table of HEPData, which " + lines.name() + " is not");
    return std::make_unique<text_table>(std::move(file), size, std::move(lines),
                                        row_layout(options_, false));
  }

  std::unique_ptr<runtime::table> with_z(std::unique_ptr<runtime::table> points) const {
    const std::vector<double> z = listed_z(options_);
    if (z.empty()) return points;
    return std::make_unique<each_z>(std::move(points), z);
  }

  const runtime::configuration& options_;
  hepdata::parser parse_yaml_;
};

}  // namespace polrad::detail::by_name

namespace polrad::runtime {

POLRAD_RUNTIME_API std::unique_ptr<table> open_table(const configuration& options) {
  return detail::by_name::table_opener(options, nullptr).open();
}

POLRAD_RUNTIME_API std::unique_ptr<table> open_table(const configuration& options, std::istream& in,
                                                     const std::string& name) {
  return detail::by_name::table_opener(options, nullptr).open(in, name);
}

}  // namespace polrad::runtime
