#pragma once

#include <algorithm>
#include <cmath>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/model.hpp>
#include <polrad/models/nuclear/suppression.hpp>
#include <polrad/numerics/detail/math.hpp>

namespace polrad::models {

/// The quasi-elastic peak of a relativistic Fermi gas without binding, with Pauli blocking: a
/// `response_model`. Its area is `suppression_fermi_gas` up to terms of order (k_F/M)².
class response_fermi_gas : public detail::formula<response_fermi_gas> {
 public:
  /// The Fermi momentum is in GeV.
  explicit response_fermi_gas(double fermi_momentum)
      : info_(suppression_fermi_gas(fermi_momentum).info()),
        momentum_(fermi_momentum),
        energy_(std::hypot(fermi_momentum, constants::nucleon_mass)) {}

  /// The share of the Fermi sphere that can absorb the photon is bounded by two energies.
  template <number T>
  T evaluate(const T& nu, const T& q2) const {
    using namespace detail::math;
    const T transfer = sqrt(nu * nu + q2);
    const T lowest = 0.5 * (transfer * sqrt(1 + 4 * detail::nucleon_mass2 / q2) - nu);
    const T depth = max(min(T(energy_ - lowest), nu), 0);
    return 1.5 * detail::nucleon_mass2 / power<3>(momentum_) * depth / transfer;
  }

  interval support(double q2) const { return {std::max(edge(q2, -1), 0.0), edge(q2, 1)}; }

  /// Below this ν Pauli blocking sets in.
  double kink(double q2) const { return std::abs(edge(q2, -1)); }

  const model_info& info() const { return info_; }

 private:
  /// ν for a nucleon on the Fermi surface that moves along q or against it.
  double edge(double q2, double sign) const {
    return (energy_ * q2 + sign * momentum_ * std::sqrt(q2 * (q2 + 4 * detail::nucleon_mass2))) /
           (2 * detail::nucleon_mass2);
  }

  model_info info_;
  double momentum_;
  double energy_;
};

}  // namespace polrad::models
