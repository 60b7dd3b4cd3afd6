#pragma once

#include <polrad/models/f2/allm.hpp>
#include <polrad/models/f2/christy_bosted.hpp>
#include <polrad/models/f2/detail/resonance_join.hpp>
#include <polrad/models/f2/neutron_ratio.hpp>
#include <polrad/models/model.hpp>

namespace polrad {
namespace models {

/// The proton's F₂ at every W and Q²: Christy–Bosted up to W² = 5 GeV², and GD11-P from 8 GeV².
struct modern_f2_proton : detail::resonance_join<christy_bosted, gd11p> {};

}  // namespace models

namespace detail {

/// F₂ per nucleon of free nucleons at rest, of which the given share are neutrons.
class modern_f2_mixture : public formula<modern_f2_mixture> {
 public:
  explicit modern_f2_mixture(double neutron_share) : neutron_share_(neutron_share) {}

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    return proton_.evaluate(x, q2) *
           (1 + neutron_share_ * (models::nmc_neutron_ratio::evaluate(x, q2) - 1));
  }

  static model_info info() {
    model_info declared = models::modern_f2_proton::info();
    declared.citation += "; " + models::nmc_neutron_ratio::info().citation;
    return declared;
  }

 private:
  models::modern_f2_proton proton_;
  double neutron_share_;
};

}  // namespace detail

namespace models {

/// `modern_f2_proton` times `nmc_neutron_ratio`.
struct modern_f2_neutron : detail::modern_f2_mixture {
  modern_f2_neutron() : modern_f2_mixture(1) {}
};

/// The mean of the proton's and the neutron's. Fermi motion does not smear its resonances.
struct modern_f2_deuteron : detail::modern_f2_mixture {
  modern_f2_deuteron() : modern_f2_mixture(0.5) {}
};

}  // namespace models
}  // namespace polrad
