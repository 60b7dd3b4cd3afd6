#include <cstdlib>
#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "cli/command.hpp"
#include "support/checks.hpp"
#include "support/lhapdf_sets.hpp"

namespace lhapdf_command {

using namespace polrad::test;
using namespace polrad::test::made_up;

constexpr const char* faults = POLRAD_SOURCE_DIR "/tests/faults/lhapdf";

std::string fault(const std::string& name) { return shell_word(faults + ("/" + name)); }

command_run compute(const std::string& options) {
  return run_polrad("compute --beam 27.6 --x 0.1 --y 0.5 " + options);
}

command_run sidis(const std::string& options) {
  return run_polrad("sidis --beam 27.6 --x 0.1 --y 0.5 --z 0.4 " + options);
}

double value_of(const command_run& run, const std::string& column = "born_u") {
  CAPTURE(run.err);
  REQUIRE(run.status == 0);
  return run.table().rows.at(0).number(column);
}

TEST_CASE("a grid of F2 gives what one of x F2 gives") {
  for (const char* name : {"x_times_f2", "plain_f2", "unpolarized_908"}) {
    const command_run run = compute("--f2 " + fault(name));
    CHECK(value_of(run) == near(375.51, 1e-4));
    CHECK(value_of(run, "rc_factor") == near(1.144, 1e-3));
    CHECK(contains(run.err, "where the proton has F2 = 0.28"));
  }
}

TEST_CASE("a nuclear set gets no second nuclear ratio and serves no other target") {
  const command_run run = compute("--target pb208 --partons " + fault("lead"));
  CHECK(value_of(run) == near(324.5, 2e-4));
  CHECK_FALSE(contains(run.out, "smirnov"));
  CHECK(contains(compute("--target pb208 --partons " + fault("proton")).out, "proton * smirnov"));
  for (const std::string target : {"p", "au197"}) {
    check_refusal(compute("--target " + target + " --partons " + fault("lead")),
                  "--partons: 'lead' holds the partons of the nucleus of Z = 82 and A = 208");
  }
}

TEST_CASE("a target's own partons give what the proton's give by isospin") {
  const scratch_folder folder;
  const auto set = [&](const char* name, const char* particle, const row_at& row) {
    return shell_word(write_set(folder, name, particle, quark_ids, row).string());
  };
  const std::string free = "--target d --partons " + set("p", "2212", densities_of(1)) +
                           " --helicities " + set("dp", "2212", helicities_of(1, 0));
  const std::string own = "--target d --partons " + set("d", "1000010020", densities_of(0.5)) +
                          " --helicities " + set("dd", "1000010020", helicities_of(0.4625, 0.4625));
  const auto weak = [](const std::string& options) {
    return run_polrad("compute --beam 18 --target-beam 137 --x 0.3 --y 0.5 --electroweak " +
                      options);
  };
  for (const auto& [first, second] :
       {std::pair{compute(free), compute(own)}, std::pair{sidis(free), sidis(own)},
        std::pair{weak(free), weak(own)}}) {
    CHECK(value_of(second) == near(value_of(first), 1e-9));
    CHECK(value_of(second, "born_p") == near(value_of(first, "born_p"), 1e-9));
  }
  check_refusal(compute("--target d --helicities " + set("d", "1000010020", densities_of(0.5))),
                "does not hold helicity densities");
}

TEST_CASE("a structure-function grid serves its own target and no other") {
  check_refusal(compute("--g1 " + fault("neutron_g1")), "describes the neutron");
  check_refusal(compute("--target he3 --g2 " + fault("neutron_g1")), "describes the neutron");
  check_refusal(compute("--target d --f2 " + fault("x_times_f2")), "Particle: 1000010020");

  // The two sets hold g1 = 0.3 (1 − x)³ and −0.03 (1 − x)³.
  CHECK(value_of(compute("--target n --g1 " + fault("neutron_g1")), "born_p") ==
        near(-0.1 * value_of(compute("--g1 " + fault("g1_950")), "born_p"), 1e-6));

  const scratch_folder folder;
  const auto born = [&](const std::string& target, const char* particle) {
    const auto row = [](double x) { return std::vector{x * measured_f2(x), 0.0}; };
    const std::string set = shell_word(write_set(folder, "toy", particle, "900 901", row).string());
    return value_of(compute("--target " + target + " --f2 " + set + " --r " + set));
  };
  const double proton = born("p", "2212");
  for (const auto& [target, particle] :
       {std::pair{"n", "2112"}, std::pair{"d", "1000010020"}, std::pair{"h3", "1000010030"},
        std::pair{"he3", "1000020030"}, std::pair{"c", "1000060120"}}) {
    CHECK(born(target, particle) == near(proton, 1e-9));
  }
}

TEST_CASE("g1 comes from column 950 and never from an unpolarized grid") {
  const std::string table = "x,Q2,g1\n0.1,1,0.2187\n0.1,10,0.2187\n0.2,1,0.1536\n0.2,10,0.1536\n";
  CHECK(value_of(compute("--g1 " + fault("g1_950")), "born_p") ==
        near(value_of(run_polrad("compute --beam 27.6 --x 0.1 --y 0.5 --table input.csv", table),
                      "born_p"),
             1e-9));
  check_refusal(compute("--g1 " + fault("unpolarized_908")), "hold F2 and FL");
}

TEST_CASE("fragmentation functions are not partons, nor partons fragmentation functions") {
  const std::string kaons = fault("kaon_ff");
  check_refusal(compute("--partons " + kaons), "but fragmentation functions of kaons");
  check_refusal(compute("--helicities " + kaons), "but fragmentation functions of kaons");
  check_refusal(sidis("--fragmentation lhapdf:" + kaons),
                "into pi+ but fragmentation functions of");
  check_refusal(sidis("--hadron p --fragmentation lhapdf:" + fault("proton")),
                "--fragmentation: 'proton' does not hold fragmentation into p");

  const scratch_folder folder;
  const auto protons = [&](double scale) {
    const std::vector factors{4 * scale, 2 * scale, scale, scale, scale, scale};
    return shell_word(write_fragmentation(folder, "ff", "2212", factors).string());
  };
  const double once = value_of(sidis("--hadron p --fragmentation lhapdf:" + protons(1)));
  CHECK(value_of(sidis("--hadron p --fragmentation lhapdf:" + protons(2))) == near(2 * once, 1e-9));
  check_refusal(compute("--partons " + protons(1)), "but fragmentation functions of protons");
}

TEST_CASE("the command reads the sets that LHAPDF reads, and finds them where it does") {
  const double plain = value_of(compute("--partons " + fault("proton")));
  for (const char* name : {"first_knot_twice", "q_knot_twice", "member_overrides", "folded_text",
                           "log_interpolator", "proton/0"}) {
    CAPTURE(std::string(name));
    CHECK(value_of(compute("--partons " + fault(name))) == near(plain, 1e-9));
  }
  unsetenv("LHAPDF_DATA_PATH");
  setenv("LHAPATH", faults, 1);
  CHECK(value_of(compute("--partons proton")) == plain);
  unsetenv("LHAPATH");
}

}  // namespace lhapdf_command
