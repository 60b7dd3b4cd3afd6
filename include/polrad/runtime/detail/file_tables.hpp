/// Rows from a text table or from HEPData.
#pragma once

#include <cstddef>
#include <cstdint>
#include <fstream>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <polrad/io/detail/hepdata/selection.hpp>
#include <polrad/io/detail/table_reader.hpp>
#include <polrad/runtime/detail/row_layout.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::detail::by_name {

class text_table final : public runtime::table {
 public:
  /// `lines` reads `file`, which has `size` bytes; it is null and 0 for another's stream.
  text_table(std::unique_ptr<std::ifstream> file, std::uintmax_t size, line_reader lines,
             row_layout layout)
      : file_(std::move(file)),
        layout_(std::move(layout)),
        reader_(std::move(lines), layout_.schema),
        size_(size) {
    layout_.require_beam(reader_.has(row_layout::beam_column), reader_.lines().name());
  }

  bool next(runtime::row& into) override {
    if (!reader_.next(row_)) return false;
    into = layout_.to_row(row_);
    return true;
  }

  std::optional<double> fraction_done() const override {
    if (size_ == 0) return std::nullopt;
    return static_cast<double>(reader_.lines().position()) / static_cast<double>(size_);
  }

  std::string describe() const override {
    return layout_.summary(reader_.layout(), reader_.has(row_layout::beam_column),
                           reader_.lines().name());
  }

 private:
  std::unique_ptr<std::ifstream> file_;
  row_layout layout_;
  table_reader reader_;
  table_row row_;
  std::uintmax_t size_;
};

class hepdata_table final : public runtime::table {
 public:
  hepdata_table(const hepdata::table& whole, const line_reader& lines,
                const runtime::configuration& options)
      : layout_(options, true), name_(lines.name()) {
    hepdata::request wanted{layout_.schema, layout_.errors, options.text("column")};
    // It is often a nominal value, which the user must be able to replace.
    if (!options.given("beam"))
      wanted.schema.columns[row_layout::beam_column].aliases.emplace_back("PLAB");
    found_ = hepdata::select(whole, wanted, lines);
    layout_.require_beam(found_.has[row_layout::beam_column], name_);
  }

  bool next(runtime::row& into) override {
    if (done_ == found_.rows.size()) return false;
    const hepdata::selected_row& given = found_.rows[done_++];
    into = layout_.to_row(given.row);
    if (into.problem.empty() && !given.warning.empty()) into.warnings.push_back(given.warning);
    return true;
  }

  std::optional<double> fraction_done() const override {
    if (found_.rows.empty()) return std::nullopt;
    return static_cast<double>(done_) / static_cast<double>(found_.rows.size());
  }

  std::string describe() const override {
    return layout_.summary(found_.layout, found_.has[row_layout::beam_column], name_) +
           " (HEPData" + (found_.column.empty() ? "" : " column " + found_.column) + ")";
  }

 private:
  row_layout layout_;
  hepdata::selection found_;
  std::string name_;
  std::size_t done_ = 0;
};

}  // namespace polrad::detail::by_name
