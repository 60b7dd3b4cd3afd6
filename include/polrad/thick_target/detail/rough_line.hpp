#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include <polrad/thick_target/detail/loss_line.hpp>

namespace polrad::detail {

/// The integral of `loss_line` where no polynomial follows the cross section: through the minima of
/// a form factor, or up to the end of the physical region.
///
/// The `straggling_rule` integrates the straight line between the two ends. What is left vanishes
/// where the density is singular, and is integrated adaptively.
template <std::size_t N>
class rough_line {
  using table = rule_table<gauss<8>>;
  using weights = straggling_rule::weights;

 public:
  /// The density of the losses at a share, without and with the helicity that the beam keeps.
  using density_at_share = function_ref<std::array<double, 2>(double)>;

  struct line_of_shares {
    typename loss_line<N>::energies_at_share energies;
    density_at_share density;
    double whole_mass;  ///< the region ends at the elastic peak of this mass
  };

  rough_line(const weights& plain, const weights& with_helicity, const line_of_shares& line,
             vertex_cross_section<N> sigma, const std::array<double, N>& allowed) {
    std::array<fold_node, 2> ends{{{line.energies(0), 0, 0}, {line.energies(1), 0, 0}}};
    double mass = 0;
    double between = 0;
    for (std::size_t i = 0; i < plain.size(); ++i) {
      const double s = straggling_rule::shares()[i];
      add_to_ends(ends, s, plain[i], with_helicity[i]);
      mass += plain[i];
      between += 4 * s * (1 - s) * plain[i];
    }
    goal<N> wanted;
    for (std::size_t k = 0; k < N; ++k) wanted.absolute[k] = 0.5 * allowed[k];
    const auto for_weight = [&](const vertex_energies& at, double weight) {
      std::array<double, N> share = allowed;
      for (double& each : share) each *= 0.2 / std::max(weight, 1e-4 * mass);
      return sigma(at, share);
    };
    const std::array<channel_pair<N>, 2> at_ends{for_weight(ends[0].at, mass),
                                                 for_weight(ends[1].at, mass)};
    const auto measure = [&](const piece& range) {
      return panel(range, line, at_ends, [&](const fold_node& node) {
        return for_weight(node.at, table::nodes * node.weight / range.width());
      });
    };
    const double edge = edge_of(line);
    std::vector<panel> panels{measure({0, edge}), measure({edge, 1})};
    const estimates<N> rest = refine(panels, wanted, 30, [&](const panel& whole, std::size_t) {
      return std::array{measure(whole.range.share(0, 2)), measure(whole.range.share(1, 2))};
    });

    for (const panel& each : panels) {
      for (std::size_t j = 0; j < table::nodes; ++j) {
        const fold_node& node = each.nodes[j];
        add(node, each.values[j]);
        add_to_ends(ends, each.shares[j], -node.weight, -node.helicity_weight);
      }
    }
    for (std::size_t j = 0; j < 2; ++j) add(ends[j], at_ends[j]);
    for (std::size_t k = 0; k < N; ++k) {
      error[k] = rest[k].error + straggling_rule::accuracy * between *
                                     (std::abs(loss_line<N>::total(at_ends[0], k)) +
                                      std::abs(loss_line<N>::total(at_ends[1], k)));
    }
  }

  std::span<const fold_node> nodes() const { return nodes_; }

  channel_pair<N> sums{};
  std::array<double, N> error{};

 private:
  /// A range of the variable of `straggling_rule::share_at`.
  struct panel {
    panel(const piece& where, const line_of_shares& line,
          const std::array<channel_pair<N>, 2>& at_ends,
          function_ref<channel_pair<N>(const fold_node&)> sigma)
        : range(where) {
      const table& rule = table::get();
      std::array<table::row, N> rest{};
      for (std::size_t j = 0; j < table::nodes; ++j) {
        const double u = range.low + range.width() * table::at(rule.positions(), j);
        const double s = shares[j] = straggling_rule::share_at(u);
        std::array<double, 2> density{};
        if (s > 0 && s < 1) density = line.density(s);
        for (double& each : density) each *= range.width() * straggling_rule::slope_at(u);
        const double weight = table::at(rule.weights(), j);
        nodes[j] = {line.energies(s), weight * density[0], weight * density[1]};
        values[j] = sigma(nodes[j]);
        for (std::size_t k = 0; k < N; ++k) {
          rest[k][j / batch::size][j % batch::size] =
              density[k == 1 ? 1 : 0] *
              (loss_line<N>::total(values[j], k) - (1 - s) * loss_line<N>::total(at_ends[0], k) -
               s * loss_line<N>::total(at_ends[1], k));
        }
      }
      for (std::size_t k = 0; k < N; ++k)
        sums[k] = {table::dot(rule.weights(), rest[k]), table::error_from(rule.tail_of(rest[k]))};
    }

    piece range;
    estimates<N> sums{};
    std::array<double, table::nodes> shares{};
    std::array<fold_node, table::nodes> nodes{};
    std::array<channel_pair<N>, table::nodes> values{};
  };

  /// Where the line leaves the physical region, or else its middle.
  static double edge_of(const line_of_shares& line) {
    const auto inside = [&](double u) {
      const vertex_energies at = line.energies(straggling_rule::share_at(u));
      return at.q2 < 2 * line.whole_mass * (at.before - at.after);
    };
    const bool starts_inside = inside(0);
    if (starts_inside == inside(1)) return 0.5;
    piece around{0, 1};
    for (int halving = 0; halving < 40; ++halving)
      around = around.share(inside((around.low + around.high) / 2) == starts_inside ? 1 : 0, 2);
    return around.low;
  }

  static void add_to_ends(std::array<fold_node, 2>& ends, double s, double weight,
                          double helicity_weight) {
    for (std::size_t j = 0; j < 2; ++j) {
      ends[j].weight += (j == 0 ? 1 - s : s) * weight;
      ends[j].helicity_weight += (j == 0 ? 1 - s : s) * helicity_weight;
    }
  }

  void add(const fold_node& node, const channel_pair<N>& values) {
    nodes_.push_back(node);
    add_weighted(sums, node, values);
  }

  std::vector<fold_node> nodes_;
};

}  // namespace polrad::detail
