#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <polrad/inclusive/detail/approximate/inelastic.hpp>
#include <polrad/inclusive/detail/problem.hpp>

/// The Compton peak of the elastic and quasi-elastic tails, eqs. (37) to (44), for any spin. The
/// form factors are recovered from the ℑᵢ. The unpolarized and tensor parts have the sign opposite
/// to the paper's, and the transverse one a further factor −y.
namespace polrad::detail {

/// The integrand's ingredients at a batch of η = t/4M².
template <std::size_t Rank>
struct compton_terms {
  compton_terms(const peak_view<Rank>& peak, const invariants<double>& p, const batch& at)
      : x(p.q2 / p.s_x),
        y(p.s_x / p.s),
        y1(p.s_final / p.s),
        eta(at),
        x_tilde((x * x - 4 * eta * (p.v_elastic / p.s_x)) / (2 * x * x * eta)),
        hadron(peak.terms(4 * p.mass * p.mass * eta)) {}

  double y_plus() const { return (1 + y1 * y1) / y1; }
  double y_minus() const { return (1 - y1 * y1) / y1; }

  /// 𝓕^A1 and 𝓕^A2 of eq. (57), for the unpolarized and the longitudinal part.
  std::array<batch, 2> unpolarized() const { return {-hadron[1], hadron[0] / eta}; }
  std::array<batch, 2> longitudinal() const { return {first() - second(), -first()}; }

  /// The braces of eq. (41).
  batch transverse() const {
    const double odds = y1 / y;
    return first() * (odds * (2 + x / (y * eta)) - (2 - y) * x / y * x_tilde) +
           second() * ((x - 2 * x * odds * odds + (2 + 6 * odds / y) * eta) * x_tilde -
                       4 * odds / (x * y) * (1 + eta));
  }

  batch tensor() const {
    const batch magnetic2 = 24 * hadron[6];
    const batch mixed = -3 * hadron[9] / eta - 0.5 * magnetic2;  // F_m F_q
    const batch scaled = 6 * hadron[7] - 0.25 * magnetic2;  // F_q (F_c + ηF_q/3 + ηF_m)/(1 + η)
    const batch electric = (1 + eta) * scaled - eta * mixed;  // F_q (F_c + ηF_q/3)
    return (1 + eta + (0.75 * x * x - eta) * x_tilde) * magnetic2 -
           2 * eta * x_tilde * (3 * x * x * x_tilde * scaled + 4 * electric - 3 * x * mixed);
  }

  double x, y, y1;
  batch eta, x_tilde;
  hadron_terms<batch, Rank> hadron;

 private:
  /// 𝒢₁ and 𝒢₂ of eq. (42).
  batch first() const { return 2 * hadron[2] + (1 + eta) * second(); }
  batch second() const { return -4 * hadron[3]; }
};

/// ∫ dη/η of `braces(terms)` from η_min, times α³/S, per nucleon in nb.
template <std::size_t Rank, std::invocable<const compton_terms<Rank>&> Braces>
estimates<Rank + 1> over_eta(const invariants<double>& p, const peak_view<Rank>& peak,
                             const line_rule& rule, const goal<Rank + 1>& wanted,
                             const Braces& braces) {
  const double unit = 4 * p.mass * p.mass;
  const double t_min = p.mass * p.mass * p.q2 * p.q2 / (p.s_x * p.v_elastic);
  // The paper's range is infinite. Form factors that fall like 1/t leave 1e-12 beyond this.
  const double t_max = std::min(1e6 * std::max(t_min, 1.0), peak.t_max);
  std::vector<piece> pieces;
  double t = t_min;
  const auto extend = [&](double edge, double widest) {
    const double next = std::min(edge, t_max);
    if (!(next > t)) return;
    piece{std::log(t / unit), std::log(next / unit)}.append_to(pieces, widest);
    t = next;
  };
  for (const double edge : peak.t_breaks) extend(edge, 4);
  extend(20 * std::max(t_min, 0.1), 4);
  extend(t_max, 14);

  const double factor = peak.weight * math::power<3>(constants::alpha) * constants::nanobarn / p.s;
  return integrate_line(rule, pieces, wanted, [&](const batch& log_eta, std::size_t) {
    std::array<batch, Rank + 1> values = braces(compton_terms<Rank>(peak, p, exp(log_eta)));
    for (batch& each : values) each *= factor;
    return values;
  });
}

/// The point is in the variables of the peak's mass.
template <std::size_t Rank>
estimates<Rank + 1> t_peak_tail(const invariants<double>& p, const spin_direction& axis,
                                const peak_view<Rank>& peak, const line_rule& rule,
                                const goal<Rank + 1>& wanted) {
  return over_eta(p, peak, rule, wanted, [&](const compton_terms<Rank>& c) {
    const std::array<batch, 2> u = c.unpolarized();
    std::array<batch, Rank + 1> values{c.y_plus() * (c.x_tilde * u[0] + u[1])};
    if constexpr (Rank >= 1) {
      const std::array<batch, 2> l = c.longitudinal();
      const double suppressed =
          -c.x * math::power<3>(c.y) * p.mass / (c.y1 * std::sqrt(c.y1 * p.q2));
      values[1] = axis.longitudinal * c.y_minus() * (c.x * c.x_tilde * l[0] + l[1]) +
                  axis.transverse * suppressed * c.transverse();
    }
    if constexpr (Rank == 2) values[2] = -tensor_alignment(axis) / 6 * c.y_plus() * c.tensor();
    return values;
  });
}

}  // namespace polrad::detail
