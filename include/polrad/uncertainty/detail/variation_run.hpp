#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include <polrad/thick_target/detail/correction.hpp>
#include <polrad/uncertainty/detail/part_changes.hpp>
#include <polrad/uncertainty/detail/varied_problem.hpp>

namespace polrad::detail {

/// All variations of one nucleus. The cross section is linear in the structure functions, so they
/// share the kernels, the mesh and the values of the calculator's own models, and the errors of
/// that mesh cancel in their differences. Threads may share it.
template <std::size_t Rank>
class variation_run {
  static constexpr std::size_t lower = nucleon_rank<Rank>;
  using terms_type = hadron_terms<batch, lower>;
  using sums = std::vector<std::array<batch, lower + 1>>;

 public:
  template <spin J>
  POLRAD_COLD variation_run(const nucleus<J>& target, const runtime_model_set& set,
                            const problem<Rank>& given,
                            const std::vector<model_variation>& variations)
      : own_(loosely(target, set, given)),
        base_(exact_first_order(own_)),
        vertex_(base_),
        breaks_(base_.declared.breaks()) {
    varied_.reserve(variations.size());
    for (const model_variation& each : variations) {
      const model_breaks& more = varied_.emplace_back(each, target, set, own_, base_).breaks;
      for (const auto axis : {&model_breaks::w2, &model_breaks::q2}) {
        for (const double place : more.*axis) {
          if (std::count((breaks_.*axis).begin(), (breaks_.*axis).end(), place) == 0)
            (breaks_.*axis).push_back(place);
        }
      }
    }
  }

  /// One for each variation.
  std::vector<part_changes> operator()(const kinematics& point, const surroundings& around) const {
    std::vector<part_changes> changes(varied_.size());
    const bool thick = !around.material.empty() || around.potential != 0;
    const site<Rank> at(thick ? vertex_.with : base_, point, base_.chosen);
    add_continua(at, false, {1, 1}, changes, &part_changes::born);
    if (thick) {
      add_through_material(point, around, changes);
    } else {
      add_continua(at, true, {1, 1}, changes, &part_changes::observed);
      add_peaks(point, changes);
    }
    add_whole(point, changes);
    return changes;
  }

 private:
  /// A shift needs few digits, and most integrals reach this on their first mesh.
  static constexpr double tolerance = 0.02;

  template <spin J>
  static problem<Rank> loosely(const nucleus<J>& target, const runtime_model_set& set,
                               const problem<Rank>& given) {
    inclusive_options chosen = given.chosen.all();
    chosen.tolerance = tolerance;
    return make_problem<Rank>(target, given.axis, set, adaptive<>{}, chosen, given.scheme);
  }

  static void add_difference(std::array<batch, lower + 1>& to, const terms_type& weights,
                             const terms_type& varied, const terms_type& own) {
    for (std::size_t n = 0; n < weights.size(); ++n)
      to[terms[n].part] += weights[n] * (varied[n] - own[n]);
  }

  void add_inelastic_nodes(const batch& x, const batch& t, const terms_type& weights,
                           sums& totals) const {
    const basic_structure_functions<batch> own = base_.continuum(x, t);
    const batch epsilon = 2 * nucleon_mass2 * x / t;
    const terms_type hadron = inelastic_terms<lower>(own, epsilon);
    for (std::size_t v = 0; v < varied_.size(); ++v) {
      const varied_problem<Rank>& each = varied_[v];
      if (!each.changes_continuum()) continue;
      basic_structure_functions<batch> sf = own;
      if (each.fill) each.fill({{&x, 1}, {&t, 1}}, &sf);
      if (each.variation.change) each.variation.change(x, t, sf);
      add_difference(totals[v], weights, inelastic_terms<lower>(sf, epsilon), hadron);
    }
  }

  void add_peak_nodes(const batch& x, const batch& t, const terms_type& weights,
                      sums& totals) const {
    const batch nu = t / (2 * constants::nucleon_mass * x);
    const terms_type own = base_.broad->terms(nu, t);
    for (std::size_t v = 0; v < varied_.size(); ++v) {
      const varied_problem<Rank>& each = varied_[v];
      if (each.changes_nucleons) {
        add_difference(totals[v], weights, each.thin_peaks->broad->terms(nu, t), own);
      } else if (each.variation.quasielastic_factor) {
        const batch excess = each.variation.quasielastic_factor(t) - 1;
        for (std::size_t n = 0; n < own.size(); ++n)
          totals[v][terms[n].part] += weights[n] * excess * own[n];
      }
    }
  }

  /// Adds the channels with a Born term, times a `weight` for each of the first two parts.
  void add_continua(const site<Rank>& at, bool radiated, const std::array<double, 2>& weight,
                    std::vector<part_changes>& changes,
                    std::array<double, 3> part_changes::*member) const {
    sums totals(varied_.size());
    for (const continuum_kind kind : {continuum_kind::inelastic, continuum_kind::quasielastic}) {
      if (!at.has(kind)) continue;
      const auto visit = [&](const batch& x, const batch& t, const terms_type& weights) {
        kind == continuum_kind::inelastic ? add_inelastic_nodes(x, t, weights, totals)
                                          : add_peak_nodes(x, t, weights, totals);
      };
      if (radiated) {
        visit_first_mesh<lower>(at, kind, breaks_, visit);
      } else {
        visit_point<lower>(at, point_weights<lower>(at.f, 1, 0), visit);
      }
    }
    for (std::size_t v = 0; v < varied_.size(); ++v) {
      for (std::size_t k = 0; k <= lower; ++k)
        (changes[v].*member)[k] += weight[k] * math::sum_of(totals[v][k]);
    }
  }

  /// Adds `of(problem)` less its value for the calculator's own, which is computed at most once.
  template <class Parts, class Own, class Varied>
  void add_differences(std::vector<part_changes>& changes, const Own& own, const Varied& of) const {
    std::optional<Parts> reference;
    for (std::size_t v = 0; v < varied_.size(); ++v) {
      const std::optional<Parts> found = of(varied_[v]);
      if (!found) continue;
      if (!reference) reference = own();
      for (std::size_t k = 0; k <= Rank; ++k)
        changes[v].observed[k] += (*found)[k].value - (*reference)[k].value;
    }
  }

  /// The tails of the peaks that are not part of the Born cross section.
  void add_peaks(const kinematics& point, std::vector<part_changes>& changes) const {
    if (base_.chosen.only_inelastic) return;
    using parts_type = estimates<Rank + 1>;
    const site<Rank> own(base_, point, base_.chosen);
    for (const bool elastic : {true, false}) {
      if (!elastic &&
          (!base_.quasielastic || own.has(continuum_kind::quasielastic) || point.x() >= 1))
        continue;
      const auto tail = [&](const problem<Rank>& with) {
        const site<Rank> at(with, point, base_.chosen);
        return peak_factor(at, elastic ? with.elastic.mass : at.f.mass) *
               (elastic ? with.tails.elastic : with.tails.quasielastic)(at, {tolerance});
      };
      add_differences<parts_type>(
          changes, [&] { return tail(base_); },
          [&](const varied_problem<Rank>& each) -> std::optional<parts_type> {
            if (!(elastic ? each.changes_elastic : each.changes_quasielastic()))
              return std::nullopt;
            return tail(each.thin_peaks.value());
          });
    }
  }

  void add_through_material(const kinematics& point, const surroundings& around,
                            std::vector<part_changes>& changes) const {
    const auto folded = thick_correction<Rank>(vertex_, around, point).as_linear_form();
    for (const fold_node& node : folded.nodes) {
      const std::optional<kinematics> there = vertex_.point_at(node.at, point.lepton_mass());
      if (!there) continue;
      inclusive_settings chosen = base_.chosen;
      chosen.inelasticity_cut -= point.v_elastic() - there->v_elastic();
      if (chosen.inelasticity_cut <= 0) continue;
      add_continua(site<Rank>(vertex_.with, *there, chosen), true,
                   {node.weight, node.helicity_weight}, changes, &part_changes::observed);
    }
    using parts_type = estimates<Rank + 1>;
    add_differences<parts_type>(
        changes, [&] { return folded.peaks; },
        [&](const varied_problem<Rank>& each) -> std::optional<parts_type> {
          if (!each.changes_elastic && (base_.broad || !each.changes_quasielastic()))
            return std::nullopt;
          return thick_correction<Rank>(*each.peaks, around, point).peaks_alone();
        });
    add_thickness(point, around, folded.own.result.value().observed, changes);
  }

  /// The slope comes from a step that is large beside the errors of the two folds.
  void add_thickness(const kinematics& point, surroundings around,
                     const parts_up_to<estimate, Rank>& own,
                     std::vector<part_changes>& changes) const {
    constexpr double step = 0.2;
    around.material = around.material.scaled(1 - step);
    std::optional<parts_up_to<estimate, Rank>> thinner;
    for (std::size_t v = 0; v < varied_.size() && !around.material.empty(); ++v) {
      const double change = varied_[v].variation.thickness;
      if (change == 0) continue;
      if (!thinner)
        thinner = thick_correction<Rank>(vertex_, around, point)
                      .everything(false)
                      .result.value()
                      .observed;
      for (std::size_t k = 0; k <= Rank; ++k)
        changes[v].observed[k] += change / step * (own[k].value - (*thinner)[k].value);
    }
  }

  /// These leave out the material.
  void add_whole(const kinematics& point, std::vector<part_changes>& changes) const {
    std::optional<typename correction<Rank>::result_type> own;
    for (std::size_t v = 0; v < varied_.size(); ++v) {
      if (!varied_[v].whole) continue;
      if (!own) own = correction<Rank>(own_, point).everything().result.value();
      const auto other = correction<Rank>(*varied_[v].whole, point).everything().result.value();
      for (std::size_t k = 0; k <= Rank; ++k) {
        changes[v].born[k] += other.born[k].value - own->born[k].value;
        changes[v].observed[k] += other.observed[k].value - own->observed[k].value;
      }
    }
  }

  problem<Rank> own_;
  problem<Rank> base_;  // its exact first order
  vertex_physics<Rank> vertex_;
  model_breaks breaks_;
  std::vector<varied_problem<Rank>> varied_;
};

}  // namespace polrad::detail
