#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <polrad/kernels/detail/collinear.hpp>
#include <polrad/models/detail/declarations.hpp>
#include <polrad/quadrature/detail/nested.hpp>

/// The part of the ultrarelativistic inelastic tail that has no mass singularity, eqs. (31) to
/// (36). It is a double integral over the hadron's ξ = t/2pq′ and t. The index x belongs to the s
/// peak and the index s to the p peak, as in the paper.
namespace polrad::detail {

/// The invariants at one ξ.
struct hadron_line {
  /// `above` is ξ − x.
  hadron_line(const invariants<double>& p, double above)
      : s(p.s),
        s_final(p.s_final),
        s_x(p.s_x),
        s_p(p.s + p.s_final),
        q2(p.q2),
        xi(p.q2 / p.s_x + above),
        q2_xi(q2 / xi),
        u(s_x * above / xi),
        u_s(s_final + q2_xi),
        u_x(s_final + u),
        t_s(q2 * s / u_s),
        t_x(q2 * s_final / u_x) {
    const double mass2 = p.mass * p.mass;
    const double denominator = u / xi + mass2;
    t_high = (u * (s_x + std::sqrt(s_x * s_x + 4 * mass2 * q2)) / 2 + mass2 * q2) / denominator;
    t_low = mass2 * q2 * q2 / (denominator * t_high);
  }

  double s, s_final, s_x, s_p, q2;
  double xi, q2_xi, u, u_s, u_x;
  double t_s, t_x, t_low, t_high;
};

/// The quantities L of eq. (35) for one function 𝓕: their integrands in t, or the terms outside
/// those integrals. The paper's L^k, L^Y and L̃^k are misprinted; docs/differences.md has the
/// changes.
struct l_values {
  /// The integrands, from 𝓕 at t, at t_s and at t_x.
  l_values(const hadron_line& h, const batch& t, const batch& f, double f_s, double f_x) : line(h) {
    const batch to_s = abs(t - h.t_s);
    const batch to_x = abs(t - h.t_x);
    const batch over = 1 / (t * to_s * to_x);
    const batch over_t = over * to_s * to_x;
    l_t = f * over_t / h.s_x;
    l_s = (f - f_s) * (over * t * to_x / h.u_s);
    l_x = (f - f_x) * (over * t * to_s / h.u_x);
    k_s = (h.t_s * f - t * f_s) * (over * to_x / h.s);
    k_x = (h.t_x * f - t * f_x) * (over * to_s / h.s_final);
    l_y = (h.u_x * (t - h.t_x) * (f - f_s) - h.u_s * (t - h.t_s) * (f - f_x)) *
          (h.q2 * h.s_p / (h.u_s * h.u_x) * over * t / (h.u_s * to_s + h.u_x * to_x));
    tilde_s = f * if_less(h.t_s, t, -2 * h.q2 / h.u_s * over_t * over_t, 0);
    tilde_x = f * if_less(h.t_x, t, -2 * h.q2 / h.u_x * over_t * over_t, 0);
  }

  /// The terms outside the integrals.
  l_values(const hadron_line& h, double f_s, double f_x) : line(h) {
    const double log_s = f_s * std::log(h.u_s * h.u_s / (h.u * h.q2_xi));
    const double log_x = f_x * std::log(h.u_x * h.u_x / (h.u * h.q2_xi));
    l_s = log_s / h.u_s;
    l_x = log_x / h.u_x;
    k_s = log_s / h.s;
    k_x = log_x / h.s_final;
  }

  /// 𝓛₁ to 𝓛₅, eq. (34).
  batch first() const { return 2 * l_y - k_s + l_s + k_x - l_x + 2 * l_t; }
  batch second() const {
    const hadron_line& h = line;
    const double sum = h.s * h.s + h.s_final * h.s_final;
    return (sum - h.q2_xi * h.s_x) * l_y - (h.q2_xi * h.s_final + sum) * k_s +
           (sum - h.q2_xi * h.s) * k_x;
  }
  batch third() const {
    const hadron_line& h = line;
    return 2 * h.s_p * l_y - (h.u_s + h.s_final) * k_s + (h.s + h.u_x) * k_x -
           h.q2_xi * (l_s + l_x);
  }
  batch fourth() const {
    const hadron_line& h = line;
    return -4 * h.s_final * l_y + (2 * h.s_final - h.s) * k_s - h.u_s * tilde_s +
           (2 * h.q2_xi - h.u_s) * l_s - (h.s_final + 2 * h.u_x) * k_x - h.u_x * (l_x + tilde_x) +
           2 * h.s_x * l_t;
  }
  batch fifth() const {
    const hadron_line& h = line;
    return (h.s_x * h.q2_xi - h.s_p * h.s_p) * l_y + (h.s * h.s_p + 2 * h.s_final * h.u_s) * k_s +
           h.u_s * h.s_final * tilde_s - (2 * h.s * h.u_x + h.s_p * h.s_final) * k_x -
           h.u_x * h.s * tilde_x;
  }

  const hadron_line& line;
  batch l_t = 0, l_s = 0, l_x = 0, k_s = 0, k_x = 0, l_y = 0, tilde_s = 0, tilde_x = 0;
};

/// Integrates `combine` of the L's of `Functions` functions over ξ and t, as 2α³y ∫dξ/ξ² in nb.
/// The functions count as zero beyond the inelasticity `v_max`.
template <std::size_t Functions, std::size_t N>
class remainder_integral {
 public:
  using functions = function_ref<std::array<batch, Functions>(const batch& xi, const batch& t)>;
  /// Gets the line, and what gives the L's of function k.
  using combination =
      function_ref<std::array<batch, N>(const hadron_line&, function_ref<l_values(std::size_t)>)>;

  remainder_integral(const invariants<double>& point, double v_max, const model_breaks& breaks,
                     functions values, combination combine)
      : p_(point), v_max_(v_max), breaks_(breaks), values_(values), combine_(combine) {}

  estimates<N> integrate(const line_rule& rule, const goal<N>& wanted) const {
    // The variable is the logarithm of ξ/(1 − ξ) = t/(W′² − M²), counted from the point.
    const double rest = p_.v_elastic - v_max_;
    const auto variable = [&](double t, double left) {
      return std::log(t / left * p_.v_elastic / p_.q2);
    };
    const double mass2 = p_.mass * p_.mass;
    const double tau_max = (p_.s_x + std::sqrt(p_.s_x * p_.s_x + 4 * mass2 * p_.q2)) / (2 * mass2);
    std::vector<double> edges{0.0, variable(p_.q2 + v_max_ * tau_max / (1 + tau_max), rest)};
    // Where a peak crosses a step of the functions, the integrand has a logarithm.
    const auto add_crossings = [&](double left) {
      if (left < rest || left >= p_.v_elastic) return;
      for (const leg side : legs) {
        edges.push_back(variable(shift(p_, side, p_.v_elastic - left, left).point.q2, left));
      }
    };
    add_crossings(rest);
    for (const double w2 : breaks_.w2) add_crossings(w2 - mass2);
    std::sort(edges.begin(), edges.end());
    std::vector<piece> pieces;
    for (std::size_t k = 1; k < edges.size(); ++k)
      piece{edges[k - 1], edges[k]}.append_to(pieces, 4);

    const double odds = p_.q2 / p_.v_elastic;
    // Each piece is mapped from [0, 1] so that the nodes crowd at the logarithms at its ends.
    std::vector<piece> units;
    for (std::size_t k = 0; k < pieces.size(); ++k) units.push_back({0, 1, k});
    return integrate_nested(
        rule, units, wanted, [&](double node, std::size_t k, const goal<N>& allowed) {
          const double w = std::clamp(node, 1e-4, 1 - 1e-4);
          const double slope = 6 * w * (1 - w) * pieces[k].width();
          const double rise =
              odds * std::expm1(pieces[k].low + pieces[k].width() * w * w * (3 - 2 * w));
          const double one_minus_xi = 1 / (1 + odds + rise);
          const hadron_line h(p_, rise * one_minus_xi / (1 + odds));
          const double factor = 2 * math::power<3>(constants::alpha) * constants::nanobarn *
                                p_.s_x / p_.s * one_minus_xi / h.xi * slope;
          return factor * at_xi(h, odds + rise, rule, allowed.scaled(1 / factor));
        });
  }

 private:
  /// `odds` is ξ/(1 − ξ).
  estimates<N> at_xi(const hadron_line& h, double odds, const line_rule& rule,
                     const goal<N>& allowed) const {
    const double t_cut = odds * (p_.v_elastic - v_max_);
    // A model is never asked for a value beyond the cut.
    const auto values_at = [&](const batch& t) {
      std::array<batch, Functions> f{};
      if (math::largest(t) < t_cut) return f;
      f = values_(h.xi, max(t, t_cut));
      for (batch& each : f) each = if_less(t, t_cut, 0, each);
      return f;
    };
    batch peaks = h.t_x;
    peaks[0] = h.t_s;
    const std::array<batch, Functions> at_peaks = values_at(peaks);

    const double t_low = h.t_s < t_cut ? std::clamp(t_cut, h.t_low, h.t_high) : h.t_low;
    estimates<N> sums = integrate_line(
        rule, pieces_in_t(h, t_low, t_cut, odds), allowed, [&](const batch& log_t, std::size_t) {
          const batch t = exp(log_t);
          const std::array<batch, Functions> f = values_at(t);
          std::array<batch, N> values = combine_(h, [&](std::size_t k) {
            return l_values(h, t, f[k], at_peaks[k][0], at_peaks[k][1]);
          });
          for (batch& each : values) each *= t;
          return values;
        });
    const std::array<batch, N> outside =
        combine_(h, [&](std::size_t k) { return l_values(h, at_peaks[k][0], at_peaks[k][1]); });
    for (std::size_t k = 0; k < N; ++k) sums[k].value += outside[k][0];
    return sums;
  }

  std::vector<piece> pieces_in_t(const hadron_line& h, double t_low, double t_cut,
                                 double odds) const {
    std::vector<double> edges{t_low, h.t_high};
    const auto add = [&](double t) {
      if (t > t_low && t < h.t_high) edges.push_back(t);
    };
    for (const double t : {h.t_x, h.t_s, t_cut}) add(t);
    for (const double t : breaks_.q2) add(std::max(t, t_cut));
    for (const double w2 : breaks_.w2) add(std::max(odds * (w2 - p_.mass * p_.mass), t_cut));
    std::sort(edges.begin(), edges.end());

    std::vector<piece> pieces;
    for (std::size_t k = 1; k < edges.size(); ++k) {
      // The integrands are 0/0 at t_s and t_x, where a closed rule has nodes.
      const piece whole{std::log(edges[k - 1]), std::log(edges[k])};
      const double margin = 1e-8 * whole.width() + 1e-13;
      piece{whole.low + margin, whole.high - margin}.append_to(pieces, 5);
    }
    return pieces;
  }

  invariants<double> p_;
  double v_max_;
  const model_breaks& breaks_;
  functions values_;
  combination combine_;
};

}  // namespace polrad::detail
