/// From the Born term and the tails to a result.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <polrad/azimuthal/detail/tail.hpp>
#include <polrad/azimuthal/result.hpp>
#include <polrad/core/outcome.hpp>
#include <polrad/semi_inclusive/detail/limits.hpp>

namespace polrad::detail::tmd {

/// Throws `kinematics_error` with the limit that the point breaks. None depends on φ_h.
inline event checked_event(const problem& task, const azimuthal_point& point) {
  const event e(point, task.hadron_mass);
  if (e.missing_mass2 > task.threshold() && e.rest_lag > 0) return e;
  throw kinematics_error(
      "the missing mass squared " + text(e.missing_mass2) + " is not above " +
      (task.threshold() > task.rest.continuum2 ? "its cut " : "the continuum's threshold ") +
      text(task.threshold()));
}

/// The model's values and the vacuum polarization at a point, which serve every φ_h.
struct born_inputs {
  born_inputs(const problem& task, const event& e) : vacuum(task.vacuum(e.q2)) {
    vertex v(e);
    v.pt[1] = 0;
    task.continuum.fill(e, {&v, 1}, &functions, &weight);
    check_values(task.continuum, e, v, functions);
    const double fall = std::abs(functions.uu_t[1]) / (std::abs(functions.uu_t[0]) + 1e-300);
    sharpness = std::sqrt(std::clamp(std::log(fall + 1e-300), 0.0, 64.0));
    if (!is_finite(vacuum))
      throw model_error("the vacuum polarization is not finite at Q2 = " + text(e.q2));
  }

  /// The cross section without a real photon, for this lepton tensor.
  std::array<double, 8> with(const event& e, const lepton_form& form) const {
    const vertex v(e);
    const std::array<batch, 8> sigma = contract(e, v, {form, v}, functions);
    std::array<double, 8> parts{};
    for (std::size_t k = 0; k < 8; ++k) parts[k] = e.factor * weight[0] * sigma[k][0];
    return parts;
  }

  function_batch functions;  ///< in the first lane
  batch weight;
  double vacuum;
  double sharpness;  ///< as in `photon_cones`
};

struct tails {
  tail_sums inelastic{};
  tail_sums exclusive{};

  /// |born| + |tails| of the unpolarized part.
  double scale(double born) const {
    return std::abs(born) + std::abs(inelastic[0].value) + std::abs(exclusive[0].value);
  }
};

/// The errors may be `tolerance` times the scale, with `least_scale` added to that.
inline tails tails_at(const problem& task, const event& e, const born_inputs& inputs,
                      double tolerance, double least_scale = 0) {
  const std::array<double, 8> born = inputs.with(e, born_form(e));
  const bool exclusive = task.exclusive && task.has_exclusive_tail();
  tails found;
  found.inelastic =
      tail(task, task.continuum, e, &born, inputs.sharpness)
          .integrate((exclusive ? 0.75 : 1) * tolerance, std::abs(born[0]) + least_scale);
  if (exclusive) {
    found.exclusive = tail(task, task.exclusive, e, nullptr, std::min(2 * e.pt, 8.0))
                          .integrate(0.25 * tolerance, found.scale(born[0]) + least_scale);
  }
  return found;
}

/// Every number of a result, before any cut in angle.
inline azimuthal_result sum_up(const problem& task, const event& e, const born_inputs& inputs,
                               const tails& found) {
  const std::array<double, 8> born = inputs.with(e, born_form(e));
  const std::array<double, 8> anomalous = inputs.with(e, anomalous_form(e));
  azimuthal_result r;
  r.missing_mass = std::sqrt(e.missing_mass2);

  // δ_VR is the inclusive one with the unseen rest in the place of the final hadrons.
  constexpr double coupling = constants::alpha / std::numbers::pi;
  const double boundary = task.soft_boundary(e);
  const std::array<double, 2> rest{e.with_rest(0), e.with_rest(1)};
  const invariants<double> seen{e.m2, r.missing_mass, rest[0] + e.q2, rest[1] - e.q2, 0, e.q2, 0};
  const double first = coupling * (soft_and_vertex(seen, boundary) + inputs.vacuum);
  const double soft =
      coupling * soft_strength(e.q2, e.m2) * std::log(boundary * boundary / (rest[0] * rest[1]));
  const double factor =
      task.chosen.shared.exponentiate ? std::exp(soft) * (1 + first - soft) : 1 + first;

  for (std::size_t k = 0; k < 8; ++k) {
    r.born[k] = {born[k], rounding(born[0])};
    r.anomalous[k] = {anomalous[k], rounding(anomalous[0])};
    r.virtual_and_soft[k] = first * r.born[k] + r.anomalous[k];
    r.inelastic[k] = found.inelastic[k];
    r.observed[k] = factor * r.born[k] + r.anomalous[k] + r.inelastic[k] + found.exclusive[k];
    if (!task.has_exclusive_tail() ||
        (task.exclusive && (task.exclusive.knows_target_spin || k % 4 == 0)))
      r.exclusive[k] = found.exclusive[k];
  }
  return r;
}

/// Whether the exclusive tail may exceed 1e-3 of the Born term; see docs/azimuthal.md.
inline bool exclusive_tail_matters(const problem& task, const event& e) {
  if (!task.has_exclusive_tail()) return false;
  return e.missing_mass2 < math::square(e.pt > 1 ? 12 : 3.2) || e.energy < 8;
}

inline std::vector<warning> doubts(const problem& task, const event& e, const azimuthal_result& r,
                                   const tails& found) {
  std::vector<warning> all;
  const auto outside = [&all](const std::string& words) {
    all.push_back({warning_kind::outside_model_range, words});
  };
  task.declared.check_ranges(e.x, e.q2, w2_at(e, vertex(e))[0], all);
  if (const std::optional<model_info>& info = task.fragmentation)
    sidis::check_fragmentation_range(*info, e.z, e.q2, all);

  const double notable = 0.01 * found.scale(r.born.uu.value);
  if (task.continuum.outside(e, vertex(e))[0] > 0) {
    outside("the point lies outside the range of " + task.continuum.with_ranges());
  } else if (std::abs(found.inelastic[8].value) > notable) {
    outside("over 1 % of the cross section comes from outside the range of " +
            task.continuum.with_ranges());
  }
  if (std::abs(found.exclusive[8].value) > notable / 10) {
    outside("over 0.1 % of the cross section comes from outside the range of " +
            task.exclusive.with_ranges());
  }
  for (const source* each : {&task.continuum, &task.exclusive}) {
    if (!each->info.caveat.empty())
      all.push_back({warning_kind::doubtful_input, each->info.caveat});
  }

  if (!task.exclusive && exclusive_tail_matters(task, e)) {
    all.push_back({warning_kind::outside_approximation,
                   "the exclusive tail has no model and is left out; at such a point it can exceed "
                   "0.1 %"});
  } else if (!r.exclusive.ll && std::abs(found.exclusive[0].value) > notable / 10) {
    all.push_back({warning_kind::outside_approximation,
                   "the exclusive tail exceeds 0.1 % but its model has no target spin; those parts "
                   "lack it"});
  }
  if (e.energy < e.mass) {
    all.push_back({warning_kind::outside_approximation,
                   "the hadron's energy is below the nucleon's mass; the tail leaves out hadrons "
                   "that go backwards from the true q"});
  }
  return all;
}

/// The least cross section of any spin state.
inline double least_of(const azimuthal_parts<estimate>& sigma) {
  const auto at = [&sigma](double beam) {
    const auto part = [&](std::size_t k) { return sigma[k].value + beam * sigma[4 + k].value; };
    return part(0) - std::hypot(part(1), part(2), part(3));
  };
  return std::min(at(1), at(-1));
}

inline outcome<azimuthal_result> judged(const problem& task, const event& e,
                                        const born_inputs& inputs, const tails& found) {
  azimuthal_result r = sum_up(task, e, inputs, found);
  const double angle = task.cuts_angles() ? e.angle_to_beam() : task.chosen.shared.min_angle;
  if (angle < task.chosen.shared.min_angle || angle > task.chosen.shared.max_angle) {
    azimuthal_result none;
    none.missing_mass = r.missing_mass;
    for (std::size_t k = 0; k < 8; ++k) none.exclusive[k] = estimate{};
    return {status::no_born, "the hadron at " + text(angle) + " rad is outside the acceptance",
            std::move(none)};
  }

  r.warnings = doubts(task, e, r, found);
  const bool has_born = r.born.uu.value > 0;
  if (has_born && r.observed.uu.value < 0) {
    r.warnings.push_back(
        {warning_kind::negative_cross_section, "the observed cross section is negative"});
  } else if (has_born && least_of(r.born) < -1e-9 * r.born.uu.value) {
    r.warnings.push_back({warning_kind::negative_cross_section,
                          "the Born cross section is negative for some polarization"});
  }
  const double scale = found.scale(r.born.uu.value);
  for (std::size_t k = 0; k < 8; ++k) {
    const estimate& part = r.observed[k];
    if (!is_finite(part.value + part.error)) throw model_error("the cross section is not finite");
    if (part.error <= task.chosen.shared.tolerance * scale) continue;
    return {status::not_converged,
            "the error of the part " + std::string(azimuthal_part_names[k]) + " is " +
                text(part.error / scale, 2) + " of the scale and so above the tolerance",
            std::move(r)};
  }
  if (has_born) return {status::ok, "", std::move(r)};
  return {status::no_born, "the Born cross section is not positive", std::move(r)};
}

inline outcome<azimuthal_result> compute(const problem& task, const azimuthal_point& point) {
  const event e = checked_event(task, point);
  const born_inputs inputs(task, e);
  return judged(task, e, inputs, tails_at(task, e, inputs, task.chosen.shared.tolerance));
}

}  // namespace polrad::detail::tmd
