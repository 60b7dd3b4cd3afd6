#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include <polrad/core/outcome.hpp>
#include <polrad/inclusive/detail/correction.hpp>
#include <polrad/inclusive/detail/setup.hpp>
#include <polrad/inclusive/options.hpp>
#include <polrad/inclusive/result.hpp>
#include <polrad/models/runtime.hpp>
#include <polrad/models/sets/polrad20.hpp>
#include <polrad/quadrature/adaptive.hpp>

namespace polrad {
namespace detail {

template <class Target>
concept has_default_models = requires(const Target& target) {
  polrad20(target);
};

template <target_policy Target>
models_policy auto default_models_of(const Target& target) {
  static_assert(has_default_models<Target>,
                "This target has no default models: give the calculator a model set as well.");
  if constexpr (has_default_models<Target>) {
    return polrad20(target);
  } else {
    return model_set<>();
  }
}

template <class Target>
using default_models = decltype(default_models_of(std::declval<Target>()));

/// The base of the methods and orders, each of which has an overload of `choose(method, scheme)`.
struct method {};

/// The library's access to what a calculator has compiled.
struct calculator_access {
  template <class Calculator>
  static const auto& problem_of(const Calculator& calculator) {
    return calculator.problem_;
  }
};

}  // namespace detail

/// A choice of method or order, from <polrad/inclusive/methods.hpp>.
template <class M>
concept method_policy = std::derived_from<M, detail::method>;

/// Radiative corrections to inclusive scattering, for one choice of physics. It never changes after
/// construction, so threads may share it. `inclusive(deuteron{}, longitudinal{})` makes one.
template <target_policy Target, polarization_policy Polarization = unpolarized,
          models_policy Models = runtime_model_set, quadrature_policy Quadrature = adaptive<>>
class inclusive {
  static constexpr std::size_t rank = detail::rank_of<Target, Polarization>;
  using correction = detail::correction<rank>;

 public:
  using target_type = Target;
  using polarization_type = Polarization;
  using models_type = Models;
  using quadrature_type = Quadrature;

  /// The `parts` of `estimate` that this target and polarization have.
  using parts_type = typename correction::parts_type;
  using result_type = inclusive_result<parts_type>;

  /// Throws `argument_error` if a choice makes no sense.
  POLRAD_COLD inclusive(const Target& target, const Polarization& polarization,
                        const Models& models, const Quadrature& quadrature = {},
                        const inclusive_options& options = {})
      : inclusive(target, polarization, models, quadrature, options, {}) {}

  /// With the model set `polrad20`, whose type the deduction guides give.
  POLRAD_COLD explicit inclusive(const std::type_identity_t<Target>& target,
                                 const Polarization& polarization = {})
      : inclusive(target, polarization, detail::default_models_of(target)) {}

  const Target& target() const { return target_; }
  const Polarization& polarization() const { return polarization_; }
  const Models& models() const { return models_; }
  const Quadrature& quadrature() const { return quadrature_; }
  inclusive_options options() const { return problem_->chosen.all(); }

  /// A copy with other options, another quadrature, method or order, another set of models, or
  /// some of the models replaced.
  inclusive with(const inclusive_options& other) const {
    return {
        target_,         polarization_, models(), quadrature(), problem_->chosen.with(other).all(),
        problem_->scheme};
  }

  template <quadrature_policy Other>
  inclusive<Target, Polarization, Models, Other> with(const Other& other) const {
    return {target_, polarization_, models(), other, options(), problem_->scheme};
  }

  template <method_policy Method>
  inclusive with(const Method& method) const {
    detail::scheme<rank> scheme = problem_->scheme;
    choose(method, scheme);
    return {target_, polarization_, models(), quadrature(), options(), scheme};
  }

  template <models_policy Other>
  inclusive<Target, Polarization, detail::replaced_set<Models, Other>, Quadrature> with(
      const Other& other) const {
    return {target_, polarization_, other, quadrature(), options(), problem_->scheme};
  }

  template <model_input First, model_input... Rest>
  inclusive<Target, Polarization, typename detail::set_with<Models, First, Rest...>::type,
            Quadrature>
  with(const First& first, const Rest&... rest) const {
    static_assert(!(detail::holds_partons<First> || ... || detail::holds_partons<Rest>),
                  "Partons alone would leave F2 and g1 as they are: give with() the set that "
                  "from_partons makes.");
    return {target_,      polarization_, models().with(first, rest...),
            quadrature(), options(),     problem_->scheme};
  }

  template <x_q2_model Model>
  void with(const Model& /*model*/) const {
    static_assert(!x_q2_model<Model>, "Say what the model stands for, as in with(g1(model)).");
  }

  /// Everything at one point. Throws the exception that belongs to any status but `ok`.
  result_type operator()(const kinematics& point) const {
    return correction(*problem_, point).everything().get();
  }

  /// The same, with a status in place of an exception. Only a set that lacks a model still throws.
  outcome<result_type> evaluate(const kinematics& point) const {
    return detail::guarded<result_type>([&] { return correction(*problem_, point).everything(); });
  }

  /// Many points on `threads` threads, 0 for one per core. The values do not depend on that number.
  std::vector<outcome<result_type>> evaluate(std::span<const kinematics> points,
                                             unsigned threads = 0) const {
    return detail::evaluate_each(*this, points, threads);
  }

  /// The inelastic structure functions as the calculation sees them; those of parts that it lacks
  /// are zero.
  polrad::structure_functions structure_functions(double x, double q2) const {
    const double limit =
        problem_->declared.has_fermi_motion() ? target_.mass / constants::nucleon_mass : 1;
    if (!(x > 0 && x < limit && q2 > 0))
      throw kinematics_error("structure functions need 0 < x < " + detail::text(limit) +
                             " and Q2 > 0");
    return problem_->continuum_at(x, q2);
  }

  /// Single contributions, in nb per nucleon. The tolerance is relative to |born| + |tail| for the
  /// inelastic tail, and to the tail itself for the others. They throw like `operator()`.
  parts_type born(const kinematics& point) const {
    return correction(*problem_, point).born_alone();
  }
  parts_type inelastic_tail(const kinematics& point) const {
    return correction(*problem_, point).inelastic_alone();
  }
  parts_type elastic_tail(const kinematics& point) const {
    return correction(*problem_, point).elastic_alone();
  }
  parts_type quasielastic_tail(const kinematics& point) const {
    return correction(*problem_, point).quasielastic_alone();
  }

 private:
  template <target_policy, polarization_policy, models_policy, quadrature_policy>
  friend class inclusive;
  friend struct detail::calculator_access;

  POLRAD_COLD inclusive(const Target& target, const Polarization& polarization,
                        const Models& models, const Quadrature& quadrature,
                        const inclusive_options& options, const detail::scheme<rank>& scheme)
      : target_(target),
        polarization_(polarization),
        models_(models),
        quadrature_(quadrature),
        problem_(std::make_shared<const detail::problem<rank>>(detail::make_problem<rank>(
            target, detail::axis_of(polarization), models, quadrature, options, scheme))) {}

  Target target_;
  Polarization polarization_;
  Models models_;
  Quadrature quadrature_;
  std::shared_ptr<const detail::problem<rank>> problem_;
};

template <target_policy Target>
inclusive(Target) -> inclusive<Target, unpolarized, detail::default_models<Target>>;

template <target_policy Target, polarization_policy Polarization>
inclusive(Target, Polarization) -> inclusive<Target, Polarization, detail::default_models<Target>>;

/// Any `inclusive<…>`.
template <class C>
concept inclusive_calculator =
    std::same_as<C, inclusive<typename C::target_type, typename C::polarization_type,
                              typename C::models_type, typename C::quadrature_type>>;

}  // namespace polrad
