/// Charged-current scattering on massless quarks, and the terms of order α in the square of the
/// lepton's charge; see docs/charged-current.md. A pair of numbers holds the unpolarized target's
/// part and the factor of P_N, both for an unpolarized beam.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <numbers>
#include <vector>

#include <polrad/electroweak/charged_options.hpp>
#include <polrad/electroweak/detail/parton_model.hpp>
#include <polrad/models/detail/declarations.hpp>
#include <polrad/quadrature/detail/line.hpp>
#include <polrad/quadrature/gauss.hpp>

namespace polrad::detail {

struct charged_problem {
  charged_settings chosen;
  line_rule rule;
  std::function<quark_content<batch>(const batch& x, const batch& q2)> content{};
  declarations declared{};
};

class charged_terms {
 public:
  using pair = std::array<batch, 2>;

  charged_terms(const charged_problem& task, const kinematics& point)
      : task_(task),
        x_(point.x()),
        y_(point.y()),
        rest_(1 - y_),
        q2_(point.q2()),
        s_(point.s()),
        m2_(math::square(point.lepton_mass())),
        w2_(math::square(task.chosen.w_mass)),
        antilepton_(point.lepton_charge() > 0),
        by_hadrons_(task.chosen.variables == charged_variables::hadrons),
        coupling_(math::square(task.chosen.fermi_constant * w2_) / (2 * std::numbers::pi) *
                  constants::nanobarn),
        logarithm_(std::log(x_ * s_ * rest_ / m2_)),
        hole_log_(std::log1p(math::square(task.chosen.beam_hole) / m2_)),
        hole_share_(-std::expm1(-hole_log_)) {
    const pair sigma = born_at(x_, y_, s_, q2_);
    born = {sigma[0][0], sigma[1][0]};
  }

  std::array<double, 2> born{};

  /// The factor of the Born term from virtual photons and from what `tails` subtracts: all of it,
  /// and the logarithms of the greatest energy loss, which exponentiate.
  std::array<double, 2> soft_factor() const {
    const double h = std::log(y_ * (1 - x_) / (1 - x_ * y_));
    double growing = (2 * logarithm_ - 3.5 - h) * h;
    if (by_hadrons_) growing += hole_pole() * (std::log(rest_ * (1 - x_) / (1 - x_ * rest_)) - h);
    // Bardin's convention for what is photonic, as in HERACLES.
    const double convention = 3 * std::log(w2_ / (x_ * s_ * rest_)) +
                              math::square(std::log(y_ / rest_)) + 4 - third_of_pi2;
    return {strength * (growing + 1.5 * logarithm_ - third_of_pi2 - 2.5 + convention),
            strength * growing};
  }

  /// The subtracted real photons, then the share of them that flips the lepton's helicity.
  estimates<4> tails(const goal<4>& wanted) const {
    // The variable is r = ξ/x − 1: its logarithm, and its fourth root below `first`.
    const double last = (1 - x_) / x_;
    const double first = 0.1 * std::min({rest_, by_hadrons_ ? y_ : 1, last});
    std::vector<piece> pieces{{0, 1, 0}};
    const double bend = std::log(last / 3);
    piece{std::log(first), bend, 1}.append_to(pieces, 2);
    pieces.push_back({bend, std::log(last), 1});
    return integrate_line<4>(task_.rule, pieces, wanted, [&](const batch& u, std::size_t tag) {
      const batch root = max(u, batch(1e-3));
      std::array<batch, 4> values = per_log(tag == 0 ? first * math::power<4>(root) : exp(u));
      for (batch& each : values) each *= tag == 0 ? 4 * strength / root : strength;
      return values;
    });
  }

 private:
  static constexpr double strength = constants::alpha / (2 * std::numbers::pi);
  static constexpr double third_of_pi2 = std::numbers::pi * std::numbers::pi / 3;

  /// ξ times the densities with a flat distribution in y, then those with (1 − y)².
  std::array<pair, 2> quarks(const batch& xi, const batch& scale) const {
    const quark_content<batch> all = task_.content(min(xi, batch(1 - 1e-15)), scale);
    const auto up = [this](const basic_partons<batch>& f) {
      return antilepton_ ? f.ubar + f.cbar : f.u + f.c;
    };
    const auto down = [this](const basic_partons<batch>& f) {
      return antilepton_ ? f.d + f.s : f.dbar + f.sbar;
    };
    const double sign = antilepton_ ? -1 : 1;
    return {{{up(all.densities), sign * up(all.helicities)},
             {down(all.densities), -sign * down(all.helicities)}}};
  }

  static pair weighted(const std::array<pair, 2>& f, const batch& flat, const batch& falling) {
    return {flat * f[0][0] + falling * f[1][0], flat * f[0][1] + falling * f[1][1]};
  }

  pair born_at(const batch& x, const batch& y, const batch& s, const batch& q2) const {
    const batch flat = coupling_ * s / math::square(q2 + w2_);
    return weighted(quarks(x, q2), flat, flat * math::square(1 - y));
  }

  /// The spectrum of photons in the beam hole, times the share `lost` of the energy that they take.
  batch in_hole(const batch& lost) const {
    return (1 + math::square(1 - lost)) * hole_log_ - 2 * (1 - lost) * hole_share_;
  }
  double hole_pole() const { return 2 * (hole_log_ - hole_share_); }

  /// The squared amplitudes of the two kinds of quark at one r, over the photon's directions in the
  /// rest frame of photon and quark. z = pp′/pq, and the azimuth is averaged in closed form.
  pair over_directions(const batch& r) const {
    const double unit = q2_ / y_;
    const double lepton = 1 / (q2_ + w2_);
    const batch mass2 = r * q2_;
    const batch k = unit * (rest_ + r);
    const batch s = unit * (1 + r);
    const batch slope = q2_ + mass2;          // of the hadrons' Q² in z
    const batch along = rest_ / (rest_ + r);  // z of a photon along the beam

    // The factor of K⟨1/2k₁k⟩ = 1/|z − along|, then the rest.
    const auto integrands = [&](const batch& z) {
      const batch hadron = 1 / (w2_ + slope * z);
      const batch pole = hadron * (k / mass2 - w2_ * hadron);
      const batch plain = -hadron * lepton * (1 / r + w2_ * hadron);
      const batch mean = unit * ((1 - z) * rest_ + z * r);
      const batch mean2 = mean * mean + 2 * unit * unit * rest_ * (1 - z) * z * r;
      const std::array<pair, 2> invariants{{{s, s * (rest_ + y_ * z)}, {s * rest_, k}}};
      std::array<pair, 2> found;
      for (std::size_t n = 0; n < 2; ++n) {
        const auto& [fixed, moving] = invariants[n];
        const batch both = fixed * fixed + moving * moving;
        found[0][n] = pole * both / k;
        found[1][n] = plain * (both - 2 * moving * mean + mean2) + pole * (mean - 2 * moving);
      }
      return found;
    };

    const pair peak = integrands(along)[0];
    const batch logarithm = log(k * k / (m2_ * mass2));
    pair sum{peak[0] * logarithm, peak[1] * logarithm};
    // In the logarithm of the W's propagator the integrand has no singularity, and twelve nodes on
    // each side reach 1e-12 up to S = 1000 M_W².
    static const line_rule nodes(gauss<12>{});
    const batch reach = along + w2_ / slope;
    for (const batch& side : {-along, r / (rest_ + r)}) {
      const batch length = math::log1p(side / reach);
      for (std::size_t i = 0; i < 12; ++i) {
        const batch step =
            reach * math::expm1(length * nodes.positions[i / batch::size][i % batch::size]);
        const batch measure =
            nodes.weights[i / batch::size][i % batch::size] * abs(length) * (reach + step);
        const batch over = 1 / abs(step);
        const std::array<pair, 2> f = integrands(along + step);
        for (std::size_t n = 0; n < 2; ++n)
          sum[n] += measure * ((f[0][n] - peak[n]) * over + f[1][n]);
      }
    }
    return {lepton * sum[0], lepton * sum[1]};
  }

  /// The integrands of `tails` over ln r, in units of α/2π.
  std::array<batch, 4> per_log(const batch& r) const {
    const batch xi = x_ * (1 + r);
    const batch lost = r * y_ / (rest_ + r);  // by a photon along the beam
    const batch kept = 1 - lost;
    // The scale is the hadrons' Q² for such a photon, and the neutrino's for one along the quark.
    const std::array<pair, 2> f = quarks(xi, kept * q2_);
    const batch common = coupling_ * y_ * r / ((1 + r) * xi);
    const auto [flat, falling] = over_directions(r);
    const pair hard = weighted(f, common * flat, common * falling);
    const batch k = q2_ / y_ * (rest_ + r);
    const batch size = common * kept / (lost * k * math::square(kept * q2_ + w2_));
    const pair collinear = weighted(f, size * math::square(xi * s_), size * k * k);

    const batch slope = rest_ / (rest_ + r);  // of ln `lost`
    const batch soft = slope * (2 * logarithm_ - 3.5 - 2 * log(lost));
    std::array<batch, 4> values;
    for (std::size_t n = 0; n < 2; ++n) {
      values[n] = hard[n] - 2 * kept * collinear[n] - soft * born[n];
      values[2 + n] = lost * lost * collinear[n];
    }
    if (!by_hadrons_) return values;

    // Photons in the beam hole leave the neutrino's variables, and come back in the hadrons'.
    const batch own_lost = r * rest_ / (y_ + r);
    const batch own_kept = 1 - own_lost;
    const batch own_slope = y_ / (y_ + r);
    const pair shifted = born_at(xi, y_ / own_kept, own_kept * s_, q2_ * (1 + r));
    for (std::size_t n = 0; n < 2; ++n) {
      const batch arriving = own_slope * (1 + r) / own_kept * shifted[n];
      values[n] += in_hole(own_lost) * arriving - in_hole(lost) * collinear[n] -
                   hole_pole() * (own_slope - slope) * born[n];
      values[2 + n] += hole_share_ * (own_lost * own_lost * arriving - lost * lost * collinear[n]);
    }
    return values;
  }

  const charged_problem& task_;
  double x_, y_, rest_, q2_, s_, m2_;
  double w2_;  ///< M_W²
  bool antilepton_, by_hadrons_;
  double coupling_;   ///< G_μ²M_W⁴/2π, in nb GeV²
  double logarithm_;  ///< ln(U/m²)
  double hole_log_, hole_share_;
};

}  // namespace polrad::detail
