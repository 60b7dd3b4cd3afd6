// The nine numbers of the lepton tensor.
#include <array>
#include <cstddef>

#include <doctest/doctest.h>

#include "support.hpp"
#include "support/dirac.hpp"

namespace polrad::test::azimuthal_tensor {

namespace tmd = detail::tmd;
using nine = std::array<double, 9>;

nine numbers_of(const tmd::lepton_form& form, const tmd::vertex& v) {
  const tmd::lepton_numbers l(form, v);
  return {l.transverse[0], l.longitudinal[0], l.cos_1[0],        l.sin_1[0],       l.cos_2[0],
          l.sin_2[0],      l.helicity[0],     l.helicity_cos[0], l.helicity_sin[0]};
}

/// The same from explicit vectors and Dirac matrices, for a beam of positive helicity.
struct traces {
  explicit traces(const tmd::event& e)
      : m(std::sqrt(e.m2)),
        k1(four(e.leptons[0].energy, e.across, 0, e.leptons[0].along)),
        k2(four(e.leptons[1].energy, e.across, 0, e.leptons[1].along)),
        hadron(four(e.energy, e.pt * e.cos_phi, e.pt * e.sin_phi, e.along)) {
    const double p = e.leptons[0].momentum;
    const double stretch = e.leptons[0].energy / (m * p);
    const four_vector spin = four(p / m, stretch * e.across, 0, stretch * e.leptons[0].along);
    incoming = slash(k1, m) * (slash({}, 1) + gamma5() * slash(spin));
  }

  /// `line(u)` is the lepton line for the virtual photon's polarization u.
  template <class Line>
  nine of(const four_vector& q, const Line& line) const {
    const four_vector time = four(1, 0, 0, 0);
    const auto unit = [](const four_vector& a) { return 1 / std::sqrt(std::abs(dot(a, a))) * a; };
    const four_vector n = unit(q - q[0] * time);
    const four_vector a = unit(hadron - hadron[0] * time + dot(hadron, n) * n);
    const four_vector b{
        {0, n[2] * a[3] - n[3] * a[2], n[3] * a[1] - n[1] * a[3], n[1] * a[2] - n[2] * a[1]}};
    const std::array axes{unit(time - dot(time, q) / dot(q, q) * q), a, b};
    const auto l = [&](std::size_t i, std::size_t j) {
      return trace(slash(k2, m) * line(axes[i]) * incoming * bar(line(axes[j]))) / 2.0;
    };
    return {(l(1, 1) + l(2, 2)).real() / 2,
            l(0, 0).real() / 2,
            -l(0, 1).real(),
            l(0, 2).real(),
            (l(1, 1) - l(2, 2)).real() / 2,
            -l(1, 2).real(),
            l(1, 2).imag(),
            l(0, 2).imag(),
            l(0, 1).imag()};
  }

  /// With the Pauli form factor f.
  nine without_photon(double f) const {
    return of(k1 - k2, [&](const four_vector& u) {
      return slash((1 + f) * u, -f * dot(k1 + k2, u) / (2 * m));
    });
  }

  nine with_photon(const four_vector& k) const {
    nine sum{};
    for (std::size_t alpha = 0; alpha < 4; ++alpha) {
      four_vector g{};
      g[alpha] = 1;
      const complex before = -0.5 / dot(k1, k);
      const complex after = 0.5 / dot(k2, k);
      const nine one = of(k1 - k2 - k, [&](const four_vector& u) {
        return slash(u) * slash(before * (k1 - k), before * m) * slash(g) +
               slash(g) * slash(after * (k2 + k), after * m) * slash(u);
      });
      for (std::size_t n = 0; n < sum.size(); ++n) sum[n] -= dot(g, g).real() * one[n];
    }
    return sum;
  }

  double m;
  four_vector k1, k2, hadron;
  dirac_matrix incoming{};
};

TEST_CASE("the lepton tensor in pT and azimuth equals Dirac traces, for muons") {
  std::mt19937 engine(3);
  const auto flat = [&engine] { return static_cast<double>(engine()) / 4294967296.0; };
  for (int trial = 0; trial < 20; ++trial) {
    const tmd::event e(
        {{muon.mass, 0.938272, 12 + 20 * flat(), 0.05 + 0.3 * flat(), 0.4 + 0.4 * flat()},
         0.4,
         0.6 * flat(),
         7 * flat()},
        0.13957);
    const traces exact(e);
    const nine born = numbers_of(tmd::born_form(e), tmd::vertex(e));
    const nine born_trace = exact.without_photon(0);
    // The signs of the three imaginary parts are a convention, which the next test fixes.
    const auto check = [&](const nine& found, const nine& wanted, double factor) {
      for (std::size_t n = 0; n < found.size(); ++n) {
        const double sign = n >= 6 && born[n] * born_trace[n] < 0 ? -1 : 1;
        INFO("number ", n);
        CHECK(std::abs(found[n] - sign * factor * wanted[n]) <
              1e-9 * factor * (std::abs(wanted[0]) + std::abs(wanted[n])));
      }
    };
    check(born, born_trace, 1);

    const double beta = std::sqrt(1 + 4 * e.m2 / e.q2);
    nine linear = exact.without_photon(1);
    const nine other = exact.without_photon(-1);
    for (std::size_t n = 0; n < linear.size(); ++n) linear[n] = (linear[n] - other[n]) / 2;
    check(numbers_of(tmd::anomalous_form(e), tmd::vertex(e)), linear,
          constants::alpha / std::numbers::pi * e.m2 * std::log((beta + 1) / (beta - 1)) /
              (beta * e.q2));

    const double energy = 0.2 * flat();
    const double polar = 2 * flat();
    const double turn = 7 * flat();
    const std::array along{std::sin(polar) * std::cos(turn), std::sin(polar) * std::sin(turn),
                           std::cos(polar)};
    const four_vector k = energy * four(1, along[0], along[1], along[2]);
    const double r = 2 * e.mass * energy;
    const double z1 = 2 * dot(exact.k1, k).real() / r;
    const double z2 = 2 * dot(exact.k2, k).real() / r;
    const tmd::vertex v(e, r, {along[0], along[1], along[2]}, z1 - z2, z1, z2);
    check(numbers_of(tmd::propagator_pair(e, z1, z2).times_r2(e, r, z1 - z2, v.t), v),
          exact.with_photon(k), r * r);
  }
}

TEST_CASE("the Born numbers are the factors of Bacchetta et al.") {
  const double phi = 0.7;
  const azimuthal_point point = jlab_hadron(phi, 1e-8);
  const tmd::event e(point, 0.13957);
  const double y = point.lepton.y();
  const double shift = e.q2 / (e.nu * e.nu) * y * y / 4;
  const double eps = (1 - y - shift) / (1 - y + y * y / 2 + shift);
  const double plus = std::sqrt(2 * eps * (1 + eps));
  const double minus = std::sqrt(2 * eps * (1 - eps));
  const nine wanted{1,
                    eps,
                    plus * std::cos(phi),
                    plus * std::sin(phi),
                    eps * std::cos(2 * phi),
                    eps * std::sin(2 * phi),
                    std::sqrt(1 - eps * eps),
                    minus * std::cos(phi),
                    minus * std::sin(phi)};
  const nine found = numbers_of(tmd::born_form(e), tmd::vertex(e));
  for (std::size_t n = 0; n < found.size(); ++n)
    CHECK(std::abs(found[n] * (1 - eps) / e.q2 - wanted[n]) < 1e-12);
}

}  // namespace polrad::test::azimuthal_tensor
