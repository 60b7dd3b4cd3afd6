#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <vector>

#include <polrad/inclusive/detail/peak_map.hpp>
#include <polrad/kernels/detail/emission.hpp>
#include <polrad/quadrature/detail/rule_table.hpp>
#include <polrad/quadrature/gauss.hpp>

namespace polrad::detail {

/// The τ axis of the inelastic tail, with the collinear peaks moved into the weights.
///
/// At fixed W′ the structure functions are smooth in s = ln(t_el(τ) + shift), while the kernels
/// have two narrow peaks. So a panel in s holds the moments ∫ Θᵢ Pₙ(s) dτ with the Legendre
/// polynomials, and a few nodes of the model are enough for the whole peak. The moments do not
/// depend on v or on the model. Their singularities are known, so a fixed Gauss rule computes them.
template <std::size_t Rank, quadrature_policy Quadrature>
class kernel_moments {
  using table = rule_table<Quadrature>;
  static constexpr std::size_t moment_batches = (table::terms + batch::size - 1) / batch::size;
  static constexpr std::size_t coefficients = kernel_size<Rank, 1>;
  using moment_row = std::array<batch, moment_batches>;

 public:
  struct panel {
    double low, high;      ///< in s
    double z_low, z_high;  ///< the same edges in z
    std::size_t halves;    ///< the index of the first of its halves, or 0
    typename table::row t_elastic;
    std::array<moment_row, coefficients> moments;

    /// Moment n of Bernstein coefficient c in the list of all kernels.
    double moment(std::size_t c, std::size_t n) const {
      return moments[c][n / batch::size][n % batch::size];
    }
  };

  /// `accuracy` is the relative error that the moments may have. Without g₂, those of Θ₄ stay zero.
  kernel_moments(const frame<double>& f, double shift, double accuracy, bool has_g2)
      : f_(f),
        shift_(shift),
        map_(f, shift * (1 - f.x) / (f.s_x + shift)),
        level_(levels[accuracy >= 99 * levels[0].error   ? 0
                      : accuracy >= 99 * levels[1].error ? 1
                                                         : 2]),
        needed_(Rank == 1 && !has_g2 ? first_power[3] : coefficients) {
    panels_.reserve(16);
  }

  /// A bound on the moments' relative error.
  double error() const { return level_.error; }

  double variable(double z) const { return std::log(elastic_t(f_, z) + shift_); }
  double z_at(double s) const { return elastic_z(f_, std::exp(s) - shift_); }

  const panel& operator[](std::size_t index) const { return panels_[index]; }
  std::size_t size() const { return panels_.size(); }

  void add(double z_low, double z_high) {
    panel& p = panels_.emplace_back();
    p.z_low = z_low;
    p.z_high = z_high;
    p.low = variable(z_low);
    p.high = variable(z_high);
    for (std::size_t b = 0; b < table::batches; ++b) {
      p.t_elastic[b] = exp(p.low + (p.high - p.low) * table::get().positions()[b]) - shift_;
    }
    for (moment_row& row : p.moments) row.fill(0);
    map_.cover(z_low, z_high, level_.widest, [&](const piece& range) { accumulate(p, range); });
  }

  /// One panel about the two peaks, or one for each if they are far apart, and the two flanks.
  void add_first_panels(int shares) {
    constexpr double margin = 0.15;
    constexpr double narrowest = 0.7;
    constexpr double widest = 4;
    const double low = variable(f_.z_min);
    const double high = variable(f_.z_max);
    const double first = variable(f_.z_s) - margin;
    const double last = variable(f_.z_p) + margin;
    const double from = first > low + narrowest ? first : low;
    const double to = last < high - narrowest ? last : high;

    double z = f_.z_min;
    for (const piece& whole : {piece{low, from}, piece{from, to}, piece{to, high}}) {
      const int count = shares * static_cast<int>(std::ceil(whole.width() / widest));
      for (int k = 0; k < count; ++k) {
        const double edge = whole.share(k, count).high;
        const double next = edge < high ? z_at(edge) : f_.z_max;
        add(z, next);
        z = next;
      }
    }
  }

  /// The index of the first half of a panel; the second follows it. Cells share the halves.
  std::size_t halve(std::size_t index) {
    if (panels_[index].halves == 0) {
      const double z_middle = z_at((panels_[index].low + panels_[index].high) / 2);
      panels_[index].halves = size();
      add(panels_[index].z_low, z_middle);
      add(z_middle, panels_[index].z_high);
    }
    return panels_[index].halves;
  }

  /// Calls `visit(panel, range)` for a cell, or for its four quarters if `finer`.
  template <std::invocable<const panel&, const piece&> Visit>
  void visit_parts(std::size_t index, const piece& range, bool finer, const Visit& visit) {
    const int shares = finer ? 2 : 1;
    const std::size_t first = finer ? halve(index) : index;
    for (int k = 0; k < shares * shares; ++k)
      visit(panels_[first + static_cast<std::size_t>(k / shares)], range.share(k % shares, shares));
  }

 private:
  /// The width in a of one Gauss panel, and the error that it reaches.
  struct level {
    double widest;
    double error;
  };
  static constexpr std::array<level, 3> levels{{{11, 1e-6}, {6.5, 1e-7}, {2.5, 1e-13}}};

  void accumulate(panel& p, const piece& range) const {
    using fine = rule_table<gauss<16>>;
    const double scale = p.high > p.low ? 2 / (p.high - p.low) : 0;
    for (std::size_t b = 0; b < fine::batches; ++b) {
      const peak_map::nodes at =
          map_.at(range.low + range.width() * fine::get().positions()[b], range.tag);
      const photon<batch, basis::bernstein, 1> k = any_photon(f_, at.z);
      const std::array<batch, coefficients> kernels = emission_kernels<Rank>(f_, at.z, k);
      const std::array<batch, table::terms> shapes =
          legendre<table::terms>(batch((log(k.t.c[1] + shift_) - p.low) * scale - 1));
      const batch weight = range.width() * fine::get().weights()[b] * at.jacobian;

      // Transposed, so that one batch holds the moments of one coefficient.
      std::array<moment_row, batch::size> by_node;
      for (std::size_t n = 0; n < moment_batches * batch::size; ++n) {
        const batch weighted = n < table::terms ? shapes[n] * weight : batch(0);
        for (std::size_t i = 0; i < batch::size; ++i) {
          by_node[i][n / batch::size][n % batch::size] = weighted[i];
        }
      }
      for (std::size_t c = 0; c < needed_; ++c) {
        for (std::size_t m = 0; m < moment_batches; ++m) {
          batch sum = p.moments[c][m];
#pragma GCC unroll 8
          for (std::size_t i = 0; i < batch::size; ++i) sum += kernels[c][i] * by_node[i][m];
          p.moments[c][m] = sum;
        }
      }
    }
  }

  frame<double> f_;
  double shift_;
  peak_map map_;
  level level_;
  std::size_t needed_;
  std::vector<panel> panels_;
};

}  // namespace polrad::detail
