#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <polrad/io/detail/azimuthal_file.hpp>
#include <polrad/models/grids/detail/box_grid.hpp>

namespace polrad {

/// Some of the 18 structure functions on a grid in x, z, Q² and pT, an `azimuthal_model`. Outside
/// it they are frozen, but fall like (1 − x)³, (1 − z)² and a Gaussian, and vanish with their power
/// of pT.
class azimuthal_table {
 public:
  /// Throws `file_error` for a damaged file.
  explicit azimuthal_table(const std::filesystem::path& path) : name_(path.filename().string()) {
    detail::azimuthal_file file(path);
    functions_ = file.functions;
    slope_ = last_slope(file);
    using detail::log_axis;
    grid_ = std::make_shared<const detail::box_grid<4>>(
        std::array{log_axis(file.knots[0]), log_axis(file.knots[1], false), log_axis(file.knots[2]),
                   log_axis(file.knots[3], false)},
        functions_.size(), std::move(file.values));
  }

  azimuthal_functions operator()(double x, double z, double q2, double pt) const {
    using namespace detail::math;
    std::array<double, azimuthal_functions::size()> found{};
    grid_->add_at({x, z, q2, pt}, found);
    const auto beyond = [this](std::size_t axis, double value) {
      const double last = grid_->range(axis).high;
      return value > last ? (1 - value) / (1 - last) : 1;
    };
    const interval pts = grid_->range(3);
    double fall = power<3>(beyond(0, x)) * square(beyond(1, z));
    if (pt > pts.high) fall *= falling_exp(slope_ * (pt * pt - pts.high * pts.high));
    azimuthal_functions all;
    for (std::size_t k = 0; k < functions_.size(); ++k) {
      const int order = detail::pt_powers[functions_[k]];
      all[functions_[k]] = found[k] * fall * (pt < pts.low ? std::pow(pt / pts.low, order) : 1);
    }
    return all;
  }

  model_info info() const {
    model_info made{.name = name_, .x_range = grid_->range(0), .q2_range = grid_->range(2)};
    made.z_range = grid_->range(1);
    made.pt_range = grid_->range(3);
    if (functions_.front() != 0) made.caveat = "the table '" + name_ + "' has no column uu_t";
    return made;
  }

 private:
  /// That of the first column in pT² between the last two knots, and at least 1 GeV⁻².
  static double last_slope(const detail::azimuthal_file& file) {
    const std::vector<double>& pts = file.knots[3];
    const std::size_t columns = file.functions.size();
    std::array<double, 2> sums{1e-300, 1e-300};
    for (std::size_t end = pts.size(); end * columns <= file.values.size(); end += pts.size()) {
      for (std::size_t k = 0; k < 2; ++k) sums[k] += std::abs(file.values[(end - 2 + k) * columns]);
    }
    const double step =
        detail::math::square(pts.back()) - detail::math::square(pts[pts.size() - 2]);
    return std::max(1.0, (std::log(sums[0]) - std::log(sums[1])) / step);
  }

  std::string name_;
  std::vector<std::size_t> functions_;
  double slope_ = 0;
  std::shared_ptr<const detail::box_grid<4>> grid_;
};

inline azimuthal_table read_azimuthal_table(const std::filesystem::path& path) {
  return azimuthal_table(path);
}

}  // namespace polrad
