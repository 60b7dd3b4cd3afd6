#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <polrad/electroweak/detail/loops.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kernels/detail/collinear.hpp>
#include <polrad/quadrature/detail/nested.hpp>

/// The interference of emission from the lepton and from the quark, with the γγ and γZ boxes that
/// cancel its infrared divergence. The paper does not print it; docs/electroweak.md has the
/// formulas.
///
/// For an incoming quark p = ξP the variables are a = 1 − x/ξ and b = pk/pq. A soft photon has the
/// energy Q(a + b)/2 in the Breit frame.
namespace polrad::detail {

class interference {
 public:
  interference(const parton_model& model, bool antilepton, const invariants<double>& point)
      : model_(model),
        antilepton_(antilepton),
        p_(point),
        x_(point.q2 / point.s_x),
        y_(point.s_x / point.s),
        y1_(point.s_final / point.s),
        here_(model.content(x_, point.q2)) {}

  /// The hard photon's dσ/(da db) over the Born prefactor and over (α/π) Q_l Q_q 𝒜(Q²) 𝒜(t), for
  /// equal and for opposite helicities, averaged over the azimuth. The target takes t = (1 −
  /// b)Q²/(1 − a).
  std::array<batch, 2> kernel(double a, const batch& b) const {
    const double zeta = 1 - a;
    // Invariants in units of Q²: ŝ, −û, and 2kk₁ = (forward + backward − 2√(forward backward) cos
    // φ)/ζy.
    const double s = 1 / (zeta * y_);
    const double u = s * y1_;
    const batch forward = a * (1 - b);
    const batch backward = b * zeta;
    const batch gap = (a - b) / zeta;  // 2kk₁ − 2kk₂

    std::array<batch, 2> sums{};
    for (const bool incoming : {true, false}) {
      const batch own = incoming ? forward - y1_ * backward : y1_ * forward - backward;
      const batch mean = s * (incoming ? forward + y1_ * backward : y1_ * forward + backward);
      // The squared invariant that depends on this propagator z is (rest − z)².
      const std::array<batch, 2> rest{u + 1 + (incoming ? gap : batch(0)),
                                      s - 1 - (incoming ? batch(0) : gap)};
      const std::array fixed{s * s, u * u};
      for (std::size_t n = 0; n < 2; ++n) {
        const batch term = if_less(own, 0, -1, 1) * (fixed[n] + rest[n] * rest[n]) +
                           s * own * (mean - 2 * rest[n]);
        sums[n] += incoming ? term : -term;
      }
    }
    const batch factor = -math::square(y_ * zeta) / (2 * a * b * (1 - b));
    return {factor * sums[0], factor * sums[1]};
  }

  /// The photons below `energy` in the Breit frame, over (α/π) Q_l Q_q times Born.
  double soft(double energy, double photon_mass2) const {
    // Φ of two momenta there: the quarks have the energy Q/2 and the leptons Q(2 − y)/2y.
    const auto phi = [this](double two_products) {
      return dilogarithm(1 - (2 - y_) / two_products);
    };
    return 2 * std::log(y1_) * std::log(4 * energy * energy / photon_mass2) +
           2 * (phi(1) - phi(y1_));
  }

  /// The boxes and the soft photons below `energy`, in nb.
  by_part<double> virtual_and_soft(const loop_amplitudes& loops, double energy,
                                   double photon_mass2) const {
    const double emission = soft(energy, photon_mass2);
    return lane_of(parton_model::sum(here_, antilepton_,
                                     [&](const channel& c) -> batch {
                                       return loops.born(c) *
                                              (2 * loops.photon_boxes(c, photon_mass2) +
                                               charges(c) * emission * loops.born(c));
                                     })
                       .cross_section(spread(p_)),
                   0);
  }

  /// dσ/da of the photons with b above `lowest`, in nb.
  estimates<spin_parts> hard(double a, double lowest, const line_rule& rule,
                             const goal<spin_parts>& wanted) const {
    // 𝒜(t) is linear in χ(t), so the densities are summed once for each of its two terms.
    const quark_content<batch> quarks = model_.content(std::min(x_ / (1 - a), 1 - 1e-14), p_.q2);
    const auto sums_with = [&](double amplitude::*term) {
      return parton_model::sum(quarks, antilepton_, [&](const channel& c) -> batch {
        return charges(c) * model_.born(c).at(model_.chi(p_.q2)) * model_.born(c).*term;
      });
    };
    const helicity_sums<batch> photon = sums_with(&amplitude::photon);
    const helicity_sums<batch> z = sums_with(&amplitude::z);

    // The kernel jumps where the photon runs along a lepton. The variable is ln[(b + b₀)/(1 + b₁ −
    // b)], since the jumps come close to either end.
    const std::array jumps{a / (a + (1 - a) * y1_), a * y1_ / (a * y1_ + 1 - a)};
    const double low = jumps[1];
    const double high = 1 - jumps[0];
    const auto variable = [&](double b) { return std::log((b + low) / (1 + high - b)); };
    std::vector<piece> pieces;
    double from = lowest;
    for (const double edge : {jumps[1], jumps[0], 1.0}) {
      if (edge > from) piece{variable(from), variable(edge)}.append_to(pieces, 4);
      from = std::max(from, edge);
    }
    return integrate_line(rule, pieces, wanted, [&](const batch& node, std::size_t) {
      const batch share = 1 / (1 + exp(-node));
      // The kernel is 0/0 at both ends, where a closed rule has nodes.
      const batch b = min(max((1 + low + high) * share - low, 1e-7 * low), 1 - 1e-7 * high);
      const batch slope = (1 + low + high) * share * (1 - share);
      const std::array<batch, 2> k = kernel(a, b);
      const batch chi = model_.chi<batch>(p_.q2 * (1 - b) / (1 - a));
      helicity_sums<batch> total;
      for (std::size_t n = 0; n < spin_parts; ++n) {
        total.same[n] = slope * (k[0] * (photon.same[n] + chi * z.same[n]) +
                                 k[1] * (photon.opposite[n] + chi * z.opposite[n]));
      }
      return total.cross_section(spread(p_));
    });
  }

  /// Everything, in nb. The pole of `hard` at a = 0 is subtracted, and its integral added in closed
  /// form.
  estimates<spin_parts> total(const loop_amplitudes& loops, const line_rule& rule,
                              const goal<spin_parts>& wanted) const {
    const by_part<double> born = lane_of(
        parton_model::sum(
            here_, antilepton_,
            [&](const channel& c) -> batch { return charges(c) * loops.born(c) * loops.born(c); })
            .cross_section(spread(p_)),
        0);
    const double pole = 4 * std::log(y1_);

    // The variable ln(1 + a/(1 − y)) − ln(1 − a) resolves both the jumps' motion and small x.
    std::vector<piece> pieces;
    piece{0, std::log((1 + (1 - x_) / y1_) / x_)}.append_to(pieces, 3);
    estimates<spin_parts> sums = integrate_nested(
        rule, pieces, wanted, [&](double node, std::size_t, const goal<spin_parts>& allowed) {
          const double rise = std::expm1(std::max(node, 1e-4 * pieces[0].high / rule.panels));
          const double a = rise / (1 + rise + 1 / y1_);
          const double slope = (y1_ + a) * (1 - a) / (1 + y1_);
          estimates<spin_parts> values = hard(a, 0, rule, allowed.scaled(1 / slope));
          for (std::size_t k = 0; k < spin_parts; ++k) values[k].value -= pole * born[k] / a;
          return slope * values;
        });

    // With a cut on a + b in place of a, the soft photons between the two jumps add this.
    const double wedge = 2 * (dilogarithm(-1 / y1_) - dilogarithm(-y1_));
    const by_part<double> factorized = virtual_and_soft(loops, std::sqrt(p_.q2) / 2, p_.q2);
    for (std::size_t k = 0; k < spin_parts; ++k) {
      sums[k].value += factorized[k] + (pole * std::log1p(-x_) + wedge) * born[k];
    }
    return sums;
  }

 private:
  /// (α/π) Q_l Q_q of the particles themselves.
  double charges(const channel& c) const {
    return alpha_over_pi() * (c.crossed() ? -1 : 1) * model_.born(c).photon;
  }

  const parton_model& model_;
  bool antilepton_;
  invariants<double> p_;
  double x_, y_, y1_;
  quark_content<batch> here_;
};

}  // namespace polrad::detail
