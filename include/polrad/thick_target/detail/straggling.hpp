#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <polrad/materials/detail/depth_rule.hpp>
#include <polrad/quadrature/detail/line.hpp>
#include <polrad/quadrature/gauss.hpp>

namespace polrad::detail {

/// The density of both radiative losses, averaged over the depth.
///
/// The losses y₁ before and y₂ after the vertex are given by their sum v, in any units, and the
/// share s of it that is lost before. With the straggling function of `radiator`,
///
///   p(y₁) dy₁ p(y₂) dy₂/(1 − y₂) = d ln v ds s^(a₁−1) (1 − s)^(a₂−1) × a smooth function.
///
/// This class holds a rule in s for that: both ends, which carry most of the weight, and nodes
/// between them.
class straggling_rule {
  using table = rule_table<gauss<16>>;

 public:
  static constexpr std::size_t size = table::nodes + 2;
  using weights = std::array<double, size>;

  /// Relative to what the nodes between the ends contribute.
  static constexpr double accuracy = 3e-6;

  /// The share at the rule's variable. It lingers at the ends, where a small power is left.
  static double share_at(double u) { return u * u * u * (10 - u * (15 - 6 * u)); }
  static double slope_at(double u) { return 30 * math::square(u * (1 - u)); }

  /// The nodes, from 0 to 1.
  static const weights& shares() {
    static const weights all = [] {
      weights s{};
      for (std::size_t i = 0; i < table::nodes; ++i)
        s[i + 1] = share_at(table::at(table::get().positions(), i));
      s.back() = 1;
      return s;
    }();
    return all;
  }

  explicit straggling_rule(const depth_rule& depths)
      : groups_(depths.vertices.size() / batch::size) {
    for (std::size_t d = 0; d < depths.vertices.size(); ++d) {
      const auto& [weight, paths] = depths.vertices[d];
      group& g = groups_[d / batch::size];
      const double a1 = g.before[d % batch::size] = paths.before.strength();
      const double a2 = g.after[d % batch::size] = paths.after.strength();
      g.norm[d % batch::size] = weight / (paths.before.norm() * paths.after.norm());
      g.beta[d % batch::size] =
          std::tgamma(1 + a1) * std::tgamma(1 + a2) / std::tgamma(1 + a1 + a2);
    }
    for (group& g : groups_) {
      g.weights.front() = g.norm * g.beta * g.after;
      g.weights.back() = g.norm * g.beta * g.before;
      for (std::size_t i = 1; i + 1 < size; ++i) {
        const double s = shares()[i];
        const double u = table::at(table::get().positions(), i - 1);
        const double measure =
            table::at(table::get().weights(), i - 1) * slope_at(u) / (s * (1 - s));
        g.weights[i] = measure * g.norm * g.before * g.after *
                       exp(g.before * std::log(s) + g.after * std::log(1 - s));
        g.weights.front() -= (1 - s) * g.weights[i];
        g.weights.back() -= s * g.weights[i];
      }
    }
  }

  /// The weight of node `i` per unit of ln v, from y₁/s and y₂/(1 − s) there.
  double weight(std::size_t i, double before, double after) const {
    const double log_before = std::log(before);
    const double log_after = std::log(after);
    batch sum = 0;
    for (const group& g : groups_)
      sum += g.weights[i] * exp(g.before * log_before + g.after * log_after);
    return math::sum_of(sum) * shape(shares()[i] * before) * shape((1 - shares()[i]) * after);
  }

  /// The same per unit of the share `s`, between the ends.
  double density(double s, double before, double after) const {
    const double log_before = std::log(s * before);
    const double log_after = std::log((1 - s) * after);
    batch sum = 0;
    for (const group& g : groups_)
      sum += g.norm * g.before * g.after * exp(g.before * log_before + g.after * log_after);
    return math::sum_of(sum) * shape(s * before) * shape((1 - s) * after) / (s * (1 - s));
  }

  /// The limit of small losses, from the y₁ and the y₂ that would each make up v alone.
  struct soft_limit {
    double probability;  ///< to lose less than v
    double density;      ///< per unit of ln v
  };

  soft_limit soft(double before, double after) const {
    soft_limit sum{0, 0};
    for (const group& g : groups_) {
      const batch within =
          g.norm * g.beta * exp(g.before * std::log(before) + g.after * std::log(after));
      sum.probability += math::sum_of(within);
      sum.density += math::sum_of(within * (g.before + g.after));
    }
    return sum;
  }

 private:
  static double shape(double y) { return 1 - y + 0.75 * y * y; }

  /// One vertex in each lane.
  struct group {
    batch before, after;  ///< a₁ and a₂
    batch norm;
    batch beta;  ///< Γ(1 + a₁) Γ(1 + a₂)/Γ(1 + a₁ + a₂)
    std::array<batch, size> weights;
  };

  std::vector<group> groups_;
};

}  // namespace polrad::detail
