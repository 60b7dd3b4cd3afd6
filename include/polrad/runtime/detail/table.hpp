/// The definitions of <polrad/runtime/table.hpp>.
#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <memory>
#include <optional>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

#include <polrad/io/detail/hepdata/read.hpp>
#include <polrad/runtime/detail/file_tables.hpp>
#include <polrad/runtime/detail/joined_tables.hpp>
#include <polrad/runtime/detail/run_plan.hpp>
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
    if (!options_.given("points")) return with_hadron(open_listed());
    if (!options_.has("quantity")) return with_hadron(open_file(options_.text("points")));
    const std::vector<std::string> paths = options_.texts("points");
    std::vector<std::unique_ptr<runtime::table>> tables;
    for (const std::string& path : paths) {
      std::error_code ignored;
      for (const std::string* other = paths.data(); other != &path; ++other) {
        if (*other == path || std::filesystem::equivalent(*other, path, ignored))
          throw argument_error(path + " is given twice; its points would count double");
      }
      tables.push_back(open_file(path));
    }
    if (tables.size() == 1) return std::move(tables.front());
    return std::make_unique<joined_tables>(std::move(tables), paths);
  }

  std::unique_ptr<runtime::table> open(std::istream& in, const std::string& name) const {
    return with_hadron(open_lines(line_reader(in, name), nullptr, 0));
  }

 private:
  std::unique_ptr<runtime::table> open_file(const std::string& path) const {
    if (path == "-") return open_lines(line_reader(std::cin, "standard input"), nullptr, 0);
    auto file = std::make_unique<std::ifstream>(open_input(path));
    std::error_code fault;
    const std::uintmax_t size = std::filesystem::file_size(path, fault);
    line_reader lines(*file, path);
    return open_lines(std::move(lines), std::move(file), fault ? 0 : size);
  }

  std::unique_ptr<runtime::table> open_listed() const {
    if (options_.has("x-range")) return open_one_bin(options_);
    if (!options_.has("theta"))
      throw argument_error("give a table of measurements (- for standard input)");
    if (options_.given("column")) throw argument_error("--column needs a table of HEPData");
    if (options_.given("columns")) throw argument_error("--columns needs a table");
    const bool by_preset = options_.has("preset") && options_.given("preset");
    std::unique_ptr<runtime::table> points =
        by_preset ? open_preset(options_) : open_scan(options_);
    for (const hadron_variable& each : hadron_variables_of(options_)) {
      if (each.listed(options_).empty())
        throw argument_error(std::string("no ") + each.column + ": give " +
                             each.options_in_words());
    }
    if (!options_.given("beam")) throw argument_error("no beam energy: give --beam");
    return points;
  }

  std::unique_ptr<runtime::table> open_lines(line_reader lines, std::unique_ptr<std::ifstream> file,
                                             std::uintmax_t size) const {
    if (!scanned_variables(options_).empty())
      throw argument_error("give the points in a table or by options, not both");
    if (std::optional<hepdata::table> whole = hepdata::read_table(lines, parse_yaml_))
      return std::make_unique<hepdata_table>(std::move(*whole), lines, options_);
    if (options_.given("column"))
      throw argument_error("--column is for a table of HEPData, which " + lines.name() + " is not");
    if (is_run_plan(lines, options_))
      return std::make_unique<run_plan>(std::move(file), std::move(lines));
    return std::make_unique<text_table>(std::move(file), size, std::move(lines), options_);
  }

  std::unique_ptr<runtime::table> with_hadron(std::unique_ptr<runtime::table> points) const {
    for (const hadron_variable& each : hadron_variables_of(options_)) {
      std::vector<double> values = each.listed(options_);
      if (!values.empty())
        points = std::make_unique<each_value>(std::move(points), each, std::move(values));
    }
    return points;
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
