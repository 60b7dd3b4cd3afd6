/// Every model that has a name. The choice, its messages and the list of models all read this.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <polrad/io/brasse.hpp>
#include <polrad/io/grsv96.hpp>
#include <polrad/models.hpp>
#include <polrad/runtime/detail/model_builder.hpp>
#include <polrad/runtime/detail/model_files.hpp>

namespace polrad::detail::by_name {

/// Bit k stands for alternative k of `any_target`.
using target_kinds = unsigned;

struct model_entry {
  std::string_view option;
  /// As it is typed. FILE or SET[:MEMBER] at its end stands for the user's text.
  std::string_view usage;
  target_kinds targets;
  void (*put)(model_builder&);
  /// What the model's own declarations do not say.
  std::string_view note{};
  /// Those that it also serves, given a file of their own. Only `note` speaks of them.
  target_kinds with_own_file = 0;

  /// `usage` up to the user's text.
  std::string_view prefix() const { return usage.substr(0, usage.find_first_of("FS")); }
  bool reads_file() const { return prefix() != usage; }
  bool suits(const any_target& target) const {
    return ((targets | with_own_file) >> target.index() & 1U) != 0;
  }

  /// Such as "d, he3, nuclei".
  std::string target_names() const {
    std::vector<std::string> names;
    for (std::size_t k = 0; k < target_kind_names.size(); ++k) {
      if ((targets >> k & 1U) != 0) names.emplace_back(target_kind_names[k]);
    }
    return joined_by(", ", names);
  }
};

namespace entries {

inline constexpr target_kinds p = 1, n = 2, d = 4, h3 = 8, he3 = 16, nuclei = 32 | 64 | 128;
inline constexpr target_kinds polarized = p | n | d | he3 | h3 | 64 | 128;
inline constexpr target_kinds compound = d | he3 | h3 | nuclei;
inline constexpr target_kinds all = polarized | nuclei;

// Sets

/// The older sets know lithium and nitrogen as unpolarized only.
template <target_policy Target>
auto for_older_set(const Target& target) {
  if constexpr (std::same_as<Target, nucleus<Target::spin>>) {
    return nucleus<spin::zero>{target.z, target.a, target.mass};
  } else {
    return target;
  }
}

POLRAD_COLD inline void polrad20_set(model_builder& b) {
  b.models = std::visit(
      [](const auto& target) { return to_runtime(polrad20(for_older_set(target))); }, b.target);
}

POLRAD_COLD inline void modern_set(model_builder& b) {
  b.models = std::visit(
      [](const auto& target) { return to_runtime(modern(for_older_set(target))); }, b.target);
}

POLRAD_COLD inline void world_set(model_builder& b) {
  b.models = std::visit([](const auto& target) { return to_runtime(world(target)); }, b.target);
}

POLRAD_COLD inline void grv94_set(model_builder& b) {
  polrad20_set(b);
  const nucleus<spin::half> target = b.content();
  const models::densities_grv94 quarks;
  b.models = spin_of(b.target) == spin::zero
                 ? from_partons(b.models, target, quarks)
                 : from_partons(b.models, target, quarks, models::helicities_grsv96_fit{});
}

// These two are `from_partons`, one half at a time.
POLRAD_COLD inline void put_densities(model_builder& b, const runtime_model<partons>& source) {
  b.put(f2, runtime_model<>(models::f2_from_partons(b.content(), source)));
  b.put(densities, source);
}

POLRAD_COLD inline void put_helicities(model_builder& b, const runtime_model<partons>& source) {
  b.put(g1, runtime_model<>(models::g1_from_partons(b.content(), source)));
  b.put(helicities, source);
}

// F₂

template <void (*Set)(model_builder&), slot Slot = slot::f2>
POLRAD_COLD void one_of_set(model_builder& b) {
  model_builder other{b.target};
  Set(other);
  b.models = b.models.with(inputs::get<Slot>(other.models));
}

template <class Proton>
POLRAD_COLD void proton_f2(model_builder& b) {
  b.put(f2, models::f2_for(b.content(), Proton{}));
}

template <class Proton, class Other>
POLRAD_COLD void pair_f2(model_builder& b) {
  b.put(f2, models::f2_for(b.content(), Proton{}, Other{}));
}

POLRAD_COLD inline void composite_f2_of(model_builder& b) {
  const models::f2_brasse resonances = polrad::read_brasse(b.argument);
  b.put(f2, models::f2_for(b.content(), models::f2_composite_proton(resonances),
                           models::f2_composite_deuteron(resonances)));
}

// Spin

POLRAD_COLD inline void schaefer_spin(model_builder& b) {
  b.put(g1, runtime_model<>(models::g1_nuclear(b.content(),
                                               runtime_model<>(models::g1_schaefer_proton{}),
                                               runtime_model<>(models::g1_schaefer_neutron{}))));
}

POLRAD_COLD inline void twist_two_g2(model_builder& b) {
  b.models = b.models.with(g2(models::g2_wandzura_wilczek{}));
}

template <const auto& Role>
POLRAD_COLD void zero(model_builder& b) {
  b.put(Role, runtime_model<>(models::r_zero{}, {.name = "zero"}));
}

/// A model of (x, Q²) that needs no arguments.
template <const auto& Role, class Model>
POLRAD_COLD void as_it_is(model_builder& b) {
  b.put(Role, runtime_model<>(Model{}));
}

// Elastic and quasi-elastic scattering

using any_form_factors = any_model<basic_form_factors, double>;

template <class Model>
POLRAD_COLD void whole_target(model_builder& b) {
  b.put_as<any_form_factors>(elastic, Model{}, Model::info());
}

template <class Proton, class Nucleons>
POLRAD_COLD void free_nucleon(model_builder& b) {
  b.content().z == 1 ? whole_target<Proton>(b) : whole_target<models::elastic_neutron<Nucleons>>(b);
}

POLRAD_COLD inline void trinucleon(model_builder& b) {
  b.content().z == 2 ? whole_target<models::elastic_amroun>(b)
                     : whole_target<models::elastic_amroun_tritium>(b);
}

template <class Model>
POLRAD_COLD void charge_of_nucleus(model_builder& b) {
  const Model shape(b.content().z, b.content().a);
  b.put_as<any_form_factors>(elastic, shape, shape.info());
}

template <class Model>
POLRAD_COLD void bound_nucleons(model_builder& b) {
  b.put_as<any_model<basic_nucleon_form_factors, double>>(nucleons, Model{}, Model::info());
}

POLRAD_COLD inline double fermi_momentum(const model_builder& b) {
  if (b.fermi_momentum) return *b.fermi_momentum;
  if (b.content().a == 2) {
    throw argument_error("the deuteron has no Fermi momentum of its own; give --fermi-momentum");
  }
  return models::fermi_momentum(b.content().a);
}

POLRAD_COLD inline void narrow(model_builder& b) {
  const auto put = [&b](const auto& factor) {
    model_info info = factor.info();
    info.name = "peak * " + info.name;
    b.put_as<any_q2_function>(suppression, factor, info);
    b.models = b.models.with(input<slot::response, any_response>{});
  };
  if (b.content().a == 2 && !b.fermi_momentum) return put(models::suppression_stein{});
  put(models::suppression_fermi_gas(fermi_momentum(b)));
}

template <response_model Model>
POLRAD_COLD void put_response(model_builder& b, const Model& shape) {
  b.models =
      b.models.with(quasielastic_response(shape), input<slot::suppression, any_q2_function>{});
}

POLRAD_COLD inline void fermi_gas(model_builder& b) {
  put_response(b, models::response_fermi_gas(fermi_momentum(b)));
}

POLRAD_COLD inline void scaling(model_builder& b) {
  put_response(b, models::response_scaling(b.content()));
}

inline constexpr std::string_view structure_grid =
    "A structure-function grid. Any other target takes its own, whose Particle names it.";

// clang-format off
inline constexpr model_entry all_entries[] = {
    {"models", "polrad20", all, polrad20_set, "The defaults of POLRAD 2.0, with g2 = b1 = 0."},
    {"models", "modern", all, modern_set, "From Q2 = 0 through the resonances to colliders."},
    {"models", "world", all, world_set, "For new work: moving nucleons, and spin functions through the resonances. It also polarizes li6, li7, n14 and n15."},
    {"models", "grv94", all, grv94_set, "polrad20 with F2 and g1 from built-in partons."},

    {"partons", "grv92", all, [](model_builder& b) { put_densities(b, runtime_model<partons>(models::densities_grv92{})); }},
    {"partons", "grv94", all, [](model_builder& b) { put_densities(b, runtime_model<partons>(models::densities_grv94{})); }},
    {"partons", "lhapdf:SET[:MEMBER]", all,
     [](model_builder& b) { put_densities(b, open_set(b.argument).partons()); },
     "An LHAPDF6 set of the proton's densities, or of the target's own."},

    {"helicities", "grsv96-fit", polarized,
     [](model_builder& b) { put_helicities(b, runtime_model<partons>(models::helicities_grsv96_fit{})); }},
    {"helicities", "grsv96:FILE", polarized,
     [](model_builder& b) { put_helicities(b, runtime_model<partons>(read_grsv96(b.argument))); },
     "A leading-order grid of Glueck, Reya, Stratmann and Vogelsang, Phys. Rev. D53 (1996) 4775"},
    {"helicities", "lhapdf:SET[:MEMBER]", polarized,
     [](model_builder& b) { put_helicities(b, lhapdf_helicities(b.argument)); },
     "An LHAPDF6 set of the proton's helicity densities, or of the target's own."},

    {"table", "FILE", all, put_table,
     "CSV with x, Q2 and any of F2, F1, R, FL, g1, A1, g2, b1, b2, b3 and b4 per nucleon of the target."},

    {"f2", "nmc8", all, one_of_set<polrad20_set>},
    {"f2", "modern", all, one_of_set<modern_set>},
    {"f2", "world", all, one_of_set<world_set>},
    {"f2", "nmc92", all, pair_f2<models::f2_nmc92_proton, models::f2_nmc92_deuteron>},
    {"f2", "nmc95", all, pair_f2<models::f2_nmc95_proton, models::f2_nmc95_deuteron>},
    {"f2", "smc98", all, pair_f2<models::f2_smc98_proton, models::f2_smc98_deuteron>},
    {"f2", "allm97", all, proton_f2<models::f2_allm97>},
    {"f2", "gd11p", all, proton_f2<models::f2_gd11p>},
    {"f2", "christy-bosted", all, proton_f2<models::f2_christy_bosted>},
    {"f2", "stein", all, proton_f2<models::f2_stein>},
    {"f2", "schaefer", all, pair_f2<models::f2_schaefer_proton, models::f2_schaefer_neutron>},
    {"f2", "brasse:FILE", all, [](model_builder& b) { b.put(f2, models::f2_for(b.content(), polrad::read_brasse(b.argument))); },
     "The resonances alone, from the table of Brasse et al., Nucl. Phys. B110 (1976) 413"},
    {"f2", "composite:FILE", all, composite_f2_of,
     "brasse:FILE, stein and nmc92, joined smoothly."},
    {"f2", "lhapdf:SET[:MEMBER]", p, [](model_builder& b) { b.put(f2, own_grid(b).f2()); }, structure_grid, all},

    {"r", "r1990", all, as_it_is<r_ratio, models::r1990>},
    {"r", "r1998", all, as_it_is<r_ratio, models::r1998>},
    {"r", "modern", all, as_it_is<r_ratio, models::r_modern>},
    {"r", "world", compound, [](model_builder& b) { b.put(r_ratio, runtime_model<>(models::r_smeared(b.content()))); }},
    {"r", "christy-bosted", all, as_it_is<r_ratio, models::r_christy_bosted>},
    {"r", "zero", all, as_it_is<r_ratio, models::r_zero>},
    {"r", "callan-gross", all, as_it_is<r_ratio, models::r_callan_gross>},
    {"r", "lhapdf:SET[:MEMBER]", p, [](model_builder& b) { b.put(r_ratio, own_grid(b).r_ratio()); }, structure_grid, all},

    {"g1", "world", polarized, one_of_set<world_set, slot::g1>},
    {"g1", "p1", p, as_it_is<a1, models::a1_p1>},
    {"g1", "p2", p, as_it_is<a1, models::a1_p2>},
    {"g1", "p3", p, as_it_is<a1, models::a1_p3>},
    {"g1", "neutron", n, as_it_is<a1, models::a1_neutron>},
    {"g1", "d1", d, as_it_is<a1, models::a1_d1>},
    {"g1", "d2", d, as_it_is<a1, models::a1_d2>},
    {"g1", "h1", he3, as_it_is<a1, models::a1_h1>},
    {"g1", "h2", he3, as_it_is<a1, models::a1_h2>},
    {"g1", "nuclear", d | he3 | h3,
     [](model_builder& b) { b.put(a1, runtime_model<>(models::a1_nuclear(b.content()))); },
     "p1 and the neutron's fit, with effective polarizations."},
    {"g1", "schaefer", polarized, schaefer_spin},
    {"g1", "lhapdf:SET[:MEMBER]", p, [](model_builder& b) { b.put(g1, own_grid(b).g1()); }, structure_grid, polarized},

    {"g2", "zero", polarized, zero<g2>},
    {"g2", "world", polarized, one_of_set<world_set, slot::g2>},
    {"g2", "wandzura-wilczek", polarized, twist_two_g2, "From whichever g1 is chosen; ww for short."},
    {"g2", "lhapdf:SET[:MEMBER]", p, [](model_builder& b) { b.put(g2, own_grid(b).g2()); }, structure_grid, polarized},

    {"b1", "zero", d, zero<b1>},
    {"b1", "hermes", d, as_it_is<b1, models::b1_hermes>},
    {"b1", "khan-hoodbhoy", d, as_it_is<b1, models::b1_khan_hoodbhoy>},

    {"form-factors", "bilenkaya", p | n, free_nucleon<models::elastic_bilenkaya, models::nucleons_bilenkaya>},
    {"form-factors", "kelly", p | n, free_nucleon<models::elastic_kelly, models::nucleons_kelly>},
    {"form-factors", "amt", p, whole_target<models::elastic_amt>},
    {"form-factors", "ye", p | n, free_nucleon<models::elastic_ye, models::nucleons_ye>},
    {"form-factors", "kobushkin", d, whole_target<models::elastic_kobushkin>},
    {"form-factors", "abbott1", d, whole_target<models::elastic_abbott1>},
    {"form-factors", "abbott2", d, whole_target<models::elastic_abbott2>},
    {"form-factors", "mccarthy", he3, whole_target<models::elastic_mccarthy>},
    {"form-factors", "amroun", he3 | h3, trinucleon},
    {"form-factors", "shell-model", nuclei, charge_of_nucleus<models::elastic_shell_model>, "For Z up to 8."},
    {"form-factors", "helm", nuclei, charge_of_nucleus<models::elastic_helm>, "For A from 6 up."},

    {"nucleon-form-factors", "bilenkaya", compound, bound_nucleons<models::nucleons_bilenkaya>},
    {"nucleon-form-factors", "kelly", compound, bound_nucleons<models::nucleons_kelly>},
    {"nucleon-form-factors", "amt", compound, bound_nucleons<models::nucleons_amt>},
    {"nucleon-form-factors", "ye", compound, bound_nucleons<models::nucleons_ye>},
    {"nucleon-form-factors", "f1f220", compound, bound_nucleons<models::nucleons_f1f220>},

    {"quasielastic", "peak", compound, narrow,
     "No width, as in every set but world. Suppressed as in a Fermi gas; for d, after Stein et al. unless --fermi-momentum is given."},
    {"quasielastic", "fermi-gas", compound, fermi_gas,
     "The double integral over a peak of finite width. For d it needs --fermi-momentum."},
    {"quasielastic", "scaling", compound, scaling, "The peak of world, which is part of the Born cross section."}};
// clang-format on

}  // namespace entries
}  // namespace polrad::detail::by_name
