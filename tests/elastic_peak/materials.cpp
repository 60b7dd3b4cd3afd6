#include <cmath>
#include <limits>
#include <numbers>

#include <doctest/doctest.h>

#include <polrad/materials.hpp>
#include <polrad/quadrature/adaptive.hpp>

#include "support/checks.hpp"
#include "support/integral.hpp"

namespace polrad::material_tests {

using test::near;

/// The mean of `f` over the straggling function, less the share below y = e⁻⁴⁰.
template <std::invocable<double> Function>
double mean(const radiator& path, const Function& f) {
  const auto integrand = [&](double u) {
    const double y = std::exp(u);
    return y * path.density(y) * f(y);
  };
  return test::integral(adaptive<>{}, integrand, {-40, -10, -3, 0}, 1e-12).value;
}

TEST_CASE("radiation lengths have their tabulated values") {
  const material hydrogen = material::element(1, 1.00794);
  const material oxygen = material::element(8, 15.9994);
  const material nitrogen = material::element(7, 14.0067);
  CHECK(hydrogen.radiation_length() == near(63.04, 2e-4));
  CHECK(material::element(2, 4.002602).radiation_length() == near(94.32, 2e-4));
  CHECK(material::element(4, 9.012182).radiation_length() == near(65.19, 2e-4));
  CHECK(material::element(13, 26.98154).radiation_length() == near(24.01, 3e-4));
  CHECK(material::element(79, 196.9666).radiation_length() == near(6.46, 1e-3));

  const material water = material::compound({{hydrogen, 2}, {oxygen, 1}});
  CHECK(water.radiation_length() == near(36.08, 2e-4));
  CHECK(water.electrons_per_mass() == near(0.55509, 1e-4));
  CHECK(water.molar_mass() == near(18.0153, 1e-5));
  CHECK(material::compound({{nitrogen, 1}, {hydrogen, 3}}).radiation_length() == near(40.87, 2e-4));
  const material argon = material::element(18, 39.948);
  CHECK(material::mixture({{nitrogen, 75.53}, {oxygen, 23.18}, {argon, 1.28}}).radiation_length() ==
        near(36.62, 3e-4));  // dry air
}

TEST_CASE("a mixture radiates like its ingredients in layers") {
  const material hydrogen = material::element(1, 1.008);
  const material copper = material::element(29, 63.546);
  const material both = material::mixture({{hydrogen, 3}, {copper, 1}});
  const radiator mixed(both, 0.4 / both.radiation_length());
  const radiator layers = radiator(hydrogen, 0.3 / hydrogen.radiation_length()) +
                          radiator(copper, 0.1 / copper.radiation_length());
  CHECK(mixed.strength() == near(layers.strength(), 1e-14));
  CHECK(mixed.landau_width() == near(layers.landau_width(), 1e-14));
  CHECK(mixed.kept_helicity(0.5) == near(layers.kept_helicity(0.5), 1e-14));
}

TEST_CASE("the straggling function has the soft limit and the mean energy of the exact cascade") {
  for (const double thickness : {0.001, 0.01, 0.05}) {
    const radiator path(material::element(13, 26.98), thickness);
    const double a = path.strength();
    CHECK(mean(path, [](double) { return 1.0; }) + path.probability_within(std::exp(-40.0)) ==
          near(1, 1e-11));
    CHECK(1 - mean(path, [](double y) { return y; }) == near(std::exp(-0.75 * a), 0.1 * a * a));
    CHECK(
        path.probability_within(1e-9) ==
        near(std::pow(1e-9, a) * std::exp(a * (0.625 - std::numbers::egamma)) / std::tgamma(1 + a),
             0.25 * a * a));
  }
  CHECK(radiator().probability_within(0) == 1);
  CHECK(radiator().density(0.1) == 0);
}

TEST_CASE("the helicity lost is close to the spin-flip share of unscreened bremsstrahlung") {
  const radiator path(material::element(7, 14), 0.01);
  for (const double y : {0.1, 0.3, 0.5, 0.8})
    CHECK(1 - path.kept_helicity(y) == near(y * y / (2 * (1 - y + 0.75 * y * y)), 0.06));
}

TEST_CASE("a material or a thickness that makes no sense is refused") {
  const material gold = material::element(79, 197);
  const auto refused = [](const char* words, const auto& action) {
    test::check_refusal<argument_error>(words, action);
  };
  refused("no element", [] { return material::element(29, 0.0635); });
  refused("positive share", [] { return material::mixture({}); });
  refused("not negative", [&] { return material::compound({{gold, -1}}); });
  refused("between 0 and 1", [&] { return radiator(gold, -0.01); });
  refused("between 0 and 1",
          [&] { return radiator(gold, std::numeric_limits<double>::quiet_NaN()); });
  refused("per cent", [&] { return radiator(gold, 0.7) + radiator(gold, 0.7); });
  CHECK(radiator(gold, 0.1).warnings().empty());
  CHECK(radiator(gold, 0.16).warnings().size() == 1);
}

}  // namespace polrad::material_tests
