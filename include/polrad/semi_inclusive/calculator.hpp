#pragma once

#include <cmath>
#include <concepts>
#include <memory>
#include <span>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <polrad/models/detail/target_partons.hpp>
#include <polrad/models/fragmentation/kretzer_fit.hpp>
#include <polrad/models/runtime.hpp>
#include <polrad/models/sets/grv94.hpp>
#include <polrad/quadrature/adaptive.hpp>
#include <polrad/semi_inclusive/detail/correction.hpp>
#include <polrad/targets/polarization.hpp>

namespace polrad {
namespace detail {

template <target_policy Target>
models_policy auto default_partons_of(const Target& target) {
  constexpr bool known = requires { grv94(target); };
  static_assert(known,
                "This target has no default models: give the calculator a model set as well.");
  if constexpr (known) {
    return grv94(target);
  } else {
    return to_runtime(model_set<>());
  }
}

}  // namespace detail

/// Radiative corrections to scattering with one detected hadron, in the parton model, §2.3. It
/// never changes after construction, so threads may share it.
/// `semi_inclusive(proton{}, longitudinal{}, hadron::pi_plus)` makes one.
template <target_policy Target, polarization_policy Polarization,
          models_policy Models = runtime_model_set,
          fragmentation_model Fragmentation = models::fragmentation_kretzer_fit,
          quadrature_policy Quadrature = adaptive<>>
class semi_inclusive {
  static constexpr bool polarized =
      Target::spin != spin::zero && oriented_polarization<Polarization>;

  static_assert(!polarized || detail::may_be_longitudinal<Polarization>,
                "The semi-inclusive correction needs a longitudinal target: the parton model has "
                "no transverse spin.");
  static_assert(
      detail::has_parton_slots<Models, polarized>,
      "The semi-inclusive correction needs a model set with partons, such as grv94(target).");
  static_assert(detail::has_slot<Models, detail::slot::vacuum>,
                "The model set needs a vacuum_polarization.");

  template <model_input Input>
  static constexpr bool is_used =
      detail::holds_partons<Input> || Input::place == detail::slot::vacuum;

 public:
  /// u, and p for a polarized target. The parton model has no tensor part.
  using parts_type = detail::parts_up_to<estimate, polarized ? 1 : 0>;
  using result_type = semi_inclusive_result<parts_type>;

  /// Throws `argument_error` for a spin across the beam, a set without partons, partons of
  /// another target or hadron, or options that make no sense.
  POLRAD_COLD semi_inclusive(const Target& target, const Polarization& polarization,
                             hadron detected, const Models& models,
                             const Fragmentation& fragmentation, const Quadrature& quadrature = {},
                             const semi_inclusive_options& options = {})
      : target_(target),
        polarization_(polarization),
        detected_(detected),
        models_(models),
        fragmentation_(fragmentation),
        quadrature_(quadrature),
        problem_(make_problem(options)) {}

  /// With `fragmentation_kretzer_fit`, and the model set `grv94` if none is given.
  POLRAD_COLD semi_inclusive(const Target& target, const Polarization& polarization,
                             hadron detected, const Models& models)
      : semi_inclusive(target, polarization, detected, models,
                       polrad::models::fragmentation_kretzer_fit(detected)) {}

  POLRAD_COLD semi_inclusive(const std::type_identity_t<Target>& target,
                             const Polarization& polarization, hadron detected)
      : semi_inclusive(target, polarization, detected, detail::default_partons_of(target)) {}

  const Target& target() const { return target_; }
  const Polarization& polarization() const { return polarization_; }
  hadron detected() const { return detected_; }
  const Models& models() const { return models_; }
  const Fragmentation& fragmentation() const { return fragmentation_; }
  const Quadrature& quadrature() const { return quadrature_; }
  semi_inclusive_options options() const { return problem_->chosen.all(); }

  /// A copy with other options, another quadrature, another set of models, or some of the models
  /// replaced.
  semi_inclusive with(const semi_inclusive_options& other) const {
    return {target_,
            polarization_,
            detected_,
            models_,
            fragmentation_,
            quadrature_,
            problem_->chosen.with(other).all()};
  }

  template <quadrature_policy Other>
  semi_inclusive<Target, Polarization, Models, Fragmentation, Other> with(
      const Other& other) const {
    return {target_, polarization_, detected_, models_, fragmentation_, other, options()};
  }

  template <models_policy Other>
  semi_inclusive<Target, Polarization, detail::replaced_set<Models, Other>, Fragmentation,
                 Quadrature>
  with(const Other& other) const {
    return {target_, polarization_, detected_, other, fragmentation_, quadrature_, options()};
  }

  template <fragmentation_model Other>
  semi_inclusive<Target, Polarization, Models, Other, Quadrature> with(
      const detail::fragmentation_input<Other>& other) const {
    return {target_, polarization_, detected_, models_, other.source, quadrature_, options()};
  }

  /// A copy for another hadron. Only `fragmentation_kretzer_fit` can follow it into another family.
  semi_inclusive with(hadron other) const {
    if constexpr (std::same_as<Fragmentation, polrad::models::fragmentation_kretzer_fit>) {
      return {target_, polarization_, other, models_, Fragmentation(other), quadrature_, options()};
    } else {
      if (detail::data_of(other).family != detail::data_of(detected_).family) {
        throw argument_error(
            "these fragmentation functions are those of another family of hadrons");
      }
      return {target_, polarization_, other, models_, fragmentation_, quadrature_, options()};
    }
  }

  template <model_input First, model_input... Rest>
  semi_inclusive<Target, Polarization, typename detail::set_with<Models, First, Rest...>::type,
                 Fragmentation, Quadrature>
  with(const First& first, const Rest&... rest) const {
    static_assert((is_used<First> && ... && is_used<Rest>),
                  "The semi-inclusive correction uses only densities, helicities, "
                  "vacuum_polarization and fragmentation.");
    return {target_,        polarization_, detected_, models_.with(first, rest...),
            fragmentation_, quadrature_,   options()};
  }

  /// These behave like those of `inclusive`.
  result_type operator()(const semi_inclusive_point& point) const { return evaluate(point).get(); }

  outcome<result_type> evaluate(const semi_inclusive_point& point) const {
    return detail::guarded<result_type>([&] {
      return detail::sidis::as_outcome<parts_type>(detail::sidis::compute(*problem_, point));
    });
  }

  std::vector<outcome<result_type>> evaluate(std::span<const semi_inclusive_point> points,
                                             unsigned threads = 0) const {
    return detail::evaluate_each(*this, points, threads);
  }

 private:
  void check() const {
    detail::check_target(target_);
    detail::check_parton_model("semi-inclusive", target_, models_, polarized,
                               detail::axis_of(polarization_));
    if (!detail::holds<detail::slot::vacuum>(models_)) {
      throw argument_error("the model set has no vacuum polarization");
    }
    if constexpr (std::same_as<Fragmentation, polrad::models::fragmentation_kretzer_fit>) {
      if (!fragmentation_.serves(detected_)) {
        throw argument_error(
            "this fit of the fragmentation functions was made for another family of hadrons");
      }
    }
  }

  std::shared_ptr<const detail::sidis::problem> make_problem(
      const semi_inclusive_options& chosen) const {
    using detail::slot;
    check();
    detail::sidis::problem task{
        detail::semi_inclusive_settings{}.with(chosen),
        detail::line_rule(quadrature_),
        detail::data_of(detected_),
        [target = target_, set = models_](const batch& x, const batch& q2) {
          return detail::target_densities(target, set, x, q2);
        },
        {},
        [source = fragmentation_](const batch& z, const batch& q2) {
          return detail::call<basic_partons>(source, z, q2);
        },
        [set = models_](double q2) { return detail::at_q2<slot::vacuum>(set, q2); }};
    const auto add_breaks = [&task](const char*, const model_info& info) { task.add_breaks(info); };
    task.declared.add<slot::densities>(models_);
    detail::for_each_input<slot::densities>(models_, add_breaks);
    if constexpr (polarized) {
      const double along = detail::axis_of(polarization_).longitudinal;
      task.helicities = [target = target_, set = models_, along](const batch& x, const batch& q2) {
        return detail::target_helicities(target, set, along, x, q2);
      };
      task.declared.add<slot::helicities>(models_);
      detail::for_each_input<slot::helicities>(models_, add_breaks);
    }
    task.fragmentation_info = detail::info_of(fragmentation_);
    detail::check_fragmentation(task.fragmentation_info, detail::data_of(detected_).family);
    task.declared.add_caveat(task.fragmentation_info.caveat);
    task.add_breaks(task.fragmentation_info);
    return std::make_shared<const detail::sidis::problem>(std::move(task));
  }

  Target target_;
  Polarization polarization_;
  hadron detected_;
  Models models_;
  Fragmentation fragmentation_;
  Quadrature quadrature_;
  std::shared_ptr<const detail::sidis::problem> problem_;
};

template <target_policy Target, polarization_policy Polarization>
semi_inclusive(Target, Polarization, hadron)
    -> semi_inclusive<Target, Polarization,
                      decltype(detail::default_partons_of(std::declval<Target>()))>;

}  // namespace polrad
