#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include <polrad/core/detail/lazy_array.hpp>
#include <polrad/events/detail/event_physics.hpp>
#include <polrad/events/detail/lab_frame.hpp>
#include <polrad/events/detail/weight_table.hpp>

namespace polrad::detail {

/// The ceilings of the classes with a photon, over the observed cross section, for leptons that are
/// given. Each patch of the `lepton_chart` gets its table when it is first needed.
class photon_columns {
 public:
  /// A lepton with its observed cross section.
  struct sample {
    invariants<double> point;
    double observed;
  };

  using observed_at = std::function<std::optional<double>(const kinematics&)>;

  photon_columns(const event_physics& physics, const lepton_chart& chart, double soft_cut,
                 observed_at observed)
      : kinds(physics.kinds()),
        physics_(physics),
        chart_(chart),
        soft_cut_(soft_cut),
        observed_(std::move(observed)) {}

  /// Null where the chart has no patch that lies wholly inside the physical region.
  const ceiling_table* find(double stretched_excess, double q2) const {
    const double a = std::floor(std::log(stretched_excess / first_excess) / step_in_excess);
    const double b = std::floor(std::log(q2 / first_q2) / step_in_q2);
    if (!(a >= 0 && a < side && b >= 0 && b < side)) return nullptr;
    const std::optional<ceiling_table>& known =
        columns_.at(static_cast<std::size_t>(a * side + b), [&] { return build(a, b); });
    return known ? &*known : nullptr;
  }

  /// For these leptons. A box's kind is a place in `kinds`.
  ceiling_table for_leptons(const std::vector<sample>& leptons) const {
    std::vector<event_box> boxes;
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
      if (!kinds[kind].with_photon) continue;
      std::vector<event_box> own{{kind, {}, {1}}};
      divide_for_photon(own, kinds[kind]);
      boxes.insert(boxes.end(), own.begin(), own.end());
    }
    const auto density = [&](std::size_t kind, const event_coordinates<batch>& at) {
      invariants<batch> p;
      batch observed;
      for (std::size_t i = 0; i < batch::size; ++i) {
        const sample& one =
            leptons[static_cast<std::size_t>(at[0][i] * static_cast<double>(leptons.size()))];
        set_lane(p, i, one.point);
        observed[i] = one.observed;
      }
      return physics_.evaluate(kinds[kind], p, at, {soft_cut_}).density / observed;
    };
    const bool alone = leptons.size() == 1;
    return {boxes, density, {alone ? 0.3 : 0.6, boxes.size() * (alone ? 2 : 4), 1.3, 2}};
  }

  const event_physics& physics() const { return physics_; }

  const std::vector<event_kind> kinds;

 private:
  static constexpr double first_excess = constants::pion_threshold - nucleon_mass2;
  static constexpr double first_q2 = 1e-6;
  static constexpr double step_in_excess = 0.35;
  static constexpr double step_in_q2 = 0.7;
  static constexpr double side = 64;

  POLRAD_COLD std::optional<ceiling_table> build(double a, double b) const {
    std::vector<sample> leptons;
    for (const double i : {0.01, 0.5, 0.99}) {
      for (const double j : {0.01, 0.99}) {
        const std::optional<kinematics> point =
            chart_.point_at(first_excess * std::exp((a + i) * step_in_excess),
                            first_q2 * std::exp((b + j) * step_in_q2));
        const std::optional<double> observed = point ? observed_(*point) : std::nullopt;
        if (!observed) return std::nullopt;
        leptons.push_back({invariants_of(*point), *observed});
      }
    }
    return for_leptons(leptons);
  }

  event_physics physics_;
  lepton_chart chart_;
  double soft_cut_;
  observed_at observed_;
  lazy_array<std::optional<ceiling_table>> columns_{static_cast<std::size_t>(side * side)};
};

}  // namespace polrad::detail
