#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <string>

#include <polrad/core/errors.hpp>
#include <polrad/inclusive/detail/exact_tails.hpp>
#include <polrad/inclusive/detail/nuclear_tail.hpp>
#include <polrad/inclusive/detail/problem.hpp>
#include <polrad/inclusive/detail/responses.hpp>
#include <polrad/inclusive/options.hpp>
#include <polrad/models/detail/declarations.hpp>
#include <polrad/models/spin/wandzura_wilczek.hpp>
#include <polrad/targets/polarization.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::detail {

/// 0, 1 or 2 for a calculation with the parts u, (u, p) or (u, p, q).
template <target_policy Target, polarization_policy Polarization>
inline constexpr std::size_t rank_of = oriented_polarization<Polarization>
                                           ? static_cast<std::size_t>(Target::spin)
                                           : 0;

/// Every built-in set has elastic form factors, so this also catches the set of another target.
POLRAD_COLD inline void check_owner(const model_info& info, int z, int a) {
  if (info.a == 0 || (info.z == z && info.a == a)) return;
  throw argument_error("the elastic form factors '" + info.name +
                       "' are those of Z = " + text(info.z) + " and A = " + text(info.a) +
                       " but the target has Z = " + text(z) + " and A = " + text(a));
}

/// A function that stands in for a missing model.
template <class Result, class... Arguments>
void refuse_calls(std::function<Result(Arguments...)>& function, const char* what) {
  function = [what](Arguments...) -> Result {
    throw argument_error(std::string("the model set lacks ") + what);
  };
}

template <std::size_t Rank, models_policy Models>
void add_continuum(problem<Rank>& p, const Models& set, int z, int a) {
  const char* missing = !holds<slot::f2>(set)               ? "F2"
                        : !holds<slot::f1>(set)             ? "F1 or R"
                        : Rank > 0 && !holds<slot::g1>(set) ? "g1 or A1"
                                                            : nullptr;
  if (missing != nullptr) {
    refuse_calls(p.continuum_at, missing);
    return;
  }
  p.continuum = {[set](const sheet<batch>& points, basic_structure_functions<batch>* sf) {
                   fill_structure_functions<Rank>(set, points, sf);
                 },
                 holds<slot::g2>(set)};
  p.continuum_at = [set](double x, double q2) { return structure_functions_at<Rank>(set, x, q2); };
  p.declared.template add_for<slot::f2, slot::f1>(set, z, a);
  if constexpr (Rank >= 1) p.declared.template add_for<slot::g1, slot::g2>(set, z, a);
  if constexpr (Rank == 2)
    p.declared.template add_for<slot::b1, slot::b2, slot::b3, slot::b4>(set, z, a);
  p.has_tensor_continuum =
      holds<slot::b1>(set) || holds<slot::b2>(set) || holds<slot::b3>(set) || holds<slot::b4>(set);
}

template <std::size_t Rank, spin Spin, models_policy Models>
void add_elastic(problem<Rank>& p, const nucleus<Spin>& target, const Models& set) {
  p.elastic.mass = target.mass;
  // dx_A/dx = M/M_A, where eq. (18) has 1/A.
  p.elastic.weight = constants::nucleon_mass / (target.mass * target.a);
  p.elastic.declared.template add<slot::elastic>(set);
  for_each_input<slot::elastic>(
      set, [&](const char*, const model_info& info) { check_owner(info, target.z, target.a); });
  if constexpr (has_slot<Models, slot::elastic>) {
    p.elastic.terms = [target, set](const batch& t) { return elastic_terms<Rank>(target, set, t); };
  }
  if (!holds<slot::elastic>(set)) refuse_calls(p.elastic.terms, "the elastic form factors");
}

template <std::size_t Rank, spin Spin, models_policy Models>
void add_quasielastic(problem<Rank>& p, const nucleus<Spin>& target, const Models& set) {
  auto& peak = p.quasielastic.emplace();
  peak.mass = constants::nucleon_mass;
  peak.weight = 1.0 / target.a;
  peak.declared.template add<slot::nucleons, slot::suppression>(set);
  if constexpr (has_slot<Models, slot::nucleons> && has_slot<Models, slot::suppression>) {
    peak.terms = [target, set](const batch& t) {
      return quasielastic_terms<nucleon_rank<Rank>>(target, set, t,
                                                    at_q2<slot::suppression>(set, t));
    };
  }
  if (!holds<slot::suppression>(set)) refuse_calls(peak.terms, "the quasi-elastic suppression");
  if (!holds<slot::nucleons>(set)) refuse_calls(peak.terms, "the nucleon form factors");

  if constexpr (has_slot<Models, slot::nucleons> && has_slot<Models, slot::response>) {
    if (!holds<slot::nucleons>(set) || !holds<slot::response>(set)) return;
    auto& broad = p.broad.emplace();
    broad.terms = [target, set](const batch& nu, const batch& t) {
      return broad_peak_terms<nucleon_rank<Rank>>(target, set, nu, t);
    };
    broad.edges = inputs::get<slot::response>(set).source.edges;
    broad.in_born = p.chosen.resum || inputs::get<slot::response>(set).source.shape;
    p.tails.quasielastic = exact_broad_peak<Rank>;
  }
}

/// Refuses the methods, orders and models that do not go together.
template <std::size_t Rank>
POLRAD_COLD void check_scheme(const problem<Rank>& p, int a) {
  const bool approximate = p.scheme.approximate.has_value();
  const bool second_order = p.scheme.second_order != nullptr;
  const bool broad = p.broad && !p.chosen.only_inelastic;
  const bool moving = p.declared.has_fermi_motion();
  if (broad && (approximate || (second_order && !p.broad->in_born))) {
    throw argument_error(
        std::string(approximate ? "the ultrarelativistic method" : "the second order") +
        " takes the quasi-elastic peak as narrow and cannot use a response of finite width");
  }
  if (approximate && (moving || p.chosen.resum)) {
    throw argument_error(std::string(moving ? "an F2 with Fermi motion" : "resummation") +
                         " needs the exact method");
  }
  if (second_order && (moving || broad) && p.chosen.has_cut())
    throw argument_error("with moving nucleons the second order takes no inelasticity cut");
  if (moving && (a == 1 || p.nuclear == nullptr)) {
    throw argument_error(a == 1
                             ? "a free nucleon has no Fermi motion, but its F2 declares some"
                             : "an F2 with Fermi motion needs a set with a quasielastic_response");
  }
}

/// Checks a calculator's choices and erases their types.
template <std::size_t Rank, target_policy Target, models_policy Models,
          quadrature_policy Quadrature>
POLRAD_COLD problem<Rank> make_problem(const Target& nuclide, const spin_direction& axis,
                                       const Models& given, const Quadrature& quadrature,
                                       const inclusive_options& options,
                                       const scheme<Rank>& method) {
  check_target(nuclide);
  const inclusive_settings chosen = inclusive_settings{}.with(options);
  const nucleus<Target::spin> target = plain_nucleus(nuclide);
  const Models set = with_g2_connected(given);
  constexpr bool tensor_slots =
      Rank == 2 && (has_slot<Models, slot::b1> || has_slot<Models, slot::b2> ||
                    has_slot<Models, slot::b3> || has_slot<Models, slot::b4>);

  problem<Rank> p{axis, chosen, line_rule(quadrature), method};
  p.tails = {exact_inelastic<Rank>, exact_elastic<Rank>, exact_quasielastic<Rank>};
  p.resummed_inelastic = resummed_inelastic<Rank, Quadrature, tensor_slots>;
  if constexpr (has_slot<Models, slot::response>) p.nuclear = exact_nuclear<Rank>;
  add_continuum(p, set, target.z, target.a);
  add_elastic(p, target, set);
  if (target.a > 1) add_quasielastic(p, target, set);
  if constexpr (has_slot<Models, slot::vacuum>) {
    p.vacuum = [set](double q2) { return at_q2<slot::vacuum>(set, q2); };
  }
  if (!holds<slot::vacuum>(set)) refuse_calls(p.vacuum, "the vacuum polarization");

  check_scheme(p, target.a);
  if (method.approximate) p.tails = *method.approximate;
  return p;
}

}  // namespace polrad::detail
