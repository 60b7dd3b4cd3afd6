#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <numbers>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <polrad/io/detail/text_file.hpp>
#include <polrad/models/azimuthal/functions.hpp>
#include <polrad/models/fragmentation/detail/hadron_kind.hpp>
#include <polrad/models/grids/detail/box_grid.hpp>

namespace polrad {

/// γ*p → π⁺n from HAPRAD's table of MAID2003, an `exclusive_model`. Beyond W = 2 GeV and Q² = 5
/// GeV² it falls with the powers that HAPRAD takes from the Cornell data of Browman et al.
class maid_table {
 public:
  /// Throws `file_error` for a damaged file.
  explicit maid_table(const std::filesystem::path& path) : name_(path.filename().string()) {
    std::vector<double> q2 = steps(0, 0.3, 17);
    q2.push_back(highest_q2);
    const std::array axes{detail::log_axis(q2, false),
                          detail::log_axis(steps(1.08, 0.02, 47), false),
                          detail::log_axis(steps(0, 3, 61), false)};
    grid_ = std::make_shared<const detail::box_grid<3>>(
        axes, columns, read(path, axes[0].size() * axes[1].size() * axes[2].size()));
  }

  exclusive_responses operator()(double w, double q2, double theta) const {
    const double degrees = theta * (180 / std::numbers::pi);
    std::array<double, columns> sigma{};
    grid_->add_at({q2, w, degrees}, sigma);
    double fall = q2 > highest_q2 ? std::pow(q2 / highest_q2, -1.15) : 1;
    if (w > highest_w)
      fall *= std::pow(w / highest_w, 1.23 - 0.16 * std::clamp(degrees, 50.0, 100.0));
    return {.t = fall * sigma[0],
            .l = fall * sigma[1],
            .lt = fall * sigma[3],
            .tt = fall * sigma[2],
            .lt_prime = fall * sigma[4]};
  }

  static hadron detected() { return hadron::pi_plus; }

  model_info info() const {
    return detail::of_proton(
        {.name = name_,
         .citation = "MAID2003 in the table of HAPRAD 2.0, Phys. Lett. B672 (2009) 35",
         .q2_range = {0, highest_q2},
         .w2_range = {0, highest_w * highest_w}});
  }

 private:
  static constexpr std::size_t columns = 5;  // T, L, TT, LT and LT′
  static constexpr double highest_q2 = 5;
  static constexpr double highest_w = 2;

  static std::vector<double> steps(double first, double step, std::size_t count) {
    std::vector<double> knots(count);
    for (std::size_t k = 0; k < count; ++k) knots[k] = first + step * static_cast<double>(k);
    return knots;
  }

  static std::vector<double> read(const std::filesystem::path& path, std::size_t rows) {
    detail::text_file file(path);
    const std::string size = "HAPRAD's MAID table has " + std::to_string(rows) + " rows; ";
    std::vector<double> values;
    while (const std::optional<std::string_view> line = file.next()) {
      const std::size_t start = values.size();
      if (start == rows * columns) throw file.error(size + "this file has more");
      std::istringstream words{std::string(*line)};
      for (std::string word; words >> word;) values.push_back(file.number(word));
      if (values.size() != start + columns) {
        throw file.error("a row of HAPRAD's MAID table has 5 numbers; this one has " +
                         std::to_string(values.size() - start));
      }
      // The table is rounded to 1e-4.
      if (values[start] < std::abs(values[start + 2]) - 1e-3 || values[start + 1] < 0)
        throw file.error("these are no cross sections T, L, TT, LT and LT' in that order");
    }
    if (values.size() != rows * columns)
      throw file.error(size + "this file has " + std::to_string(values.size() / columns));
    return values;
  }

  std::string name_;
  std::shared_ptr<const detail::box_grid<3>> grid_;
};

/// Reads `pi_n_maid.dat`, for `exclusive(…)`.
inline maid_table read_maid(const std::filesystem::path& path) { return maid_table(path); }

}  // namespace polrad
