#pragma once

#include <cmath>
#include <optional>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/nuclear/detail/nuclear_fits.hpp>
#include <polrad/models/response.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::models {

/// The quasi-elastic peak as a function of one scaling variable, at every energy transfer: a
/// `moving_response_model`. From A = 4 it is that of F1F220; below, the variable is the least
/// momentum that the struck nucleon can have had.
class response_scaling : public detail::formula<response_scaling> {
 public:
  template <spin J>
  explicit response_scaling(const nucleus<J>& target)
      : z_(target.z),
        a_(target.a),
        few_(target.a <= 3 ? std::optional(detail::few_body_fit::of(target.a)) : std::nullopt),
        many_(detail::many_body_fit::of(target.a).peak),
        k_(few_ ? few_->fermi_momentum : many_.fermi_momentum),
        xi_(std::hypot(1, k_ / mass) - 1) {
    if (target.a < 2) throw argument_error("a free nucleon has no quasi-elastic peak");
  }

  template <number T>
  peak_shape<T> shape(const T& nu, const T& q2) const {
    using namespace detail::math;
    const T q = sqrt(nu * nu + q2);
    const T kappa = q * (0.5 / mass);
    const T over_kappa = 1 / kappa;
    const T tau = q2 * (0.25 / (mass * mass));
    const T lambda = nu * (0.5 / mass);
    const T root = sqrt(tau * (1 + tau));
    const T inside =
        xi_ - square<T>(lambda - tau) / ((1 + lambda) * tau + kappa * root);  // ξ(1 − ψ²)

    const T u = min(q * (1 / k_), 2);
    const T pauli = u * (0.75 - 0.0625 * u * u);
    const T f = few_ ? few_body(nu, q2) : many_body(nu, q2, q, kappa);
    return {pauli * f * over_kappa / (2 + 2 * xi_ - inside),
            inside * over_kappa * (root + inside * tau * over_kappa * (1.0 / 3))};
  }

  template <number T>
  T evaluate(const T& nu, const T& q2) const {
    return shape(nu, q2).density;
  }

  static interval support(double /*q2*/) { return {}; }

  model_info info() const {
    return {
        .name = "scaling",
        .citation = few_ ? "after Bosted and Mamyan, arXiv:1203.2262, with our own scaling function"
                         : "Christy, Gautam and Bodek, F1F220 version 0.995",
        .z = z_,
        .a = a_};
  }

 private:
  static constexpr double mass = constants::nucleon_mass;

  /// f(y) less its value at the greatest momentum. The separation energy sets in gradually, which
  /// keeps the threshold smooth.
  template <number T>
  T few_body(const T& nu, const T& q2) const {
    using namespace detail::math;
    const double whole = few_->peak_mass;
    const double rest = whole - mass;
    const T above = max(nu - q2 * (0.5 / whole), 0);
    const T excess = 2 * whole * above * above / (above + few_->peak_separation);
    const T s = whole * whole + excess;
    const T transfer2 = nu * nu + q2;
    const T centre = sqrt(transfer2) * (whole * rest + 0.5 * excess) / s;
    const T reach = sqrt((s + transfer2) * excess * (excess + 4 * mass * rest)) * 0.5 / s;
    return few_->peak_norm * (few_->scaling(T(centre - reach)) - few_->scaling(T(centre + reach)));
  }

  template <number T>
  T many_body(const T& nu, const T& q2, const T& q, const T& kappa) const {
    using namespace detail::math;
    const T shift = many_.energy_shift(q);
    const T lambda = (nu - shift) * (0.5 / mass);
    const T unheld = (q2 + shift * (2 * nu - shift)) * (0.25 / (mass * mass));
    const T tau = max(unheld, 1e-30);
    const T psi = (lambda - tau) / sqrt(xi_ * ((1 + lambda) * tau + kappa * sqrt(tau * (1 + tau))));
    const T below =
        (1 + square<T>(1.814 * (psi + 0.235))) * (1 + exp(min(max(-3 * psi, -200), 200)));
    return if_less(0, unheld, 0.730909 * 2.11 / k_ / below, 0);
  }

  int z_;
  int a_;
  std::optional<detail::few_body_fit> few_;
  detail::many_body_fit::motion many_;
  double k_;   ///< the Fermi momentum
  double xi_;  ///< its kinetic energy over the mass
};

}  // namespace polrad::models
