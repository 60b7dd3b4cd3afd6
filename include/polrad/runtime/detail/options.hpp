/// Every process and every option, each described once. Options stand in the order in which
/// `configuration::typed` records them.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

#include <polrad/electroweak/parameters.hpp>
#include <polrad/models/azimuthal/functions.hpp>
#include <polrad/runtime/detail/choices.hpp>
#include <polrad/runtime/detail/presets.hpp>
#include <polrad/runtime/option.hpp>

namespace polrad::detail::by_name {

/// Collects options under headings. What follows a new option refines it.
class option_list {
  using kind = runtime::option_kind;

 public:
  option_list& group(std::string heading, runtime::recorded record = runtime::recorded::always) {
    heading_ = std::move(heading);
    record_ = record;
    return *this;
  }

  option_list& flag(const char* name, const char* help) {
    return add(name, kind::flag, "", help, "");
  }
  option_list& number(const char* name, const char* unit, const char* help,
                      std::string_view usual = "") {
    return add(name, kind::number, unit, help, usual);
  }
  option_list& count(const char* name, const char* help, int most, const char* usual = "") {
    add(name, kind::count, "N", help, usual);
    all.back().least = 1;
    all.back().most = most;
    return *this;
  }
  option_list& numbers(const char* name, const char* unit, const char* help, int length = 0) {
    add(name, kind::numbers, unit, help, "");
    all.back().most = length;
    return *this;
  }
  option_list& text(std::string_view name, const char* placeholder, std::string_view help,
                    const char* usual = "") {
    return add(name, kind::text, placeholder, help, usual);
  }
  /// The first value is the default.
  option_list& one_of(const char* name, const char* help, std::vector<std::string> values) {
    add(name, kind::text, "NAME", help, values.front());
    all.back().values = std::move(values);
    return *this;
  }

  option_list& up_to(int most) {
    all.back().kind = kind::texts;
    all.back().most = most;
    return *this;
  }
  option_list& excludes(std::initializer_list<const char*> names) {
    all.back().excludes.assign(names.begin(), names.end());
    return *this;
  }
  option_list& needs(const char* condition) {
    all.back().needs = condition;
    return *this;
  }
  option_list& record(runtime::recorded when) {
    all.back().record = when;
    return *this;
  }
  option_list& without_default() {
    all.back().default_value.clear();
    return *this;
  }
  /// Keeps options that shared code reads, but that the process refuses, out of sight.
  option_list& hide_all_but(const std::string& heading, std::initializer_list<const char*> names) {
    for (runtime::option& each : all) {
      if (each.group != heading || std::count(names.begin(), names.end(), each.name) > 0) continue;
      each.group.clear();
      each.record = runtime::recorded::never;
    }
    return *this;
  }
  option_list& functions(std::string_view names) {
    all.back().functions = split_at(',', names);
    return *this;
  }
  option_list& commas_only() {
    all.back().commas_only = true;
    return *this;
  }

  std::vector<runtime::option> all;

 private:
  [[gnu::cold, gnu::noinline]] option_list& add(std::string_view name, kind type,
                                                const char* placeholder, std::string_view help,
                                                std::string_view usual) {
    runtime::option& added = all.emplace_back();
    added.name = name;
    added.kind = type;
    added.placeholder = placeholder;
    added.help = help;
    added.default_value = usual;
    added.group = heading_;
    added.record = record_;
    return *this;
  }

  std::string heading_;
  runtime::recorded record_ = runtime::recorded::always;
};

using runtime::recorded;

inline void add_table_options(option_list& list, bool several = false) {
  list.group("Table", recorded::never);
  list.text("points", "FILE",
            several ? "The tables; - is standard input" : "The table; - is standard input");
  if (several) list.up_to(200);
  list.text("column", "NAME", "Of a HEPData table: a dependent variable, or its number");
  list.text("columns", "A,B,...",
            "Names for the columns in order, with or without a header; - ignores one")
      .record(recorded::always);
  list.flag("keep-columns", "Copy the table's other columns into the output");
}

inline void add_scan_options(option_list& list) {
  list.group("Points by two lists, in every combination (0.1:0.5:5 is a range)", recorded::never);
  list.numbers("x", "X", "Bjorken x");
  list.numbers("y", "Y", "Fraction of the energy transferred");
  list.numbers("q2", "GEV2", "Momentum transfer squared");
  list.numbers("w", "GEV", "Mass of the hadrons");
  list.numbers("w2", "GEV2", "Its square");
  list.numbers("nu", "GEV", "Energy transferred to a nucleon at rest");
  list.numbers("eprime", "GEV", "Scattered lepton's energy");
  list.numbers("theta", "DEG", "Its angle to the lepton beam");
}

/// `condition` is what they need, if anything.
inline void add_unit_options(option_list& list, const char* condition = "") {
  list.group("Cross sections", recorded::if_changed);
  list.one_of("cross-section", "Their variables", {"dxdy", "dxdq2", "domega-de"}).needs(condition);
  list.one_of("per", "Their normalisation", {"nucleon", "nucleus"}).needs(condition);
}

inline void add_beam_options(option_list& list) {
  list.group("Beam and target");
  list.one_of("lepton", "The beam's particle", names_of(leptons));
  list.number("beam", "GEV", "Lepton energy, for rows without their own E");
  list.number("target-beam", "GEV", "Target momentum per nucleon, head on", "0");
  list.text("target", "NAME",
            "p, n, d, he3, h3, an element (Cu), a nuclide (cu63) or a compound (nh3)", "p");
  list.one_of("spin", "Target spin", names_of(spin_axes));
  list.numbers("spin-angles", "DEG", "Any spin direction: polar angle and azimuth", 2)
      .excludes({"spin"});
}

/// A process that works with quarks shows only their options, and refuses the others.
inline void add_model_options(option_list& list, bool partons_only) {
  const std::string heading = "Models, applied in this order ('polrad models' lists the names)";
  list.group(heading);
  list.text(set_option.name, "NAME", set_option.meaning, partons_only ? "grv94" : "polrad20");
  for (const model_option& each : replacing_options) {
    if (partons_only && each.name == "table") list.group("");
    list.text(each.name, each.name == "table" ? "FILE" : "NAME", each.meaning)
        .functions(each.functions);
  }
  list.number("fermi-momentum", "GEV", "For the quasi-elastic tail [by mass number]");
}

inline void add_exponentiation_option(option_list& list) {
  list.group("Correction").flag("no-exponentiation", "Do not exponentiate soft photons");
}

inline void add_correction_options(option_list& list) {
  list.group("Correction");
  list.one_of("method", "Exact or ultrarelativistic tails", {"exact", "approx"});
  list.one_of("order", "2 adds the leading logarithms of order alpha^2", {"1", "2"});
  list.flag("no-singlet-pairs", "Leave the charge-symmetric pairs out of that order")
      .needs("order 2");
  add_exponentiation_option(list);
  list.flag("resum", "Sum soft photons beside the hard ones too").excludes({"no-exponentiation"});
  list.flag("only-inelastic", "Leave out the elastic and quasi-elastic tails");
  list.number("inelasticity-cut", "GEV2", "Keep only events with W^2 - W'^2 up to this");
}

inline void add_electroweak_options(option_list& list) {
  const electroweak_parameters usual;
  list.group("Electroweak");
  list.flag("electroweak",
            "Add Z exchange and its one-loop corrections; the models default to grv94")
      .excludes({"uncertainty"});
  list.flag("only-qed", "No Z and no W: the QED corrections of the quark").needs("electroweak");
  list.flag("only-lepton", "Self energies and the lepton current only").needs("electroweak");
  list.one_of("quark-line", "The quark's own photons", names_of(quark_lines)).needs("electroweak");
  const auto mass = [&list](const char* name, const char* help, double value) {
    list.number(name, "GEV", help, exact_text(value)).needs("electroweak");
  };
  mass("w-mass", "Mass of the W", usual.w_mass);
  list.needs("electroweak or --charged-current");
  mass("z-mass", "Mass of the Z", usual.z_mass);
  mass("higgs-mass", "Mass of the Higgs boson", usual.higgs_mass);
  mass("top-mass", "Mass of the top quark", usual.quark_masses.back());
}

inline void add_charged_options(option_list& list) {
  list.group("Charged current");
  list.flag("charged-current", "A neutrino leaves; the models default to grv94")
      .excludes({"electroweak", "method", "order", "resum", "inelasticity-cut", "true-w-min",
                 "external", "t-before", "t-after", "material", "cell", "ionisation", "coulomb",
                 "uncertainty", "channels", "fermi-momentum"});
  list.one_of("variables", "Whose x, y and Q2; hadrons are Jacquet and Blondel's",
              {"neutrino", "hadrons"})
      .needs("charged-current");
  list.number("beam-hole", "GEV", "Lepton energy times the angle below which a photon is lost", "1")
      .needs("variables hadrons");
  list.number("fermi-constant", "G", "In 1/GeV^2", "1.1663788e-05").needs("charged-current");
}

inline void add_threads_option(option_list& list) {
  list.count("threads", "Threads to use [all cores]", 1024).record(recorded::never);
}

inline void add_material_options(option_list& list) {
  list.group("Material");
  list.flag("external", "Radiation in the material, from the columns t_before and t_after");
  list.number("t-before", "T", "Radiation lengths up to the vertex, for all rows");
  list.number("t-after", "T", "From there to the detector");
  list.text("material", "NAME", "What they are made of, such as Al or nh3 [the target]");
  list.text("cell", "FILE", "The target's geometry and materials, or a target file of rc-externals")
      .excludes({"external", "t-before", "t-after", "material"});
  list.flag("ionisation", "Add the loss by ionisation");
}

inline void add_thick_target_options(option_list& list) {
  add_material_options(list);
  list.flag("coulomb", "The Coulomb field of the nucleus");
}

inline void add_uncertainty_options(option_list& list) {
  list.group("Model uncertainty");
  list.flag("uncertainty", "Add the error from the models, and the shift of each variation");
  list.text("vary", "OPTION=VALUE,...",
            "Further variations, such as f2=allm97; helicities=members for those of an LHAPDF set")
      .needs("uncertainty");
}

inline void add_integration_options(option_list& list, bool with_tables) {
  list.group("Integration");
  list.number("tolerance", "T", "Allowed error, relative to |born| + |tails|", exact_text(1e-4));
  list.one_of("quadrature", "The rule", {"adaptive", "gauss", "simpson", "newton-cotes"});
  if (with_tables) {
    list.one_of("tabulate",
                "Interpolate the structure functions; no also computes each thick point alone",
                {"auto", "yes", "no"})
        .record(recorded::if_changed);
  }
  list.count("panels", "Panels of a rule that is not adaptive", 512);
  add_threads_option(list);
}

inline void add_target_polarization_option(option_list& list) {
  list.number(
      "target-polarization", "P",
      "Of a compound's hydrogen or deuterium; it sets that of its lithium or nitrogen [0.8; 0.4]");
}

inline void add_true_w_option(option_list& list) {
  list.number("true-w-min", "GEV", "Keep only events whose W after the radiation is at least this");
}

inline void add_region_options(option_list& list) {
  list.group("Region");
  list.numbers("x-range", "X", "The least and the greatest x of the scattered lepton", 2);
  list.numbers("y-range", "Y", "The same for y", 2);
  list.numbers("q2-range", "GEV2", "The same for Q2", 2);
  list.number("w-min", "GEV", "Its least W [the pion threshold, but none for moving nucleons]");
  list.number("w-max", "GEV", "Its greatest W");
}

/// What `compute` and `integrate` share.
inline void add_inclusive_options(option_list& list) {
  add_beam_options(list);
  add_model_options(list, false);
  add_correction_options(list);
  add_true_w_option(list);
  add_thick_target_options(list);
  add_target_polarization_option(list);
  add_uncertainty_options(list);
  add_electroweak_options(list);
  add_charged_options(list);
  add_integration_options(list, true);
  add_unit_options(list);
  list.group("Output").flag("details", "Add the virtual and soft term of each part");
  list.flag("channels", "Add the inelastic, quasi-elastic and elastic shares of observed");
}

inline runtime::process compute_process() {
  option_list list;
  add_table_options(list);
  add_scan_options(list);
  list.one_of("preset", "A published set of points", names_of(presets))
      .without_default()
      .excludes(
          {"points", "column", "columns", "x", "y", "q2", "w", "w2", "nu", "eprime", "theta"});
  add_inclusive_options(list);
  return {"compute", "Born and observed cross sections and asymmetries",
          R"(A table needs two of the columns x, y, Q2, W, W2, nu, Eprime and theta; others
of them are checked. E, lepton and target may be columns too.
There is one row of output per point. Cross sections are d2sigma/dxdy in nb per
nucleon, in parts: sigma = u + P_L P_N p + Q_N q.)",
          std::move(list.all)};
}

inline runtime::process unfold_process() {
  constexpr int most_steps = 1000;
  const char* const measured = "What is measured and extracted";
  option_list list;
  add_table_options(list, true);
  add_beam_options(list);
  add_model_options(list, false);
  add_correction_options(list);
  add_thick_target_options(list);
  add_uncertainty_options(list);
  add_integration_options(list, false);
  list.group(measured);
  list.one_of("quantity", "What to extract; see below", names_of(quantities));
  list.one_of("measured", "What the values are; see below", {"usual", "asymmetry", "uncorrected"});
  list.group("Fit and iteration");
  list.text("fit", "NAME",
            "surface, smooth, spline[:KNOTS], polynomial[:DEGREE], newton[:DEGREE], smc-proton, "
            "smc-deuteron, power, "
            "scaled-power or schaefer",
            "spline");
  list.flag(
      "relative-to-model",
      "Fit a correction to the set's own function, by default as a surface; usual with world");
  list.flag("no-relative-to-model", "Fit the function itself, also with world")
      .excludes({"relative-to-model"});
  list.numbers("anchor", "NUMBER", "x, value and error of a point for the fit alone: 1,1,0.01", 3)
      .commas_only();
  list.one_of("proton-a1", "For a1n, the proton's A1", {"p1", "p2", "p3"}).needs("quantity a1n");
  list.one_of("solver", "auto is direct if the fit is linear", {"auto", "direct", "iterate"});
  list.one_of("iteration", "The paper's second formula or its first", {"rescale", "subtract"});
  list.count("max-steps", "Give up after so many steps", most_steps, "30");
  list.count("steps", "Take exactly so many steps", most_steps).excludes({"max-steps"});
  list.number("convergence", "C", "Stop when no value moves by C of its error", "0.01");
  list.group(measured);
  list.text("value-column", "NAME", "The measured value", "value");
  list.text("error-column", "NAME", "Its standard deviation", "stat");
  list.text("value2-column", "NAME", "For g1g2, the second asymmetry", "value2")
      .needs("quantity g1g2");
  list.text("error2-column", "NAME", "Its standard deviation", "stat2").needs("quantity g1g2");
  list.text("fit-column", "NAME", "0 there keeps a row out of the fit [in_fit]");
  list.group("Correlated errors");
  list.text("input-covariance", "FILE",
            "The covariance of the measured values; their errors then only weight the fit");
  list.text("systematic-columns", "A,B,...",
            "Columns of signed shifts of the value, each fully correlated");
  list.number("normalization-error", "SHARE", "Of each table's values, such as 0.03");
  add_unit_options(list, "quantity f2");
  list.group("Output", recorded::never)
      .flag("details", "Add measured_error, paper_error and curve");
  return {"unfold", "Born values from measured ones, with their covariance",
          R"(Each table needs the columns of compute, and value and stat. A 0 in a column
in_fit keeps its row out of the fit.
The output has the columns x, y, Q2, measured, born, error and status.

--quantity  value is usually      measured and born are
  a1        Apar/D                the same
  apar      Apar                  the same
  g1/f1     Apar/D                g1/F1
  g1        Apar/D                g1
  a1n       Apar/D of d or he3    g1/F1 of the neutron
  g1g2      A1, and value2 is A2  g1, and g2 in measured2 and born2
  b1        Azz                   b1
  f2        a cross section       F2

With --measured asymmetry the values are Apar and Aperp; with uncorrected they
are the quantity itself, as extracted without radiative corrections.)",
          std::move(list.all)};
}

inline void add_azimuthal_options(option_list& list) {
  const char* const azimuthal = "azimuthal";
  std::string functions;
  for (const std::string_view name : azimuthal_function_names)
    functions.append(functions.empty() ? "" : ",").append(name);
  list.group("Transverse momentum and azimuth");
  list.flag(azimuthal, "Differential in pT and phi_h too, for every polarization")
      .excludes({"z-min", "z-max", "y-max", "ratio-to", "z-exchange"});
  list.numbers("pt", "GEV", "The hadron's momentum across q").commas_only().needs(azimuthal);
  list.numbers("phi", "DEG", "Its azimuth about q, by the Trento convention")
      .commas_only()
      .needs(azimuthal);
  list.flag("moments", "Give the azimuthal moments in place of one phi_h")
      .needs(azimuthal)
      .excludes({"phi", "hadron-angles"});
  list.flag("mixing", "Give them with the matrix by which radiation mixes them")
      .needs(azimuthal)
      .excludes({"phi", "hadron-angles"});
  list.text("structure-functions", "NAME", "gaussian, on the partons, or table:FILE", "gaussian")
      .functions(functions)
      .needs(azimuthal);
  list.text("exclusive", "NAME", "The exclusive tail's model: maid:FILE")
      .functions("t,l,lt,tt,lt_prime")
      .needs(azimuthal);
  list.number("inelasticity-cut", "GEV2", "Keep only events with W^2 - W'^2 up to this")
      .needs(azimuthal);
  list.number("true-missing-mass-min", "GEV",
              "Keep only events whose missing mass without the photon is at least this")
      .needs(azimuthal);
}

inline runtime::process sidis_process() {
  option_list list;
  add_table_options(list);
  add_scan_options(list);
  add_beam_options(list);
  add_model_options(list, true);
  add_exponentiation_option(list);
  add_integration_options(list, false);
  list.group("Hadron");
  list.one_of("hadron", "What is detected", names_of(hadrons));
  list.text("fragmentation", "NAME", "kretzer-fit, kretzer:FILE or lhapdf:SET[:MEMBER]",
            "kretzer-fit")
      .functions(flavour_names);
  list.one_of("ratio-to", "Add the ratio to the yield of this hadron", names_of(hadrons))
      .without_default();
  list.numbers("z", "Z", "Its share of the energy transferred").commas_only();
  list.number("z-min", "Z", "Integrate over z above this").excludes({"z"});
  list.number("z-max", "Z", "With --z-min, up to this [1]").excludes({"z"});
  list.number("y-max", "Y", "Integrate over y from each point's up to this");
  list.numbers("hadron-angles", "DEG", "Its least and greatest angle to the beam", 2);
  list.group("Correction").flag("z-exchange", "Add Z exchange at Born level");
  add_azimuthal_options(list);
  add_unit_options(list);
  return {"sidis", "Cross sections and asymmetries with one detected hadron",
          R"(A table needs the columns of compute, and z unless --z or --z-min is given.
There is one row of output per point. Cross sections are d3sigma/dxdydz in nb
per nucleon, or its integrals, in parts: sigma = u + P_L P_N p.
With --azimuthal it also needs pT and phi_h, and has the eight parts uu, ul, ut,
un, lu, ll, lt and ln of dsigma/(dx dy dz dpT2 dphi_h dpsi).)",
          std::move(list.all)};
}

inline runtime::process elastic_process() {
  option_list list;
  add_table_options(list);
  list.group("Points by one list (10:40:7 is a range)", recorded::never);
  list.numbers("theta", "DEG", "Scattering angle");
  list.numbers("q2", "GEV2", "Momentum transfer squared").excludes({"theta"});
  add_beam_options(list);
  list.hide_all_but(list.all.back().group, {"lepton", "beam", "target", "spin", "spin-angles"});
  add_model_options(list, false);
  list.hide_all_but(list.all.back().group, {"models", "form-factors"});
  list.group("Correction");
  list.number("w2-cut", "GEV2", "Keep events below this W^2, for rows without a W2_cut");
  list.one_of("soft-photons", "Whose formula", names_of(soft_photon_schemes));
  add_exponentiation_option(list);
  add_material_options(list);
  list.group("Integration");
  list.number("tolerance", "T", "Allowed error, relative to born_u", exact_text(1e-4));
  add_threads_option(list);
  return {"elastic", "The elastic peak within a cut, with its asymmetry",
          R"(A table needs the column theta or Q2, and W2_cut unless --w2-cut is given.
W is the mass of the whole target's final state. E, lepton and target may be
columns too. Cross sections are dsigma/dOmega in nb/sr per nucleus, in parts:
sigma = u + P_L P_N p + Q_N q.)",
          std::move(list.all)};
}

inline runtime::process integrate_process() {
  option_list list;
  add_table_options(list);
  add_region_options(list);
  add_inclusive_options(list);
  return {"integrate", "Born and observed cross sections in bins",
          R"(A table has any of the columns x_min, x_max, y_min, y_max, Q2_min, Q2_max,
W_min and W_max; an empty cell is no limit. HEPData's bins serve too. The options
of the region apply to every row, or are the one bin if there is no table.
Cross sections are in nb per nucleon. centre_factor turns a bin's mean into the
value at its centre x, y, Q2, in the variables of --cross-section.)",
          std::move(list.all)};
}

inline runtime::process generate_process() {
  option_list list;
  list.group("Sample", recorded::never).number("events", "N", "How many", "10000");
  list.one_of("format", "Of the output", {"csv", "hepmc3", "lund", "lhe"});
  list.number("precision", "P", "Relative error of the cross section", "0.001")
      .record(recorded::always);
  add_region_options(list);
  add_beam_options(list);
  list.hide_all_but(list.all.back().group, {"lepton", "beam", "target-beam", "target"});
  add_model_options(list, false);
  add_correction_options(list);
  add_true_w_option(list);
  list.number("soft-cut", "GEV2", "The inelasticity below which photons are summed", "0.01");
  list.number("seed", "S", "Runs with different seeds are independent", "1");
  list.hide_all_but("Correction", {"no-exponentiation", "resum", "only-inelastic",
                                   "inelasticity-cut", "true-w-min", "soft-cut", "seed"});
  add_material_options(list);
  add_target_polarization_option(list);
  list.hide_all_but("Material", {"t-before", "t-after", "material", "cell", "target-polarization"});
  add_integration_options(list, true);
  list.hide_all_but("Integration", {"tabulate", "threads"});
  add_unit_options(list);
  list.hide_all_but(list.all.back().group, {});
  return {"generate", "Radiative events, with their cross section",
          R"(Unweighted events of the unpolarized cross section, for leptons scattered into
the region; that needs a lower limit in x or Q2. Each event has the weights of
all spin states. Soft photons are summed as with --resum, unless
--no-exponentiation asks for the first order.)",
          std::move(list.all)};
}

}  // namespace polrad::detail::by_name
