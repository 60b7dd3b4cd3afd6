// The columns of `polrad compute` between the point and the status.
#pragma once

#include <concepts>
#include <optional>
#include <string>

#include "calculator.hpp"

namespace polrad::cli {

class value_columns {
 public:
  value_columns(std::string part_names, bool second_order);

  /// Each name and each cell ends in a comma. Without values the cells are empty.
  std::string names() const;
  void append(std::string& row, const std::optional<point_values>& found) const;

 private:
  template <std::invocable<const char*, char, std::optional<double>> Visitor>
  void visit(const point_values& values, const Visitor& column) const;

  bool has(char part) const { return parts_.find(part) != std::string::npos; }

  std::string parts_;
  bool second_order_;
};

}  // namespace polrad::cli
