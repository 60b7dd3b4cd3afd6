#pragma once

#include <cmath>

#include <polrad/elastic_peak/options.hpp>
#include <polrad/elastic_peak/result.hpp>
#include <polrad/kernels/detail/born_kernels.hpp>
#include <polrad/numerics/detail/dilogarithm.hpp>

namespace polrad::detail {

/// The virtual and soft-photon correction of elastic scattering, for Q² ≫ m².
class soft_photon_formulas {
 public:
  /// Events count down to `e_prime` − `delta`.
  soft_photon_formulas(double lepton_mass, double target_mass, double energy, double q2,
                       double delta)
      : mass_(target_mass),
        energy_(energy),
        e_prime_(energy - q2 / (2 * mass_)),
        q2_(q2),
        delta_(delta),
        eta_(energy / e_prime_),
        big_log_(std::log(q2 / (lepton_mass * lepton_mass))),
        recoil_(mass_ + q2 / (2 * mass_)),
        beta_(std::sqrt(q2 * (1 + q2 / (4 * mass_ * mass_))) / recoil_),
        r_(recoil_ * (1 + beta_) / mass_) {}

  /// `charge` is the target's, negated for a positive lepton.
  soft_photon_terms terms(soft_photons whose, int charge) const {
    const soft_photon_terms d = whose == soft_photons::mo_tsai ? mo_tsai() : maximon_tjon();
    const double unit = alpha_over_pi();
    return {unit * (d.lepton + electron_loop()), unit * charge * d.interference,
            unit * charge * charge * d.target};
  }

  /// The vacuum polarization that `terms` holds, in units of α/π.
  double electron_loop() const {
    return 2.0 / 3 * std::log(q2_ / math::square(constants::electron_mass)) - 10.0 / 9;
  }

 private:
  static double li(double x) { return dilogarithm(x); }

  soft_photon_terms maximon_tjon() const {
    using math::square;
    using std::log;
    const double zeta2 = square(math::pi<double>()) / 6;
    const double k2 = square(eta_ * delta_);
    const double log_r = log(r_);
    const double cosine2 = 1 - q2_ / (4 * energy_ * e_prime_);  // of half the angle
    const double bracket = log_r * (1 - log_r / 2 - log(4 + q2_ / square(mass_))) -
                           li(1 - 1 / square(r_)) + 2 * li(-1 / r_) + zeta2;
    return {
        1.5 * big_log_ - 2 - (big_log_ - 1) * log(energy_ * e_prime_ / k2) - square(log(eta_)) / 2 +
            li(cosine2) - zeta2,
        2 * (li(1 - eta_ / r_) - li(1 - 1 / (eta_ * r_)) - log(eta_) * log(q2_ * r_ / (4 * k2))),
        1 - (log_r / beta_ - 1) * log(square(mass_) / (4 * k2)) + bracket / beta_};
  }

  soft_photon_terms mo_tsai() const {
    using std::log;
    const double b = 2 * log(energy_ / delta_) - 3 * log(eta_);
    const double g = std::sqrt(q2_ / (q2_ + 4 * mass_ * mass_));
    const double log_r = log(r_);
    const double bracket =
        log_r * log((recoil_ + mass_) / (2 * mass_)) - li(-g * r_) + li(g / r_) - li(g) + li(-g);
    return {1.5 * big_log_ - 2 - (big_log_ - 1) * b + li(1 - eta_) + li(1 - 1 / eta_),
            -2 * b * log(eta_) - h(e_prime_, energy_, mass_ - e_prime_) +
                h(energy_, e_prime_, recoil_ - e_prime_) + k(energy_) - k(e_prime_),
            log(recoil_ / mass_) - 2 * (log_r / beta_ - 1) * log(mass_ / (eta_ * delta_)) -
                bracket / beta_};
  }

  /// ln|a/(M − 2u)| ln(M/2u), which vanishes at 2u = M.
  double pole_term(double a, double u) const {
    if (mass_ == 2 * u) return 0;
    return std::log(std::abs(a / (mass_ - 2 * u))) * std::log(mass_ / (2 * u));
  }

  double h(double u, double v, double c) const {
    const double g = 2 * u * recoil_ - mass_ * v;
    return li(-c / v) - li(mass_ * c / g) + li(2 * u * c / g) + pole_term(g / v, u);
  }

  double k(double u) const {
    return li(1 - mass_ / u) - li(mass_ / u - 1) + li(2 - 2 * u / mass_) + pole_term(mass_, u);
  }

  double mass_;
  double energy_;
  double e_prime_;
  double q2_;
  double delta_;
  double eta_;
  double big_log_;  ///< ln(Q²/m²)
  double recoil_;   ///< the target's final energy
  double beta_;     ///< and speed
  double r_;        ///< exp of its rapidity
};

}  // namespace polrad::detail
