/// Rows from a text table or from HEPData.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <fstream>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/io/detail/hepdata/reaction.hpp>
#include <polrad/io/detail/hepdata/selection.hpp>
#include <polrad/io/detail/table_reader.hpp>
#include <polrad/runtime/detail/row_maker.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::detail::by_name {

class text_table final : public runtime::table {
 public:
  /// `lines` reads `file`, which has `size` bytes; it is null and 0 for another's stream.
  text_table(std::unique_ptr<std::ifstream> file, std::uintmax_t size, line_reader lines,
             const runtime::configuration& options)
      : file_(std::move(file)),
        schema_(options, false),
        reader_(std::move(lines), schema_),
        rows_(options, schema_, reader_.header(), reader_.lines().name()),
        size_(size),
        is_ahead_(reader_.next(row_)) {
    if (is_ahead_) rows_.announce(row_, [this](std::size_t column) { return reader_.has(column); });
  }

  bool next(runtime::row& into) override {
    if (!std::exchange(is_ahead_, false) && !reader_.next(row_)) return false;
    into = rows_.to_row(row_);
    return true;
  }

  std::optional<double> fraction_done() const override {
    if (size_ == 0) return std::nullopt;
    return static_cast<double>(reader_.lines().position()) / static_cast<double>(size_);
  }

  runtime::table_description describe() const override { return rows_.description; }

 private:
  std::unique_ptr<std::ifstream> file_;
  point_schema schema_;
  table_reader reader_;
  row_maker rows_;
  std::uintmax_t size_;
  table_row row_;
  bool is_ahead_;  ///< whether `row_` is still to be given
};

class hepdata_table final : public runtime::table {
 public:
  hepdata_table(hepdata::table whole, const line_reader& lines,
                const runtime::configuration& options)
      : schema_(options, true),
        found_(select(whole, lines, options)),
        rows_(options, schema_, found_.header, lines.name()) {
    rows_.description.source +=
        " (HEPData" + (found_.column.empty() ? "" : " column " + found_.column) + ")";
    if (found_.rows.empty()) return;
    for (std::size_t i = 0; i < found_.rows.size(); ++i) {
      const hepdata::reaction stated = hepdata::reaction_of(whole, found_.measured, i);
      const auto put = [&words = found_.rows[i].row.words](std::size_t column,
                                                           const std::string& word) {
        if (words[column].empty()) words[column] = word;
      };
      put(column_of::lepton_name, stated.lepton);
      put(column_of::target_name, stated.target);
      put(column_of::current_name, stated.current);
      if (options.has("z")) put(column_of::first_extra + 1, stated.hadron);
    }
    found_.measured.clear();  // they go with `whole`
    const table_row& first = found_.rows.front().row;
    rows_.announce(first, [&](std::size_t column) {
      return std::any_of(found_.rows.begin(), found_.rows.end(),
                         [&](const hepdata::selected_row& each) {
                           return each.row.words[column] != first.words[column];
                         });
    });
  }

  bool next(runtime::row& into) override {
    if (done_ == found_.rows.size()) return false;
    const hepdata::selected_row& given = found_.rows[done_++];
    into = rows_.to_row(given.row);
    if (into.problem.empty() && !given.warning.empty()) into.warnings.push_back(given.warning);
    return true;
  }

  std::optional<double> fraction_done() const override {
    if (found_.rows.empty()) return std::nullopt;
    return static_cast<double>(done_) / static_cast<double>(found_.rows.size());
  }

  runtime::table_description describe() const override { return rows_.description; }

 private:
  hepdata::selection select(hepdata::table& whole, const line_reader& lines,
                            const runtime::configuration& options) const {
    auto name = schema_.given_names.begin();
    for (std::vector<hepdata::variable>* group : {&whole.independent, &whole.dependent}) {
      for (hepdata::variable& each : *group) {
        if (name == schema_.given_names.end()) break;
        // A name in brackets is that of no column.
        each.head.name = *name == "-" ? '(' + each.head.name + ')' : *name;
        ++name;
      }
    }
    const std::vector<column>& known = schema_.columns;
    if (options.has("x-range")) add_bin_edges(whole, {known[0], known[1], known[2], known[3]});
    hepdata::request wanted{schema_, schema_.errors, options.text("column")};
    // As a qualifier the momentum is often a nominal value, which the user must be able to replace.
    wanted.as_qualifier.emplace(column_of::beam_energy, schema_.columns[column_of::beam_energy]);
    std::vector<std::string>& keys = wanted.as_qualifier->second.keys;
    keys.emplace_back("p");
    if (options.given("beam"))
      std::erase_if(keys, [](const std::string& key) { return key.starts_with('p'); });
    return hepdata::select(whole, wanted, lines);
  }

  point_schema schema_;
  hepdata::selection found_;
  row_maker rows_;
  std::size_t done_ = 0;
};

}  // namespace polrad::detail::by_name
