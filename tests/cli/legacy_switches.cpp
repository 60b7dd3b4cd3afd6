// How switches and numbers get from a cradle or the command line to a run.
#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "cli/legacy_folder.hpp"

namespace legacy_switch_tests {

using namespace polrad::test;

/// The observed asymmetry in per cent, with the elastic tail and with onlyin.
constexpr double all_tails = 18.979;
constexpr double only_inelastic = 18.918;

constexpr const char* one_point = "27.6\n0\n1\n1\n0\n1\n0.1\n0.5\n";
constexpr const char* first_line = "+use,polrad,exact,elect,long,kin_own,targ_h.\n";

TEST_CASE("legacy follows a cradle as PATCHY does") {
  struct example {
    std::string lines;
    double asymmetry;
    std::string warning{};
  };
  const legacy_folder folder(one_point);
  for (const example& each : std::vector<example>{
           {"+quit.\n", all_tails},
           {"+quit,if=sirad.\n+use,onlyin.\n+quit.\n", only_inelastic},
           {"+quit,if=polrad.\n+use,onlyin.\n+rep,main,3.\n", all_tails},
           {"+exe.\n+pam.\n+use,onlyin.\n+quit.\n", all_tails, "line 4: this +use has no effect"},
           {"+pam,if=sirad.\n+use,onlyin.\n+pam.\n", only_inelastic},
           {"+ use,onlyin.\n", all_tails, "line 2: '+ use,onlyin.' is no control line"},
           {"+exe.\n+pam.\n+qui.\n", all_tails},
           {"+qui.\n+use,onlyin.\n", all_tails},
           {"+execute.\n", all_tails},
           {"++++++++++\n", all_tails},
           {"+use,onlyin,type=inhibit.\n+use,onlyin.\n", all_tails},
           {"+if,polrad.\n+use,onlyin.\n+endif.\n", only_inelastic},
           {"+if,sirad.\n+use,onlyin.\n+endif.\n", all_tails},
           {"+_ifnot,polrad.\n+use,born.\n+_else.\n+use,onlyin.\n+_endif.\n", only_inelastic}}) {
    INFO(each.lines);
    folder.write("polrad20.cra", first_line + each.lines);
    const command_run run = folder.run();
    CHECK(run.status == 0);
    CHECK(folder.numbers("asm.dat").at(0).at(4) == each.asymmetry);
    CHECK((each.warning.empty() ? run.err.empty() : contains(run.err, each.warning)));
  }
}

TEST_CASE("legacy's folder may follow a list of switches") {
  const legacy_folder folder(one_point);
  folder.write("polrad20.cra", first_line);
  const auto observed = [&](const std::string& arguments) {
    CHECK(run_polrad("legacy " + arguments).status == 0);
    return folder.numbers("asm.dat").at(0).at(4);
  };
  CHECK(observed("--use onlyin " + folder.word("")) == only_inelastic);
  CHECK(observed("--use exact --without born onlyin " + folder.word("")) == all_tails);
  CHECK(observed("--use exact,elect onlyin " + folder.word("") + " --use long") == only_inelastic);

  check_refusal(run_polrad("legacy --use onlyin no/such"), "no/such: there is no such folder");
  check_refusal(folder.run("--use onlyin " + folder.word("")), "there is no switch");
  check_refusal(run_polrad("legacy --use exact onlyni"), "there is no switch 'onlyni'");
}

TEST_CASE("a number such as -.5 is no option") {
  const std::string point = "compute --beam 27.6 --x 0.1 --y 0.5 ";
  const command_run plain = run_polrad(point + "--spin-angles 90 -0.5");
  CHECK(plain.status == 0);
  for (const char* angles : {"--spin-angles 90 -.5", "--spin-angles=90 -.05e1"})
    CHECK(run_polrad(point + angles).out == plain.out);
  CHECK(run_polrad("compute --beam 27.6 --y 0.5 --x -.1 .1 -.2").table().rows.size() == 3);
  check_refusal(run_polrad(point + "--table -.5.csv"), "-.5.csv");
}

}  // namespace legacy_switch_tests
