// The closed forms of the Gaussian model against the convolutions that define them.
#include <cstddef>

#include <doctest/doctest.h>

#include "semi_inclusive/support.hpp"
#include "support.hpp"

namespace polrad::test::azimuthal_gaussian {

constexpr double mass = constants::nucleon_mass;
constexpr double pion = 0.13957;
constexpr double x = 0.2;
constexpr double z = 0.4;
constexpr double pt = 0.5;
constexpr double q2 = 4;

double bell(double p2, double width) { return std::exp(-p2 / width) / (std::numbers::pi * width); }

double peak(double at, double a, double b) {
  return std::pow(at * (a + b) / a, a) * std::pow((1 - at) * (a + b) / b, b);
}

/// The quark's momentum p and the k = −P⊥/z of Bacchetta et al., with h along the hadron.
struct momenta {
  double hp, hk, p2, pk, fragment2;
};

template <std::invocable<momenta> Integrand>
double convolved(const Integrand& integrand) {
  constexpr double step = 0.1;
  double sum = 0;
  for (int i = -30; i <= 30; ++i) {
    for (int j = -30; j <= 30; ++j) {
      const double hp = step * i;
      const double across = step * j;
      const double hk = hp - pt / z;
      sum += integrand({hp, hk, hp * hp + across * across, hp * hk + across * across,
                        z * z * (hk * hk + across * across)});
    }
  }
  return sum * step * step;
}

TEST_CASE("the Gaussian model equals its convolutions") {
  // u quarks with xe²f₁ = √x(1 − x)³ and xe²g₁ = x²(1 − x)³, and D₁ = 3(1 − z)².
  const models::azimuthal_gaussian model(proton{}, hadron::pi_plus,
                                         toy_partons().with(helicities(toy_quarks(2))),
                                         toy_fragmentation());
  const azimuthal_functions found = model(x, z, q2, pt);
  const double f1 = std::sqrt(x) * std::pow(1 - x, 3);
  const double g1 = x * x * std::pow(1 - x, 3);
  const double root = std::sqrt(2 * std::numbers::e);
  const auto plain = [](const momenta& m) {
    return 3 * (1 - z) * (1 - z) * bell(m.fragment2, 0.2);
  };
  const auto collins = [&](const momenta& m) {
    return z * pion * root / std::sqrt(1.5) * 0.49 * peak(z, 1.06, 0.07) *
           std::exp(-m.fragment2 / 1.5) * plain(m);
  };
  const auto skewed = [&](const momenta& m, double mass2) {
    return -root * mass / std::sqrt(mass2) * std::exp(-m.p2 / mass2) * f1 * bell(m.p2, 0.25);
  };
  const auto check = [](double value, const auto& integrand, double tolerance = 1e-9) {
    CHECK(value == near(convolved(integrand), tolerance));
  };
  check(found.uu_t, [&](const momenta& m) { return f1 * bell(m.p2, 0.25) * plain(m); });
  check(found.uu_cos_h, [&](const momenta& m) {
    return -2 * m.hp / std::sqrt(q2) * f1 * bell(m.p2, 0.25) * plain(m);
  });
  check(found.ll, [&](const momenta& m) { return g1 * bell(m.p2, 0.19) * plain(m); });
  check(found.uu_cos_2h, [&](const momenta& m) {
    return -(2 * m.hk * m.hp - m.pk) / (mass * pion) * 0.735 * peak(x, 0.73, 3.46) *
           skewed(m, 0.34) * collins(m);
  });
  check(found.ut_t_sin_h_minus_s, [&](const momenta& m) {
    return -m.hp / mass * 0.4 * peak(x, 0.35, 2.6) * skewed(m, 0.19) * plain(m);
  });
  const auto h1 = [](double at) {  // times x
    return 0.46 * peak(at, 1.11, 3.64) * (std::sqrt(at) + at * at) * std::pow(1 - at, 3) / 2;
  };
  check(found.ut_sin_h_plus_s,
        [&](const momenta& m) { return -m.hk / pion * h1(x) * bell(m.p2, 0.25) * collins(m); });
  check(found.ut_sin_3h_minus_s, [&](const momenta& m) {
    const double weight =
        (2 * m.hp * m.pk + m.p2 * m.hk - 4 * m.hp * m.hp * m.hk) / (2 * mass * mass * pion);
    return weight * mass * mass / 0.18 * std::exp(1 - m.p2 / 0.18) * peak(x, 2.5, 2) * (f1 - g1) *
           bell(m.p2, 0.25) * collins(m);
  });

  // The two that come from tabulated integrals.
  const double g1t = x * x * std::pow(1 - x, 4) / 4;
  check(
      found.lt_cos_h_minus_s,
      [&](const momenta& m) {
        return m.hp / mass * 2 * mass * mass / 0.19 * g1t * bell(m.p2, 0.19) * plain(m);
      },
      1e-4);
  double h1l = 0;
  for (int k = 0; k < 800; ++k) {
    const double at = x + (k + 0.5) * 1e-3;
    h1l -= 1e-3 * h1(at) * std::pow(x / at, 3);
  }
  check(
      found.ul_sin_2h,
      [&](const momenta& m) {
        return -(2 * m.hk * m.hp - m.pk) / (mass * pion) * 2 * mass * mass / 0.25 * h1l *
               bell(m.p2, 0.25) * collins(m);
      },
      1e-4);
}

TEST_CASE("the Gaussian model obeys isospin") {
  const auto functions = [](const auto& target, hadron detected) {
    return models::azimuthal_gaussian(target, detected, built_in_partons(),
                                      models::fragmentation_kretzer_fit(detected))(x, z, q2, pt);
  };
  const azimuthal_functions of_proton = functions(proton{}, hadron::pi_minus);
  const azimuthal_functions of_neutron = functions(neutron{}, hadron::pi_minus);
  const azimuthal_functions of_deuteron = functions(deuteron{}, hadron::pi_minus);
  for (std::size_t k = 0; k < of_proton.size(); ++k) {
    const double degree = k < 5 ? 1 : deuteron{}.proton_polarization;
    CHECK(std::abs(of_deuteron[k] - degree * (of_proton[k] + of_neutron[k]) / 2) < 1e-12);
  }
  // HERMES, Phys. Lett. B693 (2010) 11 and Phys. Rev. Lett. 103 (2009) 152002.
  const azimuthal_functions positive = functions(proton{}, hadron::pi_plus);
  CHECK((positive.ut_sin_h_plus_s > 0 && of_proton.ut_sin_h_plus_s < 0 &&
         positive.ut_t_sin_h_minus_s > 0));
}

}  // namespace polrad::test::azimuthal_gaussian
