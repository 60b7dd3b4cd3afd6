#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <polrad/electroweak/detail/charged_terms.hpp>
#include <polrad/electroweak/result.hpp>
#include <polrad/inclusive/detail/correction.hpp>
#include <polrad/models/detail/target_partons.hpp>
#include <polrad/models/runtime.hpp>
#include <polrad/models/sets/grv94.hpp>
#include <polrad/quadrature/adaptive.hpp>

namespace polrad {

/// d²σ/dxdy in nb per nucleon, as σ = u + P_L P_N p + P_L l + P_N t. Without a polarized target, p
/// and t are zero.
struct charged_current_result {
  using parts_type = detail::electroweak_parts<1>;

  parts_type born;

  /// The lowest order, not exponentiated.
  parts_type virtual_and_soft;
  parts_type inelastic;  ///< real photons, less their soft limit

  /// What a photon that flips the beam's helicity adds to l and p; it is within `inelastic`.
  parts_type helicity_flip;

  parts_type observed;

  charged_variables variables = charged_variables::neutrino;  ///< those of x and y
  std::vector<warning> warnings;

  /// observed/born of the unpolarized part.
  estimate rc_factor() const { return detail::ratio(observed.unpolarized(), born.unpolarized()); }

  /// t/u, the asymmetry in the target's spin along the lepton beam.
  estimate born_target_asymmetry() const {
    return detail::ratio(born.target_spin(), born.unpolarized());
  }
  estimate observed_target_asymmetry() const {
    return detail::ratio(observed.target_spin(), observed.unpolarized());
  }
};

namespace detail {

inline std::vector<warning> charged_doubts(const charged_problem& task, const kinematics& point) {
  std::vector<warning> all;
  task.declared.check_ranges(point.x(), point.q2(), point.w2(), all);
  const double pt2 = point.q2() * (1 - point.y());
  const double masses =
      math::square(point.x() * point.target_mass()) + math::square(point.lepton_mass());
  if (pt2 < 100 * masses || point.w2() < 4) {
    all.push_back({warning_kind::outside_approximation,
                   "the charged current is that of massless quarks and leptons; here the masses or "
                   "the resonances matter"});
  }
  if (task.chosen.variables == charged_variables::hadrons &&
      pt2 < 10 * math::square(task.chosen.beam_hole)) {
    all.push_back({warning_kind::outside_approximation,
                   "a photon in the beam hole is taken to have no transverse momentum; here the "
                   "hadrons' is not far above it"});
  }
  return all;
}

inline outcome<charged_current_result> compute_charged(const charged_problem& task,
                                                       const kinematics& point) {
  if (!(point.x() < 1))
    throw kinematics_error("x = " + text(point.x()) + " is outside 0 < x < 1 of the parton model");
  const charged_terms at_point(task, point);
  const double tolerance = task.chosen.tolerance;
  goal<4> wanted;
  wanted.absolute.fill(0.25 * tolerance * std::abs(at_point.born[0]));
  wanted.further[0] = 0.25 * tolerance;
  const estimates<4> tails = at_point.tails(wanted);
  const auto [first, soft] = at_point.soft_factor();
  // Soft photons come with hard ones too.
  const double summed = task.chosen.exponentiate ? std::exp(soft) : 1;
  const double factor = 1 + first - (task.chosen.exponentiate ? soft : 0);

  // A left-handed lepton scatters, or a right-handed antilepton.
  const double helicity = point.lepton_charge() > 0 ? 1 : -1;
  using parts_type = charged_current_result::parts_type;
  const auto parts_of_pair = [helicity](const estimate& plain, const estimate& spin) {
    parts_type made;
    made[0] = plain;
    made[1] = helicity * spin;
    made[2] = helicity * plain;
    made[3] = spin;
    return made;
  };
  const estimate plain{at_point.born[0], rounding(at_point.born[0])};
  const estimate spin{at_point.born[1], rounding(at_point.born[1])};
  charged_current_result r{.born = parts_of_pair(plain, spin),
                           .virtual_and_soft = parts_of_pair(first * plain, first * spin),
                           .inelastic = parts_of_pair(tails[0], tails[1]),
                           .helicity_flip = parts_of_pair(-2 * tails[2], -2 * tails[3]),
                           .observed = parts_of_pair(factor * plain, factor * spin),
                           .variables = task.chosen.variables,
                           .warnings = charged_doubts(task, point)};
  r.helicity_flip[0] = r.helicity_flip[3] = {};
  r.inelastic = r.inelastic + r.helicity_flip;
  for (std::size_t k = 0; k < parts_type::size(); ++k)
    r.observed[k] = summed * (r.observed[k] + r.inelastic[k]);

  if (plain.value > 0 && r.observed[0].value < 0)
    r.warnings.push_back(
        {warning_kind::negative_cross_section, "the observed cross section is negative"});
  const double scale = std::abs(plain.value) + std::abs(tails[0].value);
  for (std::size_t k = 0; k < parts_type::size(); ++k) {
    const double error = r.observed[k].error;
    if (!is_finite(r.observed[k].value + error))
      throw model_error("the cross section is not finite");
    if (error <= tolerance * scale) continue;
    return {status::not_converged,
            not_converged_message(parts_type::kinds[k], {scale, error}, tolerance), std::move(r)};
  }
  if (plain.value > 0) return {status::ok, "", std::move(r)};
  return {status::no_born, "the Born cross section is not positive", std::move(r)};
}

}  // namespace detail

/// l N → ν X in the parton model, with the leptonic photons of order α. It never changes after
/// construction, so threads may share it. `charged_current(proton{}, longitudinal{})` makes one.
class charged_current {
 public:
  using result_type = charged_current_result;

  /// Throws `argument_error` for a spin across the beam, or a set without partons.
  template <target_policy Target, polarization_policy Polarization, models_policy Models>
  POLRAD_COLD charged_current(const Target& target, const Polarization& polarization,
                              const Models& models)
      : target_(detail::nucleon_content(target)),
        axis_(detail::axis_of(polarization)),
        polarized_(Target::spin != spin::zero && oriented_polarization<Polarization>),
        models_(to_runtime(models)) {
    detail::check_target(target);
    make_problem({{}, detail::line_rule(adaptive<>{})});
  }

  /// With the set `grv94`.
  template <target_policy Target, polarization_policy Polarization>
  POLRAD_COLD charged_current(const Target& target, const Polarization& polarization)
      : charged_current(target, polarization, grv94(target)) {}

  const runtime_model_set& models() const { return models_; }
  charged_current_options options() const { return problem_->chosen.all(); }

  /// A copy with other options, another quadrature, another set, or its partons replaced.
  charged_current with(const charged_current_options& other) const {
    return copy_with(models_, problem_->chosen.with(other), problem_->rule);
  }

  template <quadrature_policy Other>
  charged_current with(const Other& other) const {
    return copy_with(models_, problem_->chosen, detail::line_rule(other));
  }

  template <models_policy Other>
  charged_current with(const Other& other) const {
    return copy_with(to_runtime(other), problem_->chosen, problem_->rule);
  }

  template <model_input... Inputs>
  charged_current with(const Inputs&... inputs) const {
    static_assert((detail::holds_partons<Inputs> && ...),
                  "The charged current uses only densities and helicities.");
    return with(models_.with(inputs...));
  }

  /// These behave like those of `inclusive`.
  result_type operator()(const kinematics& point) const { return evaluate(point).get(); }

  outcome<result_type> evaluate(const kinematics& point) const {
    return detail::guarded<result_type>([&] { return detail::compute_charged(*problem_, point); });
  }

  std::vector<outcome<result_type>> evaluate(std::span<const kinematics> points,
                                             unsigned threads = 0) const {
    return detail::evaluate_each(*this, points, threads);
  }

 private:
  charged_current copy_with(const runtime_model_set& models, const detail::charged_settings& chosen,
                            const detail::line_rule& rule) const {
    charged_current copy = *this;
    copy.models_ = models;
    copy.make_problem({chosen, rule});
    return copy;
  }

  POLRAD_COLD void make_problem(detail::charged_problem task) {
    detail::check_parton_model("charged-current", target_, models_, polarized_, axis_);
    task.content = [target = target_, set = models_, along = axis_.longitudinal,
                    polarized = polarized_](const batch& x, const batch& q2) {
      detail::quark_content<batch> quarks{detail::target_densities(target, set, x, q2), {}};
      if (polarized) quarks.helicities = detail::target_helicities(target, set, along, x, q2);
      return quarks;
    };
    task.declared.add<detail::slot::densities>(models_);
    if (polarized_) task.declared.add<detail::slot::helicities>(models_);
    problem_ = std::make_shared<const detail::charged_problem>(std::move(task));
  }

  nucleus<spin::half> target_;
  spin_direction axis_;
  bool polarized_;
  runtime_model_set models_;
  std::shared_ptr<const detail::charged_problem> problem_;
};

}  // namespace polrad
