#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <polrad/thick_target/detail/rough_line.hpp>

namespace polrad::detail {

/// A spectrometer's setting behind a material.
struct fold_setting {
  /// Collisions that take less than about this many GeV only shift the energies.
  static constexpr double least_collision = 0.003;

  fold_setting(const cell& target, double theta, double accuracy)
      : depths(target, theta, accuracy), losses(depths) {}

  depth_rule depths;
  straggling_rule losses;
  bool ionisation = false;

  double beam = 0;  ///< the two energies of which the radiation takes fractions
  double detected = 0;
  vertex_energies without_loss{};  ///< with the Coulomb field, if any
};

/// The cross section behind a material: that at the vertex, folded with both energy losses.
///
/// The outer variable is v, by which the losses lower W². It follows the resonances and peaks of
/// the channel, and the value at v = 0 is subtracted on the first piece. `loss_line` does the rest.
template <std::size_t N>
class material_fold {
  using table = rule_table<gauss<8>>;

 public:
  struct result {
    channel_pair<N> sums{};  ///< the first has the error of the fold itself
    std::vector<fold_node> nodes{};
  };

  /// `at_point` is `sigma` without any loss.
  material_fold(const fold_setting& setting, spectrum_shape shape, vertex_cross_section<N> sigma,
                const channel_pair<N>& at_point)
      : setting_(setting), shape_(std::move(shape)), sigma_(sigma), at_point_(at_point) {}

  /// How far the loss before, or that after, lowers W² − M² at most: to the elastic peak of a
  /// target of the mass `whole`.
  static std::array<double, 2> reach(const vertex_energies& at, double mass, double whole) {
    const double excess = 2 * whole * (at.before - at.after) - at.q2;
    return {excess * (2 * mass * at.before - at.q2) / (2 * whole * at.before - at.q2),
            excess * (2 * mass * at.after + at.q2) / (2 * whole * at.after + at.q2)};
  }

  result integrate(const goal<N>& wanted, int max_splits, bool with_nodes = false) {
    with_nodes_ = with_nodes;
    result folded;
    if (!(excess_ > shape_.lowest)) return folded;
    const std::vector<piece> pieces = first_pieces();
    for (std::size_t k = 0; k < N; ++k) per_unit_[k] = wanted.absolute[k] / pieces.back().high;

    std::vector<panel> panels;
    panels.reserve(pieces.size() + 16);
    for (const piece& each : pieces) panels.push_back(measure(each));
    // The lines seldom use all that they may, and the outer rule gets the rest.
    goal<N> outer{0.4 * wanted.relative};
    for (std::size_t k = 0; k < N; ++k) {
      double spent = 0;
      for (const panel& each : panels) spent += each.terms[0][k].error + each.terms[1][k].error;
      outer.absolute[k] =
          std::max(0.3 * wanted.absolute[k], 0.9 * wanted.absolute[k] - 1.2 * spent);
    }
    const estimates<N> total =
        refine(panels, outer, max_splits, [this](const panel& whole, std::size_t) {
          return std::array{measure(whole.range.share(0, 2)), measure(whole.range.share(1, 2))};
        });
    if (shape_.soft_exponent != nullptr) panels.push_back(peak_itself());

    double point_weight = kept_within(loss_at(pieces.front().high));
    for (const panel& each : panels) {
      point_weight -= each.subtracted;
      for (std::size_t c = 0; c < 2; ++c) folded.sums[c] = folded.sums[c] + each.terms[c];
      folded.nodes.insert(folded.nodes.end(), each.nodes.begin(), each.nodes.end());
    }
    for (std::size_t c = 0; c < 2; ++c)
      folded.sums[c] = folded.sums[c] + point_weight * at_point_[c];
    if (with_nodes) folded.nodes.push_back({point_, point_weight, point_weight});
    for (std::size_t k = 0; k < N; ++k) {
      folded.sums[0][k].error +=
          total[k].error + setting_.depths.error * std::abs(loss_line<N>::total(folded.sums, k));
    }
    return folded;
  }

 private:
  struct panel {
    piece range{};
    estimates<N> sums{};  ///< of both channels, with the error of the outer rule alone
    channel_pair<N> terms{};
    double subtracted = 0;  ///< the weight of `at_point` that is not in `terms`
    std::vector<fold_node> nodes{};
  };

  double variable(double excess) const {
    return start_ - std::asinh((excess - shape_.centre) / shape_.width);
  }
  double loss_at(double xi) const {
    return 2 * shape_.width * std::cosh(start_ - xi / 2) * std::sinh(xi / 2);
  }

  /// The tag marks the piece on which the value without loss is subtracted.
  std::vector<piece> first_pieces() const {
    std::vector<double> edges{variable(shape_.lowest)};
    std::vector<double> breaks{cliff_};
    for (const double excess : shape_.breaks) breaks.push_back(variable(excess));
    for (const double xi : breaks) {
      if (xi > 0.02 * std::min(edges[0], 1.0) && xi < edges[0] - 1e-6) edges.push_back(xi);
    }
    std::sort(edges.begin(), edges.end());
    std::vector<piece> pieces;
    double low = 0;
    for (const double high : edges) {
      piece{low, high}.append_to(pieces, shape_.soft_exponent != nullptr && low > 0 ? 12 : 2.5);
      low = high;
    }
    pieces.front().tag = 1;
    return pieces;
  }

  /// The fractions of `beam` and of `detected` that the two paths take, over their shares of v.
  std::array<double, 2> fractions(double v, double share) const {
    const double before = share > 0 ? std::min(v / per_before_, 0.999 / share) : v / per_before_;
    const double after = v / (per_after_ - point_.q2 * share * before);
    return {before * point_.before / setting_.beam, after * point_.after / setting_.detected};
  }

  vertex_energies energies(double v, double share) const {
    const std::array<double, 2> lost = fractions(v, share);
    const double before = point_.before - share * lost[0] * setting_.beam;
    const double after = point_.after + (1 - share) * lost[1] * setting_.detected;
    return {before, after, point_.q2 * (before / point_.before) * (after / point_.after)};
  }

  straggling_rule::soft_limit soft(double v) const {
    const std::array<double, 2> lost = fractions(v, 0);
    return setting_.losses.soft(lost[0], lost[1]);
  }

  /// For the paths after and before the vertex: Landau's ξ, and the energy that makes up a loss v.
  std::array<std::array<double, 2>, 2> collisions(double v) const {
    const vertex_paths& mean = setting_.depths.mean;
    return {{{mean.after.landau_width(), v * point_.after / per_after_},
             {mean.before.landau_width(), v * point_.before / per_before_}}};
  }

  /// The weight of the point itself if it stands for all losses up to v.
  double kept_within(double v) const {
    double collided = 0;
    for (const auto& [xi, energy] : collisions(v))
      collided +=
          xi / fold_setting::least_collision * std::atan(fold_setting::least_collision / energy);
    return soft(v).probability * (1 - (setting_.ionisation ? collided : 0));
  }

  /// Adds one loss with the weight `measure` per unit of ln v. Returns the parts for a unit weight.
  std::array<double, N> add_line(panel& to, double v, double measure, vertex_cross_section<N> sigma,
                                 const std::array<double, N>& allowed) const {
    straggling_rule::weights plain, with_helicity;
    const straggling_rule::soft_limit limit = soft(v);
    double subtracted = limit.density;
    for (std::size_t i = 0; i < plain.size(); ++i) {
      const double share = straggling_rule::shares()[i];
      const std::array<double, 2> lost = fractions(v, share);
      plain[i] = setting_.losses.weight(i, lost[0], lost[1] / (1 + (1 - share) * lost[1]));
      with_helicity[i] =
          N > 1 ? plain[i] * setting_.depths.mean.before.kept_helicity(share * lost[0]) : 0;
    }
    for (std::size_t side = 0; setting_.ionisation && side < 2; ++side) {
      const auto [xi, energy] = collisions(v)[side];
      const double weight = limit.probability * xi * energy /
                            (energy * energy + math::square(fold_setting::least_collision));
      plain[side * (plain.size() - 1)] += weight;
      with_helicity[side * (plain.size() - 1)] += weight;
      subtracted += weight;
    }
    if (to.range.tag == 0) subtracted = 0;
    to.subtracted += measure * subtracted;

    const auto add = [&](const auto& line) {
      for (std::size_t c = 0; c < 2; ++c) to.terms[c] = to.terms[c] + measure * line.sums[c];
      for (const fold_node& each : with_nodes_ ? line.nodes() : std::span<const fold_node>())
        to.nodes.push_back({each.at, measure * each.weight, measure * each.helicity_weight});
      std::array<double, N> values;
      for (std::size_t k = 0; k < N; ++k) {
        to.terms[0][k].error += std::abs(measure) * line.error[k];
        values[k] =
            loss_line<N>::total(line.sums, k) - subtracted * loss_line<N>::total(at_point_, k);
      }
      return values;
    };
    const auto at_share = [&](double share) { return energies(v, share); };
    if (!(cut_lines_count_ && v > loss_at(cliff_))) {
      const loss_line<N> smooth(plain, with_helicity, at_share, sigma, allowed, shape_.ripple);
      if (!smooth.rough) return add(smooth);
    }
    const auto density = [&](double share) {
      const std::array<double, 2> lost = fractions(v, share);
      const double both =
          setting_.losses.density(share, lost[0], lost[1] / (1 + (1 - share) * lost[1]));
      return std::array{both, both * setting_.depths.mean.before.kept_helicity(share * lost[0])};
    };
    return add(rough_line<N>(plain, with_helicity, {at_share, density, shape_.whole_mass}, sigma,
                             allowed));
  }

  panel measure(const piece& range) {
    const table& rule = table::get();
    // From v = 0 on, the integrand is vᵃ times a smooth function.
    const vertex_paths& mean = setting_.depths.mean;
    const double power = range.low == 0 ? mean.before.strength() + mean.after.strength() : 0;
    const table::row weights = range.low == 0 ? rule.weights_for_power(power) : rule.weights();

    panel made{range};
    std::array<table::row, N> smooth{};
    for (std::size_t j = 0; j < table::nodes; ++j) {
      const double position = table::at(rule.positions(), j);
      const double xi = range.low + range.width() * position;
      const double v = loss_at(xi);
      const double per_xi = shape_.width * std::cosh(start_ - xi) / v;
      std::array<double, N> allowed;
      for (std::size_t k = 0; k < N; ++k) allowed[k] = per_unit_[k] / per_xi;
      const double factor = range.width() * per_xi * std::pow(position, -power);
      const std::array<double, N> values =
          add_line(made, v, factor * table::at(weights, j), sigma_, allowed);
      for (std::size_t k = 0; k < N; ++k)
        smooth[k][j / batch::size][j % batch::size] = factor * values[k];
    }
    for (std::size_t k = 0; k < N; ++k)
      made.sums[k] = {table::dot(weights, smooth[k]), table::error_from(rule.tail_of(smooth[k]))};
    if (range.high == cliff_) cut_lines_count_ = false;
    for (std::size_t k = 0; k < N; ++k) {
      if (range.high == cliff_) {
        above_cliff_[k] = table::at(smooth[k], table::nodes - 1) / range.width();
        cut_lines_count_ = cut_lines_count_ || std::abs(above_cliff_[k]) > 0.3 * per_unit_[k];
      }
      // The drop may lie before the first node.
      if (range.low == cliff_) {
        made.sums[k].error += table::at(rule.positions(), 0) *
                              std::abs(above_cliff_[k] * range.width() - table::at(smooth[k], 0));
      }
    }
    return made;
  }

  /// What is left of a tail within `lowest` of its peak: ∫ excess^(β − 1) d excess.
  panel peak_itself() const {
    const double v = excess_ - shape_.lowest;
    const auto integrated = [this](const vertex_energies& at, std::array<double, N> allowed) {
      const double excess = 2 * shape_.mass * (at.before - at.after) - at.q2;
      const double factor = excess / shape_.soft_exponent(at.q2);
      for (double& each : allowed) each /= factor;
      return channel_pair<N>{factor * sigma_(at, allowed)[0]};
    };
    std::array<double, N> allowed;
    for (std::size_t k = 0; k < N; ++k) allowed[k] = per_unit_[k] * v;
    panel made;
    add_line(made, v, 1 / v, integrated, allowed);
    for (std::size_t k = 0; k < N; ++k)
      made.terms[0][k].error += shape_.lowest / excess_ * std::abs(made.terms[0][k].value);
    return made;
  }

  const fold_setting& setting_;
  spectrum_shape shape_;
  vertex_cross_section<N> sigma_;
  channel_pair<N> at_point_;

  const vertex_energies& point_ = setting_.without_loss;
  double excess_ = 2 * shape_.mass * (point_.before - point_.after) - point_.q2;
  double per_before_ = 2 * shape_.mass * point_.before - point_.q2;  // S − Q²
  double per_after_ = 2 * shape_.mass * point_.after + point_.q2;    // X + Q²
  double start_ = std::asinh((excess_ - shape_.centre) / shape_.width);
  double cliff_ = shape_.cliff ? variable(*shape_.cliff) : -1;
  std::array<double, N> above_cliff_{};  // the integrand at the last node before it
  // Beyond the cliff a line has one end outside, and the ends tell nothing of its middle.
  bool cut_lines_count_ = shape_.cliff.has_value();

  std::array<double, N> per_unit_{};  // the error that the lines may have, per unit of the variable
  bool with_nodes_ = false;
};

}  // namespace polrad::detail
