#pragma once

#include <concepts>
#include <utility>

#include <polrad/models/detail/call.hpp>
#include <polrad/models/detail/merge.hpp>
#include <polrad/models/f2/neutron_ratio.hpp>
#include <polrad/models/model.hpp>
#include <polrad/models/spin/a1_fits.hpp>
#include <polrad/targets/target.hpp>

namespace polrad {
namespace detail {

/// A₁ of a nucleus from those of its nucleons.
template <x_q2_model Proton, x_q2_model Neutron>
class mixed_a1 : public formula<mixed_a1<Proton, Neutron>> {
 public:
  template <target_policy Target>
  mixed_a1(const Target& target, Proton of_proton, Neutron of_neutron)
      : target_(nucleon_content(target)),
        proton_(std::move(of_proton)),
        neutron_(std::move(of_neutron)) {}

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    const double protons = target_.z;
    const T neutrons = (target_.a - protons) * models::f2_ratio_nmc::evaluate(x, q2);
    return (protons * target_.proton_polarization * call(proton_, x, q2) +
            target_.neutron_polarization * neutrons * call(neutron_, x, q2)) /
           (protons + neutrons);
  }

  model_info info() const {
    const model_info one = info_of(proton_);
    model_info other = info_of(neutron_);
    if (other.caveat == helium3_caveat &&
        target_.neutron_polarization <= target_.proton_polarization)
      other.caveat.clear();
    return of_nucleus(target_.z, target_.a, merged(one.name + " + " + other.name, one, other));
  }

 private:
  nucleus<spin::half> target_;  // whatever its spin
  Proton proton_;
  Neutron neutron_;
};

}  // namespace detail

namespace models {

/// The target's A₁ from the proton's and the neutron's, with its effective polarizations. It gives
/// the g₁ of `g1_nuclear` for nucleons that share R and whose F₂ are in the ratio `f2_ratio_nmc`,
/// without evaluating F₂ and R again.
template <target_policy Target, x_q2_model Proton, x_q2_model Neutron = a1_neutron>
detail::mixed_a1<Proton, Neutron> a1_for(const Target& target, Proton of_proton,
                                         Neutron of_neutron = {}) {
  return {target, std::move(of_proton), std::move(of_neutron)};
}

/// `a1_for` with `a1_p1` and `a1_neutron`.
class a1_nuclear : public detail::mixed_a1<a1_p1, a1_neutron> {
 public:
  template <spin Spin>
  explicit a1_nuclear(const nucleus<Spin>& target) : mixed_a1(target, {}, {}) {}

  static model_info info() { return detail::deep_inelastic_a1("nuclear"); }

 private:
  template <std::same_as<a1_nuclear> Self>  // a derived class may have an info() of its own
  friend model_info info_with_target(const Self& model) {
    const model_info parts = static_cast<const detail::mixed_a1<a1_p1, a1_neutron>&>(model).info();
    model_info declared = detail::of_nucleus(parts.z, parts.a, Self::info());
    declared.caveat = parts.caveat;
    return declared;
  }
};

}  // namespace models
}  // namespace polrad
