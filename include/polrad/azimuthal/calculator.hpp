#pragma once

#include <concepts>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <polrad/azimuthal/scan.hpp>
#include <polrad/models/azimuthal/gaussian.hpp>
#include <polrad/semi_inclusive/calculator.hpp>

namespace polrad {
namespace detail {

struct exclusive_input {
  tmd::source model;
  std::optional<hadron> detected{};
};

}  // namespace detail

/// Names the model of the exclusive tail for `azimuthal::with`. An `azimuthal_model` gives the
/// factors of δ(M_X² − M_u²). A model may say which hadron it serves, in a member `detected()`.
template <class Model>
requires exclusive_model<Model> || azimuthal_model<Model> detail::exclusive_input exclusive(
    const Model& model) {
  detail::exclusive_input input{detail::tmd::source_of(model, "exclusive")};
  if constexpr (requires { model.detected(); }) input.detected = model.detected();
  return input;
}

/// Radiative corrections to scattering with one hadron at a given pT and azimuth, for every
/// polarization and exact in the lepton's mass. It never changes after construction, so threads may
/// share it. `azimuthal(proton{}, hadron::pi_plus)` makes one.
class azimuthal {
 public:
  using result_type = azimuthal_result;

  /// With `models::azimuthal_gaussian` on the set's partons, by default those of `grv94`, and on
  /// `fragmentation_kretzer_fit` unless others are given. Throws `argument_error` as that model
  /// does.
  template <target_policy Target, models_policy Models, fragmentation_model Fragmentation>
  POLRAD_COLD azimuthal(const Target& target, hadron detected, const Models& models,
                        const Fragmentation& fragmentation)
      : azimuthal(target, detected, models, std::nullopt) {
    fragmentation_.emplace(fragmentation);
    make_problem(true);
  }

  template <target_policy Target, models_policy Models>
  POLRAD_COLD azimuthal(const Target& target, hadron detected, const Models& models)
      : azimuthal(target, detected, models, std::nullopt) {
    make_problem(true);
  }

  template <target_policy Target>
  POLRAD_COLD azimuthal(const Target& target, hadron detected)
      : azimuthal(target, detected, detail::default_partons_of(target)) {}

  /// With structure functions of your own, per nucleon of the target.
  template <target_policy Target, azimuthal_model Model>
  POLRAD_COLD azimuthal(const Target& target, hadron detected, const Model& functions)
      : azimuthal(target, detected,
                  model_set(vacuum_polarization(polrad::models::vacuum_burkhardt_pietrzyk{})),
                  std::nullopt) {
    use(functions);
  }

  hadron detected() const { return detected_; }
  const runtime_model_set& models() const { return models_; }
  azimuthal_options options() const { return problem_->chosen.all(); }

  /// What the structure functions declare.
  const model_info& functions_info() const { return problem_->continuum.info; }

  /// A copy with other options, another quadrature, other structure functions, or an exclusive
  /// tail.
  azimuthal with(const azimuthal_options& other) const {
    return changed([&](detail::tmd::problem& task) { task.chosen = task.chosen.with(other); });
  }

  template <quadrature_policy Other>
  azimuthal with(const Other& other) const {
    return changed([&](detail::tmd::problem& task) { task.rule = detail::line_rule(other); });
  }

  template <azimuthal_model Model>
  azimuthal with(const Model& functions) const {
    azimuthal copy = *this;
    copy.use(functions);
    return copy;
  }

  azimuthal with(const detail::exclusive_input& input) const {
    azimuthal copy = *this;
    copy.exclusive_ = input;
    copy.make_problem(false);
    return copy;
  }

  /// A copy with another set, some of its models replaced, other fragmentation functions or another
  /// hadron. All but the vacuum polarization serve the built-in model, and are refused beside your
  /// own.
  template <models_policy Other>
  azimuthal with(const Other& other) const {
    return rebuilt([&](azimuthal& copy) { copy.models_ = to_runtime(other); });
  }

  template <model_input... Inputs>
  azimuthal with(const Inputs&... inputs) const {
    static_assert(((detail::holds_partons<Inputs> || Inputs::place == detail::slot::vacuum) && ...),
                  "The semi-inclusive correction uses only densities, helicities, "
                  "vacuum_polarization and fragmentation.");
    return rebuilt([&](azimuthal& copy) { copy.models_ = models_.with(inputs...); },
                   (detail::holds_partons<Inputs> || ...));
  }

  template <fragmentation_model Other>
  azimuthal with(const detail::fragmentation_input<Other>& other) const {
    return rebuilt([&](azimuthal& copy) { copy.fragmentation_.emplace(other.source); });
  }

  azimuthal with(hadron other) const {
    if (fragmentation_ && detail::data_of(other).family != detail::data_of(detected_).family)
      throw argument_error("these fragmentation functions are those of another family of hadrons");
    if (exclusive_.model && other != detected_)
      throw argument_error("the exclusive model is that of another hadron");
    return rebuilt([&](azimuthal& copy) { copy.detected_ = other; });
  }

  /// These behave like those of `inclusive`.
  result_type operator()(const azimuthal_point& point) const { return evaluate(point).get(); }

  outcome<result_type> evaluate(const azimuthal_point& point) const {
    return detail::guarded<result_type>([&] { return detail::tmd::compute(*problem_, point); });
  }

  std::vector<outcome<result_type>> evaluate(std::span<const azimuthal_point> points,
                                             unsigned threads = 0) const {
    return detail::evaluate_each(*this, points, threads);
  }

  /// Every φ_h of a point, whose own is ignored, usually for the cost of a dozen.
  outcome<azimuthal_scan> scan(const azimuthal_point& point) const {
    return detail::guarded<azimuthal_scan>([&]() -> outcome<azimuthal_scan> {
      return {.result = azimuthal_scan({problem_, point})};
    });
  }

 private:
  template <target_policy Target, models_policy Models>
  azimuthal(const Target& target, hadron detected, const Models& models, std::nullopt_t /*unbuilt*/)
      : target_(detail::nucleon_content(target)),
        detected_(detected),
        models_(to_runtime(models)),
        problem_(std::make_shared<const detail::tmd::problem>(
            detail::tmd::problem{{}, detail::line_rule(adaptive<>{})})) {
    detail::check_target(target);
    if (Target::spin == spin::zero) target_.proton_polarization = target_.neutron_polarization = 0;
  }

  template <std::invocable<detail::tmd::problem&> Change>
  azimuthal changed(const Change& change) const {
    detail::tmd::problem task = *problem_;
    change(task);
    azimuthal copy = *this;
    copy.problem_ = std::make_shared<const detail::tmd::problem>(std::move(task));
    return copy;
  }

  template <std::invocable<azimuthal&> Change>
  azimuthal rebuilt(const Change& change, bool concerns_partons = true) const {
    if (concerns_partons && has_own_functions_) {
      throw argument_error(
          "partons, fragmentation functions and the hadron do not change structure functions of "
          "your own; make a new calculator");
    }
    azimuthal copy = *this;
    change(copy);
    copy.make_problem(concerns_partons);
    return copy;
  }

  template <azimuthal_model Model>
  void use(const Model& functions) {
    has_own_functions_ = true;
    *this = changed([&](detail::tmd::problem& task) {
      task.continuum = detail::tmd::source_of(functions, "azimuthal");
      task.declared = {};
      task.fragmentation.reset();
    });
    make_problem(false);
  }

  POLRAD_COLD void add_gaussian(detail::tmd::problem& task) const {
    using detail::slot;
    const runtime_model<partons> fragments = fragmentation_.value_or(
        runtime_model<partons>(polrad::models::fragmentation_kretzer_fit(detected_)));
    task.continuum = detail::tmd::source_of(
        polrad::models::azimuthal_gaussian(target_, detected_, models_, fragments), "azimuthal");
    task.declared = {};
    task.declared.add<slot::densities, slot::helicities>(models_);
    task.fragmentation = fragments.info();
    task.declared.add_caveat(task.fragmentation->caveat);
  }

  /// An exclusive model of one nucleon serves those of the target.
  POLRAD_COLD double exclusive_share(const detail::tmd::remainder& rest) const {
    if (!exclusive_.model) return 1;
    const detail::hadron_data own = detail::data_of(detected_);
    const detail::hadron_data served = detail::data_of(exclusive_.detected.value_or(detected_));
    const bool among_charged = own.family == detail::hadron_family::charged &&
                               served.family == detail::hadron_family::pion &&
                               served.same == own.same && served.conjugate == own.conjugate;
    if (exclusive_.detected.value_or(detected_) != detected_ && !among_charged)
      throw argument_error(exclusive_.model.label + " is that of another hadron");
    if (rest.single2 == 0) throw argument_error("this hadron has no exclusive tail on this target");
    const model_info& info = exclusive_.model.info;
    if (info.a == 0 || (info.a == target_.a && info.z == target_.z)) return 1;
    if (info.a > 1 || exclusive_.model.knows_target_spin)
      throw argument_error(exclusive_.model.label + " is that of another target");
    const double protons = static_cast<double>(target_.z) / target_.a;
    return info.z == 1 ? protons : 1 - protons;
  }

  POLRAD_COLD void make_problem(bool with_gaussian) {
    using detail::slot;
    if (!detail::holds<slot::vacuum>(models_))
      throw argument_error("the model set has no vacuum polarization");
    detail::tmd::problem task = *problem_;
    task.hadron_mass = detail::data_of(detected_).mass;
    task.rest = detail::tmd::remainder_of(detected_, target_.z > 0, target_.a > target_.z);
    task.vacuum = [set = models_](double q2) { return detail::at_q2<slot::vacuum>(set, q2); };
    task.exclusive = exclusive_.model;
    task.exclusive_share = exclusive_share(task.rest);
    if (with_gaussian) add_gaussian(task);
    problem_ = std::make_shared<const detail::tmd::problem>(std::move(task));
  }

  nucleus<spin::half> target_;
  hadron detected_;
  runtime_model_set models_;
  std::optional<runtime_model<partons>> fragmentation_{};  ///< if it is not the built-in one
  detail::exclusive_input exclusive_{};
  bool has_own_functions_ = false;
  std::shared_ptr<const detail::tmd::problem> problem_;
};

}  // namespace polrad
