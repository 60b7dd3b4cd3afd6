#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <numbers>
#include <vector>

#include <polrad/models/detail/units.hpp>
#include <polrad/models/f2/detail/christy_bosted_fit.hpp>
#include <polrad/models/f2/detail/resonance_fits.hpp>
#include <polrad/models/nuclear/detail/nuclear_fits.hpp>

/// The inelastic structure functions of moving nucleons, one Q² at a time.
namespace polrad::detail {

/// F₁ and R F₁, per nucleon.
struct smeared_values {
  double transverse = 0;
  double longitudinal = 0;
};

/// `N` functions of a nucleon's W² at one Q², kept as running integrals. A mean over a range of W²
/// then costs two look-ups, and no resonance can slip between the nodes of a sum.
template <std::size_t N>
class nucleon_spectrum {
 public:
  using values = std::array<double, N>;

  /// The nodes are equidistant in √(W² − threshold), and the functions are zero below.
  static constexpr std::size_t nodes = 768;
  static constexpr double threshold = 1.155;
  static constexpr double step = 0.008;

  static batch w2_at(std::size_t first) {
    const auto from = static_cast<double>(first);
    const batch root(step * batch::array_type::LinSpaced(from, from + batch::size - 1));
    return threshold + root * root;
  }

  /// `functions(first)` gives them at `w2_at(first)`.
  template <std::invocable<std::size_t> Functions>
  explicit nucleon_spectrum(const Functions& functions) : at_(nodes), sums_(nodes) {
    for (std::size_t first = 0; first < nodes; first += batch::size) {
      const std::array<batch, N> f = functions(first);
      for (std::size_t i = 0; i < batch::size; ++i) {
        for (std::size_t n = 0; n < N; ++n) at_[first + i][n] = f[n][i];
      }
    }
    for (std::size_t k = 1; k < nodes; ++k) {
      for (std::size_t n = 0; n < N; ++n) {
        sums_[k][n] = sums_[k - 1][n] +
                      step * step * (static_cast<double>(k) - 0.5) * (at_[k - 1][n] + at_[k][n]);
      }
    }
  }

  /// Σ weights[j] × the mean between W² = `edge(j)` and `edge(j + 1)`.
  template <std::invocable<std::size_t> Edge>
  values smeared(const std::vector<double>& weights, const Edge& edge) const {
    values total{};
    double from = edge(0);
    values before = integral(from);
    for (std::size_t j = 0; j < weights.size(); ++j) {
      const double to = edge(j + 1);
      const values after = integral(to);
      const double factor = std::abs(to - from) > 1e-10 ? weights[j] / (to - from) : 0;
      for (std::size_t n = 0; n < N; ++n) total[n] += factor * (after[n] - before[n]);
      from = to;
      before = after;
    }
    return total;
  }

 private:
  /// The functions are linear between the nodes, and held beyond the last.
  values integral(double w2) const {
    if (w2 <= threshold) return {};
    const double excess = (w2 - threshold) * (1 / (step * step));
    const int left = std::min(static_cast<int>(std::sqrt(excess)), static_cast<int>(nodes) - 1);
    const auto k = static_cast<std::size_t>(left);
    const double beyond = excess - left * left;
    const double half_way = beyond / (4 * left + 2);
    const values& next = at_[std::min(k + 1, nodes - 1)];
    values sum;
    for (std::size_t n = 0; n < N; ++n)
      sum[n] = sums_[k][n] + step * step * beyond * (at_[k][n] + half_way * (next[n] - at_[k][n]));
    return sum;
  }

  std::vector<values> at_;
  std::vector<values> sums_;
};

/// A fit's line shapes at the nodes of a `nucleon_spectrum`, up to the W² where they are held.
class line_shape_table {
 public:
  line_shape_table(const resonance_fit& fit, double last_w2) {
    using spectrum = nucleon_spectrum<1>;
    for (std::size_t first = 0; first < spectrum::nodes; first += batch::size) {
      const batch w2 = min(spectrum::w2_at(first), last_w2);
      std::array<batch, resonance_count>& added = shapes_.emplace_back();
      for (std::size_t i = 0; i < batch::size; ++i) {
        const per_resonance one = fit.line_shapes(w2[i]);
        for (std::size_t r = 0; r < resonance_count; ++r) added[r][i] = one[r];
      }
    }
  }

  batch sum(std::size_t first, const per_resonance& heights) const {
    batch total = 0;
    for (std::size_t r = 0; r < resonance_count; ++r)
      total += heights[r] * shapes_[first / batch::size][r];
    return total;
  }

 private:
  std::vector<std::array<batch, resonance_count>> shapes_;
};

inline double energy_transfer(double w2, double q2) {
  return std::max(w2 - nucleon_mass2 + q2, 0.0) / (2 * constants::nucleon_mass);
}

/// The deuteron of Bosted and Christy, Phys. Rev. C77 (2008) 065206, and A = 3 by the same method:
/// the struck nucleon leaves the others on their mass shell.
class few_body_smearing {
 public:
  static constexpr double last_q2 = 10;

  few_body_smearing(int z, int a, double mass) : proton_share_(1.0 * z / a) {
    const few_body_fit fit = few_body_fit::of(a);
    // The edges are closest where the nucleons are.
    constexpr int half = 40;
    const auto momentum = [](double j) { return 0.04 * std::sinh(3.7 * j / half); };
    for (int j = -half; j <= half; ++j) {
      const double p2 = fit.momenta.mean_square(momentum(j));
      const double energy =
          mass - fit.separation - std::sqrt(math::square(mass - constants::nucleon_mass) + p2);
      edges_.push_back({momentum(j), energy, energy * energy - p2});
      if (j < half)
        weights_.push_back(fit.momenta(momentum(j + 0.5)) * (momentum(j + 1) - momentum(j)));
    }
  }

  std::vector<smeared_values> operator()(const std::vector<double>& w2s, double q2) const {
    const per_resonance heights = mean_nucleon_2009.transverse_heights(q2);
    const nucleon_spectrum<3> nucleons([&](std::size_t first) -> std::array<batch, 3> {
      const batch w2 = nucleon_spectrum<3>::w2_at(first);
      const batch held = min(w2, last_w2);
      const auto [transverse, longitudinal] = proton_(held, batch(q2));
      const batch mean = shapes_.sum(first, heights) + mean_nucleon_background(held, q2);
      const batch own = mean + (2 * proton_share_ - 1) * (transverse - mean);
      return {f1_per_microbarn(w2) * own, transverse, longitudinal};
    });

    std::vector<smeared_values> row;
    row.reserve(w2s.size());
    for (const double w2 : w2s) {
      const double nu = energy_transfer(w2, q2);
      const double q = std::sqrt(nu * nu + q2);
      const auto [f1, transverse, longitudinal] = nucleons.smeared(weights_, [&](std::size_t j) {
        return edges_[j].mass2 - q2 + 2 * (nu * edges_[j].energy + q * edges_[j].along);
      });
      const double w = std::sqrt(std::max(w2, 0.0));
      const double two_body = 1.964 * math::falling_exp(math::square(w - 1.086) / 0.005313) *
                              std::pow(nu, 0.2979) / math::power<8>(1 + std::max(q2, 0.3) / 1.265);
      const double r = transverse > 0 ? longitudinal / transverse : 0;
      row.push_back({f1 + two_body, r * (f1 + two_body)});
    }
    return row;
  }

 private:
  static constexpr double last_w2 = 3.5 * 3.5;

  struct moving_nucleon {
    double along, energy, mass2;
  };

  double proton_share_;
  christy_bosted_fit proton_;
  line_shape_table shapes_{mean_nucleon_2009, last_w2};
  std::vector<moving_nucleon> edges_;
  std::vector<double> weights_;
};

/// F1F220 for A ≥ 4: a Gaussian in W², a factor for the medium, and two-body currents.
class many_body_smearing {
 public:
  static constexpr double last_q2 = 20;

  many_body_smearing(int z, int a)
      : shares_{1.0 * z / a, 1 - 1.0 * z / a}, fit_(many_body_fit::of(a)) {
    // The fit's norm, which leaves out the Gaussian beyond three widths.
    for (int j = 0; j < bins; ++j)
      weights_.push_back(
          (std::erf(edge(j + 1) / std::numbers::sqrt2) - std::erf(edge(j) / std::numbers::sqrt2)) /
          2);
  }

  std::vector<smeared_values> operator()(const std::vector<double>& w2s, double q2) const {
    const nucleon_spectrum<2> nucleons = bound_nucleons(q2);
    std::vector<smeared_values> row;
    row.reserve(w2s.size());
    for (const double w2 : w2s) {
      const double nu = energy_transfer(w2, q2);
      const double q = std::sqrt(nu * nu + q2);
      const double centre = w2 - 2 * fit_.smearing.energy_shift(q) * (nu + constants::nucleon_mass);
      const auto with_width = [&](double width) {
        return nucleons.smeared(weights_, [&](std::size_t j) {
          return centre + edge(static_cast<int>(j)) * width * fit_.smearing.fermi_momentum * q;
        });
      };
      const std::array<double, 2> most = with_width(1);
      const std::array<double, 2> few = with_width(fit_.wide);
      const double f1 = 0.99 * most[0] + 0.01 * few[0];
      const double f2_over_q2 = 0.99 * most[1] + 0.01 * few[1];
      const double both = nu > 0 ? f2_over_q2 * constants::nucleon_mass * q * q / nu : 0;
      row.push_back({f1 + two_body(w2, q2), std::clamp(both - f1, 0.0, 20 * f1)});
    }
    return row;
  }

 private:
  static constexpr double last_w2 = 40;
  static constexpr int bins = 64;
  static constexpr std::array<const nucleon_2020*, 2> fits{&proton_2020, &neutron_2020};

  static double edge(int j) { return 3.0306 * (2 * j - bins) / bins; }

  /// F₁ and F₂/Q².
  nucleon_spectrum<2> bound_nucleons(double q2) const {
    std::array<std::array<per_resonance, 2>, 2> heights{};
    for (std::size_t n = 0; n < 2; ++n)
      heights[n] = {fits[n]->peaks.transverse_heights(q2), fits[n]->longitudinal_heights(q2)};
    return nucleon_spectrum<2>([&](std::size_t first) -> std::array<batch, 2> {
      const batch w2 = nucleon_spectrum<2>::w2_at(first);
      batch transverse = 0;
      batch longitudinal = 0;
      for (std::size_t n = 0; n < 2; ++n) {
        transverse += shares_[n] * (shapes_[n].sum(first, heights[n][0]) +
                                    fits[n]->transverse_background(w2, q2));
        longitudinal += shares_[n] * (shapes_[n].sum(first, heights[n][1]) +
                                      fits[n]->longitudinal_background(w2, q2));
      }
      // M and not M², as it was fitted.
      const batch z = (q2 + fit_.z0) / (q2 + fit_.z0 + w2 - constants::nucleon_mass);
      const std::array<double, 4>& g = fit_.g;
      const std::array<double, 5>& r = fit_.r;
      const batch medium =
          (g[0] + g[1] * z) * exp(-g[3] * z) / (1 + g[2] * z * z) * f1_per_microbarn(w2);
      longitudinal *= r[0] * (1 + r[1] * z) * (1 + r[2] * z * z) * exp(-r[3] * z) *
                      (1 + r[3] * std::sqrt(q2) / (1 + r[4] * q2 * q2));
      const batch two_m_nu = w2 - nucleon_mass2 + q2;
      return {medium * transverse, medium * (transverse + longitudinal) * 2 * two_m_nu /
                                       (two_m_nu * two_m_nu + 4 * nucleon_mass2 * q2)};
    });
  }

  double two_body(double w2, double q2) const {
    const std::array<double, 4>& m = fit_.m;
    const double room = w2 - nucleon_mass2 + 6 * q2 / 11;
    if (w2 <= 0 || room <= 0) return 0;
    const double offset = (w2 - 0.86 - m[1] * q2) / (m[2] + m[3] * q2);
    return m[0] * q2 * q2 * std::pow(0.14 + q2, -4.65) * std::sqrt(room) *
           math::falling_exp(q2 / 1.15 + offset * offset / 2);
  }

  std::array<double, 2> shares_;
  many_body_fit fit_;
  std::array<line_shape_table, 2> shapes_{
      {{proton_2020.peaks, last_w2}, {neutron_2020.peaks, last_w2}}};
  std::vector<double> weights_;
};

}  // namespace polrad::detail
