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

#include <polrad/io/detail/text_file.hpp>
#include <polrad/models/grids/detail/log_grid.hpp>
#include <polrad/models/runtime.hpp>

namespace polrad {
namespace detail {

/// Helicity densities from a grid of GRSV96, interpolated as its authors do: bilinearly in ln x and
/// ln Q², after division by xᵖ(1 − x)^q. Outside the grid that quotient is frozen.
class grsv96_grid {
 public:
  explicit grsv96_grid(const std::filesystem::path& path) {
    std::vector<double> xs{1e-4,   1.5e-4, 2.2e-4, 3.2e-4, 4.8e-4, 7e-4,  1e-3,  1.5e-3, 2.2e-3,
                           3.2e-3, 4.8e-3, 7e-3,   0.01,   0.015,  0.022, 0.032, 0.05,   0.075};
    for (int k = 4; k <= 16; ++k) xs.push_back(k / 40.0);
    for (int k = 9; k <= 18; ++k) xs.push_back(k / 20.0);
    const std::vector<double> q2s{0.4, 0.75, 1,   1.5, 2.5, 4,    6.4,  10,   15,   25,   40,
                                  64,  100,  180, 320, 580, 1000, 1800, 3200, 5800, 10000};

    text_file file(path);
    const std::string rows = std::to_string(xs.size() * q2s.size()) + " rows of a GRSV96 grid";
    std::vector<double> values;
    for (const double x : xs) {
      const row weight = weights(x);
      for (std::size_t j = 0; j < q2s.size(); ++j) {
        const std::optional<std::string_view> line = file.next();
        if (!line) {
          throw file.error("the file ends after " + std::to_string(values.size() / columns) +
                           " of the " + rows);
        }
        const row stored = parse(file, *line);
        for (std::size_t k = 0; k < columns; ++k) values.push_back(stored[k] / weight[k]);
      }
    }
    if (file.next()) throw file.error("the file goes on after the " + rows);

    xs.push_back(1);
    values.resize(xs.size() * q2s.size() * columns);
    grid_ = std::make_shared<const log_grid>(
        std::vector{grid_block{log_axis(xs), log_axis(q2s), std::move(values), false}}, columns);
  }

  partons operator()(double x, double q2) const {
    const log_grid::stencil at = grid_->at(x, q2);
    const row weight = weights(std::min(x, 1.0));
    partons p;
    p.ubar = p.dbar = at[2] * weight[2];
    p.u = at[0] * weight[0] + p.ubar;
    p.d = at[1] * weight[1] + p.dbar;
    p.s = p.sbar = at[3] * weight[3];
    p.g = at[4] * weight[4];
    return p;
  }

  model_info info() const {
    return grid_->declare(
        {.name = "grsv96",
         .citation = "Glueck, Reya, Stratmann and Vogelsang, Phys. Rev. D53 (1996) 4775"});
  }

 private:
  /// Δu_v, Δd_v, Δq̄, Δs and Δg.
  static constexpr std::size_t columns = 5;
  using row = std::array<double, columns>;

  static row weights(double x) {
    using math::power;
    const double small = std::pow(x, 0.1);
    const double sea = power<3>(small) * power<7>(1 - x);
    return {power<7>(small) * power<3>(1 - x), power<6>(small) * power<4>(1 - x), sea, sea,
            sea * power<3>(1 - x)};
  }

  /// The fields are of fixed width, and nothing separates a minus sign from the field before it.
  static row parse(const text_file& file, std::string_view line) {
    constexpr std::size_t width = 10;
    const std::string padded = (line.front() == '-' ? "" : " ") + std::string(line);
    if (padded.size() != columns * width) {
      throw file.error("a row of a GRSV96 grid has 5 numbers of 10 characters each; this one has " +
                       std::to_string(padded.size()) + " characters");
    }
    row values{};
    for (std::size_t k = 0; k < columns; ++k) {
      values[k] = file.number(trim(std::string_view(padded).substr(k * width, width)));
    }
    return values;
  }

  std::shared_ptr<const log_grid> grid_;
};

}  // namespace detail

/// The helicity densities in a leading-order grid file of GRSV96, as a parton model. Throws
/// `file_error` for a damaged file.
inline runtime_model<partons> read_grsv96(const std::filesystem::path& path) {
  return runtime_model<partons>(detail::grsv96_grid(path));
}

}  // namespace polrad
