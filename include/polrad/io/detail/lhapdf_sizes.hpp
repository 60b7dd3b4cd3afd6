#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>

#include <polrad/io/detail/lhapdf_particle.hpp>
#include <polrad/models/f2/allm.hpp>
#include <polrad/models/grids/detail/grid_models.hpp>
#include <polrad/models/partons/detail/sum_rules.hpp>

namespace polrad::detail::lhapdf {

/// Compares a column of a structure-function grid with the measured F₂. No set says whether it
/// holds F₂ or xF₂, per nucleon or per nucleus, and sets of all these kinds use the same numbers.
class size_gauge {
 public:
  /// A particle that is no nucleon or nucleus counts as the proton.
  size_gauge(const log_grid& grid, const particle& target)
      : grid_(&grid),
        region_(grid.region()),
        q2_(std::clamp(probe_q2, region_.q2.low, region_.q2.high)),
        z_(target.a == 0 ? 1 : target.z),
        a_(std::max(target.a, 1)) {}

  /// The reading of the column that comes closest to F₂ per nucleon, if any is within a factor 3.
  std::optional<grid_column> as_f2(grid_column column) const {
    std::optional<grid_column> best;
    double least = std::log(3.0);
    for (const int nucleons : {1, a_}) {
      for (const bool times_x : {true, false}) {
        column.times_x = times_x;
        column.nucleons = nucleons;
        const double small = over_f2(column, 0.01);
        const double moderate = over_f2(column, 0.1);
        if (!(small > 0 && moderate > 0)) continue;
        const double distance = std::hypot(std::log(small), std::log(moderate)) / std::sqrt(2.0);
        if (distance < least) {
          least = distance;
          best = column;
        }
      }
    }
    return best;
  }

  /// Where this F₂ is further from the measured one than fits are, or nothing. At x = 0.3 the
  /// deuteron's is 17 % below the proton's.
  std::string f2_doubt(const grid_column& column) const {
    for (const double x : {0.3, 0.1, 0.01}) {
      if (std::abs(over_f2(column, x) - 1) > (inside(x) == 0.3 ? 0.1 : 0.25)) {
        return "gives F2 = " + beside_f2(column, x);
      }
    }
    return "";
  }

  /// The column's value and the measured F₂, in words.
  std::string beside_f2(const grid_column& column, double x) const {
    return text(value(column, x), 3) + at(x) + ", where " + nucleus_name(z_, a_) +
           " has F2 = " + text(measured_f2(x), 2) + (a_ > 1 ? " per nucleon" : "");
  }

  /// g₁/F₁, with F₁ = F₂/2x.
  double asymmetry(const grid_column& g1, double x) const { return 2 * inside(x) * over_f2(g1, x); }

  double inside(double x) const { return std::clamp(x, region_.x.low, region_.x.high); }

  std::string at(double x) const {
    return " at x = " + text(inside(x), 3) + " and Q2 = " + text(q2_, 3);
  }

 private:
  double value(const grid_column& column, double x) const {
    return column.value(grid_->at(inside(x), q2_), inside(x));
  }

  /// Per nucleon. F₂ⁿ/F₂ᵖ is a straight line, good to 4 % up to x = 0.4.
  double measured_f2(double x) const {
    const double neutron = std::max(1 - 1.1 * inside(x), 0.45);
    return models::f2_allm97{}(inside(x), q2_) * (z_ + (a_ - z_) * neutron) / a_;
  }

  double over_f2(const grid_column& column, double x) const {
    return value(column, x) / measured_f2(x);
  }

  const log_grid* grid_;
  known_region region_;
  double q2_;  // GeV²
  int z_;
  int a_;
};

}  // namespace polrad::detail::lhapdf
