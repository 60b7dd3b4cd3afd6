#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include <polrad/events/detail/ceiling_table.hpp>
#include <polrad/events/detail/photon_maps.hpp>
#include <polrad/events/detail/vertex.hpp>
#include <polrad/events/event.hpp>
#include <polrad/inclusive/calculator.hpp>
#include <polrad/inclusive/detail/nuclear_continuum.hpp>

namespace polrad::detail {

/// A class of events. A narrow peak always has a photon.
struct event_kind {
  hadron_state hadrons;
  bool narrow;
  bool with_photon;

  event_channel channel() const {
    return !with_photon                            ? event_channel::none
           : hadrons == hadron_state::continuum    ? event_channel::inelastic
           : hadrons == hadron_state::whole_target ? event_channel::elastic
                                                   : event_channel::quasielastic;
  }
};

/// The five-fold cross section of each class, for one nucleus. With exponentiation the classes add
/// up to the calculator's `observed` with `resum`, and without to that at the first order.
class event_physics {
  static constexpr double mass = constants::nucleon_mass;
  using hadron = hadron_terms<batch, 2>;

 public:
  /// Throws `argument_error` for a method or an order that has no events.
  template <inclusive_calculator Calculator>
  POLRAD_COLD explicit event_physics(const Calculator& calculator)
      : rank(Calculator::parts_type::size() - 1),
        target(nucleon_content(calculator.target())),
        vacuum_(
            [set = calculator.models()](const batch& q2) { return at_q2<slot::vacuum>(set, q2); }) {
    const auto& given = *calculator_access::problem_of(calculator);
    if (!given.scheme.is_exact_first_order())
      throw argument_error("events have the exact method at the first order, and no other");
    given.vacuum(1);  // It throws if the set lacks that model, and so does the next.
    if (!given.continuum.fill) given.continuum_at(0.5, 1);
    const auto wide = [](const auto& function) {
      return [function](const auto&... arguments) {
        const auto own = function(arguments...);
        hadron_terms<batch, 2> all{};
        std::copy(own.begin(), own.end(), all.begin());
        return all;
      };
    };
    auto with = std::make_shared<problem<2>>(problem<2>{given.axis, given.chosen, given.rule, {}});
    with->continuum = given.continuum;
    with->declared = given.declared;
    with->elastic = {given.elastic.mass, given.elastic.weight, wide(given.elastic.terms), {}};
    if (given.broad && !given.chosen.only_inelastic) {
      with->broad.emplace().terms = [all = wide(given.broad->terms)](const batch& nu,
                                                                     const batch& t) {
        const hadron own = all(nu, t);
        return hadron_terms<batch, 1>{own[0], own[1], own[2], own[3]};
      };
    } else if (given.quasielastic && !given.chosen.only_inelastic) {
      nucleons_ = {mass, given.quasielastic->weight, wide(given.quasielastic->terms), {}};
    }
    with_ = std::move(with);
  }

  const inclusive_settings& chosen() const { return with_->chosen; }
  const declarations& declared() const { return with_->declared; }

  /// Whether a Born term lies below the pion threshold of a free nucleon.
  bool has_moving_nucleons() const { return with_->declared.has_fermi_motion() || with_->broad; }

  std::vector<event_kind> kinds() const {
    using enum hadron_state;
    std::vector<event_kind> all{{continuum, false, false}, {continuum, false, true}};
    if (with_->broad)
      all.insert(all.end(),
                 {{knocked_out_nucleon, false, false}, {knocked_out_nucleon, false, true}});
    if (nucleons_.terms) all.push_back({knocked_out_nucleon, true, true});
    if (!chosen().only_inelastic) all.push_back({whole_target, true, true});
    return all;
  }

  /// The mass of what recoils at the end of a class's spectrum, in units of the nucleon's.
  double mass_ratio(const event_kind& kind) const {
    const bool whole =
        kind.narrow ? kind.hadrons == hadron_state::whole_target
                    : kind.hadrons != hadron_state::continuum || with_->declared.has_fermi_motion();
    return whole ? with_->elastic.mass / mass : 1;
  }

  /// The least W² − M² at which the class is open, in the variables of that mass.
  double threshold(const event_kind& kind) const {
    return kind.narrow || mass_ratio(kind) > 1 ? 0 : constants::pion_threshold - mass * mass;
  }

  /// How much of a try is wanted.
  struct request {
    double soft_cut;
    bool with_spin = false;
    batch sign = 1;                ///< of the photon's azimuth
    vertex_lanes* born = nullptr;  ///< gets the Born term of a class without a photon
  };

  /// Throws for a negative cross section.
  vertex_lanes evaluate(const event_kind& kind, invariants<batch> p,
                        const event_coordinates<batch>& at, const request& asked) const {
    const batch excess = p.v_elastic + (mass_ratio(kind) - 1) * p.s_x;
    const batch open = keep_open(p, min(excess - threshold(kind), cut_at(p)));
    vertex_lanes found;
    if (math::largest(open) == 0) return found;
    if (kind.narrow) {
      peak(kind, p, at, asked, found);
    } else {
      kind.with_photon ? radiated(kind, p, at, asked, found) : unradiated(kind, p, asked, found);
    }
    found.density *= open;
    if (asked.born != nullptr) asked.born->density *= open;
    if (!(math::smallest(found.density) >= 0 && math::all_finite(found.density)))
      refuse(kind, p, found);
    return found;
  }

  std::size_t rank;
  nucleus<spin::half> target;  ///< whatever its spin

 private:
  batch cut_at(const invariants<batch>& p) const {
    const batch cut = std::min(chosen().inelasticity_cut, 1e100);
    if (chosen().true_w_min == 0) return cut;
    return min(cut, p.v_elastic + (mass * mass - math::square(chosen().true_w_min)));
  }

  /// The point for the mass that defines v, as in `struck_mass`, and the soft cut there.
  struct soft_boundary {
    invariants<batch> struck;
    batch v;
  };

  soft_boundary boundary_of(const event_kind& kind, const invariants<batch>& p, double cut) const {
    soft_boundary found{p, p.v_elastic - (constants::pion_threshold - mass * mass)};
    if (mass_ratio(kind) > 1) {
      const batch x = p.q2 / p.s_x;
      const batch ratio = sqrt(sqrt(sqrt(sqrt(1 + math::power<16>(x)))));
      found.struck = heavier(p, min(max(ratio, 1.001 * x), mass_ratio(kind)));
      // No direction may end before the cut.
      found.v = min(max(found.v, 0.3 * sqrt(p.q2)), 300 * found.struck.v_elastic);
      if (!chosen().exponentiate) found.v = found.struck.v_elastic;
    }
    // The cross section is taken as constant below the cut, which fails near a threshold.
    if (chosen().exponentiate) found.v *= 1.0 / 300;
    found.v = min(min(found.v, cut), cut_at(p));
    return found;
  }

  continuum_kind continuum_of(const event_kind& kind) const {
    return kind.hadrons == hadron_state::continuum ? continuum_kind::inelastic
                                                   : continuum_kind::quasielastic;
  }

  /// For a frame of the class's mass, at a nucleon's x and at t.
  hadron terms_at(const event_kind& kind, const batch& x, const batch& t) const {
    if (mass_ratio(kind) == 1)
      return inelastic_terms<2>(with_->continuum(x, t), 2 * mass * mass * x / t);
    hadron all;
    nuclear_continuum<2>(*with_, continuum_of(kind)).fill({{&x, 1}, {&t, 1}}, &all);
    return all;
  }

  void unradiated(const event_kind& kind, const invariants<batch>& p, const request& asked,
                  vertex_lanes& into) const {
    const born_frame<batch> f(heavier(p, batch(mass_ratio(kind))), {});
    const hadron all = terms_at(kind, p.q2 / p.s_x, p.q2);
    const soft_boundary soft = boundary_of(kind, p, asked.soft_cut);
    const batch factor =
        soft_photon_lanes(soft.struck, vacuum_(p.q2)).factor(soft.v, chosen().exponentiate);
    const batch l_m = mass_logarithm(p.q2, p.m2);
    const auto corrected = [&]<std::size_t Rank>(const born_frame<batch>& turned) {
      structure_kernels<batch, Rank> sum = anomalous_kernels<Rank>(turned, l_m);
      const structure_kernels<batch, Rank> plain = born_kernels<Rank>(turned);
      for (std::size_t k = 0; k < sum.size(); ++k) sum[k] += factor * plain[k];
      return sum;
    };
    const std::size_t spin_rank = asked.with_spin ? rank : 0;
    contract_with(into, f, corrected, all, born_factor(f), spin_rank);
    into.t = p.q2;
    into.excess = p.v_elastic;
    for (std::size_t i = 0; i < batch::size && math::smallest(factor) < 0; ++i) {
      if (factor[i] >= 0 || into.density[i] >= 0) continue;
      throw argument_error("events without a photon have a negative probability" + where(p, i) +
                           (soft.v[i] < asked.soft_cut
                                ? ": keep further from the threshold"
                                : ": raise the soft cut from " + text(asked.soft_cut) + " GeV2") +
                           " or let soft photons exponentiate");
    }
    if (asked.born == nullptr) return;
    const auto plain = []<std::size_t Rank>(const born_frame<batch>& turned) {
      return born_kernels<Rank>(turned);
    };
    contract_with(*asked.born, f, plain, all, born_factor(f), spin_rank);
  }

  void radiated(const event_kind& kind, const invariants<batch>& p,
                const event_coordinates<batch>& at, const request& asked,
                vertex_lanes& into) const {
    const double ratio = mass_ratio(kind);
    const frame<batch> f(heavier(p, batch(ratio)), {});
    const mapped z = direction_at(f, at[event_axis::direction]);
    const soft_boundary soft = boundary_of(kind, p, asked.soft_cut);
    const batch& u = at[event_axis::inelasticity];
    batch hardest = p.v_elastic;  // the v of the struck mass at f = 1
    mapped_fraction share;
    if (ratio == 1) {
      const batch least = max(p.v_elastic - cut_at(p), threshold(kind));  // of W′² − M²
      share = logistic_at(soft.v / (hardest - soft.v), (hardest - least) / least, u);
    } else {
      // As in `nuclear_tail`.
      const nuclear_continuum<2> shape(*with_, continuum_of(kind));
      const batch t_elastic = photon_with<batch>(f, z.value, 1, 0).t.c[0];
      const batch reach = p.v_elastic + (1 - 1 / ratio) * t_elastic;  // the nucleon's v at f = 1
      const batch above = abs(p.v_elastic);
      const batch width = shape.width(batch(t_elastic * (above + (1 - 1 / ratio) * p.q2) /
                                            (above + (1 - 1 / ratio) * t_elastic)));
      hardest = soft.struck.v_elastic + (1 - soft.struck.mass / f.mass) * t_elastic;
      const batch over = 1 / if_less(abs(reach), 1e-3, 1e-3, reach);
      share = peaked_at(min(soft.v / hardest, 1), if_less(cut_at(p), reach, cut_at(p) * over, 1),
                        (p.v_elastic - shape.centre()) * over, width * abs(over), u);
    }
    const photon<batch, basis::monomial, 0> k = photon_with(f, z.value, share.fraction, share.rest);
    batch factor = share.slope;
    if (chosen().exponentiate)
      factor *=
          soft_photon_lanes(soft.struck, vacuum_(p.q2)).factor(hardest * share.fraction, true);
    const hadron all = terms_at(kind, 0.5 * ratio * k.t.c[0] / k.pq.c[0], k.t.c[0]);
    emit(f, z, k, all, factor, at, asked, into);
    if (ratio == 1) into.excess = p.v_elastic * share.rest;
  }

  void peak(const event_kind& kind, const invariants<batch>& p, const event_coordinates<batch>& at,
            const request& asked, vertex_lanes& into) const {
    const narrow_peak<2>& own =
        kind.hadrons == hadron_state::whole_target ? with_->elastic : nucleons_;
    const frame<batch> f(heavier(p, batch(own.mass / mass)), {});
    const mapped z = direction_at(f, at[event_axis::direction]);
    const photon<batch, basis::monomial, 0> k = photon_with<batch>(f, z.value, 1, 0);
    batch factor = own.weight * 2 * f.mass2 / f.v_elastic;
    if (chosen().exponentiate) {
      // As in `peak_factor`.
      const soft_photon_lanes soft(f, vacuum_(p.q2));
      const batch kept = f.s - f.q2;
      factor *= exp(0.5 * soft.beta * log(math::square(f.v_elastic) / (f.s * kept))) *
                (1 + soft.finite * math::square(f.s_final / kept));
    }
    emit(f, z, k, own.terms(k.t.c[0]), factor, at, asked, into);
    into.density = if_less(cut_at(p), into.v, 0, into.density);
  }

  /// `factor` multiplies dσ/(dx dy d ln v dτ dφ).
  void emit(const frame<batch>& f, const mapped& z, const photon<batch, basis::monomial, 0>& k,
            const hadron& all, const batch& factor, const event_coordinates<batch>& at,
            const request& asked, vertex_lanes& into) const {
    const photon_circle<batch> circle(f, z.value);
    const mapped_azimuth phi =
        azimuth_at(circle, at[event_axis::direction], at[event_axis::azimuth]);
    const one_photon<batch> one(f, circle, k, phi.versine, asked.sign * phi.sine);
    const auto kernels = [&]<std::size_t Rank>(const born_frame<batch>& turned) {
      return one.kernels<Rank>(turned);
    };
    const batch& r = k.r.c[0];
    into.t = k.t.c[0];
    contract_with(into, f, kernels, all, factor * z.slope * phi.slope * five_fold_factor(f, into.t),
                  asked.with_spin ? rank : 0);

    const batch to_nucleon = 2 * mass * f.half_over_mass;
    const batch along_q = r * f.half_over_mass * (f.s_x - 2 * f.mass2 * circle.tau) / f.root_q;
    into.with_target = 0.5 * r * to_nucleon;
    into.with_beam = 0.5 * r * one.z1;
    into.transverse = one.across * one.cos_phi * f.cosine - along_q * f.sine;
    into.normal = one.across * one.sin_phi;
    into.v = r * (to_nucleon + circle.tau);
    into.excess = 2 * k.pq.c[0] * to_nucleon - into.t;
  }

  static std::string where(const invariants<batch>& p, std::size_t i) {
    return " at x = " + text(p.q2[i] / p.s_x[i]) + " and y = " + text(p.s_x[i] / p.s[i]);
  }

  [[noreturn, gnu::cold]] static void refuse(const event_kind& kind, const invariants<batch>& p,
                                             const vertex_lanes& found) {
    std::size_t i = 0;
    while (i + 1 < batch::size && found.density[i] >= 0 && is_finite(found.density[i])) ++i;
    throw model_error(std::string("the models give a ") +
                      (found.density[i] < 0 ? "negative" : "non-finite") + " probability" +
                      where(p, i) +
                      (kind.with_photon ? " for a photon that leaves Q2 = " + text(found.t[i]) +
                                              " and W2 = " + text(found.excess[i] + mass * mass)
                                        : ""));
  }

  std::shared_ptr<const problem<2>> with_;  // its models and options, and no more
  narrow_peak<2> nucleons_;
  std::function<batch(const batch&)> vacuum_;
};

/// The first boxes of a class's photon, within each of `boxes`.
inline void divide_for_photon(std::vector<event_box>& boxes, const event_kind& kind) {
  if (!kind.with_photon) return;
  divide(boxes, event_axis::direction, kind.narrow ? 16 : 8);
  divide(boxes, event_axis::azimuth, 1);
  if (!kind.narrow) divide(boxes, event_axis::inelasticity, 4);
}

}  // namespace polrad::detail
