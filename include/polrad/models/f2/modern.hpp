#pragma once

#include <polrad/models/f2/allm.hpp>
#include <polrad/models/f2/christy_bosted.hpp>
#include <polrad/models/f2/detail/resonance_join.hpp>
#include <polrad/models/f2/neutron_ratio.hpp>
#include <polrad/models/model.hpp>

namespace polrad {
namespace models {

/// The proton's F₂ at every W and Q²: Christy–Bosted up to W² = 5 GeV², and GD11-P from 8 GeV².
struct f2_modern_proton : detail::resonance_join<f2_christy_bosted, f2_gd11p> {};

}  // namespace models

namespace detail {

/// F₂ per nucleon of free nucleons at rest, of which the given share are neutrons.
class modern_f2_mixture : public formula<modern_f2_mixture> {
 public:
  explicit modern_f2_mixture(double neutron_share) : neutron_share_(neutron_share) {}

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    return proton_.evaluate(x, q2) *
           (1 + neutron_share_ * (models::f2_ratio_nmc::evaluate(x, q2) - 1));
  }

  static model_info info() {
    model_info declared = models::f2_modern_proton::info();
    declared.citation += "; " + models::f2_ratio_nmc::info().citation;
    return of_nucleus(0, 0, declared);
  }

 private:
  models::f2_modern_proton proton_;
  double neutron_share_;
};

}  // namespace detail

namespace models {

/// `f2_modern_proton` times `f2_ratio_nmc`.
struct f2_modern_neutron : detail::modern_f2_mixture {
  f2_modern_neutron() : modern_f2_mixture(1) {}
  static model_info info() { return detail::of_neutron(modern_f2_mixture::info()); }
};

/// The mean of the proton's and the neutron's. Fermi motion does not smear its resonances.
struct f2_modern_deuteron : detail::modern_f2_mixture {
  f2_modern_deuteron() : modern_f2_mixture(0.5) {}
  static model_info info() { return detail::of_deuteron(modern_f2_mixture::info()); }
};

}  // namespace models
}  // namespace polrad
