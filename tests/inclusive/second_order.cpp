#include <array>
#include <cmath>
#include <functional>
#include <numbers>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/integral.hpp"
#include "support/toy_models.hpp"

namespace {

using namespace polrad;
using test::near;

double splitting(double z) { return (1 + z * z) / (1 - z); }

/// ∫ D(z) f(z) dz from z₀ to 1, with the resummed non-singlet structure function of the electron
/// for β = 2a, in the form of Jadach and Skrzypek, which is complete through β².
double with_structure_function(double beta, double z0, const std::function<double(double)>& f) {
  const double at_one = f(1);
  const auto remainder = [&](double w) {
    const double lost = (1 - z0) * w * w * w * (10 - 15 * w + 6 * w * w);  // crowds both ends
    const double slope = 30 * std::pow(1 - w, 2) / (w * (10 - 15 * w + 6 * w * w));
    const double z = 1 - lost;
    const double shape =
        (1 + z * z) / 2 - beta * ((1 + 3 * z * z) * std::log(z) / 8 + lost * lost / 4);
    return beta * std::pow(lost, beta) * (shape * f(z) - at_one) * slope;
  };
  return std::exp(beta * (0.75 - std::numbers::egamma)) / std::tgamma(1 + beta) *
         (std::pow(1 - z0, beta) * at_one + test::integral(gauss<16>{4}, remainder, {0, 1}).value);
}

/// The a² term of a function of β = 2a, by a five-point difference.
double a_squared_term(const std::function<double(double)>& f) {
  constexpr double h = 0.004;
  return (16 * (f(h) + f(-h)) - f(2 * h) - f(-2 * h) - 30 * f(0)) / (6 * h * h);
}

/// A point after the leptons have kept the fractions z₁ and z₂, and eq. (51)'s factor.
kinematics collinear_point(const kinematics& p, double z1, double z2) {
  const double y = (z1 * z2 - 1 + p.y()) / (z1 * z2);
  return {p.lepton_mass(), p.target_mass(), z1 * p.s(), p.x() * p.y() / (z2 * y), y};
}
double collinear_weight(const kinematics& p, double z1, double z2) {
  return p.y() / (z2 * (z1 * z2 - 1 + p.y()));
}

double coupling_at(const kinematics& p) {
  return constants::alpha / (2 * std::numbers::pi) *
         std::log(p.q2() / (p.lepton_mass() * p.lepton_mass()));
}

detail::hadron_terms<batch, 1> dipole_proton(const batch& t) {
  const batch electric = 1 / ((1 + t / 0.71) * (1 + t / 0.71));
  return detail::spin_half_terms<1, batch>({electric, 2.79 * electric / (1 + 0.1 * t / 0.71)},
                                           t / 4);
}

}  // namespace

TEST_CASE("appendix C has its reference values and equals the integral over z") {
  const detail::appendix_c<double> known(0.2, 0.7, 0.1);
  CHECK(known.unpolarized()[0] == near(504.3220389, 1e-9));
  CHECK(known.unpolarized()[1] == near(7.145006797, 1e-9));
  CHECK(known.longitudinal()[0] == near(73.6109034, 1e-9));
  CHECK(known.longitudinal()[1] == near(0.3508490852, 1e-9));

  for (const auto& [x, y, eta] :
       {std::array{0.01, 0.9, 0.003}, {0.5, 0.3, 2.0}, {0.001, 0.1, 1e-5}}) {
    const kinematics point(1e-9, 1, 1e9, x, y);
    // The factors of 𝓕^A1 and 𝓕^A2 in eq. (57), unpolarized and polarized, times S.
    const auto factor = [&, eta = eta](const kinematics& p, int which) {
      const double y1 = 1 - p.y();
      const double x_tilde = (p.x() * p.x() + 4 * (p.x() - 1) * eta) / (2 * eta * p.x() * p.x());
      const std::array shapes{x_tilde, 1.0, p.x() * x_tilde, 1.0};
      return (1 + (which < 2 ? y1 : -y1) * y1) / y1 * shapes.at(static_cast<std::size_t>(which)) *
             point.s() / p.s();
    };
    const double x_end = 2 / (1 + std::sqrt(1 + 1 / eta));  // where η is η_min
    const detail::appendix_c<double> closed(x, y, eta);
    const std::array values{closed.unpolarized()[0], closed.unpolarized()[1],
                            closed.longitudinal()[0], closed.longitudinal()[1]};
    for (int which = 0; which < 4; ++which) {
      double direct = 0;
      for (const bool incoming : {true, false}) {
        const auto limit = [&, x = x, y = y](double end) {
          return incoming ? (1 - y) / (1 - x * y / end) : 1 - y + x * y / end;
        };
        const auto integrand = [&](double z) {
          const double z1 = incoming ? z : 1;
          const double z2 = incoming ? 1 : z;
          return splitting(z) * collinear_weight(point, z1, z2) *
                     factor(collinear_point(point, z1, z2), which) -
                 2 * factor(point, which) / (1 - z);
        };
        direct += test::integral(adaptive<>{}, integrand, {limit(x_end), 1}, 1e-10).value -
                  2 * factor(point, which) * std::log((1 - limit(1)) / (1 - limit(x_end)));
      }
      CHECK(values.at(static_cast<std::size_t>(which)) == near(direct, 1e-8));
    }
  }
}

TEST_CASE("the t-peak and its second order have their reference values") {
  const kinematics point(1e-6, 1, 1e4, 0.2, 0.7);
  const detail::invariants<double> p = detail::invariants_of(point);
  const double unit = std::pow(constants::alpha, 3) * constants::nanobarn / point.s();
  const auto terms = [](const batch& t) { return dipole_proton(t); };
  const detail::peak_view<1> peak{1 / unit, no_cut, {}, terms};
  const detail::line_rule rule(adaptive<>{});
  const auto tail = [&](const detail::invariants<double>& at, const detail::goal<2>& wanted) {
    return detail::t_peak_tail(at, {}, peak, rule, wanted);
  };
  const auto first = tail(p, {1e-9});
  CHECK(first[0].value == near(138.45035, 1e-7));
  CHECK(first[1].value == near(-64.727595, 1e-7));

  const double delta_sp = 2 * std::log(std::pow(0.7 * 0.8, 2) / (1 - 0.14)) + 3;
  const detail::second_order_peak<1> second(p, {}, peak, rule);
  for (const auto& found : {second.closed_form({1e-9}), second.folded(tail, {0, {1e-5, 1e-5}})}) {
    CHECK(found[0].value - delta_sp * first[0].value == near(-678.21992, 1e-7));
    CHECK(found[1].value - delta_sp * first[1].value == near(301.75083, 1e-7));
  }
}

TEST_CASE(
    "two photons and vacuum polarization are the second order of the resummed structure function") {
  const kinematics point = beam::fixed_target(electron, 200).at_xy(0.2, 0.7);
  const double a = coupling_at(point);
  const auto vacuum = [](double q2) { return 20 + 3 * std::log(q2); };
  const runtime_model_set set = to_runtime(test::toy_models().with(vacuum_polarization(vacuum)));

  for (const double cut : {no_cut, 40.0}) {
    const inclusive_options chosen{
        .tolerance = 1e-8, .only_inelastic = true, .inelasticity_cut = cut};
    const auto terms = *test::calculator_for(deuteron{}, set, oblique(1, 0.5), chosen)
                            .with(second_order{})(point)
                            .second_order;
    const double rest = point.v_elastic() - std::min(cut, point.w2() - constants::pion_threshold);

    for (std::size_t k = 0; k < 3; ++k) {
      // Both legs with the strength β, and the running coupling to the strength ε.
      const auto resummed = [&](double beta, double epsilon) {
        return with_structure_function(
            beta, (point.s_final() + rest) / (point.s() - point.q2()), [&](double z1) {
              const double z2_min = (point.s_final() + z1 * point.q2()) / (z1 * point.s() - rest);
              return with_structure_function(beta, std::min(z2_min, 1.0), [&](double z2) {
                const kinematics p = collinear_point(point, z1, z2);
                const double screening =
                    1 - epsilon * constants::alpha / (2 * std::numbers::pi) * vacuum(p.q2());
                return collinear_weight(point, z1, z2) *
                       born(p, oblique(1, 0.5), test::toy_values(p.x(), p.q2()))[k] /
                       (screening * screening);
              });
            });
      };
      INFO("cut ", cut, ", part ", k);
      const double photons = a * a * a_squared_term([&](double beta) { return resummed(beta, 0); });
      const double both =
          a * a * a_squared_term([&](double beta) { return resummed(beta, beta / (2 * a)); });
      CHECK(terms.two_photons[k].value == near(photons, 1e-5));
      CHECK(terms.vacuum_polarization[k].value == near(both - photons, 1e-5));
    }
  }
}

TEST_CASE("the elastic tail's two collinear photons are the limit of a narrow resonance's") {
  const kinematics point(1e-4, 1, 30, 0.05, 0.6);
  const detail::invariants<double> p = detail::invariants_of(point);
  const detail::line_rule rule(adaptive<>{});
  const auto terms = [](const batch& t) { return dipole_proton(t); };
  const auto collinear = detail::second_order_peak<1>(p, {}, {1, no_cut, {}, terms}, rule)
                             .two_collinear_photons({1e-8});

  // A bump of unit area at W′² − M² = 2w, given to the inelastic code.
  constexpr double w = 1e-4;
  const auto bump = [](const detail::invariants<batch>& at) {
    const detail::born_frame<batch> f(at, {});
    const batch u = (at.v_elastic - 2 * w) / w;
    const batch shape = if_less(abs(u), 1, 15 / (16 * w) * (1 - u * u) * (1 - u * u), 0);
    std::array<batch, 2> sigma =
        detail::contract<1>(detail::born_kernels<1>(f), dipole_proton(at.q2));
    for (batch& each : sigma) each *= 2 * detail::born_factor(f) * shape;
    return sigma;
  };
  const detail::model_breaks breaks{.w2 = {1 + 3 * w}};
  const double a2 = std::pow(coupling_at(point), 2);
  const detail::goal<2> wanted{
      0, {1e-5 * a2 * std::abs(collinear[0].value), 1e-5 * a2 * std::abs(collinear[1].value)}};
  const auto inelastic = detail::second_order_inelastic<2>(
      {p, p.v_elastic - w, breaks}, breaks, bump, [](double) { return 0.0; }, {}, rule, wanted);
  for (const std::size_t k : {0U, 1U})
    CHECK(inelastic.two_photons[k].value == near(a2 * collinear[k].value, 1e-3));
}

TEST_CASE("the exact elastic second order converges, and meets the t-peak's at high energy") {
  const auto rc =
      test::standard(deuteron{}, transverse{}, {.tolerance = 1e-6}).with(second_order{});
  CHECK(rc.evaluate(beam::fixed_target(muon, 160).at_xy(0.001, 0.9)).ok());
  CHECK(rc.evaluate(beam::fixed_target(electron, 5.9).at_xy(0.3, 0.4)).ok());

  const kinematics far = beam::fixed_target(electron, 1e7).at_xy(0.05, 0.8);
  const auto exact = *rc(far).second_order;
  const auto approximate = *rc.with(ultrarelativistic{})(far).second_order;
  for (std::size_t k = 0; k < 3; ++k)
    CHECK(approximate.elastic[k].value == near(exact.elastic[k].value, 2e-3));
  for (std::size_t k = 0; k < 2; ++k)
    CHECK(approximate.quasielastic[k].value == near(exact.quasielastic[k].value, 2e-3));
}

TEST_CASE("the pair terms are the convolutions that define them") {
  // l → γ → l from the two splitting functions, unpolarized and polarized.
  constexpr double z = 0.3;
  const detail::collinear_shift<batch> at{{}, z, 1 - z, 1, 1};
  const auto through_photon = [](double sign) {
    const auto integrand = [sign](double u) {
      return (1 + sign * (1 - u) * (1 - u)) / u *
             (std::pow(z / u, 2) + sign * std::pow(1 - z / u, 2)) / u;
    };
    return test::integral(adaptive<>{}, integrand, {z, 1}, 1e-12).value;
  };
  CHECK(detail::singlet_kernel(at, false)[0] == near(through_photon(1), 1e-11));
  CHECK(detail::singlet_kernel(at, true)[0] == near(through_photon(-1), 1e-11));

  // Eqs. (52) and (53) as they stand, the latter with the soft and virtual pairs. Q² is below m_μ².
  const kinematics point = beam::fixed_target(electron, 5000).at_xq2(2e-6, 0.01);
  const auto rc = test::calculator_for(carbon{}, test::toy_models(), longitudinal{},
                                       {.tolerance = 1e-8, .only_inelastic = true});
  const auto r = rc.with(second_order{})(point);
  const double soft = 4 * electron.mass * point.target_mass() / point.s();
  const double v_max = point.w2() - constants::pion_threshold;
  double nonsinglet = (4 * std::log(soft) + 3) * r.born[0].value;
  double singlet = 0;
  for (const bool incoming : {true, false}) {
    const auto sigma = [&](double kept) {
      const kinematics p = collinear_point(point, incoming ? kept : 1, incoming ? 1 : kept);
      return collinear_weight(point, incoming ? kept : 1, incoming ? 1 : kept) *
             born(p, longitudinal{}, test::toy_values(p.x(), p.q2()))[0];
    };
    const double z0 = incoming ? 1 - v_max / (point.s() - point.q2())
                               : 1 / (1 + v_max / (point.s_final() + point.q2()));
    nonsinglet += test::integral(adaptive<>{}, [&](double u) { return splitting(u) * sigma(u); },
                                 {z0, 1 - soft})
                      .value;
    const auto kernel = [](double u) {
      return 2 * (1 + u) * std::log(u) + 1 - u + 4 * (1 - u * u * u) / (3 * u);
    };
    singlet +=
        test::integral(adaptive<>{}, [&](double u) { return kernel(u) * sigma(u); }, {z0, 1}).value;
  }
  const double a2 = std::pow(coupling_at(point), 2);
  CHECK(r.second_order->nonsinglet_pairs[0].value == near(a2 / 3 * nonsinglet, 1e-4));
  CHECK(r.second_order->singlet_pairs[0].value == near(a2 / 2 * singlet, 1e-4));
}

TEST_CASE("exponentiation adds nothing of second order to the second order") {
  const kinematics point = beam::fixed_target(electron, 200).at_xy(0.6, 0.2);
  const auto observed = [&](bool exponentiate, const auto& order) {
    return test::standard(helium3{}, longitudinal{}, {.exponentiate = exponentiate})
        .with(order)(point);
  };
  const auto plain = observed(false, second_order{});
  CHECK(plain.observed[1].value ==
        near((observed(false, first_order{}).observed[1] + plain.second_order->total()[1]).value,
             2e-4));

  const double soft = constants::alpha / std::numbers::pi * delta_inf(point);
  const double rest = plain.virtual_and_soft[0].value / plain.born[0].value - soft;
  const double third_order = soft * soft * (soft / 6 + rest / 2);
  const double gain = observed(true, second_order{}).rc_factor().value - plain.rc_factor().value;
  CHECK(std::abs(gain - third_order) < std::pow(soft, 4) / 12);
}

TEST_CASE("a cut holds at second order, and every quadrature family agrees on it") {
  const kinematics point = beam::fixed_target(electron, 27.6).at_xy(0.05, 0.75);
  const auto rc =
      test::standard(carbon{}, longitudinal{}, {.inelasticity_cut = 10}).with(second_order{});
  CHECK(rc(point).second_order->elastic[0].value == 0);
  CHECK(rc(point).second_order->quasielastic[0].value == 0);

  for (const auto& each :
       {rc.with(inclusive_options{}), rc.with(inclusive_options{}).with(ultrarelativistic{})}) {
    const auto adaptive_result = each(point);
    const auto closed = each.with(adaptive<newton_cotes8>{})(point);
    CHECK(std::abs((closed.observed[0] - adaptive_result.observed[0]).value) <
          closed.observed[0].error + adaptive_result.observed[0].error);
  }
}

TEST_CASE("the second order meets its tolerance, also where a term's integrals cancel") {
  const auto rc = test::standard(deuteron{}).with(second_order{});
  const beam jlab = beam::fixed_target(electron, 10.6);
  // At the first, the elastic tail's tensor part nearly vanishes.
  std::vector<kinematics> points{jlab.at_xy(0.226107, 0.788489)};
  for (int k = 0; k < 100; ++k)
    points.push_back(jlab.at_xy(0.02 + 0.0061 * k, 0.15 + 0.0074 * (k * 37 % 100)));
  int beyond_error = 0;
  for (const kinematics& point : points) {
    const auto usual = rc(point);
    const auto tight = rc.with({.tolerance = 1e-6})(point);
    for (std::size_t k = 0; k < 3; ++k)
      beyond_error +=
          std::abs((usual.observed[k] - tight.observed[k]).value) > usual.observed[k].error ? 1 : 0;
  }
  CHECK(beyond_error <= 3);
}
