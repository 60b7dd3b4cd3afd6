#include <cmath>
#include <cstddef>
#include <string>

#include "cli/command.hpp"
#include "support/checks.hpp"
#include "support/shared_data.hpp"

namespace polrad::test::elastic_command {

const std::string at_jlab = "elastic --beam 4.4 --w2-cut 1.1 ";

csv_table::row only_row(const std::string& arguments, const std::string& input = "") {
  const command_run run = run_polrad(arguments, input);
  CAPTURE(run.err);
  REQUIRE(run.table().rows.size() == 1);
  return run.table().rows[0];
}

TEST_CASE("elastic gives the published corrections of the SLAC measurements") {
  POLRAD_SKIP_WITHOUT_SHARED_DATA();
  const std::string text = file_text(shared_data("jlab/slac_elastic_corrections.csv"));
  const command_run run = run_polrad("elastic --models modern --external --ionisation -", text);
  CHECK(run.status == 0);
  const csv_table published(text);
  const csv_table ours = run.table();
  REQUIRE(ours.rows.size() == 48);
  for (std::size_t i = 0; i < ours.rows.size(); ++i) {
    CAPTURE(i);
    const csv_table::row& row = ours.rows[i];
    const csv_table::row& theirs = published.rows[i];
    CHECK(std::abs(row.number("delta_soft") - theirs.number("maximon_tjon")) < 1e-4);
    CHECK(row.number("rc_factor") == near(theirs.number("factor"), 5e-3));
    CHECK(row.number("ionisation_factor") == near(theirs.number("landau_factor"), 3e-4));
    // The first set's Q² lie up to 3 % above the round values at which its results are quoted.
    if (theirs.at("set") != "1") CHECK(row.number("born_u") == near(theirs.number("sigma"), 0.08));
  }
}

TEST_CASE("elastic takes a setting from options or from a table, by its angle or its Q2") {
  const csv_table::row listed = only_row(at_jlab + "--theta 20 --t-before 0.01 --t-after 0.02");
  CHECK(listed.at("status") == "ok");
  const double terms = std::exp(listed.number("delta_soft") + listed.number("delta_vacuum")) *
                       listed.number("external_factor") * (1 + listed.number("delta_hard"));
  CHECK(listed.number("rc_factor") == near(terms, 1e-4));

  const auto same = [&](const std::string& options, const std::string& table) {
    const csv_table::row row = only_row("elastic --external " + options + " input.csv", table);
    for (const char* name : {"theta", "Q2", "observed_u", "observed_p"})
      CHECK(row.number(name) == near(listed.number(name), 1e-5));
  };
  same("", "E,theta,W2_cut,t_before,t_after\n4.4,20,1.1,0.01,0.02\n");
  same("--w2-cut 1.1 --t-after 0.02", "E(MeV) Q2 t_before\n4400 " + listed.at("Q2") + " 0.01\n");
  same("--beam 4.4 --columns theta,W2_cut,-,t_before,t_after", "20 1.1 7 0.01 0.02\n");
}

TEST_CASE("elastic follows the target, the lepton and the material that are named") {
  const auto delta = [](const std::string& options) {
    return only_row(at_jlab + "--theta 40 " + options).number("delta_soft");
  };
  CHECK(delta("--lepton e+") > delta("") + 0.02);
  CHECK(delta("--soft-photons mo-tsai") > delta("") + 0.002);
  CHECK(
      contains(run_polrad(at_jlab + "--theta 20 --t-after 0.01 --material NH3").out, "X0 = 40.87"));

  const csv_table mixed =
      run_polrad("elastic --beam 1 -", "theta,W2_cut,target\n20,1.1,p\n20,3.52,d\n20,1.1,d\n")
          .table();
  REQUIRE(mixed.rows.size() == 3);
  CHECK(mixed.rows[0].at("born_q") == "");
  CHECK(mixed.rows[1].at("born_q") ==
        only_row("elastic --beam 1 --target d --theta 20 --w2-cut 3.52").at("born_q"));
  CHECK(contains(mixed.rows[2].at("status"), "the target's squared mass 3.5179"));
}

TEST_CASE("elastic names the cause of what it cannot use") {
  const auto refused = [](const std::string& options, const std::string& cause) {
    check_refusal(run_polrad(at_jlab + "--theta 20 " + options), cause);
  };
  refused("--t-before -0.01", "between 0 and 1");
  refused("--t-after 6", "per cent");
  refused("--t-after 0.01 --material wood", "--material");
  refused("--ionisation", "need --external");
  refused("--target-beam 100", "at rest");
  refused("--f2 allm97", "takes no --f2");
  refused("--target n --t-after 0.01", "neutrons are no material");
  check_refusal(run_polrad("elastic --beam 4.4 --theta 20"), "--w2-cut");
  check_refusal(run_polrad(at_jlab + "--external -", "theta\n20\n"), "t_before");
  check_refusal(run_polrad(at_jlab + "--external -", "theta,t_before(%),t_after\n20,1,0\n"),
                "unit");

  CHECK(contains(run_polrad(at_jlab + "-", "theta,t_before\n20,0.01\n").err, "--external"));
  const auto status = [](const std::string& table) {
    return only_row(at_jlab + "--external --t-after 0 -", table).at("status");
  };
  CHECK(contains(status("theta,Q2,t_before\n20,3,0\n"), "but theta gives 1.82"));
  CHECK(contains(status("theta,t_before\n20,-1\n"), "between 0 and 1"));
  CHECK(contains(status("theta,t_before\n20,\n"), "t_before"));
  CHECK(contains(status("Q2,t_before\n9,0\n"), "Q2 = 9 is outside"));
}

}  // namespace polrad::test::elastic_command
