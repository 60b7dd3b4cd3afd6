/// One flat result for every process. Valid C++17.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/core/errors.hpp>
#include <polrad/core/status.hpp>
#include <polrad/core/warning.hpp>

namespace polrad::runtime {

/// One row of the command's output: numbers in named columns, and what became of the point.
class result {
 public:
  using column_names = std::shared_ptr<const std::vector<std::string>>;

  /// With all cells empty.
  explicit result(column_names names) : cells(names->size()), names_(std::move(names)) {}

  polrad::status status = polrad::status::ok;
  std::string message;  ///< the cause; empty if all is well
  std::vector<warning> warnings;

  /// One for each column; empty where the value does not exist. A result that is not ok keeps what
  /// it has.
  std::vector<std::optional<double>> cells;

  bool ok() const { return status == polrad::status::ok; }
  const std::vector<std::string>& columns() const { return *names_; }

  /// A cell whatever the status; nothing if it is empty or there is no such column.
  std::optional<double> find(std::string_view column) const {
    const auto place = std::find(names_->begin(), names_->end(), column);
    if (place == names_->end()) return std::nullopt;
    return cells[static_cast<std::size_t>(place - names_->begin())];
  }

  /// A number that can be trusted, as in `r["rc_factor"]`. Throws the exception that belongs to any
  /// status but `ok`, and `argument_error` if there is no such value.
  double operator[](std::string_view column) const {
    if (!ok()) detail::raise(status, message);
    if (const std::optional<double> value = find(column)) return *value;
    std::string known;
    for (const std::string& name : *names_) {
      if (find(name)) known.append(" ").append(name);
    }
    throw argument_error("the result has no value '" + std::string(column) + "'; it has" + known);
  }

 private:
  column_names names_;
};

/// A fact about a whole calculation, such as a model's name or the units: a `#` line of the
/// command.
struct note {
  std::string key;
  std::string text;
};

}  // namespace polrad::runtime
