/// Several tables as one.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <polrad/io/detail/text.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::detail::by_name {

/// Each keeps its own columns, units, beam and lepton. Kept columns of one name share a column.
class joined_tables final : public runtime::table {
 public:
  joined_tables(std::vector<std::unique_ptr<runtime::table>> tables,
                const std::vector<std::string>& names) {
    for (std::size_t k = 0; k < tables.size(); ++k) {
      const runtime::table_description own = tables[k]->describe();
      const std::string name = without_formulas(names[k]);
      const std::string label = name + ": ";
      all_.source += (k == 0 ? "" : "; ") + own.source;
      if (!own.reading.empty())
        all_.reading += (all_.reading.empty() ? "" : "; ") + label + own.reading;
      for (const std::string& each : own.warnings) all_.warnings.push_back(label + each);
      for (const runtime::stated_option& each : own.stated) {
        const auto same = [&each](const runtime::stated_option& known) {
          return known.name == each.name;
        };
        if (std::none_of(all_.stated.begin(), all_.stated.end(), same))
          all_.stated.push_back({each.name, each.value, true});
      }
      part& added = parts_.emplace_back(part{std::move(tables[k]), name});
      for (const std::string& column : own.kept_columns)
        added.places.push_back(place_for(column, added));
    }
  }

  bool next(runtime::row& into) override {
    while (current_ < parts_.size() && !parts_[current_].rows->next(into)) ++current_;
    if (current_ == parts_.size()) return false;
    const part& own = parts_[current_];
    std::vector<std::string> cells(all_.kept_columns.size());
    for (std::size_t k = 0; k < own.places.size(); ++k) cells[own.places[k]] = into.kept[k];
    into.kept = std::move(cells);
    into.file = own.name;
    return true;
  }

  runtime::table_description describe() const override { return all_; }

 private:
  struct part {
    std::unique_ptr<runtime::table> rows;
    std::string name;
    std::vector<std::size_t> places{};  ///< of its kept columns among all
  };

  std::size_t place_for(const std::string& column, const part& of) {
    for (std::size_t k = 0; k < all_.kept_columns.size(); ++k) {
      if (all_.kept_columns[k] == column && std::count(of.places.begin(), of.places.end(), k) == 0)
        return k;
    }
    all_.kept_columns.push_back(column);
    return all_.kept_columns.size() - 1;
  }

  std::vector<part> parts_;
  runtime::table_description all_;
  std::size_t current_ = 0;
};

}  // namespace polrad::detail::by_name
