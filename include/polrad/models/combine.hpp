#pragma once

#include <string>
#include <utility>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/detail/call.hpp>
#include <polrad/models/detail/merge.hpp>
#include <polrad/models/model.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::detail {

/// Z/A.
template <target_policy Target>
double proton_share(const Target& target) {
  if (target.a < 1 || target.z < 0 || target.z > target.a) {
    throw argument_error("a nucleus needs A >= 1 and 0 <= Z <= A; not Z = " + text(target.z) +
                         " and A = " + text(target.a));
  }
  return static_cast<double>(target.z) / target.a;
}

}  // namespace polrad::detail

/// Models made of two others. They keep the batch forms, ranges and breaks of both.
namespace polrad::models {

/// a × first + b × second, such as a nucleus's g₁ from the proton's and the neutron's.
template <x_q2_model First, x_q2_model Second>
class weighted_sum : public detail::formula<weighted_sum<First, Second>> {
 public:
  weighted_sum(double a, First first, double b, Second second)
      : a_(a), b_(b), first_(std::move(first)), second_(std::move(second)) {}

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    return a_ * detail::call(first_, x, q2) + b_ * detail::call(second_, x, q2);
  }

  model_info info() const {
    const model_info one = detail::info_of(first_);
    const model_info other = detail::info_of(second_);
    const model_info both = detail::merged(
        one.name == other.name ? one.name : one.name + " + " + other.name, one, other);
    return nucleons_ == 0 ? both : detail::of_nucleus(protons_, nucleons_, both);
  }

  /// A copy that declares itself a model of this target.
  template <target_policy Target>
  weighted_sum of(const Target& target) const {
    weighted_sum declared = *this;
    declared.protons_ = target.z;
    declared.nucleons_ = target.a;
    return declared;
  }

 private:
  double a_;
  double b_;
  First first_;
  Second second_;
  int protons_ = 0;
  int nucleons_ = 0;
};

/// first × second, such as the deuteron's F₂ times a nuclear ratio.
template <x_q2_model First, x_q2_model Second>
class product : public detail::formula<product<First, Second>> {
 public:
  product(First first, Second second) : first_(std::move(first)), second_(std::move(second)) {}

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    return detail::call(first_, x, q2) * detail::call(second_, x, q2);
  }

  model_info info() const {
    const model_info one = detail::info_of(first_);
    const model_info other = detail::info_of(second_);
    return detail::merged(one.name + " * " + other.name, one, other);
  }

 private:
  First first_;
  Second second_;
};

/// A structure function per nucleon of the target's protons and neutrons, free and at rest.
template <target_policy Target, x_q2_model Proton, x_q2_model Neutron>
weighted_sum<Proton, Neutron> nucleon_average(const Target& target, Proton of_proton,
                                              Neutron of_neutron) {
  const double share = detail::proton_share(target);
  return weighted_sum(share, std::move(of_proton), 1 - share, std::move(of_neutron)).of(target);
}

/// The target's g₁ per nucleon, (Z P_p g₁ᵖ + N P_n g₁ⁿ)/A, with its effective polarizations P.
template <target_policy Target, x_q2_model Proton, x_q2_model Neutron>
weighted_sum<Proton, Neutron> g1_nuclear(const Target& target, Proton g1_proton,
                                         Neutron g1_neutron) {
  const double share = detail::proton_share(target);
  return weighted_sum(share * target.proton_polarization, std::move(g1_proton),
                      (1 - share) * target.neutron_polarization, std::move(g1_neutron))
      .of(target);
}

}  // namespace polrad::models
