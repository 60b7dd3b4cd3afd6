#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <numbers>

#include <polrad/numerics/detail/dilogarithm.hpp>

/// The box functions of massless fermions, with t = −Q² and r = ŝ or û. They cancel strongly for
/// Q² ≪ M², hence `long double`.
namespace polrad::detail {

/// Li₂ off the real axis, from its series in ln(1 − z).
inline std::complex<long double> complex_dilogarithm(const std::complex<long double>& z) {
  constexpr long double zeta2 =
      std::numbers::pi_v<long double> * std::numbers::pi_v<long double> / 6;
  if (std::norm(z) > 1 + 1e-15L)
    return -zeta2 - std::log(-z) * std::log(-z) / 2.0L - complex_dilogarithm(1.0L / z);
  if (z.real() > 0.5L + 1e-15L)
    return zeta2 - std::log(z) * std::log(1.0L - z) - complex_dilogarithm(1.0L - z);
  constexpr std::array bernoulli{1.0L / 6,       -1.0L / 30,       1.0L / 42,      -1.0L / 30,
                                 5.0L / 66,      -691.0L / 2730,   7.0L / 6,       -3617.0L / 510,
                                 43867.0L / 798, -174611.0L / 330, 854513.0L / 138};
  const std::complex<long double> u = -std::log(1.0L - z);
  std::complex<long double> sum = u - u * u / 4.0L;
  std::complex<long double> term = u;
  long double n = 1;
  for (const long double b : bernoulli) {
    term *= u * u / ((n + 1) * (n + 2));
    sum += b * term;
    n += 2;
  }
  return sum;
}

/// The box with two bosons of the squared mass `mass2`: b₊ and b₋.
struct heavy_box {
  heavy_box(double q2, double r, double mass2) {
    if (q2 < 1e-4 * mass2 && std::abs(r) < 1e-3 * mass2) {
      plus = -4 * q2 / mass2;
      minus = -q2 / mass2;
      return;
    }
    using wide = long double;
    const wide m = -wide(mass2) / q2;
    const wide p = wide(r) / q2;
    const wide ratio = -p / m;  // r/M²
    const wide e = std::sqrt(1 - 4 * m);
    const wide l = 2 * std::atanh(1 / e);
    const wide log_r = std::log(std::abs(ratio));
    const wide j = four_point(1 - 4 * m + 4 * m * m / p, e);
    const wide three_point =
        dilogarithm(-ratio) + (ratio == -1 ? 0 : log_r * std::log(std::abs(1 + ratio))) + l * l;
    const wide i =
        (((p - 0.5L - 2 * p * m + m * m + m * m / p) * j + (p - m - 0.5L) * three_point) / (p - 1) +
         (e * l - log_r) / 2) /
        (p - 1);
    plus = static_cast<double>(-4 * (j + l * l));
    minus = static_cast<double>(-4 * (j + l * l + i));
  }

  double plus;
  double minus;

 private:
  static long double four_point(long double d2, long double e) {
    const long double d = std::sqrt(std::abs(d2));
    long double sum = 0;
    for (const long double b : {e, -e}) {
      if (d2 > 0) {
        sum += dilogarithm((1 + d) / (b + d)) - dilogarithm((1 - d) / (b - d));
      } else {
        sum += 2 * complex_dilogarithm(std::complex(1.0L, d) / std::complex(b, d)).imag();
      }
    }
    return sum / d;
  }
};

/// G(r) of the two-photon box.
inline double two_photon_box(double q2, double r) {
  const long double t = -q2;
  const long double l = std::log(std::abs(r / t));
  const long double cut = r < 0 ? std::numbers::pi * std::numbers::pi : 0;
  return static_cast<double>(t * l / (2 * (t + r)) -
                             t * (t + 2 * r) * (l * l + cut) / (4 * (t + r) * (t + r)));
}

/// A(r) and V(r) of the box with a photon and a Z.
struct photon_z_box {
  photon_z_box(double q2, double r, double z2) {
    using wide = long double;
    const wide t = -q2;
    const wide ratio = wide(r) / z2;
    const wide log_t = std::log1p(-t / z2);
    const wide log_r = std::log(std::abs(ratio));
    // At r = −M² the logarithm of M² + r meets a zero; for r > 0 the other one is complex.
    const wide log_sum = ratio == -1 ? 0 : ratio > -1 ? std::log1p(ratio) : std::log(-1 - ratio);
    const wide bracket = dilogarithm(t / z2) - dilogarithm(-ratio) + log_r * (log_t - log_sum);
    const wide axial = (t - z2) / (t + r) *
                       (log_r - log_t + z2 / t * log_t + (t + 2 * r + z2) / (t + r) * bracket);
    a = static_cast<double>(axial);
    v = static_cast<double>(axial - 2 * std::log(std::abs(r / t)) * log_t +
                            2 * dilogarithm(1 + 1 / ratio));
  }

  double a;
  double v;
};

}  // namespace polrad::detail
