#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <polrad/events/detail/photon_columns.hpp>
#include <polrad/events/options.hpp>
#include <polrad/kinematics/four_momentum.hpp>

namespace polrad::detail {

/// Adds photons to leptons that a host has drawn.
///
/// Class and photon are tried together until one passes, so the events are exact whatever the
/// ceilings. Tries are numbered, and the first that passes counts: so an event does not depend on
/// those that share its batches.
class photon_draw {
 public:
  /// The unpolarized Born and observed cross section.
  using calculation = std::function<outcome<std::array<estimate, 2>>(const kinematics&)>;

  POLRAD_COLD photon_draw(const event_physics& physics, const calculation& calculate,
                          const beam& beams, const event_options& chosen)
      : options(chosen),
        beams_(physics.has_moving_nucleons() ? beams.on(physics.target) : beams),
        chart_(beams_, physics.has_moving_nucleons()),
        weight_([calculate](const kinematics& point) -> outcome<estimate> {
          const auto found = calculate(point);
          if (!found.ok()) return {found.status, found.message};
          return {status::ok, {}, ratio((*found.result)[1], (*found.result)[0])};
        }),
        weights_(chart_, weight_, physics.declared().breaks()),
        columns_(physics, chart_, chosen.soft_cut, [calculate](const kinematics& point) {
          const auto found = calculate(point);
          const bool usable = found.result && (*found.result)[1].value > 0;
          return usable ? std::optional((*found.result)[1].value) : std::nullopt;
        }) {}

  void radiate(std::span<const observed_lepton> leptons, outcome<radiated_event>* results) const {
    std::vector<pending> all;
    all.reserve(leptons.size());
    for (std::size_t k = 0; k < leptons.size(); ++k) {
      results[k] = guarded<radiated_event>([&]() -> outcome<radiated_event> {
        all.push_back(start(leptons[k], results[k]));
        return {status::ok, {}, radiated_event{}};
      });
    }
    std::vector<pending*> waiting;
    for (std::size_t first = 0; first < all.size(); first += batch::size)
      weigh(std::span(all).subspan(first, std::min(batch::size, all.size() - first)), waiting);
    while (!waiting.empty()) try_photons(waiting);
  }

  const event_physics& physics() const { return columns_.physics(); }

  const event_options options;

 private:
  /// An event on its way.
  struct pending {
    const observed_lepton* given;
    outcome<radiated_event>* result;
    kinematics point;
    invariants<double> p;
    lab_frame lab;
    double observed = 0;
    const ceiling_table* ceilings = nullptr;
    std::shared_ptr<const ceiling_table> own_ceilings{};

    /// The probability of no photon, and the next try.
    double unradiated = 0;
    std::uint32_t attempt = 0;
    bool done = false;

    radiated_event& made() const { return *result->result; }
  };

  pending start(const observed_lepton& given, outcome<radiated_event>& result) const {
    constexpr double mass = constants::nucleon_mass;
    const lepton& particle = beams_.particle();
    const kinematics point =
        point_of_vectors(particle, components_of(given.incoming), components_of(given.scattered),
                         components_of(given.target), mass, beams_.whole_mass());
    const auto on_shell = [](four_momentum k, double own) {
      k.e = std::sqrt(k.px * k.px + k.py * k.py + k.pz * k.pz + own * own);
      return k;
    };
    const invariants<double> p = invariants_of(point);
    lab_frame lab(on_shell(given.incoming, particle.mass), on_shell(given.target, mass), p.s, p.m2);
    lab.turn(on_shell(given.scattered, particle.mass), p);
    return {&given, &result, point, p, lab};
  }

  /// Finds the weights, and gives each event the form that it has without a photon.
  void weigh(std::span<pending> some, std::vector<pending*>& waiting) const {
    invariants<batch> p;
    for (std::size_t i = 0; i < batch::size; ++i)
      set_lane(p, i, some[std::min(i, some.size() - 1)].p);
    // The inelastic continuum, and a quasi-elastic peak of finite width.
    std::array<vertex_lanes, 2> born, corrected;
    for (std::size_t n = 0; const event_kind& kind : columns_.kinds) {
      if (kind.with_photon) continue;
      corrected[n] = physics().evaluate(kind, p, {}, {options.soft_cut, true, 1, &born[n]});
      ++n;
    }
    // Another beam is taken at the same x and y.
    const batch excess = p.v_elastic * (chart_.s() / p.s);
    const batch stretched = chart_.stretched_excess(excess);
    const batch q2 = chart_.stretched_q2(excess, p.q2 * (chart_.s() / p.s));
    const batch detuning = abs(p.s * (1 / chart_.s()) - 1);
    const batch tabulated = weights_(if_less(detuning, 3e-3, stretched, not_a_number()), q2);

    for (std::size_t i = 0; i < some.size(); ++i) {
      pending& one = some[i];
      const double sigma0 = born[0].density[i] + born[1].density[i];
      outcome<estimate> weight{
          .result =
              estimate{tabulated[i], tabulated[i] * (weight_table::accuracy + 2 * detuning[i])}};
      if (!is_finite(tabulated[i]) || !(sigma0 > 0)) weight = weight_(one.point);
      if (!weight.ok()) {
        *one.result = {weight.status, weight.message};
        continue;
      }
      one.observed = sigma0 * weight.result->value;
      one.unradiated = (corrected[0].density[i] + corrected[1].density[i]) / one.observed;
      if (detuning[i] < 0.03) one.ceilings = columns_.find(stretched[i], q2[i]);
      if (one.ceilings == nullptr) {
        one.own_ceilings =
            std::make_shared<const ceiling_table>(columns_.for_leptons({{one.p, one.observed}}));
        one.ceilings = one.own_ceilings.get();
      }

      random_stream random(options.seed, purpose::afterburner, one.given->number,
                           ~std::uint32_t{0});
      radiated_event& e = one.made();
      e.weight = weight.result->value;
      e.weight_error = weight.result->error;
      e.random_bits = random.long_bits();
      const bool on_peak =
          random.uniform() * one.unradiated * one.observed > corrected[0].density[i];
      e.hadrons = on_peak && corrected[1].density[i] > 0 ? hadron_state::knocked_out_nucleon
                                                         : hadron_state::continuum;
      one.lab.fill(corrected[e.hadrons == hadron_state::continuum ? 0 : 1], i, physics().rank, e);
      for (const vertex_lanes& each : born) {
        if (each.density[i] > 0)
          add(e.born_spin, each.density[i] / sigma0, one.lab.spin(each, i, physics().rank));
      }
      describe(one);
      waiting.push_back(&one);
    }
  }

  static void add(spin_weights& sum, double share, const spin_weights& term) {
    for (std::size_t k = 0; k < sum.vector.size(); ++k) sum.vector[k] += share * term.vector[k];
    for (std::size_t k = 0; k < sum.tensor.size(); ++k) sum.tensor[k] += share * term.tensor[k];
  }

  void describe(const pending& one) const {
    radiated_event& e = one.made();
    e.x = one.point.x();
    e.y = one.point.y();
    e.q2 = one.p.q2;
    e.incoming = one.given->incoming;
    e.scattered = one.given->scattered;
    e.target = one.given->target;
    e.z = physics().target.z;
    e.a = physics().target.a;
    e.mass = physics().target.mass;
  }

  struct attempt {
    pending* owner;
    const event_box* box;  ///< null for no photon, which always passes
    event_coordinates<double> at{};
    double level = 0;
    double sign = 1;
    std::size_t batch_number = 0;
    std::size_t lane = 0;
  };

  /// One round. If few events wait, each fills some lanes with its next tries.
  void try_photons(std::vector<pending*>& waiting) const {
    const std::size_t each = std::max<std::size_t>(1, batch::size / (2 * waiting.size()));
    std::vector<attempt> tries;
    tries.reserve(waiting.size() * each);
    for (pending* const one : waiting) {
      for (std::size_t k = 0; k < each && (k == 0 || tries.back().box != nullptr); ++k)
        tries.push_back(draw(*one));
    }
    std::vector<vertex_lanes> found;
    found.reserve(tries.size() / batch::size + 2);
    for (std::size_t kind = 0; kind < columns_.kinds.size(); ++kind) evaluate(kind, tries, found);

    for (const attempt& next : tries) {
      pending& one = *next.owner;
      if (std::exchange(one.done, true) || next.box == nullptr) continue;
      const vertex_lanes& lanes = found[next.batch_number];
      const double share = lanes.density[next.lane] / (one.observed * next.box->ceiling);
      one.done = share > next.level;
      if (!one.done) continue;
      radiated_event& e = one.made();
      e.channel = columns_.kinds[next.box->kind].channel();
      e.hadrons = columns_.kinds[next.box->kind].hadrons;
      e.weight *= std::max(share, 1.0);
      e.weight_error *= std::max(share, 1.0);
      e.above_ceiling = share > 1;
      one.lab.fill(lanes, next.lane, physics().rank, e);
      describe(one);
    }
    std::erase_if(waiting, [](const pending* one) { return one->done; });
  }

  attempt draw(pending& one) const {
    random_stream random(options.seed, purpose::afterburner, one.given->number, one.attempt++);
    const double total = one.ceilings->total();
    const double place = random.fine_uniform() * (one.unradiated + total);
    if (place >= total) return {&one, nullptr};
    attempt made{&one, &one.ceilings->boxes[one.ceilings->pick(place / total)]};
    for (const std::size_t axis :
         {event_axis::direction, event_axis::inelasticity, event_axis::azimuth})
      made.at[axis] = made.box->low[axis] + made.box->width[axis] * random.uniform();
    made.level = random.uniform();
    made.sign = (random.bits() & 1) != 0 ? 1 : -1;
    return made;
  }

  void evaluate(std::size_t kind, std::vector<attempt>& tries,
                std::vector<vertex_lanes>& found) const {
    invariants<batch> p;
    event_coordinates<batch> at;
    event_physics::request asked{options.soft_cut, true};
    std::size_t count = 0;
    const auto put = [&](const attempt& one) {
      set_lane(p, count, one.owner->p);
      for (std::size_t axis = 0; axis < at.size(); ++axis) at[axis][count] = one.at[axis];
      asked.sign[count] = one.sign;
      if (++count < batch::size) return;
      found.push_back(physics().evaluate(columns_.kinds[kind], p, at, asked));
      count = 0;
    };
    const attempt* last = nullptr;
    for (attempt& one : tries) {
      if (one.box == nullptr || one.box->kind != kind) continue;
      one.batch_number = found.size();
      one.lane = count;
      put(*(last = &one));
    }
    while (count > 0) put(*last);
  }

  beam beams_;
  lepton_chart chart_;
  weight_table::calculation weight_;
  weight_table weights_;
  photon_columns columns_;
};

}  // namespace polrad::detail
