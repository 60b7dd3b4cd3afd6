#pragma once

#include <polrad/models/f2/neutron_ratio.hpp>
#include <polrad/models/model.hpp>
#include <polrad/models/spin/a1_fits.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::models {

/// A₁ of a nucleus from `a1_p1` and `a1_neutron`, with its effective polarizations. It gives the g₁
/// of `g1_nuclear` for nucleons that share R and whose F₂ are in the ratio `f2_ratio_nmc`,
/// without evaluating F₂ and R again.
class a1_nuclear : public detail::formula<a1_nuclear> {
 public:
  template <spin Spin>
  explicit a1_nuclear(const nucleus<Spin>& target)
      : protons_(target.z),
        neutrons_(target.a - target.z),
        proton_polarization_(target.proton_polarization),
        neutron_polarization_(target.neutron_polarization) {}

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    const T neutrons = neutrons_ * f2_ratio_nmc::evaluate(x, q2);
    return (protons_ * proton_polarization_ * a1_p1::evaluate(x, q2) +
            neutron_polarization_ * neutrons * a1_neutron::evaluate(x, q2)) /
           (protons_ + neutrons);
  }

  static model_info info() { return {.name = "nuclear", .citation = detail::radgen_citation}; }

 private:
  double protons_;
  double neutrons_;
  double proton_polarization_;
  double neutron_polarization_;
};

}  // namespace polrad::models
