#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include <polrad/kinematics/kinematics.hpp>

/// Appendix B as the paper prints it, for P_L = 1. Each departure is marked "Misprint".
///
/// This is a reference for reading and for tests; the calculators use emission.hpp. Its terms
/// cancel, for electrons by ten digits and more, so give it a `Real` of extended precision.
namespace polrad::detail::appendix_b {

/// The vector 2(a k₁ + b k₂ + c p), eq. (B.10).
template <real_number Real>
struct spin_vector {
  Real a, b, c;
};

/// ξ, eq. (7).
template <real_number Real>
spin_vector<Real> xi_longitudinal(const basic_kinematics<Real>& point) {
  using std::sqrt;
  const Real& m = point.lepton_mass();
  const Real norm = 2 * sqrt(point.lambda_s());
  return {point.s() / m / norm, 0, -2 * m / norm};
}

/// η_L, eq. (5).
template <real_number Real>
spin_vector<Real> eta_longitudinal(const basic_kinematics<Real>& point) {
  using std::sqrt;
  const Real& mass = point.target_mass();
  const Real norm = 2 * sqrt(point.lambda_s());
  return {2 * mass / norm, 0, -point.s() / mass / norm};
}

/// η_T, eq. (5). Misprint: a stray bracket.
template <real_number Real>
spin_vector<Real> eta_transverse(const basic_kinematics<Real>& point) {
  using std::sqrt;
  const Real m2 = point.lepton_mass() * point.lepton_mass();
  const Real mass2 = point.target_mass() * point.target_mass();
  const Real& s = point.s();
  const Real x = point.s_final(), s_x = point.s_x(), q2 = point.q2();
  const Real norm = 2 * sqrt(point.lambda_s()) *
                    sqrt(s * x * q2 - m2 * s_x * s_x - mass2 * q2 * q2 - 4 * m2 * mass2 * q2);
  return {(-s * x + 2 * mass2 * (q2 + 2 * m2)) / norm, point.lambda_s() / norm,
          -(s * q2 + 2 * m2 * s_x) / norm};
}

/// The θᵢⱼ at one τ, for a target spin η in the scattering plane.
template <real_number Real>
class kernels {
 public:
  kernels(const basic_kinematics<Real>& point, const spin_vector<Real>& eta, const Real& tau)
      : m_(point.lepton_mass()),
        mass_(point.target_mass()),
        s_(point.s()),
        x_(point.s_final()),
        q2_(point.q2()),
        tau_(tau) {
    const spin_vector<Real> xi = xi_longitudinal(point);
    set_products(xi, eta);
    set_functions(point.lambda_q(), xi, eta);
  }

  /// Eq. (B.1), with i and j counted from 1.
  Real theta(int i, int j) const {
    constexpr std::array k_i{3, 3, 4, 5, 5, 5, 3, 4};  // eq. (B.2)
    constexpr std::array l_i{1, 1, 1, 2, 3, 3, 1, 2};
    Real sum = 0;
    for (int k = std::max(1, j + l_i[i - 1] - k_i[i - 1]); k <= std::min(j, l_i[i - 1]); ++k) {
      sum += a(i, k) * t(i, j - k + 1, k - 1);  // eq. (B.6)
    }
    // Misprint: eqs. (B.6) and (B.7) put this term into T_ij2, under a_i2, and have τ/M.
    if ((i == 5 || i == 6) && j >= 2 && j <= 4) sum += tau_ / mass2_ * t(i, j - 1, 0);
    return sum;
  }

 private:
  /// F, F₁₊, F₂₊, F₂₋, F_d and F_IR with the same upper indices. No formula has F or F₁₊ with ξ.
  struct functions {
    Real f, f1p, f2p, f2m, fd, fir;
  };

  /// Eq. (B.3). Misprint: it lacks the powers of M.
  Real a(int i, int k) const {
    if (i == 4 || i == 8) return (k == 1 ? eta_q_ : Real(-1)) / mass_;
    if (i != 5 && i != 6) return 1;
    if (k == 1) return (q2_ - 3 * eta_q_ * eta_q_) / mass2_;
    return (k == 2 ? Real(6 * eta_q_) : Real(-3)) / mass2_;
  }

  /// T_ij1 of eq. (B.4), with `etas` more upper indices η on every F.
  Real t(int i, int j, int etas) const {
    if (i == 5 || i == 6) i -= 4;  // eq. (B.5)
    const auto with = [etas](const auto& list, int more) -> const functions& {
      return list.at(etas + more);
    };
    const auto& [f, f1p, f2p, f2m, fd, fir] = with(plain_, 0);
    const auto xi = [&] { return with(xi_, 0); };
    const auto eta = [&] { return with(plain_, 1); };
    const auto xi_eta = [&] { return with(xi_, 1); };
    const auto eta_eta = [&] { return with(plain_, 2); };

    switch (10 * i + j) {
      case 11:
        return 4 * (q2_ - 2 * m2_) * fir;
      case 12:
        return 4 * tau_ * fir;
      case 13:
        return -4 * f - 2 * tau_ * tau_ * fd;
      case 21:
        return 2 * (s_ * x_ - mass2_ * q2_) * fir / mass2_;
      case 22:
        return (2 * m2_ * s_p_ * f2m + s_p_ * s_x_ * f1p + 2 * (s_x_ - 2 * mass2_ * tau_) * fir -
                tau_ * s_p_ * s_p_ * fd) /
               (2 * mass2_);
      case 23:
        return (4 * mass2_ * f + (4 * m2_ + 2 * mass2_ * tau_ * tau_ - s_x_ * tau_) * fd -
                s_p_ * f1p) /
               (2 * mass2_);
      case 31:
        return -8 * m_ / mass_ * (eta_q_ * k2_xi_ - q2_ * xi_eta_) * fir;
      case 32:  // Misprint: the brackets do not pair.
        return 2 * m_ / mass_ *
               (eta_k_ * (4 * m2_ * xi().fd - 4 * m2_ * xi().f2p + 2 * xi().fir - q2_ * xi().f2m +
                          q2_m_ * xi().f2p) +
                k2_xi_ * (-8 * m2_ * eta().fd + 4 * m2_ * eta().f2p + 2 * eta_q_ * tau_ * fd) -
                4 * eta_q_ * xi().fir + 4 * xi_eta_ * tau_ * fir);
      case 33:
        return 2 * m_ / mass_ *
               (eta_k_ * tau_ * (xi().f2p - xi().f2m - 2 * xi().fd) + 2 * k2_xi_ * tau_ * eta().fd +
                4 * m2_ * xi_eta().fd + 6 * xi_eta().fir + q2_ * xi_eta().f2m -
                q2_m_ * xi_eta().f2p);
      case 34:
        return -2 * m_ * tau_ / mass_ * (2 * xi_eta().fd + xi_eta().f2p - xi_eta().f2m);
      case 41:
        return 4 * m_ / mass2_ * (s_x_ * k2_xi_ - 2 * xi_p_ * q2_) * fir;
      case 42:
        return m_ / mass2_ *
               (4 * m2_ * (2 * k2_xi_ * fd - k2_xi_ * f2p - s_p_ * xi().fd + s_p_ * xi().f2p) -
                2 * k2_xi_ * tau_ * s_x_ * fd - 8 * xi_p_ * tau_ * fir +
                2 * (2 * s_x_ - s_p_) * xi().fir + s_p_ * (q2_ * xi().f2m - q2_m_ * xi().f2p));
      case 43:
        return -m_ / mass2_ *
               (2 * xi().fd * (2 * m2_ - tau_ * s_p_) + 2 * k2_xi_ * tau_ * fd + 6 * xi().fir +
                (q2_ - tau_ * s_p_) * xi().f2m - (q2_m_ - tau_ * s_p_) * xi().f2p);
      case 44:
        return m_ * tau_ / mass2_ * (2 * xi().fd - xi().f2m + xi().f2p);
      case 71:
        return -2 * (q2_ + 4 * m2_ + 12 * eta_k1_ * eta_k2_) * fir;
      case 72:
        return -2 * (3 * eta_k_ * (2 * m2_ * eta().f2m - eta_k_ * tau_ * fd + eta_q_ * f1p) +
                     6 * eta_q_ * eta().fir + tau_ * fir);
      case 73:
        return 2 * f + tau_ * tau_ * fd +
               6 * (eta_k_ * eta().f1p + eta_q_ * tau_ * eta().fd - 4 * m2_ * eta_eta().fd);
      case 81:
        return -6 / mass_ * (s_ * eta_k2_ + x_ * eta_k1_) * fir;
      case 82:  // Misprint: S ηk₁ + X ηk₂.
        return -3 / mass_ *
               (eta_k_ * (m2_ * f2m - tau_ * s_p_ * fd) + eta_q_ * fir + m2_ * s_p_ * eta().f2m +
                (s_ * eta_k1_ - x_ * eta_k2_) * f1p + s_x_ * eta().fir);
      case 83:
        return -3 / (2 * mass_) *
               (8 * m2_ * eta().fd - eta_k_ * f1p - eta_q_ * tau_ * fd - s_x_ * tau_ * eta().fd -
                s_p_ * eta().f1p);
      default:
        return 0;
    }
  }

  /// Eq. (B.11).
  void set_products(const spin_vector<Real>& xi, const spin_vector<Real>& eta) {
    eta_q_ = -q2_ * (eta.a - eta.b) + s_x_ * eta.c;
    eta_k_ = (q2_ + 4 * m2_) * (eta.a + eta.b) + s_p_ * eta.c;
    eta_k1_ = (eta_k_ + eta_q_) / 2;
    eta_k2_ = (eta_k_ - eta_q_) / 2;
    k2_xi_ = q2_m_ * xi.a + 2 * m2_ * xi.b + x_ * xi.c;
    xi_p_ = s_ * xi.a + x_ * xi.b + 2 * mass2_ * xi.c;
    xi_eta_ = 2 * (2 * m2_ * (xi.a * eta.a + xi.b * eta.b) + 2 * mass2_ * xi.c * eta.c +
                   q2_m_ * (xi.a * eta.b + xi.b * eta.a) + s_ * (xi.a * eta.c + xi.c * eta.a) +
                   x_ * (xi.b * eta.c + xi.c * eta.b));
  }

  void set_functions(const Real& lambda_q, const spin_vector<Real>& xi,
                     const spin_vector<Real>& eta) {
    using std::sqrt;
    const Real tau2 = tau_ * tau_;

    // Eq. (B.13).
    const Real b1 = -(lambda_q * tau_ + s_p_ * (s_x_ * tau_ + 2 * q2_)) / 2;
    const Real b2 = -(lambda_q * tau_ - s_p_ * (s_x_ * tau_ + 2 * q2_)) / 2;
    const Real mass_term = 4 * m2_ * (q2_ + tau_ * s_x_ - tau2 * mass2_);
    const Real c1 = (s_ * tau_ + q2_) * (s_ * tau_ + q2_) + mass_term;
    const Real c2 = (x_ * tau_ - q2_) * (x_ * tau_ - q2_) + mass_term;

    // Eq. (B.12), with F_d from eq. (B.14).
    const Real f = 1 / sqrt(lambda_q);
    const Real fd = s_p_ * (tau_ * s_x_ + 2 * q2_) / (sqrt(c1) * sqrt(c2) * (sqrt(c1) + sqrt(c2)));
    const Real f1p = 1 / sqrt(c2) + 1 / sqrt(c1);
    const Real f2p = b2 / (c2 * sqrt(c2)) - b1 / (c1 * sqrt(c1));
    const Real f2m = b2 / (c2 * sqrt(c2)) + b1 / (c1 * sqrt(c1));
    const Real fi = -f / lambda_q * b1;
    const Real fii = f / (2 * lambda_q * lambda_q) * (3 * b1 * b1 - lambda_q * c1);
    plain_[0] = {f, f1p, f2p, f2m, fd, 0};

    // Eq. (B.9).
    const Real s_xi = xi.a + xi.b, r_xi = tau_ * (xi.a - xi.b) + 2 * xi.c;
    const Real s_eta = eta.a + eta.b, r_eta = tau_ * (eta.a - eta.b) + 2 * eta.c;

    // Eq. (B.8): one upper index, ξ or η; then that index followed by η.
    const auto set_indexed = [&](functions& one, functions& two, const Real& s, const Real& r) {
      one.f2p = ((2 * f1p + tau_ * f2m) * s + f2p * r) / 2;
      one.f2m = ((2 * fd + f2p) * tau_ * s + f2m * r) / 2;
      one.fd = (f1p * s + fd * r) / 2;
      const Real rs = r_eta * s + s_eta * r;
      const Real rr = r_eta * r + tau2 * s_eta * s;
      two.f2p = ((2 * f1p + tau_ * f2m) * rs + f2p * rr + 4 * (2 * f + fd * tau2) * s_eta * s) / 4;
      // Misprint: the first term lacks τ.
      two.f2m = (tau_ * (2 * fd + f2p) * rs + f2m * rr + 4 * tau_ * f1p * s_eta * s) / 4;
      two.fd = (f1p * rs + fd * rr + 4 * f * s_eta * s) / 4;
    };
    set_indexed(xi_[0], xi_[1], s_xi, r_xi);
    set_indexed(plain_[1], plain_[2], s_eta, r_eta);
    plain_[1].f1p = ((4 * f + tau2 * fd) * s_eta + f1p * r_eta) / 2;
    // Misprint: a stray bracket.
    plain_[2].f1p =
        (2 * (4 * f + tau2 * fd) * r_eta * s_eta + f1p * (r_eta * r_eta + tau2 * s_eta * s_eta) +
         4 * (2 * fi - tau_ * f) * s_eta * s_eta) /
        4;
    const Real shifted = r_eta - tau_ * s_eta;
    plain_[1].f = (f * shifted + 2 * fi * s_eta) / 2;
    // Misprint: the middle term lacks s_η.
    plain_[2].f = (f * shifted * shifted + 4 * fi * shifted * s_eta + 4 * fii * s_eta * s_eta) / 4;

    // F_IR of eq. (B.12), for any upper index.
    for (functions& each : plain_) each.fir = m2_ * each.f2p - q2_m_ * each.fd;
    for (functions& each : xi_) each.fir = m2_ * each.f2p - q2_m_ * each.fd;
  }

  Real m_, mass_, s_, x_, q2_, tau_;  // m, M, S, X, Q², τ
  Real m2_ = m_ * m_;
  Real mass2_ = mass_ * mass_;
  Real s_x_ = s_ - x_;  // eq. (4)
  Real s_p_ = s_ + x_;
  Real q2_m_ = q2_ + 2 * m2_;
  Real eta_q_, eta_k_, eta_k1_, eta_k2_, k2_xi_, xi_p_, xi_eta_;  // eta_k_ is η𝒦 = η(k₁ + k₂)
  std::array<functions, 3> plain_{};                              // no upper index, η and ηη
  std::array<functions, 2> xi_{};                                 // ξ and ξη
};

}  // namespace polrad::detail::appendix_b
