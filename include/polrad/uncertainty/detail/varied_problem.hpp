#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>

#include <polrad/inclusive/detail/continuum_rule.hpp>
#include <polrad/inclusive/detail/second_order/terms.hpp>
#include <polrad/inclusive/detail/setup.hpp>
#include <polrad/thick_target/detail/vertex_physics.hpp>
#include <polrad/uncertainty/variation.hpp>

namespace polrad::detail {

/// `set` with the models that `other` holds.
POLRAD_COLD inline runtime_model_set with_all_of(runtime_model_set set,
                                                 const runtime_model_set& other) {
  for_each_slot([&]<slot Slot>(std::integral_constant<slot, Slot>) {
    if (holds<Slot>(other)) set = set.with(inputs::get<Slot>(other));
  });
  return set;
}

/// A variation, sorted by the channels that it changes.
template <std::size_t Rank>
struct varied_problem {
  static constexpr std::size_t lower = nucleon_rank<Rank>;

  /// `own` is the calculator's problem, and `base` its exact first order.
  template <spin J>
  POLRAD_COLD varied_problem(const model_variation& given, nucleus<J> target,
                             const runtime_model_set& set, const problem<Rank>& own,
                             const problem<Rank>& base)
      : variation(given) {
    if (given.other_order) whole = with_other_order(own, target.a);
    const runtime_model_set& changed = given.models;
    const bool unpolarized = holds<slot::f2>(changed) || holds<slot::f1>(changed);
    const bool polarized = Rank > 0 && (holds<slot::g1>(changed) || holds<slot::g2>(changed));
    changes_elastic = holds<slot::elastic>(changed);
    changes_nucleons =
        target.a > 1 && (holds<slot::nucleons>(changed) || holds<slot::suppression>(changed) ||
                         holds<slot::response>(changed) || given.proton_polarization != 0 ||
                         given.neutron_polarization != 0);
    if (changed.describe().empty() && !changes_nucleons && !given.quasielastic_factor) return;

    target.proton_polarization += given.proton_polarization;
    target.neutron_polarization += given.neutron_polarization;
    const runtime_model_set all = with_all_of(set, changed);
    problem<Rank> other =
        make_problem<Rank>(target, base.axis, all, adaptive<>{}, base.chosen.all(), {});
    if (other.declared.has_fermi_motion() != base.declared.has_fermi_motion() ||
        in_born(other) != in_born(base) || holds<slot::vacuum>(changed) ||
        holds<slot::b1>(changed) || holds<slot::b2>(changed) || holds<slot::b3>(changed) ||
        holds<slot::b4>(changed)) {
      if (whole) throw argument_error("the variation " + given.name + " changes too much at once");
      other.scheme = own.scheme;
      other.tails = own.scheme.approximate.value_or(other.tails);
      check_scheme(other, target.a);
      whole = std::move(other);
      changes_elastic = changes_nucleons = false;
      return;
    }

    if (unpolarized || polarized) {
      breaks = other.declared.breaks();
      fill = [connected = with_g2_connected(all), only_spin = !unpolarized](
                 const sheet<batch>& points, basic_structure_functions<batch>* sf) {
        fill_structure_functions<lower>(connected, points, sf, only_spin);
      };
    }
    if (!changes_elastic && !changes_quasielastic()) return;
    other.continuum = base.continuum;
    other.continuum_at = base.continuum_at;
    other.declared = base.declared;
    if (given.quasielastic_factor && other.quasielastic) put_factor(other);
    peaks = std::make_shared<const vertex_physics<Rank>>(other);
    thin_peaks = std::move(other);
  }

  bool changes_continuum() const { return fill || variation.change; }
  bool changes_quasielastic() const { return changes_nucleons || variation.quasielastic_factor; }

  model_variation variation;

  /// Overwrites those structure functions that other models give.
  decltype(inelastic_response::fill) fill{};
  model_breaks breaks{};

  /// With its elastic and quasi-elastic peaks.
  std::optional<problem<Rank>> thin_peaks{};
  std::shared_ptr<const vertex_physics<Rank>> peaks{};
  bool changes_elastic = false;
  bool changes_nucleons = false;

  /// For one that can share no mesh, and is computed in full.
  std::optional<problem<Rank>> whole{};

 private:
  static int in_born(const problem<Rank>& with) {
    return !with.broad ? 0 : with.broad->in_born ? 2 : 1;
  }

  /// Where the second order is refused, the effect of the exponentiation stands in.
  static problem<Rank> with_other_order(const problem<Rank>& own, int a) {
    problem<Rank> other = own;
    other.scheme.second_order =
        own.scheme.second_order == nullptr ? all_second_order<Rank> : nullptr;
    try {
      check_scheme(other, a);
    } catch (const argument_error&) {
      other = own;
      other.chosen.exponentiate = !own.chosen.exponentiate;
      other.chosen.resum = false;
    }
    return other;
  }

  void put_factor(problem<Rank>& other) const {
    const auto times = [factor = variation.quasielastic_factor](hadron_terms<batch, lower> all,
                                                                const batch& t) {
      const batch value = factor(t);
      for (batch& each : all) each *= value;
      return all;
    };
    other.quasielastic->terms = [times, own = other.quasielastic->terms](const batch& t) {
      return times(own(t), t);
    };
    if (!other.broad) return;
    other.broad->terms = [times, own = other.broad->terms](const batch& nu, const batch& t) {
      return times(own(nu, t), t);
    };
  }
};

}  // namespace polrad::detail
