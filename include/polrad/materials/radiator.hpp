#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/core/warning.hpp>
#include <polrad/materials/material.hpp>

namespace polrad {

/// The material on an electron's path, and the fraction y of its energy that it radiates there.
/// Layers add, in any order.
class radiator {
 public:
  /// An empty path.
  radiator() = default;

  /// A layer of `thickness` radiation lengths. Throws `argument_error` unless that is from 0 to 1.
  radiator(const material& made_of, double thickness)
      : thickness_(thickness),
        strength_(made_of.b() * thickness),
        kappa_strength_(made_of.kappa() * strength_),
        landau_width_(0.1535e-3 * made_of.electrons_per_mass() * made_of.radiation_length() *
                      thickness),
        ionisation_(landau_width_ * (19.26 - std::log(0.1535e-3 * made_of.electrons_per_mass() *
                                                      made_of.density()))) {
    check();
  }

  friend radiator operator+(radiator a, const radiator& b) {
    a.thickness_ += b.thickness_;
    a.strength_ += b.strength_;
    a.kappa_strength_ += b.kappa_strength_;
    a.landau_width_ += b.landau_width_;
    a.ionisation_ += b.ionisation_;
    a.check();
    return a;
  }

  /// The same layers, crossed on a longer or shorter way.
  friend radiator operator*(double factor, radiator a) {
    if (a.thickness_ == 0) return a;
    for (double* each :
         {&a.thickness_, &a.strength_, &a.kappa_strength_, &a.landau_width_, &a.ionisation_})
      *each *= factor;
    a.check();
    return a;
  }

  double thickness() const { return thickness_; }        ///< in radiation lengths
  double strength() const { return strength_; }          ///< a = Σ b t
  double landau_width() const { return landau_width_; }  ///< ξ of the ionisation loss, in GeV

  /// The most probable ionisation loss in GeV: ξ(19.26 + ln d) for one layer of d cm.
  double ionisation_loss() const {
    return landau_width_ > 0 ? std::max(ionisation_ + landau_width_ * std::log(landau_width_), 0.0)
                             : 0;
  }

  /// a y^(a−1) (1 − y + ¾y²), normalised to 1 on 0 < y ≤ 1, and zero elsewhere. Tsai's Γ(1 + a) in
  /// place of the norm would lose probability at first order in a.
  double density(double y) const {
    if (y <= 0 || y > 1) return 0;
    return strength_ * std::pow(y, strength_ - 1) * (1 - y + 0.75 * y * y) / series(1);
  }

  /// The probability to lose no more than y.
  double probability_within(double y) const {
    if (y < 0) return 0;
    return y >= 1 ? 1 : std::pow(y, strength_) * series(y) / series(1);
  }

  /// The share of its helicity that an electron keeps when it loses y: Olsen and Maximon, Phys.
  /// Rev. 114 (1959) 887.
  double kept_helicity(double y) const {
    if (strength_ == 0) return 1;
    const double flip = 2 * kappa_strength_ / (3 * strength_);
    return 1 - flip * y * y / (1 + (1 - y) * (1 - y - flip));
  }

  /// The norm N(a) by which `density` divides.
  double norm() const { return series(1); }

  std::vector<warning> warnings() const {
    if (strength_ <= 0.2) return {};
    return {{warning_kind::outside_approximation,
             "the material is thicker than 0.15 radiation lengths on one side; the straggling "
             "function is off by 1 % or more"}};
  }

 private:
  double series(double y) const {
    const double a = strength_;
    return 1 - a * y / (1 + a) + 0.75 * a * y * y / (2 + a);
  }

  void check() const {
    if (thickness_ >= 0 && thickness_ <= 1) return;
    throw argument_error("a thickness lies between 0 and 1 radiation length; not " +
                         detail::text(thickness_) +
                         (thickness_ > 1 ? "; is it in per cent or g/cm2?" : ""));
  }

  double thickness_ = 0;
  double strength_ = 0;
  double kappa_strength_ = 0;  ///< Σ κ b t
  double landau_width_ = 0;
  double ionisation_ = 0;  ///< Σ ξ (19.26 + ln(d/ξ))
};

}  // namespace polrad
