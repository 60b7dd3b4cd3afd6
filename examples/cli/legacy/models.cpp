#include "models.hpp"

#include <optional>
#include <string>

#include "remarks.hpp"

namespace polrad::cli::legacy {
namespace {

bool has_spin(const run_setup& setup) { return !setup.target.a1_fit.empty(); }

void choose_f2(const run_setup& setup, model_settings& models) {
  const switches& on = setup.on;
  if (on.has("f2g1sch")) {
    models.replacements["--f2"] = "schaefer";
    if (has_spin(setup)) models.replacements["--g1"] = "schaefer";
  } else if (on.has("f2nmc_d8")) {
    models.replacements["--f2"] = "nmc8";
  } else if (on.has("f2comfst")) {
    const std::optional<std::string> table = setup.files.find("brasse.csv");
    if (!table) stand_in("f2comfst", "no brasse.csv holds the resonances", "--f2 modern");
    models.replacements["--f2"] = table ? "composite:" + *table : "modern";
  }
  const bool has_own_g1 = on.has("f2g1sch") || on.has("f2g1grsv96");
  if (has_spin(setup) && (on.has("g1asym") || !has_own_g1))
    models.replacements["--g1"] = setup.target.a1_fit;
}

}  // namespace

model_settings parton_models(const run_setup& setup) {
  model_settings models;
  models.set = "grv94";
  if (setup.on.has("qdstr_gu"))
    stand_in("qdstr_gu", "the densities of Gupta et al. are not available", "--partons grv94");
  if (!has_spin(setup)) return models;
  if (const std::optional<std::string> grid = setup.files.find("stdloa1.gri")) {
    models.replacements["--helicities"] = "grsv96:" + *grid;
  } else {
    stand_in("GRSV96", "there is no stdloa1.gri", "--helicities grsv96-fit");
  }
  return models;
}

compute_settings inclusive_settings(const run_setup& setup) {
  const switches& on = setup.on;
  compute_settings settings;
  settings.common = setup.common;
  settings.method = on.has("exact") || !on.has("approx") ? "exact" : "approx";
  settings.order = on.has("alpha2ll") ? "2" : "1";
  settings.only_inelastic = on.has("onlyin") || on.has("born");
  if (on.has("electroweak")) {
    electroweak_settings& weak = settings.electroweak.emplace();
    weak.only_qed = on.has("ew_onlyqed");
    weak.only_lepton = on.has("ew_onlylep");
    weak.quark_line = weak.only_lepton ? "off" : "full";
  }

  model_settings& models = settings.common.models;
  if (on.has("f2g1grsv96") || on.has("electroweak")) {
    models = parton_models(setup);
    if (!on.has("f2g1grsv96"))
      stand_in("electroweak", "the model of F2 has no partons", "--partons grv94");
  } else if (on.has("qdstr_gu")) {
    warn("qdstr_gu has no effect, because this run needs no partons");
  }
  choose_f2(setup, models);
  if (on.has("r_eq_0")) models.replacements["--r"] = "zero";
  if (on.has("f1qpm")) models.replacements["--r"] = "callan-gross";
  if (on.has("g2_ww") && has_spin(setup)) models.replacements["--g2"] = "wandzura-wilczek";
  if (on.has("targ_d") && !on.has("pol_asym") && !on.has("iter_pr")) {
    stand_in("b1", "bb1fit.dat is not read", "--b1 khan-hoodbhoy");
    models.replacements["--b1"] = "khan-hoodbhoy";
  }
  return settings;
}

}  // namespace polrad::cli::legacy
