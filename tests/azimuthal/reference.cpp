// Against another program, and against much tighter runs.
#include <algorithm>
#include <cstddef>

#include <doctest/doctest.h>

#include "support.hpp"
#include "support/csv_table.hpp"

namespace polrad::test::azimuthal_reference {

TEST_CASE("every part and term agrees with SIDIS-RC EvGen") {
  const csv_table table = reference_table("azimuthal_sidis.csv");
  REQUIRE(table.rows.size() == 40);
  const azimuthal rc = plain_azimuthal().with(exclusive(azimuthal_toy{}));
  for (std::size_t first = 0; first < table.rows.size(); first += 8) {
    const csv_table::row& head = table.rows[first];
    const double mass = head.at("lepton") == "e" ? electron.mass : muon.mass;
    const azimuthal_point point{
        {mass, constants::nucleon_mass, head.number("S"), head.number("x"), head.number("y")},
        head.number("z"),
        head.number("pT"),
        head.number("phi_h") * one_degree};
    const azimuthal_result usual = rc(point);
    const azimuthal_result tight = rc.with({.tolerance = 1e-6})(point);
    const double unit = head.number("born");
    for (std::size_t k = 0; k < 8; ++k) {
      const csv_table::row& row = table.rows[first + k];
      INFO("row ", first + k);
      CHECK(std::abs(tight.born[k].value - row.number("born")) < 1e-9 * unit);
      CHECK(std::abs(tight.virtual_and_soft[k].value - row.number("nonradiative")) < 1e-9 * unit);
      CHECK(std::abs(tight.anomalous[k].value - row.number("amm")) < 1e-10 * unit);
      CHECK(std::abs(tight.inelastic[k].value - row.number("radiative")) < 1e-6 * unit);
      CHECK(std::abs(usual.inelastic[k].value - row.number("radiative")) <
            usual.inelastic[k].error + row.number("radiative_error"));
      const estimate single = usual.exclusive[k].value();
      CHECK(std::abs(tight.exclusive[k].value().value - row.number("exclusive")) < 1e-7 * unit);
      CHECK(std::abs(single.value - row.number("exclusive")) <
            single.error + row.number("exclusive_error"));
    }
  }
}

/// The share of the points whose eight parts all lie within their errors of a run with other nodes.
double share_within_errors(const azimuthal& rc, std::size_t count, double tolerance) {
  const std::vector<azimuthal_point> points = random_hadrons(count, 19);
  const auto usual = rc.evaluate(points);
  const auto tight = rc.with({.tolerance = tolerance})
                         .with(adaptive<gauss<7>>{.max_splits = 400})
                         .evaluate(points);
  std::size_t within = 0;
  for (std::size_t i = 0; i < count; ++i) {
    INFO("point ", i, ": ", usual[i].message);
    REQUIRE((usual[i].ok() || usual[i].status == status::no_born));
    bool all = true;
    for (std::size_t k = 0; k < 8; ++k) {
      const estimate found = usual[i].result.value().observed[k];
      REQUIRE(std::isfinite(found.value + found.error));
      all = all && std::abs(found.value - tight[i].result.value().observed[k].value) <= found.error;
    }
    within += all ? 1 : 0;
  }
  MESSAGE(within, " of ", count, " points lie within their errors");
  return static_cast<double>(within) / static_cast<double>(count);
}

TEST_CASE("a seeded sweep in pT and azimuth lies within its errors, at edges and colliders too") {
  CHECK(share_within_errors(plain_azimuthal().with(exclusive(azimuthal_toy{})), 2000, 1e-5) >=
        0.99);
}

TEST_CASE("so does one with the Gaussian model, which has kinks") {
  CHECK(share_within_errors(azimuthal(deuteron{}, hadron::pi_plus), 100, 1e-5) >= 0.99);
}

}  // namespace polrad::test::azimuthal_reference
