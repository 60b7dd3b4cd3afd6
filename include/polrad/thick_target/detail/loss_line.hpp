#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <span>

#include <polrad/thick_target/detail/spectrum.hpp>
#include <polrad/thick_target/detail/straggling.hpp>

namespace polrad::detail {

/// The integral over all ways to share one loss v between the two paths.
///
/// They all leave the target the same W, so the cross section is smooth between the two ends. It is
/// computed on 2, 3, 5, 9 or 17 nested Chebyshev nodes, and interpolated to the nodes of the
/// `straggling_rule`: the unpolarized total by its logarithm, and all else relative to that.
template <std::size_t N>
class loss_line {
  static constexpr std::size_t levels = 5;
  static constexpr std::size_t most = (std::size_t{1} << (levels - 1)) + 1;
  using weights = straggling_rule::weights;

 public:
  using energies_at_share = function_ref<vertex_energies(double)>;

  /// `plain` and `with_helicity` are the weights of the rule's nodes. `ripple` is that of the
  /// `spectrum_shape`.
  loss_line(const weights& plain, const weights& with_helicity, energies_at_share energies,
            vertex_cross_section<N> sigma, const std::array<double, N>& allowed, double ripple) {
    double mass = 0;
    double between = 0;
    for (std::size_t i = 0; i < plain.size(); ++i) {
      const double s = straggling_rule::shares()[i];
      mass += plain[i];
      between += 4 * s * (1 - s) * plain[i];
    }
    std::array<double, N> for_end, for_inner, last_change{};
    for (std::size_t k = 0; k < N; ++k) {
      for_end[k] = 0.5 * allowed[k] / mass;
      for_inner[k] = 0.1 * allowed[k] / std::max(between, 1e-3 * mass);
    }

    for (std::size_t level = 0; level < levels; ++level) {
      for (; count_ < count_at(level); ++count_) {
        nodes_[count_].at = energies(tables().shares[count_]);
        values_[count_] = sigma(nodes_[count_].at, level == 0 ? for_end : for_inner);
      }
      const channel_pair<N> coarser = sums;
      add_up(level, plain, with_helicity);
      const double q2 = nodes_[0].at.q2;
      const double minima = std::abs(std::sqrt(q2) - std::sqrt(nodes_[1].at.q2)) / ripple;
      const double needed = 5 * minima + 1.3 * std::abs(std::log(q2 / nodes_[1].at.q2));
      const bool resolved = level > 0 && static_cast<double>(count_ - 1) > needed;
      bool enough = true;
      for (std::size_t k = 0; k < N; ++k) {
        // With too few nodes, the middle may well be off by their size. Later, the error falls
        // faster than the changes do.
        double size = 0;
        for (std::size_t j = 0; j < count_; ++j)
          size = std::max(size, between * std::abs(total(values_[j], k)));
        const double change = resolved ? std::abs(total(sums, k) - total(coarser, k)) : size;
        const bool falling = resolved && minima < 0.5 && change < last_change[k];
        error[k] = change * (falling ? std::sqrt(change / last_change[k]) : 1);
        enough = enough && error[k] <= allowed[k] / 2;
        error[k] += straggling_rule::accuracy * size;
        last_change[k] = change;
      }
      if (enough) return;
    }
    for (std::size_t k = 0; k < N; ++k) rough = rough || error[k] > 2 * allowed[k];
  }

  static double total(const channel_pair<N>& both, std::size_t k) {
    return both[0][k].value + both[1][k].value;
  }

  std::span<const fold_node> nodes() const { return {nodes_.data(), count_}; }

  channel_pair<N> sums{};         ///< with the errors of the cross sections
  std::array<double, N> error{};  ///< of the interpolation
  bool rough = false;             ///< that error is well above the allowed one

 private:
  static constexpr std::size_t count_at(std::size_t level) { return (std::size_t{1} << level) + 1; }

  struct interpolation {
    std::array<double, most> shares{0, 1};
    /// By level and node: its Lagrange polynomial at the nodes of the rule.
    std::array<std::array<weights, most>, levels> basis{};

    interpolation() {
      for (std::size_t level = 1, j = 2; level < levels; ++level) {
        const auto intervals = static_cast<double>(count_at(level) - 1);
        for (double odd = 1; j < count_at(level); odd += 2)
          shares[j++] = (1 - std::cos(std::numbers::pi * odd / intervals)) / 2;
      }
      for (std::size_t level = 0; level < levels; ++level) {
        for (std::size_t j = 0; j < count_at(level); ++j)
          basis[level][j] = lagrange(count_at(level), j);
      }
    }

    weights lagrange(std::size_t count, std::size_t j) const {
      weights product;
      product.fill(1);
      for (std::size_t other = 0; other < count; ++other) {
        for (std::size_t i = 0; other != j && i < product.size(); ++i)
          product[i] *=
              (straggling_rule::shares()[i] - shares[other]) / (shares[j] - shares[other]);
      }
      return product;
    }
  };

  static const interpolation& tables() {
    static const interpolation made;
    return made;
  }

  void add_up(std::size_t level, const weights& plain, const weights& with_helicity) {
    const std::array<weights, most>& basis = tables().basis[level];
    double least = total(values_[0], 0);
    double greatest = least;
    for (std::size_t j = 1; j < count_; ++j) {
      least = std::min(least, total(values_[j], 0));
      greatest = std::max(greatest, total(values_[j], 0));
    }
    const bool by_logarithm = least > 1e-12 * greatest && least > 0;
    weights shape{};
    for (std::size_t j = 0; by_logarithm && j < count_; ++j) {
      const double logarithm = std::log(total(values_[j], 0));
      for (std::size_t i = 0; i < shape.size(); ++i) shape[i] += basis[j][i] * logarithm;
    }
    for (double& each : shape) each = std::exp(each);

    sums = {};
    for (std::size_t j = 0; j < count_; ++j) {
      fold_node& node = nodes_[j];
      node.weight = node.helicity_weight = 0;
      const double unit = by_logarithm ? 1 / total(values_[j], 0) : 1;
      for (std::size_t i = 0; i < shape.size(); ++i) {
        node.weight += plain[i] * shape[i] * basis[j][i] * unit;
        node.helicity_weight += with_helicity[i] * shape[i] * basis[j][i] * unit;
      }
      add_weighted(sums, node, values_[j]);
    }
  }

  std::size_t count_ = 0;
  std::array<fold_node, most> nodes_{};
  std::array<channel_pair<N>, most> values_{};
};

}  // namespace polrad::detail
