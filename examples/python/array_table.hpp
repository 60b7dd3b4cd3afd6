/// Arrays as a table of points.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/catalogue.hpp>
#include <polrad/runtime/table.hpp>

#include "arrays.hpp"

namespace polrad::python {

/// Columns go by the members of `point` and `measured_values`. NaN is an empty cell.
class array_table final : public runtime::table {
 public:
  array_table(std::size_t size, const std::vector<std::pair<std::string, numbers>>& values,
              std::map<std::string, std::vector<std::string>> names)
      : size_(size), names_(std::move(names)) {
    for (const auto& [name, cells] : values) {
      columns_.push_back({name, to_vector(cells), setter_of(name)});
      check_length(name, cells.size());
    }
    for (const auto& [name, cells] : names_) check_length(name, cells.size());
  }

  bool next(runtime::row& into) override {
    if (next_ == size_) return false;
    for (const column& each : columns_) {
      const double cell = each.cells[next_];
      if (std::isfinite(cell)) {
        each.set(into, cell);
      } else if (cell > 0 && each.name.ends_with("_max")) {
        continue;
      } else if (std::isinf(cell) || each.name == "systematic" || each.name == "in_fit") {
        into.problem = each.name + " is not a finite number";
      }
    }
    for (const auto& [name, cells] : names_) {
      runtime::point& at = into.at;
      (name == "lepton" ? at.lepton : name == "target" ? at.target : at.hadron) = cells[next_];
    }
    ++next_;
    return true;
  }

  std::optional<double> fraction_done() const override {
    return size_ == 0 ? 1 : static_cast<double>(next_) / static_cast<double>(size_);
  }

  runtime::table_description describe() const override {
    runtime::table_description known{"arrays"};
    for (const auto& [name, cells] : names_) {
      const auto first = std::find_if(
          cells.begin(), cells.end(),
          [&option = name](const std::string& cell) { return is_known(option, cell); });
      known.stated.push_back({name, first != cells.end() ? *first : "", true});
    }
    return known;
  }

 private:
  using setter = std::function<void(runtime::row&, double)>;

  struct column {
    std::string name;
    std::vector<double> cells;
    setter set;
  };

  static setter setter_of(const std::string& name) {
    using at = runtime::point;
    using measured = runtime::measured_values;
    const std::map<std::string, std::optional<double> at::*> of_point{
        {"x", &at::x},
        {"y", &at::y},
        {"q2", &at::q2},
        {"w", &at::w},
        {"w2", &at::w2},
        {"nu", &at::nu},
        {"eprime", &at::eprime},
        {"theta", &at::theta},
        {"beam", &at::beam},
        {"target_beam", &at::target_beam},
        {"z", &at::z},
        {"pt", &at::pt},
        {"phi", &at::phi},
        {"w2_cut", &at::w2_cut},
        {"t_before", &at::t_before},
        {"t_after", &at::t_after},
        {"x_min", &at::x_min},
        {"x_max", &at::x_max},
        {"y_min", &at::y_min},
        {"y_max", &at::y_max},
        {"q2_min", &at::q2_min},
        {"q2_max", &at::q2_max},
        {"w_min", &at::w_min},
        {"w_max", &at::w_max}};
    const std::map<std::string, std::optional<double> measured::*> of_measurement{
        {"value", &measured::value},
        {"error", &measured::error},
        {"value2", &measured::value2},
        {"error2", &measured::error2}};
    if (name == "in_fit")
      return [](runtime::row& row, double cell) { row.measured.in_fit = cell != 0; };
    if (name == "systematic")
      return [](runtime::row& row, double cell) { row.measured.systematic.push_back(cell); };
    if (const auto found = of_measurement.find(name); found != of_measurement.end())
      return
          [member = found->second](runtime::row& row, double cell) { row.measured.*member = cell; };
    return [member = of_point.at(name)](runtime::row& row, double cell) { row.at.*member = cell; };
  }

  static bool is_known(const std::string& option, const std::string& name) {
    try {
      runtime::configuration("sidis").set(option, name);
      if (option == "target" && !runtime::is_compound(name)) runtime::find_target(name);
    } catch (const argument_error&) {
      return false;
    }
    return true;
  }

  void check_length(const std::string& name, std::size_t length) const {
    if (length != size_) throw argument_error(name + " does not have one value for each row");
  }

  std::size_t size_;
  std::size_t next_ = 0;
  std::vector<column> columns_;
  std::map<std::string, std::vector<std::string>> names_;
};

}  // namespace polrad::python
