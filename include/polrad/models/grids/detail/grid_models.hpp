#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <utility>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/grids/detail/continuation.hpp>
#include <polrad/models/grids/detail/log_grid.hpp>

namespace polrad::detail {

/// Where a grid keeps a function.
struct grid_column {
  std::size_t index = 0;
  bool times_x = false;  ///< The grid holds x times the function.
  double floor = -std::numeric_limits<double>::infinity();  ///< of what the grid holds
  int nucleons = 1;  ///< The grid holds the function of this many.

  double stored(const log_grid::stencil& at) const { return std::max(at[index], floor); }
  double value(const log_grid::stencil& at, double x) const {
    return stored(at) / (times_x ? nucleons * x : nucleons);
  }
};

/// One function inside a grid: a column, or the R that follows from a column and F₂.
struct grid_quantity {
  enum class use { as_it_is, r_from_fl, r_from_f1 };

  std::shared_ptr<const log_grid> grid;
  grid_column column;
  use how = use::as_it_is;
  grid_column f2{};

  double operator()(double x, double q2) const {
    const log_grid::stencil at = grid->at(x, q2);
    const double value = column.value(at, x);
    if (how == use::as_it_is) return value;

    // (1 + 4M²x²/Q²) F₂ = 2xF₁ + F_L. Where F₂ is as small as a grid's rounding, R would have
    // poles.
    const double total = (1 + 4 * nucleon_mass2 * x * x / q2) * f2.value(at, x);
    if (!(total > 0)) return 0;
    const double longitudinal = how == use::r_from_fl ? value : total - 2 * x * value;
    const double share = std::clamp(longitudinal / total, -1.0, 0.99);
    return share / (1 - share);
  }
};

/// A structure function from a grid, defined everywhere.
using grid_function = continued<grid_quantity>;

inline grid_function continue_grid(const grid_quantity& quantity, photon_limit limit,
                                   const model_info& info) {
  return {quantity, limit, quantity.grid->region(), quantity.grid->declare(info)};
}

/// x times the partons of a grid. They are frozen outside it, except that they fall like (1 − x)³
/// above its last x.
class grid_partons {
 public:
  /// In the order of `flavours`. One without a column is zero.
  using columns = std::array<std::optional<grid_column>, flavours<double>.size()>;

  grid_partons(std::shared_ptr<const log_grid> grid, const columns& places, const model_info& info)
      : grid_(std::move(grid)),
        places_(places),
        info_(std::make_shared<const model_info>(grid_->declare(info))) {}

  partons operator()(double x, double q2) const {
    const log_grid::stencil at = grid_->at(x, q2);
    const double last = info_->x_range.high;
    const double fall = x <= last ? 1 : x < 1 ? math::power<3>((1 - x) / (1 - last)) : 0;
    partons p;
    for (std::size_t k = 0; k < places_.size(); ++k) {
      if (const auto& place = places_[k]) p.*flavours<double>[k] = fall * place->stored(at);
    }
    return p;
  }

  model_info info() const { return *info_; }

 private:
  std::shared_ptr<const log_grid> grid_;
  columns places_;
  std::shared_ptr<const model_info> info_;
};

}  // namespace polrad::detail
