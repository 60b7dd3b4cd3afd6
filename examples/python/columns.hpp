/// From rows of results to columns.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include <polrad/runtime/result.hpp>

#include "arrays.hpp"

namespace polrad::python {

/// A message may quote a file that is no UTF-8.
inline nb::object to_text(const std::string& text) {
  return nb::steal(
      PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), "replace"));
}

inline nb::list to_list(const std::vector<std::string>& texts) {
  nb::list all;
  for (const std::string& each : texts) all.append(to_text(each));
  return all;
}

inline nb::list to_list(const std::vector<runtime::note>& notes) {
  nb::list all;
  for (const auto& [key, text] : notes) all.append(nb::make_tuple(to_text(key), to_text(text)));
  return all;
}

inline nb::list to_list(const std::vector<warning>& warnings) {
  nb::list all;
  for (const warning& each : warnings)
    all.append(nb::make_tuple(static_cast<int>(each.kind), to_text(each.message)));
  return all;
}

/// Only `take` needs the GIL.
class columns {
 public:
  explicit columns(std::vector<std::string> names, std::size_t kept_columns = 0)
      : names_(std::move(names)), cells_(names_.size()), kept_(kept_columns) {}

  void add(const runtime::result& row, const std::vector<std::string>& kept = {}) {
    for (std::size_t k = 0; k < cells_.size(); ++k)
      cells_[k].push_back(row.cells[k].value_or(std::numeric_limits<double>::quiet_NaN()));
    for (std::size_t k = 0; k < kept_.size(); ++k)
      kept_[k].push_back(k < kept.size() ? kept[k] : "");
    if (!row.ok()) causes_.push_back(row.message);
    for (const warning& each : row.warnings)
      ++warnings_.try_emplace(each.message, tally{each.kind, status_.size()}).first->second.count;
    status_.push_back(static_cast<std::uint8_t>(row.status));
  }

  /// The type `Columns` of _core.pyi.
  nb::dict take() {
    nb::dict cells, all;
    for (std::size_t k = 0; k < names_.size(); ++k)
      cells[names_[k].c_str()] = to_array(std::move(cells_[k]));
    nb::list kept, warnings;
    for (const std::vector<std::string>& each : kept_) kept.append(to_list(each));
    for (const auto& [message, seen] : warnings_) {
      warnings.append(
          nb::make_tuple(static_cast<int>(seen.kind), to_text(message), seen.count, seen.first));
    }
    all["cells"] = cells;
    all["kept"] = kept;
    all["status"] = to_array(std::move(status_));
    all["causes"] = to_list(causes_);
    all["warnings"] = warnings;
    return all;
  }

 private:
  struct tally {
    warning_kind kind;
    std::size_t first;
    std::size_t count = 0;
  };

  std::vector<std::string> names_;
  std::vector<std::vector<double>> cells_;
  std::vector<std::vector<std::string>> kept_;
  std::vector<std::uint8_t> status_;
  std::vector<std::string> causes_;  ///< of the rows that are not ok
  std::map<std::string, tally> warnings_;
};

inline nb::dict to_columns(const std::vector<std::string>& names,
                           const std::vector<runtime::result>& rows) {
  columns all(names);
  for (const runtime::result& each : rows) all.add(each);
  return all.take();
}

}  // namespace polrad::python
