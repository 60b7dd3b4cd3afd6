#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <polrad/io/detail/text_file.hpp>
#include <polrad/models/grids/detail/log_grid.hpp>
#include <polrad/models/runtime.hpp>

namespace polrad {
namespace detail {

/// Fragmentation functions from a grid of Kretzer, interpolated as its author does: bilinearly in
/// ln z and ln Q², after division by zᵖ(1 − z)^q. Outside the grid that quotient is frozen.
class kretzer_grid {
 public:
  /// u, ū, d, d̄, s, s̄, c, b and g.
  static constexpr std::size_t columns = 9;

  /// z·D at the nodes of a file. The column varies fastest, then Q², then z.
  static std::vector<double> read(const std::filesystem::path& path) {
    const std::size_t count = z_nodes().size() * q2_nodes().size();
    const std::string rows = std::to_string(count) + " rows of a Kretzer grid";
    text_file file(path);
    std::vector<double> values;
    for (std::size_t n = 0; n < count; ++n) {
      const std::optional<std::string_view> line = file.next();
      if (!line) throw file.error("the file ends after " + std::to_string(n) + " of the " + rows);
      append_row(file, *line, values);
    }
    if (file.next()) throw file.error("the file goes on after the " + rows);
    return values;
  }

  explicit kretzer_grid(std::vector<double> values) {
    std::vector<double> zs = z_nodes();
    const std::size_t per_z = q2_nodes().size() * columns;
    for (std::size_t i = 0; i < zs.size(); ++i) {
      const row weight = weights(zs[i]);
      for (std::size_t n = 0; n < per_z; ++n) values[i * per_z + n] /= weight[n % columns];
    }
    zs.push_back(1);
    values.resize(zs.size() * per_z);
    grid_ = std::make_shared<const log_grid>(
        std::vector{grid_block{log_axis(zs), log_axis(q2_nodes()), std::move(values), false}},
        columns);
  }

  partons operator()(double z, double q2) const {
    const log_grid::stencil at = grid_->at(z, q2);
    const row weight = weights(std::min(z, 1.0));
    row d{};
    for (std::size_t k = 0; k < columns; ++k) d[k] = at[k] * weight[k];
    return {d[0], d[1], d[2], d[3], d[4], d[5], d[6], d[6], d[7], d[7], d[8]};
  }

  model_info info() const {
    return grid_->declare({.name = "kretzer", .citation = "Kretzer, Phys. Rev. D62 (2000) 054001"});
  }

 private:
  using row = std::array<double, columns>;

  static std::vector<double> z_nodes() {
    std::vector<double> zs{0.0095};
    for (int k = 1; k <= 9; ++k) zs.push_back(k / 100.0);
    zs.push_back(0.095);
    for (int k = 4; k < 40; ++k) zs.push_back(k / 40.0);
    zs.push_back(0.99);
    return zs;
  }

  static std::vector<double> q2_nodes() {
    return {0.8, 1,   1.3,  1.8,  2.7,  4,    6.4, 10,    16,    25,  40,    64,    100, 180,
            320, 570, 1000, 1800, 3200, 5700, 1e4, 2.2e4, 4.6e4, 1e5, 2.2e5, 4.6e5, 1e6};
  }

  static row weights(double z) {
    const double light = std::sqrt(z) * math::power<4>(1 - z);
    const double heavy = std::pow(z, 0.3) * math::power<7>(1 - z);
    return {light, light, light, light, light, light, heavy, heavy, heavy * (1 - z)};
  }

  /// Spaces separate the numbers, except that none stands before a minus sign.
  static void append_row(const text_file& file, std::string_view line,
                         std::vector<double>& values) {
    std::size_t count = 0;
    for (; !line.empty(); ++count) {
      std::size_t end = 1;
      while (end < line.size() && leading_space(line.substr(end)) == 0 &&
             !(line[end] == '-' && is_digit(line[end - 1]))) {
        ++end;
      }
      values.push_back(file.number(line.substr(0, end)));
      line = trim(line.substr(end));
    }
    if (count != columns) {
      throw file.error("a row of a Kretzer grid has 9 numbers; this one has " +
                       std::to_string(count));
    }
  }

  std::shared_ptr<const log_grid> grid_;
};

}  // namespace detail

/// The fragmentation functions into the positive hadron of one of Kretzer's grid files. Throws
/// `file_error` for a damaged file.
inline runtime_model<partons> read_kretzer(const std::filesystem::path& path) {
  return runtime_model<partons>(detail::kretzer_grid(detail::kretzer_grid::read(path)));
}

/// Those into the proton: the charged hadrons less the pions and the kaons, and not below zero.
inline runtime_model<partons> read_kretzer_protons(const std::filesystem::path& hadrons,
                                                   const std::filesystem::path& pions,
                                                   const std::filesystem::path& kaons) {
  std::vector<double> rest = detail::kretzer_grid::read(hadrons);
  for (const std::filesystem::path& path : {pions, kaons}) {
    const std::vector<double> mesons = detail::kretzer_grid::read(path);
    for (std::size_t n = 0; n < rest.size(); ++n) rest[n] -= mesons[n];
  }
  // The grids' rounding leaves up to −1.2e-4.
  if (*std::min_element(rest.begin(), rest.end()) < -0.01) {
    throw file_error(hadrons.string() +
                     ": this is less than the pions and kaons; the charged hadrons come first");
  }
  for (double& each : rest) each = std::max(each, 0.0);
  return runtime_model<partons>(detail::kretzer_grid(std::move(rest)));
}

}  // namespace polrad
