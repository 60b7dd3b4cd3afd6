// Statuses, warnings, options and the models' files.
#include <algorithm>
#include <limits>
#include <string>

#include <doctest/doctest.h>

#include <polrad/io/azimuthal_table.hpp>
#include <polrad/io/maid.hpp>
#include <polrad/quadrature/newton_cotes.hpp>

#include "support.hpp"
#include "support/checks.hpp"
#include "support/scratch_folder.hpp"

namespace polrad::test::azimuthal_calculator {

bool warns(const azimuthal_result& r, const std::string& words) {
  return std::any_of(r.warnings.begin(), r.warnings.end(), [&](const warning& each) {
    return each.message.find(words) != std::string::npos;
  });
}

TEST_CASE("a hadron outside its limits, or a failing model, is named") {
  const azimuthal rc = plain_azimuthal();
  const kinematics lepton = jlab_hadron().lepton;
  const auto refused = [&](const char* words, double z, double pt, double phi = 0) {
    check_refusal<kinematics_error>(words, [&] { return rc({lepton, z, pt, phi}); });
    check_refusal<kinematics_error>(words, [&] { return rc.scan({lepton, z, pt}).get()(phi); });
  };
  refused("outside 0 < z < 1", 1, 0.1);
  refused("at rest", 0.01, 0);
  refused("pT = -0.1", 0.4, -0.1);
  refused("pT = 3", 0.4, 3);
  refused("continuum's threshold", 0.98, 0.2);
  refused("azimuth is not finite", 0.4, 0.1, std::numeric_limits<double>::quiet_NaN());
  check_refusal<kinematics_error>(
      "its cut", [&] { return rc.with({.true_missing_mass_min = 3})(jlab_hadron()); });
  check_refusal<model_error>("not finite at x", [&] {
    return rc.with([](double, double z, double, double) {
      return azimuthal_functions{.uu_t = 1, .ll = std::sqrt(0.7 - z)};
    })(jlab_hadron());
  });
  check_refusal<argument_error>("tolerance", [&] { return rc.with({.tolerance = 0}); });
  check_refusal<argument_error>("of your own", [&] { return rc.with(hadron::pi_minus); });
  CHECK(rc.with(gauss<8>{}).with({.tolerance = 1e-8}).evaluate(jlab_hadron()).status ==
        status::not_converged);
}

TEST_CASE("every rule gives the same tail in pT and azimuth") {
  const azimuthal rc = plain_azimuthal().with({.tolerance = 0.01});
  const double wanted = rc.with({.tolerance = 1e-6})(jlab_hadron()).observed.uu.value;
  for (const azimuthal& other :
       {rc.with(gauss<12>{}), rc.with(simpson{3}), rc.with(newton_cotes8{2})}) {
    const estimate found = other(jlab_hadron()).observed.uu;
    CHECK(std::abs(found.value - wanted) < found.error);
  }
}

TEST_CASE("the hadron's angle to the beam decides whether a point is accepted") {
  // At φ_h = 0 the hadron lies between q and the beam, which are 0.1523 rad apart.
  const azimuthal rc = plain_azimuthal().with({.max_angle = 0.2});
  CHECK(rc.evaluate(jlab_hadron(0)).ok());
  const outcome<azimuthal_result> outside = rc.evaluate(jlab_hadron(std::numbers::pi));
  CHECK((outside.status == status::no_born && outside.result.value().observed.uu.value == 0));
  check_refusal<argument_error>("every azimuth",
                                [&] { return rc.scan(jlab_hadron()).get().moments(); });
}

TEST_CASE("a missing exclusive tail is empty and warned of, unless there is none") {
  const azimuthal rc(proton{}, hadron::pi_plus);
  const azimuthal_result r = rc(jlab_hadron());
  CHECK((!r.exclusive.uu && warns(r, "exclusive tail has no model")));
  const azimuthal_point far{beam::collider(electron, 18, 275).at_xy(0.01, 0.3), 0.3, 0.4};
  CHECK((!rc(far).exclusive.uu && rc(far).warnings.empty()));
  for (const hadron other : {hadron::pi_minus, hadron::k_minus}) {
    const azimuthal_result none = rc.with(other)(jlab_hadron());
    CHECK((none.exclusive.ll.value().value == 0 && !warns(none, "exclusive")));
    check_refusal<argument_error>("no exclusive tail",
                                  [&] { return rc.with(other).with(exclusive(azimuthal_toy{})); });
  }
}

TEST_CASE("the Gaussian model warns where it fails") {
  const azimuthal rc(proton{}, hadron::pi_plus);
  const beam jlab = beam::fixed_target(electron, 10.6);
  CHECK(warns(rc({jlab.at_xy(0.2, 0.7), 0.4, 1.2}),
              "the point lies outside the range of the azimuthal model"));
  CHECK(warns(rc({jlab.at_xy(0.07, 0.75), 0.3, 0.4}), "comes from outside the range"));
  CHECK(warns(rc.with(hadron::k_plus)(jlab_hadron()), "no Collins function"));
  CHECK(!warns(rc(jlab_hadron()), "range"));
  const auto too_polarized = [](double, double, double, double) {
    return azimuthal_functions{.uu_t = 1, .ll = 5};
  };
  CHECK(warns(rc.with(too_polarized).with({.tolerance = 0.01})(jlab_hadron()),
              "negative for some polarization"));
}

std::string toy_table(double highest_z) {
  std::string text = "# polrad-table: 1\nx,z,Q2,pT,uu_t,uu_l,UU_cos_h\n";
  for (int i = 0; i < 12; ++i) {
    for (int j = 0; j <= 12; ++j) {
      for (const double q2 : {0.8, 1.2, 1.8, 2.7, 4.0, 8.0}) {
        for (int k = 0; k < 16; ++k) {
          const std::array at{0.15 * std::pow(1.17, i), 0.35 + (highest_z - 0.35) * j / 12, q2,
                              0.1 * k};
          const azimuthal_functions f = azimuthal_toy{}(at[0], at[1], at[2], at[3]);
          for (const double each : {at[0], at[1], at[2], at[3], f.uu_t, f.uu_l})
            text += detail::text(each, 12) + ',';
          text += detail::text(f.uu_cos_h, 12) + '\n';
        }
      }
    }
  }
  return text;
}

TEST_CASE("a table in x, z, Q2 and pT stands for its model, and says when it is too small") {
  const scratch_folder folder;
  const azimuthal rc = plain_azimuthal().with({.tolerance = 1e-3});
  const azimuthal_result wanted = rc.with([](double x, double z, double q2, double pt) {
    const azimuthal_functions f = azimuthal_toy{}(x, z, q2, pt);
    return azimuthal_functions{f.uu_t, f.uu_l, f.uu_cos_h};
  })(jlab_hadron());
  const azimuthal_result r =
      rc.with(read_azimuthal_table(folder.write("wide.csv", toy_table(0.95))))(jlab_hadron());
  CHECK(r.born.uu.value == near(wanted.born.uu.value, 2e-3));
  CHECK(r.rc_factor().value == near(wanted.rc_factor().value, 3e-4));
  CHECK((r.observed.ll.value == 0 && !warns(r, "range")));
  CHECK(warns(
      rc.with(read_azimuthal_table(folder.write("narrow.csv", toy_table(0.45))))(jlab_hadron()),
      "comes from outside the range"));

  const auto refused = [&](const char* words, const std::string& text) {
    check_refusal<file_error>(words,
                              [&] { return read_azimuthal_table(folder.write("bad.csv", text)); });
  };
  const std::string head = "x,z,Q2,pT,uu_t\n0.1,0.2,1,0,1\n";
  refused("'sivers' is none of the functions", "x,z,Q2,pT,uu_t,sivers\n0.1,0.2,1,0,1,1\n");
  refused("version", "# polrad-table: 2\n" + head);
  refused("repeats line 2", head + "0.1,0.2,1,0,2\n");
  refused("two values of z", head + "0.2,0.2,1,0,2\n");
  refused("x = 0.1; z = 0.2; Q2 = 1; pT = 1 is missing", head + "0.2,0.3,2,1,2\n");
  refused("no value of uu_t", head + "0.2,0.3,2,1,\n");
  refused("0 < z <= 1", head + "0.2,3,2,1,1\n");
}

/// In HAPRAD's layout, with values that tell their place.
std::string maid_like(std::size_t rows) {
  std::string text;
  for (std::size_t k = 0; k < rows; ++k) {
    const std::array index{k / 61 / 47, k / 61 % 47, k % 61};
    text += detail::text(10 + std::min(0.3 * static_cast<double>(index[0]), 5.0)) + "  " +
            detail::text(1.08 + 0.02 * static_cast<double>(index[1])) + "  " +
            detail::text(0.03 * static_cast<double>(index[2])) + " -0.5 0.25\n";
  }
  return text;
}

TEST_CASE("HAPRAD's MAID table is read in its order, and serves pi+ on protons") {
  const scratch_folder folder;
  const maid_table maid = read_maid(folder.write("maid.dat", maid_like(51606)));
  const exclusive_responses inside = maid(1.51, 2.5, 100 * one_degree);
  const std::array wanted{12.5, 1.51, -0.5, 1.0, 0.25};
  for (std::size_t k = 0; k < wanted.size(); ++k) CHECK(inside[k] == near(wanted[k], 1e-12));
  CHECK(maid(3, 10, 0).t == near(15 * std::pow(2, -1.15) * std::pow(1.5, -6.77), 1e-12));

  const auto tail_of = [&maid](const auto& target) {
    return azimuthal(target, hadron::pi_plus, azimuthal_toy{})
        .with({.tolerance = 1e-3})
        .with(exclusive(maid))(jlab_hadron());
  };
  const azimuthal_result r = tail_of(proton{});
  CHECK(tail_of(deuteron{}).exclusive.uu.value().value ==
        near(r.exclusive.uu.value().value / 2, 1e-3));
  CHECK((warns(r, "no target spin") && warns(r, "outside the range of the exclusive model")));
  check_refusal<argument_error>(
      "another hadron", [&] { return azimuthal(proton{}, hadron::pi_zero).with(exclusive(maid)); });
  check_refusal<file_error>("this file has 100",
                            [&] { return read_maid(folder.write("cut.dat", maid_like(100))); });
  check_refusal<file_error>("this one has 3",
                            [&] { return read_maid(folder.write("few.dat", "1 2 3\n")); });
}

}  // namespace polrad::test::azimuthal_calculator
