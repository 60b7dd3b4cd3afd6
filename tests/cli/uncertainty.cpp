// Polarized compounds, the model uncertainty, and the unfolding's correlated errors.
#include <cmath>
#include <string>

#include "cli/command.hpp"
#include "support/checks.hpp"
#include "support/lhapdf_sets.hpp"

namespace polrad::test::model_errors {

csv_table::row computed(const std::string& options) {
  const command_run run = run_polrad("compute --beam 10.6 --x 0.15 --q2 2 " + options);
  INFO(run.err);
  REQUIRE(run.status == 0);
  return run.table().rows.at(0);
}

TEST_CASE("world polarizes the lithium or nitrogen of a compound at one spin temperature") {
  const auto born = [](const std::string& options) {
    return computed("--models world --per nucleus --target " + options).number("born_p");
  };
  // Spin 1 has P = 4t/(3 + t²), with t = tanh(μB/2kT); the proton has tanh(μB/kT).
  const double t = std::tanh(std::atanh(0.9) * 0.403761 / 2.792847 / 2);
  CHECK(born("nh3 --target-polarization 0.9") - 3 * born("p") ==
        near(4 * t / (3 + t * t) / 0.9 * born("n14"), 1e-2));
  CHECK(born("lid") == near(born("d") + 0.96 * born("li6"), 1e-2));
  CHECK(computed("--target li6").count("born_p") == 0);
  check_refusal(run_polrad("compute --beam 10.6 --x 0.15 --q2 2 --target-polarization 0.5"),
                "compound");
  check_refusal(run_polrad("compute --beam 10.6 --x 0.15 --q2 2 --models world --target nh3 "
                           "--target-polarization 80"),
                "between -1 and 1");
}

TEST_CASE("rows of compounds and of single nuclei keep to the columns of the first") {
  for (const char* order : {"p\n0.15,2,nh3\n", "nh3\n0.15,2,p\n"}) {
    const csv_table both = run_polrad("compute --beam 10.6 --uncertainty -",
                                      std::string("x,Q2,target\n0.15,2,") + order)
                               .table();
    REQUIRE(both.rows.size() == 2);
    for (const csv_table::row& row : both.rows) {
      const csv_table::row alone = computed("--uncertainty --target " + row.at("target"));
      for (const char* column : {"rc_factor", "asym_model_error", "asym_shift_order"})
        CHECK(row.at(column) == alone.at(column));
    }
  }
}

TEST_CASE("a shift of --vary is that of a run with its option") {
  const std::string common = "--models world --target d --tolerance 1e-5 ";
  const csv_table::row own =
      computed(common + "--uncertainty --vary nucleon-form-factors=bilenkaya,r=r1990");
  CHECK(own.number("rc_factor_shift_vary_nucleon_form_factors_bilenkaya") ==
        near(computed(common + "--nucleon-form-factors bilenkaya").number("rc_factor") -
                 own.number("rc_factor"),
             0.03));
  CHECK(own.number("rc_factor_model_error") > std::abs(own.number("rc_factor_shift_order")));
  CHECK(own.number("asym_model_error") > std::abs(own.number("asym_shift_a1_resonances")));
  CHECK(own.number("rc_factor_shift_thickness") == 0);
  CHECK(computed("--uncertainty --target c --t-before 0.02").number("rc_factor_shift_thickness") !=
        0);
  for (const auto& [options, cause] :
       {std::pair{"--vary f2=allm97", "needs --uncertainty"},
        {"--uncertainty --vary beam=3", "f2=allm97"},
        {"--uncertainty --vary f2=members", "LHAPDF"},
        {"--uncertainty --electroweak", "excludes"},
        {"--uncertainty --models world --target d --vary quasielastic=peak", "not remove"}})
    check_refusal(run_polrad(std::string("compute --beam 10.6 --x 0.15 --q2 2 ") + options), cause);
}

TEST_CASE("the members of an LHAPDF set add up by its error type") {
  const scratch_folder folder;
  const std::string set =
      made_up::write_set(folder, "spin", "2212", made_up::quark_ids, made_up::helicities_of(1, 0))
          .string();
  for (const int member : {1, 2}) {
    const auto other = made_up::write_set(folder, "other", "2212", made_up::quark_ids,
                                          made_up::helicities_of(1, -0.2 * member));
    folder.write("spin/spin_000" + std::to_string(member) + ".dat",
                 file_text(other / "other_0000.dat"));
  }
  const std::string options = "--models grv94 --tolerance 1e-6 --helicities " + set;
  const auto shift = [&](const std::string& type) {
    folder.write("spin/spin.info", "Particle: 2212\nNumMembers: 3\nErrorType: " + type + '\n');
    return computed(options + " --uncertainty --vary helicities=members")
        .number("asym_shift_vary_helicities_2");
  };
  const double whole = shift("symmhessian");
  const csv_table::row own = computed(options);
  const csv_table::row last = computed(options + ":2");
  const auto change = [&](const char* name) { return last.number(name) - own.number(name); };
  CHECK(whole ==
        near(change("asym_born") -
                 change("asym_observed") / (1 - own.number("elastic_u") / own.number("observed_u")),
             0.03));
  CHECK(shift("replicas") == near(whole / std::sqrt(2), 1e-9));
  CHECK(shift("hessian\nErrorConfLevel: 90") == near(whole / std::sqrt(2) / 1.645, 1e-9));
}

TEST_CASE("unfold takes correlated errors, and writes those of the models") {
  const scratch_folder folder;
  const std::string table =
      "x,Q2,value,stat,beam_shift\n0.05,1.5,0.1,0.01,0.003\n0.1,2,0.18,0.02,0.0054\n2,2,0.2,0.01,0."
      "006\n0.3,4,0.4,0.01,0.012\n";
  const auto unfolded = [&](const std::string& options) {
    return run_polrad("unfold --beam 27.6 --models world - " + options, table);
  };
  const auto error = [&](const std::string& options) {
    return unfolded(options).table().rows.at(3).number("error");
  };
  CHECK(contains(unfolded("").out, "--fit surface --relative-to-model"));
  CHECK(!contains(unfolded("--fit power").out, "--relative-to-model"));

  const double alone = error("");
  CHECK(error("--systematic-columns beam_shift") == near(std::hypot(alone, 0.012), 0.03));
  CHECK(error("--normalization-error 0.03") ==
        near(error("--systematic-columns beam_shift"), 1e-9));
  const auto matrix = [&](const std::string& text) {
    return "--input-covariance " + folder.write("matrix.txt", text).string();
  };
  CHECK(error(matrix("4e-4 0 0 0\n0 16e-4 0 0\n0 0 1 0\n0 0 0 4e-4\n")) == near(2 * alone, 1e-9));
  CHECK(contains(unfolded(matrix("1,0,0,0,\n0,1,0,0,\n0,0,1,0,\n0,0,0,1,\n")).err,
                 "correlation matrix"));
  check_refusal(unfolded(matrix("1 0\n0 1\n")), "2 rows for 4");
  check_refusal(unfolded(matrix("1 0\n0\n")), "line 2");
  check_refusal(unfolded(matrix("1 0\n")), "ends after 1");
  check_refusal(unfolded("--model-covariance file.csv"), "needs --uncertainty");

  const std::string own = (folder.path() / "own.csv").string();
  const std::string of_models = (folder.path() / "models.csv").string();
  const csv_table::row last =
      unfolded("--uncertainty --covariance " + own + " --model-covariance " + of_models)
          .table()
          .rows.at(3);
  CHECK(last.number("model_error") > std::abs(last.number("shift_order")));
  CHECK(csv_table(file_text(of_models)).rows.at(3).number("c4") ==
        near(std::pow(last.number("model_error"), 2), 1e-9));
  CHECK(error("--input-covariance " + own) == near(alone * alone / 0.01, 0.02));
}

}  // namespace polrad::test::model_errors
