#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <memory>
#include <mutex>
#include <optional>

#include <polrad/inclusive/detail/correction.hpp>
#include <polrad/thick_target/detail/spectrum_table.hpp>

namespace polrad::detail {

/// A calculator's cross sections as the fold takes them: by channel, at any two energies, and as
/// d²σ/dxdy × E′/(E − E′), which goes with d²σ/dΩdE′. Threads may share it.
template <std::size_t Rank>
class vertex_physics {
  static constexpr std::size_t part_count = Rank + 1;
  using errors = std::array<double, part_count>;
  using values = channel_pair<part_count>;
  static constexpr double mass = constants::nucleon_mass;

 public:
  using table = spectrum_table<part_count>;

  explicit vertex_physics(const problem<Rank>& given) : with(given), for_peaks_(given) {
    if (with.broad) with.broad->in_born = true;
    // Only the exponentiated first order adds up to the peak itself.
    if (!with.chosen.exponentiate || !with.scheme.is_exact_first_order()) {
      for_peaks_.scheme = {};
      for_peaks_.chosen.exponentiate = for_peaks_.chosen.resum = true;
    }
  }

  problem<Rank> with;

  /// Whether the channels with a Born term reach down to the elastic peak of the nucleus.
  bool has_moving_nucleons() const {
    return with.declared.has_fermi_motion() || (with.broad && !with.chosen.only_inelastic);
  }

  /// Nothing outside the physical region.
  std::optional<kinematics> point_at(const vertex_energies& at,
                                     double lepton_mass = constants::electron_mass) const {
    const double s_x = 2 * mass * (at.before - at.after);
    if (!(at.after > 10 * lepton_mass && at.q2 * mass < (1 - 1e-13) * s_x * with.elastic.mass))
      return std::nullopt;
    return kinematics(lepton_mass, mass, 2 * mass * at.before, at.q2 / s_x,
                      1 - at.after / at.before, -1, {with.elastic.mass});
  }

  static double unit(const vertex_energies& at) { return at.after / (at.before - at.after); }

  /// The relative errors stay below `tolerance`, or the absolute ones below `allowed`.
  values continua(const vertex_energies& at, double tolerance, double cut,
                  const errors& allowed) const {
    const std::optional<kinematics> point = point_at(at);
    if (!point || cut <= 0) return {};
    inclusive_settings chosen = with.chosen;
    chosen.tolerance = tolerance;
    chosen.inelasticity_cut = cut;
    errors further;
    for (std::size_t k = 0; k < part_count; ++k) further[k] = allowed[k] / (unit(at) * tolerance);
    const auto found = correction<Rank>(with, *point, chosen).continua_alone(further);
    values both;
    for (std::size_t k = 0; k < part_count; ++k) {
      both[0][k] = unit(at) * found.inelastic[k];
      both[1][k] = unit(at) * found.quasielastic[k];
    }
    return both;
  }

  /// The tail of the elastic peak, or of a narrow quasi-elastic one.
  values peak(bool elastic, const vertex_energies& at, double tolerance, double cut,
              const errors& allowed) const {
    const std::optional<kinematics> point = point_at(at);
    if (!point || cut <= 0 || (!elastic && point->x() >= 1)) return {};
    inclusive_settings chosen = for_peaks_.chosen;
    chosen.inelasticity_cut = cut;
    const site<Rank> where(for_peaks_, *point, chosen);
    const double factor = unit(at) * peak_factor(where, elastic ? with.elastic.mass : mass);
    goal<part_count> wanted{tolerance};
    for (std::size_t k = 0; k < part_count; ++k) wanted.absolute[k] = allowed[k] / factor;
    return {factor * (elastic ? exact_elastic(where, wanted) : exact_quasielastic(where, wanted))};
  }

  /// The table of `continua` at an angle. A few are kept.
  std::shared_ptr<const table> table_at(double theta) const {
    const auto key = static_cast<float>(theta);
    const std::scoped_lock lock(mutex_);
    if (tables_.size() >= 256 && !tables_.contains(key)) tables_.clear();
    std::shared_ptr<const table>& known = tables_[key];
    if (!known) {
      const double versine = 4 * math::square(std::sin(static_cast<double>(key) / 2));
      known = std::make_shared<const table>([this, versine](double a, double b) {
        const double q2 = std::exp(b);
        const double nu = (excess_at(a, q2) + q2) / (2 * mass);
        const double before = nu / 2 + std::sqrt(nu * nu / 4 + q2 / versine);
        return continua({before, before - nu, q2}, 0.5 * with.chosen.tolerance, no_cut, {});
      });
    }
    return known;
  }

  std::optional<values> look_up(const table& spectrum, const vertex_energies& at,
                                const errors& allowed) const {
    const double excess = 2 * mass * (at.before - at.after) - at.q2;
    if (!point_at(at)) return values{};
    const double a = has_moving_nucleons() ? std::asinh(excess / peak_width(at.q2))
                                           : std::log(excess / threshold);
    return spectrum.find(a, std::log(at.q2), allowed);
  }

  double peak_width(double q2) const {
    return nuclear_continuum<Rank>(with, continuum_kind::quasielastic).width(q2);
  }

  /// W² − M² of the pion threshold.
  static constexpr double threshold = constants::pion_threshold - mass * mass;

 private:
  double excess_at(double a, double q2) const {
    return has_moving_nucleons() ? peak_width(q2) * std::sinh(a) : threshold * std::exp(a);
  }

  problem<Rank> for_peaks_;
  mutable std::mutex mutex_;
  mutable std::map<float, std::shared_ptr<const table>> tables_;
};

}  // namespace polrad::detail
