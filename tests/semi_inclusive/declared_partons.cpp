#include <filesystem>
#include <string>

#include <polrad/io/lhapdf.hpp>

#include "semi_inclusive/support.hpp"
#include "support/lhapdf_sets.hpp"

namespace declared_partons {

using namespace polrad;
using namespace polrad::test;
using namespace polrad::test::made_up;

TEST_CASE("the semi-inclusive calculator uses partons only as what they declare") {
  const scratch_folder folder;
  const auto quarks = [&](const char* particle, const row_at& row) {
    return read_lhapdf(write_set(folder, "toy", particle, quark_ids, row)).partons();
  };
  const auto pions =
      read_lhapdf(write_fragmentation(folder, "ff", "211", {3, 1, 1, 3, 1, 1})).partons();
  const auto set_of = [](const runtime_model<partons>& q, const runtime_model<partons>& dq) {
    return to_runtime(built_in_partons().with(densities(q), helicities(dq)));
  };
  const auto protons = quarks("2212", densities_of(1));
  const runtime_model_set free = set_of(protons, quarks("2212", helicities_of(1, 0)));
  const runtime_model_set own = set_of(quarks("1000020030", densities_of(2.0 / 3)),
                                       quarks("1000020030", helicities_of(-0.056 / 3, 0.86 / 3)));
  const auto rc = [&](const runtime_model_set& set, const nucleus<spin::half>& target,
                      hadron kind = hadron::pi_minus) {
    return hadrons(set, any_partons::of(pions), {}, kind, target);
  };

  const auto point = at_z(beam::fixed_target(electron, 27.5).at_xy(0.2, 0.5), 0.4);
  const auto mixed = rc(free, helium3{})(point);
  const auto whole = rc(own, helium3{})(point);
  CHECK(whole.born[0].value == near(mixed.born[0].value, 1e-10));
  CHECK(whole.born[1].value == near(mixed.born[1].value, 1e-10));
  CHECK(whole.warnings.empty());
  check_refusal<argument_error>("serves no other target", [&] { return rc(own, tritium{}); });
  check_refusal<argument_error>("does not hold helicity densities",
                                [&] { return rc(set_of(protons, pions), proton{}); });

  const auto bound = rc(set_of(protons, protons), proton{})(point);
  REQUIRE(bound.warnings.size() == 1);
  CHECK(bound.warnings[0].kind == warning_kind::doubtful_input);

  const auto detecting = [&](hadron kind, const runtime_model<partons>& source) {
    return semi_inclusive(proton{}, longitudinal{}, kind, free, source);
  };
  check_refusal<argument_error>("into k+ but fragmentation functions of pions",
                                [&] { return detecting(hadron::k_minus, pions); });
  check_refusal<argument_error>("into p but unpolarized densities",
                                [&] { return detecting(hadron::proton, protons); });
}

}  // namespace declared_partons
