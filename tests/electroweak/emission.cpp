#include <array>
#include <cmath>
#include <numbers>

#include <polrad/electroweak.hpp>

#include "support/calculators.hpp"
#include "support/checks.hpp"
#include "support/dirac.hpp"
#include "support/integral.hpp"

namespace {

using namespace polrad;
using detail::parton_model;
using test::near;

/// Valence and sea quarks whose F₂ vanishes at the elastic peak, and below a Q² far above M², where
/// the parton model's neglect of the target's mass would show.
template <number T>
detail::quark_content<T> toy_quarks(const T& x, const T& q2) {
  using namespace detail::math;
  const T shape = power<3>(T(1 - x)) * q2 / (q2 + 5000);
  const T valence = 2 * sqrt(x) * shape;
  const T sea = 0.2 * shape * power<4>(T(1 - x));
  return {{valence + sea, sea, 0.4 * valence + sea, sea, sea, sea},
          {x * valence, 0, -0.3 * x * valence, 0.1 * sea}};
}

parton_model toy_parton_model(bool with_z) { return {{}, with_z, toy_quarks<batch>}; }

const detail::line_rule& default_rule() {
  static const detail::line_rule rule(adaptive<>{});
  return rule;
}

kinematics hera_point(double x, double y) {
  return beam::collider(electron, 27.5, 920).at_xy(x, y);
}

detail::by_part<double> toy_born(const parton_model& model, const kinematics& point,
                                 bool antilepton = false) {
  return detail::lane_of(model.born_cross_section(detail::spread(detail::invariants_of(point)),
                                                  antilepton, parton_model::exchange::all),
                         0);
}

detail::goal<4> relative_to(double born, double tolerance) {
  return detail::goal<4>{0, {1, 1, 1, 1}}.scaled(tolerance * born);
}

/// l(k₁) q(p) → l(k₂) q(p′) γ(k) with Q² = 1, from explicit vectors in the frame of p′ + k.
struct emission_event {
  emission_event(double y, double a, double b, double phi) {
    const double w2 = a / (1 - a);
    const double w = std::sqrt(w2);
    const double s = 1 / ((1 - a) * y);
    p = (w2 + 1) / (2 * w) * test::four(1, 0, 0, 1);
    const double energy = (s - 1) / (2 * w);
    const double along = energy - s / (2 * p[0].real());
    k1 = test::four(energy, std::sqrt(energy * energy - along * along), 0, along);
    k2 = k1 + p - test::four(w, 0, 0, 0);
    const double sine = 2 * std::sqrt(b * (1 - b));
    k = w / 2 * test::four(1, sine * std::cos(phi), sine * std::sin(phi), 1 - 2 * b);
    out = test::four(w, 0, 0, 0) - k;
  }

  test::four_vector lepton_current() const { return 1.0 / dot(k1, k) * k1 - 1.0 / dot(k2, k) * k2; }
  test::four_vector quark_current() const { return 1.0 / dot(p, k) * p - 1.0 / dot(out, k) * out; }

  /// −2N/(t_l t_q) in the normalisation of the Born term, with α/π taken out.
  double weight(double y, bool same) const {
    const double n = same ? std::norm(dot(k1, p)) + std::norm(dot(k2, out))
                          : std::norm(dot(k1, out)) + std::norm(dot(k2, p));
    return -y * y * n / (4 * dot(p, out).real());
  }

  test::four_vector k1, k2, p, out, k;
};

/// The average over the photon's azimuth.
double over_azimuth(const std::function<double(double)>& f) {
  return test::integral(adaptive<>{}, f, {0, std::numbers::pi}, 1e-10).value / std::numbers::pi;
}

}  // namespace

TEST_CASE("without the Z the parton model's lepton line equals the exact QED result") {
  const auto sum = [](const partons& q) {
    return (4 * (q.u + q.ubar) + q.d + q.dbar + q.s + q.sbar) / 9;
  };
  const auto f2_of = [sum](double x, double q2) { return sum(toy_quarks(x, q2).densities); };
  const runtime_model_set set = to_runtime(model_set(
      f2(f2_of), f1([=](double x, double q2) { return f2_of(x, q2) / (2 * x); }),
      g1([sum](double x, double q2) { return sum(toy_quarks(x, q2).helicities) / (2 * x); })));
  const auto exact = test::calculator_for(proton{}, set, longitudinal{}, {.tolerance = 1e-7});
  const parton_model model = toy_parton_model(false);

  for (const auto& [x, y] : {std::pair{0.2, 0.7}, {0.01, 0.9}, {0.6, 0.2}}) {
    const kinematics point = beam::collider(electron, 1e4, 1e4).at_xy(x, y);
    const auto born = toy_born(model, point);
    const detail::collinear_range range(detail::invariants_of(point),
                                        point.w2() - constants::pion_threshold);
    const auto tail = detail::lepton_line(model, parton_model::exchange::all, false, range, {},
                                          default_rule(), relative_to(std::abs(born[1]), 1e-6));
    for (const std::size_t k : {0U, 1U}) {
      CHECK(born[k] == near(exact.born(point)[k].value, 1e-7));
      CHECK(std::abs(tail[k].value - exact.inelastic_tail(point)[k].value) <
            1e-5 * std::abs(born[k]));
    }
  }
}

TEST_CASE("the interference kernel is the azimuthal average of the matrix element") {
  const parton_model model = toy_parton_model(true);
  constexpr double y = 0.6;
  const detail::interference term(model, false, detail::invariants_of(hera_point(0.1, y)));
  for (const auto& [a, b] : {std::pair{0.3, 0.05}, {0.3, 0.4}, {0.7, 0.95}}) {
    for (const std::size_t n : {0U, 1U}) {
      const double direct = over_azimuth([&, a = a, b = b](double phi) {
        const emission_event e(y, a, b, phi);
        return e.weight(y, n == 0) * 2 * dot(e.lepton_current(), e.quark_current()).real();
      });
      CHECK(term.kernel(a, b)[n][0] == near(direct, 1e-8));
    }
  }
}

TEST_CASE("the interference depends neither on the photon mass nor on the soft cut-off") {
  const parton_model model = toy_parton_model(true);
  const kinematics point = hera_point(0.2, 0.6);
  const double born = toy_born(model, point)[0];
  const detail::loop_amplitudes loops(model, {}, point.q2(), point.y());
  for (const bool antilepton : {false, true}) {
    const detail::interference term(model, antilepton, detail::invariants_of(point));
    const auto total = term.total(loops, default_rule(), relative_to(born, 1e-9));
    CHECK(std::abs(total[0].value) > 1e-4 * born);

    // Photons with a + b above `soft` are integrated without any subtraction.
    for (const auto& [soft, photon_mass2] :
         {std::pair{1e-5, 1e-20}, {1e-6, 1e-20}, {1e-6, 1e-30}}) {
      const auto below =
          term.virtual_and_soft(loops, soft * std::sqrt(point.q2()) / 2, photon_mass2);
      for (std::size_t k = 0; k < 4; ++k) {
        const auto integrand = [&, soft = soft](double log_a) {
          const double a = std::exp(log_a);
          return a * term.hard(a, std::max(soft - a, 0.0), default_rule(),
                               relative_to(born / a, 1e-11))[k]
                         .value;
        };
        const double y1 = 1 - point.y();
        const std::vector edges{std::log(soft * 1e-3),
                                std::log(soft * y1 / (1 + y1)),
                                std::log(soft / (1 + y1)),
                                std::log(soft),
                                -3.0,
                                std::log(0.8)};
        CHECK(std::abs(below[k] + test::integral(adaptive<>{}, integrand, edges, 1e-7).value -
                       total[k].value) < 2e-7 * born);
      }
    }
  }
}

TEST_CASE("for photon exchange the interference changes sign with the lepton's charge") {
  const parton_model model = toy_parton_model(false);
  const kinematics point = hera_point(0.6, 0.8);
  const double born = toy_born(model, point)[0];
  const detail::loop_amplitudes loops(model, {}, point.q2(), point.y());
  const auto with = [&](bool antilepton) {
    return detail::interference(model, antilepton, detail::invariants_of(point))
        .total(loops, default_rule(), relative_to(born, 1e-9));
  };
  for (const std::size_t k : {0U, 1U})
    CHECK(with(true)[k].value == near(-with(false)[k].value, 1e-10));
  CHECK(std::abs(with(true)[0].value) > 1e-3 * born);
}

TEST_CASE("the quark's kernels are the integral of the matrix element") {
  constexpr double y = 0.7;
  constexpr double log_q2_m2 = 20;
  const detail::quark_kernels kernels(log_q2_m2, true);
  for (const double z : {0.15, 0.8}) {
    for (const bool same : {true, false}) {
      // A quark of mass m radiates down to b = z(1 − z)m²/Q², and loses 2z/(1 − z) to its mass
      // term.
      const auto integrand = [&](double log_b) {
        return std::exp(log_b) * over_azimuth([&](double phi) {
                 const emission_event e(y, 1 - z, std::exp(log_b), phi);
                 return 2 * e.weight(y, same) * dot(e.quark_current(), e.quark_current()).real();
               });
      };
      constexpr double start = -13;  // below it the integrand is constant
      const double born = same ? 1 : (1 - y) * (1 - y);
      const double direct = test::integral(gauss<16>{2}, integrand, {start, -3, 0}).value +
                            integrand(start) * (start + log_q2_m2 - std::log(z * (1 - z))) -
                            born * 2 * z / (1 - z);
      const double sign = same ? 1 : -1;
      const batch found =
          born * kernels.plus(z, 1 - z) +
          0.5 * (sign * y * (2 - y) * kernels.parity_odd(z) - y * y * kernels.longitudinal(z));
      CHECK(found[0] == near(direct, 1e-4));
    }
  }
}

TEST_CASE("radiation from the quark conserves its number") {
  // At small y the cross section counts quarks, whatever their helicity.
  const auto valence = [](const batch& x, const batch&) -> detail::quark_content<batch> {
    return {{.u = sqrt(x) * (1 - x) * (1 - x) * (1 - x)}, {}};
  };
  const parton_model model({}, false, valence);
  constexpr double q2 = 1000;
  for (const bool full : {false, true}) {
    const auto moment = [&](double power, bool change) {
      const auto integrand = [&](double root) {
        const double x = root * root;
        const kinematics point(electron.mass, 1e-3, q2 / (x * 1e-5), x, 1e-5);
        const double born = toy_born(model, point)[0];
        const double ratio =
            change ? detail::quark_line(model, {}, full, false, detail::invariants_of(point),
                                        default_rule(), relative_to(born, 1e-9))[0]
                             .value /
                         born
                   : 1;
        return std::pow(1 - x, 3) * std::pow(x, power) * ratio;
      };
      return test::integral(gauss<16>{2}, integrand, {0, 1e-6, 1e-4, 0.01, 0.1, 0.9, 1}).value;
    };
    const double unit =
        4.0 / 9 * constants::alpha / (2 * std::numbers::pi) * std::log(q2 / (0.062 * 0.062));
    CHECK(std::abs(moment(0, true) / moment(0, false) / unit) < 1e-4);
    if (!full) CHECK(moment(1, true) / moment(1, false) / unit == near(-4.0 / 3, 1e-5));
  }
}
