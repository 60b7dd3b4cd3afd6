#pragma once

#include <string>

#include <polrad/core/errors.hpp>
#include <polrad/models/combine.hpp>
#include <polrad/models/f2/detail/from_pair.hpp>
#include <polrad/models/f2/neutron_ratio.hpp>
#include <polrad/models/nuclear/smirnov_ratio.hpp>
#include <polrad/models/runtime.hpp>

namespace polrad {
namespace detail {

/// F₂ per nucleon of free protons and neutrons, over the proton's.
struct f2_per_proton : formula<f2_per_proton> {
  double protons;  ///< Z/A

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    return protons + (1 - protons) * models::f2_ratio_nmc::evaluate(x, q2);
  }

  static model_info info() { return models::f2_ratio_nmc::info(); }
};

/// Composes in the run-time form, so that each formula and each way to combine them is compiled
/// once.
class f2_composer {
 public:
  template <target_policy Target>
  explicit f2_composer(const Target& target)
      : target_{target.z, target.a}, protons_(proton_share(target)) {}

  POLRAD_COLD runtime_model<> from(const runtime_model<>& fit) const {
    const model_info info = fit.info();
    if (info.z == target_.z && info.a == target_.a) return fit;
    check_proton(info);
    if (target_.z == target_.a) return bound(fit);
    return bound(
        runtime_model<>(models::product(fit, runtime_model<>(f2_per_proton{{}, protons_}))));
  }

  POLRAD_COLD runtime_model<> from(const runtime_model<>& of_proton,
                                   const runtime_model<>& other) const {
    check_proton(of_proton.info());
    const model_info info = other.info();
    const bool is_neutron = info.z == 0 && info.a == 1;
    if (!is_neutron && !(info.z == 1 && info.a == 2)) {
      throw argument_error("the second model of f2_for must declare the neutron or the deuteron");
    }
    if (protons_ == 1) return bound(of_proton);
    if (protons_ == (is_neutron ? 0 : 0.5)) return bound(other);
    return bound(is_neutron ? runtime_model<>(models::nucleon_average(target_, of_proton, other))
                            : runtime_model<>(f2_from_pair(target_, of_proton, other)));
  }

 private:
  static void check_proton(const model_info& info) {
    if (info.a == 0 || (info.z == 1 && info.a == 1)) return;
    throw argument_error("f2_for starts from the proton's F2; '" + info.name + "' describes " +
                         nucleus_name(info.z, info.a));
  }

  /// `free` is the F₂ of the target's nucleons without nuclear effects.
  runtime_model<> bound(runtime_model<> free) const {
    if (target_.a > 3) {
      free = runtime_model<>(
          models::product(free, runtime_model<>(models::f2_ratio_smirnov(target_.a))));
    }
    return {free, of_nucleus(target_.z, target_.a, free.info())};
  }

  nucleus<spin::zero> target_;  // whatever its spin
  double protons_;              // Z/A
};

}  // namespace detail

namespace models {

/// The target's F₂ per nucleon from the proton's, as `--f2` of the command makes it: the neutron's
/// is the proton's times `f2_ratio_nmc`, and `f2_ratio_smirnov` applies for A > 3. A model that
/// declares this very target stays as it is; one of any other but the proton is an
/// `argument_error`.
template <target_policy Target, x_q2_model Proton>
runtime_model<> f2_for(const Target& target, const Proton& of_proton) {
  return detail::f2_composer(target).from(runtime_model<>(of_proton));
}

/// The same with a second model, which must declare the neutron or the deuteron. With the
/// deuteron's, the neutron's F₂ is twice that less the proton's.
template <target_policy Target, x_q2_model Proton, x_q2_model Other>
runtime_model<> f2_for(const Target& target, const Proton& of_proton, const Other& other) {
  return detail::f2_composer(target).from(runtime_model<>(of_proton), runtime_model<>(other));
}

}  // namespace models
}  // namespace polrad
