// Radiative elastic scattering on a deuteron from explicit Dirac matrices and an explicit spin-1
// current. Nothing of the library's kernels is used.
#pragma once

#include <array>
#include <cmath>
#include <numbers>

#include <polrad/polrad.hpp>

#include "support/dirac.hpp"
#include "support/integral.hpp"

namespace polrad::test {

inline form_factors soft_deuteron(double t) {
  const double dipole = 1 / std::pow(1 + t / 1.5, 2);
  return {dipole, 1.7 * dipole / (1 + t / 4), 6 * dipole / (1 + t)};
}

struct deuteron_event {
  static constexpr lepton heavy{0.3, -1};
  static constexpr double energy = 3;
  static constexpr double e_prime = 1.4;
  static constexpr double angle = 0.45;
  static constexpr double polar = 0.9;
  static constexpr double azimuth = 0.7;

  /// d²σ/dxdy per nucleon for lepton helicity +1 and the spin projection `j_z`, for v ≤ `cut`.
  double cross_section(int j_z, double cut) const {
    // The inelasticity grows with the photon's angle to q.
    double low = -1;
    for (double step = 1; step > 1e-13 && inelasticity(-1) > cut; step /= 2) {
      if (inelasticity(low + step) > cut) low += step;
    }
    const auto ring = [&](double cosine) {
      constexpr int steps = 96;
      double sum = 0;
      for (int k = 0; k < steps; ++k) {
        const four_vector photon = photon_at(cosine, 2 * std::numbers::pi * k / steps);
        sum += squared_amplitude(photon, j_z) * std::norm(photon[0]);
      }
      return sum * 2 * std::numbers::pi / steps;
    };
    const double solid_angle = integral(adaptive<>{}, ring, {low, 1}, 1e-7).value;

    const double s = 2 * dot(lepton_in, at_rest).real();
    const double flux = 2 * std::sqrt(s * s - std::pow(2 * heavy.mass * mass, 2));
    const double lepton_space = std::numbers::pi * s * 2 * dot(lepton_loss, at_rest).real() / flux;
    const double photon_space =
        1 / (2 * (dot(at_rest + lepton_loss, at_rest + lepton_loss).real() - mass * mass));
    return std::pow(4 * std::numbers::pi * constants::alpha, 3) /
           std::pow(2 * std::numbers::pi, 5) * lepton_space * photon_space * solid_angle / flux *
           constants::nanobarn * constants::nucleon_mass / (2 * mass);
  }

  /// W² − W′², with a nucleon at rest.
  double inelasticity(double cosine) const {
    const four_vector before = four(constants::nucleon_mass, 0, 0, 0) + lepton_loss;
    const four_vector after = before - photon_at(cosine, 0);
    return (dot(before, before) - dot(after, after)).real();
  }

  static constexpr double mass = deuteron{}.mass;

  static four_vector moving(double e, double theta) {
    const double k = std::sqrt(e * e - heavy.mass * heavy.mass);
    return four(e, k * std::sin(theta), 0, k * std::cos(theta));
  }

  static four_vector unit(double theta, double phi) {
    return four(0, std::sin(theta) * std::cos(phi), std::sin(theta) * std::sin(phi),
                std::cos(theta));
  }

  /// The photon in the given direction about q that leaves the deuteron on its mass shell.
  four_vector photon_at(double cosine, double phi) const {
    const double tilt = std::atan2(lepton_loss[1].real(), lepton_loss[3].real());
    const double sine = std::sqrt(1 - cosine * cosine);
    const four_vector n = four(1, 0, sine * std::sin(phi), 0) + cosine * unit(tilt, 0) +
                          sine * std::cos(phi) * unit(tilt + std::numbers::pi / 2, 0);
    return (dot(at_rest + lepton_loss, at_rest + lepton_loss) - mass * mass) /
           (2.0 * dot(at_rest + lepton_loss, n)) * n;
  }

  static four_vector initial_state(int j_z) {
    if (j_z == 0) return unit(polar, azimuth);
    const double right = std::numbers::pi / 2;
    return std::sqrt(0.5) *
           (unit(polar + right, azimuth) + complex(0, j_z) * unit(right, azimuth + right));
  }

  /// The current of Arnold, Carlson and Gross, in terms of G_C, G_M and G_Q.
  four_vector current(const four_vector& transfer, const four_vector& in,
                      const four_vector& out) const {
    const double t = -dot(transfer, transfer).real();
    const double eta = t / (4 * mass * mass);
    const form_factors g = soft_deuteron(t);
    const double first = g.charge - 2 * eta * g.quadrupole / 3;
    const double third = (g.quadrupole - first + g.magnetic) / (1 + eta);
    const complex in_q = dot(in, transfer);
    const complex out_q = dot(out, transfer);
    return (first * dot(in, out) - third * in_q * out_q / (2 * mass * mass)) *
               (2.0 * at_rest + transfer) +
           g.magnetic * (out_q * in - in_q * out);
  }

  double squared_amplitude(const four_vector& k, int j_z) const {
    const double m = heavy.mass;
    const four_vector transfer = lepton_loss - k;
    const four_vector recoil = at_rest + transfer;
    const four_vector spin = (1 / m) * four(lepton_in[3].real(), 0, 0, energy);
    const dirac_matrix incoming = slash(lepton_in, m) * (slash({}, 1) + gamma5() * slash(spin));
    const complex before = -1.0 / (2.0 * dot(lepton_in, k));
    const complex after = 1.0 / (2.0 * dot(lepton_out, k));

    complex sum = 0;
    for (std::size_t axis = 1; axis < 4; ++axis) {
      four_vector out{};  // a Cartesian spin state, boosted from rest
      out[axis] = 1;
      out = out + recoil[axis] / (mass * (mass + recoil[0])) * (recoil + at_rest);
      const dirac_matrix vertex = slash(current(transfer, initial_state(j_z), out));
      for (std::size_t alpha = 0; alpha < 4; ++alpha) {
        four_vector direction{};
        direction[alpha] = 1;
        const dirac_matrix line =
            vertex * slash(before * (lepton_in - k), before * m) * slash(direction) +
            slash(direction) * slash(after * (lepton_out + k), after * m) * vertex;
        sum -= dot(direction, direction) *
               trace(slash(lepton_out, m) * line * incoming * bar(line)) / 2.0;
      }
    }
    return (sum / std::pow(dot(transfer, transfer), 2)).real();
  }

  four_vector lepton_in = moving(energy, 0);
  four_vector lepton_out = moving(e_prime, angle);
  four_vector at_rest = four(mass, 0, 0, 0);
  four_vector lepton_loss = lepton_in - lepton_out;
};

}  // namespace polrad::test
