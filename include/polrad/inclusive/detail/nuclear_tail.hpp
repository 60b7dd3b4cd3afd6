#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <polrad/inclusive/detail/inelastic_tail.hpp>
#include <polrad/inclusive/detail/kernel_moments.hpp>
#include <polrad/inclusive/detail/nuclear_continuum.hpp>
#include <polrad/inclusive/detail/resummation.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/kernels/detail/collinear.hpp>
#include <polrad/quadrature/adaptive.hpp>

namespace polrad::detail {

/// σ_F^in of eq. (13) for a `nuclear_continuum`, subtracted up to `nuclear_soft_limit`.
///
/// In the variables of the nucleus, a nucleon's peaks run across the lines of constant v, along
/// which `inelastic_tail` works. So here each direction of the photon has a variable of its own for
/// the fraction f = v/v_el, centred on the peak, and the lanes of a batch are the directions.
template <std::size_t Rank, std::size_t Lower>
class nuclear_tail {
  using rule_type = adaptive<>;
  using table = rule_table<rule_type>;
  using row = table::row;
  using panel = typename kernel_moments<Lower, rule_type>::panel;
  static constexpr std::size_t part_count = Lower + 1;

 public:
  /// `f` is the frame of the nucleus.
  nuclear_tail(const site<Rank>& at, const frame<double>& f, continuum_kind kind,
               const soft_photon_sum& photons)
      : f_(f),
        cut_(at.chosen.inelasticity_cut),
        exponentiate_(at.chosen.exponentiate),
        is_peak_(kind == continuum_kind::quasielastic),
        nucleon_excess_(at.f.v_elastic),
        struck_(invariants_of(at.point.for_mass(struck_mass(at)))),
        log_soft_limit_(std::log(nuclear_soft_limit(at))),
        continuum_(at.with, kind),
        at_born_(continuum_.at(spread(f))),
        resummed_(photons),
        directions_(f, 0, at.chosen.tolerance, true) {}

  resummed_tail<part_count> integrate(const line_rule& rule, const goal<part_count>& wanted) {
    cells_.clear();
    cells_.reserve(64);
    for_first_cells(rule.panels, [this](std::size_t p, const piece& range) {
      cells_.push_back(measure(p, range));
    });
    const auto split = [this](const cell& whole, std::size_t k) {
      if (!whole.direction_is_worse[k]) {
        return std::array{measure(whole.direction, whole.range.share(0, 2)),
                          measure(whole.direction, whole.range.share(1, 2))};
      }
      const std::size_t first = directions_.halve(whole.direction);
      return std::array{measure(first, whole.range), measure(first + 1, whole.range)};
    };
    return with_resummed(refine(cells_, wanted, rule.max_splits, split), cells_);
  }

  /// In place of `integrate`: the first mesh, without a look at the models.
  void lay_out() {
    for_first_cells(1, [this](std::size_t p, const piece& range) { cells_.push_back({p, range}); });
  }

  /// As in `inelastic_mesh`; the weights are those of a nucleon's ℑᵢ.
  template <node_visitor<Lower> Visit>
  hadron_terms<double, Lower> visit_nodes(bool finer, const Visit& visit) {
    hadron_terms<double, Lower> at_born{};
    for (const cell& each : cells_) {
      directions_.visit_parts(each.direction, each.range, finer,
                              [&](const panel& p, const piece& range) {
                                for (std::size_t b = 0; b < table::batches; ++b)
                                  visit_directions(p, b, range, at_born, visit);
                              });
    }
    return at_born;
  }

 private:
  struct cell {
    std::size_t direction;
    piece range;
    estimates<part_count> sums{};
    std::array<double, part_count> resummed{};
    std::array<bool, part_count> direction_is_worse{};
  };

  void for_first_cells(int panels, function_ref<void(std::size_t, const piece&)> add) {
    directions_.add_first_panels(panels);
    for (std::size_t p = 0, first_panels = directions_.size(); p < first_panels; ++p) {
      for (const piece& whole : first_pieces(directions_[p])) {
        for (int k = 0; k < panels; ++k) add(p, whole.share(k, panels));
      }
    }
  }

  /// From no photon to the hardest one, uniform in asinh[(W′² − M² − centre)/width].
  struct path {
    batch last;    ///< the greatest f that the cut lets pass
    batch length;  ///< of the range of the asinh
    batch rising, falling;

    /// f and d ln f/dξ at ξ from 0 to 1.
    std::array<batch, 2> at(double xi) const {
      const batch step = math::expm1(xi * length);
      const batch back = falling / (1 + step);
      const batch fraction = step * (rising + back);
      return {min(fraction, last), length * (rising * (1 + step) + back) / fraction};
    }
  };

  path path_of(const batch& t_elastic) const {
    const double recoil = 1 - constants::nucleon_mass / f_.mass;
    const batch reach = nucleon_excess_ + recoil * t_elastic;  // the nucleon's v at f = 1
    const batch last = if_less(cut_, reach, cut_ / reach, 1);
    const double above = std::abs(nucleon_excess_);
    const batch over_width = 1 / continuum_.width(batch(t_elastic * (above + recoil * f_.q2) /
                                                        (above + recoil * t_elastic)));
    const auto exp_asinh = [](const batch& u) {
      const batch sum = abs(u) + sqrt(1 + u * u);
      return if_less(u, 0, 1 / sum, sum);
    };
    const double start = nucleon_excess_ - continuum_.centre();
    const batch first = exp_asinh(start * over_width);
    batch length = log(exp_asinh((start - reach * last) * over_width) / first);
    length = if_less(abs(length), 1e-6, 1e-6, length);
    const batch step = math::expm1(length);
    const batch norm = last / (step * (first + 1 / (first * (1 + step))));
    return {last, length, norm * first, norm / first};
  }

  /// The resonances need shorter pieces than the quasi-elastic peak. Near x = 1 that peak runs
  /// along the whole path, and its form factors rise only where t falls at the very end.
  std::vector<piece> first_pieces(const panel& p) const {
    const path way = path_of(p.t_elastic[0]);
    std::vector<piece> pieces;
    piece{0, 1}.append_to(pieces, (is_peak_ ? 4 : 2.5) / math::largest(abs(way.length)));
    const auto t_at = [&](double xi) {
      return f_.q2 + (p.t_elastic[0][0] - f_.q2) * way.at(xi)[0][0];
    };
    while (is_peak_ && pieces.back().width() > 1e-6 &&
           t_at(1 - 0.02 * pieces.back().width()) > 1.5 * t_at(1)) {
      const double edge = pieces.back().high = 1 - pieces.back().width() / 6;
      pieces.push_back({edge, 1});
    }
    return pieces;
  }

  /// The kernels' Bernstein coefficients as weights of the directions in one batch.
  using kernel_weights = std::array<batch, kernel_size<Lower, 1>>;

  static kernel_weights weights_of(const panel& p, std::size_t b) {
    kernel_weights weights{};
    for (std::size_t c = 0; c < weights.size(); ++c) {
      for (std::size_t n = 0; n < table::terms; ++n)
        weights[c] += p.moment(c, n) * table::get().coefficient(n)[b];
    }
    return weights;
  }

  POLRAD_INLINE static std::array<batch, structure_count<Lower>> kernels_at(const kernel_weights& w,
                                                                            const batch& fraction) {
    const batch rest = 1 - fraction;
    std::array<batch, structure_count<Lower>> kernels;
    for (std::size_t i = 0; i < kernels.size(); ++i) {
      kernels[i] = w[first_power[i]];
      batch power = 1;
      for (std::size_t j = 1; j < powers_of_r[i]; ++j) {
        power *= fraction;
        kernels[i] = kernels[i] * rest + w[first_power[i] + j] * power;
      }
    }
    return kernels;
  }

  static std::array<batch, part_count> contracted(const kernel_weights& w, const batch& fraction,
                                                  const hadron_terms<batch, Lower>& hadron) {
    return contract<Lower>(kernels_at(w, fraction), hadron);
  }

  /// The rule's nodes along the paths of one batch of directions.
  struct path_nodes {
    std::array<batch, table::nodes> fraction, measure, x, t;
    batch hardest;  ///< the v of the struck mass at f = 1
    batch last;     ///< the greatest f that the cut lets pass
  };

  path_nodes nodes_of(const panel& p, std::size_t b, const piece& range) const {
    const path way = path_of(p.t_elastic[b]);
    path_nodes at;
    at.hardest = struck_.v_elastic + (1 - struck_.mass / f_.mass) * p.t_elastic[b];
    at.last = way.last;
    for (std::size_t j = 0; j < table::nodes; ++j) {
      const auto [f, jacobian] =
          way.at(range.low + range.width() * table::at(table::get().positions(), j));
      at.fraction[j] = f;
      at.measure[j] = factor_ * range.width() * jacobian;
      at.t[j] = f_.q2 * (1 - f) + p.t_elastic[b] * f;
      at.x[j] = f_.mass / constants::nucleon_mass * at.t[j] / (at.t[j] + f_.v_elastic * (1 - f));
    }
    return at;
  }

  template <node_visitor<Lower> Visit>
  void visit_directions(const panel& p, std::size_t b, const piece& range,
                        hadron_terms<double, Lower>& at_born, const Visit& visit) const {
    const kernel_weights weights = weights_of(p, b);
    const path_nodes at = nodes_of(p, b, range);
    batch soft = 0;
    for (std::size_t j = 0; j < table::nodes; ++j) {
      const batch weight =
          at.measure[j] *
          (exponentiate_ ? resummed_.weight(j, log(at.hardest * at.fraction[j]), range.low == 0)
                         : batch(table::at(table::get().weights(), j)));
      soft -= weight;
      const batch fall = weight * math::square<batch>(f_.q2 / at.t[j]);
      const std::array<batch, structure_count<Lower>> kernels = kernels_at(weights, at.fraction[j]);
      hadron_terms<batch, Lower> of_terms;
      for (std::size_t n = 0; n < of_terms.size(); ++n)
        of_terms[n] = continuum_.scale(n) * fall * kernels[terms[n].structure];
      visit(at.x[j], at.t[j], of_terms);
    }
    if (range.high == 1) {
      const batch log_end = log(at.hardest * at.last);
      soft -= factor_ * (exponentiate_ ? resummed_.photons().integral(log_end, log_soft_limit_)
                                       : log_soft_limit_ - log_end);
    }
    for (std::size_t n = 0; n < at_born.size(); ++n)
      at_born[n] +=
          continuum_.scale(n) * math::sum_of(soft * weights[first_power[terms[n].structure]]);
  }

  /// What a cell gathers of each part.
  struct profiles {
    std::array<row, part_count> along_path{};
    /// With the whole kernel at every direction, to see how well the directions resolve the models.
    std::array<row, part_count> by_direction{};
    std::array<batch, part_count> at_end{}, resummed{}, subtracted{};
  };

  void add_directions(profiles& sums, const panel& p, std::size_t b, const piece& range) const {
    const table& rule = table::get();
    const kernel_weights weights = weights_of(p, b);
    kernel_weights whole;
    for (std::size_t c = 0; c < whole.size(); ++c) whole[c] = p.moment(c, 0);
    std::array<batch, part_count> soft = contracted(weights, 0, at_born_);
    const std::array<batch, part_count> whole_soft = contracted(whole, 0, at_born_);

    const auto [fraction, measure, x, t, hardest, last] = nodes_of(p, b, range);
    std::array<hadron_terms<batch, Lower>, table::nodes> hadron;
    continuum_.fill({x, t}, hadron.data());

    for (std::size_t j = 0; j < table::nodes; ++j) {
      const batch fall = math::square<batch>(f_.q2 / t[j]);
      const std::array<batch, part_count> values = contracted(weights, fraction[j], hadron[j]);
      const std::array<batch, part_count> probes = contracted(whole, fraction[j], hadron[j]);
      const double plain = table::at(rule.weights(), j);
      const batch resummed = resummed_.weight(j, log(hardest * fraction[j]), range.low == 0);
      for (std::size_t k = 0; k < part_count; ++k) {
        const batch value = (values[k] * fall - soft[k]) * measure[j];
        sums.along_path[k][j / batch::size][j % batch::size] += math::sum_of(value);
        sums.resummed[k] += resummed * value;
        sums.by_direction[k][b] += plain * (probes[k] * fall - whole_soft[k]) * measure[j];
        sums.subtracted[k] += plain * abs(soft[k] * measure[j]);
      }
    }

    // The cells subtract up to the end of each path. The last one moves that to the soft limit.
    if (range.high < 1) return;
    const batch log_end = log(hardest * last);
    const batch lowest = factor_ * (log_end - log_soft_limit_);
    const batch resummed = -factor_ * resummed_.photons().integral(log_end, log_soft_limit_);
    for (std::size_t k = 0; k < part_count; ++k) {
      sums.at_end[k] += soft[k] * lowest;
      sums.resummed[k] += soft[k] * resummed;
      sums.by_direction[k][b] += whole_soft[k] * lowest;
    }
  }

  cell measure(std::size_t direction, const piece& range) const {
    const table& rule = table::get();
    const panel& p = directions_[direction];
    profiles sums;
    for (std::size_t b = 0; b < table::batches; ++b) add_directions(sums, p, b, range);

    // Under a collinear peak the kernel's moments do not fall, and every missing term counts.
    const std::size_t c = first_power[1];
    const double high = std::hypot(p.moment(c, table::terms - 1), p.moment(c, table::terms - 2));
    const double peaked = high < std::abs(p.moment(c, 0)) ? high / std::abs(p.moment(c, 0)) : 1;

    cell result{direction, range};
    for (std::size_t k = 0; k < part_count; ++k) {
      const double value =
          table::dot(rule.weights(), sums.along_path[k]) + math::sum_of(sums.at_end[k]);
      // Weak resonances can hide below the last coefficients, so their fall is trusted less.
      const series_tail along = rule.tail_of(sums.along_path[k]);
      const double path_error = is_peak_ ? along.next() : along.size() * std::sqrt(along.decay());
      const series_tail tail = rule.tail_of(sums.by_direction[k]);
      const double direction_error = (0.25 + peaked) * tail.size() * std::sqrt(tail.decay());
      result.sums[k] = {value, path_error + direction_error +
                                   directions_.error() * std::abs(value) +
                                   rounding(math::sum_of(sums.subtracted[k]))};
      result.resummed[k] = math::sum_of(sums.resummed[k]);
      result.direction_is_worse[k] = direction_error > path_error;
    }
    return result;
  }

  const frame<double>& f_;
  double factor_ = emission_factor(f_) / (f_.q2 * f_.q2);
  double cut_;
  bool exponentiate_;
  bool is_peak_;
  double nucleon_excess_;      // W² − M² of a nucleon
  invariants<double> struck_;  // the point for `struck_mass`
  double log_soft_limit_;
  nuclear_continuum<Rank, Lower> continuum_;
  hadron_terms<batch, Lower> at_born_;
  resummed_rule<rule_type> resummed_;
  kernel_moments<Lower, rule_type> directions_;
  std::vector<cell> cells_;
};

template <std::size_t Rank>
resummed_tail<Rank + 1> exact_nuclear(const site<Rank>& at, continuum_kind kind,
                                      const soft_photon_sum& photons,
                                      const goal<Rank + 1>& wanted) {
  const frame<double> f(at.point_for(at.with.elastic), at.with.axis);
  const auto tail = [&]<std::size_t N>(const goal<N>& allowed) {
    return nuclear_tail<Rank, N - 1>(at, f, kind, photons).integrate(at.with.rule, allowed);
  };
  if constexpr (Rank == 2) {
    if (kind == continuum_kind::inelastic && at.with.has_tensor_continuum) return tail(wanted);
  }
  return with_rank<nucleon_rank<Rank>>(wanted, tail);
}

}  // namespace polrad::detail
