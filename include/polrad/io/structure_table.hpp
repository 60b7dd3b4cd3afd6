#pragma once

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/io/detail/structure_file.hpp>
#include <polrad/models/grids/detail/grid_models.hpp>
#include <polrad/models/runtime.hpp>

namespace polrad {

/// A user's structure functions per nucleon on a rectangular grid in (x, Q²). Copies and the models
/// share the grid, and may outlive the table.
class structure_table {
 public:
  /// The file's name and the range of the grid.
  model_info info() const { return grid_->declare(label_); }

  /// Whether the table has the column F2, F1, R, FL, g1, A1, g2, b1, b2, b3 or b4.
  bool has(std::string_view name) const { return index_of(name) < columns_.size(); }

  /// That column as a model, continued beyond the grid. Throws `file_error` if there is none.
  runtime_model<> column(std::string_view name) const {
    const detail::grid_column place = place_of(name);
    return runtime_model<>(
        detail::continue_grid({grid_, place}, columns_[place.index].limit, label_));
  }

  /// R: its own column, or else from F2 with F1 or with FL.
  runtime_model<> r_ratio() const {
    using use = detail::grid_quantity::use;
    if (has("R") || !(has("F1") || has("FL"))) return column("R");
    return runtime_model<>(
        detail::continue_grid({grid_, place_of(has("F1") ? "F1" : "FL"),
                               has("F1") ? use::r_from_f1 : use::r_from_fl, place_of("F2")},
                              detail::photon_limit::like_r, label_));
  }

  /// `set` with the table's quantities replaced. R goes before F1 and F1 before FL; g1 before A1.
  runtime_model_set apply_to(const runtime_model_set& set) const {
    runtime_model_set result = set;
    const auto put = [&result](const auto& role, const runtime_model<>& source) {
      result = result.with(role(source));
    };
    if (has("F2")) put(f2, column("F2"));
    // Through R, F₁ meets F₂/2x for real photons, as gauge invariance demands.
    if (has("F1") && !has("F2") && !has("R")) {
      put(f1, column("F1"));
    } else if (has("R") || has("F1") || has("FL")) {
      put(polrad::r_ratio, r_ratio());
    }
    if (has("A1")) put(a1, column("A1"));
    if (has("g1")) put(g1, column("g1"));
    if (has("g2")) put(g2, column("g2"));
    if (has("b1")) put(b1, column("b1"));
    if (has("b2")) put(b2, column("b2"));
    if (has("b3")) put(b3, column("b3"));
    if (has("b4")) put(b4, column("b4"));
    return result;
  }

 private:
  friend structure_table read_structure_table(const std::filesystem::path& path);

  explicit structure_table(const std::filesystem::path& path)
      : label_{.name = path.filename().string()}, path_(path.string()) {
    detail::structure_file::check_version(path);
    detail::structure_file::reader rows(path);
    columns_ = rows.columns;
    std::vector<detail::grid_block> blocks;
    blocks.push_back(rows.block());
    grid_ = std::make_shared<const detail::log_grid>(std::move(blocks), columns_.size());
  }

  std::size_t index_of(std::string_view name) const {
    const std::string wanted = detail::canonical(name);
    return std::find_if(columns_.begin(), columns_.end(),
                        [&](const auto& each) { return detail::canonical(each.name) == wanted; }) -
           columns_.begin();
  }

  detail::grid_column place_of(std::string_view name) const {
    const std::size_t index = index_of(name);
    if (index < columns_.size()) return {index, columns_[index].times_x()};
    std::string present;
    for (const auto& each : columns_) present.append(" ").append(each.name);
    throw file_error(path_ + ": the column " + std::string(name) + " is needed; the table has" +
                     present);
  }

  model_info label_;
  std::string path_;
  std::vector<detail::structure_file::quantity> columns_;
  std::shared_ptr<const detail::log_grid> grid_;
};

/// Reads a CSV file with the columns x, Q2 in GeV², and any of those of `structure_table::has`.
/// Throws `file_error` for a damaged table.
inline structure_table read_structure_table(const std::filesystem::path& path) {
  return structure_table(path);
}

}  // namespace polrad
