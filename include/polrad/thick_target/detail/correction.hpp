#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include <polrad/kinematics/variables.hpp>
#include <polrad/thick_target/detail/material_fold.hpp>
#include <polrad/thick_target/detail/vertex_physics.hpp>
#include <polrad/thick_target/result.hpp>

namespace polrad::detail {

/// What surrounds the vertex.
struct surroundings {
  cell material;
  bool ionisation;
  double potential;  ///< for a negative lepton, in GeV
};

inline beam beam_of(const kinematics& point) {
  return beam::fixed_target({point.lepton_mass(), point.lepton_charge()},
                            point.s() / (2 * point.target_mass()));
}

inline double angle_of(const kinematics& point) {
  return value_at(beam_of(point), point, point_variable::theta);
}

/// The calculation of one point behind a material.
template <std::size_t Rank>
class thick_correction {
  static constexpr std::size_t part_count = Rank + 1;
  static constexpr double mass = constants::nucleon_mass;
  using parts_type = parts_up_to<estimate, Rank>;
  using fold = material_fold<part_count>;
  using errors = std::array<double, part_count>;
  using physics = vertex_physics<Rank>;

 public:
  using result_type = thick_target_result<parts_type>;

  thick_correction(const physics& vertex, const surroundings& around, const kinematics& point)
      : vertex_(vertex), around_(around), point_(point) {}

  /// With `in_spectrum`, through the table of the point's angle.
  outcome<result_type> everything(bool in_spectrum) {
    if (around_.material.empty() && around_.potential == 0)
      return without_surroundings(with_.chosen.tolerance);
    prepare();
    if (in_spectrum && with_.chosen.inelasticity_cut == no_cut)
      table_ = vertex_.table_at(angle_of(point_));
    outcome<result_type> found = attempt(with_.chosen.tolerance);
    if (found.status != status::not_converged || with_.rule.max_splits == 0) return found;
    // The shares of the tolerance are a guess, which a thick target can prove wrong.
    table_.reset();
    return attempt(with_.chosen.tolerance / 4);
  }

  /// The same, and how the channels with a Born term add up from d²σ/dxdy at other points.
  struct linear_form {
    outcome<result_type> own;
    std::vector<fold_node> nodes;
    estimates<part_count> peaks;  ///< all else
  };

  linear_form as_linear_form() {
    with_nodes_ = true;
    outcome<result_type> own = everything(false);
    return {std::move(own), std::move(nodes_), peaks_};
  }

  /// Its `peaks`, without the fold of the other channels.
  estimates<part_count> peaks_alone() {
    only_peaks_ = true;
    prepare();
    static_cast<void>(attempt(with_.chosen.tolerance));
    return peaks_;
  }

 private:
  outcome<inclusive_result<parts_type>> thin(const kinematics& point, double tolerance) const {
    inclusive_settings chosen = with_.chosen;
    chosen.tolerance = tolerance;
    return correction<Rank>(with_, point, chosen).everything();
  }

  outcome<result_type> without_surroundings(double tolerance) const {
    outcome<inclusive_result<parts_type>> found = thin(point_, tolerance);
    const parts_type observed = found.result->observed;
    return {found.status, std::move(found.message),
            result_type{std::move(*found.result), observed}};
  }

  /// Finds the energies at the vertex for an electron that radiates nothing in the material.
  void prepare() {
    if (point_.at_collider())
      throw kinematics_error(
          "a material and the Coulomb field need a target at rest, not a collider");
    if (!around_.material.empty() && point_.lepton_mass() > 2 * constants::electron_mass)
      throw kinematics_error("the energy loss in a material is known only for electrons");
    if (with_.chosen.true_w_min > 0)
      throw argument_error("a material and the Coulomb field take no cut on the true W");
    const beam nominal = beam_of(point_);
    const double theta = angle_of(point_);
    fold_setting& s = setting_.emplace(around_.material, theta, 0.02 * with_.chosen.tolerance);
    s.ionisation = around_.ionisation;
    s.beam = nominal.energy() - quiet_loss(s.depths.mean.before);
    s.detected = nominal.energy() * (1 - point_.y()) + quiet_loss(s.depths.mean.after);
    gain_ = -point_.lepton_charge() * around_.potential;
    if (!(s.detected < s.beam)) {
      throw kinematics_error("the electron has lost less than the " +
                             text(nominal.energy() * point_.y() + s.detected - s.beam) +
                             " GeV that ionisation takes");
    }
    if (gain_ != 0 || s.ionisation) {
      shifted_ = beam::fixed_target(nominal.particle(), s.beam + gain_)
                     .on(with_.elastic)
                     .at_scattered(s.detected + gain_, theta);
    }
    s.without_loss = {s.beam + gain_, s.detected + gain_, shifted_.value_or(point_).q2()};
    unit_ = (1 - point_.y()) / point_.y();
  }

  /// Landau's most probable loss is the mean of the collisions up to 1.22 ξ. Those up to the fold's
  /// least count like them.
  double quiet_loss(const radiator& path) const {
    const double xi = path.landau_width();
    if (!around_.ionisation || xi == 0) return 0;
    return path.ionisation_loss() + xi * std::log(fold_setting::least_collision / (1.22 * xi));
  }

  /// From the units of `vertex_physics` to d²σ/dxdy at the point, with the focusing by the field.
  double conversion(const vertex_energies& at) const {
    return math::square(at.before / (at.before - gain_)) / unit_;
  }

  outcome<result_type> attempt(double tolerance) {
    outcome<result_type> found = without_surroundings(0.3 * tolerance);
    result_type& r = *found.result;
    const observed_channels<parts_type> internal = r.channels;
    if (shifted_) {
      const inclusive_result<parts_type> at_vertex =
          thin(*shifted_, 0.3 * tolerance).result.value();
      const double factor =
          conversion(setting_->without_loss) * physics::unit(setting_->without_loss);
      r.channels = at_vertex.channels;
      for (parts_type* each :
           {&r.channels.inelastic, &r.channels.quasielastic, &r.channels.elastic}) {
        for (std::size_t k = 0; k < part_count; ++k) (*each)[k] = factor * (*each)[k];
      }
    }
    if (gain_ != 0 && r.born[0].value > 0) r.coulomb_factor = born_in_field() / r.born[0].value;

    estimates<part_count> scale{};
    for (std::size_t k = 0; k < part_count; ++k) {
      for (const parts_type* each : {&r.born, &r.inelastic, &r.elastic, &r.quasielastic})
        scale[k].value += std::abs((*each)[k].value);
    }
    goal<part_count> wanted{tolerance};
    for (std::size_t k = 0; k < part_count; ++k) wanted.absolute[k] = tolerance * scale[k].value;
    add_folds(r.channels, wanted);

    r.observed = r.channels.total();
    for (std::size_t k = 0; k < part_count; ++k) {
      const auto add_change = [&](parts_type& tail, const parts_type& now,
                                  const parts_type& before) {
        const double change = now[k].value - before[k].value;
        tail[k] += {change, now[k].error};
        scale[k].value += std::abs(change);
      };
      add_change(r.inelastic, r.channels.inelastic, internal.inelastic);
      add_change(r.quasielastic, r.channels.quasielastic, internal.quasielastic);
      add_change(r.elastic, r.channels.elastic, internal.elastic);
      scale[k].error = r.observed[k].error;
      if (!is_finite(r.observed[k].value + r.observed[k].error))
        throw kinematics_error("the cross section at this point is beyond the range of a double");
    }
    add_warnings(r.warnings);

    const std::size_t k = goal<part_count>{with_.chosen.tolerance}.worst_miss(scale);
    if (k < part_count)
      return {status::not_converged,
              not_converged_message(parts_type::kinds[k], scale[k], with_.chosen.tolerance),
              std::move(r)};
    if (r.born[0].value > 0) return {status::ok, {}, std::move(r)};
    found.status = status::no_born;
    return found;
  }

  double born_in_field() const {
    const beam nominal = beam_of(point_);
    const vertex_energies at{nominal.energy() + gain_, nominal.energy() * (1 - point_.y()) + gain_,
                             0};
    const kinematics inside = beam::fixed_target(nominal.particle(), at.before)
                                  .on(with_.elastic)
                                  .at_scattered(at.after, angle_of(point_));
    return conversion(at) * physics::unit(at) *
           correction<Rank>(with_, inside).born_alone()[0].value;
  }

  void add_warnings(std::vector<warning>& warnings) const {
    add_new(warnings, setting_->depths.warnings);
    if (std::abs(gain_) > 0.1 * setting_->detected) {
      warnings.push_back({warning_kind::outside_approximation,
                          "the Coulomb potential exceeds a tenth of the scattered energy; the "
                          "effective momentum approximation is rough"});
    }
    if (!around_.ionisation) return;
    const vertex_energies& at = setting_->without_loss;
    const double peak_mass = has_narrow_nucleons() && at.q2 < 2 * mass * (at.before - at.after)
                                 ? mass
                                 : with_.elastic.mass;
    const double to_peak =
        (2 * peak_mass * (at.before - at.after) - at.q2) / (2 * peak_mass + at.q2 / at.after);
    if (to_peak < 5 * fold_setting::least_collision) {
      warnings.push_back({warning_kind::outside_approximation,
                          "the point lies within 15 MeV of an elastic peak, whose width from "
                          "ionisation is not included"});
    }
  }

  bool has_narrow_nucleons() const {
    return with_.quasielastic && !with_.broad && !with_.chosen.only_inelastic;
  }

  /// Replaces each channel at the vertex by its fold.
  void add_folds(observed_channels<parts_type>& channels, const goal<part_count>& wanted) {
    channel_pair<part_count> continua{};
    for (std::size_t k = 0; k < part_count; ++k) {
      continua[0][k] = channels.inelastic[k];
      if (!has_narrow_nucleons()) continua[1][k] = channels.quasielastic[k];
    }
    const vertex_energies& at = setting_->without_loss;
    nodes_.assign(1, {at, 1, 1});
    if (!around_.material.empty()) {
      if (has_narrow_nucleons()) fold_peak(false, channels.quasielastic, scaled(wanted, 0.1));
      if (!with_.chosen.only_inelastic) fold_peak(true, channels.elastic, scaled(wanted, 0.1));
      goal<part_count> rest = scaled(wanted, 0.5);
      for (std::size_t k = 0; k < part_count; ++k)
        rest.absolute[k] =
            std::max(rest.absolute[k], wanted.absolute[k] - channels.total()[k].error);
      if (!only_peaks_) continua = folded_continua(continua, rest);
    }
    channels.inelastic = as_parts(continua[0]);
    if (!has_narrow_nucleons()) channels.quasielastic = as_parts(continua[1]);

    for (std::size_t k = 0; k < part_count; ++k)
      peaks_[k] =
          channels.elastic[k] + (has_narrow_nucleons() ? channels.quasielastic[k] : estimate{});
    for (fold_node& each : nodes_) {
      for (double* weight : {&each.weight, &each.helicity_weight})
        *weight *= conversion(each.at) * physics::unit(each.at);
    }
  }

  static goal<part_count> scaled(goal<part_count> wanted, double share) {
    wanted.relative *= share;
    return wanted.scaled(share);
  }

  /// A cut on the inelasticity counts what the material has taken.
  double cut_at(const vertex_energies& at) const {
    return with_.chosen.inelasticity_cut -
           (point_.v_elastic() - (2 * mass * (at.before - at.after) - at.q2));
  }

  /// The fold of `sigma(at, allowed)`, which is in the units of `vertex_physics`.
  typename fold::result folded(const spectrum_shape& shape, vertex_cross_section<part_count> sigma,
                               const channel_pair<part_count>& at_point,
                               const goal<part_count>& wanted, bool with_nodes) const {
    const auto converted = [&](const vertex_energies& at, errors allowed) {
      const double factor = conversion(at);
      for (double& each : allowed) each /= factor;
      const channel_pair<part_count> values = sigma(at, allowed);
      return channel_pair<part_count>{factor * values[0], factor * values[1]};
    };
    // Each halving costs some fifty cross sections.
    return fold(*setting_, shape, converted, at_point).integrate(wanted, 150, with_nodes);
  }

  channel_pair<part_count> folded_continua(const channel_pair<part_count>& at_point,
                                           const goal<part_count>& wanted) {
    const auto sigma = [&](const vertex_energies& at, const errors& allowed) {
      if (table_) {
        if (const auto known = vertex_.look_up(*table_, at, allowed)) return *known;
      }
      return vertex_.continua(at, std::max(0.3 * wanted.relative, 1e-10), cut_at(at), allowed);
    };
    typename fold::result found = folded(continuum_shape(), sigma, at_point, wanted, with_nodes_);
    nodes_ = std::move(found.nodes);
    return found.sums;
  }

  spectrum_shape continuum_shape() const {
    const vertex_energies& at = setting_->without_loss;
    spectrum_shape shape{mass, physics::threshold};
    if (!with_.declared.has_fermi_motion()) {
      for (const double w2 : with_.declared.breaks().w2) shape.breaks.push_back(w2 - mass * mass);
      if (shape.breaks.empty()) shape.breaks = {0.65, 3};
      shape.breaks.push_back(physics::threshold);
    }
    if (vertex_.has_moving_nucleons()) {
      // Beyond x = 1, only the W of a heavier mass is sure to fall with each loss.
      shape.mass =
          std::min(std::max(mass, at.q2 / (2 * (at.before - at.after))), with_.elastic.mass);
      shape.whole_mass = with_.elastic.mass;
      const double ratio = shape.mass / mass;
      const double excess = 2 * shape.mass * (at.before - at.after) - at.q2;
      const std::array<double, 2> reach = fold::reach(at, shape.mass, with_.elastic.mass);
      shape.lowest = excess - std::max(reach[0], reach[1]);
      shape.centre = (ratio - 1) * at.q2;
      shape.width = ratio * vertex_.peak_width(at.q2 * std::sqrt(at.after / at.before));
      shape.cliff = excess - std::min(reach[0], reach[1]);
      if (shape.width < 0.5) shape.breaks.insert(shape.breaks.end(), {0.3, 2.6});
    }
    const double beyond_cut = point_.v_elastic() - with_.chosen.inelasticity_cut;
    if (shape.mass == mass) shape.lowest = std::max(shape.lowest, beyond_cut);
    return shape;
  }

  /// The tail of the fold may be of another scheme than the calculator's, so only its change
  /// counts.
  void fold_peak(bool elastic, parts_type& channel, const goal<part_count>& wanted) const {
    const vertex_energies& at = setting_->without_loss;
    const double peak_mass = elastic ? with_.elastic.mass : mass;
    const double excess = 2 * peak_mass * (at.before - at.after) - at.q2;
    if (excess <= 0) return;
    const double nearest =
        std::clamp(0.03 * wanted.relative, std::min(1e-9 * at.q2 / excess, 1e-3), 1e-3) * excess;
    const spectrum_shape shape{
        .mass = peak_mass,
        .lowest = nearest,
        .width = 1e-3 * nearest,
        .breaks = {0.1 * excess, 2e-3 * excess},
        // π/R, with R = 1.2 A^⅓ fm.
        .ripple = elastic && peak_mass > 2.5 ? 0.5 / std::cbrt(peak_mass) : infinite,
        .soft_exponent = [](double q2) {
          return 2 * alpha_over_pi() * soft_strength(q2, math::square(constants::electron_mass));
        }};
    const auto sigma = [&](const vertex_energies& where, const errors& allowed) {
      return vertex_.peak(elastic, where, 0.3 * wanted.relative, cut_at(where), allowed);
    };
    errors allowed;
    for (std::size_t k = 0; k < part_count; ++k)
      allowed[k] = 0.1 * wanted.absolute[k] / conversion(at);
    const estimates<part_count> at_point = conversion(at) * sigma(at, allowed)[0];
    const estimates<part_count> sums = folded(shape, sigma, {at_point}, wanted, false).sums[0];
    for (std::size_t k = 0; k < part_count; ++k) channel[k] += sums[k] - at_point[k];
  }

  const physics& vertex_;
  const problem<Rank>& with_ = vertex_.with;
  const surroundings& around_;
  kinematics point_;

  std::optional<fold_setting> setting_;
  std::optional<kinematics> shifted_;  // by the field and the ionisation
  double gain_ = 0;                    // from the field
  double unit_ = 1;
  std::shared_ptr<const typename physics::table> table_;

  bool with_nodes_ = false;
  bool only_peaks_ = false;
  std::vector<fold_node> nodes_;
  estimates<part_count> peaks_{};
};

}  // namespace polrad::detail
