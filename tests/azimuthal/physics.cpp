// Limits, symmetries and other methods.
#include <array>
#include <cstddef>

#include <doctest/doctest.h>

#include "semi_inclusive/support.hpp"
#include "support.hpp"
#include "support/integral.hpp"

namespace polrad::test::azimuthal_physics {

namespace tmd = detail::tmd;
constexpr double half_turn = std::numbers::pi;
constexpr double mass = constants::nucleon_mass;
constexpr double pion = 0.13957;

/// For what no option reaches.
template <azimuthal_model Model = azimuthal_toy>
tmd::problem toy_problem(const azimuthal_options& chosen, const Model& functions = {}) {
  return {.chosen = detail::azimuthal_settings{}.with({.exponentiate = false}).with(chosen),
          .rule = detail::line_rule(adaptive<>{}),
          .hadron_mass = pion,
          .rest = tmd::remainder_of(hadron::pi_plus, true, false),
          .continuum = tmd::source_of(functions, "toy"),
          .vacuum = [](double) { return 0.0; }};
}

/// The hadron's momentum along q, and the missing mass squared.
std::array<double, 2> hadron_at(double x, double z, double q2, double pt) {
  const double nu = q2 / (2 * mass * x);
  const double along = std::sqrt(std::max(z * z * nu * nu - pion * pion - pt * pt, 0.0));
  return {along,
          std::pow(mass + nu - z * nu, 2) - std::pow(std::sqrt(nu * nu + q2) - along, 2) - pt * pt};
}

TEST_CASE("the integral over pT and azimuth gives the correction in x, y and z") {
  // The partons of `toy`, with a Gaussian in pT.
  const azimuthal rc =
      plain_azimuthal(vectorized([]<number T>(const T& x, const T& z, const T& q2, const T& pt) {
        using namespace detail::math;
        const T gamma2 = 4 * mass * mass * x * x / q2;
        const T common = power<3>(1 - x) * 3 * square(1 - z) * falling_exp<T>(pt * pt / 0.15) /
                         (0.15 * half_turn * (1 + gamma2 / (2 * x)));
        const T spin = pow(x, T(1.2)) * common;
        return basic_azimuthal_functions<T>{.uu_t = sqrt(x) * common,
                                            .uu_l = gamma2 * sqrt(x) * common,
                                            .ll = spin,
                                            .lt_cos_s = -sqrt(gamma2) * spin};
      })).with({.tolerance = 1e-3});
  const kinematics lepton = toy_point(0.1, 0.6);
  std::array<double, 4> sums{};
  for (int panel = 0; panel < 5; ++panel) {
    for (std::size_t i = 0; i < 8; ++i) {
      const double pt = 0.45 * (panel + (1 + gauss<8>::nodes()[i]) / 2);
      for (int j = 0; j < 12; ++j) {
        const azimuthal_result r = rc({lepton, 0.3, pt, half_turn * (j + 0.5) / 12});
        const double weight = 4 * half_turn * half_turn / 12 * 0.45 * pt * gauss<8>::weights()[i];
        const std::array values{r.born.uu, r.observed.uu, r.born.ll, r.observed.ll};
        for (std::size_t k = 0; k < 4; ++k) sums[k] += weight * values[k].value;
      }
    }
  }
  const auto wanted = toy({.tolerance = 1e-6, .exponentiate = false})(at_z(lepton, 0.3));
  CHECK(sums[0] == near(wanted.born[0].value, 1e-6));
  // The two differ in the photon's limit, and in the target's mass in the polarized part.
  CHECK(sums[2] == near(wanted.born[1].value, 2e-3));
  CHECK(std::abs(sums[1] / sums[0] - 1 - correction_of(wanted, 0)) < 1.5e-4);
  CHECK(std::abs(sums[3] / sums[2] - 1 - correction_of(wanted, 1)) < 1.5e-4);
}

TEST_CASE("the first order in pT and azimuth does not depend on the soft boundary") {
  for (const double lepton_mass : {electron.mass, muon.mass}) {
    for (const double cut : {no_cut, 0.5}) {
      tmd::problem task = toy_problem({.tolerance = 1e-6, .inelasticity_cut = cut});
      const azimuthal_point point = jlab_hadron(2, lepton_mass);
      const azimuthal_result whole = tmd::compute(task, point).get();
      task.soft_share = 1e-3;
      const azimuthal_result part = tmd::compute(task, point).get();
      CHECK(std::abs(part.inelastic.uu.value - whole.inelastic.uu.value) >
            0.1 * whole.born.uu.value);
      for (std::size_t k = 0; k < 8; ++k)
        CHECK(std::abs(part.observed[k].value - whole.observed[k].value) <
              1e-7 * whole.born.uu.value);
    }
  }
}

TEST_CASE("a mirror keeps four parts and turns four, and pT = 0 is a point like any other") {
  const azimuthal rc = plain_azimuthal().with(exclusive(azimuthal_toy{})).with({.tolerance = 1e-6});
  const azimuthal_result left = rc(jlab_hadron(1));
  const azimuthal_result right = rc(jlab_hadron(-1));
  const azimuthal_parts<double> sign{
      .uu = 1, .ul = -1, .ut = -1, .un = 1, .lu = -1, .ll = 1, .lt = 1, .ln = -1};
  const kinematics lepton = jlab_hadron().lepton;
  const azimuthal_result centre = rc({lepton, 0.4, 0, 1});
  const azimuthal_result beside = rc({lepton, 0.4, 1e-6, 4});
  for (std::size_t k = 0; k < 8; ++k) {
    CHECK(left.observed[k].value == near(sign[k] * right.observed[k].value, 1e-5));
    CHECK(std::abs(centre.observed[k].value - beside.observed[k].value) <
          3e-6 * centre.born.uu.value);
  }
}

TEST_CASE("a narrow bump in the missing mass has the exclusive tail") {
  constexpr double width = 0.02;
  const auto bump = [](double x, double z, double q2, double pt) {
    const double distance = (hadron_at(x, z, q2, pt)[1] - 2.5) / width;
    azimuthal_functions f = azimuthal_toy{}(x, z, q2, pt);
    for (std::size_t k = 0; k < f.size(); ++k)
      f[k] *=
          std::exp(-std::min(distance * distance / 2, 200.0)) / (width * std::sqrt(2 * half_turn));
    return f;
  };
  const estimate none;
  const azimuthal_result wide =
      tmd::compute(
          toy_problem({.tolerance = 1e-3, .true_missing_mass_min = std::sqrt(2.5 - 5 * width)},
                      bump),
          jlab_hadron())
          .result.value();
  tmd::problem task = toy_problem({.tolerance = 1e-7});
  task.rest.single2 = 2.5;
  task.exclusive = task.continuum;
  const azimuthal_result sharp = tmd::compute(task, jlab_hadron()).get();
  for (std::size_t k = 0; k < 8; ++k) {
    CHECK(std::abs(wide.inelastic[k].value - sharp.exclusive[k].value_or(none).value) <
          5e-4 * wide.inelastic.uu.value);
  }
}

TEST_CASE("an isotropic exclusive cross section has the inclusive F1 of its total") {
  constexpr double microbarns = 3;
  const auto responses = [](double, double q2, double) {
    return exclusive_responses{.t = microbarns / (1 + q2)};
  };
  // The f ∝ 1/p_l for which ∫dz d²pT (1 + γ²/2x) f δ(M_X² − M²) = 2xF₁.
  const auto functions = [&responses](double x, double z, double q2, double pt) {
    const double nu = q2 / (2 * mass * x);
    const double w2 = mass * mass + 2 * mass * nu - q2;
    const double momentum =
        std::sqrt(std::pow(w2 - mass * mass + pion * pion, 2) / (4 * w2) - pion * pion);
    const double total = 4 * half_turn * responses(0, q2, 0).t * 1000 / constants::nanobarn;
    const double two_x_f1 =
        x * (w2 - mass * mass) * total / (4 * half_turn * half_turn * constants::alpha);
    const double range_of_z = 2 * momentum / (std::sqrt(w2) * nu);  // over |q|
    return azimuthal_functions{
        .uu_t = two_x_f1 / (half_turn * (1 + mass / nu) * range_of_z * hadron_at(x, z, q2, pt)[0])};
  };
  const azimuthal rc = plain_azimuthal().with({.tolerance = 1e-6});
  const azimuthal_result r = rc.with(exclusive(responses))(jlab_hadron());
  CHECK(r.exclusive.uu.value().value ==
        near(rc.with(exclusive(functions))(jlab_hadron()).exclusive.uu.value().value, 1e-6));
  CHECK(r.exclusive.uu.value().value > 0.01 * r.born.uu.value);
  CHECK((r.exclusive.lu && !r.exclusive.ll && !r.exclusive.un));
}

/// E₂E_h dσ₀/(d³k₂d³p_h), up to a constant, if the massless leptons' momenta are scaled.
std::array<double, 8> scaled_born(const tmd::problem& task, const azimuthal_point& point, double in,
                                  double out) {
  const tmd::event e(point, pion);
  const double nu = in * e.leptons[0].energy - out * e.leptons[1].energy;
  const double tilt =
      std::atan2((in - out) * e.across, in * e.leptons[0].along - out * e.leptons[1].along);
  const double across = e.pt * e.cos_phi * std::cos(tilt) - e.along * std::sin(tilt);
  const double s = in * e.s;
  try {
    const kinematics lepton(1e-7, mass, s, in * out * e.q2 / (2 * mass * nu), 2 * mass * nu / s);
    const tmd::event own =
        tmd::checked_event(task, {lepton, e.energy / nu, std::hypot(across, e.pt * e.sin_phi),
                                  std::atan2(e.pt * e.sin_phi, across)});
    std::array<double, 8> sigma = tmd::born_inputs(task, own).with(own, tmd::born_form(own));
    for (double& each : sigma) each *= own.along / (nu * nu);
    return sigma;
  } catch (const kinematics_error&) {
    return {};
  }
}

TEST_CASE("the lepton's mass enters through the two collinear integrals, in every part") {
  const tmd::problem task = toy_problem({.tolerance = 1e-6});
  const azimuthal_point point = jlab_hadron(2, 1e-6);
  const azimuthal_result light = tmd::compute(task, point).get();
  const azimuthal_result heavy = tmd::compute(task, jlab_hadron(2, 1e-4)).get();
  const std::array<double, 8> born = scaled_born(task, point, 1, 1);
  for (std::size_t k = 0; k < 8; ++k) {
    const auto integrand = [&](double kept) {
      return (1 + kept * kept) / (1 - kept) *
             (scaled_born(task, point, kept, 1)[k] +
              scaled_born(task, point, 1, 1 / kept)[k] / (kept * kept) - 2 * born[k]);
    };
    const double wanted = constants::alpha / (2 * half_turn) * std::log(1e4) *
                          integral(adaptive<>{}, integrand, {0, 0.5, 0.8, 1}, 1e-7).value / born[0];
    CHECK(std::abs((light.observed[k] - heavy.observed[k]).value / light.born.uu.value - wanted) <
          1e-7);
  }
}

TEST_CASE("a tight cut leaves a power of itself, and no exclusive tail") {
  const azimuthal rc =
      plain_azimuthal().with(exclusive(azimuthal_toy{})).with({.exponentiate = true});
  const azimuthal_point point = jlab_hadron();
  const double power = 2 * constants::alpha / half_turn *
                       (std::log(point.lepton.q2() / std::pow(electron.mass, 2)) - 1);
  const azimuthal_result wide = rc.with({.inelasticity_cut = 1e-3})(point);
  const double narrow = rc.with({.inelasticity_cut = 1e-4})(point).observed.uu.value;
  CHECK(narrow / wide.observed.uu.value == near(std::pow(0.1, power), 3e-4));
  CHECK(wide.exclusive.uu.value().value == 0);

  const auto below = [&](double gap) {
    return rc.with({.true_missing_mass_min = wide.missing_mass - gap})(point);
  };
  CHECK(below(1e-4).observed.uu.value / below(1e-3).observed.uu.value ==
        near(std::pow(0.1, power), 3e-4));
  CHECK(below(1).exclusive.ll.value().value == 0);
}

}  // namespace polrad::test::azimuthal_physics
