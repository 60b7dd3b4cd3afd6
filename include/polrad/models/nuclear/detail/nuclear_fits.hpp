#pragma once

#include <array>
#include <cmath>

#include <polrad/numerics/detail/math.hpp>

/// The parameters of the nuclei of the set `world`, in GeV.
namespace polrad::detail {

/// The density of a nucleon's momentum along one axis: (1 + p²/b²)⁻ⁿ for the mean field, and the
/// same with n = 6 for correlated pairs.
class momentum_distribution {
 public:
  momentum_distribution(double width, double power, double pair_share, double pair_width)
      : terms_{term_of(1 - pair_share, width, power), term_of(pair_share, pair_width, 6)} {}

  template <number T>
  T operator()(const T& p) const {
    using namespace math;
    return terms_[0].height * pow(T(1 + p * p * terms_[0].over_width2), T(-terms_[0].power)) +
           terms_[1].height / power<6>(T(1 + p * p * terms_[1].over_width2));
  }

  /// The mean square momentum of those with the component `p`, if no direction is preferred.
  double mean_square(double p) const {
    double across = 0;
    for (const term& each : terms_) {
      across += each.height / (each.over_width2 * (each.power - 1)) *
                std::pow(1 + p * p * each.over_width2, 1 - each.power);
    }
    return p * p + across / (*this)(p);
  }

 private:
  struct term {
    double height, over_width2, power;
  };

  static term term_of(double share, double width, double power) {
    const double area = width * std::tgamma(0.5) * std::tgamma(power - 0.5) / std::tgamma(power);
    return {share / area, 1 / (width * width), power};
  }

  std::array<term, 2> terms_;
};

/// A = 2 or 3. docs/nuclei.md says what the numbers were fitted to.
struct few_body_fit {
  /// For the inelastic part.
  momentum_distribution momenta;
  double separation;

  /// For the peak, in which the mass that recoils stands for the motion across q as well.
  momentum_distribution scaling;
  double peak_separation, peak_mass, peak_norm;

  double fermi_momentum;

  static few_body_fit of(int a) {
    if (a == 2) {
      return {{0.06889, 2, 0.02493, 0.823},
              0,
              {0.05704, 1.70545, 0.10885, 0.3272},
              0.00382,
              2.65307,
              1.0245,
              0.085};
    }
    const momentum_distribution both(0.10493, 2, 0.02383, 0.52983);
    return {both, 0.01006, both, 0.01006, 2.80833, 1, 0.12};
  }
};

/// A ≥ 4 in F1F220.
struct many_body_fit {
  struct motion {
    double fermi_momentum, shift, shift_slope;

    template <number T>
    T energy_shift(const T& q) const {
      using namespace math;
      return shift - shift_slope * max(1 - q, 0);
    }
  };

  motion peak, smearing;
  double wide;  ///< the factor on the Fermi momentum for a hundredth of the nucleons
  double z0;
  std::array<double, 4> g;  ///< the medium's factor on both cross sections
  std::array<double, 5> r;  ///< and on σ_L
  std::array<double, 4> m;  ///< two-body currents

  static many_body_fit of(int a) {
    // clang-format off
    constexpr std::array<many_body_fit, 4> helium_carbon_aluminium_iron{{
        {{0.24418, 0.011609, 3.8117e-7}, {0.23952, 0.026049, 0.058048}, 2, 2.1972e-6,
         {1.3152, 0.28937, 0.21536, 0.35774}, {0.35931, 10.4, 4, 17.55, 1.2537}, {0.34786, 0.069783, 0.084942, 0.11288}},
        {{0.27439, 0.0023172, 1.0001e-7}, {0.24915, 0.01946, 0.028553}, 1.0006, 0.23916,
         {0.89978, 1.0817, 0.61362, 0.44255}, {1.4732, 0.40469, 4.3605, 2.1842, 100.25}, {0.26094, 0.076283, 0.11335, 0.17477}},
        {{0.28401, 2.4876e-9, 0.00053818}, {0.24839, 0.022976, 0.02354}, 1.5, 0.06162,
         {0.90139, 1.0786, 0.4389, 0.45142}, {1.678, 1.4431, 6.178, 3.9084, 100.25}, {0.23749, 0.12334, 0.13519, 0.16512}},
        {{0.28896, 2.4876e-9, 0.015722}, {0.26186, 0.023514, 0.047486}, 1.5, 0.21861,
         {0.91601, 1.0829, 0.51609, 0.48723}, {1.5708, -0.59784, 4.455, 1.2507, 100.25}, {0.20527, 0.1465, 0.17425, 0.17172}}}};
    // clang-format on
    return helium_carbon_aluminium_iron[a <= 7 ? 0 : a <= 20 ? 1 : a <= 44 ? 2 : 3];
  }
};

}  // namespace polrad::detail
