#include <cstddef>

#include <doctest/doctest.h>

#include "support.hpp"
#include "support/checks.hpp"

namespace polrad::test::azimuthal_harmonics {

TEST_CASE("a scan in the azimuth gives what single points do, for less work") {
  std::size_t calls = 0;
  const azimuthal rc = plain_azimuthal([&calls](double x, double z, double q2, double pt) {
                         ++calls;
                         return azimuthal_toy{}(x, z, q2, pt);
                       }).with(exclusive(azimuthal_toy{}));
  const azimuthal_scan scan = rc.scan(jlab_hadron()).get();
  std::vector<azimuthal_result> shared;
  shared.reserve(36);
  for (int k = 0; k < 36; ++k) shared.push_back(scan((10 * k - 175) * one_degree));
  const std::size_t for_scan = std::exchange(calls, 0);
  for (int k = 0; k < 36; ++k) {
    const azimuthal_result alone = rc(jlab_hadron((10 * k - 175) * one_degree));
    for (std::size_t n = 0; n < 8; ++n) {
      const estimate found = shared[static_cast<std::size_t>(k)].observed[n];
      CHECK(std::abs(found.value - alone.observed[n].value) <
            std::min(found.error, 1e-5 * alone.born.uu.value));
    }
  }
  CHECK(2 * for_scan < calls);
}

TEST_CASE("the Born moments are the structure functions times their factors") {
  const azimuthal_point point = jlab_hadron(0, 1e-7);
  const azimuthal_moments found = plain_azimuthal().scan(point).get().moments().get();
  const double y = point.lepton.y();
  const double shift =
      std::pow(constants::nucleon_mass * point.lepton.x() * y, 2) / point.lepton.q2();
  const double eps = (1 - y - shift) / (1 - y + y * y / 2 + shift);
  const double plus = std::sqrt(2 * eps * (1 + eps));
  const double minus = std::sqrt(2 * eps * (1 - eps));
  const double both = std::sqrt(1 - eps * eps);
  const std::array<double, 18> factors{1, eps, plus, eps, minus, plus, eps,  both,  minus,
                                       1, eps, eps,  eps, plus,  plus, both, minus, minus};
  const azimuthal_functions f =
      azimuthal_toy{}(point.lepton.x(), point.z, point.lepton.q2(), point.pt);
  std::array<double, modulations.size()> wanted{};
  for (std::size_t k = 0; k < f.size(); ++k) wanted[modulation_of_function[k]] += factors[k] * f[k];
  for (std::size_t k = 0; k < wanted.size(); ++k)
    CHECK(std::abs(found.born.asymmetry(modulations[k].name).value - wanted[k] / wanted[0]) <
          1e-10);
  check_refusal<argument_error>("no azimuthal moment 'sivers'",
                                [&] { return found.born.of("sivers"); });
}

TEST_CASE("the observed moments add up to the cross section of a target across the beam") {
  const azimuthal rc = plain_azimuthal();
  const azimuthal_point point = jlab_hadron(2.2);
  const moment_values moments = rc.scan(point).get().moments().get().observed;
  const double theta = detail::tmd::event(point, 0.13957).leptons[0].to_q.angle;
  const std::array spin{0.6 * std::cos(theta), 0.8, -0.6 * std::sin(theta)};
  double sum = 0;
  for (std::size_t k = 0; k < modulations.size(); ++k) {
    const modulation& each = modulations[k];
    const double angle = each.hadron * point.phi + each.spin * std::atan2(spin[1], spin[0]);
    const double target = each.spin != 0           ? std::hypot(spin[0], spin[1])
                          : each.has_target_spin() ? -spin[2]
                                                   : 1;
    sum += moments[k].value * target * (each.has_beam_spin() ? 0.5 : 1) *
           (each.is_sine() ? std::sin(angle) : std::cos(angle));
  }
  struct tilted {
    static spin_direction direction() { return {0, 0.6, 0.8}; }
  };
  // The harmonics beyond the list are left out.
  CHECK(sum == near(rc(point).observed.at(0.5, 1, tilted{}).value, 1e-4));
}

TEST_CASE("the mixing matrix gives the moments of another model, and shows false ones") {
  const azimuthal rc = plain_azimuthal().with(exclusive(azimuthal_toy{}));
  const azimuthal_mixing mixing = rc.scan(jlab_hadron()).get().mixing().get();
  const auto scale_of = [](std::size_t k) {
    return 1 + 0.5 * std::sin(static_cast<double>(k * k));
  };
  const auto scaled = [&scale_of](double x, double z, double q2, double pt) {
    azimuthal_functions f = azimuthal_toy{}(x, z, q2, pt);
    for (std::size_t k = 0; k < f.size(); ++k) f[k] *= scale_of(k);
    return f;
  };
  const moment_values wanted = rc.with(scaled).scan(jlab_hadron()).get().moments().get().observed;
  for (std::size_t k = 0; k < modulations.size(); ++k) {
    double sum = mixing.exclusive[k].value;
    for (std::size_t f = 0; f < 18; ++f)
      sum += mixing.matrix(k, f).value().value * scale_of(f) * mixing.born_from[f].value;
    CHECK(std::abs(sum - wanted[k].value) < 1e-5 * wanted[0].value);
  }
  CHECK(std::abs(mixing.matrix(1, 0).value().value) > 1e-3);  // cos φ_h from F_UU,T

  const auto flat = [](double x, double z, double q2, double pt) {
    return azimuthal_functions{.uu_t = azimuthal_toy{}(x, z, q2, pt).uu_t};
  };
  CHECK(!rc.with(flat).scan(jlab_hadron()).get().mixing().get().matrix(1, 2));
}

}  // namespace polrad::test::azimuthal_harmonics
