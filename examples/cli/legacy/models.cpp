#include "models.hpp"

#include <optional>
#include <string>

#include "remarks.hpp"

namespace polrad::cli::legacy {
namespace {

bool has_spin(const run_setup& setup) { return !setup.target.a1_fit.empty(); }

void choose_f2(const run_setup& setup, runtime::configuration& models) {
  const switches& on = setup.on;
  if (on.has("f2g1sch")) {
    models.set("f2", "schaefer");
    if (has_spin(setup)) models.set("g1", "schaefer");
  } else if (on.has("f2nmc_d8")) {
    models.set("f2", "nmc8");
  } else if (on.has("f2comfst")) {
    const std::optional<std::string> table = setup.files.find("brasse.csv");
    if (!table) stand_in("f2comfst", "no brasse.csv holds the resonances", "--f2 modern");
    models.set("f2", table ? "composite:" + *table : "modern");
  }
  const bool has_own_g1 = on.has("f2g1sch") || on.has("f2g1grsv96");
  if (has_spin(setup) && (on.has("g1asym") || !has_own_g1)) models.set("g1", setup.target.a1_fit);
}

}  // namespace

void choose_partons(const run_setup& setup, runtime::configuration& models) {
  models.set("models", "grv94");
  if (setup.on.has("qdstr_gu"))
    stand_in("qdstr_gu", "the densities of Gupta et al. are not available", "--partons grv94");
  if (!has_spin(setup)) return;
  if (const std::optional<std::string> grid = setup.files.find("stdloa1.gri")) {
    models.set("helicities", "grsv96:" + *grid);
  } else {
    stand_in("GRSV96", "there is no stdloa1.gri", "--helicities grsv96-fit");
  }
}

runtime::configuration inclusive_settings(const run_setup& setup) {
  const switches& on = setup.on;
  runtime::configuration models = setup.common;
  models.set("method", on.has("exact") || !on.has("approx") ? "exact" : "approx")
      .set("order", on.has("alpha2ll") ? "2" : "1")
      .set("no-singlet-pairs", on.has("alpha2ll"))
      .set("only-inelastic", on.has("onlyin") || on.has("born"))
      .set("details", true);
  if (on.has("electroweak")) {
    models.set("electroweak", true)
        .set("only-qed", on.has("ew_onlyqed"))
        .set("only-lepton", on.has("ew_onlylep"))
        .set("quark-line", on.has("ew_onlylep") ? "off" : "full");
    warn(
        "electroweak: its terms are included, although the original's Example 2 lists this switch "
        "and shows none of them; leave it out to get that example's numbers");
  }

  if (on.has("f2g1grsv96") || on.has("electroweak")) {
    choose_partons(setup, models);
    if (on.has("f2g1grsv96")) {
      models.set("partons", "grv92");
    } else {
      stand_in("electroweak", "the model of F2 has no partons", "--partons grv94");
    }
  } else if (on.has("qdstr_gu")) {
    warn("qdstr_gu has no effect, because this run needs no partons");
  }
  choose_f2(setup, models);
  if (on.has("r_eq_0")) models.set("r", "zero");
  if (on.has("f1qpm")) models.set("r", "callan-gross");
  if (on.has("g2_ww") && has_spin(setup)) models.set("g2", "wandzura-wilczek");
  if (on.has("targ_d") && !on.has("pol_asym") && !on.has("iter_pr")) {
    stand_in("b1", "bb1fit.dat is not read", "--b1 khan-hoodbhoy");
    models.set("b1", "khan-hoodbhoy");
  }
  return models;
}

}  // namespace polrad::cli::legacy
