#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>

#include <polrad/core/constants.hpp>
#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/detail/call.hpp>
#include <polrad/models/detail/units.hpp>
#include <polrad/models/f2/detail/regions.hpp>
#include <polrad/models/model.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad {
namespace detail {

/// The coefficients (a, b, c) for high, middle and low ε, at each tabulated W.
struct brasse_table {
  static constexpr std::size_t size = 56;
  std::array<std::array<double, 9>, size> rows{};

  /// The W of a row in GeV: steps of 15 MeV up to 1.77 GeV, then of 20 MeV.
  static constexpr double mass(std::size_t row) {
    const auto k = static_cast<double>(row);
    return row <= 44 ? 1.11 + 0.015 * k : 1.77 + 0.02 * (k - 44);
  }

  /// The inverse of `mass`, held at the ends of the table.
  static double position(double w) {
    if (!(w > 1.11)) return 0;
    return w <= 1.77 ? (w - 1.11) / 0.015 : std::min(44 + (w - 1.77) / 0.02, size - 1.0);
  }

  /// Interpolates linearly in W. `set` is 0 for high ε, 1 for middle and 2 for low.
  std::array<double, 3> at(double w, std::size_t set) const {
    const double place = position(w);
    const std::size_t row = std::min(static_cast<std::size_t>(place), size - 2);
    const double share = place - static_cast<double>(row);
    std::array<double, 3> abc{};
    for (std::size_t k = 0; k < 3; ++k) {
      abc[k] = (1 - share) * rows[row][3 * set + k] + share * rows[row + 1][3 * set + k];
    }
    return abc;
  }

  std::array<batch, 3> at(const batch& w, std::size_t set) const {
    std::array<batch, 3> all{0.0, 0.0, 0.0};
    for (std::size_t lane = 0; lane < batch::size; ++lane) {
      const std::array<double, 3> abc = at(w[lane], set);
      for (std::size_t k = 0; k < 3; ++k) all[k][lane] = abc[k];
    }
    return all;
  }
};

}  // namespace detail

namespace models {

/// The proton's F₂ in the resonance region. `read_brasse` makes one from a file.
///
/// A model does not know the beam, so F₂ comes from the coefficients for ε ≥ 0.9, with ε = 0.957
/// and R = 0.18. Below W = 1.11 GeV the cross section falls linearly in W² to the pion threshold;
/// above 1.99 GeV the coefficients are held. Above Q² = 10 GeV², F₂ falls as Q⁻⁶ at fixed W.
class f2_brasse : public detail::formula<f2_brasse> {
 public:
  explicit f2_brasse(const detail::brasse_table& table)
      : table_(std::make_shared<const detail::brasse_table>(table)) {}

  template <number T>
  T evaluate(const T& x, const T& any_q2) const {
    using namespace detail::math;
    constexpr double four_pi2_alpha = 112.175;  // μb GeV²
    constexpr double separation = (1 + 0.18) / (1 + 0.957 * 0.18);
    const T w2 = detail::w2_at(x, any_q2);
    const T q2 = min(any_q2, detail::resonance_q2_ceiling);
    const T k = photon_energy(w2);
    const T nu = k + q2 * (0.5 / constants::nucleon_mass);
    const T f2 = separation / four_pi2_alpha * k * nu * q2 / (nu * nu + q2) * sigma(w2, q2, 0);
    return if_less(q2, any_q2, f2 * power<3>(T(q2 / any_q2)), f2);
  }

  /// σ_T + εσ_L in μb, from the coefficients for that ε. W² and Q² are in GeV².
  double cross_section(double w2, double q2, double epsilon) const {
    if (!(epsilon >= 0 && epsilon <= 1)) {
      throw argument_error("the photon polarization must lie between 0 and 1; not " +
                           detail::text(epsilon));
    }
    return sigma(w2, q2, epsilon >= 0.9 ? 0 : epsilon > 0.6 ? 1 : 2);
  }

  static model_info info() {
    return detail::of_proton({.name = "brasse",
                              .citation = "Brasse et al., Nucl. Phys. B110 (1976) 413",
                              .q2_range = {0, 6},
                              .w2_range = {first_w2, 1.99 * 1.99},
                              .w2_breaks = {first_w2, 1.23 * 1.23, 1.35 * 1.35, 1.5 * 1.5,
                                            1.59 * 1.59, 1.68 * 1.68, 1.77 * 1.77, 1.99 * 1.99}});
  }

 private:
  static constexpr double first_w2 = 1.11 * 1.11;

  /// Of a real photon that makes the same W.
  template <number T>
  static T photon_energy(const T& w2) {
    return (w2 - detail::nucleon_mass2) * (0.5 / constants::nucleon_mass);
  }

  template <number T>
  T sigma(const T& any_w2, const T& q2, std::size_t set) const {
    using namespace detail::math;
    const T w2 = max(any_w2, first_w2);
    const T k = photon_energy(w2);
    const T nu = k + q2 * (0.5 / constants::nucleon_mass);
    const T l = 0.5 * log((nu * nu + q2) / (k * k));
    const auto [a, b, c] = table_->at(sqrt(w2), set);
    const T onset =
        (any_w2 - constants::pion_threshold) * (1 / (first_w2 - constants::pion_threshold));
    return min(max(onset, 0), 1) * exp(a + l * (b + c * l * l)) / power<4>(T(1 + q2 * (1 / 0.71)));
  }

  std::shared_ptr<const detail::brasse_table> table_;
};

}  // namespace models
}  // namespace polrad
