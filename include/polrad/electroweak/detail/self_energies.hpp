#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <cstddef>

#include <polrad/electroweak/detail/couplings.hpp>

/// The renormalised self energies of eq. (66), on shell and in the 't Hooft–Feynman gauge, after
/// Hollik, Fortschr. Phys. 38 (1990) 165. All mass arguments are squared, and real parts are taken.
namespace polrad::detail {

/// The scalar one-loop integrals at the renormalisation scale μ², less their poles.
struct loop_integrals {
  double scale2;

  double a(double m) const { return m > 0 ? -m * std::log(m / scale2) : 0; }

  /// −∫dx ln|(1 − x)m₁ + x m₂ − x(1 − x)t|/μ², from the roots of the quadratic.
  double b(double t, double m1, double m2) const {
    const double heavy = std::max(m1, m2);
    if (heavy == 0) return t == 0 ? 0 : 2 - std::log(std::abs(t) / scale2);
    const double linear = std::min(m1, m2) - heavy - t;
    const std::complex<double> root =
        std::sqrt(std::complex<double>(linear * linear - 4 * heavy * t));
    const std::complex<double> large = -(linear + (linear < 0 ? -root : root)) / 2.0;
    if (large == 0.0) return -std::log(heavy / scale2);
    return -std::log(heavy / scale2) - mean_logarithm(large / heavy) - mean_logarithm(t / large);
  }

  /// (m₁ − m₂)²[B(t) − B(0)]/t
  double k(double t, double m1, double m2) const {
    if (m1 == m2) return 0;
    if (t != 0) return (m1 - m2) * (m1 - m2) * (b(t, m1, m2) - b(0, m1, m2)) / t;
    return (m1 + m2) / 2 - (m1 * m2 > 0 ? m1 * m2 * std::log(m1 / m2) / (m1 - m2) : 0);
  }

 private:
  /// Re ∫₀¹ dx ln(1 − rx)
  static double mean_logarithm(const std::complex<double>& r) {
    if (r == 1.0) return -1;
    if (std::norm(r) > 0.01) return ((1.0 - 1.0 / r) * std::log(1.0 - r)).real() - 1;
    std::complex<double> sum = 0;
    for (int n = 16; n > 0; --n) sum = (sum - 1.0 / (n * (n + 1))) * r;
    return sum.real();
  }
};

/// Π^γ, Π^γZ and Π^Z at one Q².
struct propagator_corrections {
  double photon;
  double mixing;
  double z;
  /// The share of `photon` from the leptons and the five light quarks, which a dispersive vacuum
  /// polarization replaces.
  double light_fermions;
};

class self_energies {
 public:
  explicit self_energies(const electroweak_parameters& p, double scale2 = 1)
      : mix_(p), loop_{scale2}, higgs2_(p.higgs_mass * p.higgs_mass) {
    constexpr std::array<std::size_t, 6> by_generation{0, 1, 3, 2, 5, 4};  // u d, c s, t b
    for (std::size_t k = 0; k < 3; ++k) {
      const auto square = [](double mass) { return mass * mass; };
      fermions_[4 * k] = {charged_lepton.partner(), 0, 1};
      fermions_[4 * k + 1] = {charged_lepton, square(p.lepton_masses[k]), 1};
      fermions_[4 * k + 2] = {quark_types[0], square(p.quark_masses[by_generation[2 * k]]), 3};
      fermions_[4 * k + 3] = {quark_types[1], square(p.quark_masses[by_generation[2 * k + 1]]), 3};
    }
    slope_ = -3 * loop_.b(0, mix_.w2, mix_.w2) - 2.0 / 3;
    for (const species& f : fermions_) slope_ += photon_weight(f) * loop_.b(0, f.mass2, f.mass2);
    rho_ = 2 * loop_.a(mix_.w2) / (mix_.s * mix_.c * mix_.z2);
    z_on_shell_ = neutral(mix_.z2).z;
    w_on_shell_ = charged(mix_.w2);
    mass_shift_ = z_on_shell_ / mix_.z2 - w_on_shell_ / mix_.w2;
  }

  propagator_corrections operator()(double q2) const {
    // Below this the differences cancel, and the weak terms do not matter.
    const double t = -std::max(q2, 1e-6);
    const propagator_corrections sigma = neutral(t);
    const double sc = mix_.s * mix_.c;
    return {loop_factor * (sigma.photon / t - slope_),
            loop_factor *
                ((sigma.mixing - rho_ * mix_.z2) / t + 2 * rho_ - mix_.c / mix_.s * mass_shift_),
            loop_factor * ((sigma.z - z_on_shell_) / (t - mix_.z2) - slope_ +
                           (mix_.c2 - mix_.s2) * (mass_shift_ / mix_.s2 - 2 * rho_ / sc)),
            loop_factor * sigma.light_fermions / t};
  }

  /// Π^W. Neutral currents do not need it; with Δr it checks the renormalisation constants.
  double w(double q2) const {
    return loop_factor * ((charged(-q2) - w_on_shell_) / (-q2 - mix_.w2) - slope_ +
                          mix_.c2 / mix_.s2 * mass_shift_ - 2 * mix_.c / mix_.s * rho_);
  }
  double delta_r() const {
    return -w(0) +
           loop_factor / mix_.s2 * (6 + (7 - 4 * mix_.s2) / (2 * mix_.s2) * std::log(mix_.c2));
  }

 private:
  struct species {
    fermion field;
    double mass2;
    double colours;
  };
  static constexpr std::size_t top = 10;

  static double photon_weight(const species& f) {
    return 4.0 / 3 * f.colours * f.field.charge * f.field.charge;
  }

  /// The loop of a vector boson and the Higgs boson.
  double higgs_loop(double t, double boson) const {
    return (2 * higgs2_ - 10 * boson - t) * loop_.b(t, boson, higgs2_) - 2 * loop_.a(boson) -
           2 * loop_.a(higgs2_) - loop_.k(t, boson, higgs2_) - 2 * t / 3;
  }

  /// The bare Σ^γ, Σ^γZ and Σ^Z over α/4π; the light fermions' share is subtracted at t = 0.
  propagator_corrections neutral(double t) const {
    const double w2 = mix_.w2, c2 = mix_.c2, s2c2 = mix_.s2 * mix_.c2;
    const double b_w = loop_.b(t, w2, w2);
    const double a_w = loop_.a(w2);
    propagator_corrections sigma{
        4 * a_w - (3 * t + 4 * w2) * b_w,
        (((9 * c2 + 0.5) * t + (12 * c2 + 4) * w2) * b_w - (12 * c2 - 2) * a_w + t / 3) /
            (3 * mix_.s * mix_.c),
        -higgs_loop(t, mix_.z2) / (12 * s2c2) -
            (((18 * c2 * c2 + 2 * c2 - 0.5) * t + (24 * c2 * c2 + 16 * c2 - 10) * w2) * b_w -
             (24 * c2 * c2 - 8 * c2 + 2) * a_w + (4 * c2 - 1) * t / 3) /
                (6 * s2c2),
        0};
    for (std::size_t k = 0; k < fermions_.size(); ++k) {
      const species& f = fermions_[k];
      const double b = loop_.b(t, f.mass2, f.mass2);
      const double h = (t + 2 * f.mass2) * b - 2 * loop_.a(f.mass2) - t / 3;
      const double left = mix_.of(f.field, chirality::left).z;
      const double right = mix_.of(f.field, chirality::right).z;
      sigma.photon += photon_weight(f) * h;
      sigma.mixing -= 2.0 / 3 * f.colours * f.field.charge * (left + right) * h;
      sigma.z +=
          f.colours * (2.0 / 3 * (left * left + right * right) * h - f.mass2 * b / (2 * s2c2));
      if (k != top)
        sigma.light_fermions += photon_weight(f) * (h - t * loop_.b(0, f.mass2, f.mass2));
    }
    return sigma;
  }

  /// The bare Σ^W over α/4π.
  double charged(double t) const {
    const double w2 = mix_.w2, z2 = mix_.z2, c2 = mix_.c2;
    double sigma =
        -2.0 / 3 *
            ((2 * w2 + 5 * t) * loop_.b(t, w2, 0) - 2 * loop_.a(w2) - loop_.k(t, w2, 0) + t / 3) -
        (higgs_loop(t, w2) +
         ((40 * c2 - 1) * t + (16 * c2 + 54 - 10 / c2) * w2) * loop_.b(t, w2, z2) -
         (16 * c2 + 2) * (loop_.a(w2) + loop_.a(z2)) + 2 * (4 * c2 - 1) * t / 3 -
         (8 * c2 + 1) * loop_.k(t, w2, z2)) /
            (12 * mix_.s2);
    for (std::size_t k = 0; k < fermions_.size(); k += 2) {
      const double up = fermions_[k].mass2;
      const double down = fermions_[k + 1].mass2;
      sigma += fermions_[k].colours / (3 * mix_.s2) *
               ((t - (up + down) / 2) * loop_.b(t, up, down) - t / 3 - loop_.a(up) - loop_.a(down) -
                loop_.k(t, up, down) / 2);
    }
    return sigma;
  }

  weak_mixing mix_;
  loop_integrals loop_;
  double higgs2_;
  std::array<species, 12> fermions_{};  // in doublets
  double slope_;                        // Π₀
  double rho_;                          // Σ^γZ(0)/M_Z²
  double z_on_shell_;
  double w_on_shell_;
  double mass_shift_;  // δM_Z²/M_Z² − δM_W²/M_W²
};

}  // namespace polrad::detail
