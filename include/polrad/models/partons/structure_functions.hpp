#pragma once

#include <optional>
#include <utility>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/detail/merge.hpp>
#include <polrad/models/detail/parton_roles.hpp>
#include <polrad/models/grids/detail/continuation.hpp>
#include <polrad/models/nuclear/smirnov_ratio.hpp>
#include <polrad/targets/target.hpp>

namespace polrad {
namespace detail {

/// Σ e² x(q + q̄) over weighted protons and neutrons, per nucleon; over 2x for a helicity sum.
template <x_q2_model<partons> Partons>
class quark_sum : public formula<quark_sum<Partons>> {
 public:
  quark_sum(Partons source, int a, double protons, double neutrons, bool helicity, bool free_proton)
      : source_(std::move(source)),
        up_((4 * protons + neutrons) / (9 * a)),
        down_((protons + 4 * neutrons) / (9 * a)),
        others_((protons + neutrons) / (9 * a)),
        helicity_(helicity) {
    if (free_proton && a > 3) nuclear_.emplace(a);
  }

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    const basic_partons<T> p = call<basic_partons>(source_, x, q2);
    T sum = up_ * (p.u + p.ubar) + down_ * (p.d + p.dbar) +
            others_ * (p.s + p.sbar + p.b + p.bbar + 4 * (p.c + p.cbar));
    if (nuclear_) sum *= nuclear_->evaluate(x, q2);
    return helicity_ ? sum / (2 * x) : sum;
  }

  model_info info() const {
    const model_info own = info_of(source_);
    return nuclear_ ? merged(own.name + " * smirnov", own, models::f2_ratio_smirnov::info()) : own;
  }

 private:
  Partons source_;
  double up_;
  double down_;
  double others_;
  bool helicity_;
  std::optional<models::f2_ratio_smirnov> nuclear_;
};

template <target_policy Target, x_q2_model<partons> Partons>
continued<quark_sum<Partons>> parton_function(const Target& target, Partons source, bool helicity) {
  if (target.a < 1 || target.z < 0 || target.z > target.a) {
    throw argument_error("a target needs A >= 1 and 0 <= Z <= A; not Z = " + text(target.z) +
                         " and A = " + text(target.a));
  }
  const double protons = target.z * (helicity ? target.proton_polarization : 1);
  const double neutrons = (target.a - target.z) * (helicity ? target.neutron_polarization : 1);
  const model_info own = info_of(source);
  check_partons(source, own, helicity, target.z, target.a);
  const quark_sum<Partons> sum =
      is_whole_target(own)
          ? quark_sum<Partons>(std::move(source), 1, 1, 0, helicity, false)
          : quark_sum<Partons>(std::move(source), target.a, protons, neutrons, helicity,
                               own.content != parton_content::bound_proton);
  model_info info = of_nucleus(target.z, target.a, sum.info());
  if (!(info.q2_range.low > 0)) info.q2_range.low = 1;
  return {
      sum, helicity ? photon_limit::like_f1 : photon_limit::like_f2, {.q2 = info.q2_range}, info};
}

}  // namespace detail

namespace models {

/// The leading-order F₂ per nucleon from the proton's densities. The neutron follows by isospin,
/// and `f2_ratio_smirnov` applies for A > 3. Below the densities' lowest Q², or below 1 GeV² if
/// they declare none, it is continued at fixed W to F₂ ∝ Q².
///
/// Densities that declare a neutron or a nucleus get no such ratio. They throw `argument_error` for
/// any other target, and so does a model that declares another `parton_content`.
template <target_policy Target, x_q2_model<partons> Densities>
detail::continued<detail::quark_sum<Densities>> f2_from_partons(const Target& target,
                                                                Densities source) {
  return detail::parton_function(target, std::move(source), false);
}

/// The same for g₁, from the proton's helicity densities and the polarizations of the target's
/// nucleons. It stays finite for real photons.
template <target_policy Target, x_q2_model<partons> Helicities>
detail::continued<detail::quark_sum<Helicities>> g1_from_partons(const Target& target,
                                                                 Helicities source) {
  return detail::parton_function(target, std::move(source), true);
}

}  // namespace models
}  // namespace polrad
