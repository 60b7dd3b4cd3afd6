#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>
#include <optional>
#include <utility>
#include <vector>

#include <polrad/bins/detail/region_map.hpp>
#include <polrad/events/detail/beam_loss.hpp>
#include <polrad/events/options.hpp>
#include <polrad/events/target.hpp>

namespace polrad::detail {

inline void check_event_options(const event_options& chosen) {
  if (!(chosen.soft_cut >= 1e-6 && chosen.soft_cut <= 10))
    throw argument_error("the soft cut must lie between 1e-6 and 10 GeV2; not " +
                         text(chosen.soft_cut));
  if (!(chosen.precision >= 2e-5 && chosen.precision <= 0.1))
    throw argument_error("the precision must lie between 2e-5 and 0.1; not " +
                         text(chosen.precision));
}

/// Tries over a region, in numbered blocks. A block depends on nothing but the seed and its number.
class event_sampler {
 public:
  static constexpr std::size_t block_size = 2048;

  POLRAD_COLD event_sampler(std::vector<event_target> targets, const beam& beams,
                            const region& limits, const event_options& chosen)
      : options(chosen),
        targets_(std::move(targets)),
        beams_(beams),
        map_(beams, limits,
             targets_.empty() ? std::vector<double>()
                              : targets_[0].physics_.declared().breaks().w2) {
    check_event_options(chosen);
    if (targets_.empty()) throw argument_error("a generator needs a target");
    std::vector<event_box> boxes;
    for (const event_target& each : targets_) nucleons_ += each.nucleons_;
    for (const event_target& each : targets_) {
      check(each, limits);
      for (const event_kind& kind : each.physics_.kinds()) {
        for (const event_box& box : first_boxes(each, kind)) boxes.push_back(box);
        classes_.push_back({&each, kind});
      }
    }
    const auto density = [this](std::size_t kind, const event_coordinates<batch>& at) {
      return evaluate(classes_[kind], at, {options.soft_cut}).lanes.density;
    };
    const std::size_t most = boxes.size() + 4000 * classes_.size();
    table_.emplace(boxes, density, ceiling_table::effort{0.7, most, 1.1, 0, options.threads});
    if (!(table_->total() > 0))
      throw argument_error("the region is empty: the cross section is zero all over it");
    raise_ceilings();
  }

  event_sampler(const event_sampler&) = delete;
  event_sampler& operator=(const event_sampler&) = delete;

  /// Sums of the cross section that each try estimates, and of its square, by `event_channel`.
  using moments = std::array<std::array<double, 2>, 4>;

  moments estimate_block(std::uint64_t number) const {
    moments sums{};
    const std::vector<attempt> tries = draw(options.seed, purpose::cross_section, number);
    for_batches(tries, false, [&](const attempt& one, const tried& all, std::size_t i) {
      const event_box& box = table_->boxes[one.box];
      const double value = table_->total() * all.lanes.density[i] / box.ceiling;
      const event_channel channel =
          all.losses[i].is_soft ? event_channel::none : classes_[box.kind].kind.channel();
      sums[static_cast<std::size_t>(channel)][0] += value;
      sums[static_cast<std::size_t>(channel)][1] += value * value;
    });
    return sums;
  }

  /// The events in the order of their tries, and the place of each try in the block.
  struct block {
    std::vector<event> events;
    std::vector<std::size_t> places;
  };

  void fill_block(std::uint64_t number, block& into) const {
    const std::vector<attempt> tries = draw(options.seed, purpose::event, number);
    std::vector<event> made;
    made.reserve(block_size);
    std::vector<std::size_t> made_by(block_size, block_size);
    for_batches(tries, true, [&](const attempt& one, const tried& all, std::size_t i) {
      const event_box& box = table_->boxes[one.box];
      if (all.lanes.density[i] <= one.level * box.ceiling) return;
      const auto place = static_cast<std::size_t>(&one - tries.data());
      made_by[place] = made.size();
      event& e = made.emplace_back();
      e.weight = std::max(1.0, all.lanes.density[i] / box.ceiling);
      e.depth = one.at[event_axis::depth];
      complete(classes_[box.kind], all, i,
               {options.seed, purpose::event, number * block_size + place, 1}, e);
    });
    into.events.clear();
    into.places.clear();
    for (std::size_t place = 0; place < block_size; ++place) {
      if (made_by[place] == block_size) continue;
      into.events.push_back(made[made_by[place]]);
      into.places.push_back(place);
    }
  }

  const beam& beams() const { return beams_; }
  nucleus<spin::zero> first_nucleus() const {
    const nucleus<spin::half>& own = targets_.front().physics_.target;
    return {own.z, own.a, own.mass};
  }
  double ceiling() const { return table_->total(); }

  /// Those of the models' ranges, on a grid over the region, and of the material.
  std::vector<warning> warnings() const {
    std::vector<warning> all;
    for (const event_target& each : targets_) {
      std::vector<warning> own = each.material_.at(1, beam_loss::ahead).before.warnings();
      for (const piece& range : map_.pieces()) {
        for (const double across :
             {0.999 * range.low + 0.001 * range.high, 0.001 * range.low + 0.999 * range.high}) {
          for (const double along : {0.001, 0.999}) {
            const region_map::place<double> at = map_.at(across, along);
            each.physics_.declared().check_ranges(at.q2 / at.s_x, at.q2, at.excess + nucleon_mass2,
                                                  own);
          }
        }
      }
      add_new(all, own);
    }
    return all;
  }

  /// Of the spin weights.
  std::size_t rank() const { return targets_.front().physics_.rank; }

  const event_options options;

 private:
  struct event_class {
    const event_target* target;
    event_kind kind;
  };

  struct attempt {
    std::size_t box;
    event_coordinates<double> at;
    double level;  ///< from 0 to 1, against which it passes
    double sign;
  };

  struct tried {
    invariants<batch> seen;
    vertex_lanes lanes;
    std::array<beam_loss::sample, batch::size> losses{};  ///< in a material
  };

  void check(const event_target& target, const region& limits) const {
    const event_physics& physics = target.physics_;
    if (!target.material_.empty() &&
        (beams_.target_momentum() > 0 || beams_.particle().mass > 2 * constants::electron_mass))
      throw argument_error("a material needs electrons and a target at rest");
    const bool beyond_nucleon = beams_.whole_mass() > constants::nucleon_mass &&
                                limits.w.low <= constants::nucleon_mass && limits.x.high >= 1;
    if (beyond_nucleon &&
        (!physics.has_moving_nucleons() || physics.target.mass < beams_.whole_mass())) {
      throw argument_error(
          "the region holds an elastic peak, whose tail is unbounded: let W start "
          "above the nucleon's mass");
    }
  }

  std::vector<event_box> first_boxes(const event_target& target, const event_kind& kind) const {
    std::vector<event_box> boxes;
    for (const piece& whole : map_.pieces()) {
      std::vector<piece> strips;
      whole.append_to(strips, 1.5);
      for (const piece& each : strips)
        boxes.push_back({classes_.size(), {each.low}, {each.width()}});
    }
    divide(boxes, event_axis::along, 2);
    divide_for_photon(boxes, kind);
    if (target.material_.empty()) return boxes;
    divide(boxes, event_axis::loss, 8);
    divide(boxes, event_axis::depth, 1);
    return boxes;
  }

  tried evaluate(const event_class& which, const event_coordinates<batch>& at,
                 const event_physics::request& asked) const {
    const event_physics& physics = which.target->physics_;
    const region_map::place<batch> place = map_.at(at[event_axis::across], at[event_axis::along]);
    tried all{map_.invariants_at(place), {}};
    batch factor = place.jacobian * (which.target->nucleons_ / nucleons_);
    invariants<batch> vertex = all.seen;
    for (std::size_t i = 0; i < batch::size && !which.target->material_.empty(); ++i) {
      all.losses[i] =
          beam_loss(which.target->material_)
              .at(lane_of(all.seen, i), physics.mass_ratio(which.kind),
                  physics.threshold(which.kind), which.kind.narrow ? options.soft_cut : 0,
                  at[event_axis::depth][i], at[event_axis::loss][i]);
      set_lane(vertex, i, all.losses[i].vertex);
      factor[i] *= all.losses[i].factor;
    }
    all.lanes = physics.evaluate(which.kind, vertex, at, asked);
    all.lanes.density *= factor;
    return all;
  }

  std::vector<attempt> draw(std::uint64_t seed, purpose use, std::uint64_t number) const {
    std::vector<attempt> tries(block_size);
    for (std::size_t k = 0; k < block_size; ++k) {
      random_stream random(seed, use, number * block_size + k);
      attempt& one = tries[k];
      one.box = table_->pick(random.fine_uniform());
      const std::uint32_t bits = random.bits();
      one.level = ((bits >> 1) + 0.5) * 0x1p-31;
      one.sign = (bits & 1) != 0 ? 1 : -1;
      const event_box& box = table_->boxes[one.box];
      for (std::size_t axis = 0; axis < one.at.size(); ++axis)
        one.at[axis] = box.width[axis] > 0 ? box.low[axis] + box.width[axis] * random.uniform() : 0;
    }
    return tries;
  }

  /// Calls `use(try, batch, lane)` for each, class by class.
  void for_batches(const std::vector<attempt>& tries, bool with_spin,
                   function_ref<void(const attempt&, const tried&, std::size_t)> use) const {
    std::vector<std::vector<const attempt*>> by_class(classes_.size());
    for (const attempt& one : tries) by_class[table_->boxes[one.box].kind].push_back(&one);
    for (std::size_t kind = 0; kind < by_class.size(); ++kind) {
      const std::vector<const attempt*>& own = by_class[kind];
      for (std::size_t first = 0; first < own.size(); first += batch::size) {
        const std::size_t count = std::min(batch::size, own.size() - first);
        event_coordinates<batch> at;
        event_physics::request asked{options.soft_cut, with_spin};
        for (std::size_t i = 0; i < batch::size; ++i) {
          const attempt& one = *own[first + std::min(i, count - 1)];
          for (std::size_t axis = 0; axis < at.size(); ++axis) at[axis][i] = one.at[axis];
          asked.sign[i] = one.sign;
        }
        const tried all = evaluate(classes_[kind], at, asked);
        for (std::size_t i = 0; i < count; ++i) use(*own[first + i], all, i);
      }
    }
  }

  /// A trial run finds the low ceilings where they matter.
  void raise_ceilings() {
    std::vector<std::vector<std::pair<std::size_t, double>>> found(64);
    parallel_for(found.size(), options.threads, [&](std::size_t number) {
      for_batches(draw(0, purpose::ceiling, number), false,
                  [&](const attempt& one, const tried& all, std::size_t i) {
                    if (all.lanes.density[i] > table_->boxes[one.box].ceiling)
                      found[number].emplace_back(one.box, all.lanes.density[i]);
                  });
    });
    for (const auto& some : found) {
      for (const auto& [box, value] : some)
        table_->boxes[box].ceiling = std::max(table_->boxes[box].ceiling, 1.2 * value);
    }
    table_->add_up();
  }

  /// At a collider the lepton runs along −z, and else along +z.
  void complete(const event_class& which, const tried& all, std::size_t i, random_stream random,
                event& e) const {
    constexpr double mass = constants::nucleon_mass;
    const event_target& target = *which.target;
    const beam_loss::sample& loss = all.losses[i];
    const invariants<double> seen = lane_of(all.seen, i);
    const invariants<double>& vertex = target.material_.empty() ? seen : loss.vertex;
    const double energy = beams_.energy() * (1 - loss.share);
    const double momentum = std::sqrt(energy * energy - seen.m2);
    const double other = beams_.target_momentum();
    lab_frame lab({energy, 0, 0, other > 0 ? -momentum : momentum},
                  {std::sqrt(other * other + mass * mass), 0, 0, other}, vertex.s, seen.m2);
    lab.turn(2 * std::numbers::pi * random.uniform());

    e.channel = loss.is_soft ? event_channel::none : which.kind.channel();
    e.hadrons = which.kind.hadrons;
    e.x = seen.q2 / seen.s_x;
    e.y = seen.s_x / seen.s;
    e.q2 = seen.q2;
    e.scattered = lab.scattered(vertex);
    lab.fill(all.lanes, i, target.physics_.rank, e);
    if (loss.is_soft) put_on_peak(target.physics_.mass_ratio(which.kind), seen, e);
    const bool studied = &target == targets_.data();
    for (double& each : e.spin.vector) each *= loss.helicity * (studied ? 1 : target.polarization_);
    if (!studied) e.spin.tensor = {};
    e.z = target.physics_.target.z;
    e.a = target.physics_.target.a;
    e.mass = target.physics_.target.mass;
    e.beam_loss = beams_.energy() - e.incoming.e;
    e.vertex_z = target.material_.start() + e.depth * target.material_.length();
    e.random_bits = random.long_bits();
  }

  /// Gives the beam the energy at which the scattered lepton leaves the peak's mass and no photon.
  static void put_on_peak(double ratio, const invariants<double>& seen, event& e) {
    const four_momentum& k2 = e.scattered;
    const double mass = ratio * constants::nucleon_mass;
    double& energy = e.incoming.e;
    for (int step = 0; step < 3; ++step) {
      // The last term is the lepton's mass, at the energy so far.
      const double slowness = seen.m2 / (energy + e.incoming.pz);
      energy = (mass * k2.e - seen.m2 + k2.pz * slowness) / (mass - (k2.e - k2.pz));
      e.incoming.pz = std::sqrt(energy * energy - seen.m2);
    }
    e.v = 0;
    e.true_q2 = 2 * mass * (energy - k2.e);
    e.true_w2 = nucleon_mass2 + e.true_q2 * (1 / ratio - 1);
  }

  std::vector<event_target> targets_;
  beam beams_;
  region_map map_;
  double nucleons_ = 0;
  std::vector<event_class> classes_;
  std::optional<ceiling_table> table_;
};

}  // namespace polrad::detail
