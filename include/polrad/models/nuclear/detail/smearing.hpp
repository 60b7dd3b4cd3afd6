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
#include <polrad/models/f2/detail/regions.hpp>
#include <polrad/models/f2/detail/resonance_fits.hpp>
#include <polrad/models/nuclear/detail/nuclear_fits.hpp>
#include <polrad/models/spin/detail/nucleon_spin_fit.hpp>

/// The inelastic structure functions of moving nucleons, one Q² at a time.
namespace polrad::detail {

/// F₁ and R F₁, per nucleon, and F₁ times each photon asymmetry.
struct smeared_values {
  batch transverse = 0;
  batch longitudinal = 0;
  photon_asymmetries times_f1{};
};

/// The last two of a nucleon's `N` functions are those of its spin, if `Polarized`. `f1` holds the
/// F₁ of the polarized protons and neutrons, per nucleon.
template <bool Polarized, std::size_t N>
std::array<batch, N> with_spin(std::array<batch, N> functions, const std::array<batch, 2>& f1,
                               const batch& w2, double q2) {
  if constexpr (Polarized) {
    const spin_variables v(w2, q2);
    const photon_asymmetries p = proton_spin.whole(v);
    const photon_asymmetries n = neutron_spin.whole(v);
    functions[N - 2] = f1[0] * p.a1 + f1[1] * n.a1;
    functions[N - 1] = f1[0] * p.a2_over_q + f1[1] * n.a2_over_q;
  }
  return functions;
}

template <bool Polarized, std::size_t N>
photon_asymmetries spin_in(const std::array<batch, N>& functions) {
  return Polarized ? photon_asymmetries{functions[N - 2], functions[N - 1]} : photon_asymmetries{};
}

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
  std::array<batch, N> smeared(const std::vector<double>& weights, const Edge& edge) const {
    std::array<batch, N> total{};
    batch from = edge(0);
    std::array<batch, N> before = integral(from);
    for (std::size_t j = 0; j < weights.size(); ++j) {
      const batch to = edge(j + 1);
      const std::array<batch, N> after = integral(to);
      const batch factor = if_less(1e-10, abs(to - from), weights[j] / (to - from), 0);
      for (std::size_t n = 0; n < N; ++n) total[n] += factor * (after[n] - before[n]);
      from = to;
      before = after;
    }
    return total;
  }

 private:
  /// The functions are linear between the nodes, and held beyond the last.
  std::array<batch, N> integral(const batch& w2) const {
    if (math::largest(w2) <= threshold) return {};
    const batch excess = max(w2 - threshold, 0) * (1 / (step * step));
    batch left = min(sqrt(excess), nodes - 1);
    std::array<batch, N> sum, here, next;
    for (std::size_t i = 0; i < batch::size; ++i) {
      const int whole = static_cast<int>(left[i]);
      const auto k = static_cast<std::size_t>(whole);
      left[i] = whole;
      for (std::size_t n = 0; n < N; ++n) {
        sum[n][i] = sums_[k][n];
        here[n][i] = at_[k][n];
        next[n][i] = at_[std::min(k + 1, nodes - 1)][n];
      }
    }
    const batch beyond = excess - left * left;
    const batch half_way = beyond / (4 * left + 2);
    for (std::size_t n = 0; n < N; ++n)
      sum[n] += step * step * beyond * (here[n] + half_way * (next[n] - here[n]));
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

inline batch energy_transfer(const batch& w2, double q2) {
  return max(w2 - nucleon_mass2 + q2, 0) / (2 * constants::nucleon_mass);
}

/// The deuteron of Bosted and Christy, Phys. Rev. C77 (2008) 065206, and A = 3 by the same method:
/// the struck nucleon leaves the others on their mass shell.
template <bool Polarized>
class few_body_smearing {
  using spectrum = nucleon_spectrum<Polarized ? 5 : 3>;
  using functions = std::array<batch, Polarized ? 5 : 3>;

 public:
  /// `polarized` holds the polarized protons and neutrons, per nucleon.
  few_body_smearing(int z, int a, double mass, const std::array<double, 2>& polarized)
      : proton_share_(1.0 * z / a), polarized_(polarized) {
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

  std::vector<smeared_values> operator()(const std::vector<batch>& w2s, double q2) const {
    const per_resonance heights = mean_nucleon_2009.transverse_heights(q2);
    const spectrum nucleons([&](std::size_t first) {
      const batch w2 = spectrum::w2_at(first);
      const batch held = min(w2, last_w2);
      const auto [transverse, longitudinal] = proton_(held, batch(q2));
      const batch mean = shapes_.sum(first, heights) + mean_nucleon_background(held, q2);
      const batch own = mean + (2 * proton_share_ - 1) * (transverse - mean);
      const batch unit = f1_per_microbarn(w2);
      return with_spin<Polarized>(
          functions{unit * own, transverse, longitudinal},
          {polarized_[0] * unit * transverse, polarized_[1] * unit * max(2 * mean - transverse, 0)},
          w2, q2);
    });

    std::vector<smeared_values> row;
    row.reserve(w2s.size());
    for (const batch& w2 : w2s) {
      const batch nu = energy_transfer(w2, q2);
      const batch q = sqrt(nu * nu + q2);
      const functions sums = nucleons.smeared(weights_, [&](std::size_t j) {
        return edges_[j].mass2 - q2 + 2 * (nu * edges_[j].energy + q * edges_[j].along);
      });
      const batch two_body = 1.964 / math::power<8>(1 + std::max(q2, 0.3) / 1.265) *
                             pow(max(nu, 1e-30), 0.2979) *
                             math::falling_exp(math::square(sqrt(max(w2, 0)) - 1.086) / 0.005313);
      const batch f1 = sums[0] + two_body;
      row.push_back({f1, if_less(0, sums[1], f1 * sums[2] / sums[1], 0), spin_in<Polarized>(sums)});
    }
    return row;
  }

 private:
  static constexpr double last_w2 = 3.5 * 3.5;

  struct moving_nucleon {
    double along, energy, mass2;
  };

  double proton_share_;
  std::array<double, 2> polarized_;
  christy_bosted_fit proton_;
  line_shape_table shapes_{mean_nucleon_2009, last_w2};
  std::vector<moving_nucleon> edges_;
  std::vector<double> weights_;
};

/// F1F220 for A ≥ 4: a Gaussian in W², a factor for the medium, and two-body currents.
template <bool Polarized>
class many_body_smearing {
  using spectrum = nucleon_spectrum<Polarized ? 4 : 2>;
  using functions = std::array<batch, Polarized ? 4 : 2>;

 public:
  many_body_smearing(int z, int a, const std::array<double, 2>& polarized)
      : shares_{1.0 * z / a, 1 - 1.0 * z / a},
        polarized_(polarized),
        fit_(many_body_fit::of(a)),
        is_light_(a <= 7) {}

  /// Above the Δ, helium's data follow carbon's parameters better than its own.
  std::vector<smeared_values> operator()(const std::vector<batch>& w2s, double q2) const {
    std::vector<smeared_values> row = with_fit(fit_, w2s, q2);
    if (!is_light_) return row;
    const std::vector<smeared_values> carbon = with_fit(many_body_fit::of(12), w2s, q2);
    for (std::size_t i = 0; i < row.size(); ++i) {
      const batch share = joining_weight(w2s[i], {1.3, 2.3});
      const auto blend = [&](batch& own, const batch& other) { own += share * (other - own); };
      blend(row[i].transverse, carbon[i].transverse);
      blend(row[i].longitudinal, carbon[i].longitudinal);
      blend(row[i].times_f1.a1, carbon[i].times_f1.a1);
      blend(row[i].times_f1.a2_over_q, carbon[i].times_f1.a2_over_q);
    }
    return row;
  }

 private:
  static constexpr double last_w2 = 40;
  static constexpr std::array<const nucleon_2020*, 2> fits{&proton_2020, &neutron_2020};

  /// In units of the width. The fit leaves out the Gaussian beyond three of them.
  static double edge(std::size_t j, std::size_t bins) {
    return 3.0306 * (2 * static_cast<double>(j) / static_cast<double>(bins) - 1);
  }

  static std::vector<double> gaussian(std::size_t bins, double share) {
    std::vector<double> weights(bins);
    for (std::size_t j = 0; j < bins; ++j)
      weights[j] = share / 2 *
                   (std::erf(edge(j + 1, bins) / std::numbers::sqrt2) -
                    std::erf(edge(j, bins) / std::numbers::sqrt2));
    return weights;
  }

  std::vector<smeared_values> with_fit(const many_body_fit& fit, const std::vector<batch>& w2s,
                                       double q2) const {
    const spectrum nucleons = bound_nucleons(fit, q2);
    std::vector<smeared_values> row;
    row.reserve(w2s.size());
    for (const batch& w2 : w2s) {
      const batch nu = energy_transfer(w2, q2);
      const batch q = sqrt(nu * nu + q2);
      const batch centre = w2 - 2 * fit.smearing.energy_shift(q) * (nu + constants::nucleon_mass);
      const auto with_width = [&](const std::vector<double>& weights, double width) {
        return nucleons.smeared(weights, [&](std::size_t j) {
          return centre + edge(j, weights.size()) * width * fit.smearing.fermi_momentum * q;
        });
      };
      functions sums = with_width(most_, 1);
      const functions few = with_width(few_, fit.wide);
      for (std::size_t n = 0; n < sums.size(); ++n) sums[n] += few[n];
      const batch f1 = sums[0];
      const batch both = if_less(0, nu, sums[1] * constants::nucleon_mass * q * q / nu, 0);
      row.push_back({f1 + two_body(fit.m, w2, q2), min(max(both - f1, 0), 20 * f1),
                     spin_in<Polarized>(sums)});
    }
    return row;
  }

  /// F₁ and F₂/Q².
  spectrum bound_nucleons(const many_body_fit& fit, double q2) const {
    std::array<std::array<per_resonance, 2>, 2> heights{};
    for (std::size_t n = 0; n < 2; ++n)
      heights[n] = {fits[n]->transverse_heights(q2), fits[n]->longitudinal_heights(q2)};
    return spectrum([&](std::size_t first) {
      const batch w2 = spectrum::w2_at(first);
      batch transverse = 0;
      batch longitudinal = 0;
      std::array<batch, 2> each;
      for (std::size_t n = 0; n < 2; ++n) {
        each[n] = shapes_[n].sum(first, heights[n][0]) + fits[n]->transverse_background(w2, q2);
        transverse += shares_[n] * each[n];
        longitudinal += shares_[n] * (shapes_[n].sum(first, heights[n][1]) +
                                      fits[n]->longitudinal_background(w2, q2));
      }
      // M and not M², as it was fitted.
      const batch z = (q2 + fit.z0) / (q2 + fit.z0 + w2 - constants::nucleon_mass);
      const std::array<double, 4>& g = fit.g;
      const std::array<double, 5>& r = fit.r;
      const batch medium =
          (g[0] + g[1] * z) * exp(-g[3] * z) / (1 + g[2] * z * z) * f1_per_microbarn(w2);
      longitudinal *= r[0] * (1 + r[1] * z) * (1 + r[2] * z * z) * exp(-r[3] * z) *
                      (1 + r[3] * std::sqrt(q2) / (1 + r[4] * q2 * q2));
      const batch two_m_nu = w2 - nucleon_mass2 + q2;
      const batch f2 = medium * (transverse + longitudinal) * 2 * two_m_nu /
                       (two_m_nu * two_m_nu + 4 * nucleon_mass2 * q2);
      return with_spin<Polarized>(
          functions{medium * transverse, f2},
          {polarized_[0] * medium * each[0], polarized_[1] * medium * each[1]}, w2, q2);
    });
  }

  static batch two_body(const std::array<double, 4>& m, const batch& w2, double q2) {
    const batch offset = (w2 - 0.86 - m[1] * q2) / (m[2] + m[3] * q2);
    const batch shape = sqrt(max(w2 - nucleon_mass2 + 6 * q2 / 11, 0)) *
                        math::falling_exp(q2 / 1.15 + offset * offset / 2);
    return if_less(0, w2, m[0] * q2 * q2 * std::pow(0.14 + q2, -4.65) * shape, 0);
  }

  std::array<double, 2> shares_;
  std::array<double, 2> polarized_;
  many_body_fit fit_;
  bool is_light_;
  std::array<line_shape_table, 2> shapes_{
      {{proton_2020.peaks, last_w2}, {neutron_2020.peaks, last_w2}}};
  std::vector<double> most_ = gaussian(64, 0.99);
  std::vector<double> few_ = gaussian(24, 0.01);
};

}  // namespace polrad::detail
