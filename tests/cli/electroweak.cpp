#include <cmath>
#include <string>

#include "cli/command.hpp"
#include "support/checks.hpp"

using namespace polrad::test;

TEST_CASE("the electroweak columns add up for every part") {
  const command_run run = run_polrad(
      "compute --electroweak --quark-line full --target d --beam 18 --target-beam 137 --x 0.3 --y "
      "0.5 --no-exponentiation --tolerance 1e-5");
  CHECK(run.status == 0);
  CHECK(contains(run.out, "--models grv94"));
  CHECK(contains(run.out, "--electroweak --quark-line full --w-mass 80.3692"));
  const auto row = run.table().rows.at(0);
  for (const std::string part : {"_u", "_p", "_l", "_t"}) {
    double sum = 0;
    for (const char* term :
         {"born", "virtual_and_soft", "inelastic", "elastic", "quasielastic", "self_energy",
          "lepton_vertex", "quark_vertex", "weak_boxes", "interference", "quark_line"}) {
      sum += row.number(term + part);
    }
    CHECK(row.number("observed" + part) == near(sum, 1e-6));
  }
  CHECK(row.number("z_exchange_l") == row.number("born_l"));
  CHECK(row.number("asym_beam_born") == near(row.number("born_l") / row.number("born_u"), 1e-6));
  CHECK(row.number("asym_target_observed") ==
        near(row.number("observed_t") / row.number("observed_u"), 1e-6));
}

TEST_CASE("the paper's Example 2 has its kinematics and its Born asymmetry") {
  const auto rows = run_polrad(
                        "compute --electroweak --only-qed --g1 p1 --order 2 --only-inelastic "
                        "--beam 27.5 --target-beam 830 --x 0.001 --y 0.01,0.99")
                        .table()
                        .rows;
  CHECK(std::abs(rows.at(0).number("W2") - 913.0) < 0.05);
  CHECK(std::abs(rows.at(1).number("W2") - 90297.5) < 0.1);
  CHECK(std::abs(rows.at(1).number("Q2") - 90.4) < 0.05);
  for (const auto& row : rows)
    CHECK(std::abs(100 * row.number("asym_born") / row.number("depolarization") - 0.378) < 0.0005);
}

TEST_CASE("the electroweak choices reach the calculation") {
  const std::string point =
      "compute --electroweak --target c --beam 18 --target-beam 100 --x 0.3 --y 0.5";
  const auto plain = run_polrad(point).table().rows.at(0);
  CHECK_FALSE(plain.contains("born_t"));
  CHECK(plain.number("quark_line_u") == 0);
  CHECK(run_polrad(point + " --only-lepton").table().rows.at(0).number("interference_u") == 0);
  CHECK(run_polrad(point + " --w-mass 80").table().rows.at(0).number("born_l") !=
        plain.number("born_l"));
}

TEST_CASE("the electroweak correction names what it lacks") {
  const auto refused = [](const std::string& options, const std::string& cause) {
    const command_run run = run_polrad("compute --beam 27.6 --x 0.1 --y 0.5 " + options);
    CHECK(run.status == 2);
    CHECK_MESSAGE(contains(run.err, cause), run.err);
  };
  refused("--electroweak --spin tran", "longitudinal target");
  refused("--electroweak --models polrad20", "needs parton densities");
  refused("--electroweak --quark-line some", "leading-log");
  refused("--only-qed", "needs --electroweak");
}

TEST_CASE("the charged current says whose variables it has, and serves bins") {
  const std::string beams = " --charged-current --beam 18 --target-beam 275 ";
  const command_run run =
      run_polrad("compute" + beams + "--x 0.2 --q2 1000 --details --no-exponentiation");
  CHECK((run.status == 0 && run.err.empty()));
  CHECK(contains(run.out, "# variables: x, y and Q2 of the neutrino"));
  const auto row = run.table().rows.at(0);
  for (const std::string part : {"_u", "_p", "_l", "_t"}) {
    CHECK(row.number("born" + part) + row.number("virtual_and_soft" + part) +
              row.number("inelastic" + part) ==
          near(row.number("observed" + part), 1e-10));
  }
  CHECK(row.number("asym_beam_born") == -1);
  CHECK(row.number("asym_beam_observed") > -1);

  const command_run hadrons = run_polrad(
      "compute" + beams + "--x 0.2 --q2 1000 --variables hadrons --target c --lepton e+");
  CHECK(contains(hadrons.out, "Jacquet and Blondel"));
  CHECK(hadrons.table().rows.at(0).number("asym_beam_born") == 1);

  const auto bin = run_polrad("integrate" + beams +
                              "--x-range 0.199 0.201 --q2-range 995 1005 --no-exponentiation")
                       .table()
                       .rows.at(0);
  CHECK(bin.number("observed_t") / bin.number("area") == near(row.number("observed_t"), 1e-4));

  const auto rows =
      run_polrad("compute" + beams + "input.csv", "x,Q2,current\n0.2,1000,CC\n0.2,1000,NC\n")
          .table()
          .rows;
  CHECK((rows.at(0).at("status") == "ok" && contains(rows.at(1).at("status"), "neutral current")));
  for (const char* other : {"--order 2", "--electroweak", "--f2 allm97", "--target nh3",
                            "--t-before 0.01", "--spin tran", "--beam-hole 2"})
    CHECK_MESSAGE(run_polrad("compute" + beams + "--x 0.2 --q2 1000 " + other).status == 2, other);
}

TEST_CASE("singlet pairs are reported apart, warned of, and can be left out") {
  for (const std::string more : {"", " --electroweak"}) {
    const std::string point =
        "compute --beam 27.5 --target-beam 830 --x 0.001 --y 0.99 --models grv94 --order 2 "
        "--only-inelastic" +
        more;
    const command_run with = run_polrad(point);
    const command_run without = run_polrad(point + " --no-singlet-pairs");
    CHECK((contains(with.err, "singlet pairs exceed") && !contains(without.err, "singlet")));
    const auto all = with.table().rows.at(0);
    const auto rest = without.table().rows.at(0);
    // A separate integration gives 9.77.
    CHECK(all.number("singlet_pairs_u") / all.number("born_u") == near(9.77, 5e-3));
    CHECK(rest.number("singlet_pairs_u") == 0);
    for (const std::string part : {"_u", "_p"})
      CHECK(all.number("observed" + part) - all.number("singlet_pairs" + part) ==
            near(rest.number("observed" + part), 1e-4));
  }
  CHECK(contains(run_polrad("compute --beam 27.5 --x 0.1 --y 0.5 --no-singlet-pairs").err,
                 "needs --order 2"));
}
