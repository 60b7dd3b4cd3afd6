#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <random>

#include <doctest/doctest.h>

#include <polrad/electroweak/charged_current.hpp>

#include "support/checks.hpp"
#include "support/heracles.hpp"
#include "support/integral.hpp"

namespace polrad::test::charged {

constexpr double half_turn = std::numbers::pi;
constexpr double w2 = 80.3692 * 80.3692;
constexpr double sine2 = 1 - w2 / (91.188 * 91.188);
constexpr double hera = 101200;

/// At the first order, with the coupling πα/sin²θ of HERACLES's table.
charged_current like_heracles() {
  return charged_current(proton{}, longitudinal{}, heracles_models())
      .with({.tolerance = 1e-7,
             .exponentiate = false,
             .fermi_constant = half_turn * constants::alpha / (std::numbers::sqrt2 * sine2 * w2)});
}

/// The same densities at one scale.
charged_current without_evolution() {
  return like_heracles().with(
      densities([](double x, double) { return heracles_partons(x, 1e9, false); }),
      helicities([](double x, double) { return heracles_partons(x, 1e9, true); }));
}

kinematics at_hera(double x, double y, int charge = -1, double mass = electron.mass) {
  return {mass, 1e-3, hera, x, y, charge};
}

TEST_CASE("charged-current bins agree with HERACLES") {
  int rows = 0;
  for (const auto& row : reference_table("heracles_bins.csv").rows) {
    if (row.at("process") != "CC") continue;
    ++rows;
    INFO(row.at("id"));
    const heracles_bin given(row);
    const auto r =
        integrate(like_heracles().with({.tolerance = 1e-6}), given.beams, given.limits, 1e-6).get();
    const double born = row.number("born_nb");
    CHECK(r.born.at(given.spins).value == near(born, 3e-5));
    CHECK(std::abs(r.observed.at(given.spins).value - row.number("radiated_nb")) < 3e-4 * born);
  }
  CHECK(rows == 5);
}

/// The correction with a cut on the photon's energy and a mass of the outgoing quark, for 27.5 GeV
/// electrons. Hard photons are integrated over four variables, with the current as it stands.
struct sliced {
  double x, y, cut, quark2;

  static constexpr double energy = 27.5;
  double m2 = electron.mass * electron.mass;
  double q2 = x * y * hera;

  double born() const {
    const partons f = heracles_partons(x, 1e9, false);
    return hera * half_turn * (f.u + std::pow(1 - y, 2) * (f.dbar + f.sbar)) / std::pow(q2 + w2, 2);
  }

  double soft_and_virtual() const {
    const double u = x * hera * (1 - y);
    const double quark = y * energy + u / (4 * energy);
    double sum = -std::pow(std::log(energy / quark), 2) +
                 2 * detail::dilogarithm(1 - u / (4 * energy * quark)) -
                 2 * half_turn * half_turn / 3 + 3 * std::log(w2 / u) +
                 std::pow(std::log(q2 / u), 2);
    for (const auto& [mass2, own] : {std::pair(m2, energy), std::pair(quark2, quark)})
      sum += (std::log(u / mass2) - 1) * 2 * std::log(cut / own) + 1.5 * std::log(u / mass2);
    return constants::alpha / (2 * half_turn) * sum;
  }

  /// At 2p′k = `b2`, in the rest frame of the photon and the quark.
  double hard(double b2) const {
    const double mass2 = b2 + quark2;
    const double xi = x + mass2 / (y * hera);
    const double s = xi * hera;
    const partons f = heracles_partons(xi, 1e9, false);
    const double photon = b2 / (2 * std::sqrt(mass2));
    const double e1 = (s - q2) / (2 * std::sqrt(mass2));
    const double k1 = std::sqrt(e1 * e1 - m2);
    const double lag = m2 / (e1 + k1);
    const double incoming = y * s / (2 * std::sqrt(mass2));
    const double to_quark = (s / (2 * incoming) - lag) / k1;  // 1 − cos
    const auto ring = [&](double log_a1) {
      const double a1 = std::exp(log_a1);
      const double own = std::clamp((a1 / (2 * photon) - lag) / k1, 0.0, 2.0);
      const double mean = 2 * photon * incoming * (own + to_quark - own * to_quark);
      const double swing =
          2 * photon * incoming * std::sqrt(own * (2 - own) * to_quark * (2 - to_quark));
      const double least = (4 * cut - a1 / energy) * s / (4 * energy);  // of 2pk
      const double range = std::acos(std::clamp((least - mean) / (swing + 1e-300), -1.0, 1.0));
      double sum = 0;
      static const auto nodes = gauss<8>::nodes();
      static const auto weights = gauss<8>::weights();
      for (std::size_t i = 0; i < nodes.size(); ++i) {
        const double b1 = mean + swing * std::cos(range * (1 + nodes[i]) / 2);
        const double hadron = y * s - b1;
        const double a = hadron / (hadron + w2);
        const double b = q2 / (q2 + w2);
        const double c = 2 * w2 / ((hadron + w2) * (q2 + w2));
        const double u = s - q2 - a1;
        const double current2 = -4 * a * b * u / (a1 * b2) + 2 * a * c * q2 / a1 +
                                2 * b * c * (b2 - hadron) / b2 - c * c * q2;
        const double electron_mass = 16 * m2 / std::pow(a1 * (hadron + w2), 2);
        const double quark_mass = 16 * quark2 / std::pow(b2 * (q2 + w2), 2);
        const double s_out = s - a1 - b1;
        const double u_in = s * (1 - y);
        const double open = -2 * current2 / (q2 * hadron);
        sum += weights[i] * (f.u * (open * (s * s + s_out * s_out) - electron_mass * s_out * s_out -
                                    quark_mass * s * s) +
                             (f.dbar + f.sbar) * (open * (u * u + u_in * u_in) -
                                                  (electron_mass + quark_mass) * u_in * u_in));
      }
      return sum * range / (2 * half_turn) * a1 / (4 * photon * k1);
    };
    std::vector<double> edges;
    const double low = std::log(2 * photon * lag);
    const double high = std::log(2 * photon * (e1 + k1));
    for (int k = 6; k >= 0; --k) edges.push_back(high - k * (high - low) / 6);
    // Where the cut begins and ends to take a part of the ring.
    const double size = 2 * photon * incoming;
    const double start = (cut - photon * lag / (2 * energy)) * s / energy - size * to_quark;
    const double slope = -photon * k1 * s / (2 * energy * energy) - size * (1 - to_quark);
    const double bend = size * size * to_quark * (2 - to_quark);
    for (const double sign : {-1, 1}) {
      const double root = sign * std::sqrt(bend * (bend - 2 * start * slope - start * start));
      const double own = (bend - start * slope + root) / (slope * slope + bend);
      if (own > 0 && own < 2) edges.push_back(std::log(2 * photon * (lag + k1 * own)));
    }
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    return constants::alpha / 16 * b2 * b2 / (mass2 * xi * xi * hera) *
           integral(adaptive<>{}, ring, edges, 1e-8).value;
  }

  double correction() const {
    std::vector<double> edges;
    const double high = std::log((1 - x) * y * hera - quark2);
    for (int k = 40; k >= 0; --k)
      edges.push_back(high - k * (high - std::log(quark2 * cut / 1000)) / 40);
    const estimate all = integral(
        adaptive<>{}, [this](double u) { return hard(std::exp(u)); }, edges, 1e-7);
    return soft_and_virtual() + all.value / born();
  }
};

TEST_CASE("the charged current is the limit of every soft cut and every quark mass") {
  for (const auto& [x, y] : {std::pair(0.1, 0.3), std::pair(0.4, 0.8)}) {
    const double found = without_evolution()(at_hera(x, y)).rc_factor().value - 1;
    for (const auto& [cut, mass] : {std::pair(1e-4, 0.002), std::pair(1e-5, 0.06)})
      CHECK(std::abs(sliced{x, y, cut, mass * mass}.correction() - found) < 1e-6);
  }
}

/// One part of the Born term after a photon along the beam has left it the share z, per dx dy.
double after_photon(const charged_current& rc, charged_variables kind, double x, double y, double z,
                    std::size_t k) {
  // At fixed pT², the neutrino keeps its E − p_z, or the hadrons keep theirs.
  const auto shifted = [&](double at_x, double at_y) {
    const double own_y = kind == charged_variables::hadrons ? at_y / z : 1 - (1 - at_y) / z;
    return std::array{at_x * at_y * (1 - at_y) / (z * own_y * (1 - own_y)), own_y};
  };
  const auto [own_x, own_y] = shifted(x, y);
  if (!(own_y > 0 && own_y < 1 && own_x < 1)) return 0;
  const detail::charged_problem task{
      detail::charged_settings{}.with(rc.options()), detail::line_rule(adaptive<>{}),
      [](const batch& xi, const batch& q2) {
        return detail::quark_content<batch>{
            detail::call<basic_partons>(
                [](double a, double b) { return heracles_partons(a, b, false); }, xi, q2),
            detail::call<basic_partons>(
                [](double a, double b) { return heracles_partons(a, b, true); }, xi, q2)};
      }};
  return own_x / (x * z) *
         detail::charged_terms(task, {1e-6, 1e-6, z * hera, own_x, own_y, 1}).born[k];
}

TEST_CASE("the charged current's mass logarithm and helicity flip are collinear integrals") {
  for (const charged_variables kind : {charged_variables::neutrino, charged_variables::hadrons}) {
    const charged_current rc = like_heracles().with({.variables = kind});
    const charged_current_result light = rc(at_hera(0.05, 0.4, 1, 1e-6));
    const charged_current_result heavy = rc(at_hera(0.05, 0.4, 1, 1e-4));
    const double unit = light.born[0].value * 2 * half_turn / constants::alpha;
    for (const std::size_t k : {0U, 1U}) {
      const auto over_z = [&](const auto& f) {
        return integral(adaptive<>{}, f, {0, 0.4, 0.45, 0.6, 0.65, 1}, 1e-9).value / unit;
      };
      const double born = light.born[3 * k].value;
      const double wanted = over_z([&](double z) {
        return (1 + z * z) / (1 - z) * (after_photon(rc, kind, 0.05, 0.4, z, k) - born);
      });
      CHECK(std::abs((light.observed[3 * k] - heavy.observed[3 * k]).value / light.born[0].value -
                     std::log(1e4) * wanted) < 1e-8);

      // A left-handed positron scatters only after it has turned.
      const double wrong =
          (light.observed[3 * k] - light.observed[2 - k]).value / light.born[0].value;
      CHECK(wrong == near(2 * over_z([&](double z) {
                            return (1 - z) * after_photon(rc, kind, 0.05, 0.4, z, k);
                          }),
                          1e-5));
    }
  }
}

TEST_CASE("all charged-current events add up to the same in both sets of variables") {
  const charged_current rc = like_heracles().with({.tolerance = 1e-5});
  const charged_current other = rc.with({.variables = charged_variables::hadrons});
  std::array<double, 4> moved{};
  double total = 0;
  double changes = 0;
  // Trapezoids in the logits of x and y.
  constexpr double step = 0.75;
  for (int i = -20; i <= 8; ++i) {
    for (int j = -22; j <= 22; ++j) {
      const double x = 1 / (1 + std::exp(-step * i));
      const double y = 1 / (1 + std::exp(-step * j));
      const kinematics point(1e-6, 1e-6, hera, x, y);
      const double weight = x * (1 - x) * y * (1 - y);
      const auto before = rc.evaluate(point).result.value().observed;
      const auto after = other.evaluate(point).result.value().observed;
      for (std::size_t k = 0; k < 4; ++k) moved[k] += weight * (after[k] - before[k]).value;
      total += weight * before[0].value;
      changes += weight * std::abs((after[0] - before[0]).value);
    }
  }
  CHECK(changes > 0.02 * total);
  for (const double each : moved) CHECK(std::abs(each) < 1e-5 * total);
}

TEST_CASE("the charged current's Born term has Fermi's constant, isospin and the quarks' spins") {
  // The slope of the total at low energies, 2G²S/π for a left-handed lepton, times ∫x(q + q̄/3).
  const auto one_quark = [](double x, double) { return partons{.u = x}; };
  const kinematics point(1e-6, 1e-6, 1e-3, 0.3, 0.4);
  const charged_current rc =
      charged_current(proton{}, longitudinal{}).with(densities(one_quark), helicities(one_quark));
  const auto born = rc.evaluate(point).result.value().born;
  CHECK(born.at({-1, 0}).value ==
        near(std::pow(1.1663788e-5, 2) * 1e-3 / half_turn * 0.3 * constants::nanobarn, 1e-6));
  // The quark moves against the lepton, so it is left-handed if its spin is along the beam.
  CHECK(born.at({-1, -1}).value == 0);
  CHECK(born.at({1, 1}).value == 0);

  const auto observed = [](const auto& target) {
    return charged_current(target, longitudinal{})
        .with({.tolerance = 1e-7})(at_hera(0.1, 0.3))
        .observed;
  };
  const auto sum = observed(proton{}) + observed(neutron{});
  CHECK(observed(deuteron{})[0].value == near(sum[0].value / 2, 1e-7));
  CHECK(observed(deuteron{})[3].value ==
        near(deuteron{}.proton_polarization * sum[3].value / 2, 1e-6));
  CHECK(observed(helium3{})[3].value * observed(neutron{})[3].value > 0);
  check_refusal<argument_error>("longitudinal",
                                [] { return charged_current(proton{}, transverse{}); });
  check_refusal<argument_error>("positive", [&] { return rc.with({.beam_hole = 0}); });
}

TEST_CASE("the charged current lies within its errors at random points, and exponentiates") {
  std::mt19937 engine(20);
  const auto flat = [&engine] { return (static_cast<double>(engine()) + 0.5) / 4294967296.0; };
  int outside = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const charged_current rc =
        charged_current(proton{}, longitudinal{})
            .with({.variables =
                       trial % 2 == 0 ? charged_variables::neutrino : charged_variables::hadrons});
    const kinematics point(electron.mass, constants::nucleon_mass, 4000 * std::pow(400, flat()),
                           0.95 * std::pow(1e-3, flat()), 0.005 + 0.99 * flat(),
                           trial % 4 < 2 ? 1 : -1);
    const charged_current_result usual = rc(point);
    const auto tight =
        rc.with({.tolerance = 1e-8}).with(adaptive<gauss<12>>{}).evaluate(point).result.value();
    for (std::size_t k = 0; k < 4; ++k)
      outside +=
          std::abs((usual.observed[k] - tight.observed[k]).value) > usual.observed[k].error ? 1 : 0;
  }
  CHECK(outside <= 16);

  // Towards x = 1 nearly all of the correction is soft.
  const charged_current rc = without_evolution().with({.tolerance = 1e-4, .exponentiate = true});
  const double factor = rc(at_hera(1 - 1e-4, 0.5)).rc_factor().value;
  const double first = rc.with({.exponentiate = false})(at_hera(1 - 1e-4, 0.5)).rc_factor().value;
  CHECK(factor > first + 0.1);
  CHECK(factor == near(std::exp(first - 1), 0.02));
}

}  // namespace polrad::test::charged
