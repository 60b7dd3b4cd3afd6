#include <cmath>
#include <string>
#include <tuple>
#include <vector>

#include <polrad/io/lhapdf.hpp>
#include <polrad/models/combine.hpp>
#include <polrad/models/partons/structure_functions.hpp>

#include "support/checks.hpp"
#include "support/lhapdf_sets.hpp"

namespace lhapdf_contents {

using namespace polrad;
using namespace polrad::test::made_up;
using test::check_refusal;
using test::near;

constexpr double lead_protons = 82.0 / 208;

struct shelf {
  test::scratch_folder folder;

  lhapdf_set set(const std::string& particle, const std::string& ids, const row_at& row,
                 const std::string& name = "toy") const {
    return read_lhapdf(write_set(folder, name, particle, ids, row));
  }

  runtime_model<partons> quarks(const std::string& particle, const row_at& row,
                                const std::string& name = "toy") const {
    return set(particle, quark_ids, row, name).partons();
  }

  /// F_L is a tenth of F₂.
  lhapdf_set f2_grid(const std::string& particle, double protons, double scale, int power) const {
    return set(particle, "900 901", [=](double x) {
      const double stored = scale * std::pow(x, power) * measured_f2(x, protons);
      return std::vector{stored, 0.1 * stored};
    });
  }
};

/// Σe²xq of a row at x = 0.3.
double charge_sum(const row_at& row) {
  const std::vector<double> q = row(0.3);
  return (4 * (q[0] + q[2]) + q[1] + q[3]) / 9;
}

bool warns(const model_info& info, const std::string& words) {
  return info.caveat.find(words) != std::string::npos;
}

TEST_CASE("an LHAPDF set declares the target that its Particle names") {
  const shelf sets;
  for (const auto& [particle, z, a] :
       {std::tuple{"2212", 1, 1}, std::tuple{"'2112' # free", 0, 1}, std::tuple{"1000010010", 1, 1},
        std::tuple{"1000000010", 0, 1}, std::tuple{"1000020030", 2, 3}, std::tuple{"d", 1, 2},
        std::tuple{"Neutron", 0, 1}, std::tuple{"1000822080", 82, 208}}) {
    const std::string written = particle;
    CAPTURE(written);
    const lhapdf_set set = sets.f2_grid(particle, static_cast<double>(z) / a, 1, 1);
    for (const model_info& info : {set.info(), set.f2().info(), set.r_ratio().info()}) {
      CHECK(info.z == z);
      CHECK(info.a == a);
      CHECK(info.caveat == "");
    }
  }
  check_refusal<file_error>("is a pion", [&] { return sets.f2_grid("211", 1, 1, 1).f2(); });

  const lhapdf_set deuterons = sets.f2_grid("1000010020", 0.5, 1, 1);
  CHECK(deuterons.for_target(deuteron{}).f2().info().caveat == "");
  check_refusal<argument_error>("describes the deuteron (Particle '1000010020')",
                                [&] { return deuterons.for_target(proton{}); });
  CHECK(sets.f2_grid("", 1, 1, 1).for_target(proton{}).f2().info().caveat == "");
  const model_info helium = sets.f2_grid("h", 2.0 / 3, 1, 1).for_target(helium3{}).f2().info();
  CHECK(helium.a == 3);
  CHECK(warns(helium, "with Particle 'h', is taken for that of the nucleus of Z = 2 and A = 3"));
}

TEST_CASE("the size of a column tells F2 from x F2, and a nucleon's from a nucleus's") {
  const shelf sets;
  for (const auto& [particle, protons, a] :
       {std::tuple{"2212", 1.0, 1}, std::tuple{"1000010020", 0.5, 2},
        std::tuple{"1000060120", 0.5, 12}, std::tuple{"1000791970", 0.4, 197}}) {
    for (const int nucleons : {1, a}) {
      for (const int power : {0, 1}) {
        const lhapdf_set set = sets.f2_grid(particle, protons, nucleons, power);
        CHECK(set.f2()(0.3, 10) == near(measured_f2(0.3, protons), 1e-12));
        CHECK(set.r_ratio()(0.3, 10) == near(0.1 / (0.9 + 0.036 * 0.938272 * 0.938272), 1e-5));
      }
    }
  }
  check_refusal<file_error>("holds neither F2 nor x F2",
                            [&] { return sets.f2_grid("2212", 1, 50, 0).f2(); });

  const lhapdf_set unnamed = sets.f2_grid("", 1, 1, 0);
  CHECK(unnamed.f2()(0.3, 10) == near(measured_f2(0.3) / 0.3, 1e-12));
  CHECK(warns(unnamed.f2().info(), "was read as x F2"));
  CHECK(unnamed.for_target(proton{}).f2()(0.3, 10) == near(measured_f2(0.3), 1e-12));

  const runtime_model<> mislabelled = sets.f2_grid("2212", 0.5, 1, 0).f2();
  CHECK(warns(mislabelled.info(), "may describe another target"));
  CHECK(warns(models::product(models::f2_ratio_smirnov(12), mislabelled).info(), "another target"));
}

TEST_CASE("g1 and g2 are told from F2 and FL, and from columns without the factor x") {
  const shelf sets;
  const auto spin = [](double factor, int power) {
    return [=](double x) {
      const double g1 = factor * std::pow(x, power) * std::pow(1 - x, 3);
      return std::vector{g1, (0.25 - x) * g1};
    };
  };
  for (const char* ids : {"950 951", "958 959", "908 909"}) {
    const lhapdf_set set = sets.set("2112", ids, spin(0.3, 1));
    CHECK(set.g1()(0.5, 10) == near(0.3 / 8, 1e-12));
    CHECK(set.g2()(0.5, 10) == near(-0.3 / 32, 1e-12));
    CHECK(set.g2().info().a == 1);
    CHECK(set.g1().info().caveat == "");
  }
  check_refusal<file_error>("does not hold x g1",
                            [&] { return sets.set("2212", "950 951", spin(0.5, 0)).g2(); });
  CHECK(warns(sets.set("1000010020", "950 951", spin(0.1, 0)).g1().info(), "g1 and not x g1"));

  const auto without_fl = [](double x) { return std::vector{x * measured_f2(x), 0.0}; };
  CHECK(warns(sets.set("2212", "908 909", without_fl).g1().info(), "may be F2"));
  check_refusal<file_error>("has no g1 and g2",
                            [&] { return sets.set("2212", "908 910", without_fl).g1(); });
}

TEST_CASE("the partons of a nucleus or a neutron serve that target as they are") {
  const shelf sets;
  const row_at row = densities_of(lead_protons);
  const auto lead = nuclide(82, 208);
  for (const auto& [particle, name, doubtful] :
       {std::tuple{"1000822080", "toy", false}, std::tuple{"2212", "toy_208_82", false},
        std::tuple{"", "toy_A208_Z82", false}, std::tuple{"2212", "toy", true}}) {
    const runtime_model<partons> quarks = sets.quarks(particle, row, name);
    const auto f2 = models::f2_from_partons(lead, quarks);
    CHECK(f2(0.3, 10) == near(charge_sum(row), 1e-12));
    CHECK(warns(f2.info(), "Z/A = 0.39") == doubtful);
    check_refusal<argument_error>("serves no other target; this one is the proton",
                                  [&] { return models::f2_from_partons(proton{}, quarks); });
    check_refusal<argument_error>("serves no other target",
                                  [&] { return models::f2_from_partons(carbon{}, quarks); });
  }

  const runtime_model<partons> neutrons = sets.quarks("2112", densities_of(0));
  CHECK(models::f2_from_partons(neutron{}, neutrons)(0.3, 10) ==
        near(charge_sum(densities_of(0)), 1e-12));
  check_refusal<argument_error>("partons of the neutron",
                                [&] { return models::f2_from_partons(deuteron{}, neutrons); });

  const row_at helium = helicities_of(-0.02, 0.29);
  CHECK(models::g1_from_partons(helium3{}, sets.quarks("1000020030", helium))(0.3, 10) ==
        near(charge_sum(helium) / 0.6, 1e-12));
  CHECK(models::g1_from_partons(neutron{}, sets.quarks("2112", helicities_of(0, 1)))(0.3, 10) ==
        near(charge_sum(helicities_of(0, 1)) / 0.6, 1e-12));
}

TEST_CASE("a bound proton's partons are mixed by isospin and get no nuclear ratio") {
  const shelf sets;
  const auto lead = nuclide(82, 208);
  const double mixed = charge_sum(densities_of(lead_protons));
  for (const auto& bound : {sets.quarks("2212", densities_of(1), "toy_208_82"),
                            sets.quarks("1000822080", densities_of(1))}) {
    CHECK(models::f2_from_partons(lead, bound)(0.3, 10) == near(mixed, 1e-12));
    check_refusal<argument_error>("Z = 82 and A = 208",
                                  [&] { return models::f2_from_partons(proton{}, bound); });
  }
  for (const char* name : {"toy", "toy_0118_50", "toy_3_1", "toy_1_1"}) {
    CHECK(models::f2_from_partons(lead, sets.quarks("2212", densities_of(1), name))(0.3, 10) ==
          near(mixed * models::f2_ratio_smirnov(208)(0.3, 10), 1e-12));
  }
}

TEST_CASE("partons that contradict their set's Particle are refused or doubted") {
  const shelf sets;
  const auto refused = [&](const char* words, const char* particle, const row_at& row) {
    check_refusal<argument_error>(
        words, [&] { return models::f2_from_partons(carbon{}, sets.quarks(particle, row)); });
  };
  refused("not per nucleon", "1000060120", densities_of(0.5, 12));
  refused("not per nucleon", "2212", densities_of(0.5, 12));
  refused("valence quarks of Z/A = 1", "2112", densities_of(1));
  refused("but helicity densities", "1000060120", helicities_of(0.5, 0.5));
  refused("but helicity densities", "2212", helicities_of(0.8, 0.25));
  refused("negative u - ubar", "2212", helicities_of(0, 1));
  refused("no nucleon, nucleus, pion or kaon", "22", densities_of(1));
  CHECK(warns(sets.quarks("1000822080", densities_of(0.5)).info(), "Z/A = 0.5"));
  CHECK(warns(sets.quarks("2212", helicities_of(0.5, 0.5)).info(), "where a nucleon has 3"));
}

TEST_CASE("fragmentation functions are known by their Particle or by their flavours") {
  const shelf sets;
  const auto declared = [&](const char* particle, const std::vector<double>& factors) {
    return read_lhapdf(write_fragmentation(sets.folder, "ff", particle, factors)).partons().info();
  };
  for (const char* particle : {"2212", ""}) {
    CHECK(declared(particle, {3, 1, 1, 3, 1, 1}).content == parton_content::pion_fragmentation);
    CHECK(declared(particle, {3, 1, 1, 1, 1, 5}).content == parton_content::kaon_fragmentation);
    CHECK(declared(particle, {4, 2, 1, 1, 1, 1}).content == parton_content::proton_fragmentation);
  }
  CHECK(declared("321", {3, 1, 1, 3, 1, 1}).content == parton_content::kaon_fragmentation);
  CHECK(declared("-211", {1, 3, 3, 1, 1, 1}).content == parton_content::other);
  CHECK(declared("2212", {1, 1, 4, 2, 1, 1}).content == parton_content::other);
  const model_info replica = declared("211", {1, 3, 3, 1, 1, 1});
  CHECK(replica.content == parton_content::pion_fragmentation);
  CHECK(warns(replica, "negative hadron"));
  CHECK(warns(declared("211", {2, 2, 2, 2, 1, 1}), "two charges"));

  // One u and one d̄, which carry 2/5 of the momentum, and gluons with the rest.
  const lhapdf_set pion = sets.set("211", "2 1 -1 21", [](double x) {
    const double valence = 0.75 * std::sqrt(x) * (1 - x);
    return std::vector{valence, 0.0, valence, 1.8 * (1 - x) * (1 - x)};
  });
  CHECK(pion.partons().info().content == parton_content::other);
  CHECK(warns(pion.partons().info(), "partons inside a pion"));
}

}  // namespace lhapdf_contents
