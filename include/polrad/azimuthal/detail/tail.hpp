/// The integral over the photon.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>
#include <vector>

#include <polrad/azimuthal/detail/cones.hpp>
#include <polrad/azimuthal/detail/problem.hpp>

namespace polrad::detail::tmd {

/// The eight parts, and what the unpolarized one takes from outside the model's ranges.
inline constexpr std::size_t tail_size = 9;
using tail_sums = estimates<tail_size>;

/// σ_F of the continuum, or the exclusive tail.
class tail {
 public:
  /// `born` gives the soft term, which is subtracted; it is null for the exclusive tail.
  /// `sharpness` is as in `photon_cones`.
  tail(const problem& task, const source& model, const event& e, const std::array<double, 8>* born,
       double sharpness)
      : task_(task),
        model_(model),
        e_(e),
        born_(born),
        cones_(e, sharpness),
        soft_boundary_(task.soft_boundary(e)),
        watches_range_(model.has_limits()) {
    for (std::size_t b = 0; b < task.rule.positions.size(); ++b) {
      for (std::size_t i = 0; i < batch::size; ++i) {
        radial_node node{task.rule.positions[b][i], task.rule.weights[b][i]};
        for (std::size_t n = 0; n < 4; ++n) node.tail[n] = task.rule.tail[n][b][i];
        if (node.weight != 0) radial_.push_back(node);
      }
    }
    if (born == nullptr) radial_ = {{1, 1}};
    const int panels = task.rule.panels;
    const int energies = born != nullptr ? panels * cones_.energy_pieces() : 1;
    for (const auto& [ring, steps] : cones_.rings()) {
      for (int k = 0; k < panels * energies; ++k) {
        cells_.push_back(
            made({ring.share(k / energies, panels), piece{0, 1}.share(k % energies, energies),
                  static_cast<std::size_t>(steps * std::min(panels, 15)) | 1U}));
      }
    }
  }

  /// The error of each part may be `tolerance` times (`scale` + |the unpolarized part|).
  tail_sums integrate(double tolerance, double scale) {
    tail_sums sums{};
    for (const cell& each : cells_) sums = sums + each.sums;
    for (int pass = 0; pass < 4; ++pass) {
      goal<tail_size> wanted;
      wanted.absolute.fill(0.95 * tolerance * (scale + std::abs(sums[0].value)));
      wanted.absolute.back() = std::numeric_limits<double>::max();
      const std::size_t before = cells_.size();
      const int left = task_.rule.max_splits - splits_;
      sums = refine(cells_, wanted, left,
                    [this](const cell& whole, std::size_t k) { return halves_of(whole, k); });
      splits_ += static_cast<int>(cells_.size() - before);
      if (cells_.size() == before) break;
    }
    return sums;
  }

 private:
  struct radial_node {
    double position, weight;
    std::array<double, 4> tail{};
  };

  /// A ring of a cone, a range of the photon's energy as a share of its variable,
  /// and an odd number of equal steps in the azimuth.
  struct cell {
    piece ring;
    piece energies;
    std::size_t steps;
    tail_sums sums{};
    std::array<std::array<double, 3>, tail_size> errors{};  ///< in the order of the three members
  };

  /// What the model's values at a vertex are combined with.
  struct node_weights {
    lepton_numbers numbers;
    batch hard;
    batch soft;  ///< the factor of the Born term
  };

  /// More steps in the azimuth come with a halved ring, since they are needed in a part of it.
  std::array<cell, 2> halves_of(const cell& whole, std::size_t part) {
    constexpr std::size_t most_steps = 250;
    const auto [ring, energies, azimuth] = whole.errors[part];
    std::array<cell, 2> halves{whole, whole};
    const bool by_energy = energies > std::max(ring, whole.steps < most_steps ? azimuth : 0);
    for (int k = 0; k < 2; ++k) {
      cell& half = halves[static_cast<std::size_t>(k)];
      (by_energy ? half.energies : half.ring) =
          (by_energy ? whole.energies : whole.ring).share(k, 2);
      if (azimuth > 0.3 * std::max(ring, energies) && whole.steps < most_steps)
        half.steps = (whole.steps * 3 / 2 + 1) | 1U;
      half = made(half);
    }
    return halves;
  }

  /// Appends the vertices of one direction, with the measure `size`.
  POLRAD_INLINE void add_ray(const photon_ray& ray, const batch& size, const piece& energies,
                             std::size_t first) {
    const propagator_pair pair(e_, ray.z[0], ray.z[1]);
    const auto add = [&](std::size_t k, const batch& r, const batch& measure, const batch& soft) {
      const vertex& v = vertices_[k] = vertex(e_, r, ray.direction, ray.tau, ray.z[0], ray.z[1]);
      weights_[k] = {{pair.times_r2(e_, r, ray.tau, v.t), v},
                     e_.factor * size * measure,
                     4 * size * pair.eikonal() * soft};
    };
    const double cut = task_.chosen.inelasticity_cut;
    if (born_ == nullptr) {
      const double gap = e_.missing_mass2 - task_.rest.single2;
      const batch r = gap / ray.loss;
      add(first, r, if_less(cut, r * (1 + ray.tau), 0, task_.exclusive_share / gap), 0);
      return;
    }

    // The variable is ln(1 + κw) with w = R/(S_x − R). Beyond w = 1/κ the photon has changed x,
    // or has moved the hadron by a typical pT.
    const double s_x = 2 * e_.mass * e_.nu;
    batch end = (e_.missing_mass2 - task_.threshold()) / ray.loss;
    batch beyond = 0;  // moves the end of the subtraction to the soft boundary
    if (cut != no_cut || task_.soft_share != 1) {
      if (cut != no_cut) end = min(end, cut / (1 + ray.tau));
      beyond = log(soft_boundary_ / (ray.loss * end));
    }
    const batch kappa = sqrt(1 + math::square(1 + ray.tau * (1 / e_.x)) +
                             2 * e_.energy * e_.energy *
                                 (math::square(ray.direction[0]) + math::square(ray.direction[1])));
    const batch length = math::log1p(kappa * end / (s_x - end));
    for (std::size_t j = 0; j < radial_.size(); ++j) {
      const double place = std::max(energies.low + energies.width() * radial_[j].position, 1e-8);
      const batch scaled = math::expm1(length * place);  // κw
      const batch over = 1 / (scaled * (kappa + scaled));
      const batch measure = length * kappa * (1 + scaled) * over;  // dR/R
      add(first + j, s_x * scaled * scaled * over, measure, measure + beyond);
    }
  }

  /// The integrand at one vertex, times its share of the measure.
  POLRAD_INLINE std::array<batch, tail_size> integrand(std::size_t k) const {
    const node_weights& w = weights_[k];
    const std::array<batch, 8> sigma = contract(e_, vertices_[k], w.numbers, functions_[k]);
    const batch hard = w.hard * model_weights_[k];
    std::array<batch, tail_size> all;
    for (std::size_t n = 0; n < 8; ++n)
      all[n] = hard * sigma[n] + w.soft * (born_ != nullptr ? (*born_)[n] : 0.0);
    all[8] = watches_range_ ? hard * sigma[0] * model_.outside(e_, vertices_[k]) : 0;
    return all;
  }

  using row = std::array<batch, tail_size>;

  /// The integrand summed over two of the three variables. The third's series tells its error.
  struct projections {
    std::array<std::array<batch, 5>, tail_size> ring{};  ///< the tail, then the integral
    std::array<row, 4> energies{};
    std::array<row, 4> azimuth{};
  };

  cell made(cell into) {
    const std::size_t cone = into.ring.tag;
    const double epsilon = cones_.epsilon(cone);
    const std::size_t together = model_.wants_arrays ? into.steps : 1;
    const std::size_t count = together * radial_.size();
    if (vertices_.size() < count) {
      vertices_.resize(count);
      weights_.resize(count);
      functions_.resize(count);
      model_weights_.resize(count);
    }
    const std::vector<std::array<double, 2>>& turns = turns_of(into.steps);
    const double size = constants::alpha / (8 * std::numbers::pi * e_.mass * e_.mass) *
                        into.ring.width() * into.energies.width() / static_cast<double>(into.steps);

    projections sums;
    for (std::size_t b = 0; b < task_.rule.positions.size(); ++b) {
      const batch u = into.ring.low + into.ring.width() * task_.rule.positions[b];
      const batch versine = epsilon * math::expm1(u - std::log(epsilon));
      const batch sine = sqrt(max(versine * (2 - versine), batch(0)));
      for (std::size_t step = 0; step < into.steps; step += together) {
        for (std::size_t k = 0; k < together; ++k) {
          const photon_ray ray = cones_.ray(cone, versine, sine, turns[step + k]);
          add_ray(ray, size * (versine + epsilon) * ray.share, into.energies, k * radial_.size());
        }
        model_.fill(e_, {vertices_.data(), count}, functions_.data(), model_weights_.data());
        for (std::size_t k = 0; k < together; ++k)
          project(k * radial_.size(), b, step + k, turns, sums);
      }
    }
    set_sums(sums, into);
    return into;
  }

  /// Adds the vertices of one direction, from `first` on.
  POLRAD_INLINE void project(std::size_t first, std::size_t b, std::size_t step,
                             const std::vector<std::array<double, 2>>& turns,
                             projections& sums) const {
    const batch& weight = task_.rule.weights[b];
    row along{};
    for (std::size_t j = 0; j < radial_.size(); ++j) {
      const row f = integrand(first + j);
      for (std::size_t n = 0; n < tail_size; ++n) along[n] += radial_[j].weight * f[n];
      for (std::size_t c = 0; c < 4; ++c) {
        const batch factor = radial_[j].tail[c] * weight;
        for (std::size_t n = 0; n < 8; ++n) sums.energies[c][n] += factor * f[n];
      }
    }
    if (!math::all_finite(along[0] + along[1] + along[4] + along[5])) {
      for (std::size_t k = first; k < first + radial_.size(); ++k)
        check_values(model_, e_, vertices_[k], functions_[k]);
      throw model_error("the cross section is not finite");
    }
    // The two highest harmonics that the steps resolve.
    const std::size_t top = turns.size() / 2;
    const std::array<double, 2>& lower = turns[step * (top - 1) % turns.size()];
    const std::array<double, 2>& upper = turns[step * top % turns.size()];
    const std::array<double, 4> wave{lower[0], lower[1], upper[0], upper[1]};
    for (std::size_t n = 0; n < tail_size; ++n) {
      const batch weighted = weight * along[n];
      sums.ring[n][4] += weighted;
      for (std::size_t c = 0; c < 4; ++c) {
        sums.ring[n][c] += task_.rule.tail[c][b] * along[n];
        sums.azimuth[c][n] += wave[c] * weighted;
      }
    }
  }

  void set_sums(const projections& sums, cell& into) const {
    for (std::size_t n = 0; n < tail_size; ++n) {
      std::array<series_tail, 3> tails;
      for (std::size_t c = 0; c < 4; ++c) {
        tails[0].c[c] = math::sum_of(sums.ring[n][c]);
        tails[1].c[c] = math::sum_of(sums.energies[c][n]);
        tails[2].c[c] = 2 * math::sum_of(sums.azimuth[c][n]);
      }
      into.errors[n] = {task_.rule.error_from(tails[0]), task_.rule.error_from(tails[1]),
                        tails[2].next()};
      const double value = math::sum_of(sums.ring[n][4]);
      into.sums[n] = {value,
                      into.errors[n][0] + into.errors[n][1] + into.errors[n][2] + rounding(value)};
    }
  }

  /// The cosine and sine of each step.
  const std::vector<std::array<double, 2>>& turns_of(std::size_t steps) {
    if (turns_.size() <= steps / 2) turns_.resize(steps / 2 + 1);
    std::vector<std::array<double, 2>>& all = turns_[steps / 2];
    for (std::size_t k = all.size(); k < steps; ++k) {
      const double angle =
          2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(steps);
      all.push_back({std::cos(angle), std::sin(angle)});
    }
    return all;
  }

  const problem& task_;
  const source& model_;
  const event& e_;
  const std::array<double, 8>* born_;
  photon_cones cones_;
  double soft_boundary_;
  bool watches_range_;
  std::vector<radial_node> radial_;
  std::vector<cell> cells_;
  int splits_ = 0;
  std::vector<std::vector<std::array<double, 2>>> turns_;
  std::vector<vertex> vertices_;
  std::vector<node_weights> weights_;
  std::vector<function_batch> functions_;
  std::vector<batch> model_weights_;
};

}  // namespace polrad::detail::tmd
