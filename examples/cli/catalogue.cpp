#include "catalogue.hpp"

#include <variant>

#include <polrad/models.hpp>

#include "model_files.hpp"

namespace polrad::cli {
namespace {

using builder = model_builder;

constexpr target_kinds p = 1;
constexpr target_kinds d = 2;
constexpr target_kinds he3 = 4;
constexpr target_kinds nuclei = 8;
constexpr target_kinds polarized = p | d | he3;
constexpr target_kinds compound = d | he3 | nuclei;
constexpr target_kinds all = p | compound;

/// The target's nucleons. The spin in the type means nothing here.
POLRAD_COLD nucleus<spin::half> content(const builder& b) {
  return std::visit(
      [](const auto& t) {
        return nucleus<spin::half>{t.z, t.a, t.mass, t.proton_polarization, t.neutron_polarization};
      },
      b.target);
}

template <class Model>
any_function function() {
  return any_function::of(Model{});
}

// Sets

POLRAD_COLD void polrad20_set(builder& b) {
  b.models = std::visit([](const auto& target) { return to_runtime(polrad20(target)); }, b.target);
}

POLRAD_COLD void modern_set(builder& b) {
  b.models = std::visit([](const auto& target) { return to_runtime(modern(target)); }, b.target);
}

// These two are `from_partons`, one half at a time.
POLRAD_COLD void put_densities(builder& b, const any_partons& source) {
  b.put(f2, any_function::of(models::f2_from_partons(content(b), source)));
  b.put(densities, source);
}

POLRAD_COLD void put_helicities(builder& b, const any_partons& source) {
  b.put(g1, any_function::of(models::g1_from_partons(content(b), source)));
  b.put(helicities, source);
}

POLRAD_COLD void grv94_set(builder& b) {
  b.models = std::visit([](const auto& target) { return to_runtime(grv94(target)); }, b.target);
}

// F₂

template <void (*Set)(builder&)>
POLRAD_COLD void f2_of_set(builder& b) {
  builder other{b.target};
  Set(other);
  b.models = b.models.with(detail::inputs::get<detail::slot::f2>(other.models));
}

/// `free` is the F₂ of the target's nucleons without nuclear effects.
POLRAD_COLD void put_bound(builder& b, const any_function& free) {
  const int a = content(b).a;
  if (a <= 3) return b.put(f2, free);
  b.put(f2, any_function::of(models::product(free, any_function::of(models::f2_ratio_smirnov(a)))));
}

POLRAD_COLD any_function mixture(double share, const any_function& first,
                                 const any_function& second) {
  if (share == 1) return first;
  if (share == 0) return second;
  return any_function::of(models::weighted_sum(share, first, 1 - share, second));
}

/// The neutron's F₂ is twice the deuteron's less the proton's.
POLRAD_COLD void put_pair(builder& b, const proton_and_deuteron& fits) {
  put_bound(b, mixture(2 * detail::proton_share(content(b)) - 1, fits.proton, fits.deuteron));
}

/// F₂ per nucleon of free protons and neutrons, over the proton's.
struct per_proton {
  double protons;  ///< Z/A

  double operator()(double x, double q2) const { return evaluate(x, q2); }
  template <number T>
  T evaluate(const T& x, const T& q2) const {
    return protons + (1 - protons) * models::f2_ratio_nmc::evaluate(x, q2);
  }
  static model_info info() { return models::f2_ratio_nmc::info(); }
};

POLRAD_COLD void put_proton_fit(builder& b, const any_function& fit) {
  if (content(b).a == 1) return b.put(f2, fit);
  const per_proton ratio{detail::proton_share(content(b))};
  put_bound(b, any_function::of(models::product(fit, any_function::of(ratio))));
}

template <class Proton, class Deuteron>
POLRAD_COLD void pair_f2(builder& b) {
  put_pair(b, {function<Proton>(), function<Deuteron>()});
}

template <class Proton>
POLRAD_COLD void proton_f2(builder& b) {
  put_proton_fit(b, function<Proton>());
}

POLRAD_COLD void schaefer_f2(builder& b) {
  put_bound(b, mixture(detail::proton_share(content(b)), function<models::f2_schaefer_proton>(),
                       function<models::f2_schaefer_neutron>()));
}

// Spin

POLRAD_COLD void schaefer_g1(builder& b) {
  b.put(g1, any_function::of(models::g1_nuclear(content(b), function<models::g1_schaefer_proton>(),
                                                function<models::g1_schaefer_neutron>())));
}

POLRAD_COLD void g2_wandzura_wilczek(builder& b) {
  b.models = b.models.with(g2(models::g2_wandzura_wilczek{}));
}

template <const auto& Role>
POLRAD_COLD void zero(builder& b) {
  any_function nothing = function<models::r_zero>();
  nothing.declarations.citation.clear();
  b.put(Role, nothing);
}

// Elastic and quasi-elastic scattering

using any_form_factors = declared<detail::any_model<basic_form_factors, double>>;
using any_nucleons = declared<detail::any_model<basic_nucleon_form_factors, double>>;

template <class Model>
POLRAD_COLD void charge_of_nucleus(builder& b) {
  b.put(elastic, any_form_factors::of(Model(content(b).z, content(b).a)));
}

POLRAD_COLD double fermi_momentum(const builder& b) {
  if (b.fermi_momentum) return *b.fermi_momentum;
  if (content(b).a == 2) {
    throw argument_error("the deuteron has no Fermi momentum of its own; give --fermi-momentum");
  }
  return models::fermi_momentum(content(b).a);
}

POLRAD_COLD void peak(builder& b) {
  using any_factor = declared<detail::any_q2_function>;
  any_factor factor = content(b).a == 2 && !b.fermi_momentum
                          ? any_factor::of(models::suppression_stein{})
                          : any_factor::of(models::suppression_fermi_gas(fermi_momentum(b)));
  factor.declarations.name = "peak * " + factor.declarations.name;
  b.put(suppression, factor);
}

POLRAD_COLD void fermi_gas(builder& b) {
  using no_suppression = detail::input<detail::slot::suppression, detail::any_q2_function>;
  b.models = b.models.with(quasielastic_response(models::response_fermi_gas(fermi_momentum(b))),
                           no_suppression{});
}

/// A model that needs no arguments and is used as it is.
template <const auto& Role, class Model, class Erased = any_function>
POLRAD_COLD void plain(builder& b) {
  b.put(Role, Erased::of(Model{}));
}

constexpr std::string_view proton_grid =
    "A structure-function grid of the proton, in JAM's numbering.";

// clang-format off
constexpr catalogue_entry entries[] = {
    {"--models", "polrad20", all, polrad20_set, "The defaults of POLRAD 2.0, with g2 = b1 = 0."},
    {"--models", "modern", all, modern_set, "From Q2 = 0 through the resonances to colliders."},
    {"--models", "grv94", all, grv94_set, "polrad20 with F2 and g1 from built-in partons."},

    {"--partons", "grv92", all, [](builder& b) { put_densities(b, any_partons::of(models::densities_grv92{})); }},
    {"--partons", "grv94", all, [](builder& b) { put_densities(b, any_partons::of(models::densities_grv94{})); }},
    {"--partons", "lhapdf:SET[:MEMBER]", all,
     [](builder& b) { put_densities(b, lhapdf_densities(b.argument)); },
     "The proton's densities from an LHAPDF6 set."},

    {"--helicities", "grsv96-fit", polarized,
     [](builder& b) { put_helicities(b, any_partons::of(models::helicities_grsv96_fit{})); }},
    {"--helicities", "grsv96:FILE", polarized,
     [](builder& b) { put_helicities(b, grsv96_helicities(b.argument)); },
     "A leading-order grid of Glueck, Reya, Stratmann and Vogelsang, Phys. Rev. D53 (1996) 4775"},
    {"--helicities", "lhapdf:SET[:MEMBER]", polarized,
     [](builder& b) { put_helicities(b, lhapdf_helicities(b.argument)); },
     "The proton's helicity densities from an LHAPDF6 set."},

    {"--table", "FILE", all, put_table,
     "CSV with x, Q2 and any of F2, F1, R, FL, g1, A1, g2, b1, b2, b3 and b4 per nucleon of the target."},

    {"--f2", "nmc8", all, f2_of_set<polrad20_set>},
    {"--f2", "modern", all, f2_of_set<modern_set>},
    {"--f2", "nmc92", all, pair_f2<models::f2_nmc92_proton, models::f2_nmc92_deuteron>},
    {"--f2", "nmc95", all, pair_f2<models::f2_nmc95_proton, models::f2_nmc95_deuteron>},
    {"--f2", "smc98", all, pair_f2<models::f2_smc98_proton, models::f2_smc98_deuteron>},
    {"--f2", "allm97", all, proton_f2<models::f2_allm97>},
    {"--f2", "gd11p", all, proton_f2<models::f2_gd11p>},
    {"--f2", "christy-bosted", all, proton_f2<models::f2_christy_bosted>},
    {"--f2", "stein", all, proton_f2<models::f2_stein>},
    {"--f2", "schaefer", all, schaefer_f2},
    {"--f2", "brasse:FILE", all, [](builder& b) { put_proton_fit(b, brasse_f2(b.argument)); },
     "The resonances alone, from the table of Brasse et al., Nucl. Phys. B110 (1976) 413"},
    {"--f2", "composite:FILE", all, [](builder& b) { put_pair(b, composite_f2(b.argument)); },
     "brasse:FILE, stein and nmc92, joined smoothly."},
    {"--f2", "lhapdf:SET[:MEMBER]", p, [](builder& b) { b.put(f2, lhapdf_f2(b.argument)); }, proton_grid},

    {"--r", "r1990", all, plain<r_ratio, models::r1990>},
    {"--r", "r1998", all, plain<r_ratio, models::r1998>},
    {"--r", "modern", all, plain<r_ratio, models::r_modern>},
    {"--r", "christy-bosted", all, plain<r_ratio, models::r_christy_bosted>},
    {"--r", "zero", all, plain<r_ratio, models::r_zero>},
    {"--r", "callan-gross", all, plain<r_ratio, models::r_callan_gross>},
    {"--r", "lhapdf:SET[:MEMBER]", p, [](builder& b) { b.put(r_ratio, lhapdf_r(b.argument)); }, proton_grid},

    {"--g1", "p1", p, plain<a1, models::a1_p1>},
    {"--g1", "p2", p, plain<a1, models::a1_p2>},
    {"--g1", "p3", p, plain<a1, models::a1_p3>},
    {"--g1", "d1", d, plain<a1, models::a1_d1>},
    {"--g1", "d2", d, plain<a1, models::a1_d2>},
    {"--g1", "h1", he3, plain<a1, models::a1_h1>},
    {"--g1", "h2", he3, plain<a1, models::a1_h2>},
    {"--g1", "nuclear", d | he3,
     [](builder& b) { b.put(a1, any_function::of(models::a1_nuclear(content(b)))); },
     "p1 and the neutron's fit, with effective polarizations."},
    {"--g1", "schaefer", polarized, schaefer_g1},
    {"--g1", "lhapdf:SET[:MEMBER]", p, [](builder& b) { b.put(g1, lhapdf_g1(b.argument)); }, proton_grid},

    {"--g2", "zero", polarized, zero<g2>},
    {"--g2", "wandzura-wilczek", polarized, g2_wandzura_wilczek, "From whichever g1 is chosen; ww for short."},
    {"--g2", "lhapdf:SET[:MEMBER]", p, [](builder& b) { b.put(g2, lhapdf_g2(b.argument)); }, proton_grid},

    {"--b1", "zero", d, zero<b1>},
    {"--b1", "hermes", d, plain<b1, models::b1_hermes>},
    {"--b1", "khan-hoodbhoy", d, plain<b1, models::b1_khan_hoodbhoy>},

    {"--form-factors", "bilenkaya", p, plain<elastic, models::elastic_bilenkaya, any_form_factors>},
    {"--form-factors", "kelly", p, plain<elastic, models::elastic_kelly, any_form_factors>},
    {"--form-factors", "amt", p, plain<elastic, models::elastic_amt, any_form_factors>},
    {"--form-factors", "ye", p, plain<elastic, models::elastic_ye, any_form_factors>},
    {"--form-factors", "kobushkin", d, plain<elastic, models::elastic_kobushkin, any_form_factors>},
    {"--form-factors", "abbott1", d, plain<elastic, models::elastic_abbott1, any_form_factors>},
    {"--form-factors", "abbott2", d, plain<elastic, models::elastic_abbott2, any_form_factors>},
    {"--form-factors", "mccarthy", he3, plain<elastic, models::elastic_mccarthy, any_form_factors>},
    {"--form-factors", "amroun", he3, plain<elastic, models::elastic_amroun, any_form_factors>},
    {"--form-factors", "shell-model", nuclei, charge_of_nucleus<models::elastic_shell_model>, "For Z up to 8."},
    {"--form-factors", "helm", nuclei, charge_of_nucleus<models::elastic_helm>, "For A from 6 up."},

    {"--nucleon-form-factors", "bilenkaya", compound, plain<nucleons, models::nucleons_bilenkaya, any_nucleons>},
    {"--nucleon-form-factors", "kelly", compound, plain<nucleons, models::nucleons_kelly, any_nucleons>},
    {"--nucleon-form-factors", "amt", compound, plain<nucleons, models::nucleons_amt, any_nucleons>},
    {"--nucleon-form-factors", "ye", compound, plain<nucleons, models::nucleons_ye, any_nucleons>},

    {"--quasielastic", "peak", compound, peak,
     "No width, as in every set. Suppressed as in a Fermi gas; for d, after Stein et al. unless --fermi-momentum is given."},
    {"--quasielastic", "fermi-gas", compound, fermi_gas,
     "The double integral over a peak of finite width. For d it needs --fermi-momentum."}};
// clang-format on

}  // namespace

std::span<const catalogue_entry> catalogue() { return entries; }

}  // namespace polrad::cli
