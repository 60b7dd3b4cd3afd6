#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>

#include <polrad/electroweak/detail/parton_model.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kernels/detail/collinear.hpp>
#include <polrad/numerics/detail/dilogarithm.hpp>
#include <polrad/quadrature/detail/line.hpp>

/// The quark's own QED correction, real and virtual, in units of e_q² α/2π. It is a convolution in
/// z = x/ξ. The leading logarithm is eq. (70) with the soft term that conserves quark number; the
/// rest is the photon's phase space integrated in closed form, with the quark's mass as regulator.
namespace polrad::detail {

class quark_kernels {
 public:
  /// `logarithm` is ln(Q²/m_q²).
  quark_kernels(double logarithm, bool full) : log_(std::max(logarithm, 0.0)), full_(full) {}

  /// The kernel of F₂ for z < 1. It is a plus distribution: its integral over all z vanishes.
  batch plus(const batch& z, const batch& lost) const {
    const batch splitting = (1 + z * z) / lost;
    return full_ ? splitting * (log_ - 1.75 - log(z * lost)) + (9 + 5 * z) / 4 : splitting * log_;
  }

  /// The integral of `plus` from 0 to x.
  double below(double x) const {
    const double l = std::log1p(-x);
    const double splitting = -2 * l - x - x * x / 2;
    if (!full_) return log_ * splitting;
    const double with_log_z =
        -2 * (std::log(x) * l + dilogarithm(x)) - (x + x * x / 2) * std::log(x) + x + x * x / 4;
    const double with_log_lost = -l * l + (1 - x) * (3 + x) / 2 * l + x * (6 + x) / 4;
    return (log_ - 1.75) * splitting - with_log_z - with_log_lost + x * (18 + 5 * x) / 8;
  }

  /// What F_L has, what F₃ has beyond F₂, and what a quark's helicity flip adds for helicity
  /// densities.
  batch longitudinal(const batch& z) const { return full_ ? 2 * z : batch(0); }
  batch parity_odd(const batch& z) const { return full_ ? -1 - z : batch(0); }
  batch flip(const batch& lost) const { return full_ ? -2 * lost : batch(0); }

 private:
  double log_;
  bool full_;
};

inline estimates<spin_parts> quark_line(const parton_model& model,
                                        const electroweak_parameters& masses, bool full,
                                        bool antilepton, const invariants<double>& p,
                                        const line_rule& rule, const goal<spin_parts>& wanted) {
  const double x = p.q2 / p.s_x;
  const double y = p.s_x / p.s;
  const quark_content<batch> here = model.content(x, p.q2);
  std::array<double, quark_count / 2> logarithms;
  for (std::size_t n = 0; n < logarithms.size(); ++n)
    logarithms[n] = std::log(p.q2 / math::square(masses.quark_masses[n]));
  const auto kernels_of = [&](std::size_t flavour) {
    return quark_kernels(logarithms[flavour / 2], full);
  };
  // Sums the densities that `change(kernels, density at ξ, density at x, is helicity)` makes.
  const auto changed = [&](const quark_content<batch>& at_xi, const auto& change) {
    quark_content<batch> result;
    for (std::size_t f = 0; f < quark_count; ++f) {
      const auto flavour = flavours<batch>[f];
      const double strength =
          alpha_over_pi() / 2 * math::square(quark_types[type_of_flavour[f]].charge);
      const quark_kernels kernels = kernels_of(f);
      result.densities.*flavour =
          strength * change(kernels, at_xi.densities.*flavour, here.densities.*flavour, false);
      result.helicities.*flavour =
          strength * change(kernels, at_xi.helicities.*flavour, here.helicities.*flavour, true);
    }
    return model.born_sums(result, p.q2, antilepton, parton_model::exchange::all);
  };

  // ln z = w² ln x crowds the nodes at the logarithm at z = 1.
  const std::array pieces{piece{0, 0.5}, piece{0.5, 1}};
  estimates<spin_parts> sums =
      integrate_line(rule, pieces, wanted, [&](const batch& node, std::size_t) {
        const batch w = max(node, 1e-4);
        const batch lost = -math::expm1(w * w * std::log(x));
        const batch z = exp(w * w * std::log(x));
        const quark_content<batch> at_xi = model.content(min(x / z, 1 - 1e-14), p.q2);
        helicity_sums<batch> total = changed(at_xi, [&](const quark_kernels& k, const batch& there,
                                                        const batch& at_x, bool helicity) {
          return k.plus(z, lost) * (there - at_x) + (helicity ? k.flip(lost) * there : batch(0));
        });
        // y²F_L and Y₋xF₃ do not follow the Born term's dependence on y.
        const helicity_sums<batch> rest = changed(
            at_xi,
            [](const quark_kernels&, const batch& there, const batch&, bool) { return there; });
        const quark_kernels any = kernels_of(0);
        for (std::size_t k = 0; k < spin_parts; ++k) {
          total.same[k] +=
              0.5 * (y * (2 - y) * any.parity_odd(z) * (rest.same[k] - rest.opposite[k]) -
                     y * y * any.longitudinal(z) * (rest.same[k] + rest.opposite[k]));
        }
        by_part<batch> values = total.cross_section(spread(p));
        for (batch& each : values) each *= -2 * std::log(x) * w * z;
        return values;
      });

  const by_part<batch> soft =
      changed(here, [x](const quark_kernels& k, const batch& there, const batch&, bool) {
        return -k.below(x) * there;
      }).cross_section(spread(p));
  for (std::size_t k = 0; k < spin_parts; ++k) sums[k].value += soft[k][0];
  return sums;
}

}  // namespace polrad::detail
